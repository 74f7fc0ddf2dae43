//! Eight floats that are worked on together, one for each block of a batch.
//!
//! The operations are plain loops that the compiler vectorises, so every CPU gives the same bits.

use std::ops::{Add, AddAssign, Div, Mul, Sub};

pub(super) const LANES: usize = 8;

#[derive(Debug, Clone, Copy)]
#[repr(align(32))]
pub(super) struct Lanes(pub [f32; LANES]);

/// The lanes for which `$value` is the value of lane `$lane`.
macro_rules! each {
    ($lane:ident => $value:expr) => {
        each!($lane => $value; 0 1 2 3 4 5 6 7)
    };
    ($lane:ident => $value:expr; $($number:literal)*) => {
        Lanes([$({
            let $lane: usize = $number;
            $value
        }),*])
    };
}

macro_rules! operator {
    ($name:ident, $method:ident, $sign:tt) => {
        impl $name for Lanes {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                each!(lane => self.0[lane] $sign other.0[lane])
            }
        }

        impl $name<f32> for Lanes {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: f32) -> Self {
                each!(lane => self.0[lane] $sign other)
            }
        }
    };
}

operator!(Add, add, +);
operator!(Sub, sub, -);
operator!(Mul, mul, *);
operator!(Div, div, /);

impl AddAssign for Lanes {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Lanes {
    pub const ZERO: Self = Self::all(0.0);
    /// Adding this leaves no bits for a fraction.
    const WHOLE: f32 = 12_582_912.0;

    #[inline(always)]
    pub const fn all(value: f32) -> Self {
        Self([value; LANES])
    }

    /// One 8-bit channel of a texel from each block.
    #[inline(always)]
    pub fn channel(texels: &[u32; LANES], channel: u32) -> Self {
        each!(lane => (texels[lane].wrapping_shr(channel.wrapping_mul(8)) & 0xff) as i32 as f32)
    }

    /// `then` where this is less than `limit`, and `otherwise` elsewhere.
    #[inline(always)]
    pub fn below(self, limit: Self, then: Self, otherwise: Self) -> Self {
        each!(lane => {
            let (then, otherwise) = (then.0[lane], otherwise.0[lane]);
            if self.0[lane] < limit.0[lane] { then } else { otherwise }
        })
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        self.below(other, self, other)
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        other.below(self, self, other)
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        each!(lane => self.0[lane].sqrt())
    }

    /// The nearest of the whole numbers from 0 to `top`.
    #[inline(always)]
    pub fn nearest(self, top: f32) -> Self {
        self.max(Self::ZERO).min(Self::all(top)) + Self::WHOLE - Self::WHOLE
    }

    /// One lane, which holds a whole number under 2²².
    #[inline(always)]
    pub fn whole(self, lane: usize) -> u32 {
        (self.0[lane] + Self::WHOLE).to_bits() & 0x3f_ffff
    }
}
