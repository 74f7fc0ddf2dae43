//! The slots of a room's atlas that its decals show, and those decals as meshes.

use std::collections::{BTreeMap, BTreeSet};

use glam::{UVec2, Vec2, Vec3};
use grime_format::{Decal, DecalStyle, DecalVertex, Room};

use crate::error::Error;
use crate::image::Image;
use crate::layers::decal::PLAIN_ROUGHNESS;
use crate::mesh::{Mesh, Vertex, tangent};
use crate::pictures::Pictures;

/// A slot's content, without its gutter.
pub(crate) struct Slot {
    pub color: Image,
    /// A normal in red, green and blue, and roughness in alpha.
    pub surface: Image,
}

pub(crate) fn used_slots(room: &Room, pictures: Pictures) -> Result<BTreeMap<u8, Slot>, Error> {
    const FLAT: [u8; 4] = [128, 128, 255, (PLAIN_ROUGHNESS * 255.0) as u8];
    let used: BTreeSet<_> = room.decals.styles().map(|style| style.slot).collect();
    let Some(atlas) = room.info.layers.atlas.as_ref().filter(|_| !used.is_empty()) else {
        return Ok(BTreeMap::new());
    };
    let load = |path: Option<&String>| {
        let (image, side) =
            (pictures.optional(path)?, atlas.grid_size.saturating_mul(atlas.tile_size));
        match path.zip(image.as_ref()).filter(|(_, image)| image.size != UVec2::splat(side)) {
            Some((path, _)) => {
                Err(Error::picture(path, "it is not the size that the room expects"))
            }
            None => Ok(image),
        }
    };
    let (color, (normal, roughness)) = rayon::join(
        || load(Some(&atlas.color)),
        || rayon::join(|| load(atlas.normal.as_ref()), || load(atlas.roughness.as_ref())),
    );
    let (color, normal, roughness) = (color?, normal?, roughness?);
    let slot = |number: u8| {
        let corner = UVec2::from(atlas.tile(number)) * atlas.tile_size + atlas.gutter;
        let size = UVec2::splat(atlas.tile_size - 2 * atlas.gutter);
        let texel = |image: &Option<Image>, at| image.as_ref().map(|image| image.at(corner + at));
        let surface = |at| {
            let [x, y, z, _] = texel(&normal, at).unwrap_or(FLAT);
            [x, y, z, texel(&roughness, at).map_or(FLAT[3], |texel| texel[0])]
        };
        let color = Image::from_fn(size, |at| texel(&color, at).unwrap_or_default());
        (number, Slot { color, surface: Image::from_fn(size, surface) })
    };
    Ok(used.into_iter().map(slot).collect())
}

/// What an emission of 1 in a picture must stand for to hold a room's glow; `None` if nothing glows.
pub(crate) fn glow_range(room: &Room) -> Option<f32> {
    let strengths = room.decals.styles().map(|style| style.glow().emission([1.0; 3])[0]);
    strengths.filter(|&strength| strength > 0.0).reduce(f32::max).map(|most| most.max(1.0))
}

/// A decal's triangles, with UVs within its slot's content, and its tint and opacity as colour.
pub(crate) fn decal_mesh(decal: &Decal) -> Mesh {
    let vertex = |corner: &DecalVertex| {
        let normal = Vec3::from(corner.normal.get());
        Vertex {
            position: corner.position.into(),
            normal,
            uv: Vec2::from(corner.uv.map(f32::from)) / f32::from(u16::MAX),
            color: Vec3::from(corner.tint.get()).extend(f32::from(decal.style.opacity) / 255.0),
            tangent: tangent(
                normal,
                corner.tangent.get().into(),
                decal.style.has(DecalStyle::MIRRORED),
            ),
        }
    };
    Mesh::welded(decal.polygons.iter().flat_map(|outline| {
        (2..outline.len()).map(move |at| [0, at - 1, at].map(|at| vertex(&outline[at])))
    }))
}

/// The metres that one side of a decal's picture spans, on average.
pub(crate) fn span(mesh: &Mesh) -> f32 {
    let areas = mesh.corners().map(|[a, b, c]| {
        let in_space = (b.position - a.position).cross(c.position - a.position).length();
        Vec2::new(in_space, (b.uv - a.uv).perp_dot(c.uv - a.uv).abs())
    });
    let total: Vec2 = areas.sum();
    (total.x / total.y.max(1e-9)).sqrt()
}
