//! Makes a camera.

use glam::Vec3;
use grime_format::Camera;

/// `fov` is vertical, in radians.
pub(super) fn camera(position: Vec3, target: Vec3, fov: f32) -> Camera {
    let mut camera = Camera::default();
    (camera.position, camera.target, camera.fov) = (position.into(), target.into(), fov);
    camera
}
