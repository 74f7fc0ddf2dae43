//! Turns a room's lights into what the shader gets: metered, with fill, and complete even where
//! the room has few lights or none.
//!
//! Intensities mean what they do in three.js. Metering then scales them all alike, from the lights
//! and the bare materials alone, so a room keeps one exposure from every camera, bare or dressed.

use bytemuck::{Pod, Zeroable};
use glam::{Mat4, Vec2, Vec3, vec3};
use grime_format::{Light, LightKind, Room, Stage, StandIns};

use super::meter::{self, Sample};
use crate::color::{hue, luminance};
use crate::props::{Props, WindowGlass};

/// The most windows of a room that let the key light in, and the most lamps in view.
pub(crate) const MAX_WINDOWS: usize = 32;
pub(crate) const MAX_LAMPS: usize = 512;
/// The size of a flame, in metres, which keeps the wall beside a torch from burning out.
pub(crate) const LAMP_RADIUS: f32 = 0.75;

const COOL: Vec3 = vec3(0.52, 0.92, 1.24);
const DUSK: Vec3 = vec3(0.6, 0.76, 1.0);
const DAY: Vec3 = vec3(1.0, 0.9, 0.74);
const FIRE: Vec3 = vec3(1.0, 0.48, 0.17);
/// The key, the sky and the ground for a level whose colours must show as they are.
const NEUTRAL: [Vec3; 3] = [vec3(1.0, 0.97, 0.92), vec3(0.97, 1.0, 1.02), vec3(1.02, 1.0, 0.94)];
/// The fill in such a level if it has no lamps, as a share of the key, which a roof shuts out.
const FILL_WITHOUT_LAMPS: f32 = 0.9;
/// How far the eye adapts to a lamp's colour. Without it, firelight leaves moss and rust one hue.
const ADAPTATION: f32 = 0.23;
/// What lamps adapt towards. Plain white would turn orange pink.
const WARM_WHITE: Vec3 = vec3(1.1, 1.04, 0.25);
/// The least fill, as a share of the direct light on the brighter parts of the room.
const LEAST_FILL: f32 = 0.42;
/// The share of a directional light that reaches all of a room that also has it through windows.
const KEY_INDOORS: f32 = 0.32;
/// The brightness of a pool of light from a window, and of the glow from a square metre of glass,
/// as multiples of the room's own.
const POOL: f32 = 2.6;
const WINDOW_GLOW: f32 = 0.3;
/// The brightness of thick fog indoors, as a share of the fill.
const AIR: f32 = 0.22;
/// The range of a light that has no limit, and the distance to a directional one, in metres.
const FAR: f32 = 1e4;

#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Lamp {
    pub position: Vec3,
    pub range: f32,
    pub color: Vec3,
    pub decay: f32,
    pub facing: Vec3,
    pub shadow_row: f32,
}

#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Window {
    pub center: Vec3,
    pub shaft: f32,
    pub normal: Vec3,
    pub padding: f32,
    pub half_size: Vec2,
    pub panes: Vec2,
}

/// The shader's `Rig`, up to its lamps.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct RigUniform {
    pub key_from_room: Mat4,
    pub to_key: Vec3,
    pub key_texel: f32,
    pub key_color: Vec3,
    pub lamp_count: u32,
    pub sun_color: Vec3,
    pub window_count: u32,
    pub sky_color: Vec3,
    pub key_depth: f32,
    pub ground_color: Vec3,
    pub open_air: f32,
    pub low: Vec3,
    pub floor: f32,
    pub high: Vec3,
    pub level: f32,
    pub probe: Vec3,
    pub parallax: f32,
    pub air_color: Vec3,
    pub padding: f32,
    pub windows: [Window; MAX_WINDOWS],
}

impl Lamp {
    fn new(position: Vec3, color: Vec3, range: f32, decay: f32) -> Self {
        Self { position, range, color, decay, facing: Vec3::ZERO, shadow_row: -1.0 }
    }

    /// Whether it is a point in the room that shines all round.
    pub fn can_cast(&self) -> bool {
        self.facing == Vec3::ZERO && self.range <= FAR
    }

