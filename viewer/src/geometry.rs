//! Boxes, and a coarse index of a mesh's triangles for culling and for casting rays.

use std::ops::Range;

use glam::{Mat4, Vec3, Vec4};
use grime_format::{Alpha, Role, Shell, ShellPart};

/// An axis-aligned box, in metres.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Bounds {
    pub low: Vec3,
    pub high: Vec3,
}

impl Bounds {
    pub fn around(points: impl IntoIterator<Item = Vec3>) -> Self {
        let nothing = Self { low: Vec3::MAX, high: Vec3::MIN };
        points
            .into_iter()
            .fold(nothing, |all, point| Self { low: all.low.min(point), high: all.high.max(point) })
    }

    pub fn center(self) -> Vec3 {
        self.low.midpoint(self.high)
    }

    pub fn size(self) -> Vec3 {
        self.high - self.low
    }

    pub fn moved(self, by: Vec3) -> Self {
        Self { low: self.low + by, high: self.high + by }
    }

    pub fn grown(self, by: f32) -> Self {
        Self { low: self.low - by, high: self.high + by }
    }

    pub fn corners(self) -> [Vec3; 8] {
        let corner = |bits: usize| glam::BVec3::new(bits & 1 != 0, bits & 2 != 0, bits & 4 != 0);
        std::array::from_fn(|bits| Vec3::select(corner(bits), self.high, self.low))
    }

    /// Zero for a point inside.
    pub fn distance(self, point: Vec3) -> f32 {
        (self.low - point).max(point - self.high).max(Vec3::ZERO).length()
    }

    /// The widest gap between two boxes along any axis; negative if they overlap.
    pub fn gap(self, other: Self) -> f32 {
        (self.low - other.high).max(other.low - self.high).max_element()
    }

    /// Whether a ray passes through the box.
    pub fn is_hit(self, from: Vec3, way: Vec3) -> bool {
        let [low, high] = [self.low, self.high].map(|corner| (corner - from) / way);
        low.min(high).max_element().max(0.0) <= low.max(high).min_element()
    }

    /// Whether the box may show between the four sides of a view.
    pub fn in_view(self, clip_from_here: &Mat4) -> bool {
        let [x, y, w] = [0, 1, 3].map(|row| clip_from_here.row(row));
        let reaches = |side: &Vec4| {
            side.dot(self.center().extend(1.0)) + side.truncate().abs().dot(self.size()) / 2.0
                >= 0.0
        };
        [w + x, w - x, w + y, w - y].iter().all(reaches)
    }
}

/// A run of triangles, and the box around them.
#[derive(Debug, Clone)]
pub(crate) struct Chunk {
    pub indices: Range<u32>,
    pub bounds: Bounds,
}

impl Chunk {
    const TRIANGLES: u32 = 1024;

    /// Cuts a run of `indices` into chunks.
    pub fn split(run: Range<u32>, indices: &[u32], position: impl Fn(usize) -> Vec3) -> Vec<Self> {
        let chunk = |start: u32| {
            let end = run.end.min(start + 3 * Self::TRIANGLES);
            let corners = indices[start as usize..end as usize].iter();
            Self {
                indices: start..end,
                bounds: Bounds::around(corners.map(|&i| position(i as usize))),
            }
        };
        run.clone().step_by(3 * Self::TRIANGLES as usize).map(chunk).collect()
    }

    /// The indices of the chunks that `keep` accepts, with neighbours joined into one run.
    pub fn runs<'a>(
        chunks: impl IntoIterator<Item = &'a Self>,
        keep: impl Fn(Bounds) -> bool,
    ) -> Vec<Range<u32>> {
        let mut runs: Vec<Range<u32>> = Vec::new();
        for chunk in chunks.into_iter().filter(|chunk| keep(chunk.bounds)) {
            match runs.last_mut() {
                Some(run) if run.end == chunk.indices.start => run.end = chunk.indices.end,
                _ => runs.push(chunk.indices.clone()),
            }
        }
        runs
    }
}

/// The corners of a run of the shell's triangles.
pub(crate) fn triangles(shell: &Shell, run: Range<u32>) -> impl Iterator<Item = [Vec3; 3]> {
    let (indices, _) = shell.indices[run.start as usize..run.end as usize].as_chunks::<3>();
    indices.iter().map(|corners| corners.map(|i| Vec3::from(shell.vertices[i as usize].position)))
}

/// Where a line meets a triangle's front, after Möller and Trumbore (1997).
pub(crate) fn hit_front([a, b, c]: [Vec3; 3], from: Vec3, way: Vec3) -> Option<(f32, Vec3)> {
    let normal = (b - a).cross(c - a);
    let facing = -way.dot(normal);
    let lever = (from - a).cross(way);
    let (u, v) = ((c - a).dot(lever), (a - b).dot(lever));
    let inside = facing > 1e-9 && u >= 0.0 && v >= 0.0 && u + v <= facing;
    inside.then(|| ((from - a).dot(normal) / facing, normal.normalize()))
}

/// Whether a part can be a wall, a ceiling or a roof that hides the room behind it.
pub(crate) fn is_opaque_structure(part: &ShellPart) -> bool {
    part.role == Role::Structure && part.alpha == Alpha::Opaque && part.transmission == 0.0
}

/// Whether a part is blended or transmits light.
pub(crate) fn is_see_through(part: &ShellPart) -> bool {
    matches!(part.alpha, Alpha::Blend { .. }) || part.transmission > 0.0
}

/// A stable number from 0 to 1 for each `key`.
pub(crate) fn hashed(key: u32) -> f32 {
    let mixed = (key ^ (key >> 16)).wrapping_add(0x9e37_79b9).wrapping_mul(0x7feb_352d);
    ((mixed ^ (mixed >> 15)).wrapping_mul(0x846c_a68b) >> 8) as f32 / (1 << 24) as f32
}
