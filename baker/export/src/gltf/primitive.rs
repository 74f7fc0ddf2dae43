//! Writes meshes as primitives, with only the attributes that they use.

use bytemuck::{Pod, cast_slice};
use glam::{DMat3, DMat4, Vec3, Vec4};
use serde_json::{Value, json};

use super::document::Document;
use crate::mesh::{Mesh, Vertex, tangent};

const U8: u32 = 5121;
const U16: u32 = 5123;
const U32: u32 = 5125;
const F32: u32 = 5126;
const VERTICES: u32 = 34962;
const INDICES: u32 = 34963;

/// How vertex colours are stored.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Precision {
    Bytes,
    /// For colours whose dark shades matter.
    Words,
}

/// Writes meshes in the coordinates of their node.
#[derive(Clone, Copy)]
pub(crate) struct Writer {
    /// From the room's coordinates.
    pub transform: DMat4,
    pub colors: Precision,
}

impl Writer {
    pub const PLAIN: Self = Self { transform: DMat4::IDENTITY, colors: Precision::Words };

    /// `None` if the mesh is empty.
    pub fn primitive(
        &self,
        document: &mut Document,
        mesh: &Mesh,
        material: Option<usize>,
    ) -> Option<Value> {
        mesh.triangles.first()?;
        let is_mirrored = self.transform.determinant() < 0.0;
        let turn = DMat3::from_mat4(self.transform).inverse().transpose();
        let has_normals = mesh.vertices.iter().all(|vertex| vertex.normal != Vec3::ZERO);
        let moved = |vertex: &Vertex| {
            let position = self.transform.transform_point3(vertex.position.as_dvec3()).as_vec3();
            let normal = (turn * vertex.normal.as_dvec3()).normalize_or(glam::DVec3::Y).as_vec3();
            let right = self.transform.transform_vector3(vertex.tangent.truncate().as_dvec3());
            let right = right.normalize_or_zero().as_vec3();
            let tangent = tangent(normal, right, (vertex.tangent.w < 0.0) != is_mirrored);
            Vertex {
                position,
                normal,
                tangent,
                color: vertex.color.clamp(Vec4::ZERO, Vec4::ONE),
                uv: vertex.uv,
            }
        };
        let vertices: Vec<_> = mesh.vertices.iter().map(moved).collect();
        let is_textured =
            material.is_some_and(|it| document.mentions("materials", it, &["Texture"]));
        let mut attributes = json!({});
        let mut add = |name: &str, write: &dyn Fn(&mut Document) -> Value| {
            let accessor = write(document);
            attributes[name] = json!(document.push("accessors", accessor));
        };
        add("POSITION", &|document| {
            let mut positions = attribute(document, &vertices, F32, |it| it.position.to_array());
            let bound =
                |pick| vertices.iter().map(|it| it.position).reduce(pick).map(<[f32; 3]>::from);
            positions["min"] = json!(bound(Vec3::min as fn(_, _) -> _));
            positions["max"] = json!(bound(Vec3::max));
            positions
        });
        if has_normals {
            add("NORMAL", &|to| attribute(to, &vertices, F32, |it| it.normal.to_array()));
        }
        if is_textured {
            add("TEXCOORD_0", &|to| attribute(to, &vertices, F32, |it| it.uv.to_array()));
        }
        if has_normals && mesh.vertices.iter().any(|vertex| vertex.tangent.w != 0.0) {
            add("TANGENT", &|to| attribute(to, &vertices, F32, |it| it.tangent.to_array()));
        }
        if vertices.iter().any(|vertex| vertex.color.min_element() < 0.998) {
            let scaled = |vertex: &Vertex, top: f32| (vertex.color * top + 0.5).to_array();
            add("COLOR_0", &|to| match self.colors {
                Precision::Bytes => {
                    attribute(to, &vertices, U8, |it| scaled(it, 255.0).map(|c| c as u8))
                }
                Precision::Words => {
                    attribute(to, &vertices, U16, |it| scaled(it, 65535.0).map(|c| c as u16))
                }
            });
        }
        let mut primitive =
            json!({ "attributes": attributes, "indices": indices(document, mesh, is_mirrored) });
        if let Some(material) = material {
            primitive["material"] = json!(material);
        }
        Some(primitive)
    }
}

fn attribute<T: Pod, const N: usize>(
    document: &mut Document,
    vertices: &[Vertex],
    component: u32,
    value: impl Fn(&Vertex) -> [T; N],
) -> Value {
    let values: Vec<_> = vertices.iter().flat_map(value).collect();
    let mut accessor = json!({
        "bufferView": document.view(cast_slice(&values), Some(VERTICES)),
        "componentType": component,
        "count": vertices.len(),
        "type": format!("VEC{N}"),
    });
    if component != F32 {
        accessor["normalized"] = json!(true);
    }
    accessor
}

fn indices(document: &mut Document, mesh: &Mesh, is_mirrored: bool) -> usize {
    let wound = mesh
        .triangles
        .iter()
        .flat_map(|&[a, b, c]| if is_mirrored { [a, c, b] } else { [a, b, c] });
    let (component, bytes): (_, Vec<u8>) = if mesh.vertices.len() < usize::from(u16::MAX) {
        (U16, wound.flat_map(|index| (index as u16).to_le_bytes()).collect())
    } else {
        (U32, wound.flat_map(u32::to_le_bytes).collect())
    };
    let accessor = json!({
        "bufferView": document.view(&bytes, Some(INDICES)),
        "componentType": component,
        "count": 3 * mesh.triangles.len(),
        "type": "SCALAR",
    });
    document.push("accessors", accessor)
}
