//! The three views from inside a level: of many that are tried from its playable floor, those that
//! show the most of what is dressed.

use std::f32::consts::TAU;

use glam::Vec3;
use grime_core::math::smoothstep;
use grime_format::{Camera, Role, Substance, Surface};
use grime_geometry::{Bvh, Spot, around};
use grime_place::{DOOR, FIRE, Model, Receiver, WATER};
use grime_survey::Survey;
use rayon::prelude::*;

use super::aim::camera;

const EYE_HEIGHT: f32 = 1.7;
/// About how many places are stood in, and how many ways each is looked from.
const STANDS: usize = 160;
const HEADINGS: usize = 24;
/// Headings on each side of the middle that a picture takes in.
const HALF_WIDTH: usize = 2;
/// Radians above level of each row of rays.
const PITCHES: [f32; 7] = [-1.1, -0.8, -0.5, -0.25, -0.05, 0.15, 0.35];
const FAR: f32 = 60.0;

/// What one ray meets.
#[derive(Clone, Copy)]
struct Sighting {
    distance: f32,
    surface: Surface,
    role: Role,
    /// The same for all that has one role and material, and faces one way.
    look: (u8, Option<usize>, u8),
    /// It takes few marks, as grass does.
    is_ground: bool,
    /// A door is near it; a fire or water is.
    by_door: bool,
    by_source: bool,
}

/// What a view is for.
struct Purpose {
    pitch: f32,
    fov: f32,
    /// Its rows of [`PITCHES`].
    rows: std::ops::Range<usize>,
    worth: fn(Sighting) -> f32,
    /// At 1, all of one look is as good as variety.
    sameness: f32,
}

/// 1 between `near` and `far` metres, and less on either side.
fn at_range(distance: f32, near: f32, far: f32) -> f32 {
    smoothstep(0.35 * near, near, distance) * smoothstep(3.0 * far, far, distance)
}

const PURPOSES: [Purpose; 3] = [
    Purpose {
        pitch: -0.12,
        fov: 1.0,
        sameness: 0.55,
        rows: 2..7,
        worth: |seen| {
            // Furniture is worth seeing only from some way off.
            let (near, interest) = match (seen.role, seen.surface) {
                (Role::Structure, Surface::Wall) => (5.5, 1.0),
                (Role::Structure, _) => (2.5, 0.6),
                _ => (3.5, 1.0),
            };
            at_range(seen.distance, near, 14.0)
                * (interest + 0.2 * f32::from(seen.by_door || seen.by_source))
        },
    },
    Purpose {
        pitch: -0.75,
        fov: 0.9,
        sameness: 0.75,
        rows: 0..3,
        worth: |seen| match (seen.role, seen.surface) {
            (Role::Structure, Surface::Floor) => {
                at_range(seen.distance, 1.5, 4.0) * (1.0 + 0.4 * f32::from(seen.by_door))
            }
            (Role::Structure, _) => 0.7 * at_range(seen.distance, 2.0, 4.0),
            _ => 0.0,
        },
    },
    Purpose {
        pitch: -0.1,
        fov: 0.9,
        sameness: 0.75,
        rows: 2..7,
        worth: |seen| match (seen.role, seen.surface) {
            (Role::Structure, Surface::Wall) => {
                at_range(seen.distance, 2.8, 5.0) * (1.0 + 0.6 * f32::from(seen.by_source))
            }
            (Role::Structure, Surface::Floor) => 0.8 * at_range(seen.distance, 2.0, 5.0),
            _ => 0.0,
        },
    },
];

/// How good a picture is. More of the same look adds less and less, so that a bare wall loses to a
/// view of floor, walls and things together.
fn merit(sightings: impl Iterator<Item = Sighting>, purpose: &Purpose) -> f32 {
    let mut worths: Vec<_> = sightings
        .map(|seen| (seen.look, (purpose.worth)(seen) * if seen.is_ground { 0.3 } else { 1.0 }))
        .collect();
    worths.sort_by_key(|(look, _)| *look);
    let of_looks = worths.chunk_by(|a, b| a.0 == b.0).map(|same| same.iter().map(|it| it.1).sum());
    of_looks.map(|worth: f32| libm::powf(worth, purpose.sameness)).sum()
}

