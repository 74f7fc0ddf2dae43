//! What decal painters paint with.
//!
//! A painter builds a few [`Field`]s (noise, distances to strokes and shapes), then turns them
//! into [`Ink`] with [`shade!`] and lays that on its [`Canvas`].
//!
//! The canvas spans -1 to 1, with x to the right and y down. Every length and height is in these
//! units, so a design does not depend on the tile's size; at the default size a texel is 0.008.
//! A shape is held as its *depth*: the distance inside its outline, negative outside.

mod blur;
mod canvas;
mod curves;
mod field;
mod ink;
mod path;
mod scatter;
mod shader;
mod shapes;
#[cfg(test)]
mod tests;

pub(crate) use canvas::Canvas;
pub(crate) use curves::{Ripple, bump, length, positive, ramp, turn, zigzag};
pub(crate) use field::Field;
pub(crate) use glam::{Vec2, vec2};
pub(crate) use ink::Ink;
pub(crate) use path::Path;
pub(crate) use scatter::Scatter;
pub(crate) use shader::{Area, Block, Texel, each_lane, shade, shader};
pub(crate) use shapes::{Frame, Shard};

pub(crate) use grime_core::math::{Rng, lerp, saturate, smoothstep};
