//! Finds doorways and windows: holes through walls.
//!
//! Each plane of wall is cut into rows. From a gap in a row, rays through the wall feel outwards
//! for the jambs, the sill and the lintel.

use std::collections::BTreeMap;

use glam::{Vec2, Vec3};
use grime_format::{Role, Substance};
use grime_geometry::Patch;
use rayon::prelude::*;

use crate::tracer::Scene;

/// Metres between rows.
const ROW: f32 = 0.5;
/// Metres between the rays that feel for an edge.
const STRIDE: f32 = 0.08;
/// The narrowest and the widest hole, in metres.
const WIDTH: std::ops::RangeInclusive<f32> = 0.3..=4.6;
const TALLEST: f32 = 6.0;
/// Metres before and behind a wall's face that must be clear. A shallower hole is a niche.
const CLEAR: [f32; 2] = [0.25, 0.8];

/// What a hole in a wall is for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OpeningKind {
    /// It can be walked through.
    Doorway,
    /// It has the open air on one side.
    Window,
}

/// A hole as one face of its wall shows it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Opening {
    pub kind: OpeningKind,
    /// In the plane of the face.
    pub centre: Vec3,
    /// Out of the face, and level.
    pub normal: Vec3,
    /// Width and height, in metres.
    pub size: Vec2,
}

impl Opening {
    /// The middle of its lower edge.
    pub fn sill(&self) -> Vec3 {
        self.centre - Vec3::Y * 0.5 * self.size.y
    }

    /// Whether `other` is the same hole, from this face or the far one.
    pub fn is_same_hole(&self, other: &Self) -> bool {
        const THICKEST_WALL: f32 = 1.3;
        let (offset, half) = (other.centre - self.centre, 0.5 * self.size.max(other.size));
        self.normal.dot(other.normal).abs() > 0.9
            && offset.dot(self.normal).abs() < THICKEST_WALL
            && offset.dot(Vec3::Y.cross(self.normal)).abs() < half.x
            && offset.y.abs() < half.y
    }
}

/// How the way out from a hole's middle ends.
#[derive(Clone, Copy, PartialEq)]
enum Edge {
    /// At the wall itself.
    Wall,
    /// At a floor, a ceiling or another wall.
    Crossing,
    Never,
}

struct Finder<'a> {
    scene: Scene<'a>,
    /// For each piece, whether it is a wall that a hole could be in.
    is_wall: Vec<bool>,
}

/// The openings in the structure, leaving out the pieces that `may_be_leaf`.
pub(crate) fn find(scene: Scene, may_be_leaf: &[bool]) -> Vec<Opening> {
    let is_wall = |(piece, &may_be_leaf): (&crate::piece::Piece, &bool)| {
        piece.role.value == Role::Structure && piece.is_opaque() && !may_be_leaf
    };
    let finder =
        Finder { scene, is_wall: scene.pieces.iter().zip(may_be_leaf).map(is_wall).collect() };
    let mut planes = BTreeMap::<_, Vec<&Patch>>::new();
    for triangle in &scene.tracer.triangles {
        if triangle.normal.y.abs() < 0.1 && finder.is_wall[triangle.face as usize] {
            // Both windings are one plane, since levels are careless of them.
            let normal = triangle.normal * (triangle.normal.x + 0.37 * triangle.normal.z).signum();
            let offset = triangle.corners[0].dot(normal);
            let key =
                [normal.x * 40.0, normal.z * 40.0, offset * 20.0 + 0.37].map(|c| c.round() as i32);
            planes.entry(key).or_default().push(triangle);
        }
    }
    let planes: Vec<_> = planes.into_values().collect();
    let found: Vec<Opening> =
        planes.par_iter().flat_map_iter(|plane| finder.in_plane(plane)).collect();
    // Mouldings and frames make several planes around one hole.
    let index = grime_geometry::Bvh::new(
        found.iter().map(|opening| grime_geometry::around(opening.centre, 2.5)),
    );
    let is_repeat = |at: usize, opening: &Opening| {
        let earlier = index.touching([opening.centre; 2]).into_iter().filter(|&other| other < at);
        earlier
            .map(|other| &found[other])
            .any(|other| other.is_same_hole(opening) && other.normal.dot(opening.normal) > 0.0)
    };
    found
        .iter()
        .enumerate()
        .filter(|(at, opening)| !is_repeat(*at, opening))
        .map(|(_, opening)| *opening)
        .collect()
}

