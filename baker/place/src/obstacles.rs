//! Columns and furniture: what people walk around and dust gathers against.

use glam::{Vec2, Vec3, Vec3Swizzles};

use super::Patch;
use super::index::Index;
use super::receivers::{Edge, Side};
use super::tile::{Lane, WearTile, lane};
use grime_core::math::{max, min};

/// Metres beyond an obstacle's foot within which it is noticed.
const REACH: f32 = 0.9;
/// Something that hangs this far over the floor is no obstacle on it.
const HEADROOM: f32 = 1.5;

/// An upright cylinder or box.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Obstacle {
    /// The middle of its base.
    base: Vec3,
    /// Width, height and depth, in metres.
    size: Vec3,
    /// Its own X axis, in the room's X and Z.
    heading: Vec2,
    round: bool,
}

impl Obstacle {
    pub fn new(base: Vec3, size: Vec3, rotation_y: f32, round: bool) -> Self {
        let (sin, cos) = libm::sincosf(rotation_y);
        Self { base, size, heading: Vec2::new(cos, -sin), round }
    }

    /// Metres from it to `point`, negative inside, and a vector that points the same way.
    #[inline(always)]
    fn locate(&self, point: Vec3) -> (f32, Vec2) {
        let offset = (point - self.base).xz();
        let half = self.size.xz() * 0.5;
        if self.round {
            return (offset.length_squared().sqrt() - half.x, offset);
        }
        let (x, z) = (offset.dot(self.heading), offset.dot(self.heading.perp()));
        let beyond = Vec2::new(x.abs(), z.abs()) - half;
        let outside = Vec2::new(max(beyond.x, 0.0).copysign(x), max(beyond.y, 0.0).copysign(z));
        (
            outside.length_squared().sqrt() + min(max(beyond.x, beyond.y), 0.0),
            self.heading.rotate(outside),
        )
    }

    /// The floor points that it affects.
    fn bounds(&self) -> [Vec3; 2] {
        let reach = self.size.xz().length() * 0.5 + REACH;
        [
            self.base - Vec3::new(reach, HEADROOM, reach),
            self.base + Vec3::new(reach, self.size.y, reach),
        ]
    }

    /// Where a round one meets the floor.
    fn foot(&self) -> impl Iterator<Item = Edge> {
        const FACETS: u32 = 10;
        let corner = move |number: u32| {
            let (sin, cos) = libm::sincosf(number as f32 / FACETS as f32 * std::f32::consts::TAU);
            self.base + Vec3::new(cos, 0.0, sin) * (0.5 * self.size.x)
        };
        (0..FACETS).map(move |number| {
            let ends = [corner(number), corner(number + 1)];
            let normals = [Vec3::Y, Vec3::Y.cross(ends[1] - ends[0]).normalize_or_zero()];
            Edge { ends, is_convex: false, normals, size: self.size.y, is_iron: false }
        })
    }

    /// The four upright sides of its box.
    fn patches(&self, first_face: u32) -> impl Iterator<Item = Patch> {
        let half = self.size.xz() * 0.5;
        let corner = move |signs: [f32; 2]| {
            let offset = self.heading.rotate(half * Vec2::from(signs));
            self.base + Vec3::new(offset.x, 0.0, offset.y)
        };
        let ring = [[-1.0, 1.0], [1.0, 1.0], [1.0, -1.0], [-1.0, -1.0]].map(corner);
        let up = Vec3::Y * self.size.y;
        (0..4).flat_map(move |side| {
            let (a, b) = (ring[side], ring[(side + 1) % 4]);
            let normal = (b - a).cross(Vec3::Y).normalize_or_zero();
            [[a, b, b + up], [a, b + up, a + up]].map(|corners| Patch {
                corners,
                normal,
                face: first_face + side as u32,
            })
        })
    }
}

pub struct Obstacles {
    list: Vec<Obstacle>,
    index: Index,
}

impl Obstacles {
    /// Obstacles' sides are numbered from here, clear of any receiver's faces.
    const FIRST_FACE: u32 = 1 << 31;

    /// Whether a `face` is an obstacle's, and so no receiver's.
    pub(crate) fn owns(face: u32) -> bool {
        face >= Self::FIRST_FACE
    }

    pub fn new(list: Vec<Obstacle>) -> Self {
        Self { index: Index::new(list.iter().map(Obstacle::bounds)), list }
    }

    /// The nearest obstacle to a point on the floor, if one is close.
    pub(crate) fn nearest(&self, point: Vec3) -> Side {
        let mut nearest = Side::NONE;
        for item in self.index.touching([point; 2]) {
            let (distance, outward) = self.list[item].locate(point);
            if distance < nearest.distance.min(REACH) {
                let toward = -outward.normalize_or(Vec2::X);
                nearest = Side { distance, toward: Vec3::new(toward.x, 0.0, toward.y) };
            }
        }
        nearest
    }

    /// Lowers `distances` to those from a tile of floor, within `bounds`, to the obstacles near it.
    #[inline(always)]
    pub(crate) fn measure(&self, tile: &WearTile, bounds: [Vec3; 2], distances: &mut Lane) {
        for item in self.index.touching(bounds) {
            let obstacle = self.list[item];
            *distances = lane(
                #[inline(always)]
                |i| min(distances[i], obstacle.locate(tile.position(i)).0),
            );
        }
    }

    /// Whether one comes within `margin` metres of a point on the floor.
    pub fn blocks(&self, point: Vec3, margin: f32) -> bool {
        self.index
            .touching([point; 2])
            .any(|item| self.list[item].locate(point).0 < min(margin, REACH))
    }

    /// Where columns meet the floor. Other furniture may stand on legs.
    pub(crate) fn feet(&self) -> impl Iterator<Item = Edge> {
        self.list.iter().filter(|obstacle| obstacle.round).flat_map(Obstacle::foot)
    }

    /// Their sides, which take wear but no decals.
    pub(crate) fn patches(&self) -> impl Iterator<Item = Patch> {
        (0..).zip(&self.list).flat_map(|(i, obstacle)| obstacle.patches(Self::FIRST_FACE + 4 * i))
    }
}
