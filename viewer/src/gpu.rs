//! The device, and the small jobs that every part of the viewer asks of it.

use std::sync::{Arc, OnceLock};

use grime_format::Wrap;
use wgpu::util::DeviceExt;

use crate::Error;

/// A device and its queue.
#[derive(Clone)]
pub(crate) struct Gpu {
    pub adapter: wgpu::Adapter,
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
    /// Why the device was lost, or the first error that no scope caught.
    failure: Arc<OnceLock<String>>,
}

/// What varies between the viewer's pipelines. The vertex entry point is always `vertex`.
pub(crate) struct PipelineDescriptor<'a> {
    pub name: &'a str,
    pub module: &'a wgpu::ShaderModule,
    pub groups: &'a [Option<&'a wgpu::BindGroupLayout>],
    pub records: &'a [Option<wgpu::VertexBufferLayout<'a>>],
    /// The fragment entry point and its targets.
    pub fragment: Option<(&'a str, &'a [Option<wgpu::ColorTargetState>])>,
    pub cull_mode: Option<wgpu::Face>,
    pub depth: DepthUse,
}

/// What a pipeline does with reversed depth.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum DepthUse {
    None,
    Test,
    TestAndWrite,
}

impl Gpu {
    /// Opens the best adapter without a window.
    pub fn headless() -> Result<Self, Error> {
        Self::open(&instance(wgpu::InstanceDescriptor::new_without_display_handle()), None)
    }

    /// Opens the best adapter that can draw to `surface`.
    pub fn open(instance: &wgpu::Instance, surface: Option<&wgpu::Surface>) -> Result<Self, Error> {
        let wanted = wgpu::RequestAdapterOptions {
            power_preference: wgpu::PowerPreference::from_env()
                .unwrap_or(wgpu::PowerPreference::HighPerformance),
            compatible_surface: surface,
            ..Default::default()
        };
        let adapter = pollster::block_on(instance.request_adapter(&wanted))
            .map_err(|error| Error::NoAdapter(error.to_string()))?;
        let descriptor = wgpu::DeviceDescriptor {
            required_features: adapter.features() & wgpu::Features::TEXTURE_COMPRESSION_BC,
            required_limits: adapter.limits(),
            ..Default::default()
        };
        let (device, queue) = pollster::block_on(adapter.request_device(&descriptor))
            .map_err(|error| Error::Gpu(error.to_string()))?;
        let failure = Arc::new(OnceLock::new());
        let (lost, uncaught) = (failure.clone(), failure.clone());
        device.set_device_lost_callback(move |_, reason| {
            drop(lost.set(format!("it was lost. {reason}")))
        });
        device.on_uncaptured_error(Arc::new(move |error: wgpu::Error| {
            drop(uncaught.set(error.to_string()))
        }));
        Ok(Self { adapter, device, queue, failure })
    }

    /// Runs `work`, and turns what the GPU objects to meanwhile into an error.
    pub fn capture_errors<T>(&self, work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
        use wgpu::ErrorFilter::*;
        let scopes =
            [Validation, Internal, OutOfMemory].map(|kind| self.device.push_error_scope(kind));
        let result = work();
        let errors: Vec<_> =
            scopes.into_iter().rev().filter_map(|scope| pollster::block_on(scope.pop())).collect();
        errors.first().map_or(result, |error| Err(Error::Gpu(error.to_string())))
    }

    /// A buffer that holds `items`, or one zeroed item if there are none.
    pub fn buffer<T: bytemuck::Pod>(&self, items: &[T], usage: wgpu::BufferUsages) -> wgpu::Buffer {
        let spare = [T::zeroed()];
        let contents = bytemuck::cast_slice(if items.is_empty() { &spare } else { items });
        self.device.create_buffer_init(&wgpu::util::BufferInitDescriptor {
            label: None,
            contents,
            usage,
        })
    }

    /// A zeroed buffer that can be written to.
    pub fn empty_buffer(&self, bytes: usize, usage: wgpu::BufferUsages) -> wgpu::Buffer {
        self.device.create_buffer(&wgpu::BufferDescriptor {
            label: None,
            size: bytes as u64,
            usage: usage | wgpu::BufferUsages::COPY_DST,
            mapped_at_creation: false,
        })
    }

