//! What decals, layers and base materials are painted with.
//!
//! All of them make a few planes of noise and distances, and combine those by a formula for one
//! texel. The curves, random numbers and noise serve every formula. What runs it depends on the
//! picture:
//!
//! - A decal is small and has edges. Its painter builds [`Field`]s, turns them into [`Ink`] with
//!   [`shade!`] and lays that on its [`Canvas`]. The canvas spans -1 to 1, with x to the right and y
//!   down, so a design does not depend on the tile's size; at the default size a texel is 0.008.
//! - A layer or a material is large and repeats. Its [`TilingCanvas`] is measured in metres and is
//!   painted one [`Band`] at a time with [`map_texels`], so that its noise stays in the cache.
//!
//! A shape is held as its *depth*: the distance inside its outline, negative outside.

mod angular_noise;
mod blur;
mod canvas;
mod cell_hash;
mod curves;
mod field;
mod flow;
mod ink;
pub mod motifs;
pub mod noise;
mod path;
mod random;
mod rgb;
mod shader;
mod shapes;
#[cfg(test)]
mod tests;
mod tiling;
mod value_noise;

pub use canvas::Canvas;
pub use cell_hash::CellHash;
pub use curves::{
    MM, bump, distance_to_integer, dot, fraction, length, line_coverage, positive, ramp,
    shape_coverage, shoulder, terraced, triangle_wave, turn, turned,
};
pub use field::Field;
pub use glam::{Vec2, vec2};
pub use ink::{Ink, Inks};
pub use path::Path;
pub use random::RngExt;
pub use rgb::Rgb;
pub use shader::{Area, Block, Texel, each_lane, shader};
pub use shapes::{Frame, Shard};
pub use tiling::{Band, Run, TilingCanvas, map_texels};
pub use value_noise::ValueNoise;

pub use grime_core::math::{Rng, lerp, max, min, saturate, smoothstep};
