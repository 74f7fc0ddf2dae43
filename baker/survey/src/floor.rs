//! Wherever a person could stand, as a lattice in plan with as many storeys as the level has.

use glam::{IVec2, Vec3, Vec3Swizzles};
use grime_geometry::{FlatPatch, Patch, UnionFind};
use grime_level::Bounds;
use rayon::prelude::*;

use crate::piece::Piece;
use crate::tracer::Scene;

/// Metres between cells, unless there would be over [`MOST_CELLS`].
const SPACING: f32 = 0.3;
const MOST_CELLS: f32 = 150_000.0;
/// Keeps the cells' middles off the round coordinates where walls stand.
const ORIGIN: Vec3 = Vec3::new(0.013, 0.0, 0.017);
/// The cosine of the steepest slope that can be walked: 50°.
const STEEPEST: f32 = 0.64;
/// Metres that a person needs overhead.
const HEADROOM: f32 = 1.4;
/// The heights, in metres, at which something stops a walker.
const BODY: [f32; 2] = [0.45, 1.25];
/// Metres within which surfaces over each other are one floor.
const LAYER: f32 = 0.1;
/// Metres over a cell within which a ceiling is looked for.
const SKY: f32 = 80.0;
const STEPS: [IVec2; 4] = [IVec2::X, IVec2::Y, IVec2::NEG_X, IVec2::NEG_Y];

/// A place to stand.
#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub position: Vec3,
    pub piece: usize,
    /// It is level, as a stair's tread is and a ramp is not.
    pub is_level: bool,
    /// It is the back of a double-sided surface.
    pub is_back: bool,
    /// Metres to what is overhead; infinite under the sky.
    pub headroom: f32,
    pub column: IVec2,
    /// The cell that each of [`STEPS`] leads to.
    links: [Option<u32>; 4],
}

impl Cell {
    pub fn neighbours(&self) -> impl Iterator<Item = usize> + use<> {
        self.links.into_iter().flatten().map(|link| link as usize)
    }

    /// Whether one can step from it in every direction.
    pub fn is_inner(&self) -> bool {
        self.links.iter().all(Option::is_some)
    }
}

fn row_first(column: IVec2) -> (i32, i32) {
    (column.y, column.x)
}

/// The cells, and which can be walked between.
pub(crate) struct Floor {
    /// Sorted by row, column and height.
    pub cells: Vec<Cell>,
    /// In metres.
    pub spacing: f32,
}

impl Floor {
    /// The floor on the pieces that `carries` accepts, `within` a box if one is given.
    pub fn new(scene: Scene, within: Option<Bounds>, carries: impl Fn(&Piece) -> bool) -> Self {
        let pieces = scene.pieces.iter().filter(|piece| piece.is_solid() && carries(piece));
        let is_walkable = |triangle: &&Patch| {
            let rise = triangle.normal.y;
            rise >= STEEPEST || rise <= -STEEPEST && scene.piece_of(triangle).double_sided
        };
        let triangles: Vec<&Patch> =
            pieces.flat_map(|piece| scene.triangles_of(piece)).filter(is_walkable).collect();
        let area = |triangle: &&Patch| {
            let [low, high] = triangle.bounds();
            let clipped = within.map(|[from, to]| (high.min(to) - low.max(from)).max(Vec3::ZERO));
            triangle.area().min(clipped.map_or(f32::MAX, |size| size.x * size.z))
        };
        let spacing = SPACING.max((triangles.iter().map(area).sum::<f32>() / MOST_CELLS).sqrt());
        let columns = within.map_or([IVec2::MIN, IVec2::MAX], |bounds| {
            bounds.map(|corner| column_of(corner, spacing))
        });
        let on_triangle = |triangle: &&Patch| cells_on(scene, triangle, spacing, columns);
        let mut cells: Vec<Cell> = triangles.par_iter().flat_map_iter(on_triangle).collect();
        cells.sort_by(|a, b| {
            (row_first(a.column).cmp(&row_first(b.column)))
                .then(a.position.y.total_cmp(&b.position.y))
        });
        cells.dedup_by(|upper, lower| {
            let is_same =
                upper.column == lower.column && upper.position.y - lower.position.y < LAYER;
            if is_same {
                *lower = Cell { is_back: upper.is_back && lower.is_back, ..*upper };
            }
            is_same
        });
        let mut floor = Self { cells, spacing };
        floor.link(scene);
        floor
    }

    /// Metres that one step between cells may rise, allowing for a steep stair.
    fn highest_step(&self) -> f32 {
        0.3 + 0.9 * self.spacing
    }

