//! Readies a room when its files have loaded, and keeps its uniform and decals up to date.

use std::sync::Arc;

use bevy::prelude::*;
use grime_common::kind::TextureKind;
use grime_common::outline;
use grime_common::quality::Quality;

use crate::assets::{RoomAsset, TextureAsset};
use crate::bindings;
use crate::layers::{Layer, Layers};
use crate::ready::{Marks, ReadyRoom};
use crate::residents::Residents;
use crate::settings::GrimeSettings;

/// A baked room. Its decals become this entity's children, and it gains a [`ReadyRoom`].
///
/// Move, turn or evenly scale the entity to lie on your level, and the surface layers follow.
/// Despawn it to free all that no other room uses.
#[derive(Component, Debug, Clone)]
#[require(Transform, Visibility)]
pub struct GrimeRoom(pub Handle<RoomAsset>);

#[derive(Resource)]
pub struct PoolCapacity(pub u16);

pub fn forget(removal: On<Remove, GrimeRoom>, mut commands: Commands) {
    commands.entity(removal.entity).try_remove::<ReadyRoom>();
}

/// A texture that has failed costs only its layer. The room stays as it was until a new version is complete.
pub fn make_ready(
    mut commands: Commands,
    mut rooms: Query<(Entity, &GrimeRoom, Option<&mut ReadyRoom>)>,
    (assets, files): (Res<Assets<RoomAsset>>, Res<Assets<TextureAsset>>),
    server: Res<AssetServer>,
    capacity: Res<PoolCapacity>,
) {
    for (entity, room, old) in &mut rooms {
        let Some(RoomAsset { data, .. }) = assets.get(&room.0) else { continue };
        let is_settled =
            |it: &Handle<TextureAsset>| files.contains(it) || server.load_state(it).is_failed();
        if old.as_ref().is_some_and(|it| Arc::ptr_eq(&it.data, data))
            || !data.textures.iter().flatten().all(is_settled)
        {
            continue;
        }
        let kept = old
            .filter(|it| it.info().name == data.summary.info.name)
            .map(|mut it| std::mem::take(&mut it.marks));
        let mut marks = Marks { capacity: capacity.0, is_shown: false, ..kept.unwrap_or_default() };
        marks.slots.extend(&data.summary.slots);
        let (to_baked, words, images) = (Mat4::IDENTITY, [UVec4::ZERO; _], default());
        commands.entity(entity).insert(ReadyRoom {
            data: data.clone(),
            to_baked,
            words,
            images,
            has_changed: true,
            marks,
        });
    }
}

pub fn refresh(
    mut rooms: Query<(Entity, &mut ReadyRoom)>,
    (mut residents, mut images): (ResMut<Residents>, ResMut<Assets<Image>>),
    (files, mut events): (Res<Assets<TextureAsset>>, MessageReader<AssetEvent<TextureAsset>>),
    settings: Res<GrimeSettings>,
    transforms: TransformHelper,
    mut layers: Layers,
) {
    residents.prune(&files);
    // A file that has been mended is added anew.
    let arrived: Vec<_> = events
        .read()
        .filter_map(|event| match *event {
            AssetEvent::Added { id } | AssetEvent::Modified { id } => Some(id),
            _ => None,
        })
        .collect();
    let is_reloaded =
        |room: &ReadyRoom| room.data.textures.iter().flatten().any(|it| arrived.contains(&it.id()));
    let mut replaced = false;
    for (_, room) in rooms.iter().filter(|(_, room)| !room.marks.is_shown || is_reloaded(room)) {
        replaced |= residents.show(&room.data, &room.marks.slots, &files, &mut images);
    }
    let quality = Quality { level: settings.quality, age: settings.age.max(0.0), ..default() };
    for (entity, mut room) in &mut rooms {
        let room = room.bypass_change_detection();
        let to_baked =
            transforms.compute_global_transform(entity).unwrap_or_default().to_matrix().inverse();
        room.has_changed = false;
        if room.marks.is_shown && !replaced && !settings.is_changed() && to_baked == room.to_baked {
            continue;
        }
        let data = room.data.clone();
        let (images, contents) = residents.of(&data);
        let uniform = data.summary.uniform(quality, residents.support.anisotropy, contents);
        let words = bindings::words(bytemuck::bytes_of(&uniform), to_baked);
        // A new room, or a new atlas, which may have other outlines.
        let is_new = room.images == default() || is_reloaded(room);
        room.has_changed = (words, &images) != (room.words, &room.images);
        (room.to_baked, room.words, room.images) = (to_baked, words, images);

        layers.update(entity, room, quality);
        if is_new {
            let outlines = contents[TextureKind::Color as usize].map_or(&[][..], |it| &it.outlines);
            let trimmed = outline::trim(&data.decals, &data.summary.outlines(outlines));
            layers.replace(
                entity,
                room,
                quality,
                Layer::Baked,
                (&trimmed.vertices, Some(&trimmed.indices)),
            );
        }
        if !std::mem::replace(&mut room.marks.is_shown, true) {
            layers.replace(entity, room, quality, Layer::Played, (room.marks.pool.corners(), None));
        }
    }
}
