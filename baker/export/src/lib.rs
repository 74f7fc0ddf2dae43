//! Writes dressed levels and baked rooms as self-contained GLB files that require no extension.
//!
//! Both modes `unwrap` the seen faces and evaluate the runtime's surface `layers` at each texel.
//! An `overlay` puts the result in blended layers over the level; `baked` maps hold the level's own
//! `finish` and its decals too. `gltf` adds either to the level's file.

mod atlas;
mod baked;
mod batches;
mod columns;
mod context;
mod encode;
mod error;
mod face;
mod finish;
mod gltf;
mod grid;
mod image;
mod job;
mod layers;
mod mesh;
mod options;
mod overlay;
mod pictures;
mod raster;
mod shell;
mod surveyed;
mod unwrap;

pub use error::Error;
pub use job::Job;
pub use options::{Blending, Mode, Options, Progress, Report};
pub use pictures::ReadPng;
pub use surveyed::Surveyed;

/// The shaders' twins, for the runtime's test that compares them.
pub mod twin {
    pub use crate::image::{Encoding, Image, Texture};
    pub use crate::layers::decal::{PLAIN_ROUGHNESS, darken};
    pub use crate::layers::erosion::Erosion;
    pub use crate::layers::tiling::Tiling;
    pub use crate::layers::{Point, SurfaceLayers};
}
