//! Any triangle mesh as a receiver.

use glam::Vec3;
use grime_format::{DecalInstance, Role, Surface};
use grime_projection::Projection;

use super::mesh_edges::EdgeFinder;
use super::sheets::{Sheets, triangle};
use super::{Borders, Edge, Pieces, Receiver, Receivers, Side, Sides};
use crate::tile::{TEXELS, WearTile};
use crate::{Patch, Spot};
use grime_core::math::smoothstep;
use grime_geometry::{Bvh, around};

/// Metres above the surface at which probes travel, clear of its bumps.
const PROBE_HEIGHT: f32 = 0.1;
/// Metres behind a spot at which probes start, so that one on or under an edge still finds it.
const PROBE_RUN_UP: f32 = 0.3;
/// Metres within which probes find an edge.
const PROBE_REACH: f32 = 2.4;
/// The cosine of the gentlest bend that counts as an edge.
const EDGE: f32 = 0.6;

/// Where players can look and walk.
pub trait Access: Sync {
    /// Whether the side of a surface that `normal` points from can be seen at `point`.
    fn sees(&self, point: Vec3, normal: Vec3) -> bool;

    /// Whether a point of a floor can be walked to.
    fn is_playable(&self, point: Vec3) -> bool;
}

/// The triangles of a surveyed level.
pub struct Surfaces {
    /// The box around the level proper.
    pub bounds: [Vec3; 2],
    /// Those that take decals.
    pub faces: Vec<(Patch, Receiver)>,
    /// Those that stop smoke and feet but take no marks.
    pub blockers: Vec<(Patch, Receiver)>,
    /// The parts of `faces` that are seen. Each one's `face` is its index there.
    pub seen: Vec<Patch>,
    /// The square metres of floor, wall and ceiling that are seen.
    pub areas: [f64; 3],
    /// Those of `seen` that the wear map follows. It holds one surface in each place.
    pub worn: Vec<Patch>,
    /// The others.
    pub furnishings: Vec<Patch>,
}

pub struct Mesh<'a> {
    /// Those that receive come first. Each one's `face` is its index.
    triangles: Vec<Patch>,
    /// For each of those.
    kinds: Vec<Receiver>,
    receiving: usize,
    seen: Vec<Patch>,
    worn: Vec<Patch>,
    furnishings: Vec<Patch>,
    areas: [f64; 3],
    bounds: [Vec3; 2],
    access: Box<dyn Access + 'a>,
    index: Bvh,
    sheets: Sheets,
}

impl<'a> Mesh<'a> {
    pub fn new(surfaces: Surfaces, access: impl Access + 'a) -> Self {
        let Surfaces { bounds, faces, blockers, seen, areas, worn, furnishings } = surfaces;
        let receiving = faces.len();
        let (mut triangles, kinds): (Vec<Patch>, Vec<Receiver>) =
            faces.into_iter().chain(blockers).unzip();
        (0..).zip(&mut triangles).for_each(|(face, triangle)| triangle.face = face);
        let (index, sheets) =
            rayon::join(|| Bvh::of_patches(&triangles), || Sheets::new(&triangles[..receiving]));
        Self {
            triangles,
            kinds,
            receiving,
            seen,
            worn,
            furnishings,
            areas,
            bounds,
            access: Box::new(access),
            index,
            sheets,
        }
    }

    fn receiving(&self) -> &[Patch] {
        &self.triangles[..self.receiving]
    }

    /// The edge one way from a spot, and the normal of what rises there.
    fn side(&self, spot: &Spot, direction: Vec3) -> Option<(Side, Vec3)> {
        let origin = spot.position + spot.normal * PROBE_HEIGHT - direction * PROBE_RUN_UP;
        let hit = self.cast(origin, direction, PROBE_REACH + PROBE_RUN_UP);
        let hit = hit.filter(|hit| hit.normal.dot(spot.normal).abs() < EDGE)?;
        let toward = (-hit.normal).reject_from_normalized(spot.normal).normalize();
        let distance = (hit.position - spot.position).dot(toward).max(0.0);
        Some((Side { distance, toward }, hit.normal))
    }

    /// Whether both surfaces at an edge are broad. A rib or a frame has only a crease.
    fn is_broad(&self, spot: &Spot, Side { distance, toward }: Side) -> bool {
        const BROAD: f32 = 0.5;
        let foot = spot.position + toward * distance;
        let meets = |from: Vec3, way: Vec3| self.cast(from - way * 0.2, way, 0.4).is_some();
        meets(foot + spot.normal * BROAD, toward)
            && (distance > BROAD || meets(foot - toward * BROAD, -spot.normal))
    }
}

