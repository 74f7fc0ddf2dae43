//! Moves the eye: around a point, or freely.

use std::collections::HashSet;

use glam::{Quat, Vec2, Vec3};
use winit::keyboard::KeyCode;

use crate::camera::Eye;

/// Radians that a pixel of dragging turns.
const TURN: f32 = 0.005;
/// How near straight up or down the eye may look, in radians.
const STEEPEST: f32 = 1.56;
/// Metres a second in flight, and how many times faster with Shift.
const SPEED: f32 = 4.0;
const HURRY: f32 = 4.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Mode {
    Orbit,
    Fly,
}

impl Mode {
    /// Turns the eye about its target, or the target about the eye.
    pub fn turn(self, eye: &mut Eye, pixels: Vec2) {
        let [right, _, forward] = eye.axes();
        let pitch =
            (forward.y.clamp(-1.0, 1.0).asin() - pixels.y * TURN).clamp(-STEEPEST, STEEPEST);
        let level = Quat::from_rotation_y(-pixels.x * TURN) * Vec3::Y.cross(right);
        let reach = (level * pitch.cos() + Vec3::Y * pitch.sin())
            * eye.position.distance(eye.target).max(Eye::NEAR);
        match self {
            Self::Orbit => eye.position = eye.target - reach,
            Self::Fly => eye.target = eye.position + reach,
        }
    }

    /// Goes nearer for each notch of the wheel.
    pub fn zoom(self, eye: &mut Eye, notches: f32) {
        let forward = eye.axes()[2];
        let distance =
            (eye.position.distance(eye.target) * 0.88_f32.powf(notches)).clamp(0.3, 5000.0);
        match self {
            Self::Orbit => eye.position = eye.target - forward * distance,
            Self::Fly => *eye = eye.moved(forward * notches * 0.5),
        }
    }

    /// Moves by the keys that are held. An orbit's centre keeps its height unless Q or E is.
    pub fn walk(self, eye: &mut Eye, held: &HashSet<KeyCode>, seconds: f32) {
        use KeyCode::*;
        let [right, _, forward] = eye.axes();
        let ahead = if self == Self::Fly { forward } else { Vec3::Y.cross(right) };
        let ways = [
            (KeyW, ahead),
            (KeyS, -ahead),
            (KeyD, right),
            (KeyA, -right),
            (KeyE, Vec3::Y),
            (KeyQ, Vec3::NEG_Y),
        ];
        let way: Vec3 =
            ways.iter().filter(|(key, _)| held.contains(key)).map(|&(_, way)| way).sum();
        let hurry =
            if held.contains(&ShiftLeft) || held.contains(&ShiftRight) { HURRY } else { 1.0 };
        *eye = eye.moved(way * SPEED * hurry * seconds);
    }
}

/// Slides the view so that its target follows a drag, given as a share of the window's height.
pub(super) fn pan(eye: &mut Eye, drag: Vec2) {
    let [right, up, _] = eye.axes();
    let span = 2.0 * (eye.fov / 2.0).tan() * eye.position.distance(eye.target);
    *eye = eye.moved((up * drag.y - right * drag.x) * span);
}

#[cfg(test)]
mod tests {
    use super::*;

    const START: Eye = Eye { position: Vec3::new(0.0, 10.0, 0.0), target: Vec3::ZERO, fov: 1.0 };

    #[test]
    fn an_orbit_keeps_its_centre_and_distance_even_from_straight_above() {
        let mut eye = START;
        Mode::Orbit.turn(&mut eye, Vec2::new(0.0, -std::f32::consts::FRAC_PI_4 / TURN));
        assert_eq!(eye.target, Vec3::ZERO);
        assert!(eye.position.abs_diff_eq(Vec3::new(0.0, 7.071, 7.071), 1e-2), "{eye:?}");
    }

    #[test]
    fn flying_turns_on_the_spot_and_goes_where_it_looks() {
        let mut eye = START;
        Mode::Fly.turn(&mut eye, Vec2::new(1.0, -1.0) * std::f32::consts::FRAC_PI_2 / TURN);
        Mode::Fly.walk(&mut eye, &HashSet::from([KeyCode::KeyW]), 1.0);
        assert!(eye.position.abs_diff_eq(Vec3::new(SPEED, 10.0, 0.0), 1e-2), "{eye:?}");
    }
}
