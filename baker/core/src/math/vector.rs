//! What loops need to be vectorised.
//!
//! The loops are plain Rust, compiled once for each instruction set and chosen at run time. Each
//! lane does the same IEEE 754 operations in the same order, and Rust never fuses a multiply with
//! an add, so every CPU gives the same bits.

/// Compiles functions for AVX-512, AVX2 and the baseline, and picks among them at run time.
/// What they call in their loops must be inlined to gain from it.
///
/// `multiversion` uses AVX2 on the first AVX-512 CPUs, which slow their clock for it.
#[macro_export]
macro_rules! vectorised {
    ($($function:item)*) => {$(
        #[multiversion::multiversion(targets(
            "x86_64+avx2+avx512f+avx512bw+avx512dq+avx512vl",
            "x86_64+avx2"
        ))]
        $function
    )*};
}

/// Unlike `f32::min`, this is one vector instruction.
#[inline(always)]
pub fn min(a: f32, b: f32) -> f32 {
    if a < b { a } else { b }
}

/// Unlike `f32::max`, this is one vector instruction.
#[inline(always)]
pub fn max(a: f32, b: f32) -> f32 {
    if a > b { a } else { b }
}

/// The integer nearest to `x`, which is under 2²² in size. Unlike `as`, this vectorises.
#[inline(always)]
pub fn round_to_i32(x: f32) -> i32 {
    const SHIFT: f32 = (3 << 22) as f32;
    (x + SHIFT).to_bits().wrapping_sub(SHIFT.to_bits()) as i32
}
