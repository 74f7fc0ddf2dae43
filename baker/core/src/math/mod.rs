//! Maths that gives the same bits on every machine.
//!
//! IEEE 754 fixes the result of `+ - * /`, `sqrt` and rounding. Anything else comes from `libm`,
//! which is plain Rust; `clippy.toml` bans the platform's versions.

mod random;
mod vector;

pub use crate::vectorised;
pub use random::{Rng, Seed, hash};
pub use vector::{max, min, round_to_i32};

/// `a` at `t` = 0 and `b` at `t` = 1.
#[inline(always)]
pub fn lerp(a: f32, b: f32, t: f32) -> f32 {
    a + (b - a) * t
}

/// `x.floor() as i32`, without the call into the C library that `floor` is on baseline x86-64.
#[inline(always)]
pub fn floor(x: f32) -> i32 {
    let towards_zero = x as i32;
    towards_zero.saturating_sub((towards_zero as f32 > x).into())
}

/// Clamps to 0..=1; NaN becomes 0.
#[inline(always)]
pub fn saturate(x: f32) -> f32 {
    min(max(x, 0.0), 1.0)
}

/// Eases from 0 at `from` to 1 at `to`. `from` may be the larger.
#[inline(always)]
pub fn smoothstep(from: f32, to: f32, x: f32) -> f32 {
    let t = saturate((x - from) * (1.0 / (to - from)));
    t * t * (3.0 - 2.0 * t)
}

/// How much is covered by `count` coats, each of which covers `level` of what it lies on.
#[inline]
pub fn coats(level: f32, count: f32) -> f32 {
    /// So that less than one coat of the most there can be still lets something through.
    const LEAST_LEFT: f32 = 0.004;
    if count == 1.0 || level <= 0.0 {
        level
    } else {
        1.0 - libm::powf(max(1.0 - level, LEAST_LEFT), count)
    }
}

/// Linear light for an sRGB value from 0 to 1.
pub fn srgb_to_linear(value: f32) -> f32 {
    if value <= 0.04045 { value / 12.92 } else { libm::powf((value + 0.055) / 1.055, 2.4) }
}

/// Linear RGB for a colour written `0xRRGGBB`.
pub fn linear_rgb(hex: u32) -> [f32; 3] {
    [16, 8, 0].map(|shift| srgb_to_linear((hex >> shift & 0xff) as f32 / 255.0))
}

#[cfg(test)]
mod tests {
    #[test]
    fn floor_agrees_with_the_standard_library() {
        for whole in [0.0, 1.0, 77.0, 8_388_608.0, 2_147_483_648.0, 1e30, f32::INFINITY, f32::NAN] {
            for x in [whole.next_down(), whole, whole.next_up(), whole + 0.5] {
                assert_eq!([x, -x].map(super::floor), [x, -x].map(|x| x.floor() as i32), "{x}");
            }
        }
    }
}
