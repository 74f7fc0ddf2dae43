//! What a decal is laid on.

use glam::Vec3;

/// Counter-clockwise from the front.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Triangle {
    pub corners: [Vec3; 3],
    /// Of unit length.
    pub normal: Vec3,
}

impl Triangle {
    /// `None` if it has no area, or is not finite.
    pub fn new(corners @ [a, b, c]: [Vec3; 3]) -> Option<Self> {
        Some(Self { corners, normal: (b - a).cross(c - a).try_normalize()? })
    }

    pub(crate) fn area(&self) -> f32 {
        let [a, b, c] = self.corners;
        0.5 * (b - a).cross(c - a).length()
    }
}
