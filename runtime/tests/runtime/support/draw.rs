//! Draws a scene and reads it back.

use glam::Vec4;
use grime_runtime::format::TextureFormat;
use grime_runtime::{Runtime, wgpu};
use wgpu::util::DeviceExt;
use wgpu::{BindingResource, BufferUsages, TextureUsages};

use super::{COLOR, DEPTH, Gpu, Image, Scene, Setup, paint};

impl Gpu {
    /// The first target, which holds what the scene shows.
    pub fn draw(&self, grime: &Runtime, scene: &Scene) -> Image {
        self.read(&self.render(grime, scene)[0])
    }

    /// The second target, which holds world-space normals.
    pub fn draw_normals(&self, grime: &Runtime, scene: &Scene) -> Image {
        self.read(&self.render(grime, scene)[1])
    }

    fn render(&self, grime: &Runtime, scene: &Scene) -> [wgpu::Texture; 2] {
        let samples = self.setup.multisample().count;
        let view = |texture: &wgpu::Texture| texture.create_view(&Default::default());
        let results = [COLOR; 2].map(|format| self.target(format, scene.side, 1));
        let resolved = results.each_ref().map(view);
        let sampled = [COLOR; 2].map(|format| view(&self.target(format, scene.side, samples)));
        let attachment = |index: usize| {
            Some(wgpu::RenderPassColorAttachment {
                view: if samples > 1 { &sampled[index] } else { &resolved[index] },
                depth_slice: None,
                resolve_target: (samples > 1).then_some(&resolved[index]),
                ops: wgpu::Operations::default(),
            })
        };
        let far = if self.setup == Setup::ReversedDepth { 0.0 } else { 1.0 };
        let mut encoder = self.device.create_command_encoder(&Default::default());
        let pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &[0, 1].map(attachment),
            depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
                view: &view(&self.target(DEPTH, scene.side, samples)),
                depth_ops: Some(wgpu::Operations {
                    load: wgpu::LoadOp::Clear(far),
                    ..Default::default()
                }),
                stencil_ops: None,
            }),
            ..Default::default()
        });
        self.record(pass, grime, scene);
        self.queue.submit([encoder.finish()]);
        results
    }

    /// Every frame warms the pipelines too, which shows that doing so changes no pixel.
    fn record(&self, mut pass: wgpu::RenderPass, grime: &Runtime, scene: &Scene) {
        let walls = self.buffer(BufferUsages::VERTEX, bytemuck::cast_slice(&scene.walls));
        pass.set_pipeline(&self.walls);
        pass.set_bind_group(0, &self.host_group(grime, scene), &[]);
        pass.set_bind_group(1, grime.bind_group(scene.rooms[0]), &[]);
        pass.set_vertex_buffer(0, walls.slice(..));
        pass.draw(0..scene.walls.len() as u32, 0..1);
        scene.rooms.iter().for_each(|room| grime.render(&mut pass, &self.decals, room));
        grime.warm(&mut pass, &self.decals);
    }

    fn host_group(&self, grime: &Runtime, scene: &Scene) -> wgpu::BindGroup {
        let uniform = scene.uniform(self.setup == Setup::ReversedDepth);
        let uniform = self.buffer(BufferUsages::UNIFORM, bytemuck::cast_slice(&uniform));
        let blanks = [TextureFormat::Bc3Srgb, TextureFormat::Bc5];
        let blanks = blanks.map(|format| paint(format, 4, None, |_, _, _| Vec4::ZERO));
        let [color, normal] = (scene.material.unwrap_or(blanks.each_ref()))
            .map(|map| grime.upload_texture(map).unwrap().create_view(&Default::default()));
        let resources = [
            uniform.as_entire_binding(),
            BindingResource::TextureView(&color),
            BindingResource::TextureView(&normal),
            BindingResource::Sampler(grime.sampler()),
        ];
        let entry = |(binding, resource)| wgpu::BindGroupEntry { binding, resource };
        self.device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout: &self.layout,
            entries: &(0..).zip(resources).map(entry).collect::<Vec<_>>(),
        })
    }

    fn buffer(&self, usage: BufferUsages, contents: &[u8]) -> wgpu::Buffer {
        self.device.create_buffer_init(&wgpu::util::BufferInitDescriptor {
            label: None,
            contents,
            usage,
        })
    }

    fn target(&self, format: wgpu::TextureFormat, side: u32, sample_count: u32) -> wgpu::Texture {
        self.device.create_texture(&wgpu::TextureDescriptor {
            label: None,
            size: wgpu::Extent3d { width: side, height: side, depth_or_array_layers: 1 },
            mip_level_count: 1,
            sample_count,
            dimension: wgpu::TextureDimension::D2,
            format,
            usage: TextureUsages::RENDER_ATTACHMENT | TextureUsages::COPY_SRC,
            view_formats: &[],
            texture_binding_view_dimension: None,
        })
    }

    /// The side must be a multiple of 32, so that rows need no padding.
    fn read(&self, texture: &wgpu::Texture) -> Image {
        let side = texture.width();
        let usage = BufferUsages::MAP_READ | BufferUsages::COPY_DST;
        let buffer = self.buffer(usage, &vec![0; (side * side * 8) as usize]);
        let layout =
            wgpu::TexelCopyBufferLayout { bytes_per_row: Some(side * 8), ..Default::default() };
        let mut encoder = self.device.create_command_encoder(&Default::default());
        let destination = wgpu::TexelCopyBufferInfo { buffer: &buffer, layout };
        encoder.copy_texture_to_buffer(texture.as_image_copy(), destination, texture.size());
        self.queue.submit([encoder.finish()]);
        // Another test's poll may be the one that runs the callback.
        let (done, mapped) = std::sync::mpsc::channel();
        buffer.map_async(wgpu::MapMode::Read, .., move |result| done.send(result).unwrap());
        self.finish();
        mapped.recv().unwrap().unwrap();
        let bytes = buffer.get_mapped_range(..).unwrap();
        Image::from_halves(side as usize, bytemuck::cast_slice(&bytes))
    }
}