    /// A texture that can be drawn to, sampled and copied.
    pub fn target(
        &self,
        label: &str,
        size: [u32; 2],
        format: wgpu::TextureFormat,
    ) -> wgpu::TextureView {
        use wgpu::TextureUsages as Usages;
        let copies = if format.has_depth_aspect() {
            Usages::COPY_SRC
        } else {
            Usages::COPY_SRC | Usages::COPY_DST
        };
        let usage = Usages::RENDER_ATTACHMENT | Usages::TEXTURE_BINDING | copies;
        let texture =
            self.device.create_texture(&texture_descriptor(label, size, format, 1, usage));
        texture.create_view(&Default::default())
    }

    /// A texture to sample, from its mip levels end to end.
    pub fn image(
        &self,
        size: [u32; 2],
        format: wgpu::TextureFormat,
        levels: &[Vec<u8>],
    ) -> wgpu::TextureView {
        let usage = wgpu::TextureUsages::TEXTURE_BINDING;
        let descriptor = texture_descriptor("material", size, format, levels.len() as u32, usage);
        let order = wgpu::util::TextureDataOrder::LayerMajor;
        let texture =
            self.device.create_texture_with_data(&self.queue, &descriptor, order, &levels.concat());
        texture.create_view(&Default::default())
    }

    /// A trilinear sampler that wraps so across and down. Like the runtime's, it is not anisotropic
    /// on a software adapter.
    pub fn material_sampler(&self, wrap: [Wrap; 2]) -> wgpu::Sampler {
        let [address_mode_u, address_mode_v] = wrap.map(|wrap| match wrap {
            Wrap::Repeat => wgpu::AddressMode::Repeat,
            Wrap::Mirror => wgpu::AddressMode::MirrorRepeat,
            Wrap::Clamp => wgpu::AddressMode::ClampToEdge,
        });
        let software = self.adapter.get_info().device_type == wgpu::DeviceType::Cpu;
        self.device.create_sampler(&wgpu::SamplerDescriptor {
            address_mode_u,
            address_mode_v,
            mag_filter: wgpu::FilterMode::Linear,
            min_filter: wgpu::FilterMode::Linear,
            mipmap_filter: wgpu::MipmapFilterMode::Linear,
            anisotropy_clamp: if software { 1 } else { 8 },
            ..Default::default()
        })
    }

    pub fn shader(&self, label: &str, wgsl: &str) -> wgpu::ShaderModule {
        let source = wgpu::ShaderSource::Wgsl(wgsl.into());
        self.device
            .create_shader_module(wgpu::ShaderModuleDescriptor { label: Some(label), source })
    }