fn direction(heading: usize, pitch: f32) -> Vec3 {
    // A little off the axes, so that no wall is seen square on.
    let (sin, cos) = libm::sincosf(TAU * (heading as f32 + 0.4) / HEADINGS as f32);
    Vec3::new(sin, 0.0, -cos) * libm::cosf(pitch) + Vec3::Y * libm::sinf(pitch)
}

/// At eye level, at the floor and at a wall; `None` if there is nowhere to stand.
pub(super) fn views(model: &Model, survey: &Survey) -> Option<[Camera; 3]> {
    let near = |kinds: &[&str], reach: f32| {
        let triggers = model.triggers.iter().filter(|trigger| kinds.contains(&&trigger.kind[..]));
        Bvh::new(triggers.map(|trigger| around(trigger.position, reach)))
    };
    let (doors, sources) = (near(&[DOOR], 1.5), near(&[FIRE, WATER], 1.5));
    let look = |eye: Vec3, direction: Vec3| {
        let hit: Spot = model.receivers.cast(eye, direction, FAR)?;
        let Receiver { role, substance } = model.receivers.receiver(hit.face);
        let piece = survey.faces.get(hit.face as usize).map(|face| face.face as usize);
        let way = hit.normal.abs().max_position();
        let facing = 2 * way as u8 + u8::from(hit.normal[way] < 0.0);
        Some(Sighting {
            distance: hit.position.distance(eye),
            surface: hit.surface(),
            role,
            look: (role as u8, piece.and_then(|piece| survey.pieces[piece].material), facing),
            is_ground: substance == Substance::Ground,
            by_door: doors.touches_any([hit.position; 2]),
            by_source: sources.touches_any([hit.position; 2]),
        })
    };
    let judge = |&(foot, headroom): &(Vec3, f32)| {
        let eye = foot + Vec3::Y * EYE_HEIGHT.min(0.8 * headroom);
        let columns: [_; HEADINGS] = std::array::from_fn(|heading| {
            PITCHES.map(|pitch| look(eye, direction(heading, pitch)))
        });
        // A ledge or a slope is a poor place to look from.
        let is_level = |column: &&[Option<Sighting>; PITCHES.len()]| {
            let drop = |seen: Sighting| seen.distance * libm::sinf(-PITCHES[0]);
            column[0].is_some_and(|seen| (drop(seen) - (eye.y - foot.y)).abs() < 0.2)
        };
        let footing = 0.5 + columns.iter().filter(is_level).count() as f32 / HEADINGS as f32;
        PURPOSES.each_ref().map(|purpose| {
            let of_view = |heading: usize| {
                let taken_in = (0..=2 * HALF_WIDTH)
                    .map(|turn| &columns[(heading + HEADINGS + turn - HALF_WIDTH) % HEADINGS]);
                let sightings = taken_in.flat_map(|column| &column[purpose.rows.clone()]).flatten();
                (footing * merit(sightings.copied(), purpose), eye, heading)
            };
            (0..HEADINGS).map(of_view).max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
        })
    };
    let judged: Vec<_> = survey.stands(STANDS).par_iter().map(judge).collect();
    let best = |at: usize| {
        let (_, eye, heading) =
            judged.iter().map(|views| views[at]).max_by(|a, b| a.0.total_cmp(&b.0))?;
        let Purpose { pitch, fov, .. } = PURPOSES[at];
        let way = direction(heading, pitch);
        Some(camera(
            eye,
            eye + way * look(eye, way).map_or(10.0, |seen| seen.distance.max(1.0)),
            fov,
        ))
    };
    Some([best(0)?, best(1)?, best(2)?])
}
