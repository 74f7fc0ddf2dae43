//! Tests that draw on the real adapter, with rooms and pictures whose answers are known.

mod daylight;
mod layouts;
mod lens;
mod lighting;
mod materials;
mod post_effects;
mod props;
mod rooms;
mod session;
mod storey_effects;
mod storeys;
mod survey;
mod temporal;
mod transparency;

use std::path::PathBuf;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use glam::{Vec3, Vec4};
use grime_format::Room;
use half::f16;

use crate::camera::Eye;
use crate::gpu::Gpu;
use crate::graph::DrawContext;
use crate::graph::table::{PASSES, Pass, Phase};
use crate::graph::targets::Target;
use crate::preview::FORMAT;
use crate::renderer::{FrameRequest, Renderer};
use crate::{Effect, Error, Settings, scene};

const SIZE: [u32; 2] = [160, 120];

/// Settings with only these effects.
fn only(effects: &[Effect]) -> Settings {
    let without = Effect::ALL.iter().copied().filter(|effect| !effects.contains(effect)).collect();
    Settings { without, with: effects.iter().copied().collect(), ..Settings::default() }
}

fn eye(position: [f32; 3], target: [f32; 3]) -> Eye {
    Eye { position: position.into(), target: target.into(), fov: 1.0 }
}

/// A target's texels, and the eye that they were seen from.
#[derive(Clone, PartialEq)]
struct Image {
    size: [u32; 2],
    texels: Vec<Vec4>,
    eye: Eye,
}

impl Image {
    fn at(&self, x: u32, y: u32) -> Vec4 {
        self.texels[(y * self.size[0] + x) as usize]
    }

    /// The colour where a point of the world shows.
    fn toward(&self, point: [f32; 3]) -> Vec3 {
        let [width, height] = self.size.map(|side| side as f32);
        let clip = self.eye.clip_from_here(width / height).project_point3(point.into());
        assert!(clip.truncate().abs().max_element() < 1.0, "{point:?} is out of view");
        self.at(((clip.x + 1.0) / 2.0 * width) as u32, ((1.0 - clip.y) / 2.0 * height) as u32)
            .truncate()
    }

    fn mean_difference(&self, other: &Self) -> f32 {
        let differences =
            self.texels.iter().zip(&other.texels).map(|(a, b)| (a - b).abs().max_element());
        differences.sum::<f32>() / self.texels.len() as f32
    }
}

/// A renderer and a baked folder of its own.
struct Harness {
    renderer: Renderer,
    /// It exists only during a load, since the shared harness is never dropped.
    out: PathBuf,
    time: f32,
}

impl Harness {
    fn new(passes: &[Pass]) -> Self {
        let out = tempfile::tempdir().unwrap().path().to_owned();
        Self {
            renderer: Renderer::new(Gpu::headless().unwrap(), &out, passes, FORMAT).unwrap(),
            out,
            time: 0.0,
        }
    }

    /// The harness that most tests take turns with, so that its shaders compile once.
    fn with(rooms: &[Room]) -> MutexGuard<'static, Self> {
        static SHARED: LazyLock<Mutex<Harness>> =
            LazyLock::new(|| Mutex::new(Harness::new(PASSES)));
        let mut harness = SHARED.lock().unwrap_or_else(PoisonError::into_inner);
        harness.load(rooms);
        harness
    }

    fn load(&mut self, rooms: &[Room]) {
        let manifest = rooms::bake(&self.out, rooms);
        let rooms = scene::read_building(&self.out, &manifest, &rooms[0].info.name).unwrap();
        self.renderer.rooms.drain(..).for_each(|old| self.renderer.runtime.release(&old.name));
        assert_eq!(self.renderer.load(rooms).unwrap(), [""; 0]);
        std::fs::remove_dir_all(&self.out).unwrap();
        self.time = 0.0;
    }

    /// Draws a room with the alpha check on, and returns the picture.
    fn try_draw(&mut self, room: usize, eye: Eye, settings: &Settings) -> Result<Image, Error> {
        self.draw(room, eye, settings, true)
    }

    fn draw(
        &mut self,
        room: usize,
        eye: Eye,
        settings: &Settings,
        check_alpha: bool,
    ) -> Result<Image, Error> {
        self.renderer.cut();
        self.draw_next(room, eye, settings, check_alpha)
    }

    /// Draws a frame that follows on from the last.
    fn draw_next(
        &mut self,
        room: usize,
        eye: Eye,
        settings: &Settings,
        check_alpha: bool,
    ) -> Result<Image, Error> {
        let screen = self.renderer.gpu().target("screen", SIZE, FORMAT);
        self.renderer.draw(
            &FrameRequest { room, eye, time: self.time, settings, panel: &[], check_alpha },
            &screen,
        )?;
        Ok(self.read(&screen, eye))
    }

    /// Draws the top room.
    fn picture(&mut self, eye: Eye, settings: &Settings) -> Image {
        self.try_draw(self.renderer.rooms.len() - 1, eye, settings).unwrap()
    }

    /// Draws the top room, and returns its linear light before the global effects.
    fn light(&mut self, eye: Eye, settings: &Settings) -> Image {
        self.picture(eye, settings);
        self.read(&self.renderer.graph.targets[Target::Composite], eye)
    }

    /// Runs the global passes on a composite that is painted by `light`, from pixel coordinates
    /// of the finished picture.
    fn post_process(
        settings: &Settings,
        size: [u32; 2],
        light: impl Fn(f32, f32) -> Vec3,
    ) -> Image {
        let (mut harness, eye) =
            (Self::with(&[rooms::plain("empty", [2.0; 3])]), eye([0.0, 9.0, 9.0], [0.0; 3]));
        let request =
            FrameRequest { room: 0, eye, time: 0.0, settings, panel: &[], check_alpha: false };
        harness.renderer.prepare(&request, size).unwrap();
        let (renderer, [width, height]) = (&harness.renderer, settings.render_size(size));
        let place = |texel: u32| (texel as f32 + 0.5) * size[0] as f32 / width as f32;
        let texels = (0..width * height)
            .map(|texel| light(place(texel % width), place(texel / width)).extend(1.0));
        let bytes: Vec<_> = texels
            .flat_map(|texel| texel.to_array())
            .flat_map(|c| f16::from_f32(c).to_le_bytes())
            .collect();
        let gpu = renderer.gpu();
        gpu.write(&renderer.graph.targets[Target::Composite], &bytes);
        let (screen, mut encoder) = (&gpu.target("screen", size, FORMAT), gpu.encoder());
        let context = DrawContext {
            rooms: &renderer.rooms,
            is_bottom: true,
            runtime: &renderer.runtime,
            screen,
            divider: None,
        };
        for step in renderer.graph.steps.iter().filter(|step| step.pass.phase == Phase::Global) {
            renderer.graph.record(&mut encoder, step, &context, (step.pass.runs)(settings));
        }
        gpu.queue.submit([encoder.finish()]);
        harness.read(screen, eye)
    }

    /// 8-bit channels come back from 0 to 255, and half floats as they are.
    fn read(&self, target: &wgpu::TextureView, eye: Eye) -> Image {
        let (bytes, texture) = (self.renderer.gpu().read(target).unwrap(), target.texture());
        let channels: Vec<f32> = match texture.format() {
            FORMAT => bytes.into_iter().map(f32::from).collect(),
            _ => {
                bytes.as_chunks().0.iter().map(|&pair| f16::from_le_bytes(pair).to_f32()).collect()
            }
        };
        Image {
            size: [texture.width(), texture.height()],
            texels: channels.chunks(4).map(Vec4::from_slice).collect(),
            eye,
        }
    }
}
