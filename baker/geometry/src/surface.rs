//! Triangles, and points on them.

use glam::Vec3;
use grime_format::{Direction, Surface};

/// A point on a receiver.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Spot {
    pub position: Vec3,
    pub normal: Vec3,
    /// The panel or triangle that it lies on.
    pub face: u32,
}

impl Spot {
    #[inline]
    pub fn surface(&self) -> Surface {
        Surface::facing(self.normal.into())
    }

    /// `[right, up]` in the surface, as baked records understand them.
    #[inline]
    pub fn frame(&self) -> [Vec3; 2] {
        Direction::new(self.normal.into()).frame().map(Vec3::from)
    }
}

/// A triangle of a receiver, counter-clockwise from the front.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Patch {
    pub corners: [Vec3; 3],
    pub normal: Vec3,
    /// The panel or triangle that it belongs to.
    pub face: u32,
}

impl Patch {
    /// A triangle as face 0; `None` if it has no area.
    #[inline]
    pub fn of_triangle(corners: [Vec3; 3]) -> Option<Self> {
        let [a, b, c] = corners;
        Some(Self { corners, normal: (b - a).cross(c - a).try_normalize()?, face: 0 })
    }

    #[inline]
    pub fn surface(&self) -> Surface {
        Surface::facing(self.normal.into())
    }

    /// In square metres.
    #[inline]
    pub fn area(&self) -> f32 {
        let [a, b, c] = self.corners;
        0.5 * (b - a).cross(c - a).length()
    }

    #[inline]
    pub fn centre(&self) -> Vec3 {
        self.corners.iter().sum::<Vec3>() / 3.0
    }

    #[inline]
    pub fn bounds(&self) -> [Vec3; 2] {
        let [a, b, c] = self.corners;
        [a.min(b).min(c), a.max(b).max(c)]
    }

    #[inline]
    pub fn spot(&self, position: Vec3) -> Spot {
        Spot { position, normal: self.normal, face: self.face }
    }

    /// Its other side.
    pub fn flipped(&self) -> Self {
        let [a, b, c] = self.corners;
        Self { corners: [a, c, b], normal: -self.normal, ..*self }
    }

    /// In metres.
    #[inline]
    pub fn longest_edge(&self) -> f32 {
        let [a, b, c] = self.corners;
        a.distance_squared(b).max(b.distance_squared(c)).max(c.distance_squared(a)).sqrt()
    }

    /// The two triangles on either side of the middle of its longest edge.
    pub fn halves(&self) -> [Self; 2] {
        let [a, b, c] = self.corners;
        let length = |[from, to, _]: &[Vec3; 3]| from.distance_squared(*to).to_bits();
        let [a, b, c] = [[a, b, c], [b, c, a], [c, a, b]]
            .into_iter()
            .max_by_key(length)
            .unwrap_or(self.corners);
        [[a, a.midpoint(b), c], [a.midpoint(b), b, c]].map(|corners| Self { corners, ..*self })
    }

    /// Point `number` of `count` that are spread evenly over it, by the golden ratio.
    pub fn even_point(&self, number: usize, count: usize) -> Vec3 {
        let [a, b, c] = self.corners;
        let across = b.lerp(c, (0.5 + 0.618_034 * number as f32).fract());
        a.lerp(across, ((number as f32 + 0.5) / count as f32).sqrt())
    }

    /// The triangle's point nearest to `point`.
    #[inline]
    pub fn closest(&self, point: Vec3) -> Vec3 {
        let [a, b, c] = self.corners;
        let edges = [[a, b], [b, c], [c, a]];
        if edges.iter().all(|&[from, to]| (to - from).cross(point - from).dot(self.normal) >= 0.0) {
            return point - self.normal * (point - a).dot(self.normal);
        }
        let nearer = |p: Vec3, q: Vec3| {
            if q.distance_squared(point) < p.distance_squared(point) { q } else { p }
        };
        edges.into_iter().map(|edge| closest_on_segment(edge, point)).fold(a, nearer)
    }

    /// How far along the ray it meets the triangle, from either side (Möller and Trumbore, 1997).
    #[inline]
    pub fn intersect(&self, origin: Vec3, direction: Vec3) -> Option<f32> {
        /// Closes the cracks that rounding opens between neighbours.
        const SLACK: f32 = 1e-4;
        let [a, b, c] = self.corners;
        let (across, offset) = (direction.cross(c - a), origin - a);
        let scale = 1.0 / (b - a).dot(across);
        let turned = offset.cross(b - a);
        let (u, v) = (offset.dot(across) * scale, direction.dot(turned) * scale);
        let distance = (c - a).dot(turned) * scale;
        (u >= -SLACK && v >= -SLACK && u + v <= 1.0 + SLACK && distance >= 0.0).then_some(distance)
    }
}

/// The point of a segment nearest to `point`.
#[inline(always)]
pub fn closest_on_segment([from, to]: [Vec3; 2], point: Vec3) -> Vec3 {
    let along = to - from;
    from + along
        * grime_core::math::saturate((point - from).dot(along) * (1.0 / along.length_squared()))
}
