//! The pipeline: from a project to an output folder, doing only the work that an edit calls for.
//!
//! `room_files` and `plan` read and check every input and give each room and texture a key. `make`
//! makes those whose key is not in the `cache`, `index` lists the result, and the output module
//! commits it.

mod assets;
mod cache;
mod dress;
mod facts;
mod index;
mod kept;
mod level;
mod make;
mod options;
mod plan;
mod room_files;
mod run;
mod storeys;
mod summary;

#[cfg(feature = "viewer")]
pub(crate) use cache::scratch_folder;
pub(crate) use dress::{Dress, DressedFile};
pub(crate) use level::OpenLevel;
#[cfg(feature = "viewer")]
pub(crate) use level::OpenRoom;
pub use options::Bake;
pub(crate) use run::Session;
pub use summary::Summary;