impl Receivers for Mesh<'_> {
    fn bounds(&self) -> [Vec3; 2] {
        self.bounds
    }

    fn patches(&self) -> &[Patch] {
        &self.seen
    }

    fn areas(&self) -> [f64; 3] {
        self.areas
    }

    fn receiver(&self, face: u32) -> Receiver {
        let unmarked = Receiver { role: Role::Ignored, ..Receiver::default() };
        self.kinds[..self.receiving].get(face as usize).copied().unwrap_or(unmarked)
    }

    fn is_seen(&self, spot: &Spot) -> bool {
        self.access.sees(spot.position, spot.normal)
    }

    fn is_playable(&self, point: Vec3) -> bool {
        self.access.is_playable(point)
    }

    fn wear_patches(&self) -> &[Patch] {
        &self.worn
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

    fn furnishing_patches(&self) -> &[Patch] {
        &self.furnishings
    }

    fn is_open_to(&self, origin: Vec3, direction: Vec3) -> bool {
        /// Metres overhead from which a furnishing is an awning.
        const AWNING: f32 = 1.9;
        let hit = |face: usize| {
            let is_shelter =
                |&distance: &f32| distance > AWNING || self.kinds[face].role != Role::Furnishing;
            self.triangles[face].intersect(origin, direction).filter(is_shelter)
        };
        self.index.any_hit(origin, direction, f32::MAX, hit).is_none()
    }

    fn edges(&self, fineness: f32) -> Vec<Edge> {
        /// Metres across the smallest shape of a room.
        const FINEST: f32 = 0.025;
        let Self { triangles, kinds, receiving, index, .. } = self;
        EdgeFinder { triangles, kinds, receiving: *receiving, index, finest: FINEST * fineness }
            .find()
    }

    fn ledge(&self, spot: &Spot, reach: f32) -> Option<f32> {
        /// Metres that a ledge juts out or steps back, at least, and between the tests for one.
        const JUT: f32 = 0.035;
        const STEP: f32 = 0.2;
        let (start, up) = (spot.position + spot.normal * JUT, spot.frame()[1]);
        let reach = reach.min(self.bounds[1].y - spot.position.y + 2.0 * STEP);
        let above = self.cast(start, up, reach);
        let clear = above.map_or(reach, |it| it.position.distance(start));
        let is_wall = |rise: f32| self.cast(start + up * rise, -spot.normal, 2.5 * JUT).is_some();
        let rises = (1..).map(|step| step as f32 * STEP).take_while(|&rise| rise < clear);
        // A joint is no end.
        let Some(mut over) = rises.into_iter().find(|&it| !is_wall(it) && !is_wall(it + 2.0 * JUT))
        else {
            return above.filter(|it| it.normal.dot(spot.normal) < 0.75).map(|_| clear);
        };
        for half in [0.5, 0.25, 0.125] {
            over -= if is_wall(over - half * STEP) { 0.0 } else { half * STEP };
        }
        Some(over)
    }

    fn is_box(&self) -> bool {
        false
    }

    fn separates(&self, a: Vec3, b: Vec3) -> bool {
        (b - a).try_normalize().is_some_and(|direction| {
            let hit = |face: usize| self.triangles[face].intersect(a, direction);
            self.index.any_hit(a, direction, a.distance(b), hit).is_some()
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
            let wanted = near.iter().filter_map(|&face| self.receiving().get(face));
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
        Sides::new(
            [-right, right, -up, up]
                .map(|direction| self.side(spot, direction).map_or(Side::NONE, |it| it.0)),
        )
    }

    fn borders(&self, tile: &WearTile) -> Borders {
        let mut borders = Borders { distances: [[f32::INFINITY; TEXELS]; 4], touching: [0; 4] };
        for (texel, spot) in tile.texels().map(|texel| (texel, tile.spot(texel))) {
            let [right, up] = spot.frame();
            for (way, direction) in [-right, right, -up, up].into_iter().enumerate() {
                let Some((side, rising)) = self.side(&spot, direction) else { continue };
                borders.touching[way] |= u64::from(side.distance < Borders::TOUCH) << texel;
                if rising.y.max(spot.normal.y) > EDGE || self.is_broad(&spot, side) {
                    // A gentler bend counts as farther, or a vault would have a band where it becomes an edge.
                    let gentleness = smoothstep(0.2 * EDGE, EDGE, rising.dot(spot.normal));
                    borders.distances[way][texel] = side.distance + PROBE_REACH * gentleness;
                }
            }
        }
        borders
    }

    fn flat_side(&self, spot: &Spot, side: f32) -> f32 {
        /// Where the surface is felt, as a share of the side, and where a picture's paint has thinned out.
        const FELT: f32 = 0.2;
        const PAINTED: f32 = 0.42;
        /// The sine of the turn at which a decal stops.
        const STOPS: f32 = 0.7;
        let sheet = |face: u32| self.sheets.sheet.get(face as usize);
        let turn = |way: Vec3| {
            let from = spot.position + (way + spot.normal) * (FELT * side);
            let felt = self.cast(from, -spot.normal, 2.0 * FELT * side)?;
            (sheet(felt.face) == sheet(spot.face)).then(|| felt.normal.cross(spot.normal).length())
        };
        // One bend is a bevel. A curve turns both ways.
        let turns =
            spot.frame().map(|way| turn(way).zip(turn(-way)).map_or(0.0, |(a, b)| a.min(b)));
        side * (STOPS * FELT / (PAINTED * turns[0].max(turns[1]))).min(1.0)
    }

    fn clip(&self, spot: &Spot, whole: &DecalInstance) -> Pieces {
        let receiver = self.receiver(spot.face);
        let mut projection = Projection::new(whole, receiver.substance, receiver.role);
        let home = self.sheets.sheet[spot.face as usize];
        for face in self.index.touching(projection.bounds()) {
            if self.kinds[..self.receiving].get(face) == Some(&receiver) {
                let patch = &triangle(&self.triangles[face]);
                projection.add(patch, self.sheets.normals[face], self.sheets.sheet[face] == home);
            }
        }
        let (vertices, indices) = projection.finish();
        Pieces::Triangles { vertices, indices }
    }
}
