//! The layouts, samplers and pipelines that all rooms share.

use glam::Mat4;

use super::textures::DefaultMaps;
use crate::gpu::{Gpu, PipelineDescriptor, buffer_binding, texture_binding};
use crate::props::Vertex;

/// What all rooms are built with.
pub(crate) struct Resources {
    pub gpu: Gpu,
    pub view_layout: wgpu::BindGroupLayout,
    /// Kept out of the surfaces' pipelines: Mesa 22.3's software adapter can crash on a shader's
    /// fourth uniform buffer.
    pub rig_layout: wgpu::BindGroupLayout,
    pub material_layout: wgpu::BindGroupLayout,
    pub(super) bilinear: wgpu::Sampler,
    pub(super) shadow_test: wgpu::Sampler,
    pub(super) caster: wgpu::RenderPipeline,
    pub(super) default_maps: DefaultMaps,
}

impl Resources {
    pub fn new(gpu: Gpu) -> Self {
        use wgpu::BindingType::Sampler;
        use wgpu::BufferBindingType::{Storage, Uniform};
        use wgpu::SamplerBindingType::{Comparison, Filtering};
        let (uniform, color, depth) =
            (buffer_binding(Uniform), texture_binding(false), texture_binding(true));
        let heights = wgpu::BindingType::Texture {
            sample_type: wgpu::TextureSampleType::Float { filterable: false },
            view_dimension: wgpu::TextureViewDimension::D2,
            multisampled: false,
        };
        let capsules = buffer_binding(Storage { read_only: true });
        let sampler = |compare| {
            let (mag_filter, min_filter) = (wgpu::FilterMode::Linear, wgpu::FilterMode::Linear);
            gpu.device.create_sampler(&wgpu::SamplerDescriptor {
                mag_filter,
                min_filter,
                compare,
                ..Default::default()
            })
        };
        Self {
            view_layout: gpu.layout([uniform, Sampler(Filtering), heights]),
            rig_layout: gpu.layout([uniform, Sampler(Comparison), depth, depth, capsules]),
            material_layout: gpu.layout([uniform, color, color, Sampler(Filtering)]),
            bilinear: sampler(None),
            shadow_test: sampler(Some(wgpu::CompareFunction::GreaterEqual)),
            caster: shadow_pipeline(&gpu),
            default_maps: DefaultMaps::new(&gpu),
            gpu,
        }
    }
}

fn shadow_pipeline(gpu: &Gpu) -> wgpu::RenderPipeline {
    let positions = wgpu::VertexBufferLayout {
        array_stride: size_of::<Vertex>() as u64,
        step_mode: wgpu::VertexStepMode::Vertex,
        attributes: &wgpu::vertex_attr_array![0 => Float32x3],
    };
    let matrices = wgpu::VertexBufferLayout {
        array_stride: size_of::<Mat4>() as u64,
        step_mode: wgpu::VertexStepMode::Instance,
        attributes: &wgpu::vertex_attr_array![1 => Float32x4, 2 => Float32x4, 3 => Float32x4, 4 => Float32x4],
    };
    gpu.pipeline(PipelineDescriptor {
        name: "shadows",
        module: &gpu.shader("shadows", include_str!("../shaders/caster.wgsl")),
        groups: &[],
        records: &[Some(positions), Some(matrices)],
        fragment: None,
        cull_mode: Some(wgpu::Face::Back),
        depth: true,
    })
}
