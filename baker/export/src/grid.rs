//! Cuts triangles along planes.

use glam::{IVec3, Vec3};

use crate::mesh::Vertex;

/// Space in equal boxes. The outer ones reach outwards for ever.
#[derive(Clone, Copy)]
pub(crate) struct Grid {
    origin: Vec3,
    cell: Vec3,
    last: IVec3,
}

impl Grid {
    /// All of space in one cell.
    pub const WHOLE: Self = Self { origin: Vec3::ZERO, cell: Vec3::ONE, last: IVec3::ZERO };

    /// Divides a box into cells of at most `side` metres.
    pub fn new([low, high]: [Vec3; 2], side: f32) -> Self {
        // Levels are built on round numbers, and no wall should lie in a cutting plane.
        let (origin, size) = (low - side * 0.0137, high - low + side * 0.02);
        let counts = (size / side).ceil();
        Self { origin, cell: size / counts, last: counts.as_ivec3() - 1 }
    }

    fn cell_of(&self, point: Vec3) -> IVec3 {
        ((point - self.origin) / self.cell).as_ivec3().clamp(IVec3::ZERO, self.last)
    }

    /// Gives `keep` the pieces of a triangle, each with its cell.
    pub fn cut(&self, corners: [Vertex; 3], keep: &mut impl FnMut(IVec3, [Vertex; 3])) {
        let [a, b, c] = corners.map(|corner| self.cell_of(corner.position));
        self.cut_between(&corners, [a.min(b).min(c), a.max(b).max(c)], keep);
    }

    fn cut_between(
        &self,
        outline: &[Vertex],
        [low, high]: [IVec3; 2],
        keep: &mut impl FnMut(IVec3, [Vertex; 3]),
    ) {
        match (0..3).find(|&axis| low[axis] < high[axis]) {
            _ if outline.len() < 3 => {}
            None => fan(outline).for_each(|corners| keep(low, corners)),
            Some(axis) => {
                let (mut under, mut over) = (high, low);
                under[axis] = low[axis].midpoint(high[axis]);
                over[axis] = under[axis] + 1;
                let plane = self.origin[axis] + self.cell[axis] * over[axis] as f32;
                self.cut_between(&clip(outline, |at| plane - at[axis]), [low, under], keep);
                self.cut_between(&clip(outline, |at| at[axis] - plane), [over, high], keep);
            }
        }
    }
}

/// The triangles of a convex outline.
pub(crate) fn fan(outline: &[Vertex]) -> impl Iterator<Item = [Vertex; 3]> {
    (2..outline.len()).map(|at| [outline[0], outline[at - 1], outline[at]])
}

/// The part of a convex outline where `depth` is not negative (Sutherland and Hodgman, 1974).
pub(crate) fn clip(outline: &[Vertex], depth: impl Fn(Vec3) -> f32) -> Vec<Vertex> {
    let mut kept = Vec::with_capacity(outline.len() + 1);
    for (from, to) in outline.iter().zip(outline.iter().cycle().skip(1)) {
        if depth(from.position) >= 0.0 {
            kept.push(*from);
        }
        if depth(from.position) * depth(to.position) < 0.0 {
            // From the same end for both triangles on an edge, and for both sides of a plane, so
            // that all find the same bits.
            let is_forward = from.position.to_array() < to.position.to_array();
            let [a, b] = if is_forward { [*from, *to] } else { [*to, *from] };
            let share = depth(a.position) / (depth(a.position) - depth(b.position));
            kept.push(Vertex::blend(&[a, b, a], Vec3::new(1.0 - share, share, 0.0)));
        }
    }
    kept
}
