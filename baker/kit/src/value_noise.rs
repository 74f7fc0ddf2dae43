//! Noise for use inside a formula.

use super::curves::fraction;
use grime_core::math::{Rng, lerp, round_to_i32};

/// One octave of value noise that can be read anywhere, so also along bent or polar coordinates.
#[derive(Debug, Clone, Copy)]
pub struct ValueNoise(u32);

impl ValueNoise {
    pub fn new(rng: &mut Rng) -> Self {
        Self(rng.seed().bits())
    }

    /// From -2 to 2, with features one unit wide.
    #[inline(always)]
    pub fn at(self, x: f32, y: f32) -> f32 {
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
        let (across, down) = (ease(fraction(x)), ease(fraction(y)));
        let above = lerp(value(0), value(ACROSS), across);
        let below = lerp(value(DOWN), value(DOWN.wrapping_add(ACROSS)), across);
        lerp(above, below, down) * (1.0 / (1 << 30) as f32)
    }
}
