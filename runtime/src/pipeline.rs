//! The decals' render pipelines, built around the host's shading.

use grime_format::{DecalInstance, DecalVertex};
use wgpu::{BlendComponent, BlendFactor, BlendOperation, CompareFunction};

use crate::{Error, shader};

/// Premultiplied blending that leaves the target's alpha as it was. Give it to every colour
/// target that decals write.
pub const DECAL_BLEND: wgpu::BlendState = wgpu::BlendState {
    color: BlendComponent::OVER,
    alpha: BlendComponent {
        src_factor: BlendFactor::Zero,
        dst_factor: BlendFactor::One,
        operation: BlendOperation::Add,
    },
};

/// Depth bias towards the eye, in the depth buffer's smallest steps and in pixels of slope.
const BIAS: (i32, f32) = (8, 0.5);

const INSTANCES: wgpu::VertexBufferLayout<'static> = wgpu::VertexBufferLayout {
    array_stride: size_of::<DecalInstance>() as u64,
    step_mode: wgpu::VertexStepMode::Instance,
    attributes: &wgpu::vertex_attr_array![
        0 => Float32x3, 1 => Snorm16x2, 2 => Uint16x2, 3 => Uint8x4, 4 => Uint8x4, 5 => Uint16x2
    ],
};

const VERTICES: wgpu::VertexBufferLayout<'static> = wgpu::VertexBufferLayout {
    array_stride: size_of::<DecalVertex>() as u64,
    step_mode: wgpu::VertexStepMode::Vertex,
    attributes: &wgpu::vertex_attr_array![
        0 => Float32x3, 1 => Snorm16x2, 2 => Snorm16x2, 3 => Unorm16x2, 4 => Uint8x4, 5 => Uint16x2
    ],
};

/// The host's shading and the pass that decals are drawn in.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct DecalPipelineDescriptor<'a> {
    /// WGSL that defines `fn grime_world_to_clip(world: vec3f) -> vec4f` and the entry point.
    /// [grime's module](crate::wgsl) is appended to it.
    pub source: &'a str,
    /// The host's `@fragment` function. It takes a `GrimeDecalInput` and returns whatever the
    /// targets need.
    pub fragment_entry: &'a str,
    /// The host's bind groups. grime's takes the next index.
    pub bind_group_layouts: &'a [Option<&'a wgpu::BindGroupLayout>],
    /// The pass's colour targets, usually each with [`DECAL_BLEND`].
    pub targets: &'a [Option<wgpu::ColorTargetState>],
    /// The pass's depth format. Decals test depth and never write it. Default: `Depth32Float`.
    pub depth_format: Option<wgpu::TextureFormat>,
    /// `Greater` or `GreaterEqual` for reversed depth, which also turns the bias round.
    /// Default: `LessEqual`.
    pub depth_compare: CompareFunction,
    /// The pass's sample count. Default: one sample.
    pub multisample: wgpu::MultisampleState,
    /// `Cw` for a camera that mirrors the picture. Default: `Ccw`.
    pub front_face: wgpu::FrontFace,
    /// The best quality level that it serves: see
    /// [`create_shader_for_quality`](crate::Runtime::create_shader_for_quality). Default: 0.
    pub quality: u8,
}

impl<'a> DecalPipelineDescriptor<'a> {
    /// Takes the fields that have no default.
    pub fn new(
        source: &'a str,
        fragment_entry: &'a str,
        bind_group_layouts: &'a [Option<&'a wgpu::BindGroupLayout>],
        targets: &'a [Option<wgpu::ColorTargetState>],
    ) -> Self {
        Self {
            source,
            fragment_entry,
            bind_group_layouts,
            targets,
            depth_format: Some(wgpu::TextureFormat::Depth32Float),
            depth_compare: CompareFunction::LessEqual,
            multisample: wgpu::MultisampleState::default(),
            front_face: wgpu::FrontFace::Ccw,
            quality: 0,
        }
    }

    fn group(&self) -> u32 {
        self.bind_group_layouts.len() as u32
    }

    fn depth_stencil(&self) -> Option<wgpu::DepthStencilState> {
        let reversed =
            matches!(self.depth_compare, CompareFunction::Greater | CompareFunction::GreaterEqual);
        let (constant, slope_scale) = if reversed { BIAS } else { (-BIAS.0, -BIAS.1) };
        Some(wgpu::DepthStencilState {
            format: self.depth_format?,
            depth_write_enabled: Some(false),
            depth_compare: Some(self.depth_compare),
            stencil: wgpu::StencilState::default(),
            bias: wgpu::DepthBiasState { constant, slope_scale, clamp: 0.0 },
        })
    }
}

