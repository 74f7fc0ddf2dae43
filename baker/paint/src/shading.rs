//! Small functions for per-texel recipes. None branches or calls, so all of them vectorise.

use std::ops::Mul;

use grime_core::math::{hash, lerp, saturate, smoothstep};
pub(crate) use grime_core::math::{max, min};

/// One millimetre, in metres.
pub(crate) const MM: f32 = 0.001;

/// Linear RGB.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Rgb(pub f32, pub f32, pub f32);

impl Rgb {
    pub const WHITE: Self = Self(1.0, 1.0, 1.0);

    /// `other` at `amount` = 1. Any amount is allowed.
    #[inline(always)]
    pub fn mix(self, other: Self, amount: f32) -> Self {
        Self(
            lerp(self.0, other.0, amount),
            lerp(self.1, other.1, amount),
            lerp(self.2, other.2, amount),
        )
    }

    /// Multiplied by `tint`, as far as `amount` says. A negative amount tints the opposite way.
    #[inline(always)]
    pub fn tinted(self, tint: Self, amount: f32) -> Self {
        let by = Self::WHITE.mix(tint, amount);
        Self(self.0 * by.0, self.1 * by.1, self.2 * by.2)
    }
}

impl Mul<f32> for Rgb {
    type Output = Self;

    #[inline(always)]
    fn mul(self, by: f32) -> Self {
        Self(self.0 * by, self.1 * by, self.2 * by)
    }
}

/// Random numbers that are the same all over one stone, board or cell.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Dice([u32; 4]);

impl Dice {
    #[inline(always)]
    pub fn new(id: f32) -> Self {
        let first = hash(id.to_bits());
        let stir = |by: u32| (first ^ first >> 11).wrapping_mul(by);
        Self([first, stir(0x9e37_79b1), stir(0x85eb_ca6b), stir(0xc2b2_ae35)])
    }

    /// Throw `N` of 16, from 0 to 1.
    #[inline(always)]
    pub fn unit<const N: usize>(self) -> f32 {
        (self.0[N / 4] >> (24 - N % 4 * 8) & 0xff) as i32 as f32 * (1.0 / 255.0)
    }

    /// Throw `N` of 16, from -1 to 1.
    #[inline(always)]
    pub fn signed<const N: usize>(self) -> f32 {
        self.unit::<N>() * 2.0 - 1.0
    }

    /// A unit vector made from throw `N`.
    #[inline(always)]
    pub fn direction<const N: usize>(self) -> [f32; 2] {
        let turn = self.unit::<N>();
        let (x, y) = (zigzag(turn), zigzag(turn + 0.25));
        let scale = 1.0 / (x * x + y * y).sqrt();
        [x * scale, y * scale]
    }
}

#[inline(always)]
pub(crate) fn dot(a: [f32; 2], b: [f32; 2]) -> f32 {
    a[0] * b[0] + a[1] * b[1]
}

/// `vector` in the frame whose first axis is `direction`.
///
/// Turning two noises by a stone's own direction gives it two that its neighbours do not share.
#[inline(always)]
pub(crate) fn turned(vector: [f32; 2], direction: [f32; 2]) -> [f32; 2] {
    [dot(vector, direction), vector[1] * direction[0] - vector[0] * direction[1]]
}

#[inline(always)]
pub(crate) fn fraction(x: f32) -> f32 {
    x - x.floor()
}

/// A triangle wave from -1 to 1 with a period of 1.
#[inline(always)]
pub(crate) fn zigzag(x: f32) -> f32 {
    (fraction(x) - 0.5).abs() * 4.0 - 1.0
}

/// `x` in whole steps, each riser taking `riser` of its step.
#[inline(always)]
pub(crate) fn terraced(x: f32, riser: f32) -> f32 {
    x.floor() + smoothstep(1.0 - riser, 1.0, fraction(x))
}

/// A quarter-round shoulder: 0 at an edge, rising steeply, and level at 1 from `width` inwards.
#[inline(always)]
pub(crate) fn shoulder(depth: f32, width: f32) -> f32 {
    let left = 1.0 - saturate(depth / width);
    1.0 - left * left
}

/// How much of a texel `texel` wide is covered by a line `width` wide at `distance`.
#[inline(always)]
pub(crate) fn line(distance: f32, width: f32, texel: f32) -> f32 {
    saturate((width * 0.5 - distance.abs()) / texel + 0.75) * saturate(width / texel)
}
