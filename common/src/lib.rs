//! What every renderer of baked rooms needs that is not the GPU. `grime-runtime` and the Bevy plugin
//! are both built on it.

mod bounds;
pub mod culling;
pub mod outline;
pub mod play;
