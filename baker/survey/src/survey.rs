//! Runs the steps of a survey, and answers questions about the result.

use glam::{IVec2, Vec3};
use grime_format::Role;
use grime_geometry::{Patch, bounds_of};
use grime_level::{Bounds, Level};

use crate::backdrop::{self, Extent};
use crate::floor::{Cell, Floor};
use crate::openings::Opening;
use crate::piece::{Piece, Verdict};
use crate::playable::{Basis, Playable};
use crate::settings::{Settings, View};
use crate::sight::{Looker, Sight};
use crate::split::{Split, split};
use crate::stairs::{self, Stairs};
use crate::tracer::{Scene, Tracer};
use crate::{doors, evidence, fires, given, outdoors, roles, visible};

/// What is understood of a level.
pub struct Survey {
    pub pieces: Vec<Piece>,
    /// For each triangle of the level's batches in turn, its piece and whether any of it is seen.
    pub triangles: Vec<(u32, bool)>,
    /// What takes decals: each seen side of a dressed triangle, less what others cover. Each one's
    /// `face` is its piece.
    pub faces: Vec<Patch>,
    /// For each of those, its index in `triangles`.
    pub face_triangles: Vec<u32>,
    /// The parts of those that are seen. Each one's `face` is its index in `faces`.
    pub seen_parts: Vec<Patch>,
    /// For each of `seen_parts`, the square metres of it that are seen.
    pub seen_areas: Vec<f32>,
    /// Each hole once for each of its sides that is seen.
    pub openings: Vec<Opening>,
    pub stairs: Vec<Stairs>,
    /// The boxes of glowing flames.
    pub flames: Vec<Bounds>,
    /// The box around the level proper.
    pub bounds: Bounds,
    pub basis: Basis,
    /// Whether rain falls on what has nothing overhead.
    pub outdoors: Verdict<bool>,
    /// The starts that have no floor under them.
    pub lost_starts: Vec<Vec3>,
    /// A point in the largest enclosed floor that is not playable, and its square metres.
    pub left_out: Option<(Vec3, f32)>,
    /// For each of the settings' rules, whether it applied to anything.
    pub used_rules: Vec<bool>,
    tracer: Tracer,
    /// For each of the tracer's triangles, its index in `triangles`.
    sources: Vec<u32>,
    floor: Floor,
    playable: Vec<bool>,
    sight: Sight,
}

impl Survey {
    pub fn new(level: &Level, settings: &Settings) -> Self {
        let recasting = settings.rules.iter().filter(|rule| rule.clean_box().is_none());
        let boxes: Vec<Bounds> = recasting.filter_map(|rule| rule.within).collect();
        let Split { mut pieces, triangles, sources } = split(level, &boxes);
        let used_rules = given::apply(level, &settings.rules, &mut pieces);
        let extent = Extent::find(&mut pieces);
        let (tracer, named) = (Tracer::new(triangles, &pieces), evidence::read(level, &mut pieces));

        let anywhere =
            Floor::new(Scene { tracer: &tracer, pieces: &pieces }, extent.bounds, |_| true);
        extent.judge_ground(&anywhere, &mut pieces);
        roles::judge(level, &tracer, &anywhere, named, &mut pieces);
        drop(anywhere);
        let mut openings = doors::open(level, &tracer, &mut pieces);

        let scene = Scene { tracer: &tracer, pieces: &pieces };
        let floor = Floor::new(scene, extent.bounds, Piece::is_underfoot);
        let Playable { cells: playable, basis, lost_starts, left_out } =
            Playable::find(level, scene, &floor, &settings.starts);
        let walked = floor.cells.iter().zip(&playable).filter(|(_, playable)| **playable);
        if let Some(walked) = bounds_of(walked.map(|(cell, _)| cell.position)) {
            backdrop::judge_distant(walked, &mut pieces);
        }
        if basis == Basis::Prop {
            roles::judge_lone_prop(&mut pieces);
        }

        let scene = Scene { tracer: &tracer, pieces: &pieces };
        let view = if basis == Basis::Prop { View::All } else { settings.view };
        let sight = Sight::new(&floor, &playable, view, extent.bounds);
        let found = visible::measure(scene, &sight, 5.0 * floor.spacing);
        openings.retain(|opening| {
            Looker::new(scene, &sight).sees(opening.centre + opening.normal * 0.3, opening.normal)
        });
        let flights = stairs::find(&floor).into_iter().filter(|(_, cells)| playable[cells[0]]);
        let stairs = flights.map(|(stairs, _)| stairs).collect();

        let mut triangles = vec![(0, false); sources.len()];
        for (triangle, &source) in tracer.triangles.iter().zip(&sources) {
            triangles[source as usize] = (triangle.face, !scene.piece_of(triangle).is_static());
        }
        found.seen.iter().for_each(|&number| triangles[sources[number as usize] as usize].1 = true);
        for (part, area) in found.parts.iter().zip(&found.areas) {
            pieces[found.faces[part.face as usize].face as usize].dressed_area += area;
        }
        let walked: Vec<_> =
            floor.cells.iter().zip(&playable).filter(|it| *it.1).map(|it| it.0).collect();
        let outdoors = match settings.outdoors {
            Some(given) => Verdict::new(given, "its room or its template says so"),
            None => {
                outdoors::judge(&walked, walked.len() as f32 * floor.cell_area(), basis, &pieces)
            }
        };
        Self {
            outdoors,
            bounds: proper_bounds(&pieces, extent.bounds),
            flames: fires::find(level, &pieces),
            pieces,
            triangles,
            faces: found.faces,
            face_triangles: found.face_triangles.iter().map(|&at| sources[at as usize]).collect(),
            seen_parts: found.parts,
            seen_areas: found.areas,
            openings,
            stairs,
            basis,
            lost_starts,
            left_out,
            used_rules,
            tracer,
            sources,
            floor,
            playable,
            sight,
        }
    }

