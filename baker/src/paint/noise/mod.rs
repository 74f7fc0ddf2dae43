//! Noise for every texel of a picture. It repeats exactly over the unit square.
//!
//! The loops are plain Rust that the compiler vectorises, compiled once for each instruction set
//! and chosen at run time. Each lane does the same IEEE 754 operations in the same order, and Rust
//! never fuses a multiply with an add, so every CPU gives the same bits.

mod cellular;
mod fbm;
#[cfg(test)]
mod tests;

pub(crate) use cellular::{Cells, Cellular};
pub(crate) use fbm::Fbm;

/// Compiles functions for AVX-512, AVX2 and the baseline, and picks among them at run time.
/// What they call in their loops must be inlined to gain from it.
macro_rules! vectorised {
    ($($function:item)*) => {$(
        #[multiversion::multiversion(targets(
            "x86_64+avx2+avx512f+avx512bw+avx512dq+avx512vl",
            "x86_64+avx2"
        ))]
        $function
    )*};
}
pub(crate) use vectorised;

/// Mixes 32 bits: Chris Wellons's public-domain `lowbias32`.
#[inline(always)]
pub(crate) fn hash(mut x: u32) -> u32 {
    x = (x ^ (x >> 16)).wrapping_mul(0x7feb_352d);
    x = (x ^ (x >> 15)).wrapping_mul(0x846c_a68b);
    x ^ (x >> 16)
}

/// The two halves of a hash as numbers from -1 up to 1.
#[inline(always)]
fn signed_pair(bits: u32) -> [f32; 2] {
    const SCALE: f32 = 1.0 / 32768.0;
    [(bits as i32 >> 16) as f32 * SCALE, ((bits << 16) as i32 >> 16) as f32 * SCALE]
}

/// `x` as an integer, for a whole number under 2²² in size. Unlike `as`, this vectorises.
#[inline(always)]
pub(crate) fn whole(x: f32) -> i32 {
    const SHIFT: f32 = (3 << 22) as f32;
    (x + SHIFT).to_bits().wrapping_sub(SHIFT.to_bits()) as i32
}
