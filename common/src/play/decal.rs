//! What a game asks for, and the record that it comes to.

use grime_format::{DecalInstance, DecalStyle, Direction, Glow, RoomInfo, Surface, Tint};

/// A mark to add during play, such as blood or a scorch.
///
/// It is a picture from the room's atlas. It is laid on the surface under it.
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
    /// How strongly the bright parts of its picture shine. Default: not at all.
    pub glow: Glow,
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
            glow: Glow::None,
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
}

/// The whole of a decal as a record, in the room's coordinates; or why it is impossible.
pub(super) fn record(decal: &PlayDecal, room: &RoomInfo) -> Result<DecalInstance, String> {
    let (slot, normal) = (decal.check(room)?, Direction::new(decal.normal));
    let blend = if decal.darkens { DecalStyle::DARKENS } else { 0 };
    let flags = Surface::facing(normal.get()) as u8 | blend | decal.glow.flags();
    Ok(DecalInstance {
        position: [0, 1, 2].map(|axis| decal.position[axis] - room.origin[axis]),
        normal,
        half_size: decal.size.map(|metres| (metres * 500.0).round() as u16),
        clip: DecalInstance::UNCLIPPED,
        style: DecalStyle { slot, flags, rank: 0, opacity: (decal.opacity * 255.0).round() as u8 },
        angle: DecalInstance::pack_angle(decal.angle),
        tint: Tint::new(decal.tint),
    })
}