    fn scene(&self) -> Scene<'_> {
        Scene { tracer: &self.tracer, pieces: &self.pieces }
    }

    /// The cells of the playable floor.
    fn walked(&self) -> impl Iterator<Item = &Cell> {
        let cells = self.floor.cells.iter().zip(&self.playable);
        cells.filter(|(_, playable)| **playable).map(|(cell, _)| cell)
    }

    /// Whether the side of a surface that `normal` points from can be seen at `point`.
    pub fn sees(&self, point: Vec3, normal: Vec3) -> bool {
        Looker::new(self.scene(), &self.sight).sees(point, normal)
    }

    /// Whether a point of a floor can be walked to.
    pub fn is_playable(&self, point: Vec3) -> bool {
        self.floor.at(point).any(|cell| {
            self.playable[cell]
                && !self.scene().blocks(
                    point + Vec3::Y * 0.45,
                    self.floor.cells[cell].position + Vec3::Y * 0.45,
                )
        })
    }

    /// In square metres.
    pub fn playable_area(&self) -> f32 {
        self.walked().count() as f32 * self.floor.cell_area()
    }

    /// About `most` points or fewer on a lattice over the playable floor, and the metres between them.
    pub fn playable_cells(&self, most: usize) -> (Vec<Vec3>, f32) {
        let stride = (self.walked().count() as f32 / most as f32).sqrt().ceil().max(1.0);
        let cells = self
            .walked()
            .filter(|cell| cell.column.rem_euclid(IVec2::splat(stride as i32)) == IVec2::ZERO);
        (cells.map(|cell| cell.position).collect(), self.floor.spacing * stride)
    }

    /// About `count` places to stand, spread over the playable floor and clear of its edges, each
    /// with the metres to what is overhead.
    pub fn stands(&self, count: usize) -> Vec<(Vec3, f32)> {
        let inner: Vec<_> = self.walked().filter(|cell| cell.is_inner()).collect();
        // The golden ratio keeps the picks from falling in line with the rows.
        let picks = (0..count.min(inner.len()))
            .map(|at| (at as f64 * 0.618_033_988_75).fract() * inner.len() as f64);
        picks.map(|at| (inner[at as usize].position, inner[at as usize].headroom)).collect()
    }

    /// The square metres of floor, wall and ceiling that are seen and dressed.
    pub fn dressed_areas(&self) -> [f64; 3] {
        let mut areas = [0.0; 3];
        for (part, &area) in self.seen_parts.iter().zip(&self.seen_areas) {
            areas[part.surface() as usize] += f64::from(area);
        }
        areas
    }

    /// The triangles that stop smoke and feet, and are not among the `faces`. Each one's `face` is its piece.
    pub fn blockers(&self) -> impl Iterator<Item = Patch> {
        let is_blocker = |&(triangle, &source): &(&Patch, &u32)| {
            let piece = self.scene().piece_of(triangle);
            piece.is_solid() && !(piece.is_dressed() && self.triangles[source as usize].1)
        };
        self.tracer
            .triangles
            .iter()
            .zip(&self.sources)
            .filter(is_blocker)
            .map(|(triangle, _)| *triangle)
    }
}

/// The box around what is neither backdrop nor ignored, `within` the level proper.
fn proper_bounds(pieces: &[Piece], within: Option<Bounds>) -> Bounds {
    let around = |wanted: &dyn Fn(&Piece) -> bool| {
        bounds_of(pieces.iter().filter(|piece| wanted(piece)).flat_map(|piece| piece.bounds))
    };
    let bounds = around(&Piece::is_static)
        .or_else(|| around(&|piece| piece.role.value != Role::Ignored))
        .unwrap_or_default();
    within.map_or(bounds, |[low, high]| bounds.map(|corner| corner.clamp(low, high)))
}
