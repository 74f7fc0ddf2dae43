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
mod path;
mod random;
mod rgb;
mod shader;
mod shapes;
#[cfg(test)]
mod tests;
mod tiling;
mod value_noise;

pub(crate) use canvas::Canvas;
pub(crate) use cell_hash::CellHash;
pub(crate) use curves::{
    MM, bump, distance_to_integer, dot, fraction, length, line_coverage, positive, ramp,
    shape_coverage, shoulder, terraced, triangle_wave, turn, turned,
};
pub(crate) use field::Field;
pub(crate) use glam::{Vec2, vec2};
pub(crate) use ink::Ink;
pub(crate) use path::Path;
pub(crate) use random::RngExt;
pub(crate) use rgb::Rgb;
pub(crate) use shader::{Area, Block, Texel, each_lane, shade, shader};
pub(crate) use shapes::{Frame, Shard};
pub(crate) use tiling::{Band, Run, TilingCanvas, map_texels};
pub(crate) use value_noise::ValueNoise;

pub(crate) use grime_core::math::{Rng, lerp, max, min, saturate, smoothstep};
