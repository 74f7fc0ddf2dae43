//! A room's floors, walls, ceilings and columns, with their materials.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use glam::{Vec2, Vec3};
use grime_format::{Material, Room, Shell, ShellPart, Surface};
use serde_json::{Value, json};

use super::gl::WrappingMode::Repeat;
use super::mesh::Mesh;
use super::{Document, Pictures, columns};
use crate::Error;
use grime_texture::{Plane, Tiling};

/// The albedo and the roughness of a bare room.
const PLAIN: (f32, f32) = (0.25, 0.85);

pub(crate) fn add(document: &mut Document, pictures: &Pictures, room: &Room) -> Result<(), Error> {
    let mut materials =
        Materials { document, pictures, room, bases: BTreeMap::new(), images: BTreeMap::new() };
    let mut parts = Vec::new();
    for part in room.shell.parts.iter().filter(|part| !part.indices.is_empty()) {
        let mesh = part_mesh(&room.shell, part);
        parts.push(match part.base {
            Some(surface) => materials.with_base(mesh, surface, part.double_sided)?,
            None => (mesh, materials.own(part)),
        });
    }
    let columns = Some(columns::mesh(room)).filter(|mesh| !mesh.indices.is_empty());
    let columns =
        columns.map(|mesh| materials.with_base(mesh, Surface::Wall, false)).transpose()?;
    document.node("shell", &parts);
    document.node("columns", columns.as_slice());
    Ok(())
}

/// A part's triangles, with only the corners that they use.
fn part_mesh(shell: &Shell, part: &ShellPart) -> Mesh {
    let (mut mesh, mut renumbered) = (Mesh::default(), BTreeMap::new());
    for &index in &shell.indices[part.indices.start as usize..part.indices.end as usize] {
        let vertex = shell.vertices[index as usize];
        let add = || mesh.corner(vertex.position.into(), vertex.normal.into(), vertex.uv.into());
        let index = *renumbered.entry(index).or_insert_with(add);
        mesh.indices.push(index);
    }
    mesh
}

/// Adds each material and picture once.
struct Materials<'a> {
    document: &'a mut Document,
    pictures: &'a Pictures<'a>,
    room: &'a Room,
    bases: BTreeMap<Surface, Value>,
    /// By their run of [`Shell::images`].
    images: BTreeMap<[u32; 2], Value>,
}

impl Materials<'_> {
    /// Fits a mesh whose UVs are in metres to a base material.
    fn with_base(
        &mut self,
        mut mesh: Mesh,
        surface: Surface,
        double_sided: bool,
    ) -> Result<(Mesh, usize), Error> {
        let base = &self.room.stage.materials[surface as usize];
        let size = Vec2::from(base.size).max(Vec2::splat(1e-3));
        mesh.uvs.iter_mut().for_each(|uv| *uv /= size);
        if base.normal.is_some() {
            mesh.derive_tangents();
        }
        let mut material = match self.bases.entry(surface) {
            Entry::Occupied(known) => known.get().clone(),
            Entry::Vacant(new) => new
                .insert(base_material(self.document, self.pictures, base, surface.name())?)
                .clone(),
        };
        material["doubleSided"] = json!(double_sided);
        Ok((mesh, self.document.material(material)))
    }

    /// The material that a glTF level brought.
    fn own(&mut self, part: &ShellPart) -> usize {
        let mut surface = json!({
            "baseColorFactor": fractions(part.color.into()).extend(1.0).to_array(),
            "metallicFactor": 0,
            "roughnessFactor": part.roughness.clamp(0.0, 1.0),
        });
        if let Some(run) = part.image.as_ref().filter(|run| !run.is_empty()) {
            let file = &self.room.shell.images[run.start as usize..run.end as usize];
            let name = format!("level-{}", self.images.len());
            let embed = || self.document.texture(&name, file, Repeat);
            surface["baseColorTexture"] =
                self.images.entry([run.start, run.end]).or_insert_with(embed).clone();
        }
        self.document.material(json!({
            "pbrMetallicRoughness": surface,
            "emissiveFactor": fractions(part.emissive.into()).to_array(),
            "doubleSided": part.double_sided,
        }))
    }
}

/// A colour scaled down, if need be, into glTF's range.
fn fractions(color: Vec3) -> Vec3 {
    color.max(Vec3::ZERO) / color.max_element().max(1.0)
}

fn base_material(
    document: &mut Document,
    pictures: &Pictures,
    base: &Material,
    name: &str,
) -> Result<Value, Error> {
    let (albedo, roughness) = if base.color.is_some() { (1.0, 1.0) } else { PLAIN };
    let mut surface = json!({
        "baseColorFactor": fractions(Vec3::from(base.tint) * albedo).extend(1.0).to_array(),
        "metallicFactor": 0,
        "roughnessFactor": roughness,
    });
    if let Some(path) = &base.color {
        // An opaque glTF material ignores alpha, so the roughness there needs a picture of its own.
        let picture = pictures.picture(path)?;
        let size = [picture.width(), picture.height()].map(|side| side as usize);
        let alpha =
            Plane::new(size, picture.pixels().map(|texel| f32::from(texel[3]) / 255.0).collect());
        surface["baseColorTexture"] = document.texture(name, &pictures.png(path)?, Repeat);
        surface["metallicRoughnessTexture"] =
            document.texture(&format!("{name}-roughness"), &Tiling::Grey([alpha]).png(), Repeat);
    }
    let mut material = json!({ "name": name, "pbrMetallicRoughness": surface });
    if let Some(path) = &base.normal {
        material["normalTexture"] =
            document.texture(&format!("{name}-normal"), &pictures.png(path)?, Repeat);
    }
    Ok(material)
}
