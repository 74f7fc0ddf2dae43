//! What every renderer of baked rooms needs that is not the GPU. `grime-runtime` and the Bevy plugin
//! are both built on it.

mod bounds;
pub mod culling;
pub mod kind;
pub mod outline;
pub mod play;
pub mod quality;
pub mod resident;
pub mod summary;
pub mod uniform;
pub mod wear;
