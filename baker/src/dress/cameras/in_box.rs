//! The three views from inside a box room.

use std::f32::consts::TAU;

use glam::Vec3;
use grime_core::math::Seed;
use grime_format::{Camera, Surface};
use grime_geometry::{Patch, Spot};
use grime_place::{DOOR, FIRE, Model, WATER};

use super::aim::camera;

const EYE_HEIGHT: f32 = 1.7;
/// Directions tried from each place to stand.
const HEADINGS: usize = 16;
/// Metres past which a longer view is no better.
const FAR: f32 = 22.0;

/// At eye level, at the floor and at a wall.
pub(super) fn views(model: &Model) -> [Camera; 3] {
    let stand = Stand::best(model);
    let ahead = stand.eye + stand.heading * 10.0 + Vec3::Y * stand.tilt;
    [camera(stand.eye, ahead, 1.0), floor_detail(model, &stand), wall_decals(model, &stand)]
}

/// Somewhere to stand with a good view.
struct Stand {
    eye: Vec3,
    floor: f32,
    heading: Vec3,
    /// Metres that the gaze rises over ten.
    tilt: f32,
}

impl Stand {
    fn best(model: &Model) -> Self {
        let [low, high] = model.receivers.bounds();
        let headings: [Vec3; HEADINGS] = std::array::from_fn(|i| {
            let (sin, cos) = libm::sincosf(TAU * i as f32 / HEADINGS as f32);
            Vec3::new(sin, 0.0, -cos)
        });
        let middle = (low + high) / 2.0;
        let mut best =
            (f32::MIN, Self { eye: middle, floor: low.y, heading: headings[0], tilt: 0.0 });
        for foot in floor_points(model.receivers.patches())
            .filter(|&foot| !model.obstacles.blocks(foot, 0.6))
        {
            let headroom = model
                .receivers
                .cast(foot + Vec3::Y * 0.02, Vec3::Y, FAR)
                .map(|hit| hit.position.y - foot.y);
            let eye =
                foot + Vec3::Y * headroom.map_or(EYE_HEIGHT, |room| EYE_HEIGHT.min(0.65 * room));
            // A view into the void is worth little, and so is one from a roof or under a table.
            let shelter = headroom.map_or(0.5, |room| (room / 2.0).min(1.0));
            let depths = headings.map(|heading| {
                model.receivers.cast(eye, heading, 4.0 * FAR).map_or_else(
                    || open_depth(model, eye, heading),
                    |hit| hit.position.distance(eye),
                )
            });
            for (i, &heading) in headings.iter().enumerate() {
                let depth =
                    |turn: usize| depths[(i + HEADINGS + turn - 2) % HEADINGS].min(FAR).sqrt();
                let northward = 1.0 - 0.08 * heading.z + 0.03 * heading.x;
                let score = shelter
                    * northward
                    * (0..5).map(|turn| depth(turn) * [0.5, 1.0, 1.3, 1.0, 0.5][turn]).sum::<f32>();
                let openness = || {
                    let runs = [(-1, 4.0), (0, 8.0), (1, 4.0)].map(|(turn, reach)| {
                        let heading = headings[(i + HEADINGS).wrapping_add_signed(turn) % HEADINGS];
                        clear_run(model, foot, heading, reach)
                    });
                    0.5 + runs.iter().sum::<f32>() / 32.0
                };
                let score = if score > best.0 { score * openness() } else { score };
                if score > best.0 {
                    let tilt = headroom.map_or(-0.8, |room| (0.3 * room - 1.8).clamp(-1.0, 0.6));
                    best = (score, Self { eye, floor: foot.y, heading, tilt });
                }
            }
        }
        best.1
    }
}

/// How deep a view that meets no wall counts: to the end of a box's floor, or else hardly at all.
fn open_depth(model: &Model, eye: Vec3, heading: Vec3) -> f32 {
    let [low, high] = model.receivers.bounds();
    let exits = ((low - eye) / heading).max((high - eye) / heading);
    let faces = model.receivers.wear_patches().len() / 2;
    if faces < 6 { exits.x.abs().min(exits.z.abs()) } else { 1.0 }
}

