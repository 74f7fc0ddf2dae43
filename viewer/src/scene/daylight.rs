//! Finds out whether a room is open to the sky, and gives it the sky's light if so.

use glam::{Vec3, vec3};
use grime_format::{Role, Room, ShellPart};

use super::meter::{self, Sample};
use super::rig::{Ambience, Rig};
use crate::color::{hue, luminance};
use crate::geometry::{Chunk, hashed, hit_front, is_see_through, triangles};

const RAYS: u32 = 192;
/// The share of the sky that a level without lights must see for it to be day, and the share from
/// which any level is wholly in the open air.
const GLIMPSE: f32 = 0.02;
const OPEN: f32 = 0.25;
/// The hues of the sun, of the light from the sky, and of what the ground gives back.
const SUN: Vec3 = vec3(1.09, 0.99, 0.85);
const SKY: Vec3 = vec3(0.86, 1.0, 1.24);
const GROUND: Vec3 = vec3(1.08, 0.99, 0.88);
/// The sky's light on level ground, as a share of the sun's on what faces it. It is more than a
/// clear sky gives, so that marks can be judged in the shade.
const SKYLIGHT: f32 = 0.42;
/// How much more exposure a level gets for the part of the sky that its walls hide.
const SHADED: f32 = 0.55;
/// The light of far air, as a share of the level's.
const HORIZON: Vec3 = vec3(0.46, 0.53, 0.62);

/// The light of a room by day. `None` if it is closed, or if its own lights say that it is night.
pub(super) fn of(
    room: &Room,
    rig: &Rig,
    samples: &[Sample],
    is_closed_box: bool,
) -> Option<Ambience> {
    let own = rig.ambience;
    let is_unlit =
        room.stage.lights.is_empty() && rig.lamps.iter().all(|(lamp, _)| !lamp.can_cast());
    let is_moon = own.key_color.z > 1.2 * own.key_color.x || rig.to_key.y <= 0.0;
    if is_closed_box || !(is_unlit || rig.key_leads && !is_moon) {
        return None;
    }
    let seen = share_of_sky(room, samples);
    if seen < if is_unlit { GLIMPSE } else { 0.5 * OPEN } {
        return None;
    }
    let open_air = (seen / OPEN).min(1.0);
    let sun = if is_unlit { SUN * own.level } else { own.key_color };
    let fill = SKYLIGHT * luminance(sun);
    let outdoors = rig.from_lamps + luminance(sun) * rig.to_key.y.max(0.4) + fill;
    let level = own.level + (outdoors - own.level) * open_air;
    let towards = |indoors: Vec3, outdoors: Vec3| indoors.lerp(outdoors, open_air);
    Some(Ambience {
        key_color: towards(own.key_color, sun),
        sky_color: towards(own.sky_color, hue(SKY) * fill * 1.15),
        ground_color: towards(own.ground_color, hue(GROUND) * fill * 0.7),
        air_color: towards(own.air_color, HORIZON * level),
        level,
        gain: meter::gain(level, samples) * (1.0 + SHADED * (1.0 - seen) * open_air),
        open_air,
    })
}

/// The share of rays, upwards from the playable floor, that leave the level.
fn share_of_sky(room: &Room, samples: &[Sample]) -> f32 {
    /// Metres above the floor.
    const HEIGHT: f32 = 1.2;
    let shell = &room.shell;
    let mut floor: Vec<_> = room.stage.walkable.iter().copied().map(Vec3::from).collect();
    if floor.is_empty() {
        // A roof faces up too, but from the upper half.
        let middle = room.info.bounds[0][1].midpoint(room.info.bounds[1][1]);
        let is_floor = |it: &&Sample| it.normal.y > 0.7 && it.position.y <= middle;
        floor.extend(samples.iter().filter(is_floor).map(|it| it.position));
    }
    let blocks = |part: &&ShellPart| {
        !matches!(part.role, Role::Backdrop | Role::Ignored) && !is_see_through(part)
    };
    let position = |index: usize| shell.vertices[index].position.into();
    let split = |part: &ShellPart| Chunk::split(part.indices.clone(), &shell.indices, position);
    let chunks: Vec<_> = shell.parts.iter().filter(blocks).flat_map(split).collect();
    let escapes = |&ray: &u32| {
        let from =
            floor[(hashed(ray) * floor.len() as f32) as usize % floor.len()] + Vec3::Y * HEIGHT;
        let rise = (ray as f32 + 0.5) / RAYS as f32;
        let around = glam::Vec2::from_angle(ray as f32 * 2.399_963) * (1.0 - rise * rise).sqrt();
        let way = vec3(around.x, rise, around.y);
        let near = chunks.iter().filter(|chunk| chunk.bounds.grown(1e-3).is_hit(from, way));
        let mut sides = near
            .flat_map(|chunk| triangles(shell, chunk.indices.clone()))
            .flat_map(|[a, b, c]| [[a, b, c], [a, c, b]]);
        !sides.any(|corners| hit_front(corners, from, way).is_some_and(|hit| hit.0 > 0.0))
    };
    if floor.is_empty() { 0.0 } else { (0..RAYS).filter(escapes).count() as f32 / RAYS as f32 }
}