/// The middle of each gap of a hole's width that `triangles` leave in a row, with some of its width.
fn gaps(triangles: &[&Patch], across: Vec3) -> Vec<(Vec3, Vec3)> {
    /// Keeps rows off the round heights where edges lie.
    const PHASE: f32 = 0.37;
    /// A wall higher than this many rows has no doors worth finding up there.
    const MOST_ROWS: usize = 200;
    let origin = triangles[0].corners[0];
    let mut spans = Vec::new();
    for triangle in triangles {
        let [low, high] = triangle.bounds().map(|corner| corner.y / ROW - PHASE);
        for row in (low.ceil() as i32..=high.floor() as i32).take(MOST_ROWS) {
            let (height, [a, b, c]) = ((row as f32 + PHASE) * ROW, triangle.corners);
            let crossings = [[a, b], [b, c], [c, a]]
                .into_iter()
                .filter(|[p, q]| (p.y < height) != (q.y < height));
            let mut along = crossings
                .map(|[p, q]| (p.lerp(q, (height - p.y) / (q.y - p.y)) - origin).dot(across));
            if let (Some(first), Some(second)) = (along.next(), along.next()) {
                spans.push((row, first.min(second), first.max(second)));
            }
        }
    }
    spans.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    let mut gaps = Vec::new();
    for row in spans.chunk_by(|a, b| a.0 == b.0) {
        let mut reached = row[0].2;
        for &(row, start, end) in row {
            if WIDTH.contains(&(start - reached)) {
                let middle = origin + across * 0.5 * (start + reached);
                gaps.push((
                    middle.with_y((row as f32 + PHASE) * ROW),
                    across * 0.2 * (start - reached),
                ));
            }
            reached = reached.max(end);
        }
    }
    gaps
}

