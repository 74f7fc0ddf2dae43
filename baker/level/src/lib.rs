//! Reads a glTF 2.0, GLB or Wavefront OBJ file into triangles, materials and nodes, in metres with
//! Y up.
//!
//! A reader (`gltf`, `obj`) lists the nodes and materials, `roles` says which of them an engine
//! would not show or keep still, `assembler` places the meshes, and `units` converts the result.
//! Every index and byte range is checked as it is used.

mod assembler;
mod error;
mod extras;
mod files;
mod formats;
mod gltf;
mod level;
mod load;
mod obj;
mod pictures;
mod roles;
#[cfg(test)]
mod tests;
mod units;
pub mod words;

pub use error::LevelError;
pub use extras::Extras;
pub use files::Read;
pub use formats::export_advice;
pub use gltf::Container;
pub use level::{Batch, Bounds, Declared, Level, Material, Node, union};
pub use units::{Conversion, Guess, Scale, Units, Up};
