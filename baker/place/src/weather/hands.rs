//! The marks of hands: on the jambs of doors, and along rails.

use glam::Vec3;
use grime_core::math::Seed;
use grime_format::{OpeningKind, Stroke, StrokeKind, Strokes};
use rayon::prelude::*;

use crate::noise::seed_at;
use crate::receivers::Edge;
use crate::{Model, Patch, Receivers};

/// The heights over a threshold, in metres, between which a jamb is touched.
const JAMB: [f32; 2] = [1.05, 1.35];
const JAMB_REACH: f32 = 0.3;
/// A rail's height over the floor, its greatest width and its least length, in metres.
const RAIL_HEIGHT: std::ops::Range<f32> = 0.7..1.3;
const RAIL_WIDTH: f32 = 0.14;
const RAIL_LENGTH: f32 = 0.4;
const RAIL_REACH: f32 = 0.08;
const RAIL_GREASE: f32 = 0.8;

pub(super) fn strokes(model: &Model, gain: f32, seed: Seed) -> Vec<Stroke> {
    let doors =
        model.openings.iter().filter(|it| it.kind == OpeningKind::Door && it.size[1] > JAMB[1]);
    let jambs = doors.flat_map(|door| {
        let sill = Vec3::from(door.center) - Vec3::Y * (0.5 * door.size[1]);
        let across = Vec3::Y.cross(door.normal.into()) * (0.5 * door.size[0]);
        // The side with the latch is touched more.
        let is_left = seed_at(seed.named("latch"), sill).unit() < 0.5;
        [(across, is_left), (-across, !is_left)].map(|(side, has_latch)| Stroke {
            kind: StrokeKind::Hand,
            ends: JAMB.map(|height| (sill + side + Vec3::Y * height).into()),
            reach: JAMB_REACH,
            strengths: [gain * if has_latch { 0.95 } else { 0.55 }; 2],
        })
    });
    let receivers = model.receivers;
    let rails = receivers
        .patches()
        .par_iter()
        .with_min_len(1024)
        .filter_map(|patch| rail(receivers, patch));
    let rails: Vec<_> = rails.flat_map_iter(|rail| rail.parts(0.99 * Strokes::LONGEST)).collect();
    let held = |rail: Edge| Stroke {
        kind: StrokeKind::Hand,
        ends: rail.ends.map(Into::into),
        reach: RAIL_REACH,
        strengths: [gain * RAIL_GREASE; 2],
    };
    jambs.chain(rails.into_iter().map(held)).collect()
}

/// The long side of a narrow triangle that faces up, at hand height beside a playable floor.
fn rail(receivers: &dyn Receivers, patch: &Patch) -> Option<Edge> {
    let length = patch.longest_edge();
    if patch.normal.y < 0.75 || length < RAIL_LENGTH || 2.0 * patch.area() > RAIL_WIDTH * length {
        return None;
    }
    let [a, b, c] = patch.corners;
    let ends = [[a, b], [b, c], [c, a]]
        .into_iter()
        .max_by_key(|[from, to]| from.distance(*to).to_bits())?;
    let aside = (ends[1] - ends[0]).cross(Vec3::Y).normalize_or_zero() * 0.3;
    let is_beside_floor = |side: Vec3| {
        let from = ends[0].midpoint(ends[1]) + Vec3::Y * 0.02;
        let floor = receivers.cast(from + side, Vec3::NEG_Y, RAIL_HEIGHT.end);
        floor.is_some_and(|it| RAIL_HEIGHT.contains(&(from.y - it.position.y)) && receivers.is_playable(it.position))
            // A ledge on a wall is no rail.
            && !receivers.separates(from + side, from - side)
    };
    let rail = Edge {
        ends,
        is_convex: true,
        normals: [patch.normal; 2],
        size: RAIL_WIDTH,
        is_iron: false,
    };
    (is_beside_floor(aside) || is_beside_floor(-aside)).then_some(rail)
}
