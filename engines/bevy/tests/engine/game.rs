//! A game with a baked room's shell in even light, drawn into an image.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use bevy::camera::{Exposure, RenderTarget};
use bevy::core_pipeline::tonemapping::{DebandDither, Tonemapping};
use bevy::log::LogPlugin;
use bevy::prelude::*;
use bevy::render::pipelined_rendering::PipelinedRenderingPlugin;
use bevy::render::render_resource::{PipelineCache, TextureFormat};
use bevy::render::view::screenshot::{Screenshot, ScreenshotCaptured};
use bevy::render::{RenderApp, RenderPlugin};
use bevy::window::ExitCondition;
use bevy::winit::WinitPlugin;
use bevy_grime::format::Room;
use bevy_grime::{Dress, GrimePlugin, GrimeRoom, ReadyRoom};

/// A test fails if what it waits for takes more frames than this.
const MOST_FRAMES: usize = 20_000;

pub fn plain_folder() -> PathBuf {
    std::env::var_os("GRIME_PLAIN").expect("run this through `make engines`").into()
}

pub struct Game {
    pub app: App,
    pub camera: Entity,
    /// The parent of the shell's parts.
    pub level: Entity,
    target: Handle<Image>,
}

impl Game {
    pub fn new(folder: &Path, room: &str, [width, height]: [u32; 2], grime: GrimePlugin) -> Self {
        static LOG: std::sync::Once = std::sync::Once::new();
        LOG.call_once(|| {
            _ = App::new().add_plugins(LogPlugin { level: bevy::log::Level::WARN, ..default() })
        });
        let plugins = DefaultPlugins
            .set(AssetPlugin { file_path: folder.display().to_string(), ..default() })
            .set(WindowPlugin {
                primary_window: None,
                exit_condition: ExitCondition::DontExit,
                ..default()
            })
            .set(RenderPlugin { synchronous_pipeline_compilation: true, ..default() })
            .disable::<WinitPlugin>()
            .disable::<LogPlugin>()
            .disable::<PipelinedRenderingPlugin>();
        let mut app = App::new();
        // The viewer filters without anisotropy on a CPU, and so does this.
        app.add_plugins((plugins, GrimePlugin { anisotropy: 1, ..grime }));
        app.finish();
        app.cleanup();

        let world = app.world_mut();
        let baked =
            Room::from_bytes(&std::fs::read(folder.join(format!("rooms/{room}.room"))).unwrap())
                .unwrap();
        let parts: Vec<_> =
            crate::level::spawn(world, &baked, folder).unwrap().iter().map(|it| it.0).collect();
        let level =
            world.spawn((Transform::default(), Visibility::default())).add_children(&parts).id();
        world.insert_resource(GlobalAmbientLight {
            brightness: 1.0 / Exposure::default().exposure(),
            ..default()
        });
        let target = world.add_asset(Image::new_target_texture(
            width,
            height,
            TextureFormat::Rgba8UnormSrgb,
            None,
        ));
        let plainly = (Tonemapping::None, DebandDither::Disabled, Msaa::Off);
        let camera =
            world.spawn((Camera3d::default(), RenderTarget::from(target.clone()), plainly)).id();
        let mut game = Self { app, camera, level, target };
        game.look([0.0, 1.6, 2.6], [0.0, 0.8, -3.0], 1.0);
        game
    }

    pub fn world(&mut self) -> &mut World {
        self.app.world_mut()
    }

    pub fn look(&mut self, position: [f32; 3], target: [f32; 3], fov: f32) {
        let place = Transform::from_translation(position.into()).looking_at(target.into(), Vec3::Y);
        let lens = Projection::from(PerspectiveProjection { fov, ..default() });
        self.app.world_mut().entity_mut(self.camera).insert((place, lens));
    }

    /// Loads a room, dresses the level, and gives the room's entity.
    pub fn dress(&mut self, name: &str) -> Entity {
        let world = self.app.world_mut();
        let room = world.spawn(GrimeRoom(world.load_asset(format!("rooms/{name}.room")))).id();
        world.entity_mut(self.level).insert(Dress::by(room));
        self.until("the room is ready", |app| app.world().get::<ReadyRoom>(room).is_some());
        room
    }

    pub fn until(&mut self, what: &str, mut is_so: impl FnMut(&mut App) -> bool) {
        let came = (0..MOST_FRAMES).any(|_| {
            self.app.update();
            is_so(&mut self.app)
        });
        assert!(came, "it never came about that {what}");
    }

    pub fn frames(&mut self, count: usize) {
        (0..count).for_each(|_| self.app.update());
    }

    /// The RGBA bytes of a frame, once every pipeline is compiled.
    pub fn draw(&mut self) -> Vec<u8> {
        self.frames(3);
        self.until("the pipelines are compiled", |app| {
            app.sub_app(RenderApp).world().resource::<PipelineCache>().waiting_pipelines().count()
                == 0
        });
        let pixels = Arc::new(Mutex::new(None));
        let (slot, shot) = (pixels.clone(), Screenshot::image(self.target.clone()));
        self.world().spawn(shot).observe(move |it: On<ScreenshotCaptured>| {
            slot.lock().unwrap().clone_from(&it.image.data)
        });
        self.until("the frame is read", |_| pixels.lock().unwrap().is_some());
        pixels.lock().unwrap().take().unwrap()
    }
}

/// The mean difference between two pictures' bytes.
pub fn difference(a: &[u8], b: &[u8]) -> f32 {
    a.iter().zip(b).map(|(a, b)| f32::from(a.abs_diff(*b))).sum::<f32>() / a.len() as f32
}
