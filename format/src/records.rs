//! The fixed-size decal records that go to vertex buffers as they are, and their packed fields.

use std::f32::consts::TAU;

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use crate::vector::{cross, normalize, round};
use crate::{Role, Substance};

/// The kind of a receiving surface.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Surface {
    /// Faces up, within 45°.
    Floor = 0,
    /// Neither floor nor ceiling.
    Wall = 1,
    /// Faces down, within 45°.
    Ceiling = 2,
}

impl Surface {
    /// Every kind, in the order that per-surface arrays use: `array[surface as usize]`.
    pub const ALL: [Self; 3] = [Self::Floor, Self::Wall, Self::Ceiling];

    /// The kind of a surface with this unit normal.
    #[inline]
    pub fn facing(normal: [f32; 3]) -> Self {
        // A hair under cos 45°, so that every triangle of an exact 45° ramp falls on one side.
        const UPRIGHT: f32 = 0.707;
        match normal[1] {
            y if y >= UPRIGHT => Self::Floor,
            y if y <= -UPRIGHT => Self::Ceiling,
            _ => Self::Wall,
        }
    }

    /// `floor`, `wall` or `ceiling`.
    pub fn name(self) -> &'static str {
        ["floor", "wall", "ceiling"][self as usize]
    }
}

/// A unit vector as two signed 16-bit fractions, folded about Z. The six axes are exact.
///
/// Octahedral encoding, after Cigolle et al., "A Survey of Efficient Representations for
/// Independent Unit Vectors" (2014).
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub struct Direction(pub [i16; 2]);

impl Direction {
    const ONE: f32 = i16::MAX as f32;

    /// Packs a vector of any length; zero becomes +Z.
    #[inline]
    pub fn new([x, y, z]: [f32; 3]) -> Self {
        let sum = x.abs() + y.abs() + z.abs();
        let flat = [x / sum, y / sum];
        let folded = if z < 0.0 { fold(flat) } else { flat };
        Self([round(folded[0] * Self::ONE) as i16, round(folded[1] * Self::ONE) as i16])
    }

    /// The unit vector.
    pub fn get(self) -> [f32; 3] {
        let flat = self.0.map(|c| (f32::from(c) / Self::ONE).max(-1.0));
        let z = 1.0 - flat[0].abs() - flat[1].abs();
        let [x, y] = if z < 0.0 { fold(flat) } else { flat };
        normalize([x, y, z])
    }

    /// `[right, up]` in the plane that has this normal, as seen from its front.
    ///
    /// `right` is level and `up` points uphill. Where the plane is nearly level itself
    /// (`|y| > 0.999`), `right` is +X laid into the plane.
    pub fn frame(self) -> [[f32; 3]; 2] {
        let normal = self.get();
        let level = normal[1].abs() > 0.999;
        let upward = if level { cross(normal, [1.0, 0.0, 0.0]) } else { [0.0, 1.0, 0.0] };
        let right = normalize(cross(upward, normal));
        [right, cross(normal, right)]
    }
}

fn fold([x, y]: [f32; 2]) -> [f32; 2] {
    let sign = |c: f32| if c >= 0.0 { 1.0 } else { -1.0 };
    [(1.0 - y.abs()) * sign(x), (1.0 - x.abs()) * sign(y)]
}

/// A linear RGB multiplier in 5, 6 and 5 bits, red lowest. Each channel runs from 0 to 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Pod, Zeroable)]
#[repr(transparent)]
pub struct Tint(pub u16);

impl Tint {
    /// Leaves the atlas's colour as it is.
    pub const WHITE: Self = Self(u16::MAX);

    /// Packs a multiplier, clamping each channel.
    #[inline]
    pub fn new([r, g, b]: [f32; 3]) -> Self {
        let level = |c: f32, top: f32| round(c.clamp(0.0, 1.0) * top) as u16;
        Self(level(r, 31.0) | level(g, 63.0) << 5 | level(b, 31.0) << 11)
    }

    /// The multiplier.
    pub fn get(self) -> [f32; 3] {
        let channel = |shift: u16, top: u16| f32::from(self.0 >> shift & top) / f32::from(top);
        [channel(0, 31), channel(5, 63), channel(11, 31)]
    }
}

/// How strongly the bright parts of a decal's picture shine.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Glow {
    /// Not at all.
    #[default]
    None = 0,
    /// Enough to show in the dark, as fungus does.
    Dim = 1,
    /// Enough to show in a lit room.
    Bright = 2,
    /// Enough to bloom, as embers do.
    Intense = 3,
}

