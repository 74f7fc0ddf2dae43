//! A stand-in for a game: its own device, pipeline, lighting and meshes, drawing off screen.
#![allow(dead_code, unused_imports, reason = "each example and benchmark uses a part of it")]

mod level;

use std::sync::mpsc;

use grime_runtime::wgpu;
pub use level::Level;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

pub const COLOR: wgpu::TextureFormat = wgpu::TextureFormat::Rgba8UnormSrgb;
const DEPTH: wgpu::TextureFormat = wgpu::TextureFormat::Depth32Float;
const PLAIN_WGSL: &str = include_str!("game.wgsl");
/// The game's shader, with the entry points `dressed` and `decal` added.
pub const DRESSED_WGSL: &str = concat!(include_str!("game.wgsl"), include_str!("dressed.wgsl"));

/// The command's argument at `index`, not counting the flags that `cargo bench` adds.
pub fn argument(index: usize, default: &str) -> String {
    let mut arguments = std::env::args().skip(1).filter(|argument| !argument.starts_with("--"));
    arguments.nth(index).unwrap_or_else(|| default.into())
}

pub struct Game {
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
    /// Group 0: camera, lights and material.
    pub layout: wgpu::BindGroupLayout,
    color: wgpu::Texture,
    depth: wgpu::Texture,
}

impl Game {
    /// `width` must be a multiple of 64, so that rows need no padding when read back.
    pub fn new(width: u32, height: u32) -> Result<Self> {
        let instance =
            wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
        let adapter = pollster::block_on(instance.request_adapter(&Default::default()))?;
        let required_features = adapter.features() & wgpu::Features::TEXTURE_COMPRESSION_BC;
        let descriptor = wgpu::DeviceDescriptor { required_features, ..Default::default() };
        let (device, queue) = pollster::block_on(adapter.request_device(&descriptor))?;
        let [color, depth] = [COLOR, DEPTH].map(|format| {
            device.create_texture(&wgpu::TextureDescriptor {
                label: None,
                size: wgpu::Extent3d { width, height, depth_or_array_layers: 1 },
                mip_level_count: 1,
                sample_count: 1,
                dimension: wgpu::TextureDimension::D2,
                format,
                usage: wgpu::TextureUsages::RENDER_ATTACHMENT | wgpu::TextureUsages::COPY_SRC,
                view_formats: &[],
                texture_binding_view_dimension: None,
            })
        });
        Ok(Self { layout: level::layout(&device), device, queue, color, depth })
    }

    /// The game's material as it was before grime.
    pub fn plain_material(&self) -> wgpu::RenderPipeline {
        let source = wgpu::ShaderSource::Wgsl(PLAIN_WGSL.into());
        let module =
            self.device.create_shader_module(wgpu::ShaderModuleDescriptor { label: None, source });
        self.material(&module, "plain", &[Some(&self.layout)])
    }

    pub fn material(
        &self,
        module: &wgpu::ShaderModule,
        entry: &str,
        bind_group_layouts: &[Option<&wgpu::BindGroupLayout>],
    ) -> wgpu::RenderPipeline {
        let layout = wgpu::PipelineLayoutDescriptor { bind_group_layouts, ..Default::default() };
        self.device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label: Some(entry),
            layout: Some(&self.device.create_pipeline_layout(&layout)),
            vertex: wgpu::VertexState {
                module,
                entry_point: Some("corner"),
                compilation_options: Default::default(),
                buffers: &[Some(level::VERTICES)],
            },
            primitive: wgpu::PrimitiveState {
                cull_mode: Some(wgpu::Face::Back),
                ..Default::default()
            },
            depth_stencil: Some(wgpu::DepthStencilState {
                format: DEPTH,
                depth_write_enabled: Some(true),
                depth_compare: Some(wgpu::CompareFunction::Less),
                stencil: Default::default(),
                bias: Default::default(),
            }),
            multisample: Default::default(),
            fragment: Some(wgpu::FragmentState {
                module,
                entry_point: Some(entry),
                compilation_options: Default::default(),
                targets: &[Some(COLOR.into())],
            }),
            multiview_mask: None,
            cache: None,
        })
    }

    /// Records one pass, and waits until it has been drawn.
    pub fn frame(&self, record: impl FnOnce(&mut wgpu::RenderPass)) -> Result<()> {
        let mut encoder = self.device.create_command_encoder(&Default::default());
        record(&mut encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &[Some(wgpu::RenderPassColorAttachment {
                view: &self.color.create_view(&Default::default()),
                depth_slice: None,
                resolve_target: None,
                ops: wgpu::Operations {
                    load: wgpu::LoadOp::Clear(wgpu::Color::BLACK),
                    ..Default::default()
                },
            })],
            depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
                view: &self.depth.create_view(&Default::default()),
                depth_ops: Some(wgpu::Operations {
                    load: wgpu::LoadOp::Clear(1.0),
                    ..Default::default()
                }),
                stencil_ops: None,
            }),
            ..Default::default()
        }));
        self.queue.submit([encoder.finish()]);
        self.finish()
    }

    pub fn finish(&self) -> Result<()> {
        self.queue.submit([]);
        self.device.poll(wgpu::PollType::wait_indefinitely())?;
        Ok(())
    }

    /// Writes the last frame as a PNG.
    pub fn save(&self, path: &str) -> Result<()> {
        let size @ wgpu::Extent3d { width, height, .. } = self.color.size();
        let buffer = self.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size: u64::from(width * height * 4),
            usage: wgpu::BufferUsages::MAP_READ | wgpu::BufferUsages::COPY_DST,
            mapped_at_creation: false,
        });
        let layout =
            wgpu::TexelCopyBufferLayout { bytes_per_row: Some(width * 4), ..Default::default() };
        let mut encoder = self.device.create_command_encoder(&Default::default());
        let destination = wgpu::TexelCopyBufferInfo { buffer: &buffer, layout };
        encoder.copy_texture_to_buffer(self.color.as_image_copy(), destination, size);
        self.queue.submit([encoder.finish()]);
        let (done, mapped) = mpsc::channel();
        buffer.map_async(wgpu::MapMode::Read, .., move |result| drop(done.send(result)));
        self.finish()?;
        mapped.recv()??;
        let pixels = buffer.get_mapped_range(..)?;
        Ok(image::save_buffer(path, &pixels, width, height, image::ColorType::Rgba8)?)
    }
}
