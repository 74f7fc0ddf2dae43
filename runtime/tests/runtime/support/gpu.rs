//! A device with the test host's pipelines.

use std::sync::OnceLock;

use grime_runtime::{DECAL_BLEND, DecalPipeline, DecalPipelineDescriptor, Options, Runtime, wgpu};

use super::{Build, Files, ROOM, Setup};

pub const HOST_WGSL: &str = include_str!("host.wgsl");
pub(super) const COLOR: wgpu::TextureFormat = wgpu::TextureFormat::Rgba16Float;
pub(super) const DEPTH: wgpu::TextureFormat = wgpu::TextureFormat::Depth32Float;

pub struct Gpu {
    pub setup: Setup,
    pub device: wgpu::Device,
    pub queue: wgpu::Queue,
    pub layout: wgpu::BindGroupLayout,
    pub walls: wgpu::RenderPipeline,
    pub decals: DecalPipeline,
}

impl Gpu {
    /// One of each [`Setup`], shared by all tests. Each prints its name, for a failure's sake.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        Setup::ALL.into_iter().map(Self::shared).inspect(|gpu| println!("{:?}", gpu.setup))
    }

    pub fn shared(setup: Setup) -> &'static Self {
        static SHARED: [OnceLock<Gpu>; Setup::ALL.len()] = [const { OnceLock::new() }; _];
        SHARED[setup as usize].get_or_init(|| Self::new(setup))
    }

    pub fn new(setup: Setup) -> Self {
        Self::for_quality(setup, 0)
    }

    /// With shaders that are compiled for a quality level.
    pub fn for_quality(setup: Setup, level: u8) -> Self {
        let (device, queue) = setup.device();
        let grime = Runtime::new(&device, &queue, Files::default().source(), Options::default());
        let layout = host_layout(&device);
        let module = pollster::block_on(grime.create_shader_for_quality(HOST_WGSL, 1, level))
            .unwrap_or_else(|error| panic!("{error}"));
        let walls = wall_pipeline(&device, setup, &module, [&layout, grime.bind_group_layout()]);
        let target = Some(wgpu::ColorTargetState { blend: Some(DECAL_BLEND), ..COLOR.into() });
        let (layouts, targets) = ([Some(&layout)], [target.clone(), target]);
        let mut descriptor = DecalPipelineDescriptor::new(HOST_WGSL, "decal", &layouts, &targets);
        descriptor.depth_compare = setup.depth_compare();
        descriptor.quality = level;
        descriptor.multisample = setup.multisample();
        let decals = pollster::block_on(grime.create_decal_pipeline(&descriptor));
        let decals = decals.unwrap_or_else(|error| panic!("{error}"));
        Self { setup, device, queue, layout, walls, decals }
    }

    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.compression = self.setup.compression();
        options
    }

    pub fn runtime(&self, files: &Files, options: Options) -> Runtime {
        Runtime::new(&self.device, &self.queue, files.source(), options)
    }

    /// A runtime with the room ready.
    pub fn load(&self, build: &Build) -> Runtime {
        self.load_with(build, self.options())
    }

    pub fn load_with(&self, build: &Build, options: Options) -> Runtime {
        let mut grime = self.runtime(&build.save(), options);
        grime.request(ROOM);
        settle(&mut grime);
        grime
    }

    /// Lets the device finish its work and free what has been dropped.
    pub fn finish(&self) {
        self.queue.submit([]);
        self.device.poll(wgpu::PollType::wait_indefinitely()).unwrap();
    }
}

/// Waits for loading, which must go well.
#[track_caller]
pub fn settle(grime: &mut Runtime) {
    let problems = grime.wait();
    assert!(problems.is_empty(), "{problems:?}");
}

fn host_layout(device: &wgpu::Device) -> wgpu::BindGroupLayout {
    let texture = wgpu::BindingType::Texture {
        sample_type: wgpu::TextureSampleType::Float { filterable: true },
        view_dimension: wgpu::TextureViewDimension::D2,
        multisampled: false,
    };
    let uniform = wgpu::BindingType::Buffer {
        ty: wgpu::BufferBindingType::Uniform,
        has_dynamic_offset: false,
        min_binding_size: None,
    };
    let sampler = wgpu::BindingType::Sampler(wgpu::SamplerBindingType::Filtering);
    let visibility = wgpu::ShaderStages::VERTEX_FRAGMENT;
    let entry = |(binding, ty)| wgpu::BindGroupLayoutEntry { binding, visibility, ty, count: None };
    let entries: Vec<_> = (0..).zip([uniform, texture, texture, sampler]).map(entry).collect();
    device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
        label: None,
        entries: &entries,
    })
}

pub fn wall_pipeline(
    device: &wgpu::Device,
    setup: Setup,
    module: &wgpu::ShaderModule,
    layouts: [&wgpu::BindGroupLayout; 2],
) -> wgpu::RenderPipeline {
    let layout = device.create_pipeline_layout(&wgpu::PipelineLayoutDescriptor {
        bind_group_layouts: &layouts.map(Some),
        ..Default::default()
    });
    device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: Some("walls"),
        layout: Some(&layout),
        vertex: wgpu::VertexState {
            module,
            entry_point: Some("corner"),
            compilation_options: Default::default(),
            buffers: &[Some(wgpu::VertexBufferLayout {
                array_stride: 32,
                step_mode: wgpu::VertexStepMode::Vertex,
                attributes: &wgpu::vertex_attr_array![0 => Float32x3, 1 => Float32x3, 2 => Float32x2],
            })],
        },
        primitive: wgpu::PrimitiveState { cull_mode: Some(wgpu::Face::Back), ..Default::default() },
        depth_stencil: Some(wgpu::DepthStencilState {
            format: DEPTH,
            depth_write_enabled: Some(true),
            depth_compare: Some(setup.depth_compare()),
            stencil: Default::default(),
            bias: Default::default(),
        }),
        multisample: setup.multisample(),
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: Some("wall"),
            compilation_options: Default::default(),
            targets: &[Some(COLOR.into()), Some(COLOR.into())],
        }),
        multiview_mask: None,
        cache: None,
    })
}
