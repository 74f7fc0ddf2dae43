//! The interactive window.

mod controls;
mod cycle;
mod menu;
pub(crate) mod session;

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use glam::{Vec2, vec2};
use winit::application::ApplicationHandler;
use winit::event::{KeyEvent, MouseButton, MouseScrollDelta, WindowEvent};
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop};
use winit::keyboard::{KeyCode, PhysicalKey};
use winit::window::{Window, WindowId};

use crate::gpu::{self, Gpu};
use crate::{Error, Settings};
use cycle::cycle;
use menu::Row;
use session::{Session, Start};

/// How often the manifest is looked at for a new bake.
const WATCH_PERIOD: Duration = Duration::from_millis(250);

/// Opens a window on a room of the baked folder `out`, or on its first, and returns when that is
/// closed. It follows new bakes. Call it on the main thread, once in a process.
pub fn view(out: &Path, room: Option<&str>, settings: Settings) -> Result<(), Error> {
    let mut app = App::Starting(Box::new((Start::read(out, room)?, settings)));
    EventLoop::new().and_then(|events| events.run_app(&mut app)).map_err(window_error)?;
    match app {
        App::Closed(result) => result,
        _ => Ok(()),
    }
}

fn window_error(error: impl ToString) -> Error {
    // winit puts the place in its own source before what went wrong.
    let message = error.to_string();
    Error::Window(
        message
            .rsplit_once(".rs:")
            .and_then(|(_, rest)| rest.split_once(": "))
            .map_or(&message[..], |(_, cause)| cause)
            .into(),
    )
}

enum App {
    Starting(Box<(Start, Settings)>),
    Open(Box<Open>),
    Closed(Result<(), Error>),
}

impl ApplicationHandler for App {
    fn resumed(&mut self, events: &ActiveEventLoop) {
        *self = match std::mem::replace(self, Self::Closed(Ok(()))) {
            Self::Starting(start) => match Open::new(events, start.0, start.1) {
                Ok(open) => Self::Open(Box::new(open)),
                Err(error) => Self::Closed(Err(error)),
            },
            other => other,
        };
    }

    fn window_event(&mut self, _: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        let Self::Open(open) = self else { return };
        match event {
            WindowEvent::CloseRequested
            | WindowEvent::KeyboardInput {
                event: KeyEvent { physical_key: PhysicalKey::Code(KeyCode::Escape), .. },
                is_synthetic: false,
                ..
            } => {
                *self = Self::Closed(Ok(()));
            }
            WindowEvent::RedrawRequested => {
                if let Err(error) =
                    open.session.renderer.gpu().clone().capture_errors(|| open.redraw())
                {
                    *self = Self::Closed(Err(error));
                }
            }
            other => open.input(other),
        }
    }

    fn about_to_wait(&mut self, events: &ActiveEventLoop) {
        match self {
            Self::Open(open) if open.hidden => {
                // Try again in a while, instead of spinning while there is nothing to draw to.
                open.hidden = false;
                events.set_control_flow(ControlFlow::wait_duration(WATCH_PERIOD));
            }
            Self::Open(open) => open.window.request_redraw(),
            Self::Closed(_) => events.exit(),
            Self::Starting(_) => {}
        }
    }
}

struct Open {
    session: Session,
    surface: wgpu::Surface<'static>,
    config: wgpu::SurfaceConfiguration,
    window: Arc<Window>,
    /// The menu's chosen row; `None` while the menu is hidden.
    cursor: Option<Row>,
    keys: HashSet<KeyCode>,
    dragging: Option<MouseButton>,
    pointer: Vec2,
    /// Whether the last frame found nothing to draw to.
    hidden: bool,
    opened: Instant,
    drawn: Instant,
    watched: Instant,
}

impl Open {
    fn new(events: &ActiveEventLoop, start: Start, settings: Settings) -> Result<Self, Error> {
        let attributes = Window::default_attributes()
            .with_title("grime")
            .with_inner_size(winit::dpi::LogicalSize::new(1280, 720));
        let window = Arc::new(events.create_window(attributes).map_err(window_error)?);
        let instance = gpu::instance(wgpu::InstanceDescriptor::new_with_display_handle(Box::new(
            events.owned_display_handle(),
        )));
        let surface = instance.create_surface(window.clone()).map_err(window_error)?;
        let gpu = Gpu::open(&instance, Some(&surface))?;
        let mut config = surface
            .get_default_config(&gpu.adapter, 0, 0)
            .ok_or_else(|| window_error("the adapter cannot draw to it"))?;
        // The picture is already encoded, so it must be written as it is.
        let formats = surface.get_capabilities(&gpu.adapter).formats;
        config.format =
            formats.into_iter().find(wgpu::TextureFormat::has_srgb_suffix).unwrap_or(config.format);
        config.view_formats = vec![config.format.remove_srgb_suffix()];
        config.present_mode = wgpu::PresentMode::AutoVsync;
        let session = gpu.capture_errors(|| {
            Session::new(gpu.clone(), config.view_formats[0], start, settings)
        })?;
        let now = Instant::now();
        let (keys, pointer) = (HashSet::new(), Vec2::ZERO);
        Ok(Self {
            session,
            surface,
            config,
            window,
            cursor: Some(Row::Room),
            keys,
            dragging: None,
            pointer,
            hidden: false,
            opened: now,
            drawn: now,
            watched: now,
        })
    }

