//! What the window shows, and how that changes. It knows nothing of windows, so tests can drive it.

use std::path::{Path, PathBuf};
use std::time::Duration;

use glam::{UVec2, Vec2, Vec3};
use grime_format::Manifest;
use grime_runtime::Scaler;

use super::controls::Mode;
use super::cycle::cycle;
use crate::camera::Eye;
use crate::gpu::Gpu;
use crate::graph::table::PASSES;
use crate::graph::targets::Target;
use crate::renderer::{FrameRequest, Renderer};
use crate::scene::{self, GpuRoom};
use crate::{DebugView, Error, Settings};

/// What automatic quality aims to draw a frame in.
pub(super) const FRAME_BUDGET: Duration = Duration::from_micros(16_667);

/// The baked folder, and the room to start in.
pub(crate) struct Start {
    out: PathBuf,
    manifest: Manifest,
    room: String,
    rooms: Vec<grime_format::Room>,
}

impl Start {
    /// Reads the folder, so that a wrong name is refused before any window opens.
    pub fn read(out: &Path, room: Option<&str>) -> Result<Self, Error> {
        let manifest = scene::read_manifest(out)?;
        let room = room.or(manifest.rooms.keys().next().map(String::as_str));
        let room = room.ok_or_else(|| Error::NoRooms(out.join(Manifest::FILE_NAME)))?.to_owned();
        Ok(Self {
            out: out.into(),
            rooms: scene::read_building(out, &manifest, &room)?,
            manifest,
            room,
        })
    }
}

pub(crate) struct Session {
    pub renderer: Renderer,
    pub settings: Settings,
    pub eye: Eye,
    drawn_from: Option<Eye>,
    pub(super) camera: String,
    pub(super) mode: Mode,
    /// Chooses the quality level, if that is automatic.
    pub(super) scaler: Option<Scaler>,
    /// How long the last frame took, without the wait for the display.
    pub(super) frame_time: Duration,
    /// What went wrong in the last load.
    pub notices: Vec<String>,
    room: usize,
    out: PathBuf,
    manifest: Manifest,
}

impl Session {
    pub fn new(
        gpu: Gpu,
        screen: wgpu::TextureFormat,
        start: Start,
        settings: Settings,
    ) -> Result<Self, Error> {
        let Start { out, manifest, room, rooms } = start;
        let mut renderer = Renderer::new(gpu, &out, PASSES, screen)?;
        let notices = renderer.load(rooms)?;
        let (room, camera) = (renderer.find(&room).unwrap_or_default(), "overview".to_owned());
        let mut session = Self {
            eye: renderer.rooms[room].camera(&camera)?,
            renderer,
            settings,
            drawn_from: None,
            camera,
            mode: Mode::Orbit,
            scaler: None,
            frame_time: Duration::ZERO,
            notices,
            room,
            out,
            manifest,
        };
        session.warm(screen)?;
        Ok(session)
    }

    /// Runs every pass once on a tiny screen, for drivers that compile at a pipeline's first use.
    fn warm(&mut self, screen: wgpu::TextureFormat) -> Result<(), Error> {
        let screen = self.renderer.gpu().target("warm-up", [16; 2], screen);
        let (room, time, panel) = (self.renderer.rooms.len() - 1, 0.0, &[]);
        for (debug, render_scale) in
            [(None, 100), (Some(DebugView::Overdraw), 50), (Some(DebugView::Violations), 50)]
        {
            let settings = &Settings { debug, render_scale, ..Settings::default() };
            self.renderer.draw(
                &FrameRequest { room, eye: self.eye, time, settings, panel, check_alpha: false },
                &screen,
            )?;
        }
        self.renderer.gpu().wait()
    }

    pub fn room(&self) -> &GpuRoom {
        &self.renderer.rooms[self.room]
    }

    pub fn draw(&mut self, screen: &wgpu::TextureView, time: f32) -> Result<(), Error> {
        let Self { room, eye, ref settings, .. } = *self;
        self.renderer.draw(
            &FrameRequest { room, eye, time, settings, panel: &[], check_alpha: false },
            screen,
        )?;
        self.drawn_from = Some(eye);
        Ok(())
    }

