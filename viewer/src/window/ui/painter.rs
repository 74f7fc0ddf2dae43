//! Paints what egui lays out. `egui-wgpu` is made for an older wgpu.

use std::collections::BTreeMap;

use egui::epaint::{ImageData, ImageDelta, Primitive, Vertex};
use egui::{ClippedPrimitive, TextureId, TexturesDelta};
use wgpu::BufferUsages;

use crate::gpu::{DepthUse, Gpu, PipelineDescriptor, buffer_binding, texture_binding};

const VERTICES: wgpu::VertexBufferLayout = wgpu::VertexBufferLayout {
    array_stride: size_of::<Vertex>() as u64,
    step_mode: wgpu::VertexStepMode::Vertex,
    attributes: &wgpu::vertex_attr_array![0 => Float32x2, 1 => Float32x2, 2 => Unorm8x4],
};

pub(super) struct Painter {
    gpu: Gpu,
    pipeline: wgpu::RenderPipeline,
    layout: wgpu::BindGroupLayout,
    screen: wgpu::Buffer,
    sampler: wgpu::Sampler,
    textures: BTreeMap<TextureId, (wgpu::TextureView, wgpu::BindGroup)>,
}

impl Painter {
    pub fn new(gpu: &Gpu, format: wgpu::TextureFormat) -> Self {
        let layout = gpu.layout([
            buffer_binding(wgpu::BufferBindingType::Uniform),
            texture_binding(false),
            wgpu::BindingType::Sampler(wgpu::SamplerBindingType::Filtering),
        ]);
        let blend = Some(wgpu::BlendState::PREMULTIPLIED_ALPHA_BLENDING);
        let pipeline = gpu.pipeline(PipelineDescriptor {
            name: "panel",
            module: &gpu.shader("panel", include_str!("../../shaders/ui.wgsl")),
            groups: &[Some(&layout)],
            records: &[Some(VERTICES)],
            fragment: Some((
                "fragment",
                &[Some(wgpu::ColorTargetState { blend, ..format.into() })],
            )),
            cull_mode: None,
            depth: DepthUse::None,
        });
        Self {
            gpu: gpu.clone(),
            pipeline,
            layout,
            screen: gpu.empty_buffer(size_of::<[f32; 4]>(), BufferUsages::UNIFORM),
            sampler: gpu.material_sampler([grime_format::Wrap::Clamp; 2]),
            textures: BTreeMap::new(),
        }
    }

    /// Applies and empties `changes`.
    pub fn update(&mut self, changes: &mut TexturesDelta) {
        for (id, deltas) in changes.set.drain() {
            deltas.iter().for_each(|delta| self.write(id, delta));
        }
        changes.free.drain().for_each(|id| drop(self.textures.remove(&id)));
    }

    fn write(
        &mut self,
        id: TextureId,
        ImageDelta { image: ImageData::Color(image), pos, .. }: &ImageDelta,
    ) {
        let [width, height] = image.resolution().map(|side| side as u32);
        if pos.is_none() {
            let view = self.gpu.target("panel", [width, height], wgpu::TextureFormat::Rgba8Unorm);
            let resources = [
                self.screen.as_entire_binding(),
                wgpu::BindingResource::TextureView(&view),
                wgpu::BindingResource::Sampler(&self.sampler),
            ];
            let group = self.gpu.bind(&self.layout, resources);
            self.textures.insert(id, (view, group));
        }
        let Some((view, _)) = self.textures.get(&id) else { return };
        let [x, y] = pos.unwrap_or_default().map(|at| at as u32);
        self.gpu.queue.write_texture(
            wgpu::TexelCopyTextureInfo {
                origin: wgpu::Origin3d { x, y, z: 0 },
                ..view.texture().as_image_copy()
            },
            image.as_raw(),
            wgpu::TexelCopyBufferLayout { bytes_per_row: Some(4 * width), ..Default::default() },
            wgpu::Extent3d { width, height, depth_or_array_layers: 1 },
        );
    }

    /// Draws over `target`, on which a point is `scale` pixels.
    pub fn paint(&self, target: &wgpu::TextureView, primitives: &[ClippedPrimitive], scale: f32) {
        let pixels = egui::vec2(target.texture().width() as f32, target.texture().height() as f32);
        let points = pixels / scale;
        self.gpu.queue.write_buffer(
            &self.screen,
            0,
            bytemuck::bytes_of(&[points.x, points.y, 0.0, 0.0]),
        );
        let mut encoder = self.gpu.encoder();
        let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &[Some(wgpu::RenderPassColorAttachment {
                view: target,
                depth_slice: None,
                resolve_target: None,
                ops: wgpu::Operations { load: wgpu::LoadOp::Load, store: wgpu::StoreOp::Store },
            })],
            ..Default::default()
        });
        pass.set_pipeline(&self.pipeline);
        for ClippedPrimitive { clip_rect, primitive } in primitives {
            let Primitive::Mesh(mesh) = primitive else { continue };
            let Some((_, group)) = self.textures.get(&mesh.texture_id) else { continue };
            let [low, high] = [clip_rect.min, clip_rect.max]
                .map(|it| (it.to_vec2() * scale).round().clamp(egui::Vec2::ZERO, pixels));
            let size = (high - low).max(egui::Vec2::ZERO);
            pass.set_scissor_rect(low.x as u32, low.y as u32, size.x as u32, size.y as u32);
            pass.set_bind_group(0, group, &[]);
            pass.set_vertex_buffer(
                0,
                self.gpu.buffer(&mesh.vertices, BufferUsages::VERTEX).slice(..),
            );
            pass.set_index_buffer(
                self.gpu.buffer(&mesh.indices, BufferUsages::INDEX).slice(..),
                wgpu::IndexFormat::Uint32,
            );
            pass.draw_indexed(0..mesh.indices.len() as u32, 0, 0..1);
        }
        drop(pass);
        self.gpu.queue.submit([encoder.finish()]);
    }
}