impl Glow {
    /// The [`DecalStyle::flags`] that hold this.
    pub fn flags(self) -> u8 {
        (self as u8) << GLOW_SHIFT
    }

    /// The light that a texel of the atlas gives off, from its linear colour.
    pub fn emission(self, color: [f32; 3]) -> [f32; 3] {
        /// A texel starts to shine, and shines fully, when its largest channel reaches these.
        const RAMP: [f32; 2] = [0.18, 0.6];
        let largest = color[0].max(color[1]).max(color[2]);
        let share = ((largest - RAMP[0]) / (RAMP[1] - RAMP[0])).clamp(0.0, 1.0);
        color.map(|channel| channel * share * [0.0, 0.25, 1.0, 4.0][self as usize])
    }
}

const GLOW_SHIFT: u8 = 5;

/// What a decal shows and when it is drawn.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub struct DecalStyle {
    /// The atlas slot, `row * grid_size + column`, which is also its layer in the texture array.
    pub slot: u8,
    /// The [`Surface`] in bits 0 and 1, the flags below, and the [`Glow`] in bits 5 and 6. Other
    /// bits are zero.
    pub flags: u8,
    /// 1 to 255 for a scattered decal: those at or under any rank are still an even scatter.
    /// 0 for an override, which is never thinned.
    pub rank: u8,
    /// Multiplies the atlas's alpha; 255 is 1.
    pub opacity: u8,
}

impl DecalStyle {
    /// The picture is flipped left to right. A [`DecalVertex`] has this in its UV already.
    pub const MIRRORED: u8 = 1 << 2;
    /// The decal darkens and tints what is beneath, where others cover it.
    pub const DARKENS: u8 = 1 << 3;
    /// This instance is a further piece of the decal before it.
    pub const CONTINUES: u8 = 1 << 4;

    /// Whether `flag` is set.
    pub fn has(self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// How strongly it shines.
    pub fn glow(self) -> Glow {
        let levels = [Glow::None, Glow::Dim, Glow::Bright, Glow::Intense];
        levels[usize::from(self.flags >> GLOW_SHIFT & 3)]
    }

    /// The kind of surface that the decal lies on.
    pub fn surface(self) -> Surface {
        Surface::ALL[usize::from(self.flags & 3).min(2)]
    }
}

/// A flat decal, or one piece of it, on a plane at any angle. 32 bytes.
///
/// The picture is a rectangle about `position`, turned by `angle` in the plane's
/// [frame](Direction::frame). Only what lies within `clip` is drawn.
#[derive(Debug, Clone, Copy, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct DecalInstance {
    /// The picture's centre, on the surface, in metres.
    pub position: [f32; 3],
    /// The surface's normal.
    pub normal: Direction,
    /// Half the picture's width and height, in millimetres.
    pub half_size: [u16; 2],
    /// `[left, bottom, right, top]` along the frame's axes, in 255ths of the turned picture's
    /// [bounding box](Self::extent).
    pub clip: [u8; 4],
    /// Slot, flags, rank and opacity.
    pub style: DecalStyle,
    /// Counter-clockwise turn seen from the front, in 65,536ths of a full turn.
    pub angle: u16,
    /// Multiplies the atlas's colour.
    pub tint: Tint,
}

impl DecalInstance {
    /// The `clip` that leaves the whole picture.
    pub const UNCLIPPED: [u8; 4] = [0, 0, 255, 255];

    /// The `angle` for a turn in radians.
    #[inline]
    pub fn pack_angle(radians: f32) -> u16 {
        round(radians / TAU * 65536.0) as u16
    }

    /// Half the size, in metres along the frame's axes, of the box around the turned picture.
    pub fn extent(&self) -> [f32; 2] {
        let [across, along] = self.half_axes();
        [0, 1].map(|axis| across[axis].abs() + along[axis].abs())
    }

    /// From the centre to the picture's right edge and to its top edge, in the frame, before mirroring.
    fn half_axes(&self) -> [[f32; 2]; 2] {
        let (sin, cos) = libm::sincosf(f32::from(self.angle) * (TAU / 65536.0));
        let [width, height] = self.half_size.map(|millimetres| f32::from(millimetres) / 1000.0);
        [[cos * width, sin * width], [-sin * height, cos * height]]
    }

