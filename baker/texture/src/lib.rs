//! Turns painted floats into files: a PNG, and a block-compressed KTX2 with a full mip chain.
//!
//! All filtering is done on linear floats, by what the channels mean, and bytes come last.

mod bc;
pub mod check;
mod coverage;
pub mod normals;
mod pack;
pub mod picture;
mod plane;
mod png;
mod resample;
pub mod sheet;
pub mod shrink;
mod tiling;

pub use coverage::Coverage;
pub use plane::{Edge, Plane};
pub use resample::Kernel;
pub use tiling::Tiling;

/// The two files of one texture.
pub struct Encoded {
    pub png: Vec<u8>,
    pub ktx2: Vec<u8>,
}
