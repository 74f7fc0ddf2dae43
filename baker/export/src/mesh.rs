//! Triangles with the attributes that glTF gives them.

use std::collections::BTreeMap;

use glam::{Vec2, Vec3, Vec4};
use grime_format::ShellVertex;

use crate::image::Encoding;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Vertex {
    pub position: Vec3,
    /// Zero if it has none.
    pub normal: Vec3,
    pub uv: Vec2,
    /// Linear RGB and opacity.
    pub color: Vec4,
    /// Where `u` grows; the picture's up is `normal × tangent` times the fourth part. Zero if it
    /// has none.
    pub tangent: Vec4,
}

/// One glTF primitive.
#[derive(Clone, Default)]
pub(crate) struct Mesh {
    pub vertices: Vec<Vertex>,
    pub triangles: Vec<[u32; 3]>,
}

impl Vertex {
    pub fn new(position: Vec3, normal: Vec3, uv: Vec2) -> Self {
        Self { position, normal, uv, color: Vec4::ONE, tangent: Vec4::ZERO }
    }

    /// One of a shell's or a level's vertices, whose `colors` may be empty.
    pub fn stored(vertices: &[ShellVertex], colors: &[[u8; 4]], index: u32) -> Self {
        let ShellVertex { position, normal, uv } = vertices[index as usize];
        let color = colors.get(index as usize).map_or(Vec4::ONE, |&it| Encoding::Srgb.decode(it));
        Self { color, ..Self::new(position.into(), normal.into(), uv.into()) }
    }

    /// The point of a triangle with these barycentric weights. Its normal is not unit.
    #[inline]
    pub fn blend([a, b, c]: &[Self; 3], weights: Vec3) -> Self {
        let Vec3 { y, z, .. } = weights;
        Self {
            position: a.position + (b.position - a.position) * y + (c.position - a.position) * z,
            normal: a.normal + (b.normal - a.normal) * y + (c.normal - a.normal) * z,
            uv: a.uv + (b.uv - a.uv) * y + (c.uv - a.uv) * z,
            color: a.color + (b.color - a.color) * y + (c.color - a.color) * z,
            tangent: a.tangent + (b.tangent - a.tangent) * y + (c.tangent - a.tangent) * z,
        }
    }

    fn key(&self) -> [u32; 16] {
        let Self { position, normal, uv, color, tangent } = *self;
        // Adding zero turns -0 into 0, which has other bits.
        bytemuck::cast(
            [position.extend(uv.x), normal.extend(uv.y), color, tangent].map(|it| it + 0.0),
        )
    }
}

impl Mesh {
    /// Triangles in their order, with equal corners shared.
    pub fn welded(triangles: impl IntoIterator<Item = [Vertex; 3]>) -> Self {
        let (mut vertices, mut known) = (Vec::new(), BTreeMap::new());
        let mut index = |vertex: Vertex| {
            *known.entry(vertex.key()).or_insert_with(|| {
                vertices.push(vertex);
                vertices.len() as u32 - 1
            })
        };
        let triangles = triangles.into_iter().map(|corners| corners.map(&mut index));
        let triangles = triangles.filter(|&[a, b, c]| a != b && b != c && c != a).collect();
        Self { vertices, triangles }
    }

    pub fn corners(&self) -> impl Iterator<Item = [Vertex; 3]> + Clone {
        self.triangles.iter().map(|triangle| triangle.map(|index| self.vertices[index as usize]))
    }

    /// Works out tangents from the triangles' UVs.
    pub fn derive_tangents(&mut self) {
        let mut sums = vec![[Vec3::ZERO; 2]; self.vertices.len()];
        for (corners, triangle) in self.corners().zip(&self.triangles) {
            let [right, up] = uv_axes(&corners);
            for at in triangle.map(|index| index as usize) {
                sums[at] = [sums[at][0] + right, sums[at][1] + up];
            }
        }
        for (vertex, [right, up]) in self.vertices.iter_mut().zip(sums) {
            if let Some(normal) = vertex.normal.try_normalize() {
                vertex.tangent = tangent(normal, right, normal.cross(right).dot(up) < 0.0);
            }
        }
    }
}

/// The directions of a triangle's picture's right and up, at any length (Lengyel, "Computing
/// Tangent Space Basis Vectors for an Arbitrary Mesh", 2001).
pub(crate) fn uv_axes([a, b, c]: &[Vertex; 3]) -> [Vec3; 2] {
    let [first, second] = [b, c].map(|corner| corner.position - a.position);
    let [s, t] = [b, c].map(|corner| corner.uv - a.uv);
    [first * t.y - second * s.y, first * t.x - second * s.x].map(|it| it * s.perp_dot(t).signum())
}

/// A glTF tangent: `right` laid into the plane of the unit `normal`.
#[inline]
pub(crate) fn tangent(normal: Vec3, right: Vec3, mirrored: bool) -> Vec4 {
    let in_plane = right.reject_from_normalized(normal).try_normalize();
    let in_plane = in_plane.unwrap_or_else(|| normal.any_orthonormal_vector());
    in_plane.extend(if mirrored { -1.0 } else { 1.0 })
}

/// Twice a triangle's area, along its normal.
pub(crate) fn area_vector([a, b, c]: [Vec3; 3]) -> Vec3 {
    (b - a).cross(c - a)
}

/// A number for each point, which those that are within about a tenth of a millimetre share.
pub(crate) fn weld(points: impl Iterator<Item = Vec3>) -> Vec<u32> {
    let cell = |point: Vec3| (point.as_dvec3() * 8192.0 + 0.377).floor().as_i64vec3().to_array();
    let mut sorted: Vec<_> = points.map(cell).zip(0u32..).collect();
    sorted.sort_unstable();
    let mut numbers = vec![0; sorted.len()];
    for (number, run) in (0..).zip(sorted.chunk_by(|a, b| a.0 == b.0)) {
        run.iter().for_each(|&(_, at)| numbers[at as usize] = number);
    }
    numbers
}
