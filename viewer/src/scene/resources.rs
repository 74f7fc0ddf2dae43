//! The layouts, samplers and pipelines that all rooms share.

use glam::Mat4;

use super::textures::DefaultMaps;
use crate::gpu::{DepthUse, Gpu, PipelineDescriptor, buffer_binding, texture_binding};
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
    pub(super) solid_caster: wgpu::RenderPipeline,
    /// For the sun of an open sky, which the back of a wall shuts out too.
    pub(super) two_sided_caster: wgpu::RenderPipeline,
    /// For cut-outs, and for what is two-sided.
    pub(super) sheet_caster: wgpu::RenderPipeline,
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
        let material_layout =
            gpu.layout([uniform].into_iter().chain([color; 4]).chain([Sampler(Filtering); 4]));
        Self {
            view_layout: gpu.layout([uniform, Sampler(Filtering), heights]),
            rig_layout: gpu.layout([uniform, Sampler(Comparison), depth, depth, capsules, color]),
            bilinear: sampler(None),
            shadow_test: sampler(Some(wgpu::CompareFunction::GreaterEqual)),
            solid_caster: shadow_pipeline(&gpu, None, Some(wgpu::Face::Back)),
            two_sided_caster: shadow_pipeline(&gpu, None, None),
            sheet_caster: shadow_pipeline(&gpu, Some(&material_layout), None),
            material_layout,
            default_maps: DefaultMaps::new(&gpu),
            gpu,
        }
    }
}

/// With the materials' layout, the pipeline tests alpha.
fn shadow_pipeline(
    gpu: &Gpu,
    materials: Option<&wgpu::BindGroupLayout>,
    cull_mode: Option<wgpu::Face>,
) -> wgpu::RenderPipeline {
    const SOURCE: &str =
        concat!(include_str!("../shaders/material.wgsl"), include_str!("../shaders/caster.wgsl"));
    let matrices = wgpu::VertexBufferLayout {
        array_stride: size_of::<Mat4>() as u64,
        step_mode: wgpu::VertexStepMode::Instance,
        attributes: &wgpu::vertex_attr_array![4 => Float32x4, 5 => Float32x4, 6 => Float32x4, 7 => Float32x4],
    };
    let groups = [None, materials];
    gpu.pipeline(PipelineDescriptor {
        name: "shadows",
        module: &gpu.shader("shadows", SOURCE),
        groups: if materials.is_some() { &groups } else { &[] },
        records: &[Some(Vertex::LAYOUT), Some(matrices)],
        fragment: materials.map(|_| ("cut_out", &[][..])),
        cull_mode,
        depth: DepthUse::TestAndWrite,
    })
}
