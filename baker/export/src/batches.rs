//! Writes a level's triangles again from what was read of them.

use std::collections::BTreeMap;

use grime_level::{Batch, Level};
use serde_json::{Value, json};

use crate::error::Error;
use crate::gltf::{Document, LevelMaterials, Writer, present};
use crate::mesh::{Mesh, Vertex};

/// Writes batches with their own materials.
pub(crate) struct Batches<'a> {
    level: &'a Level,
    /// Whether the document began as the level's own file, and so has its materials.
    is_own_file: bool,
    rebuilt: LevelMaterials<'a>,
    materials: BTreeMap<Option<usize>, Option<usize>>,
}

impl<'a> Batches<'a> {
    pub fn new(level: &'a Level, is_own_file: bool) -> Self {
        Self {
            level,
            is_own_file,
            rebuilt: LevelMaterials::new(&level.images),
            materials: BTreeMap::new(),
        }
    }

    /// Some of a batch's triangles, if there are any.
    pub fn primitive(
        &mut self,
        document: &mut Document,
        writer: &Writer,
        batch: &Batch,
        triangles: impl Iterator<Item = [u32; 3]>,
    ) -> Option<Value> {
        let level = self.level;
        let vertex = |index| Vertex::stored(&level.vertices, &level.colors, index);
        let mut mesh = Mesh::welded(triangles.map(|triangle| triangle.map(vertex)));
        mesh.triangles.first()?;
        if batch.material.is_some_and(|at| present(&level.materials[at].part.normal_map).is_some())
        {
            mesh.derive_tangents();
        }
        let material = self.material(document, batch.material);
        writer.primitive(document, &mesh, material)
    }

    fn material(&mut self, document: &mut Document, own: Option<usize>) -> Option<usize> {
        *self.materials.entry(own).or_insert_with(|| match own {
            Some(at) if self.is_own_file && reads_plain_uvs(document, at) => own,
            Some(at) => Some(self.rebuilt.add(document, &self.level.materials[at].part)),
            None if self.is_own_file => None,
            // glTF's default material is a metal, which an OBJ's is not.
            None => {
                let surface = json!({ "baseColorFactor": [0.7, 0.7, 0.7, 1], "metallicFactor": 0 });
                Some(document.push("materials", json!({ "pbrMetallicRoughness": surface })))
            }
        })
    }
}

/// A level keeps one set of UVs, with its colour map's transform applied.
fn reads_plain_uvs(document: &Document, material: usize) -> bool {
    fn is_plain(value: &Value) -> bool {
        value.as_object().into_iter().flatten().all(|(key, value)| match &key[..] {
            "KHR_texture_transform" => false,
            "texCoord" => *value == 0,
            _ => is_plain(value),
        })
    }
    document.get("materials", material).is_ok_and(|material| is_plain(&material))
}

/// Adds a node for one of an OBJ's objects, and shows it.
pub(crate) fn add_object(
    document: &mut Document,
    name: &str,
    primitives: Vec<Value>,
) -> Result<(), Error> {
    document
        .mesh_node(json!({ "name": name }), primitives)
        .map_or(Ok(()), |node| document.show(node))
}

/// Adds all of an OBJ's objects as they are.
pub(crate) fn add_objects(
    document: &mut Document,
    level: &Level,
    writer: &Writer,
) -> Result<(), Error> {
    let mut batches = Batches::new(level, false);
    level.nodes.iter().enumerate().try_for_each(|(index, node)| {
        let whole = |batch: &Batch| {
            batches.primitive(document, writer, batch, batch.triangles.iter().copied())
        };
        let primitives = level.batches_of(index).iter().filter_map(whole).collect();
        add_object(document, &node.name, primitives)
    })
}