    pub fn pipeline(&self, descriptor: PipelineDescriptor) -> wgpu::RenderPipeline {
        let PipelineDescriptor { name, module, groups, records, fragment, cull_mode, depth } =
            descriptor;
        let layout = self.device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
            bind_group_layouts: groups,
            ..Default::default()
        });
        self.device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label: Some(name),
            layout: Some(&layout),
            vertex: wgpu::VertexState {
                module,
                entry_point: Some("vertex"),
                compilation_options: Default::default(),
                buffers: records,
            },
            primitive: wgpu::PrimitiveState { cull_mode, ..Default::default() },
            depth_stencil: (depth != DepthUse::None).then(|| wgpu::DepthStencilState {
                format: wgpu::TextureFormat::Depth32Float,
                depth_write_enabled: Some(depth == DepthUse::TestAndWrite),
                depth_compare: Some(wgpu::CompareFunction::Greater),
                stencil: Default::default(),
                bias: Default::default(),
            }),
            multisample: Default::default(),
            fragment: fragment.map(|(entry, targets)| wgpu::FragmentState {
                module,
                entry_point: Some(entry),
                compilation_options: Default::default(),
                targets,
            }),
            multiview_mask: None,
            cache: None,
        })
    }

    /// A layout whose bindings are numbered in order.
    pub fn layout(
        &self,
        types: impl IntoIterator<Item = wgpu::BindingType>,
    ) -> wgpu::BindGroupLayout {
        let entry = |(binding, ty)| {
            let uniform = ty == buffer_binding(wgpu::BufferBindingType::Uniform);
            let visibility = if uniform {
                wgpu::ShaderStages::VERTEX_FRAGMENT
            } else {
                wgpu::ShaderStages::FRAGMENT
            };
            wgpu::BindGroupLayoutEntry { binding, visibility, ty, count: None }
        };
        let entries: Vec<_> = (0..).zip(types).map(entry).collect();
        self.device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
            label: None,
            entries: &entries,
        })
    }

    /// A bind group whose bindings are numbered in order.
    pub fn bind<'a>(
        &self,
        layout: &wgpu::BindGroupLayout,
        resources: impl IntoIterator<Item = wgpu::BindingResource<'a>>,
    ) -> wgpu::BindGroup {
        let entry = |(binding, resource)| wgpu::BindGroupEntry { binding, resource };
        let entries: Vec<_> = (0..).zip(resources).map(entry).collect();
        self.device.create_bind_group(&wgpu::BindGroupDescriptor {
            label: None,
            layout,
            entries: &entries,
        })
    }

    /// Replaces all of a target's texels.
    pub fn write(&self, target: &wgpu::TextureView, bytes: &[u8]) {
        let texture = target.texture();
        let bytes_per_row = Some(bytes.len() as u32 / texture.height());
        let layout = wgpu::TexelCopyBufferLayout { bytes_per_row, ..Default::default() };
        self.queue.write_texture(texture.as_image_copy(), bytes, layout, texture.size());
    }

    /// Waits for all submitted work, and returns a target's texels in rows.
    pub fn read(&self, target: &wgpu::TextureView) -> Result<Vec<u8>, Error> {
        let texture = target.texture();
        let row = texture.width() * texture.format().block_copy_size(None).unwrap_or(4);
        let pitch = row.next_multiple_of(wgpu::COPY_BYTES_PER_ROW_ALIGNMENT);
        let buffer = self
            .empty_buffer(pitch as usize * texture.height() as usize, wgpu::BufferUsages::MAP_READ);
        let layout =
            wgpu::TexelCopyBufferLayout { bytes_per_row: Some(pitch), ..Default::default() };
        let mut encoder = self.encoder();
        let destination = wgpu::TexelCopyBufferInfo { buffer: &buffer, layout };
        encoder.copy_texture_to_buffer(texture.as_image_copy(), destination, texture.size());
        self.queue.submit([encoder.finish()]);
        buffer.map_async(wgpu::MapMode::Read, .., |_| {});
        self.wait()?;
        let mapped = buffer.get_mapped_range(..).map_err(|error| Error::Gpu(error.to_string()))?;
        Ok(mapped
            .chunks(pitch as usize)
            .map(|padded| &padded[..row as usize])
            .collect::<Vec<_>>()
            .concat())
    }

    /// Waits for all submitted work.
    pub fn wait(&self) -> Result<(), Error> {
        let waited =
            self.without_panic(|| self.device.poll(wgpu::PollType::wait_indefinitely()))?;
        waited.map(drop).map_err(|error| Error::Gpu(error.to_string()))
    }

    /// Makes one of the calls in which wgpu answers a failed device with a panic.
    pub fn without_panic<T>(&self, call: impl FnOnce() -> T) -> Result<T, Error> {
        let result = crate::unwind::caught(call);
        self.failure.get().map_or(result, |failure| Err(failure.trim().into())).map_err(Error::Gpu)
    }

    pub fn encoder(&self) -> wgpu::CommandEncoder {
        self.device.create_command_encoder(&Default::default())
    }
}

/// An instance that heeds wgpu's environment variables, and behaves alike in every build profile.
pub(crate) fn instance(descriptor: wgpu::InstanceDescriptor) -> wgpu::Instance {
    let flags = wgpu::InstanceFlags::empty();
    wgpu::Instance::new(wgpu::InstanceDescriptor { flags, ..descriptor }.with_env())
}

pub(crate) fn buffer_binding(ty: wgpu::BufferBindingType) -> wgpu::BindingType {
    wgpu::BindingType::Buffer { ty, has_dynamic_offset: false, min_binding_size: None }
}

pub(crate) fn texture_binding(depth: bool) -> wgpu::BindingType {
    use wgpu::TextureSampleType::{Depth, Float};
    wgpu::BindingType::Texture {
        sample_type: if depth { Depth } else { Float { filterable: true } },
        view_dimension: wgpu::TextureViewDimension::D2,
        multisampled: false,
    }
}

fn texture_descriptor(
    label: &str,
    [width, height]: [u32; 2],
    format: wgpu::TextureFormat,
    mip_level_count: u32,
    usage: wgpu::TextureUsages,
) -> wgpu::TextureDescriptor<'_> {
    wgpu::TextureDescriptor {
        label: Some(label),
        size: wgpu::Extent3d { width, height, depth_or_array_layers: 1 },
        mip_level_count,
        sample_count: 1,
        dimension: wgpu::TextureDimension::D2,
        format,
        usage,
        view_formats: &[],
        texture_binding_view_dimension: None,
    }
}
