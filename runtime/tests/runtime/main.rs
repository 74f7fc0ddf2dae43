//! The runtime, drawing hand-made rooms on a real adapter. Rendering tests repeat on each of
//! [`support::Gpu::all`].

mod age;
mod blending;
mod budget;
mod culling;
mod geometry;
mod glsl;
mod outlines;
mod play;
mod quality;
mod shaders;
mod streaming;
mod substances;
mod support;
mod surface;
mod tiling;
mod twin;
mod visibility;
