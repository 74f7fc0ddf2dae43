//! Draws a frame: each storey alone, the composite, then the global effects.

use std::path::{Path, PathBuf};

use grime_format::Room;
use grime_runtime::{Options, Runtime, Source, Switches};

use crate::camera::Eye;
use crate::gpu::Gpu;
use crate::graph::table::{Pass, Phase};
use crate::graph::targets::{Sizes, Target};
use crate::graph::{CompiledPass, DrawContext, Graph};
use crate::history::{History, Shot};
use crate::panel::{Line, Panel};
use crate::scene::uniforms::Frame;
use crate::scene::{self, GpuRoom, Resources};
use crate::{Error, Settings, alpha};

/// One picture to draw.
pub(crate) struct FrameRequest<'a> {
    /// The index of the room that is looked at.
    pub room: usize,
    /// In the world.
    pub eye: Eye,
    /// Seconds, for flames.
    pub time: f32,
    pub settings: &'a Settings,
    pub panel: &'a [Line],
    pub check_alpha: bool,
}

pub(crate) struct Renderer {
    pub runtime: Runtime,
    /// The loaded building, from the bottom up.
    pub rooms: Vec<GpuRoom>,
    pub graph: Graph,
    resources: Resources,
    history: History,
    out: PathBuf,
}

impl Renderer {
    /// Builds the pipelines of `passes`, to draw the baked folder `out` on a screen of this format.
    pub fn new(
        gpu: Gpu,
        out: &Path,
        passes: &[Pass],
        screen: wgpu::TextureFormat,
    ) -> Result<Self, Error> {
        let runtime =
            Runtime::new(&gpu.device, &gpu.queue, Source::folder(out), Options::default());
        let resources = Resources::new(gpu);
        let graph = Graph::new(&resources, &runtime, passes, screen)?;
        Ok(Self {
            runtime,
            rooms: Vec::new(),
            graph,
            resources,
            history: History::default(),
            out: out.into(),
        })
    }

    pub fn gpu(&self) -> &Gpu {
        &self.resources.gpu
    }

    /// Replaces the loaded building, and returns warnings about what had to be left out.
    pub fn load(&mut self, rooms: Vec<Room>) -> Result<Vec<String>, Error> {
        rooms.iter().for_each(|room| self.runtime.request(&room.info.name));
        let (loaded, mut warnings) =
            scene::upload(&self.resources, &self.runtime, &self.out, rooms);
        for problem in self.runtime.wait() {
            match problem {
                grime_runtime::Error::Texture { .. } => warnings.push(problem.to_string()),
                _ => return Err(problem.into()),
            }
        }
        for old in self.rooms.iter().filter(|old| loaded.iter().all(|new| new.name != old.name)) {
            self.runtime.release(&old.name);
        }
        self.rooms = loaded;
        self.cut();
        Ok(warnings)
    }

    /// Forgets the frames so far. For a camera that jumps; other changes are noticed.
    pub fn cut(&mut self) {
        self.history = History::default();
    }

    /// Whether drawing the last frame again would improve it no further.
    pub fn is_settled(&self) -> bool {
        self.history.is_settled()
    }

    pub fn find(&self, room: &str) -> Option<usize> {
        self.rooms.iter().position(|loaded| loaded.name == room)
    }

    /// The rooms that show when one is looked at: those of its storey and below.
    pub fn shown(&self, room: usize) -> &[GpuRoom] {
        let top = self.rooms[room].location.storey;
        &self.rooms[..self.rooms.partition_point(|other| other.location.storey <= top)]
    }

    /// Submits a frame.
    pub fn draw(
        &mut self,
        request: &FrameRequest,
        screen: &wgpu::TextureView,
    ) -> Result<(), Error> {
        self.prepare(request, [screen.texture().width(), screen.texture().height()])?;
        let mut encoder = self.gpu().encoder();
        let layers = self.shown(request.room).chunk_by(|_, next| next.location.number != 0);
        let storeys = layers.map(|rooms| (Phase::Storey, rooms));
        for (index, (phase, rooms)) in
            storeys.chain([(Phase::Global, &self.rooms[request.room..=request.room])]).enumerate()
        {
            let context = DrawContext {
                rooms,
                is_bottom: index == 0,
                runtime: &self.runtime,
                screen,
                divider: request.settings.divider,
            };
            for step in self.graph.steps.iter().filter(|step| step.pass.phase == phase) {
                let runs = (step.pass.runs)(request.settings);
                if runs && request.check_alpha && step.pass.keeps_alpha() {
                    self.record_checked(&mut encoder, step, &context)?;
                } else {
                    self.graph.record(&mut encoder, step, &context, runs);
                }
            }
        }
        self.gpu().queue.submit([encoder.finish()]);
        Ok(())
    }

    /// Hands the quality level, the age and the layers' switches to the runtime.
    pub fn apply(&mut self, settings: &Settings) -> Result<(), Error> {
        self.runtime.set_quality(settings.quality);
        self.runtime.set_age(settings.age.unwrap_or(f32::INFINITY));
        self.runtime.set_switches(if settings.bare { Switches::NONE } else { settings.layers });
        self.runtime.wait().pop().map_or(Ok(()), |problem| Err(problem.into()))
    }

    /// Applies a request's settings, sizes the targets and writes the uniforms.
    pub fn prepare(&mut self, request: &FrameRequest, output: [u32; 2]) -> Result<(), Error> {
        let FrameRequest { eye, time, settings, .. } = *request;
        self.apply(settings)?;
        self.history.advance(Shot { room: request.room, output, settings: settings.clone() }, eye);
        let (gpu, size) = (&self.resources.gpu, settings.render_size(output));
        self.graph.fit(gpu, Sizes { render: size, output });
        gpu.write(&self.graph.targets[Target::Panel], &Panel::draw(request.panel));
        let aspect = output[0] as f32 / output[1] as f32;
        let frame =
            Frame { eye, time, size, aspect, focus: self.rooms[request.room].bounds, settings };
        let shown = self.shown(request.room).len();
        self.rooms[..shown].iter_mut().for_each(|room| room.update(gpu, &frame));
        Ok(())
    }

    /// Records a storey's effect between two read-backs, and compares them.
    fn record_checked(
        &self,
        encoder: &mut wgpu::CommandEncoder,
        step: &CompiledPass,
        context: &DrawContext,
    ) -> Result<(), Error> {
        let gpu = self.gpu();
        let read_back = |encoder: &mut wgpu::CommandEncoder| {
            gpu.queue.submit([std::mem::replace(encoder, gpu.encoder()).finish()]);
            gpu.read(&self.graph.targets[Target::Storey])
        };
        let before = read_back(encoder)?;
        self.graph.record(encoder, step, context, true);
        let Some((texel, violation)) = alpha::first_violation(&before, &read_back(encoder)?) else {
            return Ok(());
        };
        let width = self.graph.targets.sizes.render[0];
        Err(Error::Alpha {
            effect: step.pass.name,
            problem: violation,
            pixel: [texel as u32 % width, texel as u32 / width],
            storey: context.rooms[0].location.storey,
            rooms: context.rooms.iter().map(|room| &room.name[..]).collect::<Vec<_>>().join(", "),
        })
    }
}
