//! The two children that draw a room's decals.

use bevy::camera::primitives::Aabb;
use bevy::camera::visibility::NoAutoAabb;
use bevy::ecs::system::SystemParam;
use bevy::light::NotShadowCaster;
use bevy::prelude::*;
use grime_common::quality::Quality;
use grime_format::DecalVertex;

use crate::bindings::DecalBindings;
use crate::decals;
use crate::ready::ReadyRoom;

#[derive(Component, Clone, Copy, PartialEq)]
pub enum Layer {
    Baked,
    Played,
}

impl Layer {
    fn material(self, room: &ReadyRoom) -> DecalBindings {
        // Added to the distance that blended things are sorted by, so that both come before glass and smoke.
        let bias: f32 = if self == Self::Baked { -2e6 } else { -1e6 };
        DecalBindings::new(&room.words, UVec4::splat(bias.to_bits()), &room.images)
    }

    fn visibility(self, quality: Quality) -> Visibility {
        let is_drawn = quality.layers().decals && (self == Self::Played || quality.age > 0.0);
        if is_drawn { Visibility::Inherited } else { Visibility::Hidden }
    }
}

#[derive(SystemParam)]
pub struct Layers<'w, 's> {
    commands: Commands<'w, 's>,
    children: Query<'w, 's, &'static Children>,
    layers: Query<'w, 's, (Entity, &'static Layer, &'static MeshMaterial3d<DecalBindings>)>,
    meshes: ResMut<'w, Assets<Mesh>>,
    materials: ResMut<'w, Assets<DecalBindings>>,
}

pub fn remove(
    removal: On<Remove, ReadyRoom>,
    children: Query<&Children>,
    layers: Query<&Layer>,
    mut commands: Commands,
) {
    for &child in
        children.get(removal.entity).into_iter().flatten().filter(|&&it| layers.contains(it))
    {
        commands.entity(child).try_despawn();
    }
}

impl Layers<'_, '_> {
    /// Brings the materials and visibility of a room's layers up to date.
    pub fn update(&mut self, parent: Entity, room: &ReadyRoom, quality: Quality) {
        for (entity, layer, material) in
            self.layers.iter_many(self.children.get(parent).into_iter().flatten())
        {
            self.commands.entity(entity).insert(layer.visibility(quality));
            if let Some(mut material) =
                self.materials.get_mut(material).filter(|_| room.has_changed)
            {
                *material = layer.material(room);
            }
        }
    }

    /// Gives a layer new triangles. One with none is despawned.
    pub fn replace(
        &mut self,
        parent: Entity,
        room: &ReadyRoom,
        quality: Quality,
        layer: Layer,
        (vertices, indices): (&[DecalVertex], Option<&[u32]>),
    ) {
        let mut own = self.layers.iter_many(self.children.get(parent).into_iter().flatten());
        let old = own.find(|it| *it.1 == layer).map(|it| it.0);
        let origin = Vec3::from(room.info().origin);
        let Some(bounds) =
            Aabb::enclosing(vertices.iter().map(|it| Vec3::from(it.position) + origin))
        else {
            return old.into_iter().for_each(|entity| self.commands.entity(entity).despawn());
        };
        let entity = old.unwrap_or_else(|| {
            let material = MeshMaterial3d(self.materials.add(layer.material(room)));
            let drawn = (material, layer.visibility(quality), NotShadowCaster, NoAutoAabb);
            self.commands.spawn((Name::new("grime decals"), layer, drawn, ChildOf(parent))).id()
        });
        self.commands
            .entity(entity)
            .insert((Mesh3d(self.meshes.add(decals::mesh(vertices, indices))), bounds));
    }
}
