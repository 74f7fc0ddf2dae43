//! Whether a point of a surface can be seen: by a line of sight to an eye over the playable floor.

use std::collections::BTreeMap;
use std::sync::{Arc, PoisonError, RwLock};

use glam::Vec3;
use grime_geometry::{Bvh, Patch, around, gap_between};
use grime_level::Bounds;

use crate::backdrop::FARTHEST;
use crate::floor::Floor;
use crate::settings::View;
use crate::tracer::Scene;

/// Metres over the floor, standing and crouching.
const EYE_HEIGHTS: [f32; 2] = [1.7, 1.0];
/// Eyes are spread at each of these spacings, in metres. A point is tried against the nearest of
/// each, so that it is seen close up and also from across the level.
const SPACINGS: [f32; 3] = [0.9, 2.7, 8.1];
/// How many of each spacing are tried.
const NEAREST: usize = 28;
/// Points within one cube of this many metres try the same eyes.
const BLOCK: f32 = 2.0;
/// Metres that a line of sight starts off its surface.
const NUDGE: f32 = 0.002;
/// The sine of the lowest angle at which a surface is seen.
const GRAZING: f32 = 0.02;

/// The eyes of a level.
pub(crate) struct Sight {
    /// For each spacing, the eyes and their hierarchy.
    eyes: Vec<(Vec<Vec3>, Bvh)>,
    /// Unit vectors to cameras that are outside the level.
    directions: Vec<Vec3>,
    /// The level proper, where its ground is endless.
    within: Option<Bounds>,
    /// The eyes to try from each block, the nearest first. It only saves time.
    known: RwLock<BTreeMap<[i32; 3], Arc<[Vec3]>>>,
}

/// Of the `playable` cells in each cube of side `spacing`, the one nearest its middle in plan.
fn stands(floor: &Floor, playable: &[bool], spacing: f32) -> Vec<usize> {
    let mut best = BTreeMap::new();
    for (at, cell) in floor.cells.iter().enumerate().filter(|&(at, _)| playable[at]) {
        let place = cell.position / Vec3::new(spacing, spacing.min(2.0), spacing);
        let offset = (place.fract_gl() - 0.5).with_y(0.0).length_squared();
        let candidate = (!cell.is_inner(), offset.to_bits(), at);
        let known = best.entry(place.floor().as_ivec3().to_array()).or_insert(candidate);
        *known = candidate.min(*known);
    }
    best.into_values().map(|(.., at)| at).collect()
}

impl Sight {
    pub fn new(floor: &Floor, playable: &[bool], view: View, within: Option<Bounds>) -> Self {
        let coarsening = (floor.spacing / 0.45).max(1.0);
        let at_spacing = |(level, spacing): (usize, f32)| {
            let eyes = stands(floor, playable, spacing * coarsening).into_iter().flat_map(|at| {
                let (cell, heights) =
                    (&floor.cells[at], &EYE_HEIGHTS[..if level == 1 { 2 } else { 1 }]);
                heights
                    .iter()
                    .map(|height| cell.position + Vec3::Y * height.min(cell.headroom - 0.1))
            });
            let eyes: Vec<Vec3> = eyes.collect();
            let index = Bvh::new(eyes.iter().map(|&eye| [eye; 2]));
            (eyes, index)
        };
        let elevations: &[f32] = match view {
            View::Walk => &[],
            View::Above => &[1.5, 0.9, 0.5],
            View::All => &[1.5, 0.9, 0.4, 0.0, -0.5, -1.3],
        };
        let directions = elevations.iter().flat_map(|&elevation| {
            (0..8).map(move |heading| {
                let (sin, cos) =
                    libm::sincosf(heading as f32 * std::f32::consts::FRAC_PI_4 + elevation + 0.1);
                Vec3::new(cos, 0.0, sin) * libm::cosf(elevation) + Vec3::Y * libm::sinf(elevation)
            })
        });
        let eyes = SPACINGS.into_iter().enumerate().map(at_spacing).collect();
        Self { eyes, directions: directions.collect(), within, known: RwLock::default() }
    }

