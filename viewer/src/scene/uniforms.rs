//! What a room's shaders are told each frame.

use bytemuck::{Pod, Zeroable};
use glam::{Mat4, Vec2, Vec3};

use super::probe::Probe;
use super::rig::{Lamp, MAX_LAMPS, MAX_WINDOWS, Rig, RigUniform, Window};
use super::roofs::Roofs;
use super::shadows::Shadows;
use super::storeys::Location;
use crate::camera::Eye;
use crate::color::luminance;
use crate::geometry::Bounds;
use crate::history::Sample;
use crate::{Effect, Settings};

pub(crate) const STRENGTH_ROWS: usize = Effect::ALL.len().div_ceil(4);

/// What is the same for every room of a frame.
pub(crate) struct Frame<'a> {
    /// In the world.
    pub eye: Eye,
    /// Seconds, for flames.
    pub time: f32,
    /// The render size, and the picture's width over its height.
    pub size: [u32; 2],
    pub aspect: f32,
    /// The room that is looked at, in the world.
    pub focus: Bounds,
    pub settings: &'a Settings,
    pub sample: Sample,
}

/// The shader's `View`.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct ViewUniform {
    pub clip_from_room: Mat4,
    pub eye: Vec3,
    pub near: f32,
    pub right: Vec3,
    pub time: f32,
    pub up: Vec3,
    pub exposure: f32,
    pub forward: Vec3,
    pub outside: f32,
    pub origin: Vec3,
    pub room: u32,
    pub lens: Vec2,
    pub size: Vec2,
    pub saturation: f32,
    pub contrast: f32,
    pub fog_start: f32,
    pub fog_density: f32,
    pub sample: u32,
    pub debug: u32,
    pub storey: u32,
    pub plan_scale: f32,
    pub plan_corner: Vec2,
    pub jitter: Vec2,
    pub last_clip_from_room: Mat4,
    pub strengths: [[f32; 4]; STRENGTH_ROWS],
    pub fresh: f32,
    pub padding: [u32; 3],
}

impl ViewUniform {
    pub(super) fn new(frame: &Frame, origin: Vec3, location: Location, roofs: &Roofs) -> Self {
        /// Metres of clear air before the fog, and the least depth over which it builds up.
        const CLEAR: f32 = 4.0;
        const FOG_DEPTH: f32 = 70.0;
        let Frame { settings, aspect, sample, .. } = *frame;
        let eye = frame.eye.moved(-origin);
        let [right, up, forward] = eye.axes();
        let away = frame.focus.distance(frame.eye.position);
        let exposed = settings.runs(Effect::Exposure) && settings.debug.is_none();
        let size = Vec2::from(frame.size.map(|side| side as f32));
        let jitter = sample.jitter() / size;
        let shift = Mat4::from_translation((jitter * Vec2::new(2.0, -2.0)).extend(0.0));
        let mut strengths = [[0.0; 4]; STRENGTH_ROWS];
        for &effect in Effect::ALL.iter().filter(|&&effect| settings.runs(effect)) {
            strengths.as_flattened_mut()[effect as usize] = settings.strength(effect);
        }
        Self {
            clip_from_room: shift * eye.clip_from_here(aspect),
            eye: eye.position,
            near: Eye::NEAR,
            right,
            time: frame.time,
            up,
            exposure: if exposed { settings.exposure.exp2() } else { 1.0 },
            forward,
            outside: (away / 2.0).min(1.0),
            origin,
            room: location.number,
            lens: Vec2::new(aspect, 1.0) * (eye.fov / 2.0).tan(),
            size,
            saturation: settings.saturation,
            contrast: settings.contrast,
            fog_start: away + CLEAR,
            fog_density: 1.0 / FOG_DEPTH.max(2.0 * away),
            sample: sample.index,
            debug: settings.debug.map_or(u32::MAX, |view| view as u32),
            storey: location.storey as u32,
            plan_scale: roofs.scale,
            plan_corner: roofs.corner,
            jitter,
            last_clip_from_room: sample.last_eye.moved(-origin).clip_from_here(aspect),
            strengths,
            fresh: sample.fresh,
            padding: [0; 3],
        }
    }
}

