//! Triangles with the attributes that glTF gives them.

use glam::{Vec2, Vec3, Vec4};

/// One glTF primitive. `tangents` may be empty, and at most one list of colours is not.
#[derive(Default)]
pub(crate) struct Mesh {
    pub positions: Vec<Vec3>,
    pub normals: Vec<Vec3>,
    pub uvs: Vec<Vec2>,
    /// Where `u` grows. The picture's up is `normal × tangent` times the fourth part.
    pub tangents: Vec<Vec4>,
    /// Linear RGB and opacity.
    pub colors: Vec<[u8; 4]>,
    /// The same in 16 bits, for colours whose dark shades matter.
    pub fine_colors: Vec<[u16; 4]>,
    pub indices: Vec<u32>,
}

impl Mesh {
    /// Adds a corner and gives its index.
    pub fn corner(&mut self, position: Vec3, normal: Vec3, uv: Vec2) -> u32 {
        self.positions.push(position);
        self.normals.push(normal.normalize_or(Vec3::Y));
        self.uvs.push(uv);
        self.positions.len() as u32 - 1
    }

    /// Works out `tangents` from the triangles' UVs (Lengyel, "Computing Tangent Space Basis
    /// Vectors for an Arbitrary Mesh", 2001).
    pub fn derive_tangents(&mut self) {
        let mut sums = vec![[Vec3::ZERO; 2]; self.positions.len()];
        for triangle in self.indices.as_chunks::<3>().0 {
            let [a, b, c] = triangle.map(|index| index as usize);
            let [first, second] = [b, c].map(|at| self.positions[at] - self.positions[a]);
            let [s, t] = [b, c].map(|at| self.uvs[at] - self.uvs[a]);
            let facing = s.perp_dot(t).signum();
            let (right, down) =
                ((first * t.y - second * s.y) * facing, (second * s.x - first * t.x) * facing);
            for at in [a, b, c] {
                sums[at] = [sums[at][0] + right, sums[at][1] - down];
            }
        }
        let frame = |([right, up], &normal): ([Vec3; 2], &Vec3)| {
            tangent(normal, right, normal.cross(right).dot(up) < 0.0)
        };
        self.tangents = sums.into_iter().zip(&self.normals).map(frame).collect();
    }
}

/// A glTF tangent: `right` laid into the plane of the unit `normal`.
pub(crate) fn tangent(normal: Vec3, right: Vec3, mirrored: bool) -> Vec4 {
    let in_plane =
        right.reject_from_normalized(normal).normalize_or(normal.any_orthonormal_vector());
    in_plane.extend(if mirrored { -1.0 } else { 1.0 })
}
