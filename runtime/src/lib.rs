//! wgpu middleware that draws the rooms that grime bakes.
//!
//! The host owns device, queue, passes, camera and lights. A [`Runtime`] streams rooms, lends the
//! host's material a bind group and a [WGSL module](wgsl), and records decals into the host's pass.
//! It never submits.
//!
//! ```no_run
//! use grime_runtime::{DECAL_BLEND, DecalPipelineDescriptor, Options, Runtime, Source, wgpu};
//!
//! # async fn host(device: wgpu::Device, queue: wgpu::Queue, camera: wgpu::BindGroupLayout,
//! #     source: &str, mut pass: wgpu::RenderPass<'_>) -> Result<(), grime_runtime::Error> {
//! let mut grime = Runtime::new(&device, &queue, Source::folder("out"), Options::default());
//! let format = wgpu::TextureFormat::Rgba16Float;
//! let targets = [Some(wgpu::ColorTargetState { blend: Some(DECAL_BLEND), ..format.into() })];
//! let layouts = [Some(&camera)];
//! let descriptor = DecalPipelineDescriptor::new(source, "shade_decal", &layouts, &targets);
//! let decals = grime.create_decal_pipeline(&descriptor).await?;
//! grime.request("great-hall");
//!
//! // Each frame:
//! for problem in grime.prepare() {
//!     eprintln!("{problem}");
//! }
//! pass.set_bind_group(1, grime.bind_group("great-hall"), &[]);
//! // ... draw the room with a material that calls `grime_dress` ...
//! grime.render(&mut pass, &decals, "great-hall");
//! # Ok(())
//! # }
//! ```

mod bindings;
mod context;
mod error;
mod options;
mod pipeline;
mod resources;
mod rooms;
mod runtime;
mod scaler;
mod shader;
mod source;
mod stats;
mod textures;
mod transfer;
mod worker;

pub use error::{Cause, Error};
pub use grime_common::play::PlayDecal;
pub use grime_common::quality::Switches;
pub use grime_format as format;
pub use options::{Compression, Options};
pub use pipeline::{DECAL_BLEND, DecalPipeline, DecalPipelineDescriptor};
pub use rooms::RoomState;
pub use runtime::Runtime;
pub use scaler::Scaler;
pub use shader::{wgsl, wgsl_for_quality};
pub use source::Source;
pub use stats::{RoomStats, Stats};
pub use wgpu;