    /// The luminance that it gives a sample, with nothing in the way.
    pub fn light_on(&self, sample: &Sample) -> f32 {
        let offset = self.position - sample.position;
        let fade = (1.0 - (offset.length() / self.range).powi(4)).max(0.0).powi(2);
        let falloff = (offset.length_squared() + LAMP_RADIUS.powi(2)).powf(-0.5 * self.decay);
        luminance(self.color)
            * fade
            * falloff
            * sample.normal.dot(offset.normalize_or_zero()).max(0.0)
    }
}

/// The part of a room's light that an open sky changes, before metering scales it by `gain`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Ambience {
    pub key_color: Vec3,
    pub sky_color: Vec3,
    pub ground_color: Vec3,
    /// The light that thick fog sends to the eye.
    pub air_color: Vec3,
    /// The light on the room's better-lit parts.
    pub level: f32,
    pub gain: f32,
    /// From 0, indoors, to 1.
    pub open_air: f32,
}

/// A room's lights.
#[derive(Debug, Clone)]
pub(crate) struct Rig {
    pub to_key: Vec3,
    pub sun_color: Vec3,
    pub ambience: Ambience,
    /// What takes its place under a day sky, if the room has one.
    pub day: Option<Ambience>,
    /// The lamps' light on the room's better-lit parts, and whether the room's own key outshines it.
    pub from_lamps: f32,
    pub key_leads: bool,
    /// Each with whether it flickers.
    pub lamps: Vec<(Lamp, bool)>,
    /// The windows that face the key light.
    pub sunny: Vec<WindowGlass>,
    /// The lamp that the camera carries in a level that has none.
    pub headlamp: Option<Lamp>,
}

impl Rig {
    pub fn new(room: &Room, props: &Props, samples: &[Sample]) -> Self {
        let stage = &room.stage;
        // The warm and cool lighting is for a castle's base materials. Others keep their colours.
        let neutral = stage.stand_ins != StandIns::Castle
            || !props.is_box && room.shell.parts.iter().any(|part| part.base.is_none());
        let key = key_light(stage);
        let to_key = key.map_or_else(|| default_key(&props.windows), direction);
        let faces_key = |window: &&WindowGlass| window.normal.dot(to_key) < -0.1;
        let sunny: Vec<_> =
            props.windows.iter().filter(faces_key).take(MAX_WINDOWS).copied().collect();
        let others =
            stage.lights.iter().filter(|&light| !key.is_some_and(|key| std::ptr::eq(key, light)));
        let fires =
            props.fires.iter().map(|&at| (Lamp::new(at, adapted(FIRE) * 4.0, 9.0, 1.4), true));
        let mut lamps: Vec<_> =
            others.map(|light| (lamp(light), light.flicker)).chain(fires).collect();
        lamps.retain(|(lamp, _)| luminance(lamp.color) > 0.0);

        let from_lamps = meter::level(samples, |sample| {
            lamps.iter().map(|(lamp, _)| lamp.light_on(sample)).sum()
        });
        let ambient = Vec3::from(stage.ambient).max(Vec3::ZERO) / std::f32::consts::PI;
        let key_color = match key {
            Some(key) => strength(key) * if sunny.is_empty() { 0.8 } else { KEY_INDOORS },
            None if stage.lights.is_empty() || from_lamps == 0.0 => {
                luminance(ambient).max(0.5) * if neutral { NEUTRAL[0] } else { DAY }
            }
            None => from_lamps * 0.25 * if neutral { NEUTRAL[0] } else { DUSK },
        };
        let direct = from_lamps + luminance(key_color) * to_key.y.abs().max(0.4);
        let no_lamps = lamps.is_empty() && !props.is_box;
        let fill = luminance(ambient)
            .max(direct * if no_lamps && neutral { FILL_WITHOUT_LAMPS } else { LEAST_FILL });
        let level = direct + fill;

        let daylight = daylight(stage);
        let headlamp = no_lamps.then(|| match neutral {
            true => Lamp::new(Vec3::ZERO, NEUTRAL[0] * level * 0.9, 40.0, 0.6),
            false => Lamp::new(Vec3::ZERO, FIRE.lerp(DAY, 0.45) * level * 4.5, 18.0, 1.0),
        });
        lamps.extend(
            props
                .windows
                .iter()
                .map(|window| (glow(window, daylight * level * WINDOW_GLOW), false)),
        );
        let warmth =
            hue(lamps.iter().filter(|(lamp, _)| lamp.can_cast()).map(|(lamp, _)| lamp.color).sum());
        let [sky, ground] = match neutral {
            true => [NEUTRAL[1], NEUTRAL[2]].map(|tint| tint * hue(ambient)),
            false => {
                [hue(ambient).lerp(COOL, 0.75), hue(ambient).lerp(COOL, 0.4).lerp(warmth, 0.15)]
            }
        };
        let sky_color = hue(sky) * fill * 1.1;
        Self {
            to_key,
            sun_color: hue(daylight.lerp(Vec3::ONE, 0.3)) * level * POOL,
            ambience: Ambience {
                key_color,
                sky_color,
                ground_color: hue(ground) * fill * 0.82,
                air_color: sky_color * AIR,
                level,
                gain: meter::gain(level, samples),
                open_air: 0.0,
            },
            day: None,
            from_lamps,
            key_leads: key.is_some_and(|key| luminance(strength(key)) > from_lamps),
            lamps,
            sunny,
            headlamp,
        }
    }

