//! The runtime, drawing hand-made rooms on a real adapter. Rendering tests repeat on each of
//! [`support::Gpu::all`].

mod blending;
mod budget;
mod geometry;
mod glsl;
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
