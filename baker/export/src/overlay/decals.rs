//! All of a room's decals as one layer, in draw order.

use std::collections::BTreeMap;

use glam::{Vec3, Vec4};
use grime_core::math::saturate;
use grime_format::{Cover, Decal, DecalStyle, Room};
use rayon::prelude::*;
use serde_json::json;

use super::bridge::bridge;
use super::layer::{COLOR, EMISSION, Layer, Map, NORMAL, ROUGHNESS, shows};
use super::lift;
use super::sheet::{Key, Sheet, Typical};
use super::simplify::simplify;
use super::vary;
use crate::atlas::{decal_mesh, glow_range, span, used_slots};
use crate::context::Context;
use crate::encode;
use crate::error::Error;
use crate::image::{Image, luminance};
use crate::layers::decal::MID_GREY;
use crate::layers::erosion::Erosion;
use crate::layers::{Point, SurfaceLayers};
use crate::mesh::{Mesh, Vertex};

/// Decals are drawn over the coat, so where there is one they are dimmed as `layers` would dim them.
pub(super) fn decals(
    Context { room, pictures, options, .. }: Context,
    layers: Option<&SurfaceLayers>,
    is_stacked: bool,
) -> Result<Option<Layer>, Error> {
    let (slots, height) = (used_slots(room, pictures)?, lift::decal_height(room.info.bounds));
    let decals: Vec<_> = room.decoded_decals().collect();
    let step = if is_stacked { lift::spread(height) / decals.len() as f32 } else { 0.0 };
    let divisions = vary::divisions(&decals, is_stacked);
    let shape = |(order, decal): (usize, Decal)| {
        // Of faces in one plane, a path tracer sees only one.
        let height = height + step * order as f32;
        let key = Key::of(decal.style);
        let mesh = lifted(decal_mesh(&decal), height);
        let erosion = Erosion::new(&room.weather, decal.style, mesh.vertices.first()?.color);
        let mut mesh =
            visible(vary::subdivided(mesh, erosion, divisions), &slots.get(&key.slot)?.color);
        let dimming = |it: &Vertex| {
            let dimmed =
                layers.map_or(Vec4::ONE, |layers| dimming(room, layers, &decal, (it, height)));
            dimmed.with_w(
                dimmed.w
                    * if decal.style.has(DecalStyle::DARKENS) {
                        vary::fading(erosion, it.uv, divisions)
                    } else {
                        1.0
                    },
            )
        };
        let dimmed: Vec<_> = mesh.vertices.iter().map(dimming).collect();
        mesh.vertices.iter_mut().for_each(|it| it.uv = erosion.warp(it.uv));
        (!mesh.triangles.is_empty()).then_some((key, mesh, dimmed))
    };
    let meshes: Vec<_> = decals.into_par_iter().enumerate().filter_map(shape).collect();
    if meshes.is_empty() {
        return Ok(None);
    }
    let mut by_key: BTreeMap<Key, Vec<&Mesh>> = BTreeMap::new();
    meshes.iter().for_each(|(key, mesh, _)| by_key.entry(*key).or_default().push(mesh));
    let uses = by_key.into_iter().map(|(key, meshes)| (key, typical(&meshes))).collect();
    let glow = glow_range(room);
    let sheet = Sheet::new(&slots, &uses, options.blending, glow);

    let mut all = Mesh::default();
    for (key, mesh, dimmed) in &meshes {
        let ([corner, size], first) = (sheet.places[key], all.vertices.len() as u32);
        let typical = uses[key].color.max(Vec4::splat(f32::EPSILON));
        let placed = |(it, dimmed): (&Vertex, &Vec4)| Vertex {
            uv: corner + it.uv * size,
            color: (it.color / typical * dimmed).min(Vec4::ONE),
            ..*it
        };
        all.vertices.extend(mesh.vertices.iter().zip(dimmed).map(placed));
        all.triangles.extend(mesh.triangles.iter().map(|it| it.map(|index| first + index)));
    }
    let mut maps = vec![
        (COLOR, "atlas", &sheet.color),
        (NORMAL, "atlas-normal", &sheet.normal),
        (ROUGHNESS, "atlas-roughness", &sheet.roughness),
    ];
    maps.extend(sheet.emission.as_ref().map(|image| (EMISSION, "atlas-emission", image)));
    let maps = maps.into_par_iter().map(|(slot, name, image)| {
        let file = if slot == COLOR { encode::png(image) } else { encode::jpeg(image) };
        Map { slot, name: name.into(), size: image.size, file }
    });
    let surface = json!({ "metallicFactor": 0 });
    let material =
        json!({ "name": "decals", "alphaMode": "BLEND", "pbrMetallicRoughness": surface });
    Ok(Some(Layer { mesh: all, material, is_unlit: false, glow, maps: maps.collect() }))
}

/// A decal off its surface, in few triangles.
fn lifted(mesh: Mesh, height: f32) -> Mesh {
    let mut mesh = bridge(&mesh).unwrap_or(mesh);
    let points: Vec<_> = mesh.vertices.iter().map(|it| (it.position, it.normal)).collect();
    for (vertex, step) in mesh.vertices.iter_mut().zip(lift::mitres(&points)) {
        vertex.position += step * height;
    }
    simplify(mesh, 0.6 * height)
}

/// The triangles that show some of the picture.
fn visible(mesh: Mesh, picture: &Image) -> Mesh {
    const FAINTEST: u8 = 4;
    let is_quad = mesh.triangles.len() <= 2;
    Mesh::welded(
        mesh.corners().filter(|it| is_quad || shows(picture, it.map(|it| it.uv), FAINTEST)),
    )
}

/// What the layers multiply a decal by, between one of its vertices and its middle, and how much of
/// it the room's cover leaves in view.
fn dimming(
    room: &Room,
    layers: &SurfaceLayers,
    decal: &Decal,
    (vertex, height): (&Vertex, f32),
) -> Vec4 {
    /// Metres. A few vertices can carry only what is broad.
    const FOOTPRINT: f32 = 0.3;
    let (receiver, normal) = (&decal.polygons[0][0], vertex.normal.normalize_or(Vec3::Y));
    let dressed = |position: Vec3, grey: f32| {
        let (color, roughness) = (Vec3::splat(grey), 1.0);
        let bare = Point { position, geometric_normal: normal, normal, color, roughness };
        layers.dress(&bare, receiver.substance(), receiver.role(), FOOTPRINT).color
    };
    let at = |position: Vec3| dressed(position, MID_GREY) / MID_GREY;
    let (own, middle) = (vertex.position - normal * height, Vec3::from(decal.position));
    // Whatever shows on black is the cover.
    let hidden =
        |cover: &Cover| luminance(dressed(own, 0.0)) / luminance(cover.color.into()).max(1e-3);
    let shown = 1.0 - saturate(room.weather.cover.as_ref().map_or(0.0, hidden));
    at(own.lerp(middle, 0.1)).midpoint(at(own.lerp(middle, 0.7))).extend(shown)
}

fn typical(meshes: &[&Mesh]) -> Typical {
    let high = |value: &dyn Fn(&Mesh) -> f32| {
        let mut values: Vec<_> = meshes.iter().map(|mesh| value(mesh)).collect();
        values.sort_by(f32::total_cmp);
        values[values.len() * 9 / 10]
    };
    let color = [0, 1, 2, 3].map(|part| high(&|mesh| mesh.vertices[0].color[part]));
    Typical { color: color.into(), span: high(&span) }
}