impl Finder<'_> {
    fn in_plane(&self, triangles: &[&Patch]) -> Vec<Opening> {
        /// Square metres. Less is a moulding or a brick.
        const SMALLEST: f32 = 0.5;
        if triangles.iter().map(|triangle| triangle.area()).sum::<f32>() < SMALLEST {
            return Vec::new();
        }
        let normal = triangles[0].normal.with_y(0.0).normalize();
        let is_two_sided = triangles.iter().any(|triangle| {
            triangle.normal.dot(normal) < 0.0 || self.scene.piece_of(triangle).double_sided
        });
        let gaps = gaps(triangles, Vec3::Y.cross(normal));
        let mut found = Vec::new();
        for normal in [normal, -normal].into_iter().take(1 + usize::from(is_two_sided)) {
            let mut tried: Vec<Opening> = Vec::new();
            for &(middle, aside) in &gaps {
                let probe =
                    Opening { kind: OpeningKind::Window, centre: middle, normal, size: Vec2::ZERO };
                if tried.iter().rev().take(64).any(|hole| hole.is_same_hole(&probe)) {
                    continue;
                }
                let start =
                    [middle, middle + aside].into_iter().find(|&point| self.is_open(point, normal));
                if let Some((hole, is_opening)) =
                    start.and_then(|start| self.measure(start, normal))
                {
                    found.extend(is_opening.then_some(hole));
                    tried.push(hole);
                }
            }
        }
        found
    }

    fn counts(&self, triangle: &Patch) -> bool {
        self.is_wall[triangle.face as usize]
    }

    fn is_open(&self, point: Vec3, normal: Vec3) -> bool {
        let ends = [point + normal * CLEAR[0], point - normal * CLEAR[1]];
        self.scene.tracer.between(ends[0], ends[1], |triangle| self.counts(triangle)).is_none()
    }

    /// Metres from `start` to the hole's edge along `way`. One blocked ray is only a glazing bar.
    fn feel(&self, start: Vec3, normal: Vec3, way: Vec3, reach: f32) -> (f32, Edge) {
        let crossing = self
            .scene
            .tracer
            .cast(start + normal * CLEAR[0], way, reach, |triangle| self.counts(triangle));
        let end = crossing.map_or(reach, |hit| hit.distance);
        let mut first_blocked = None;
        for distance in
            (1..).map(|step| step as f32 * STRIDE).take_while(|&distance| distance < end)
        {
            match (self.is_open(start + way * distance, normal), first_blocked) {
                (true, _) => first_blocked = None,
                (false, None) => first_blocked = Some(distance),
                (false, Some(_)) => break,
            }
        }
        match first_blocked {
            Some(distance) => (distance - 0.5 * STRIDE, Edge::Wall),
            None => (end, if crossing.is_some() { Edge::Crossing } else { Edge::Never }),
        }
    }

    /// The hole around `start`, and whether it is a doorway or a window.
    fn measure(&self, start: Vec3, normal: Vec3) -> Option<(Opening, bool)> {
        /// The widest doorway that needs no lintel, and the least wall beside any, in metres.
        const OPEN_TOPPED: f32 = 1.8;
        const FLANK: f32 = 0.45;
        /// Metres. Under a higher ceiling, a gap with no lintel is part of a colonnade.
        const STOREY: f32 = 3.1;
        let across = Vec3::Y.cross(normal);
        let floor =
            self.scene
                .tracer
                .cast(start + normal * 0.6, Vec3::NEG_Y, 40.0, |triangle| self.counts(triangle))?;
        let [(down, bottom), (up, top)] =
            [Vec3::NEG_Y, Vec3::Y].map(|way| self.feel(start, normal, way, TALLEST));
        let height = down + up;
        // Under the spring of an arch.
        let waist = start + Vec3::Y * ((0.4 * height).min(1.2) - down);
        let sides = [-across, across].map(|way| self.feel(waist, normal, way, *WIDTH.end()));
        let width = sides[0].0 + sides[1].0;
        let centre =
            (waist + across * 0.5 * (sides[1].0 - sides[0].0)).with_y(start.y + 0.5 * (up - down));
        let flanks = |length: f32| {
            let is_solid = |way: &&Vec3| {
                let points = [0.25, 0.5, 0.75, 1.0]
                    .map(|share| centre.with_y(waist.y) + **way * (0.5 * width + length * share));
                points.into_iter().all(|point| !self.is_open(point, normal))
            };
            [-across, across].iter().filter(is_solid).count()
        };
        let is_framed = WIDTH.contains(&width)
            && bottom != Edge::Never
            && sides.iter().all(|side| side.1 != Edge::Never);
        let is_at_floor = floor.distance - down < 0.3;
        let mut hole =
            Opening { kind: OpeningKind::Window, centre, normal, size: Vec2::new(width, height) };
        let is_opening = if is_at_floor && !self.is_fixed_glazing(&hole) {
            hole.kind = OpeningKind::Doorway;
            let is_topped = top == Edge::Wall && flanks(FLANK) >= 1
                // A gap between two pillars is no doorway.
                || width <= OPEN_TOPPED && flanks(FLANK) == 2 && flanks(3.0 * FLANK) >= 1
                // A patio door runs up to the ceiling.
                || top == Edge::Crossing && height <= STOREY && flanks(FLANK) == 2 && self.is_outer(&hole);
            height >= 1.7 && width >= 0.55 && is_topped
        } else {
            height >= *WIDTH.start() && top != Edge::Never && self.is_outer(&hole)
        };
        Some((hole, is_framed && is_opening))
    }

    /// Whether glass fills a hole that leads to no floor.
    fn is_fixed_glazing(&self, hole: &Opening) -> bool {
        let is_glass =
            |triangle: &Patch| self.scene.piece_of(triangle).substance.value == Substance::Glass;
        let glazed = [-0.2, 0.2].iter().any(|share| {
            let point = hole.centre + Vec3::Y.cross(hole.normal) * hole.size.x * *share;
            self.scene
                .tracer
                .between(point + hole.normal * CLEAR[0], point - hole.normal * CLEAR[1], is_glass)
                .is_some()
        });
        glazed
            && self
                .scene
                .cast(hole.centre - hole.normal * 1.2, Vec3::NEG_Y, 0.5 * hole.size.y + 0.4)
                .is_none()
    }

    /// Whether either side of a hole has the sky over it.
    fn is_outer(&self, hole: &Opening) -> bool {
        let (tracer, is_wall) = (self.scene.tracer, |triangle: &Patch| self.counts(triangle));
        [hole.normal, -hole.normal].iter().any(|&way| {
            let beyond = hole.centre + way * 1.1;
            let sees_sky = |&skyward: &Vec3| tracer.cast(beyond, skyward, 60.0, is_wall).is_none();
            tracer.between(hole.centre, beyond, is_wall).is_none()
                && [Vec3::Y, (way + Vec3::Y * 0.5).normalize()].iter().any(sees_sky)
        })
    }
}
