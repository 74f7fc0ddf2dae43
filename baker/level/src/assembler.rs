//! Places meshes in a level, and keeps it within the limits.

use glam::{DMat3, DMat4, Vec3};
use grime_core::math::saturate;
use grime_format::{Alpha, ShellVertex};

use super::error::LevelError;
use super::level::{Batch, Level};
use super::roles;

/// The most triangles in a level, counting each use of a mesh.
pub(crate) const MAX_TRIANGLES: usize = 8_000_000;
/// The most vertices that those can have.
pub(crate) const MAX_VERTICES: usize = 3 * MAX_TRIANGLES;
/// The most nodes, counting each GPU instance.
pub(crate) const MAX_NODES: usize = 1_000_000;

const WHITE: [u8; 4] = [255; 4];

/// Triangles in a mesh's own coordinates.
#[derive(Default)]
pub(crate) struct Geometry {
    pub vertices: Vec<ShellVertex>,
    /// Empty, or as [`Level::colors`].
    pub colors: Vec<[u8; 4]>,
    pub triangles: Vec<[u32; 3]>,
}

impl Geometry {
    /// Keeps the vertices that the triangles use, in the order of their first use.
    pub(crate) fn compacted(mut self) -> Self {
        let mut numbers = vec![u32::MAX; self.vertices.len()];
        let (mut vertices, mut colors) = (Vec::new(), Vec::new());
        for index in self.triangles.as_flattened_mut() {
            let old = *index as usize;
            if numbers[old] == u32::MAX {
                numbers[old] = vertices.len() as u32;
                vertices.push(self.vertices[old]);
                colors.extend(self.colors.get(old));
            }
            *index = numbers[old];
        }
        Self { vertices, colors, triangles: self.triangles }
    }
}

/// A vertex's colour as it is stored, from linear RGBA.
pub(crate) fn encode_color(linear: [f32; 4]) -> [u8; 4] {
    let [red, green, blue, alpha] = linear.map(saturate);
    let srgb = |value: f32| {
        if value < 0.003_130_8 {
            value * 12.92
        } else {
            1.055 * libm::powf(value, 1.0 / 2.4) - 0.055
        }
    };
    [srgb(red), srgb(green), srgb(blue), alpha].map(|value| (value * 255.0 + 0.5) as u8)
}

pub(crate) fn too_many_triangles(place: impl ToString) -> LevelError {
    LevelError::too_large(place, format!("with it the level passes {MAX_TRIANGLES} triangles"))
}

/// Adds batches to a level whose nodes and materials are known.
pub(crate) struct Assembler<'a> {
    pub level: &'a mut Level,
    /// For each node, whether it or the nearest above it that says is clean.
    clean: Vec<bool>,
    triangles: usize,
}

impl<'a> Assembler<'a> {
    pub(crate) fn new(level: &'a mut Level) -> Self {
        let mut clean: Vec<bool> = Vec::new();
        for node in &level.nodes {
            clean.push(node.extras.clean.unwrap_or(node.parent.is_some_and(|above| clean[above])));
        }
        Self { level, clean, triangles: 0 }
    }

    pub(crate) fn add(
        &mut self,
        geometry: &Geometry,
        transform: &DMat4,
        [node, primitive]: [usize; 2],
        material: Option<usize>,
    ) -> Result<(), LevelError> {
        let level = &mut *self.level;
        if self.triangles + geometry.triangles.len() > MAX_TRIANGLES {
            return Err(too_many_triangles(level.nodes[node].place()));
        }
        self.triangles += geometry.triangles.len();

        let (first, mirrored) = (level.vertices.len(), transform.determinant() < 0.0);
        let turn = normal_matrix(transform);
        level.vertices.extend(geometry.vertices.iter().map(|vertex| {
            let [position, normal] =
                [vertex.position, vertex.normal].map(|v| Vec3::from(v).as_dvec3());
            ShellVertex {
                position: transform.transform_point3(position).as_vec3().into(),
                normal: (turn * normal).normalize_or_zero().as_vec3().into(),
                uv: vertex.uv,
            }
        }));
        if geometry.colors.iter().any(|&color| color != WHITE) {
            level.colors.resize(first, WHITE);
            level.colors.extend(&geometry.colors);
        }
        let triangles = geometry.triangles.iter().map(|triangle| {
            let [a, b, c] = triangle.map(|index| first as u32 + index);
            if mirrored { [a, c, b] } else { [a, b, c] }
        });
        let surface = material.map(|index| &level.materials[index]);
        let fades = || geometry.colors.iter().any(|color| color[3] < u8::MAX);
        level.batches.push(Batch {
            triangles: triangles.collect(),
            vertices: first..level.vertices.len(),
            node,
            primitive,
            material,
            declared: roles::stronger(level.nodes[node].declared, surface.and_then(|m| m.declared)),
            clean: self.clean[node],
            see_through: surface
                .is_some_and(|m| m.see_through || (m.part.alpha != Alpha::Opaque && fades())),
        });
        Ok(())
    }

    pub(crate) fn finish(self) {
        if !self.level.colors.is_empty() {
            self.level.colors.resize(self.level.vertices.len(), WHITE);
        }
        self.level.batches.sort_by_key(|batch| batch.node);
    }
}

/// The cofactor matrix, which turns normals even where a scale of zero leaves no inverse.
pub(crate) fn normal_matrix(transform: &DMat4) -> DMat3 {
    let DMat3 { x_axis: x, y_axis: y, z_axis: z } = DMat3::from_mat4(*transform);
    let sign = if transform.determinant() < 0.0 { -1.0 } else { 1.0 };
    DMat3::from_cols(y.cross(z), z.cross(x), x.cross(y)) * sign
}
