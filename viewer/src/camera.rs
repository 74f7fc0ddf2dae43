//! The eye that a picture is drawn from.

use glam::camera::rh::{proj::directx, view};
use glam::{Mat4, Vec3};

/// A perspective camera with reversed, infinite depth.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Eye {
    pub position: Vec3,
    pub target: Vec3,
    /// Vertical, in radians.
    pub fov: f32,
}

impl Eye {
    /// Metres to the near plane.
    pub const NEAR: f32 = 0.05;

    pub fn new(camera: &grime_format::Camera) -> Self {
        let fov = camera.fov.clamp(0.01, 3.0);
        Self { position: camera.position.into(), target: camera.target.into(), fov }
    }

    pub fn moved(self, by: Vec3) -> Self {
        Self { position: self.position + by, target: self.target + by, ..self }
    }

    /// Right, up and forward. Looking straight down, north is up.
    pub fn axes(&self) -> [Vec3; 3] {
        let forward = (self.target - self.position).normalize_or(Vec3::NEG_Z);
        let right = forward.cross(Vec3::Y).normalize_or(Vec3::X);
        [right, right.cross(forward), forward]
    }

    /// `aspect` is width over height.
    pub fn clip_from_here(&self, aspect: f32) -> Mat4 {
        let [_, up, forward] = self.axes();
        directx::perspective_infinite_reverse(self.fov, aspect, Self::NEAR)
            * view::look_to_mat4(self.position, forward, up)
    }
}
