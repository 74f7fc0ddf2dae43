//! Everything that can be changed in the window: one row each, with its key if it has one.

use grime_runtime::{Scaler, Switches};
use winit::keyboard::KeyCode::{self, *};

use super::controls::Mode;
use super::cycle::cycle;
use super::session::{FRAME_BUDGET, Session};
use crate::{DebugView, Effect, Settings};

/// The name of a layer, its key, and its switch.
type Layer = (&'static str, KeyCode, fn(&mut Switches) -> &mut bool);

const LAYERS: [Layer; 5] = [
    ("decals", Digit1, |layers| &mut layers.decals),
    ("wear", Digit2, |layers| &mut layers.wear),
    ("grunge", Digit3, |layers| &mut layers.grunge),
    ("detail normal", Digit4, |layers| &mut layers.detail_normal),
    ("tiling break-up", Digit5, |layers| &mut layers.tiling_breakup),
];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Row {
    Room,
    Storey,
    Camera,
    Mode,
    Bare,
    Layer(usize),
    Quality,
    Automatic,
    Debug,
    RenderScale,
    Exposure,
    Saturation,
    Contrast,
    Effect(Effect),
}

impl Row {
    pub fn all() -> Vec<Self> {
        use Row::*;
        let first = [Room, Storey, Camera, Mode, Debug, Bare]
            .into_iter()
            .chain((0..LAYERS.len()).map(Layer));
        let dials = [Quality, Automatic, RenderScale, Exposure, Saturation, Contrast];
        first.chain(dials).chain(crate::Effect::ALL.iter().copied().map(Effect)).collect()
    }

    /// The row that a key changes, and which way.
    pub fn for_key(key: KeyCode) -> Option<(Self, i32)> {
        Some(match key {
            KeyR => (Self::Room, 1),
            PageUp => (Self::Storey, 1),
            PageDown => (Self::Storey, -1),
            KeyC => (Self::Camera, 1),
            KeyF => (Self::Mode, 1),
            KeyB => (Self::Bare, 1),
            BracketLeft => (Self::Quality, -1),
            BracketRight => (Self::Quality, 1),
            KeyV => (Self::Debug, 1),
            _ => (Self::Layer(LAYERS.iter().position(|layer| layer.1 == key)?), 1),
        })
    }

    /// Its name, with its keys if it has any.
    pub fn label(self) -> String {
        match self {
            Self::Room => "room (R)",
            Self::Storey => "storey (PgUp)",
            Self::Camera => "camera (C)",
            Self::Mode => "movement (F)",
            Self::Debug => "debug view (V)",
            Self::Bare => "bare (B)",
            Self::Layer(index) => return format!("{} ({})", LAYERS[index].0, index + 1),
            Self::Quality => "quality ([ ])",
            Self::Automatic => "auto quality",
            Self::RenderScale => "render scale",
            Self::Exposure => "exposure stops",
            Self::Saturation => "saturation",
            Self::Contrast => "contrast",
            Self::Effect(effect) => effect.name(),
        }
        .into()
    }

    /// The heading that it stands under.
    pub fn section(self) -> &'static str {
        match self {
            Self::Room | Self::Storey | Self::Camera | Self::Mode | Self::Debug => "View",
            Self::Bare | Self::Layer(_) => "Layers",
            Self::Effect(_) => "Effects",
            _ => "Picture",
        }
    }

    /// For a row that is a switch.
    pub fn is_on(self, session: &Session) -> bool {
        let settings = &session.settings;
        match self {
            Self::Bare => settings.bare,
            Self::Layer(index) => *LAYERS[index].2(&mut { settings.layers }),
            Self::Automatic => session.scaler.is_some(),
            Self::Effect(effect) => settings.strength(effect) > 0.0,
            _ => false,
        }
    }

    /// Moves the row's value one step forwards or back.
    pub fn change(self, session: &mut Session, step: i32) {
        let settings = &mut session.settings;
        let nudged = |value: f32, by: f32, [low, high]: [f32; 2]| {
            (value + by * step as f32).clamp(low, high)
        };
        match self {
            Self::Room => session.step_room(step),
            Self::Storey => session.step_storey(step),
            Self::Camera => session.step_camera(step),
            Self::Mode => {
                session.mode = if session.mode == Mode::Fly { Mode::Orbit } else { Mode::Fly }
            }
            Self::Bare => settings.bare ^= true,
            Self::Layer(index) => *LAYERS[index].2(&mut settings.layers) ^= true,
            Self::Quality => {
                settings.quality = settings
                    .quality
                    .saturating_add_signed(step as i8)
                    .min(Settings::LOWEST_QUALITY);
                session.scaler = None;
            }
            Self::Automatic => {
                session.scaler = session.scaler.is_none().then(|| Scaler::new(FRAME_BUDGET, 6))
            }
            Self::Debug => {
                let views: Vec<_> =
                    [None].into_iter().chain(DebugView::ALL.iter().copied().map(Some)).collect();
                settings.debug = *cycle(&views, &settings.debug, step).unwrap_or(&None);
            }
            Self::RenderScale => {
                settings.render_scale =
                    nudged(settings.render_scale.into(), 10.0, [50.0, 100.0]) as u8
            }
            Self::Exposure => settings.exposure = nudged(settings.exposure, 0.25, [-8.0, 8.0]),
            Self::Saturation => settings.saturation = nudged(settings.saturation, 0.05, [0.0, 2.0]),
            Self::Contrast => settings.contrast = nudged(settings.contrast, 0.05, [0.5, 2.0]),
            Self::Effect(effect) => settings.switch(effect, settings.strength(effect) == 0.0),
        }
    }
}
