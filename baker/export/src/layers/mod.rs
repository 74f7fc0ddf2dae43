//! The runtime's surface layers on the CPU. Each file is the twin of the shader of its name, and
//! the runtime's test `twin` holds the two together.

mod ageing;
pub(crate) mod decal;
pub(crate) mod erosion;
mod noise;
mod point;
mod strokes;
mod substances;
mod surface;
pub(crate) mod tiling;
mod weather;

pub use point::Point;
pub(crate) use point::{frame, unpack_normal};
pub use surface::SurfaceLayers;