    /// The point of the world that the last frame had at a place, given as shares of its width and height.
    pub fn point_at(&self, place: Vec2) -> Option<Vec3> {
        let (eye, targets) = (self.drawn_from?, &self.renderer.graph.targets);
        let size = UVec2::from(targets.sizes.render);
        let pixel = (place * size.as_vec2()).as_uvec2().min(size - 1);
        let depths = self.renderer.gpu().read(&targets[Target::Depth]).ok()?;
        let depth = f32::from_le_bytes(depths.as_chunks().0[(pixel.y * size.x + pixel.x) as usize]);
        let [width, height] = targets.sizes.output.map(|side| side as f32);
        let across = ((pixel.as_vec2() + 0.5) / size.as_vec2() * 2.0 - 1.0)
            * Vec2::new(width / height, -1.0);
        let ([right, up, forward], lens) = (eye.axes(), across * (eye.fov / 2.0).tan());
        (depth > 0.0)
            .then(|| eye.position + (forward + right * lens.x + up * lens.y) * (Eye::NEAR / depth))
    }

    /// Loads the building again if a bake has finished since it was read. The eye stays where it is.
    ///
    /// A bake withdraws the manifest first and writes it last, so one that can be read is complete.
    pub fn reload_if_changed(&mut self) {
        match scene::read_manifest(&self.out) {
            Ok(manifest) if manifest != self.manifest => self.manifest = manifest,
            _ => return,
        }
        self.renderer.runtime.reload();
        let current = self.room().name.clone();
        match self.manifest.rooms.keys().next().cloned() {
            Some(first) if !self.manifest.rooms.contains_key(&current) => {
                self.renderer
                    .rooms
                    .iter()
                    .for_each(|gone| self.renderer.runtime.release(&gone.name));
                self.load(&first);
                self.step_camera(0);
            }
            _ => self.load(&current),
        }
    }

    /// Loads a room's building. If that fails the old one stays, and the panel says why.
    fn load(&mut self, room: &str) {
        let gpu = self.renderer.gpu().clone();
        let rooms = scene::read_building(&self.out, &self.manifest, room);
        self.notices = gpu.capture_errors(|| self.renderer.load(rooms?)).unwrap_or_else(|error| {
            // The failure is already known; what else the runtime met with follows from it.
            drop(self.renderer.runtime.wait());
            vec![error.to_string()]
        });
        self.room =
            self.renderer.find(room).unwrap_or(self.room.min(self.renderer.rooms.len() - 1));
    }

    pub fn room_names(&self) -> Vec<String> {
        self.manifest.rooms.keys().cloned().collect()
    }

    pub fn go_to(&mut self, room: &str) {
        match self.renderer.find(room) {
            Some(loaded) => self.room = loaded,
            None => self.load(room),
        }
        self.step_camera(0);
    }

    pub fn step_room(&mut self, step: i32) {
        if let Some(next) = cycle(&self.room_names(), &self.room().name, step) {
            self.go_to(next);
        }
    }

    /// Goes to the nearest room of the storey above or below, and lifts the eye with it.
    pub fn step_storey(&mut self, step: i32) {
        let (here, rooms) = (self.room(), self.renderer.rooms.iter().enumerate());
        let there = rooms
            .filter(|(_, room)| room.location.storey as i32 == here.location.storey as i32 + step);
        let distance = |room: &GpuRoom| room.bounds.distance(self.eye.target);
        if let Some((index, room)) = there.min_by(|a, b| distance(a.1).total_cmp(&distance(b.1))) {
            (self.eye, self.room) =
                (self.eye.moved(Vec3::Y * (room.origin.y - here.origin.y)), index);
        }
    }

    pub fn step_camera(&mut self, step: i32) {
        let names: Vec<_> = self.room().cameras.keys().cloned().collect();
        if let Some(name) = cycle(&names, &self.camera, step) {
            self.eye = self.room().camera(name).unwrap_or(self.eye);
            self.camera.clone_from(name);
            self.renderer.cut();
        }
    }

    pub fn statistics(&self) -> [String; 3] {
        let [width, height] = self.renderer.graph.targets.sizes.render;
        let megabytes = |bytes: u64| bytes as f64 / 1e6;
        let runtime = &self.renderer.runtime;
        let (all, shown) = (runtime.stats(), self.renderer.shown(self.room));
        let each = || shown.iter().map(|room| runtime.room_stats(&room.name));
        let (decals, calls): (u32, u32) =
            (each().map(|room| room.decals).sum(), each().map(|room| room.draw_calls).sum());

        [
            format!(
                "{:.1} ms at {width}x{height}, quality {}",
                self.frame_time.as_secs_f32() * 1e3,
                all.quality
            ),
            format!("decals {decals}, draw calls {calls}"),
            format!(
                "textures {:.1} MB, rooms {:.2} MB",
                megabytes(all.texture_bytes),
                megabytes(all.room_bytes)
            ),
        ]
    }
}
