//! Turns one use of a primitive into triangles in scene coordinates.

use glam::{DMat3, DMat4, Vec3};
use gltf::json::mesh::{Mode, Primitive, Semantic};
use gltf::json::validation::Checked::{Invalid, Valid};
use grime_format::ShellVertex;

use super::document::{Document, item};
use super::error::LevelError;
use super::level::{Batch, Level, MAX_TRIANGLES, MAX_VERTICES};
use grime_core::limits;

/// Primitives that share their accessors each read all of them; this bounds the time that takes.
const MAX_DECODED: usize = 16 * MAX_VERTICES;

/// Adds primitives to a level, and keeps it within the limits.
pub(crate) struct Assembler<'a> {
    document: &'a Document,
    pub level: &'a mut Level,
    triangles: usize,
    /// Vertices read so far, used or not.
    decoded: usize,
}

impl<'a> Assembler<'a> {
    pub(crate) fn new(document: &'a Document, level: &'a mut Level) -> Self {
        Self { document, level, triangles: 0, decoded: 0 }
    }

    /// Points and lines have no surface, and are ignored.
    pub(crate) fn add(
        &mut self,
        primitive: &Primitive,
        transform: &DMat4,
        clean: bool,
        place: &str,
    ) -> Result<(), LevelError> {
        let mode = match primitive.mode {
            Valid(mode @ (Mode::Triangles | Mode::TriangleStrip | Mode::TriangleFan)) => mode,
            Valid(_) => return Ok(()),
            Invalid => return Err(LevelError::damaged(place, "its mode is unknown")),
        };
        let material = primitive
            .material
            .map(|index| item(&self.document.root.materials, index, "materials", place))
            .transpose()?;
        if material.is_some_and(super::material::is_glass) {
            return Ok(());
        }
        let uv_set = material
            .and_then(|m| m.pbr_metallic_roughness.base_color_texture.as_ref())
            .map(|texture| texture.tex_coord);
        let Some(vertices) = self.vertices(primitive, uv_set, transform, place)? else {
            return Ok(());
        };
        let mut order = match primitive.indices {
            Some(accessor) => self.document.indices(accessor, place)?,
            None => (0..vertices.len() as u32).collect(),
        };
        if let Some(index) = order.iter().find(|&&index| index as usize >= vertices.len()) {
            return Err(LevelError::damaged(
                place,
                format!("it uses vertex {index}, and has {}", vertices.len()),
            ));
        }
        if mode == Mode::Triangles && !order.len().is_multiple_of(3) {
            return Err(LevelError::damaged(
                place,
                format!("its {} corners are not whole triangles", order.len()),
            ));
        }
        self.decoded += vertices.len();
        let vertices = keep_used(&vertices, &mut order);
        let mut triangles = triangulate(mode, &order);
        self.triangles += triangles.len();
        if self.triangles > MAX_TRIANGLES
            || self.decoded > MAX_DECODED
            || self.level.vertices.len() + vertices.len() > MAX_VERTICES
        {
            let problem = format!(
                "with it the level passes {MAX_TRIANGLES} triangles or {MAX_VERTICES} vertices"
            );
            return Err(LevelError::new(
                place,
                problem,
                "split the level into rooms, or bake a simpler mesh",
            ));
        }

        let (first, mirrored) = (self.level.vertices.len() as u32, transform.determinant() < 0.0);
        self.level.vertices.extend(vertices);
        triangles.retain_mut(|triangle| {
            let [a, b, c] = triangle.map(|index| first + index);
            *triangle = if mirrored { [a, c, b] } else { [a, b, c] };
            let [a, b, c] = self.level.corners(*triangle);
            (b - a).cross(c - a).try_normalize().is_some()
        });
        if !triangles.is_empty() {
            self.level.batches.push(Batch {
                triangles,
                material: primitive.material.map(|index| index.value()),
                clean,
            });
        }
        Ok(())
    }

    /// `None` for a primitive without positions, which the specification says to skip.
    fn vertices(
        &self,
        primitive: &Primitive,
        uv_set: Option<u32>,
        transform: &DMat4,
        place: &str,
    ) -> Result<Option<Vec<ShellVertex>>, LevelError> {
        let attribute = |semantic| primitive.attributes.get(&Valid(semantic)).copied();
        let Some(positions) = attribute(Semantic::Positions) else { return Ok(None) };
        let positions = self.document.vectors::<3>(positions, place)?;
        let normals = attribute(Semantic::Normals)
            .map(|accessor| self.document.vectors::<3>(accessor, place))
            .transpose()?;
        let uvs = uv_set.and_then(|set| attribute(Semantic::TexCoords(set)));
        let uvs = uvs.map(|accessor| self.document.vectors::<2>(accessor, place)).transpose()?;
        if normals
            .iter()
            .map(Vec::len)
            .chain(uvs.iter().map(Vec::len))
            .any(|count| count != positions.len())
        {
            return Err(LevelError::damaged(place, "its attributes differ in length"));
        }
        // The cofactor matrix turns normals even where a scale of zero leaves no inverse.
        let DMat3 { x_axis: x, y_axis: y, z_axis: z } = DMat3::from_mat4(*transform);
        let turn = DMat3::from_cols(y.cross(z), z.cross(x), x.cross(y))
            * if transform.determinant() < 0.0 { -1.0 } else { 1.0 };
        let vertex = |(i, &position): (usize, &[f32; 3])| {
            let normal = normals.as_ref().map_or(Vec3::ZERO, |normals| normals[i].into());
            Ok(ShellVertex {
                position: locate(transform, position.into(), place)?.into(),
                normal: (turn * normal.as_dvec3()).normalize_or_zero().as_vec3().into(),
                uv: uvs
                    .as_ref()
                    .map_or([0.0; 2], |uvs| uvs[i].map(|c| if c.is_finite() { c } else { 0.0 })),
            })
        };
        positions.iter().enumerate().map(vertex).collect::<Result<_, _>>().map(Some)
    }
}

/// A point in scene coordinates, if it is within the limit.
pub(crate) fn locate(transform: &DMat4, point: Vec3, place: &str) -> Result<Vec3, LevelError> {
    let point = transform.transform_point3(point.as_dvec3()).as_vec3();
    if point.is_finite() && point.abs().max_element() <= limits::COORDINATE {
        return Ok(point);
    }
    let problem = format!(
        "it has a point at {point}, and the limit is {} m from the origin",
        limits::COORDINATE
    );
    Err(LevelError::new(place, problem, "export in metres, near the origin"))
}

/// The vertices that `order` uses, which it is renumbered for.
fn keep_used(vertices: &[ShellVertex], order: &mut [u32]) -> Vec<ShellVertex> {
    let mut numbers = vec![None; vertices.len()];
    let mut used = Vec::new();
    for index in order {
        *index = *numbers[*index as usize].get_or_insert_with(|| {
            used.push(vertices[*index as usize]);
            used.len() as u32 - 1
        });
    }
    used
}

fn triangulate(mode: Mode, order: &[u32]) -> Vec<[u32; 3]> {
    match mode {
        Mode::TriangleStrip => order
            .windows(3)
            .enumerate()
            .map(|(i, run)| [run[0], run[1 + i % 2], run[2 - i % 2]])
            .collect(),
        Mode::TriangleFan => order.windows(3).map(|run| [run[1], run[2], order[0]]).collect(),
        _ => order.as_chunks().0.to_vec(),
    }
}
