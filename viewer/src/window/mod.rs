//! The interactive window.

mod controls;
mod cycle;
mod link;
mod menu;
mod screen;
pub(crate) mod session;
mod ui;

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use winit::application::ApplicationHandler;
use winit::event::{KeyEvent, WindowEvent};
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop};
use winit::keyboard::{KeyCode, PhysicalKey};
use winit::window::{Window, WindowId};

use crate::editing::{Editor, Request};
use crate::{Error, Settings, gpu};
use cycle::cycle;
use link::Link;
use menu::Row;
use screen::Screen;
use session::{Session, Start};
use ui::{Closing, Interface};

/// How often the manifest is looked at for a new bake.
const WATCH_PERIOD: Duration = Duration::from_millis(250);

/// Opens a window on a room of the baked folder `out`, or on its first, and returns when that is
/// closed. It follows new bakes. Call it on the main thread, once in a process.
pub fn view(out: &Path, room: Option<&str>, settings: Settings) -> Result<(), Error> {
    run(Start::read(out, room)?, settings, None)
}

/// The same, with `editor` to change the room and bake it into `out`.
pub fn edit(
    out: &Path,
    room: &str,
    settings: Settings,
    editor: Box<dyn Editor>,
) -> Result<(), Error> {
    run(Start::read(out, Some(room))?, settings, Some(Link::new(editor)?))
}

fn run(start: Start, settings: Settings, link: Option<Link>) -> Result<(), Error> {
    let mut app = App::Starting(Box::new((start, settings, link)));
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
    Starting(Box<(Start, Settings, Option<Link>)>),
    Open(Box<Open>),
    Closed(Result<(), Error>),
}

impl ApplicationHandler for App {
    fn resumed(&mut self, events: &ActiveEventLoop) {
        *self = match std::mem::replace(self, Self::Closed(Ok(()))) {
            Self::Starting(start) => match Open::new(events, *start) {
                Ok(open) => Self::Open(Box::new(open)),
                Err(error) => Self::Closed(Err(error)),
            },
            other => other,
        };
    }

    fn window_event(&mut self, _: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        let Self::Open(open) = self else { return };
        if event != WindowEvent::RedrawRequested {
            open.input(&event);
        } else if let Err(error) =
            open.session.renderer.gpu().clone().capture_errors(|| open.redraw())
        {
            *self = Self::Closed(Err(error));
            return;
        }
        let closing = open.interface.tools.closing;
        if closing == Closing::Now || closing == Closing::Wanted && open.link.is_none() {
            *self = Self::Closed(Ok(()));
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
    interface: Interface,
    link: Option<Link>,
    screen: Screen,
    window: Arc<Window>,
    keys: HashSet<KeyCode>,
    /// Whether the last frame found nothing to draw to.
    hidden: bool,
    opened: Instant,
    drawn: Instant,
    watched: Instant,
}

impl Open {
    fn new(
        events: &ActiveEventLoop,
        (start, mut settings, link): (Start, Settings, Option<Link>),
    ) -> Result<Self, Error> {
        let attributes = Window::default_attributes()
            .with_title("grime")
            .with_inner_size(winit::dpi::LogicalSize::new(1280, 720));
        let window = Arc::new(events.create_window(attributes).map_err(window_error)?);
        let display = Box::new(events.owned_display_handle());
        let instance = gpu::instance(wgpu::InstanceDescriptor::new_with_display_handle(display));
        let (screen, gpu) = Screen::open(instance, window.clone())?;
        settings.age = link.as_ref().map(|link| link.state.age).or(settings.age);
        let (session, interface) = gpu.capture_errors(|| {
            let session = Session::new(gpu.clone(), screen.format, start, settings)?;
            Ok((session, Interface::new(&gpu, &window, screen.format)))
        })?;
        let (now, keys) = (Instant::now(), HashSet::new());
        Ok(Self {
            session,
            interface,
            link,
            screen,
            window,
            keys,
            hidden: false,
            opened: now,
            drawn: now,
            watched: now,
        })
    }

    fn input(&mut self, event: &WindowEvent) {
        let is_taken = self.interface.take(&self.window, event);
        match *event {
            WindowEvent::KeyboardInput {
                event: KeyEvent { physical_key: PhysicalKey::Code(key), state, .. },
                is_synthetic: false,
                ..
            } => {
                if !state.is_pressed() {
                    self.keys.remove(&key);
                } else if !is_taken {
                    self.keys.insert(key);
                    self.press(key);
                }
            }
            WindowEvent::Focused(false) => self.keys.clear(),
            WindowEvent::CloseRequested => self.interface.tools.closing = Closing::Wanted,
            _ => {}
        }
    }

    fn press(&mut self, key: KeyCode) {
        use KeyCode::*;
        let (session, tools) = (&mut self.session, &mut self.interface.tools);
        let holds = |keys: &[KeyCode]| keys.iter().any(|key| self.keys.contains(key));
        let (backwards, is_command) = (
            holds(&[ShiftLeft, ShiftRight]),
            holds(&[ControlLeft, ControlRight, SuperLeft, SuperRight]),
        );
        tools.seeks_cursor |= matches!(key, ArrowUp | ArrowDown);
        match (key, tools.cursor) {
            (KeyS | KeyZ, _) if is_command => {
                // It must not walk as well.
                self.keys.remove(&key);
                let request = if key == KeyS { Request::Save } else { Request::Undo };
                self.link.iter_mut().for_each(|link| link.send(request.clone()));
            }
            (Escape, _) => tools.closing = Closing::Wanted,
            (KeyH, cursor) => tools.cursor = cursor.xor(Some(Row::Room)),
            (ArrowUp, Some(row)) => tools.cursor = cycle(&Row::all(), &row, -1).copied(),
            (ArrowDown, Some(row)) => tools.cursor = cycle(&Row::all(), &row, 1).copied(),
            (ArrowLeft, Some(row)) => row.change(session, -1),
            (ArrowRight | Enter, Some(row)) => row.change(session, 1),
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
        let session = &mut self.session;
        // A software adapter's frames would take the processor from a bake.
        let patience = (4 * session.frame_time).min(Duration::from_secs(2));
        let has_news = self.link.as_mut().is_some_and(|link| link.receive(patience));
        if has_news || self.watched.elapsed() > WATCH_PERIOD {
            session.reload_if_changed();
            self.watched = Instant::now();
        }
        let seconds = std::mem::replace(&mut self.drawn, Instant::now()).elapsed().as_secs_f32();
        session.mode.walk(&mut session.eye, &self.keys, seconds.min(LONGEST_STEP));
        // What the panel changes shows in this very frame.
        let layout = self.interface.lay_out(&self.window, session, self.link.as_mut());
        let Some(frame) = self.screen.next_frame(session.renderer.gpu())? else {
            self.hidden = true;
            return Ok(());
        };
        let started = Instant::now();
        let plain =
            wgpu::TextureViewDescriptor { format: Some(self.screen.format), ..Default::default() };
        let target = frame.texture.create_view(&plain);
        // Flames repeat after an hour, before a float loses their motion.
        session.draw(&target, (self.opened.elapsed().as_secs_f64() % 3600.0) as f32)?;
        self.interface.paint(layout, &target);
        session.renderer.gpu().wait()?;
        session.frame_time = started.elapsed();
        if let Some(scaler) = &mut session.scaler {
            session.settings.quality = scaler.update(session.frame_time);
        }
        self.window.pre_present_notify();
        session.renderer.gpu().queue.present(frame);
        Ok(())
    }
}
