//! A room's bind group, as `shaders/bindings.wgsl` declares it.

use grime_common::kind::TextureKind;
use grime_common::uniform::RoomUniform;
use wgpu::{BindingResource, BindingType, TextureSampleType, TextureViewDimension};

use crate::resources::{create_texture, view};
use crate::textures::{decoded_format, dimension};

/// Of the look-up and of the tiles.
pub(crate) const WEAR_FORMATS: [wgpu::TextureFormat; 2] =
    [wgpu::TextureFormat::Rgba32Uint, wgpu::TextureFormat::Rgba8Unorm];

/// The textures that a room binds.
#[derive(Clone, PartialEq)]
pub(crate) struct Views {
    /// The wear map's index with the strokes, and its tiles.
    pub wear: [wgpu::TextureView; 2],
    /// In the order of [`TextureKind::ALL`].
    pub shared: [wgpu::TextureView; TextureKind::ALL.len()],
}

/// What all rooms' bind groups have in common.
pub(crate) struct Bindings {
    pub layout: wgpu::BindGroupLayout,
    /// Repeating and anisotropic.
    pub repeat: wgpu::Sampler,
    clamp: wgpu::Sampler,
    /// For the wear map, where a wider filter would reach into unrelated tiles.
    bilinear: wgpu::Sampler,
    /// Stand-ins for absent textures. The shader never reads them. They have the formats of real
    /// ones, and mips, because a software driver compiles a pipeline anew when those change.
    pub blanks: Views,
}

impl Bindings {
    pub(crate) fn new(device: &wgpu::Device, anisotropy: u16) -> Self {
        let sampler = |address_mode, anisotropy_clamp| {
            device.create_sampler(&wgpu::SamplerDescriptor {
                label: Some("grime"),
                address_mode_u: address_mode,
                address_mode_v: address_mode,
                mag_filter: wgpu::FilterMode::Linear,
                min_filter: wgpu::FilterMode::Linear,
                mipmap_filter: wgpu::MipmapFilterMode::Linear,
                anisotropy_clamp,
                ..Default::default()
            })
        };
        let blank = |format, dimension| {
            view(&create_texture(device, "grime blank", format, [2, 2, 1], 2, dimension), dimension)
        };
        Self {
            layout: layout(device),
            repeat: sampler(wgpu::AddressMode::Repeat, anisotropy),
            clamp: sampler(wgpu::AddressMode::ClampToEdge, anisotropy),
            bilinear: sampler(wgpu::AddressMode::ClampToEdge, 1),
            blanks: Views {
                wear: WEAR_FORMATS.map(|format| blank(format, TextureViewDimension::D2)),
                shared: TextureKind::ALL.map(|kind| blank(decoded_format(kind), dimension(kind))),
            },
        }
    }

    pub(crate) fn group(
        &self,
        device: &wgpu::Device,
        uniform: &wgpu::Buffer,
        views: &Views,
    ) -> wgpu::BindGroup {
        let samplers = [&self.repeat, &self.clamp, &self.bilinear].map(BindingResource::Sampler);
        let textures = views.wear.iter().chain(&views.shared).map(BindingResource::TextureView);
        let resources = [uniform.as_entire_binding()].into_iter().chain(samplers).chain(textures);
        let entry = |(binding, resource)| wgpu::BindGroupEntry { binding, resource };
        device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: Some("grime room"),
            layout: &self.layout,
            entries: &(0..).zip(resources).map(entry).collect::<Vec<_>>(),
        })
    }
}

fn layout(device: &wgpu::Device) -> wgpu::BindGroupLayout {
    const FLOAT: TextureSampleType = TextureSampleType::Float { filterable: true };
    let texture = |sample_type, view_dimension| BindingType::Texture {
        sample_type,
        view_dimension,
        multisampled: false,
    };
    let uniform = BindingType::Buffer {
        ty: wgpu::BufferBindingType::Uniform,
        has_dynamic_offset: false,
        min_binding_size: wgpu::BufferSize::new(size_of::<RoomUniform>() as u64),
    };
    let samplers = [BindingType::Sampler(wgpu::SamplerBindingType::Filtering); 3];
    let wear = [TextureSampleType::Uint, FLOAT].map(|kind| texture(kind, TextureViewDimension::D2));
    let shared = TextureKind::ALL.map(|kind| texture(FLOAT, dimension(kind)));
    let entry = |(binding, ty)| {
        let mut visibility = wgpu::ShaderStages::FRAGMENT;
        visibility.set(wgpu::ShaderStages::VERTEX, ty == uniform);
        wgpu::BindGroupLayoutEntry { binding, visibility, ty, count: None }
    };
    let types = [uniform].into_iter().chain(samplers).chain(wear).chain(shared);
    device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
        label: Some("grime room"),
        entries: &(0..).zip(types).map(entry).collect::<Vec<_>>(),
    })
}
