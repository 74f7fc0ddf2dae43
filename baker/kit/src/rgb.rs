//! An opaque colour, for base materials.

use std::ops::Mul;

use grime_core::math::lerp;

/// Linear RGB.
#[derive(Debug, Clone, Copy)]
pub struct Rgb(pub f32, pub f32, pub f32);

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