    /// Whether anything in `bounds` is near enough to be seen.
    pub fn may_see(&self, bounds: Bounds) -> bool {
        let is_near =
            || self.eyes[SPACINGS.len() - 1].1.touches_any(grime_geometry::grown(bounds, FARTHEST));
        self.within.is_none_or(|within| gap_between(within, bounds) == 0.0)
            && (!self.directions.is_empty() || is_near())
    }

    fn eyes_near(&self, block: [i32; 3]) -> Arc<[Vec3]> {
        if let Some(known) = self.known.read().unwrap_or_else(PoisonError::into_inner).get(&block) {
            return known.clone();
        }
        let middle = (Vec3::from(block.map(|at| at as f32)) + 0.5) * BLOCK;
        let mut all = Vec::new();
        for ((eyes, index), spacing) in self.eyes.iter().zip(SPACINGS) {
            let (mut near, mut reach) = (Vec::new(), 3.0 * spacing);
            while near.len() < NEAREST.min(eyes.len()) && reach < 2.0 * FARTHEST.min(20.0 * spacing)
            {
                near.clear();
                index.visit(around(middle, reach.min(FARTHEST)), |eye| {
                    near.push((eyes[eye].distance_squared(middle).to_bits(), eye))
                });
                reach *= 2.0;
            }
            near.sort_unstable();
            all.extend(near.iter().take(NEAREST).map(|&(_, eye)| eyes[eye]));
        }
        let all: Arc<[Vec3]> = all.into();
        self.known.write().unwrap_or_else(PoisonError::into_inner).insert(block, all.clone());
        all
    }
}

/// Looks at points that are near each other, and remembers what hid the last ones.
pub(crate) struct Looker<'a> {
    scene: Scene<'a>,
    sight: &'a Sight,
    block: Option<([i32; 3], Arc<[Vec3]>)>,
    last_eye: usize,
    /// The latest first.
    occluders: Vec<&'a Patch>,
}

impl<'a> Looker<'a> {
    pub fn new(scene: Scene<'a>, sight: &'a Sight) -> Self {
        Self { scene, sight, block: None, last_eye: 0, occluders: Vec::new() }
    }

    /// Whether the side of a surface that `normal` points from is seen at `point`.
    pub fn sees(&mut self, point: Vec3, normal: Vec3) -> bool {
        /// Metres to a camera outside the level.
        const OUTSIDE: f32 = 500.0;
        if self.sight.within.is_some_and(|within| gap_between(within, [point; 2]) > 0.0) {
            return false;
        }
        let block = (point / BLOCK).floor().as_ivec3().to_array();
        let known = self.block.take().filter(|(known, _)| *known == block);
        let eyes = known.map_or_else(|| self.sight.eyes_near(block), |(_, eyes)| eyes);
        let (start, likeliest) =
            (point + normal * NUDGE, Some(self.last_eye).filter(|&at| at < eyes.len()));
        let seer = likeliest
            .into_iter()
            .chain(0..eyes.len())
            .find(|&at| self.is_clear(start, normal, eyes[at]));
        (self.last_eye, self.block) = (seer.unwrap_or(self.last_eye), Some((block, eyes)));
        seer.is_some()
            || self
                .sight
                .directions
                .iter()
                .any(|&way| self.is_clear(start, normal, start + way * OUTSIDE))
    }

    fn is_clear(&mut self, start: Vec3, normal: Vec3, eye: Vec3) -> bool {
        const REMEMBERED: usize = 4;
        let (distance, scene) = (start.distance(eye), self.scene);
        let direction = (eye - start) / distance;
        if direction.dot(normal) < GRAZING {
            return false;
        }
        // An engine draws only the side of a triangle that faces the eye.
        let hides = |triangle: &Patch| {
            let piece = scene.piece_of(triangle);
            piece.is_opaque() && (piece.double_sided || triangle.normal.dot(direction) > 0.0)
        };
        let hides_again = |triangle: &&Patch| {
            triangle.intersect(start, direction).is_some_and(|at| at < distance) && hides(triangle)
        };
        if self.occluders.iter().any(hides_again) {
            return false;
        }
        let Some(occluder) = scene.tracer.between(start, eye, hides) else { return true };
        self.occluders.truncate(REMEMBERED - 1);
        self.occluders.insert(0, occluder);
        false
    }
}