/// Points spread evenly over the floor, more of them in a larger room.
fn floor_points(patches: &[Patch]) -> impl Iterator<Item = Vec3> {
    let floors = || patches.iter().filter(|patch| patch.surface() == Surface::Floor);
    let area: f64 = floors().map(|patch| f64::from(patch.area())).sum();
    let share = area / (area / 8.0).clamp(40.0, 400.0);
    let counts = floors().scan(0.0, move |covered: &mut f64, patch| {
        let before = (*covered / share) as u64;
        *covered += f64::from(patch.area());
        Some((patch, before..(*covered / share) as u64))
    });
    counts.flat_map(|(patch, numbers)| {
        numbers.map(|number| {
            let ([a, b, c], mut rng) = (patch.corners, Seed::new(number).rng());
            let across = b.lerp(c, rng.unit());
            a.lerp(across, rng.unit().sqrt())
        })
    })
}

/// How far one can go from a point on the floor before an obstacle, up to `reach` metres.
fn clear_run(model: &Model, foot: Vec3, heading: Vec3, reach: f32) -> f32 {
    let mut steps = (1..).map(|step| step as f32 * 0.5).take_while(|&distance| distance <= reach);
    steps
        .find(|&distance| model.obstacles.blocks(foot + heading * distance, 0.7))
        .map_or(reach, |distance| distance - 0.5)
}

/// `eye` drawn towards `target` until nothing is between them.
fn unobstructed(model: &Model, target: Vec3, eye: Vec3) -> Vec3 {
    // A ray can leave by a door or a window.
    let [low, high] = model.receivers.bounds();
    let inset = (high - low).min(Vec3::splat(2.0)) * 0.15;
    let has_ceiling =
        model.receivers.wear_patches().iter().any(|it| it.surface() == Surface::Ceiling);
    let limit = if has_ceiling { high - inset } else { (high - inset).with_y(f32::MAX) };
    let eye = eye.clamp(low + inset, limit);
    let way = eye - target;
    let hit =
        model.receivers.cast(target + way * 0.02, way.normalize_or(Vec3::Y), way.length() * 1.15);
    hit.map_or(eye, |hit| target.lerp(hit.position, 0.85))
}

/// Down at the floor inside the first door, or else ahead of the stand.
fn floor_detail(model: &Model, stand: &Stand) -> Camera {
    let door =
        model.triggers.iter().find(|trigger| trigger.kind == DOOR && trigger.inward != Vec3::ZERO);
    let (start, heading) = door.map_or((stand.eye.with_y(stand.floor), stand.heading), |door| {
        (door.position, door.inward)
    });
    let reach = clear_run(model, start, heading, 3.0).clamp(1.2, 2.6);
    let ahead = unobstructed(model, start + Vec3::Y * 0.3, start + heading * reach + Vec3::Y * 0.3)
        .with_y(start.y + 0.05);
    let back =
        if door.is_some() { Vec3::Y.cross(heading) * -1.5 + heading * 0.6 } else { heading * -2.0 };
    camera(unobstructed(model, ahead, ahead + back + Vec3::Y * 2.9), ahead, 0.9)
}

/// At a wall that fire or water has marked, or else at the one ahead of the stand.
fn wall_decals(model: &Model, stand: &Stand) -> Camera {
    const DISTANCE: f32 = 7.0;
    let marked = |kind: &str| {
        let triggers = model
            .triggers
            .iter()
            .filter(|trigger| trigger.kind == kind && trigger.position.y > stand.floor + 1.0);
        triggers
            .filter_map(|trigger| {
                model.receivers.nearest(
                    trigger.position - Vec3::Y * trigger.half_size.y,
                    0.8,
                    Some(Surface::Wall),
                )
            })
            .next()
    };
    let ahead = || model.receivers.cast(stand.eye, stand.heading, 4.0 * FAR);
    let nearest = || model.receivers.nearest(stand.eye, f32::INFINITY, Some(Surface::Wall));
    let fallback =
        Spot { position: stand.eye + stand.heading * DISTANCE, normal: -stand.heading, face: 0 };
    let wall =
        marked(FIRE).or_else(|| marked(WATER)).or_else(ahead).or_else(nearest).unwrap_or(fallback);
    let out = wall.normal.with_y(0.0).normalize_or(-stand.heading);
    let views = [0.25, -0.25, 0.6, -0.6].map(|slant| {
        let heading = (out + Vec3::Y.cross(out) * slant).normalize();
        let distance =
            DISTANCE.min(2.0 + clear_run(model, wall.position + heading * 2.0, heading, DISTANCE));
        let eye = wall.position + heading * distance;
        unobstructed(model, wall.position, eye.with_y(eye.y.max(stand.eye.y)))
    });
    let farther = |a: Vec3, b: Vec3| {
        if b.distance(wall.position) > a.distance(wall.position) + 0.5 { b } else { a }
    };
    camera(views.into_iter().fold(views[0], farther), wall.position, 0.9)
}
