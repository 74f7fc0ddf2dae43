//! Casts rays at the pieces of a level.

use glam::Vec3;
use grime_geometry::{Bvh, Patch};
use grime_level::Bounds;

use crate::piece::Piece;

/// The triangles of a level, and a hierarchy over those that stand still.
pub(crate) struct Tracer {
    /// In the order of their pieces. Each one's `face` is its piece.
    pub triangles: Vec<Patch>,
    /// The triangle that each item of `bvh` is.
    items: Vec<u32>,
    bvh: Bvh,
}

/// Where a ray meets a triangle.
#[derive(Clone, Copy)]
pub(crate) struct Hit {
    pub distance: f32,
    pub piece: usize,
    /// The ray meets the front of the triangle, by its winding.
    pub is_front: bool,
}

impl Tracer {
    pub fn new(triangles: Vec<Patch>, pieces: &[Piece]) -> Self {
        let still = pieces.iter().filter(|piece| piece.is_static());
        let items: Vec<u32> =
            still.flat_map(|piece| piece.triangles.clone()).map(|at| at as u32).collect();
        let bvh = Bvh::of_patches(items.iter().map(|&at| &triangles[at as usize]));
        Self { triangles, items, bvh }
    }

    fn item(&self, item: usize) -> &Patch {
        &self.triangles[self.items[item] as usize]
    }

    /// The first triangle that `counts` along a ray of unit `direction`.
    pub fn cast(
        &self,
        origin: Vec3,
        direction: Vec3,
        reach: f32,
        counts: impl Fn(&Patch) -> bool,
    ) -> Option<Hit> {
        let hit =
            |item| self.item(item).intersect(origin, direction).filter(|_| counts(self.item(item)));
        let (item, distance) = self.bvh.first_hit(origin, direction, reach, hit)?;
        let &Patch { normal, face, .. } = self.item(item);
        Some(Hit { distance, piece: face as usize, is_front: normal.dot(direction) < 0.0 })
    }

    /// Any triangle that `counts` between two points.
    pub fn between(&self, a: Vec3, b: Vec3, counts: impl Fn(&Patch) -> bool) -> Option<&Patch> {
        let direction = (b - a).try_normalize()?;
        let hit =
            |item| self.item(item).intersect(a, direction).filter(|_| counts(self.item(item)));
        self.bvh.any_hit(a, direction, a.distance(b), hit).map(|item| self.item(item))
    }

    /// Calls `visit` with the number of each triangle whose box touches `bounds`, in any order.
    pub fn visit(&self, bounds: Bounds, mut visit: impl FnMut(usize)) {
        self.bvh.visit(bounds, |item| visit(self.items[item] as usize));
    }
}

/// A level's pieces as they are judged so far, with the means to cast rays at them.
#[derive(Clone, Copy)]
pub(crate) struct Scene<'a> {
    pub tracer: &'a Tracer,
    pub pieces: &'a [Piece],
}

impl<'a> Scene<'a> {
    pub fn piece_of(&self, triangle: &Patch) -> &'a Piece {
        &self.pieces[triangle.face as usize]
    }

    pub fn triangles_of(&self, piece: &Piece) -> &'a [Patch] {
        &self.tracer.triangles[piece.triangles.clone()]
    }

    /// The first of what stops a walker, from either side.
    pub fn cast(&self, origin: Vec3, direction: Vec3, reach: f32) -> Option<Hit> {
        self.tracer.cast(origin, direction, reach, |triangle| self.piece_of(triangle).is_solid())
    }

    /// Whether a walker is stopped between two points.
    pub fn blocks(&self, a: Vec3, b: Vec3) -> bool {
        self.tracer.between(a, b, |triangle| self.piece_of(triangle).is_solid()).is_some()
    }
}

/// `count` points spread over `triangles` by area, each with its triangle.
pub(crate) fn spread_over<'a>(
    triangles: impl Iterator<Item = &'a Patch> + Clone,
    count: usize,
) -> impl Iterator<Item = (&'a Patch, Vec3)> {
    let area: f64 = triangles.clone().map(|triangle| f64::from(triangle.area())).sum();
    let runs = triangles.scan(0.0, move |covered: &mut f64, triangle| {
        let reached = |covered: f64| (covered / area * count as f64 + 0.5) as usize;
        let first = reached(*covered);
        *covered += f64::from(triangle.area());
        Some((triangle, first..reached(*covered)))
    });
    runs.flat_map(|(triangle, run)| {
        let count = run.len();
        (0..count).map(move |number| (triangle, triangle.even_point(number, count)))
    })
}
