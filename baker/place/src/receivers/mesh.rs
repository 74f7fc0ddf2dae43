//! Any triangle mesh as a receiver.

use glam::Vec3;
use grime_format::{DecalInstance, Surface};

use super::projection::Projection;
use super::sheets::Sheets;
use super::{Pieces, Receivers, Side, Sides};
use crate::{Patch, Spot};
use grime_geometry::{Bvh, around};

/// Metres above the surface at which probes travel, clear of its bumps.
const PROBE_HEIGHT: f32 = 0.1;
/// Metres behind a spot at which probes start, so that one on or under an edge still finds it.
const PROBE_RUN_UP: f32 = 0.3;
/// Metres within which probes find an edge.
const PROBE_REACH: f32 = 2.4;
/// The cosine of the gentlest bend that counts as an edge.
const EDGE: f32 = 0.6;

pub struct Mesh {
    /// Those that receive come first. Each one's `face` is its index.
    triangles: Vec<Patch>,
    receiving: usize,
    bounds: [Vec3; 2],
    index: Bvh,
    sheets: Sheets,
}

impl Mesh {
    /// `clean` triangles stop smoke and feet but take no marks. Degenerate ones are dropped.
    pub fn new(
        receiving: impl Iterator<Item = [Vec3; 3]>,
        clean: impl Iterator<Item = [Vec3; 3]>,
    ) -> Self {
        let mut triangles: Vec<Patch> = receiving.filter_map(Patch::of_triangle).collect();
        let receiving = triangles.len();
        triangles.extend(clean.filter_map(Patch::of_triangle));
        (0..).zip(&mut triangles).for_each(|(face, triangle)| triangle.face = face);

        let boxes = || triangles.iter().map(Patch::bounds);
        let bounds = boxes().reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or_default();
        // A flat triangle's box has no thickness, and rays along it would slip by.
        let padded = || boxes().map(|[low, high]| [low - 1e-3, high + 1e-3]);
        let (index, sheets) =
            rayon::join(|| Bvh::new(padded()), || Sheets::new(&triangles[..receiving]));
        Self { triangles, receiving, bounds, index, sheets }
    }

    fn side(&self, spot: &Spot, direction: Vec3) -> Side {
        let origin = spot.position + spot.normal * PROBE_HEIGHT - direction * PROBE_RUN_UP;
        let edge = self.cast(origin, direction, PROBE_REACH + PROBE_RUN_UP);
        edge.filter(|hit| hit.normal.dot(spot.normal).abs() < EDGE).map_or(Side::NONE, |hit| {
            let toward = (-hit.normal).reject_from_normalized(spot.normal).normalize();
            Side { distance: (hit.position - spot.position).dot(toward).max(0.0), toward }
        })
    }
}

impl Receivers for Mesh {
    fn bounds(&self) -> [Vec3; 2] {
        self.bounds
    }

    fn patches(&self) -> &[Patch] {
        &self.triangles[..self.receiving]
    }

    fn cast(&self, origin: Vec3, direction: Vec3, reach: f32) -> Option<Spot> {
        let front = |face: usize| {
            let triangle = &self.triangles[face];
            if triangle.normal.dot(direction) < 0.0 {
                triangle.intersect(origin, direction)
            } else {
                None
            }
        };
        let (face, distance) = self.index.first_hit(origin, direction, reach, front)?;
        Some(self.triangles[face].spot(origin + direction * distance))
    }

    fn is_box(&self) -> bool {
        false
    }

    fn separates(&self, a: Vec3, b: Vec3) -> bool {
        (b - a).try_normalize().is_some_and(|direction| {
            let hit = |face: usize| self.triangles[face].intersect(a, direction);
            self.index.first_hit(a, direction, a.distance(b), hit).is_some()
        })
    }

    fn nearest(&self, point: Vec3, reach: f32, surface: Option<Surface>) -> Option<Spot> {
        /// Of two faces back to back, the one that looks at the point wins by this many metres.
        const FACING_BONUS: f32 = 1e-3;
        let farthest = self.bounds.iter().map(|corner| corner.distance(point)).sum::<f32>() + 1.0;
        let mut searched = 0.25_f32;
        loop {
            searched = (searched * 2.0).min(reach);
            let near = self.index.touching(around(point, searched));
            let wanted = near.iter().filter_map(|&face| self.patches().get(face));
            let wanted = wanted.filter(|patch| surface.is_none_or(|kind| kind == patch.surface()));
            let cost = |spot: &Spot| {
                let offset = point - spot.position;
                offset.length() - FACING_BONUS * offset.dot(spot.normal).signum()
            };
            let spots = wanted.map(|patch| patch.spot(patch.closest(point)));
            let best = spots
                .min_by(|a, b| cost(a).total_cmp(&cost(b)))
                .filter(|spot| cost(spot) <= searched);
            if best.is_some() || searched >= reach.min(2.0 * farthest) {
                return best;
            }
        }
    }

    fn slide(&self, spot: &Spot, offset: Vec3) -> Option<Spot> {
        const HOVER: f32 = 0.2;
        let start = spot.position + spot.normal * HOVER;
        let landed = self.cast(start + offset, -spot.normal, 2.0 * HOVER)?;
        let same = (landed.face as usize) < self.receiving && landed.surface() == spot.surface();
        (same && landed.normal.dot(spot.normal) > EDGE && !self.separates(start, start + offset))
            .then_some(landed)
    }

    fn sides(&self, spot: &Spot) -> Sides {
        let [right, up] = spot.frame();
        Sides::new([-right, right, -up, up].map(|direction| self.side(spot, direction)))
    }

    fn clip(&self, spot: &Spot, whole: &DecalInstance) -> Pieces {
        let mut projection = Projection::new(whole);
        let home = self.sheets.sheet[spot.face as usize];
        for face in self.index.touching(projection.bounds()) {
            if let Some(patch) = self.patches().get(face) {
                projection.add(patch, self.sheets.normals[face], self.sheets.sheet[face] == home);
            }
        }
        projection.finish()
    }
}
