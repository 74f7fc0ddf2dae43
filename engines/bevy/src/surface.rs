//! Standard materials with a room's surface layers.

use std::collections::HashMap;
use std::sync::{Arc, Weak};

use bevy::asset::{StrongHandle, uuid_handle};
use bevy::pbr::{ExtendedMaterial, MaterialExtension};
use bevy::prelude::*;
use bevy::shader::ShaderRef;

use crate::bindings::SurfaceBindings;
use crate::ready::ReadyRoom;

const SHADER: Handle<Shader> = uuid_handle!("b8e41a06-37cd-4f92-a5e8-0d69f2c71b3e");

pub type DressedMaterial = ExtendedMaterial<StandardMaterial, SurfaceBindings>;

pub fn plugin(app: &mut App) {
    let source =
        concat!(include_str!("shaders/surface.wgsl"), include_str!("generated/surface.wgsl"));
    let shader = Shader::from_wgsl(source, "bevy_grime/surface.wgsl");
    app.add_plugins(MaterialPlugin::<DressedMaterial>::default()).init_resource::<Copies>();
    app.world_mut()
        .resource_mut::<Assets<Shader>>()
        .insert(&SHADER, shader)
        .expect("a UUID is always a valid id");
}

impl MaterialExtension for SurfaceBindings {
    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    fn deferred_fragment_shader() -> ShaderRef {
        SHADER.into()
    }
}

/// What meshes must have in common to share a dressed material.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Key {
    pub room: Entity,
    pub original: AssetId<StandardMaterial>,
    /// The bits of the four numbers that the shader takes.
    pub look: UVec4,
}

/// The dressed copies of the game's materials. Each lasts as long as a mesh has it.
#[derive(Resource, Default)]
pub struct Copies(HashMap<Key, Weak<StrongHandle>>);

impl Copies {
    pub fn get_or_add(
        &mut self,
        key: Key,
        base: &StandardMaterial,
        room: &ReadyRoom,
        materials: &mut Assets<DressedMaterial>,
    ) -> Handle<DressedMaterial> {
        if let Some(strong) = self.0.get(&key).and_then(Weak::upgrade) {
            return Handle::Strong(strong);
        }
        let handle = materials.add(copy(key, base, room));
        if let Handle::Strong(strong) = &handle {
            self.0.insert(key, Arc::downgrade(strong));
        }
        handle
    }
}

fn copy(key: Key, base: &StandardMaterial, room: &ReadyRoom) -> DressedMaterial {
    DressedMaterial {
        base: base.clone(),
        extension: SurfaceBindings::new(&room.words, key.look, &room.images),
    }
}

/// Keeps each copy as its original and its room are.
pub fn refresh(
    mut copies: ResMut<Copies>,
    mut events: MessageReader<AssetEvent<StandardMaterial>>,
    rooms: Query<&ReadyRoom>,
    originals: Res<Assets<StandardMaterial>>,
    mut materials: ResMut<Assets<DressedMaterial>>,
) {
    let events: Vec<_> = events.read().collect();
    copies.0.retain(|&key, weak| {
        let Some(handle) = weak.upgrade().map(Handle::<DressedMaterial>::Strong) else {
            return false;
        };
        if let (Ok(room), Some(base)) = (rooms.get(key.room), originals.get(key.original))
            && (room.has_changed || events.iter().any(|event| event.is_modified(key.original)))
            && let Some(mut material) = materials.get_mut(&handle)
        {
            *material = copy(key, base, room);
        }
        true
    });
}
