//! Swaps the game's materials for dressed ones, and back.

use std::sync::{Arc, Weak};

use bevy::ecs::entity::EntityHashSet;
use bevy::ecs::system::SystemParam;
use bevy::mesh::skinning::SkinnedMesh;
use bevy::prelude::*;
use grime_format::{Role, Substance};

use crate::assets::RoomData;
use crate::ready::ReadyRoom;
use crate::surface::{Copies, DressedMaterial, Key};
use crate::survey::survey;

/// Puts a room's surface layers on every lit [`StandardMaterial`] at or under this entity, now or
/// spawned later. One further down takes over from there.
///
/// While a mesh is dressed, it holds a copy of its material in the place of its
/// `MeshMaterial3d<StandardMaterial>`. The copy follows changes to the original, and inserting
/// another original works as ever. Remove this, or the room, to have the original back.
#[derive(Component, Debug, Clone, Copy, PartialEq)]
pub struct Dress {
    /// The entity with the [`GrimeRoom`](crate::GrimeRoom).
    pub room: Entity,
    /// Default: that of the baked level where each mesh lies.
    pub substance: Option<Substance>,
    /// Default: likewise, or `Moving` for a skinned mesh.
    pub role: Option<Role>,
    /// Hides the repetition of the material's maps. Give zero, or for bricks and planks the shift,
    /// as a share of one repeat, that maps their joints onto each other. Default: `None`.
    pub tiling: Option<Vec2>,
}

impl Dress {
    /// With all the defaults.
    pub fn by(room: Entity) -> Self {
        Self { room, substance: None, role: None, tiling: None }
    }
}

/// What a mesh had, and what it has been dressed for.
#[derive(Component)]
pub struct Dressed {
    original: MeshMaterial3d<StandardMaterial>,
    dress: Dress,
    room: Weak<RoomData>,
}

/// Entities at and under which something may have to change.
#[derive(Resource, Default)]
pub struct Pending(Vec<Entity>);

pub fn plugin(app: &mut App) {
    fn note(entity: Entity, dresses: &Query<(Entity, &Dress)>, pending: &mut Pending) {
        pending.0.extend(dresses.iter().filter(|(_, dress)| dress.room == entity).map(|it| it.0));
    }
    app.init_resource::<Pending>()
        .add_observer(
            |it: On<Insert, ReadyRoom>,
             all: Query<(Entity, &Dress)>,
             mut pending: ResMut<Pending>| note(it.entity, &all, &mut pending),
        )
        .add_observer(
            |it: On<Remove, ReadyRoom>,
             all: Query<(Entity, &Dress)>,
             mut pending: ResMut<Pending>| note(it.entity, &all, &mut pending),
        )
        .add_observer(|it: On<Remove, (Dress, ChildOf)>, mut pending: ResMut<Pending>| {
            pending.0.push(it.entity)
        });
}

type Moved = Or<(Changed<Dress>, Changed<ChildOf>, Changed<MeshMaterial3d<StandardMaterial>>)>;
type MeshParts = (
    &'static Mesh3d,
    Option<&'static MeshMaterial3d<StandardMaterial>>,
    Option<&'static Dressed>,
    Has<SkinnedMesh>,
);

#[derive(SystemParam)]
pub struct Dresser<'w, 's> {
    commands: Commands<'w, 's>,
    parents: Query<'w, 's, &'static ChildOf>,
    dresses: Query<'w, 's, &'static Dress>,
    rooms: Query<'w, 's, &'static ReadyRoom>,
    parts: Query<'w, 's, MeshParts>,
    transforms: TransformHelper<'w, 's>,
    meshes: Res<'w, Assets<Mesh>>,
    originals: Res<'w, Assets<StandardMaterial>>,
    materials: ResMut<'w, Assets<DressedMaterial>>,
    copies: ResMut<'w, Copies>,
}

pub fn dress(
    moved: Query<Entity, Moved>,
    children: Query<&Children>,
    mut pending: ResMut<Pending>,
    mut dresser: Dresser,
) {
    let (mut frontier, mut seen) = (std::mem::take(&mut pending.0), EntityHashSet::new());
    frontier.extend(moved);
    while let Some(entity) = frontier.pop() {
        if seen.insert(entity) {
            frontier.extend(children.get(entity).into_iter().flatten());
            pending.0.extend(dresser.update(entity).is_none().then_some(entity));
        }
    }
}

impl Dresser<'_, '_> {
    /// `None` if its mesh or material is still loading.
    fn update(&mut self, entity: Entity) -> Option<()> {
        let Ok((mesh, given, dressed, is_skinned)) = self.parts.get(entity) else {
            return Some(());
        };
        let Some(original) = given.or(dressed.map(|it| &it.original)) else { return Some(()) };
        let mut line = std::iter::once(entity).chain(self.parents.iter_ancestors(entity));
        let dress = line.find_map(|it| self.dresses.get(it).ok());
        let wanted = dress.and_then(|&dress| Some((dress, self.rooms.get(dress.room).ok()?)));
        let base = self.originals.get(original);

        let Some((dress, room)) = wanted.filter(|_| !base.is_some_and(|it| it.unlit)) else {
            if dressed.is_some() {
                self.commands
                    .entity(entity)
                    .remove::<(Dressed, MeshMaterial3d<DressedMaterial>)>()
                    .insert(original.clone());
            }
            return Some(());
        };
        let data = Arc::downgrade(&room.data);
        if given.is_none() && dressed.is_some_and(|it| it.dress == dress && it.room.ptr_eq(&data)) {
            return Some(());
        }
        let (base, mesh) = (base?, self.meshes.get(mesh)?);
        let place = self.transforms.compute_global_transform(entity).unwrap_or_default();
        let (substance, role) = match is_skinned {
            true => (Substance::Unknown, Role::Moving),
            false => survey(mesh, room.to_baked * place.to_matrix(), &room.data),
        };
        let period = dress.tiling.map_or(Vec2::NEG_ONE, |it| it.max(Vec2::ZERO));
        let kind = [dress.substance.unwrap_or(substance) as u8, dress.role.unwrap_or(role) as u8]
            .map(f32::from);
        let look = UVec4::from([kind[0], kind[1], period.x, period.y].map(f32::to_bits));
        let key = Key { room: dress.room, original: original.id(), look };
        let material = MeshMaterial3d(self.copies.get_or_add(key, base, room, &mut self.materials));
        let record = Dressed { original: original.clone(), dress, room: data };
        self.commands
            .entity(entity)
            .remove::<MeshMaterial3d<StandardMaterial>>()
            .insert((material, record));
        Some(())
    }
}
