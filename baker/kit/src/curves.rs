//! Small functions for use in formulas. All but [`turn`] vectorise.

use glam::{Vec2, vec2};

use grime_core::math::{max, saturate, smoothstep};

/// One millimetre, in metres.
pub const MM: f32 = 0.001;

/// `x`, or 0 if that is larger.
#[inline(always)]
pub fn positive(x: f32) -> f32 {
    max(x, 0.0)
}

/// A straight rise from 0 at `from` to 1 at `to`. `from` may be the larger.
#[inline(always)]
pub fn ramp(from: f32, to: f32, x: f32) -> f32 {
    saturate((x - from) * (1.0 / (to - from)))
}

/// 1 where `x` is 0, easing to 0 at `reach` on either side.
#[inline(always)]
pub fn bump(reach: f32, x: f32) -> f32 {
    let rest = positive(1.0 - x * x * (1.0 / (reach * reach)));
    rest * rest
}

/// Distance to the nearest whole number, from 0 to 0.5.
#[inline(always)]
pub fn distance_to_integer(x: f32) -> f32 {
    0.5 - (fraction(x) - 0.5).abs()
}

/// A vector's length. `glam` takes its root through `libm`, which does not vectorise.
#[inline(always)]
pub fn length(v: Vec2) -> f32 {
    (v.x * v.x + v.y * v.y).sqrt()
}

/// The unit vector at an angle in whole turns, clockwise from the right.
pub fn turn(turns: f32) -> Vec2 {
    let (sin, cos) = libm::sincosf(turns * std::f32::consts::TAU);
    vec2(cos, sin)
}

#[inline(always)]
pub fn dot(a: [f32; 2], b: [f32; 2]) -> f32 {
    a[0] * b[0] + a[1] * b[1]
}

/// `vector` in the frame whose first axis is `direction`.
///
/// Turning two noises by a stone's own direction gives it two that its neighbours do not share.
#[inline(always)]
pub fn turned(vector: [f32; 2], direction: [f32; 2]) -> [f32; 2] {
    [dot(vector, direction), vector[1] * direction[0] - vector[0] * direction[1]]
}

/// What is left of `x` above its floor.
#[inline(always)]
pub fn fraction(x: f32) -> f32 {
    x - x.floor()
}

/// A triangle wave from -1 to 1 with a period of 1.
#[inline(always)]
pub fn triangle_wave(x: f32) -> f32 {
    (fraction(x) - 0.5).abs() * 4.0 - 1.0
}

/// `x` in whole steps, each riser taking `riser` of its step.
#[inline(always)]
pub fn terraced(x: f32, riser: f32) -> f32 {
    x.floor() + smoothstep(1.0 - riser, 1.0, fraction(x))
}

/// A quarter-round shoulder: 0 at an edge, rising steeply, and level at 1 from `width` inwards.
#[inline(always)]
pub fn shoulder(depth: f32, width: f32) -> f32 {
    let left = 1.0 - saturate(depth / width);
    1.0 - left * left
}

/// How much of a texel `texel` wide is covered by a line `width` wide at `distance`.
#[inline(always)]
pub fn line_coverage(distance: f32, width: f32, texel: f32) -> f32 {
    saturate((width * 0.5 - distance.abs()) / texel + 0.75) * saturate(width / texel)
}

/// How much of a texel `texel` wide is covered by a shape that it lies `depth` inside.
#[inline(always)]
pub fn shape_coverage(depth: f32, texel: f32) -> f32 {
    saturate(depth / texel + 0.5)
}
