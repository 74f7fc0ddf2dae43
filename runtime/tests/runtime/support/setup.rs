//! The kinds of device and pass that the runtime must work with.

use grime_runtime::{Compression, wgpu};

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Setup {
    WebGl2Limits,
    WithoutBc,
    BcForced,
    Msaa,
    ReversedDepth,
}

impl Setup {
    pub const ALL: [Self; 5] =
        [Self::WebGl2Limits, Self::WithoutBc, Self::BcForced, Self::Msaa, Self::ReversedDepth];

    pub fn device(self) -> (wgpu::Device, wgpu::Queue) {
        let instance =
            wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
        let adapter = pollster::block_on(instance.request_adapter(&Default::default()))
            .expect("these tests need an adapter; `make test` installs one");
        let mut descriptor = wgpu::DeviceDescriptor::default();
        if self == Self::WebGl2Limits {
            descriptor.required_limits = wgpu::Limits::downlevel_webgl2_defaults();
        }
        if self != Self::WithoutBc {
            descriptor.required_features = wgpu::Features::TEXTURE_COMPRESSION_BC;
        }
        pollster::block_on(adapter.request_device(&descriptor)).unwrap()
    }

    /// Without BC, asking to keep the blocks must still decode them.
    pub fn compression(self) -> Compression {
        match self {
            Self::BcForced | Self::WithoutBc => Compression::Keep,
            _ => Compression::Auto,
        }
    }

    pub fn multisample(self) -> wgpu::MultisampleState {
        wgpu::MultisampleState {
            count: if self == Self::Msaa { 4 } else { 1 },
            ..Default::default()
        }
    }

    pub fn depth_compare(self) -> wgpu::CompareFunction {
        match self {
            Self::ReversedDepth => wgpu::CompareFunction::Greater,
            _ => wgpu::CompareFunction::Less,
        }
    }
}
