//! Decals added during play.

use std::collections::VecDeque;

use grime_format::{DecalInstance, DecalStyle, Direction, RoomInfo, Surface, Tint};

use crate::Error;

/// A mark to add during play, such as blood or a scorch.
///
/// It is a flat picture from the room's atlas. It is clipped to the room's box, and not to
/// openings or curves.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub struct PlayDecal {
    /// The atlas's `[column, row]`; row 0 is the top.
    pub tile: [u32; 2],
    /// The picture's centre on the surface, in world space.
    pub position: [f32; 3],
    /// The surface's normal, of any length.
    pub normal: [f32; 3],
    /// Width and height, in metres.
    pub size: [f32; 2],
    /// Counter-clockwise turn seen from the front, in radians. Default: 0, upright on a wall.
    pub angle: f32,
    /// Linear RGB, each up to 1, that multiplies the picture. Default: white.
    pub tint: [f32; 3],
    /// From 0 to 1. Default: 1.
    pub opacity: f32,
    /// Whether it darkens what is beneath, as a stain does, or covers it. Default: `true`.
    pub darkens: bool,
}

impl PlayDecal {
    /// A square stain, `size` metres across.
    pub fn new(tile: [u32; 2], position: [f32; 3], normal: [f32; 3], size: f32) -> Self {
        let size = [size; 2];
        Self {
            tile,
            position,
            normal,
            size,
            angle: 0.0,
            tint: [1.0; 3],
            opacity: 1.0,
            darkens: true,
        }
    }

    fn check(&self, room: &RoomInfo) -> Result<u8, String> {
        let grid = room.layers.atlas.as_ref().ok_or("the room has no atlas")?.grid_size;
        let [column, row] = self.tile;
        if column >= grid || row >= grid {
            return Err(format!("tile [{column}, {row}] is outside the {grid}×{grid} atlas"));
        }
        let vectors = [self.position, self.normal, self.tint].into_iter().flatten();
        if !vectors.chain([self.angle, self.opacity]).all(f32::is_finite) {
            return Err("a number is not finite".into());
        }
        if self.normal == [0.0; 3] {
            return Err("its normal is zero".into());
        }
        if !self.size.iter().all(|side| (0.001..=100.0).contains(side)) {
            return Err(format!("its size {:?} is not from 0.001 to 100 m", self.size));
        }
        Ok((row * grid + column) as u8)
    }

    pub(super) fn record(&self, room: &RoomInfo) -> Result<DecalInstance, Error> {
        let slot = self.check(room).map_err(Error::Decal)?;
        let normal = Direction::new(self.normal);
        let blend = if self.darkens { DecalStyle::DARKENS } else { 0 };
        let flags = Surface::facing(normal.get()) as u8 | blend;
        let opacity = (self.opacity * 255.0).round() as u8;
        let mut record = DecalInstance {
            position: [0, 1, 2].map(|axis| self.position[axis] - room.origin[axis]),
            normal,
            half_size: self.size.map(|metres| (metres * 500.0).round() as u16),
            clip: DecalInstance::UNCLIPPED,
            style: DecalStyle { slot, flags, rank: 0, opacity },
            angle: DecalInstance::pack_angle(self.angle),
            tint: Tint::new(self.tint),
        };
        clip_to_box(&mut record, room.bounds);
        Ok(record)
    }
}

/// Clips along those axes of the record's frame that are axes of the box too.
fn clip_to_box(record: &mut DecalInstance, corners: [[f32; 3]; 2]) {
    let extent = record.extent();
    for (side, direction) in record.normal.frame().into_iter().enumerate() {
        let Some(axis) = direction.iter().position(|part| part.abs() > 0.9999) else { continue };
        let [a, b] = corners.map(|corner| {
            let distance = (corner[axis] - record.position[axis]) * direction[axis];
            (distance / extent[side] + 1.0) * 127.5
        });
        record.clip[side] = a.min(b).ceil() as u8;
        record.clip[side + 2] = a.max(b).floor() as u8;
    }
}

/// A room's latest play decals, oldest first, which is the order that they are drawn in.
#[derive(Default)]
pub(super) struct Pool {
    pub records: VecDeque<DecalInstance>,
    /// Whether the room's buffer is out of date.
    pub changed: bool,
}

impl Pool {
    pub(super) fn push(&mut self, record: DecalInstance, capacity: u16) {
        self.records.push_back(record);
        if self.records.len() > usize::from(capacity) {
            self.records.pop_front();
        }
        self.changed = true;
    }
}