impl Rig {
    /// The rig as the shader gets it: metered, flickering, and with only the lamps that can show.
    /// `bounds` is the room's, in the world.
    pub(super) fn for_frame(
        &self,
        view: &ViewUniform,
        shadows: &Shadows,
        probe: &Probe,
        roofs: &Roofs,
        bounds: Bounds,
        settings: &Settings,
    ) -> (RigUniform, Vec<Lamp>) {
        /// How much is left of a shaft whose wall is cut away.
        const ORPHAN_SHAFT: f32 = 0.35;
        // The sky is not drawn behind a debug view, but the room keeps its daylight.
        let ambience =
            self.day.filter(|_| settings.strength(Effect::Sky) > 0.0).unwrap_or(self.ambience);
        let gain = if settings.runs(Effect::Exposure) { ambience.gain } else { 1.0 };
        let headlamp = self
            .headlamp_at(
                view.eye + 0.6 * view.right + 0.4 * view.up,
                ambience.open_air * (1.0 - roofs.cover(view.eye)),
            )
            .map(|lamp| (lamp, false));
        let shows = |(lamp, _): &(Lamp, bool)| {
            Bounds::around([lamp.position]).grown(lamp.range).in_view(&view.clip_from_room)
        };
        let shine = |(lamp, flickers): (Lamp, bool)| Lamp {
            color: lamp.color
                * gain
                * if flickers && settings.runs(Effect::Flicker) {
                    1.0 + flicker(lamp.position, view.time) * settings.strength(Effect::Flicker)
                } else {
                    1.0
                },
            shadow_row: if settings.runs(Effect::Shadows) { lamp.shadow_row } else { -1.0 },
            ..lamp
        };
        let mut lamps: Vec<_> =
            self.lamps.iter().copied().chain(headlamp).filter(shows).map(shine).collect();
        if lamps.len() > MAX_LAMPS {
            let weight = |lamp: &Lamp| {
                luminance(lamp.color) / (1.0 + lamp.position.distance_squared(view.eye))
            };
            lamps.sort_by(|a, b| weight(b).total_cmp(&weight(a)));
            lamps.truncate(MAX_LAMPS);
        }
        let mut windows = [Window::zeroed(); MAX_WINDOWS];
        for (slot, glass) in windows.iter_mut().zip(&self.sunny) {
            let shaft = if glass.visibility.includes(view.eye) { 1.0 } else { ORPHAN_SHAFT };
            *slot = Window {
                center: glass.center,
                shaft,
                normal: glass.normal,
                padding: 0.0,
                half_size: glass.size / 2.0,
                panes: glass.panes,
            };
        }
        let uniform = RigUniform {
            key_from_room: shadows.key_from_room,
            to_key: self.to_key,
            key_texel: shadows.key_texel,
            key_color: ambience.key_color * gain,
            lamp_count: lamps.len() as u32,
            sun_color: self.sun_color * gain,
            window_count: self.sunny.len() as u32,
            sky_color: ambience.sky_color * gain,
            ground_color: ambience.ground_color * gain,
            key_depth: shadows.key_depth,
            open_air: ambience.open_air,
            low: bounds.low - view.origin,
            floor: probe.floor,
            high: bounds.high - view.origin,
            level: (ambience.level * gain).max(f32::MIN_POSITIVE),
            probe: probe.position,
            parallax: f32::from(probe.in_box),
            air_color: ambience.air_color * gain,
            windows,
            ..Zeroable::zeroed()
        };
        (uniform, lamps)
    }
}

/// Wavers about 0, differently for each flame, and is exactly 0 at time zero.
fn flicker(position: Vec3, time: f32) -> f32 {
    /// Radians a second, and depth.
    const WAVES: [(f32, f32); 3] = [(5.1, 0.05), (11.3, 0.045), (23.7, 0.03)];
    let pace = 0.8 + 0.4 * position.dot(Vec3::new(7.31, 3.17, 5.93)).rem_euclid(1.0);
    WAVES.iter().map(|(rate, depth)| depth * (time * rate * pace).sin()).sum::<f32>()
}
