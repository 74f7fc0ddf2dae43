//! A room that has loaded, and the marks added to it during play.

use std::collections::BTreeSet;
use std::sync::Arc;

use bevy::prelude::*;
use grime_common::play::{self, PlayDecal, Pool};
use grime_format::{DecalVertex, RoomInfo, Substance};

use crate::assets::RoomData;
use crate::bindings::{RoomImages, Words};

/// Why a decal could not be added.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("cannot add the decal: {0}")]
pub struct DecalError(String);

/// Joins a [`GrimeRoom`](crate::GrimeRoom) once its file and textures have loaded. Positions and
/// normals are in world space, and sizes in the baked room's metres.
#[derive(Component)]
pub struct ReadyRoom {
    pub(crate) data: Arc<RoomData>,
    /// From the world's space to the baked one.
    pub(crate) to_baked: Mat4,
    pub(crate) words: Words,
    pub(crate) images: RoomImages,
    /// Whether `words` or `images` changed in this frame.
    pub(crate) has_changed: bool,
    pub(crate) marks: Marks,
}

/// What outlives a reload of its room.
#[derive(Default)]
pub struct Marks {
    pub pool: Pool,
    pub capacity: u16,
    /// The atlas slots that have been asked for.
    pub slots: BTreeSet<u8>,
    /// Whether the mesh and the images are up to date.
    pub is_shown: bool,
}

impl ReadyRoom {
    /// Its name, place and layers.
    pub fn info(&self) -> &RoomInfo {
        &self.data.summary.info
    }

    /// The age that it was baked at, which is the greatest that it can show.
    pub fn baked_age(&self) -> f32 {
        self.data.age
    }

    /// A square decal that darkens and glows as the baked ones of that name do. Change its fields
    /// as you like, and then add it.
    pub fn decal(
        &self,
        name: &str,
        position: Vec3,
        normal: Vec3,
        size: f32,
    ) -> Result<PlayDecal, DecalError> {
        let facing = self.to_baked.transform_vector3(normal).into();
        let mut decal = self
            .data
            .summary
            .names
            .decal(name, position.into(), facing, size)
            .map_err(DecalError)?;
        decal.normal = normal.into();
        Ok(decal)
    }

    /// Lays a mark on the baked level, clipped at its edges and wrapped over its curves. When the
    /// pool is full, the oldest mark goes.
    pub fn add_decal(&mut self, decal: &PlayDecal) -> Result<(), DecalError> {
        self.push(play::lay_in_room(&self.baked(decal), self.info(), &self.data.summary.receivers))
    }

    /// The same, on the game's own triangles, which are counter-clockwise from the front.
    pub fn add_decal_on(
        &mut self,
        decal: &PlayDecal,
        substance: Substance,
        triangles: impl IntoIterator<Item = [Vec3; 3]>,
    ) -> Result<(), DecalError> {
        let baked =
            |corners: [Vec3; 3]| corners.map(|it| self.to_baked.transform_point3(it).into());
        self.push(play::lay_on(
            &self.baked(decal),
            self.info(),
            substance,
            triangles.into_iter().map(baked),
        ))
    }

    /// Puts a decal's picture on the GPU now, so that the first mark of that name does not have to.
    pub fn prepare_decal(&mut self, name: &str) -> Result<(), DecalError> {
        self.decal(name, Vec3::ZERO, Vec3::Y, 1.0)?;
        self.marks.slots.extend(self.data.summary.names.slots(name));
        self.marks.is_shown = false;
        Ok(())
    }

    /// Removes the marks that were added during play.
    pub fn clear_decals(&mut self) {
        (self.marks.pool, self.marks.is_shown) = (Pool::default(), false);
    }

    fn baked(&self, decal: &PlayDecal) -> PlayDecal {
        let mut baked = *decal;
        baked.position = self.to_baked.transform_point3(decal.position.into()).into();
        baked.normal = self.to_baked.transform_vector3(decal.normal.into()).into();
        baked
    }

    fn push(&mut self, corners: Result<Vec<DecalVertex>, String>) -> Result<(), DecalError> {
        let (corners, marks) = (corners.map_err(DecalError)?, &mut self.marks);
        marks.slots.extend(corners.first().map(|corner| corner.style.slot));
        marks.pool.push(&corners, marks.capacity);
        marks.is_shown = false;
        Ok(())
    }
}
