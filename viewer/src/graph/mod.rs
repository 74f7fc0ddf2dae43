//! Builds a fixed pipeline for each pass of the table, and records passes.

pub(crate) mod source;
pub(crate) mod table;
pub(crate) mod targets;

use grime_runtime::{DecalPipeline, DecalPipelineDescriptor, Runtime};

use crate::Error;
use crate::gpu::{DepthUse, Gpu, PipelineDescriptor, texture_binding};
use crate::props::Vertex;
use crate::scene::{GpuRoom, Resources};
use table::{Draws, MULTIPLY, Pass};
use targets::{Sizes, Target, Targets};

/// A point and a size for each flame or walkable cell.
const POINTS: wgpu::VertexBufferLayout = wgpu::VertexBufferLayout {
    array_stride: size_of::<[f32; 4]>() as u64,
    step_mode: wgpu::VertexStepMode::Instance,
    attributes: &wgpu::vertex_attr_array![0 => Float32x4],
};
/// The bind group that the runtime's surface layers take, after the view's and the material's.
const RUNTIME_GROUP: u32 = 2;

enum Pipeline {
    /// For one-sided and for two-sided parts.
    Surfaces([wgpu::RenderPipeline; 2]),
    /// The same pair for tinting what is behind, and for blending over it.
    Transparent([[wgpu::RenderPipeline; 2]; 2]),
    Decals(DecalPipeline),
    Plain(wgpu::RenderPipeline),
}

/// A pass, ready to record.
pub(crate) struct CompiledPass {
    pub pass: Pass,
    pipeline: Pipeline,
    input_layout: wgpu::BindGroupLayout,
    inputs: Option<wgpu::BindGroup>,
}

/// What a step is recorded for.
pub(crate) struct DrawContext<'a> {
    /// The rooms of a storey, or for a global pass the room that is looked at.
    pub rooms: &'a [GpuRoom],
    pub is_bottom: bool,
    pub runtime: &'a Runtime,
    pub screen: &'a wgpu::TextureView,
    /// The share of the picture, from the left, that is shown bare.
    pub divider: Option<f32>,
}

/// The passes and their textures.
pub(crate) struct Graph {
    pub steps: Vec<CompiledPass>,
    pub targets: Targets,
}

impl Graph {
    pub fn new(
        resources: &Resources,
        runtime: &Runtime,
        passes: &[Pass],
        screen: wgpu::TextureFormat,
    ) -> Result<Self, Error> {
        let steps = passes
            .iter()
            .map(|&pass| CompiledPass::new(resources, runtime, pass, screen))
            .collect::<Result<_, _>>()?;
        let nothing = Sizes { render: [0; 2], output: [0; 2] };
        Ok(Self { steps, targets: Targets::new(&resources.gpu, nothing, [].into_iter()) })
    }

    /// Makes the targets anew if their sizes have changed.
    pub fn fit(&mut self, gpu: &Gpu, sizes: Sizes) {
        if sizes == self.targets.sizes {
            return;
        }
        let used = |step: &CompiledPass| {
            let Pass { inputs, targets, copies, .. } = step.pass;
            inputs.iter().map(|input| input.1).chain(targets.iter().chain(copies).copied())
        };
        self.targets = Targets::new(gpu, sizes, self.steps.iter().flat_map(used));
        for step in &mut self.steps {
            let views = step
                .pass
                .inputs
                .iter()
                .map(|input| wgpu::BindingResource::TextureView(&self.targets[input.1]));
            step.inputs = Some(gpu.bind(&step.input_layout, views));
        }
    }