    fn link(&mut self, scene: Scene) {
        let onward = |cell: &Cell| {
            [0, 1].map(|step| {
                let can_walk = |&to: &usize| {
                    let (here, there) = (cell.position, self.cells[to].position);
                    let top = here.y.max(there.y);
                    let is_free = |up| !scene.blocks(here.with_y(top + up), there.with_y(top + up));
                    let room =
                        (here.y + cell.headroom).min(there.y + self.cells[to].headroom) - top;
                    (here.y - there.y).abs() <= self.highest_step()
                        && room > BODY[1]
                        && BODY.into_iter().all(is_free)
                };
                self.column(cell.column + STEPS[step]).find(can_walk)
            })
        };
        let links: Vec<_> = self.cells.par_iter().with_min_len(256).map(onward).collect();
        for (from, links) in links.into_iter().enumerate() {
            for (step, to) in (0..).zip(links).filter_map(|(step, to)| Some((step, to?))) {
                self.cells[from].links[step] = Some(to as u32);
                self.cells[to].links[step + 2] = Some(from as u32);
            }
        }
    }

    /// The cells of one column, the lowest first.
    fn column(&self, column: IVec2) -> impl Iterator<Item = usize> {
        let first = self.cells.partition_point(|cell| row_first(cell.column) < row_first(column));
        (first..self.cells.len()).take_while(move |&at| self.cells[at].column == column)
    }

    /// The cells within `rings` columns of a point in plan.
    pub fn around(&self, point: Vec3, rings: i32) -> impl Iterator<Item = usize> {
        let middle = column_of(point, self.spacing);
        let steps =
            (-rings..=rings).flat_map(move |z| (-rings..=rings).map(move |x| IVec2::new(x, z)));
        steps.flat_map(move |step| self.column(middle.saturating_add(step)))
    }

    /// The cells next to a point on a surface that are at about its height.
    pub fn at(&self, point: Vec3) -> impl Iterator<Item = usize> {
        let slack = LAYER + 0.5 * self.spacing;
        self.around(point, 1)
            .filter(move |&at| (self.cells[at].position.y - point.y).abs() <= slack)
    }

    /// For each cell, the first of those that it is joined to by the links that `joins` accepts.
    pub fn regions(&self, joins: impl Fn(usize, usize) -> bool) -> Vec<usize> {
        let mut regions = UnionFind::new(self.cells.len());
        for (from, cell) in self.cells.iter().enumerate() {
            for to in cell.neighbours().filter(|&to| joins(from, to)) {
                regions.join(from as u32, to as u32);
            }
        }
        (0..self.cells.len() as u32).map(|cell| regions.find(cell) as usize).collect()
    }

    /// For each cell, the square metres that can be reached from it without a step up or down.
    pub fn unbroken_areas(&self) -> Vec<f32> {
        let regions = self.regions(|a, b| {
            let (a, b) = (&self.cells[a], &self.cells[b]);
            let is_slope = !(a.is_level && b.is_level);
            is_slope && a.piece == b.piece
                || (a.position.y - b.position.y).abs()
                    < LAYER + if is_slope { 0.4 } else { 0.1 } * self.spacing
        });
        let mut areas = vec![0.0; regions.len()];
        regions.iter().for_each(|&region| areas[region] += self.cell_area());
        regions.iter().map(|&region| areas[region]).collect()
    }

    /// In square metres.
    pub fn cell_area(&self) -> f32 {
        self.spacing * self.spacing
    }
}

fn column_of(point: Vec3, spacing: f32) -> IVec2 {
    ((point - ORIGIN).xz() / spacing).floor().as_ivec2()
}

fn cells_on(scene: Scene, triangle: &Patch, spacing: f32, columns: [IVec2; 2]) -> Vec<Cell> {
    const LEVEL: f32 = 0.98;
    /// Metres over a surface from which headroom is measured, clear of rugs and bumps.
    const SOLE: f32 = 0.06;
    let (flat, mut cells) = (FlatPatch::new(triangle, 1, ORIGIN, spacing), Vec::new());
    flat.cells_within(columns, |column| {
        let middle = column.as_vec2() + 0.5;
        if !flat.contains(middle) {
            return;
        }
        let position = flat.lift(middle);
        let overhead = scene.cast(position + Vec3::Y * SOLE, Vec3::Y, SKY);
        let headroom = overhead.map_or(f32::INFINITY, |hit| hit.distance + SOLE);
        if headroom >= HEADROOM {
            cells.push(Cell {
                position,
                piece: triangle.face as usize,
                is_level: triangle.normal.y.abs() > LEVEL,
                is_back: triangle.normal.y < 0.0,
                headroom,
                column,
                links: [None; 4],
            });
        }
    });
    cells
}
