//! Draws a frame: each storey alone, the composite, then the global effects.

use std::path::{Path, PathBuf};

use grime_format::Room;
use grime_runtime::{Options, Runtime, Source, Switches};

use crate::camera::Eye;
use crate::gpu::Gpu;
use crate::graph::table::{Pass, Phase};
use crate::graph::targets::{PROBE_VIEW, Sizes, Target};
use crate::graph::{CompiledPass, DrawContext, Graph, copy};
use crate::history::{History, Sample, Shot};
use crate::panel::{Line, Panel};
use crate::scene::uniforms::Frame;
use crate::scene::{self, GpuRoom, Resources};
use crate::{Effect, Error, Settings, alpha};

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
    /// The settings that the rooms' environments were drawn with.
    probed: Option<Settings>,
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
            probed: None,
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
        self.probed = None;
        self.cut();
        Ok(warnings)
    }

    /// Forgets the frames so far. For a camera that jumps; other changes are noticed.
    pub fn cut(&mut self) {
        self.history = History::default();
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
        self.draw_until(Phase::Global, request, screen)
    }

    /// Submits a frame only to accumulate it, and leaves the screen as it is.
    pub fn accumulate(
        &mut self,
        request: &FrameRequest,
        screen: &wgpu::TextureView,
    ) -> Result<(), Error> {
        self.draw_until(Phase::Sample, request, screen)
    }

    fn draw_until(
        &mut self,
        last: Phase,
        request: &FrameRequest,
        screen: &wgpu::TextureView,
    ) -> Result<(), Error> {
        self.apply(request.settings)?;
        self.draw_environments(request.settings, screen)?;
        self.prepare(request, [screen.texture().width(), screen.texture().height()])?;
        let layers = self.shown(request.room).chunk_by(|_, next| next.location.number != 0);
        let storeys = layers.map(|rooms| (Phase::Storey, rooms));
        let focus = &self.rooms[request.room..=request.room];
        let once = [Phase::Sample, Phase::Global].map(|phase| (phase, focus));
        let phases = storeys.chain(once).filter(|&(phase, _)| phase <= last);
        let encoder = self.record(phases, request.settings, request.check_alpha, screen)?;
        self.gpu().queue.submit([encoder.finish()]);
        Ok(())
    }

    /// Records the passes of each phase for its rooms.
    fn record<'a>(
        &self,
        phases: impl IntoIterator<Item = (Phase, &'a [GpuRoom])>,
        settings: &Settings,
        check_alpha: bool,
        screen: &wgpu::TextureView,
    ) -> Result<wgpu::CommandEncoder, Error> {
        let (mut encoder, runtime, divider) =
            (self.gpu().encoder(), &self.runtime, settings.divider);
        for (index, (phase, rooms)) in phases.into_iter().enumerate() {
            let context = DrawContext { rooms, is_bottom: index == 0, runtime, screen, divider };
            for step in self.graph.steps.iter().filter(|step| step.pass.phase == phase) {
                let runs = (step.pass.runs)(settings);
                if runs && check_alpha && step.pass.keeps_alpha() {
                    self.record_checked(&mut encoder, step, &context)?;
                } else {
                    self.graph.record(&mut encoder, step, &context, runs);
                }
            }
        }
        Ok(encoder)
    }

    /// Draws each room's surroundings for it to mirror, unless they are drawn in this light already.
    fn draw_environments(
        &mut self,
        wanted: &Settings,
        screen: &wgpu::TextureView,
    ) -> Result<(), Error> {
        let lighting = Some(wanted.for_probe()).filter(|_| wanted.runs(Effect::Environment));
        let Some(settings) = lighting.filter(|it| self.probed.as_ref() != Some(it)) else {
            return Ok(());
        };
        let (gpu, size) = (self.gpu().clone(), [PROBE_VIEW; 2]);
        self.graph.fit(&gpu, Sizes { render: size, output: size });
        for index in 0..self.rooms.len() {
            let GpuRoom { origin, bounds: focus, ref probe, .. } = self.rooms[index];
            for (face, eye) in (0..).zip(probe.eyes().map(|eye| eye.moved(origin))) {
                let sample = Sample::first(eye);
                let frame =
                    Frame { eye, time: 0.0, size, aspect: 1.0, focus, settings: &settings, sample };
                self.rooms[index].update(&gpu, &frame);
                let phases =
                    [Phase::Storey, Phase::Sample].map(|phase| (phase, &self.rooms[index..=index]));
                let (mut encoder, targets) =
                    (self.record(phases, &settings, false, screen)?, &self.graph.targets);
                copy(
                    &mut encoder,
                    &targets[Target::Composite],
                    &targets[Target::ProbeViews],
                    face * PROBE_VIEW,
                );
                gpu.queue.submit([encoder.finish()]);
            }
            let room = &self.rooms[index..=index];
            let mut encoder = self.record([(Phase::Probe, room)], wanted, false, screen)?;
            copy(
                &mut encoder,
                &self.graph.targets[Target::Environment],
                &room[0].probe.environment,
                0,
            );
            gpu.queue.submit([encoder.finish()]);
        }
        self.probed = Some(settings);
        self.cut();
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
        let shot = Shot { room: request.room, output, settings: settings.clone() };
        let sample = self.history.advance(shot, eye, time);
        let (gpu, size) = (&self.resources.gpu, settings.render_size(output));
        self.graph.fit(gpu, Sizes { render: size, output });
        gpu.write(&self.graph.targets[Target::Panel], &Panel::draw(request.panel));
        let aspect = output[0] as f32 / output[1] as f32;
        let frame = Frame {
            eye,
            time,
            size,
            aspect,
            focus: self.rooms[request.room].bounds,
            settings,
            sample,
        };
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
