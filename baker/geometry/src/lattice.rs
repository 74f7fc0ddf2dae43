//! A triangle seen along one axis, and the cells of a square lattice that it touches.

use glam::{IVec2, Vec2, Vec3};
use grime_format::WearMap;

use super::Patch;
use grime_core::math::{floor, max, min, saturate};

/// The axis that a normal points along most.
pub fn main_axis(normal: Vec3) -> usize {
    let size = normal.abs();
    if size.y >= size.x && size.y >= size.z { 1 } else { 2 * usize::from(size.z > size.x) }
}

/// A patch flattened along an axis, in units of lattice cells.
pub struct FlatPatch {
    corners: [Vec2; 3],
    /// 1 if the corners run counter-clockwise, else -1.
    winding: f32,
    /// The two axes of the lattice, then the one that was flattened.
    axes: [usize; 3],
    /// Where the lattice starts along its two axes, in metres.
    corner: Vec2,
    cell: f32,
    /// A corner's coordinate along the flattened axis, and its change per cell.
    depth: (f32, Vec2),
}

impl FlatPatch {
    /// `patch` must not be edge-on to `axis`. The lattice has a corner at `origin`.
    pub fn new(patch: &Patch, axis: usize, origin: Vec3, cell: f32) -> Self {
        let [across, along] = WearMap::TILE_AXES[axis];
        let flatten = |v: Vec3| Vec2::new(v[across], v[along]);
        let corners = patch.corners.map(|corner| flatten(corner - origin) / cell);
        let [a, b, c] = corners;
        Self {
            corners,
            winding: (b - a).perp_dot(c - a).signum(),
            axes: [across, along, axis],
            corner: flatten(origin),
            cell,
            depth: (patch.corners[0][axis], flatten(patch.normal) * (-cell / patch.normal[axis])),
        }
    }

    #[inline]
    pub fn bounds(&self) -> [Vec2; 2] {
        let [a, b, c] = self.corners;
        [a.min(b).min(c), a.max(b).max(c)]
    }

    fn edges(&self) -> [[Vec2; 2]; 3] {
        let [a, b, c] = self.corners;
        [[a, b], [b, c], [c, a]]
    }

    /// Points on an edge count as inside.
    #[inline]
    pub fn contains(&self, point: Vec2) -> bool {
        let [a, b, c] = self.corners;
        let is_inside =
            |from: Vec2, to: Vec2| (to - from).perp_dot(point - from) * self.winding >= 0.0;
        is_inside(a, b) & is_inside(b, c) & is_inside(c, a)
    }

    /// The triangle's point nearest to `point`.
    #[inline]
    pub fn closest(&self, point: Vec2) -> Vec2 {
        if self.contains(point) {
            return point;
        }
        let on_edge = |[from, to]: [Vec2; 2]| {
            from + (to - from) * saturate((point - from).dot(to - from) / from.distance_squared(to))
        };
        let nearer = |p: Vec2, q: Vec2| {
            if q.distance_squared(point) < p.distance_squared(point) { q } else { p }
        };
        self.edges().into_iter().map(on_edge).fold(self.corners[0], nearer)
    }

    /// The point of the patch's plane that is seen at `point`.
    #[inline]
    pub fn lift(&self, point: Vec2) -> Vec3 {
        let Vec2 { x: across, y: along } = self.corner + point * self.cell;
        let depth = self.depth.0 + self.depth.1.dot(point - self.corners[0]);
        // Each arm has constant indices, and so stays in registers.
        let arrange = |axis: usize| {
            let mut position = [depth; 3];
            position[WearMap::TILE_AXES[axis][0]] = across;
            position[WearMap::TILE_AXES[axis][1]] = along;
            Vec3::from(position)
        };
        match self.axes[2] {
            0 => arrange(0),
            1 => arrange(1),
            _ => arrange(2),
        }
    }

    /// How a lifted point moves for one cell along each of the lattice's axes.
    #[inline]
    pub fn steps(&self) -> [Vec3; 2] {
        [0, 1].map(|i| {
            Vec3::AXES[self.axes[i]] * self.cell + Vec3::AXES[self.axes[2]] * self.depth.1[i]
        })
    }

    /// Calls `visit` with each cell that the triangle touches, row by row.
    pub fn cells(&self, visit: impl FnMut(IVec2)) {
        self.cells_within([IVec2::MIN, IVec2::MAX], visit);
    }

    /// The same, for the cells from `first` to `last` alone.
    pub fn cells_within(&self, [first, last]: [IVec2; 2], mut visit: impl FnMut(IVec2)) {
        let [low, high] = self.bounds().map(|corner| IVec2::new(floor(corner.x), floor(corner.y)));
        let (low, high) = (low.max(first), high.min(last));
        for row in low.y..=high.y {
            let [first, last] =
                if high.x.saturating_sub(low.x) < 2 { [low.x, high.x] } else { self.span(row) };
            (first.max(low.x)..=last.min(high.x)).for_each(|column| visit(IVec2::new(column, row)));
        }
    }

    /// The first and last column touched in one row, so that a long sliver costs only its length.
    fn span(&self, row: i32) -> [i32; 2] {
        let (bottom, top) = (row as f32, row as f32 + 1.0);
        let (mut left, mut right) = (f32::INFINITY, f32::NEG_INFINITY);
        for [from, to] in self.edges() {
            if max(from.y, to.y) < bottom || min(from.y, to.y) > top {
                continue;
            }
            for end in [from, to] {
                let outside = end.y.clamp(bottom, top) - end.y;
                let x = if outside == 0.0 {
                    end.x
                } else {
                    end.x + outside * (to.x - from.x) / (to.y - from.y)
                };
                (left, right) = (min(x, left), max(x, right));
            }
        }
        [floor(left), floor(right)]
    }
}
