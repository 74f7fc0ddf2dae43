//! Finds the substance and role of a game's mesh, from the baked level that lies where it does.

use std::collections::BTreeMap;

use bevy::mesh::PrimitiveTopology;
use bevy::prelude::*;
use grime_common::play::surface_at;
use grime_format::{Role, Substance};

use crate::assets::RoomData;

/// How many of a mesh's triangles are looked up.
const SAMPLES: usize = 48;
/// Metres by which a prop may reach out of the room's box.
const MARGIN: f32 = 1.0;

/// The kind that most of the mesh's area lies on. What the level lacks is a furnishing, or outside
/// the room a backdrop. A mesh that is only on the GPU is structure.
pub fn survey(mesh: &Mesh, to_baked: Mat4, data: &RoomData) -> (Substance, Role) {
    let (room, positions) = (&data.summary, mesh.try_attribute(Mesh::ATTRIBUTE_POSITION));
    let positions = positions.ok().and_then(|it| it.as_float3()).filter(|_| data.has_shell);
    let (Some(positions), PrimitiveTopology::TriangleList) = (positions, mesh.primitive_topology())
    else {
        return default();
    };
    let indices: Vec<_> =
        mesh.indices().map_or_else(|| (0..positions.len()).collect(), |it| it.iter().collect());
    let triangles = indices.as_chunks::<3>().0;
    let origin = Vec3::from(room.info.origin);
    let [low, high] = room.info.bounds.map(Vec3::from);

    let (mut areas, mut is_inside) = (BTreeMap::new(), true);
    for triangle in triangles.iter().step_by(triangles.len().div_ceil(SAMPLES).max(1)) {
        let [a, b, c] = triangle.map(|index| {
            let corner = positions.get(index).map_or(Vec3::NAN, |&it| it.into());
            to_baked.transform_point3(corner) - origin
        });
        let (centre, across) =
            ((a + b + c) / 3.0, (b - a).cross(c - a) * to_baked.determinant().signum());
        let Some(normal) = across.try_normalize() else { continue };
        let under = |normal: Vec3| surface_at(&room.receivers, centre.into(), normal.into());
        // The game may draw a box from its back, or wind it otherwise.
        if let Some(kind) = under(normal).or_else(|| under(-normal)) {
            *areas.entry(kind).or_insert(0.0) += across.length();
        }
        is_inside &= centre.clamp(low - MARGIN, high + MARGIN) == centre;
    }
    let lacking = (Substance::Unknown, if is_inside { Role::Furnishing } else { Role::Backdrop });
    areas.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)).map_or(lacking, |(kind, _)| kind)
}