    /// Records a step, or only its clearing if it does not `run`.
    pub fn record(
        &self,
        encoder: &mut wgpu::CommandEncoder,
        step: &CompiledPass,
        context: &DrawContext,
        run: bool,
    ) {
        let pass = &step.pass;
        let run = run && context.rooms.iter().any(pass.applies);
        if !run && !pass.clear {
            return;
        }
        let clears = |target| match target {
            Target::Depth => pass.draws == Draws::Surfaces,
            Target::Composite => pass.clear && context.is_bottom,
            _ => pass.clear,
        };
        fn ops<V: Default>(clear: bool) -> wgpu::Operations<V> {
            let load = if clear { wgpu::LoadOp::Clear(V::default()) } else { wgpu::LoadOp::Load };
            wgpu::Operations { load, store: wgpu::StoreOp::Store }
        }
        let color = |target| {
            let view =
                if target == Target::Screen { context.screen } else { &self.targets[target] };
            Some(wgpu::RenderPassColorAttachment {
                view,
                depth_slice: None,
                resolve_target: None,
                ops: ops(clears(target)),
            })
        };
        let depth = || wgpu::RenderPassDepthStencilAttachment {
            view: &self.targets[Target::Depth],
            depth_ops: Some(ops(clears(Target::Depth))),
            stencil_ops: None,
        };
        let mut recording = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            label: Some(pass.name),
            color_attachments: &color_targets(pass).map(color).collect::<Vec<_>>(),
            depth_stencil_attachment: pass.targets.contains(&Target::Depth).then(depth),
            ..Default::default()
        });
        if !run {
            return;
        }
        let count = if pass.draws == Draws::Screen { 1 } else { usize::MAX };
        let rooms = || context.rooms.iter().filter(|room| (pass.applies)(room)).take(count);
        let draw = |recording: &mut wgpu::RenderPass, bare| {
            rooms().for_each(|room| step.draw(recording, room, context.runtime, bare));
        };
        let is_dressing = matches!(pass.draws, Draws::Surfaces | Draws::Decals);
        if let Some(share) = context.divider.filter(|_| is_dressing) {
            let [width, height] = self.targets.sizes.render;
            let split = ((share * width as f32).round() as u32).min(width);
            recording.set_scissor_rect(0, 0, split, height);
            draw(&mut recording, true);
            recording.set_scissor_rect(split, 0, width - split, height);
        }
        draw(&mut recording, false);
        drop(recording);
        for &target in pass.copies {
            copy(encoder, &self.targets[pass.targets[0]], &self.targets[target], 0);
        }
    }
}

/// Copies all of one texture into another, `left` texels from its edge.
pub(crate) fn copy(
    encoder: &mut wgpu::CommandEncoder,
    from: &wgpu::TextureView,
    to: &wgpu::TextureView,
    left: u32,
) {
    let origin = wgpu::Origin3d { x: left, y: 0, z: 0 };
    let to = wgpu::TexelCopyTextureInfo { origin, ..to.texture().as_image_copy() };
    encoder.copy_texture_to_texture(from.texture().as_image_copy(), to, from.texture().size());
}