    /// The camera's own lamp, if the room needs one. It fades in the open air.
    pub fn headlamp_at(&self, position: Vec3, open_air: f32) -> Option<Lamp> {
        let lamp = self.headlamp.filter(|_| open_air < 1.0)?;
        Some(Lamp { position, color: lamp.color * (1.0 - open_air), ..lamp })
    }
}

/// The colour of the sky beyond a room's windows, with its brightest channel at 1.
pub(crate) fn daylight(stage: &Stage) -> Vec3 {
    let color = key_light(stage)
        .map_or(if stage.lights.is_empty() { DAY } else { DUSK }, |key| adapted(strength(key)));
    color / color.max_element()
}

/// The brightest directional light.
fn key_light(stage: &Stage) -> Option<&Light> {
    let brightness = |light: &Light| luminance(strength(light));
    let suns = stage
        .lights
        .iter()
        .filter(|light| light.kind == LightKind::Directional && brightness(light) > 0.0);
    suns.max_by(|a, b| brightness(a).total_cmp(&brightness(b)))
}

/// A key light that slants through the wall with the most glass.
fn default_key(windows: &[WindowGlass]) -> Vec3 {
    let glass = |normal: Vec3| {
        windows
            .iter()
            .map(|w| w.size.element_product() * w.normal.dot(normal).max(0.0))
            .sum::<f32>()
    };
    let inward =
        windows.iter().map(|window| window.normal).max_by(|&a, &b| glass(a).total_cmp(&glass(b)));
    inward
        .map_or(vec3(-0.42, 0.8, 0.36), |inward| {
            Vec3::Y * 0.72 - inward * 0.64 + inward.cross(Vec3::Y) * 0.27
        })
        .normalize()
}

fn direction(light: &Light) -> Vec3 {
    Vec3::from(light.position).normalize_or(Vec3::Y)
}

fn strength(light: &Light) -> Vec3 {
    const BRIGHTEST: f32 = 1e12;
    (Vec3::from(light.color) * light.intensity / std::f32::consts::PI)
        .clamp(Vec3::ZERO, Vec3::splat(BRIGHTEST))
}

fn adapted(color: Vec3) -> Vec3 {
    let white = if color.x > color.z { WARM_WHITE } else { Vec3::ONE };
    color.lerp(white * luminance(color), ADAPTATION)
}

fn lamp(light: &Light) -> Lamp {
    let color = adapted(strength(light));
    if light.kind == LightKind::Directional {
        return Lamp::new(direction(light) * FAR, color * KEY_INDOORS, 100.0 * FAR, 0.0);
    }
    let range = if light.distance > 0.0 { light.distance.min(FAR) } else { FAR };
    Lamp::new(light.position.into(), color, range, light.decay.clamp(0.0, 8.0))
}

/// The skylight that a window spills into the room.
fn glow(window: &WindowGlass, color: Vec3) -> Lamp {
    let area = window.size.element_product().min(6.0);
    Lamp { facing: window.normal, ..Lamp::new(window.center, color * area, 7.0, 1.6) }
}