    fn input(&mut self, event: WindowEvent) {
        const PIXELS_PER_NOTCH: f32 = 40.0;
        let Session { eye, mode, .. } = &mut self.session;
        match event {
            WindowEvent::KeyboardInput {
                event: KeyEvent { physical_key: PhysicalKey::Code(key), state, .. },
                is_synthetic: false,
                ..
            } => {
                if state.is_pressed() {
                    self.keys.insert(key);
                    self.press(key);
                } else {
                    self.keys.remove(&key);
                }
            }
            WindowEvent::Focused(false) => self.keys.clear(),
            WindowEvent::MouseInput { state, button, .. } => {
                self.dragging = state.is_pressed().then_some(button)
            }
            WindowEvent::CursorMoved { position, .. } => {
                let pointer = vec2(position.x as f32, position.y as f32);
                let drag = pointer - std::mem::replace(&mut self.pointer, pointer);
                match self.dragging {
                    Some(MouseButton::Left) => {
                        mode.turn(eye, drag / self.window.scale_factor() as f32)
                    }
                    Some(_) => controls::pan(eye, drag / self.config.height.max(1) as f32),
                    None => {}
                }
            }
            WindowEvent::MouseWheel { delta: MouseScrollDelta::LineDelta(_, notches), .. } => {
                mode.zoom(eye, notches)
            }
            WindowEvent::MouseWheel { delta: MouseScrollDelta::PixelDelta(by), .. } => {
                mode.zoom(eye, by.y as f32 / PIXELS_PER_NOTCH)
            }
            _ => {}
        }
    }

    fn press(&mut self, key: KeyCode) {
        let session = &mut self.session;
        let backwards =
            self.keys.contains(&KeyCode::ShiftLeft) || self.keys.contains(&KeyCode::ShiftRight);
        match (key, self.cursor) {
            (KeyCode::KeyH, cursor) => self.cursor = cursor.xor(Some(Row::Room)),
            (KeyCode::ArrowUp, Some(row)) => self.cursor = cycle(&Row::all(), &row, -1).copied(),
            (KeyCode::ArrowDown, Some(row)) => self.cursor = cycle(&Row::all(), &row, 1).copied(),
            (KeyCode::ArrowLeft, Some(row)) => row.change(session, -1),
            (KeyCode::ArrowRight | KeyCode::Enter, Some(row)) => row.change(session, 1),
            _ => {
                if let Some((row, step)) = Row::for_key(key) {
                    row.change(session, if backwards { -step } else { step });
                }
            }
        }
    }

    fn redraw(&mut self) -> Result<(), Error> {
        /// The most seconds of movement in one frame, so that a load does not fling the eye.
        const LONGEST_STEP: f32 = 0.5;
        if self.watched.elapsed() > WATCH_PERIOD {
            self.session.reload_if_changed();
            self.watched = Instant::now();
        }
        let seconds = std::mem::replace(&mut self.drawn, Instant::now()).elapsed().as_secs_f32();
        self.session.mode.walk(&mut self.session.eye, &self.keys, seconds.min(LONGEST_STEP));
        let Some(frame) = self.next_frame() else {
            self.hidden = true;
            return Ok(());
        };
        let started = Instant::now();
        let plain = wgpu::TextureViewDescriptor {
            format: Some(self.config.view_formats[0]),
            ..Default::default()
        };
        let session = &mut self.session;
        let menu = self.cursor.map_or(Vec::new(), |cursor| menu::lines(session, cursor));
        // Flames repeat after an hour, before a float loses their motion.
        session.draw(
            &frame.texture.create_view(&plain),
            (self.opened.elapsed().as_secs_f64() % 3600.0) as f32,
            &menu,
        )?;
        session.renderer.gpu().wait()?;
        session.frame_time = started.elapsed();
        if let Some(scaler) = &mut session.scaler {
            session.settings.quality = scaler.update(session.frame_time);
        }
        self.window.pre_present_notify();
        session.renderer.gpu().queue.present(frame);
        Ok(())
    }

    fn next_frame(&mut self) -> Option<wgpu::SurfaceTexture> {
        use wgpu::CurrentSurfaceTexture::*;
        let (size, device) = (self.window.inner_size(), &self.session.renderer.gpu().device);
        if size.width == 0 || size.height == 0 {
            return None;
        }
        if (size.width, size.height) != (self.config.width, self.config.height) {
            (self.config.width, self.config.height) = (size.width, size.height);
            self.surface.configure(device, &self.config);
        }
        match self.surface.get_current_texture() {
            Success(frame) | Suboptimal(frame) => Some(frame),
            Outdated | Lost => {
                self.config.width = 0;
                None
            }
            _ => None,
        }
    }
}