impl CompiledPass {
    fn new(
        resources: &Resources,
        runtime: &Runtime,
        pass: Pass,
        screen: wgpu::TextureFormat,
    ) -> Result<Self, Error> {
        let gpu = &resources.gpu;
        let source = source::of(&pass);
        let input_layout =
            gpu.layout(pass.inputs.iter().map(|input| texture_binding(input.1 == Target::Depth)));
        let state = |target: Target| {
            // A decal changes the material's roughness and no more of it.
            let only_red = pass.draws == Draws::Decals && target == Target::Material;
            let write_mask = if only_red { wgpu::ColorWrites::RED } else { wgpu::ColorWrites::ALL };
            Some(wgpu::ColorTargetState {
                format: target.format(screen),
                blend: pass.blend,
                write_mask,
            })
        };
        let targets: Vec<_> = color_targets(&pass).map(state).collect();
        let depth = match pass.draws {
            Draws::Surfaces => DepthUse::TestAndWrite,
            Draws::Transparent => DepthUse::Test,
            _ => DepthUse::None,
        };
        let build = |module: &wgpu::ShaderModule,
                     groups: [&wgpu::BindGroupLayout; 3],
                     records: &[Option<wgpu::VertexBufferLayout>],
                     fragment: (&str, &[Option<wgpu::ColorTargetState>]),
                     cull_mode| {
            let (name, groups, fragment) = (pass.name, &groups.map(Some), Some(fragment));
            gpu.pipeline(PipelineDescriptor {
                name,
                module,
                groups,
                records,
                fragment,
                cull_mode,
                depth,
            })
        };
        let Resources { view_layout, material_layout, rig_layout, .. } = resources;
        let (fragment, culls) = ((pass.entry, &targets[..]), [Some(wgpu::Face::Back), None]);
        let vertices = [Some(Vertex::LAYOUT)];
        let pipeline = match pass.draws {
            Draws::Surfaces => {
                let module = pollster::block_on(runtime.create_shader(&source, RUNTIME_GROUP))?;
                let groups = [view_layout, material_layout, runtime.bind_group_layout()];
                Pipeline::Surfaces(
                    culls.map(|cull| build(&module, groups, &vertices, fragment, cull)),
                )
            }
            Draws::Transparent => {
                let module = gpu.shader(pass.name, &source);
                let groups = [view_layout, material_layout, rig_layout];
                let format = Target::Storey.format(screen);
                let multiplied =
                    [Some(wgpu::ColorTargetState { blend: Some(MULTIPLY), ..format.into() })];
                Pipeline::Transparent([("tint_behind", &multiplied[..]), fragment].map(
                    |fragment| culls.map(|cull| build(&module, groups, &vertices, fragment, cull)),
                ))
            }
            Draws::Decals => {
                let groups = [Some(view_layout)];
                let mut descriptor =
                    DecalPipelineDescriptor::new(&source, pass.entry, &groups, &targets);
                descriptor.depth_compare = wgpu::CompareFunction::GreaterEqual;
                Pipeline::Decals(pollster::block_on(runtime.create_decal_pipeline(&descriptor))?)
            }
            draws => {
                let instanced = matches!(draws, Draws::Flames | Draws::Walkable);
                let records: &[_] = if instanced { &[Some(POINTS)] } else { &[] };
                let groups = [view_layout, &input_layout, rig_layout];
                Pipeline::Plain(build(
                    &gpu.shader(pass.name, &source),
                    groups,
                    records,
                    fragment,
                    None,
                ))
            }
        };
        Ok(Self { pass, pipeline, input_layout, inputs: None })
    }

    fn draw(
        &self,
        recording: &mut wgpu::RenderPass,
        room: &GpuRoom,
        runtime: &Runtime,
        bare: bool,
    ) {
        // The runtime draws a room that it does not know bare.
        let dressing = if bare { "" } else { &room.name };
        recording.set_bind_group(0, &room.view_group, &[]);
        match &self.pipeline {
            Pipeline::Surfaces(pipelines) => {
                recording.set_bind_group(RUNTIME_GROUP, runtime.bind_group(dressing), &[]);
                room.draw_surfaces(recording, pipelines);
            }
            Pipeline::Transparent(pipelines) => {
                recording.set_bind_group(2, &room.rig_group, &[]);
                room.draw_transparent(recording, pipelines);
            }
            Pipeline::Decals(pipeline) => runtime.render(recording, pipeline, dressing),
            Pipeline::Plain(pipeline) => {
                recording.set_pipeline(pipeline);
                recording.set_bind_group(1, self.inputs.as_ref(), &[]);
                recording.set_bind_group(2, &room.rig_group, &[]);
                match self.pass.draws {
                    Draws::Flames => room.draw_flames(recording),
                    Draws::Walkable => room.draw_walkable(recording),
                    _ => recording.draw(0..3, 0..1),
                }
            }
        }
    }
}

fn color_targets(pass: &Pass) -> impl Iterator<Item = Target> {
    pass.targets.iter().copied().filter(|&target| target != Target::Depth)
}
