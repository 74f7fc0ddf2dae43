//! Random numbers drawn from an id inside a formula, where an `Rng` would not vectorise.

use super::curves::triangle_wave;
use grime_core::math::hash;

/// Random numbers that are the same all over one stone, board or cell.
#[derive(Debug, Clone, Copy)]
pub struct CellHash([u32; 4]);

impl CellHash {
    #[inline(always)]
    pub fn new(id: f32) -> Self {
        let first = hash(id.to_bits());
        let stir = |by: u32| (first ^ first >> 11).wrapping_mul(by);
        Self([first, stir(0x9e37_79b1), stir(0x85eb_ca6b), stir(0xc2b2_ae35)])
    }

    /// Number `N` of 16, from 0 to 1.
    #[inline(always)]
    pub fn unit<const N: usize>(self) -> f32 {
        (self.0[N / 4] >> (24 - N % 4 * 8) & 0xff) as i32 as f32 * (1.0 / 255.0)
    }

    /// Number `N` of 16, from -1 to 1.
    #[inline(always)]
    pub fn signed<const N: usize>(self) -> f32 {
        self.unit::<N>() * 2.0 - 1.0
    }

    /// A unit vector made from number `N`.
    #[inline(always)]
    pub fn direction<const N: usize>(self) -> [f32; 2] {
        let turn = self.unit::<N>();
        let (x, y) = (triangle_wave(turn), triangle_wave(turn + 0.25));
        let scale = 1.0 / (x * x + y * y).sqrt();
        [x * scale, y * scale]
    }
}
