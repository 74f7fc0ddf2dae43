//! Small functions for use in formulas. All but [`turn`] vectorise.

use glam::{Vec2, vec2};

use super::Rng;
use grime_core::math::{lerp, round_to_i32, saturate};

/// `x`, or 0 if that is larger.
#[inline(always)]
pub(crate) fn positive(x: f32) -> f32 {
    if x > 0.0 { x } else { 0.0 }
}

/// A straight rise from 0 at `from` to 1 at `to`. `from` may be the larger.
#[inline(always)]
pub(crate) fn ramp(from: f32, to: f32, x: f32) -> f32 {
    saturate((x - from) * (1.0 / (to - from)))
}

/// 1 where `x` is 0, easing to 0 at `reach` on either side.
#[inline(always)]
pub(crate) fn bump(reach: f32, x: f32) -> f32 {
    let rest = positive(1.0 - x * x * (1.0 / (reach * reach)));
    rest * rest
}

/// Distance to the nearest whole number, from 0 to 0.5.
#[inline(always)]
pub(crate) fn zigzag(x: f32) -> f32 {
    0.5 - (x - x.floor() - 0.5).abs()
}

/// A vector's length. `glam` takes its root through `libm`, which does not vectorise.
#[inline(always)]
pub(crate) fn length(v: Vec2) -> f32 {
    (v.x * v.x + v.y * v.y).sqrt()
}

/// The unit vector at an angle in whole turns, clockwise from the right.
pub(crate) fn turn(turns: f32) -> Vec2 {
    let (sin, cos) = libm::sincosf(turns * std::f32::consts::TAU);
    vec2(cos, sin)
}

/// One octave of value noise that can be read anywhere, so also along bent or polar coordinates.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Ripple(u32);

impl Ripple {
    pub(crate) fn new(rng: &mut Rng) -> Self {
        Self(rng.seed().bits())
    }

    /// From -2 to 2, with features one unit wide.
    #[inline(always)]
    pub(crate) fn at(self, x: f32, y: f32) -> f32 {
        const ACROSS: u32 = 0x9e37_79b1;
        const DOWN: u32 = 0x85eb_ca77;
        let corner = (round_to_i32(x.floor()) as u32)
            .wrapping_mul(ACROSS)
            .wrapping_add((round_to_i32(y.floor()) as u32).wrapping_mul(DOWN))
            .wrapping_add(self.0);
        let value = |offset: u32| {
            let bits = corner.wrapping_add(offset);
            (bits ^ (bits >> 15)).wrapping_mul(0x846c_a68b) as i32 as f32
        };
        let ease = |t: f32| t * t * (3.0 - 2.0 * t);
        let (across, down) = (ease(x - x.floor()), ease(y - y.floor()));
        let above = lerp(value(0), value(ACROSS), across);
        let below = lerp(value(DOWN), value(DOWN.wrapping_add(ACROSS)), across);
        lerp(above, below, down) * (1.0 / (1 << 30) as f32)
    }
}
