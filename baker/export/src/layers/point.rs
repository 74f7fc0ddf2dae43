//! What the layers read and write.

use glam::{Vec3, Vec4, Vec4Swizzles};

/// `GrimeSurface`: a point of an opaque surface, in the room's coordinates.
#[derive(Debug, Clone, Copy, Default)]
pub struct Point {
    pub position: Vec3,
    /// The mesh's interpolated normal.
    pub geometric_normal: Vec3,
    /// After the material's own normal map.
    pub normal: Vec3,
    /// Linear RGB.
    pub color: Vec3,
    pub roughness: f32,
}

/// `GrimeGrain`: what the triplanar textures hold at a point.
#[derive(Clone, Copy, Default)]
pub(super) struct Grain {
    pub tilt: Vec3,
    pub dirt: f32,
    pub broad: f32,
    pub fine: f32,
}

/// The unit normal whose X and Y a texel holds.
#[inline]
pub(crate) fn unpack_normal(texel: Vec4) -> Vec3 {
    let xy = texel.xy() * 2.0 - 1.0;
    xy.extend((1.0 - xy.length_squared()).max(0.01).sqrt()).normalize()
}

/// Right and up in the plane of a unit normal.
#[inline]
pub(crate) fn frame(normal: Vec3) -> [Vec3; 2] {
    let upward = if normal.y.abs() > 0.999 { normal.cross(Vec3::X) } else { Vec3::Y };
    let right = upward.cross(normal).normalize();
    [right, normal.cross(right)]
}

/// Scales weights to sum to one, fading negligible ones to exactly zero.
#[inline]
pub(super) fn prune(weights: Vec3) -> Vec3 {
    const NEGLIGIBLE: f32 = 0.02;
    let kept = (weights / weights.element_sum() - NEGLIGIBLE).max(Vec3::ZERO);
    kept / kept.element_sum()
}
