//! A room's decals as points, without decoding their outlines.

use glam::Vec3;
use grime_format::{DecalStyle, Room, Surface};

use super::layers::DecalLayers;
use grime_core::behaviour::Layer;

/// What the plans' colours stand for: the draw layers, lowest first.
pub(super) const FAMILIES: [&str; 6] = ["wear", "stains", "cracks", "growth", "litter", "by hand"];

pub(super) struct Mark {
    pub position: Vec3,
    pub normal: Vec3,
    /// Metres along a side of its picture.
    pub side: f32,
    /// An index into [`FAMILIES`].
    pub family: usize,
    rank: u8,
}

/// The `most` decals of the lowest ranks on the `wanted` surfaces, the lowest first.
pub(super) fn sample(
    room: &Room,
    layers: &DecalLayers,
    most: usize,
    wanted: impl Fn(Surface) -> bool,
) -> Vec<Mark> {
    let decals = &room.decals;
    let mut of_rank = [0; 256];
    for style in decals.styles().filter(|style| wanted(style.surface())) {
        of_rank[usize::from(style.rank)] += 1;
    }
    let mut so_far = 0;
    let fills = |&rank: &u8| {
        so_far += of_rank[usize::from(rank)];
        so_far >= most
    };
    let last_rank = (0..=u8::MAX).find(fills).unwrap_or(u8::MAX);
    let firsts =
        decals.instances.iter().filter(|instance| !instance.style.has(DecalStyle::CONTINUES));
    let flat = firsts.map(|instance| {
        let millimetres = f32::from(instance.half_size[0]) + f32::from(instance.half_size[1]);
        (instance.position, instance.normal, millimetres / 1000.0)
    });
    let meshed = decals.mesh_decals.iter().scan(&decals.indices[..], |rest, decal| {
        let corners = rest.split_off(..decal.index_count as usize)?.iter();
        let reach = |&index: &u32| {
            Vec3::from(decals.vertices[index as usize].position).distance(decal.position.into())
        };
        Some((
            decal.position,
            decal.normal,
            corners.map(reach).fold(0.0, f32::max) * std::f32::consts::SQRT_2,
        ))
    });
    let built_in: Vec<_> =
        room.info.decal_names.iter().map(|name| DecalLayers::built_in(name)).collect();
    let family = |style: &DecalStyle, name| match (style.rank, usize::from(name)) {
        (0, _) => Layer::Override as usize,
        (_, name) => layers.get(style, &room.info.decal_names[name]).unwrap_or(built_in[name]),
    };
    let labels = decals.styles().zip(&decals.names);
    let mut marks: Vec<_> = (flat.chain(meshed).zip(labels))
        .filter(|(_, (style, _))| style.rank <= last_rank && wanted(style.surface()))
        .map(|((position, normal, side), (style, &name))| Mark {
            position: position.into(),
            normal: normal.get().into(),
            side,
            family: family(&style, name),
            rank: style.rank,
        })
        .collect();
    marks.sort_by_key(|mark| mark.rank);
    marks.truncate(most);
    marks
}
