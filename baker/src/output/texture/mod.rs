//! Turns painted floats into files: a PNG, and a block-compressed KTX2 with a full mip chain.
//!
//! All filtering is done on linear floats, by what the channels mean, and bytes come last.

mod bc;
pub(crate) mod check;
mod coverage;
pub(crate) mod normals;
mod pack;
mod plane;
mod png;
mod resample;
pub(crate) mod sheet;
mod tiling;

pub(crate) use coverage::Coverage;
pub(crate) use plane::{Edge, Plane};
pub(crate) use resample::Kernel;
pub(crate) use tiling::Tiling;

/// The two files of one texture.
pub(crate) struct Encoded {
    pub png: Vec<u8>,
    pub ktx2: Vec<u8>,
}
