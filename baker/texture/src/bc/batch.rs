//! Blocks that are encoded together, one in each lane of the CPU's vectors.
//!
//! An encoder is plain code for one block, with its loops written out by [`each_texel`]. The
//! compiler vectorises the loop over blocks, so every CPU gives the same bits.

pub(super) use grime_core::math::{max, min};
pub(super) const BLOCKS: usize = 64;

/// For each of the 16 places in a block, that texel of every block.
pub(super) type Batch = [[u32; BLOCKS]; 16];

/// The first and the second four bytes of one half of each block.
pub(super) type Halves = [[u32; BLOCKS]; 2];

/// Runs the body for `$at` from 0 to 15, without a loop.
macro_rules! each_texel {
    ($at:ident => $body:expr) => {
        each_texel!($at => $body; 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    ($at:ident => $body:expr; $($number:literal)*) => {{$({
        let $at: usize = $number;
        $body;
    })*}};
}
pub(super) use each_texel;

/// The 8-bit channel that starts at bit `shift`.
#[inline(always)]
pub(super) fn channel(texel: u32, shift: u32) -> f32 {
    (texel.wrapping_shr(shift) & 0xff) as i32 as f32
}

/// Adding this leaves no bits for a fraction. Unlike a cast, that vectorises.
const ROUNDING_BIAS: f32 = 12_582_912.0;

/// The nearest of the whole numbers from 0 to `top`.
#[inline(always)]
pub(super) fn nearest(value: f32, top: f32) -> f32 {
    min(max(value, 0.0), top) + ROUNDING_BIAS - ROUNDING_BIAS
}

/// The nearest whole number to a value from 0 to 65,535.
#[inline(always)]
pub(super) fn round_to_u16(value: f32) -> u32 {
    (value + ROUNDING_BIAS).to_bits() & 0xffff
}

/// The code for `step` of `last`: the ends have codes 0 and 1, and the steps between them the rest.
#[inline(always)]
pub(super) fn code(step: u32, last: u32) -> u32 {
    let next = step.wrapping_add(1) & last;
    next ^ u32::from((next as i32) < 2)
}