    /// The convex outline that is drawn, counter-clockwise from the front; empty if all is clipped.
    ///
    /// Each vertex has a position, a UV and a tangent, as if the piece had been baked as triangles.
    pub fn outline(&self) -> Vec<DecalVertex> {
        let [across, along] = self.half_axes();
        let flip = if self.style.has(DecalStyle::MIRRORED) { -1.0 } else { 1.0 };
        let corner = |[x, y]: [f32; 2]| {
            let at = [0, 1].map(|axis| across[axis] * x + along[axis] * y);
            [at[0], at[1], 0.5 + 0.5 * x * flip, 0.5 - 0.5 * y]
        };
        let mut outline = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]].map(corner).to_vec();
        let extent = self.extent();
        for side in (0..4).filter(|&side| self.clip[side] != Self::UNCLIPPED[side]) {
            let (axis, inward) = (side % 2, if side < 2 { 1.0 } else { -1.0 });
            let edge = (f32::from(self.clip[side]) / 127.5 - 1.0) * extent[axis];
            outline = clip_polygon(&outline, |point| (point[axis] - edge) * inward);
        }
        if outline.len() < 3 {
            return Vec::new();
        }
        let [right, up] = self.normal.frame();
        let in_plane = |x: f32, y: f32| [0, 1, 2].map(|axis| right[axis] * x + up[axis] * y);
        let tangent = Direction::new(in_plane(across[0] * flip, across[1] * flip));
        let vertex = |[x, y, u, v]: [f32; 4]| {
            let offset = in_plane(x, y);
            DecalVertex {
                position: [0, 1, 2].map(|axis| self.position[axis] + offset[axis]),
                normal: self.normal,
                tangent,
                uv: DecalVertex::pack_uv([u, v]),
                style: self.style,
                tint: self.tint,
                reserved: 0,
            }
        };
        outline.into_iter().map(vertex).collect()
    }
}

/// Keeps the part of a convex outline where `depth` is not negative (Sutherland and Hodgman, 1974).
fn clip_polygon(outline: &[[f32; 4]], depth: impl Fn(&[f32; 4]) -> f32) -> Vec<[f32; 4]> {
    let mut kept = Vec::with_capacity(outline.len() + 1);
    for (from, to) in outline.iter().zip(outline.iter().cycle().skip(1)) {
        let (a, b) = (depth(from), depth(to));
        if a >= 0.0 {
            kept.push(*from);
        }
        if a * b < 0.0 {
            kept.push([0, 1, 2, 3].map(|i| from[i] + (to[i] - from[i]) * (a / (a - b))));
        }
    }
    kept
}

/// A corner of a decal that was clipped across a mesh. 32 bytes.
#[derive(Debug, Clone, Copy, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct DecalVertex {
    /// On the surface, in metres.
    pub position: [f32; 3],
    /// The surface's smoothed normal.
    pub normal: Direction,
    /// The direction in which `u` grows. The picture's up is `normal × tangent`, negated when
    /// the style is [mirrored](DecalStyle::MIRRORED).
    pub tangent: Direction,
    /// Within the slot's content, in 65,535ths; `[0, 0]` is the top left.
    pub uv: [u16; 2],
    /// The same for every vertex of a decal.
    pub style: DecalStyle,
    /// Multiplies the atlas's colour.
    pub tint: Tint,
    /// What the decal lies on: see [`set_receiver`](Self::set_receiver). Zero if that is not known.
    pub reserved: u16,
}

impl DecalVertex {
    /// The `uv` for coordinates from 0 to 1.
    pub fn pack_uv(uv: [f32; 2]) -> [u16; 2] {
        uv.map(|c| (c * 65535.0 + 0.5) as u16)
    }

    /// Records the surface that the decal lies on, so that both are weathered alike.
    pub fn set_receiver(&mut self, substance: Substance, role: Role) {
        self.reserved = u16::from_le_bytes([substance as u8, role as u8]);
    }

    /// What the surface is made of; `Unknown` for a number that this version lacks.
    pub fn substance(&self) -> Substance {
        Substance::ALL.get(usize::from(self.reserved & 0xff)).copied().unwrap_or_default()
    }

    /// What the surface is for; `Structure` for a number that this version lacks.
    pub fn role(&self) -> Role {
        Role::ALL.get(usize::from(self.reserved >> 8)).copied().unwrap_or_default()
    }
}

/// One decal of the triangle section. 20 bytes. Its indices follow those of the decal before it.
#[derive(Debug, Clone, Copy, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct MeshDecal {
    /// The picture's centre, on the surface, in metres.
    pub position: [f32; 3],
    /// The surface's normal there.
    pub normal: Direction,
    /// Three for each of its triangles; never zero.
    pub index_count: u32,
}
