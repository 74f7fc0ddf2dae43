//! What rooms and textures need in order to load.

use crate::bindings::Bindings;
use crate::textures::TextureSupport;
use crate::worker::Worker;
use crate::{Options, Source};

pub(crate) struct Context {
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
    pub source: Source,
    pub options: Options,
    pub worker: Worker,
    pub bindings: Bindings,
    /// The most taps that the samplers take.
    pub anisotropy: u16,
    pub support: TextureSupport,
    pub max_buffer_size: u64,
}
