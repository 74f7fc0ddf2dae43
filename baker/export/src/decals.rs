//! All of a room's decals as one mesh, in draw order.
//!
//! Many importers ignore vertex colour. So what is typical of each slot's decals goes into the
//! exported atlas, and vertex colour carries only how each decal differs from that.

use glam::{Vec2, Vec3, Vec4};
use grime_format::{Atlas, Decal, DecalStyle, DecalVertex, Room};
use serde_json::json;

use super::gl::WrappingMode;
use super::mesh::{Mesh, tangent};
use super::{Document, Pictures};
use crate::Error;
use grime_core::math::srgb_to_linear;
use grime_texture::picture::Picture;
use grime_texture::{Plane, sheet};

/// Metres off the surface, since glTF has no depth bias.
const LIFT: f32 = 0.005;
/// A decal that darkens multiplies the surface by its colour over this.
const MID_GREY: f32 = 0.18;
/// The most of the surface that a darkening decal lets through.
const MOST_THROUGH: f32 = 0.9;

/// What is typical of the decals that show one slot.
#[derive(Clone, Copy)]
struct Typical {
    /// Tint and opacity. Vertex colour can only take away, so this is their upper quartile.
    color: Vec4,
    darkens: bool,
}

pub(crate) fn add(document: &mut Document, pictures: &Pictures, room: &Room) -> Result<(), Error> {
    let Some(atlas) = room.info.layers.atlas.as_ref().filter(|_| !room.decals.is_empty()) else {
        return Ok(());
    };
    let mut by_slot = vec![Vec::new(); (atlas.grid_size * atlas.grid_size) as usize];
    for decal in room.decoded_decals() {
        by_slot[usize::from(decal.style.slot)]
            .extend(decal.polygons.iter().flatten().next().copied());
    }
    let typical: Vec<_> = by_slot.iter().map(|corners| Typical::of(corners)).collect();

    let picture = pictures.picture(&atlas.color)?;
    let side = atlas.grid_size.saturating_mul(atlas.tile_size);
    if picture.size() != [side; 2] {
        return Err(Error::picture(&atlas.color, "it is not the size that the room expects"));
    }
    let mut texture = |name, file: &[u8]| document.texture(name, file, WrappingMode::ClampToEdge);
    let color = texture("atlas", &adjusted_atlas(&picture, atlas, &typical));
    let mut material = json!({
        "name": "decals",
        "alphaMode": "BLEND",
        "pbrMetallicRoughness": { "baseColorTexture": color, "metallicFactor": 0 },
    });
    if let Some(path) = &atlas.normal {
        material["normalTexture"] = texture("atlas-normal", &pictures.png(path)?);
    }
    if let Some(path) = &atlas.roughness {
        material["pbrMetallicRoughness"]["metallicRoughnessTexture"] =
            texture("atlas-roughness", &pictures.png(path)?);
    }

    let mut mesh = Mesh::default();
    for decal in room.decoded_decals() {
        add_polygons(&mut mesh, &decal, atlas, typical[usize::from(decal.style.slot)]);
    }
    let material = document.material(material);
    document.node("decals", &[(mesh, material)]);
    Ok(())
}

fn tint_and_opacity(corner: &DecalVertex) -> Vec4 {
    Vec3::from(corner.tint.get()).extend(f32::from(corner.style.opacity) / 255.0)
}

impl Typical {
    /// From one corner of each decal. A slot that none shows comes out clear.
    fn of(corners: &[DecalVertex]) -> Self {
        let quartile = |part: usize| {
            let mut values: Vec<_> =
                corners.iter().map(|corner| tint_and_opacity(corner)[part]).collect();
            values.sort_by(f32::total_cmp);
            values.get(values.len() * 3 / 4).copied().unwrap_or(0.0)
        };
        let darkening = corners.iter().filter(|corner| corner.style.has(DecalStyle::DARKENS));
        Self {
            color: Vec4::from([0, 1, 2, 3].map(quartile)),
            darkens: darkening.count() * 2 > corners.len(),
        }
    }

    /// A texel of the atlas as it is exported.
    ///
    /// glTF cannot multiply. The grey part of the multiplier becomes transparency instead, and the
    /// rest takes the colour that makes the mix right on mid grey.
    fn apply(self, texel: Vec4) -> Vec4 {
        let texel = texel * self.color;
        let color = texel.truncate();
        if !self.darkens {
            return texel;
        }
        let through = (color.min_element() / MID_GREY)
            .min((1.0 - color.max_element()) / (1.0 - MID_GREY))
            .min(MOST_THROUGH);
        ((color - MID_GREY * through) / (1.0 - through)).extend(texel.w * (1.0 - through))
    }
}

fn adjusted_atlas(picture: &Picture, atlas: &Atlas, typical: &[Typical]) -> Vec<u8> {
    let linear: Vec<_> = (0..=255u8).map(|byte| srgb_to_linear(f32::from(byte) / 255.0)).collect();
    let side = atlas.tile_size - 2 * atlas.gutter;
    sheet::color_png(atlas.grid_size as usize, atlas.gutter as usize, |slot| {
        let [left, top] = atlas.tile(slot as u8).map(|at| at * atlas.tile_size + atlas.gutter);
        let texel = |at: u32| {
            let index = (top + at / side) * picture.size()[0] + left + at % side;
            let [red, green, blue, alpha] =
                picture.texel(index as usize).map(|word| (word >> 8) as u8);
            let color = Vec3::from([red, green, blue].map(|byte| linear[usize::from(byte)]));
            typical[slot].apply(color.extend(f32::from(alpha) / 255.0))
        };
        let texels: Vec<_> = (0..side * side).map(texel).collect();
        let plane = |part: usize| {
            Plane::new([side as usize; 2], texels.iter().map(|texel| texel[part]).collect())
        };
        ([0, 1, 2].map(plane), plane(3))
    })
}

fn add_polygons(mesh: &mut Mesh, decal: &Decal, atlas: &Atlas, typical: Typical) {
    let (tile_size, gutter) = (atlas.tile_size as f32, atlas.gutter as f32);
    let origin = Vec2::from(atlas.tile(decal.style.slot).map(|at| at as f32)) * tile_size + gutter;
    for polygon in &decal.polygons {
        let first = mesh.positions.len() as u32;
        for corner in polygon {
            let normal = Vec3::from(corner.normal.get());
            let within = Vec2::from(corner.uv.map(f32::from)) / f32::from(u16::MAX);
            let uv = (origin + within * (tile_size - 2.0 * gutter))
                / (tile_size * atlas.grid_size as f32);
            mesh.corner(Vec3::from(corner.position) + normal * LIFT, normal, uv);
            mesh.tangents.push(tangent(
                normal,
                corner.tangent.get().into(),
                decal.style.has(DecalStyle::MIRRORED),
            ));
            let relative = tint_and_opacity(corner) / typical.color.max(Vec4::splat(f32::EPSILON));
            mesh.colors.push(relative.to_array().map(|part| (part * 255.0).round() as u8));
        }
        mesh.indices
            .extend((2..polygon.len() as u32).flat_map(|at| [first, first + at - 1, first + at]));
    }
}
