//! A room's floors, walls, ceilings and columns, with their materials.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use glam::{Vec2, Vec3};
use grime_format::{Material, Role, Room, ShellPart, Surface, Wrap};
use serde_json::{Value, json};

use crate::error::Error;
use crate::face::is_dressed;
use crate::finish::PLAIN;
use crate::gltf::{Document, LevelMaterials, Writer, fractions, present};
use crate::image::Image;
use crate::mesh::{Mesh, Vertex};
use crate::pictures::Pictures;
use crate::{columns, encode};

/// A primitive for each part that is not dressed.
pub(crate) fn undressed(
    document: &mut Document,
    pictures: Pictures,
    room: &Room,
) -> Result<Vec<Value>, Error> {
    parts(document, &mut BaseMaterials { pictures, room, known: BTreeMap::new() }, |part| {
        !is_dressed(part)
    })
}

fn parts(
    document: &mut Document,
    bases: &mut BaseMaterials,
    wanted: fn(&ShellPart) -> bool,
) -> Result<Vec<Value>, Error> {
    let (shell, mut primitives) = (&bases.room.shell, Vec::new());
    let mut own = LevelMaterials::new(&shell.images);
    for part in shell
        .parts
        .iter()
        .filter(|it| !it.indices.is_empty() && it.role != Role::Ignored && wanted(it))
    {
        let indices = &shell.indices[part.indices.start as usize..part.indices.end as usize];
        let vertex = |index| Vertex::stored(&shell.vertices, &shell.colors, index);
        let mut mesh = Mesh::welded(indices.as_chunks().0.iter().map(|it| it.map(vertex)));
        let material = match part.base {
            Some(surface) => bases.fit(document, &mut mesh, surface, part.double_sided)?,
            None => own.add(document, part),
        };
        if present(&part.normal_map).is_some() {
            mesh.derive_tangents();
        }
        primitives.extend(Writer::PLAIN.primitive(document, &mesh, Some(material)));
    }
    Ok(primitives)
}

/// Adds the nodes `shell` and `columns`, where the room has them.
pub(crate) fn add(
    document: &mut Document,
    pictures: Pictures,
    room: &Room,
) -> Result<Vec<usize>, Error> {
    let mut bases = BaseMaterials { pictures, room, known: BTreeMap::new() };
    let primitives = parts(document, &mut bases, |_| true)?;
    let mut nodes = Vec::from_iter(document.mesh_node(json!({ "name": "shell" }), primitives));
    let mut columns = columns::mesh(room);
    if !columns.triangles.is_empty() {
        let material = bases.fit(document, &mut columns, Surface::Wall, false)?;
        let primitive = Writer::PLAIN.primitive(document, &columns, Some(material));
        nodes.extend(document.mesh_node(json!({ "name": "columns" }), Vec::from_iter(primitive)));
    }
    Ok(nodes)
}

/// Puts nodes under one that bears the room's name and stands at its origin.
pub(crate) fn show(document: &mut Document, room: &Room, nodes: Vec<usize>) -> Result<(), Error> {
    let root = json!({ "name": room.info.name, "translation": room.info.origin });
    document.parent_node(root, nodes).map_or(Ok(()), |root| document.show(root))
}

/// Adds each base material's pictures once.
struct BaseMaterials<'a> {
    pictures: Pictures<'a>,
    room: &'a Room,
    known: BTreeMap<Surface, Value>,
}

impl BaseMaterials<'_> {
    /// Fits a mesh whose UVs are in metres to a base material, and gives that material's index.
    fn fit(
        &mut self,
        document: &mut Document,
        mesh: &mut Mesh,
        surface: Surface,
        double_sided: bool,
    ) -> Result<usize, Error> {
        let base = &self.room.stage.materials[surface as usize];
        let size = Vec2::from(base.size).max(Vec2::splat(1e-3));
        mesh.vertices.iter_mut().for_each(|vertex| vertex.uv /= size);
        if base.normal.is_some() {
            mesh.derive_tangents();
        }
        let mut material = match self.known.entry(surface) {
            Entry::Occupied(known) => known.get().clone(),
            Entry::Vacant(new) => {
                new.insert(base_material(document, self.pictures, base, surface.name())?).clone()
            }
        };
        material["doubleSided"] = json!(double_sided);
        Ok(document.push("materials", material))
    }
}

fn base_material(
    document: &mut Document,
    pictures: Pictures,
    base: &Material,
    name: &str,
) -> Result<Value, Error> {
    let (albedo, roughness) = if base.color.is_some() { (1.0, 1.0) } else { PLAIN };
    let mut surface = json!({
        "baseColorFactor": fractions(Vec3::from(base.tint) * albedo).extend(1.0).to_array(),
        "metallicFactor": 0,
        "roughnessFactor": roughness,
    });
    let mut texture = |suffix: &str, image: &Image| {
        document.texture(&format!("{name}{suffix}"), &encode::jpeg(image), Wrap::Repeat)
    };
    if let Some(color) = pictures.optional(base.color.as_ref())? {
        // An opaque glTF material ignores alpha, so the roughness there needs a picture of its own.
        let roughness = Image::from_fn(color.size, |at| [color.at(at)[3]; 4]);
        surface["baseColorTexture"] = texture("", &color);
        surface["metallicRoughnessTexture"] = texture("-roughness", &roughness);
    }
    let mut material = json!({ "name": name, "pbrMetallicRoughness": surface });
    if let Some(normal) = pictures.optional(base.normal.as_ref())? {
        material["normalTexture"] = texture("-normal", &normal);
    }
    Ok(material)
}