/// Draws the decals of any room at any quality, so entering a room compiles nothing.
#[derive(Debug, Clone)]
pub struct DecalPipeline {
    instances: wgpu::RenderPipeline,
    triangles: wgpu::RenderPipeline,
    pub(crate) group: u32,
}

impl DecalPipeline {
    pub(crate) async fn new(
        device: &wgpu::Device,
        room_layout: &wgpu::BindGroupLayout,
        host: &DecalPipelineDescriptor<'_>,
    ) -> Result<Self, Error> {
        let [flat, meshed] = shader::for_decals(host.group(), host.quality);
        let modules = [
            shader::compile(device, host.source, &flat).await?,
            shader::compile(device, host.source, &meshed).await?,
        ];
        match shader::capture_error(device, || Self::build(device, room_layout, host, &modules))
            .await
        {
            (pipeline, None) => Ok(pipeline),
            (_, Some(failure)) => Err(Error::Shader(failure)),
        }
    }

    fn build(
        device: &wgpu::Device,
        room_layout: &wgpu::BindGroupLayout,
        host: &DecalPipelineDescriptor<'_>,
        [flat, meshed]: &[wgpu::ShaderModule; 2],
    ) -> Self {
        let layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            label: Some("grime decals"),
            bind_group_layouts: &[host.bind_group_layouts, &[Some(room_layout)]].concat(),
            immediate_size: 0,
        });
        let pipeline = |module, entry, records, topology| {
            device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
                label: Some(entry),
                layout: Some(&layout),
                vertex: wgpu::VertexState {
                    module,
                    entry_point: Some(entry),
                    compilation_options: Default::default(),
                    buffers: &[Some(records)],
                },
                primitive: wgpu::PrimitiveState {
                    topology,
                    front_face: host.front_face,
                    cull_mode: Some(wgpu::Face::Back),
                    ..Default::default()
                },
                depth_stencil: host.depth_stencil(),
                multisample: host.multisample,
                fragment: Some(wgpu::FragmentState {
                    module,
                    entry_point: Some(host.fragment_entry),
                    compilation_options: Default::default(),
                    targets: host.targets,
                }),
                multiview_mask: None,
                cache: None,
            })
        };
        Self {
            instances: pipeline(
                flat,
                "grime_instance",
                INSTANCES,
                wgpu::PrimitiveTopology::TriangleStrip,
            ),
            triangles: pipeline(
                meshed,
                "grime_vertex",
                VERTICES,
                wgpu::PrimitiveTopology::TriangleList,
            ),
            group: host.group(),
        }
    }

    pub(crate) fn draw_instances(
        &self,
        pass: &mut wgpu::RenderPass<'_>,
        records: &wgpu::Buffer,
        count: u32,
    ) {
        pass.set_pipeline(&self.instances);
        pass.set_vertex_buffer(0, records.slice(..));
        pass.draw(0..8, 0..count);
    }

    pub(crate) fn set_triangles(&self, pass: &mut wgpu::RenderPass<'_>, vertices: &wgpu::Buffer) {
        pass.set_pipeline(&self.triangles);
        pass.set_vertex_buffer(0, vertices.slice(..));
    }
}

#[cfg(test)]
mod tests {
    use std::mem::offset_of;

    use super::*;

    #[test]
    fn the_attributes_lie_on_the_records_fields() {
        macro_rules! offsets {
            ($record:ty: $($field:ident)*) => { [$(offset_of!($record, $field) as u64),*] };
        }
        let found = |layout: wgpu::VertexBufferLayout| {
            layout.attributes.iter().map(|attribute| attribute.offset).collect::<Vec<_>>()
        };
        assert_eq!(
            found(INSTANCES),
            offsets!(DecalInstance: position normal half_size clip style angle)
        );
        assert_eq!(found(VERTICES), offsets!(DecalVertex: position normal tangent uv style tint));
    }
}
