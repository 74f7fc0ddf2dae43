//! A room's floors, walls, ceilings and columns, with their materials.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use glam::{Vec2, Vec3};
use grime_format::{Material, Role, Room, Shell, ShellPart, Surface};
use serde_json::{Value, json};

use super::gl::WrappingMode::Repeat;
use super::level_material::{LevelMaterials, fractions, present};
use super::mesh::Mesh;
use super::{Document, Pictures, columns};
use crate::Error;
use grime_core::math::srgb_to_linear;
use grime_texture::{Plane, Tiling};

/// The albedo and the roughness of a bare room.
const PLAIN: (f32, f32) = (0.25, 0.85);

pub(crate) fn add(document: &mut Document, pictures: &Pictures, room: &Room) -> Result<(), Error> {
    let mut materials = BaseMaterials { document, pictures, room, bases: BTreeMap::new() };
    let mut own = LevelMaterials::new(&room.shell.images);
    let mut parts = Vec::new();
    for part in room
        .shell
        .parts
        .iter()
        .filter(|part| !part.indices.is_empty() && part.role != Role::Ignored)
    {
        let mut mesh = part_mesh(&room.shell, part);
        parts.push(match part.base {
            Some(surface) => materials.with_base(mesh, surface, part.double_sided)?,
            None => {
                if present(&part.normal_map).is_some() {
                    mesh.derive_tangents();
                }
                (mesh, own.add(materials.document, part))
            }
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
        let add = || {
            mesh.fine_colors.extend(shell.colors.get(index as usize).map(linear));
            mesh.corner(vertex.position.into(), vertex.normal.into(), vertex.uv.into())
        };
        let index = *renumbered.entry(index).or_insert_with(add);
        mesh.indices.push(index);
    }
    if mesh.fine_colors.iter().all(|&color| color == [u16::MAX; 4]) {
        mesh.fine_colors.clear();
    }
    mesh
}

/// From sRGB and linear alpha.
fn linear(color: &[u8; 4]) -> [u16; 4] {
    let [r, g, b, alpha] = color.map(|byte| f32::from(byte) / 255.0);
    let [r, g, b] = [r, g, b].map(srgb_to_linear);
    [r, g, b, alpha].map(|value| (value * f32::from(u16::MAX)).round() as u16)
}

/// Adds each base material's pictures once.
struct BaseMaterials<'a> {
    document: &'a mut Document,
    pictures: &'a Pictures<'a>,
    room: &'a Room,
    bases: BTreeMap<Surface, Value>,
}

impl BaseMaterials<'_> {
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
        let size = picture.size().map(|side| side as usize);
        let alpha = Plane::new(
            size,
            picture.texels().map(|texel| f32::from(texel[3] >> 8) / 255.0).collect(),
        );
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
