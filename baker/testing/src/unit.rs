//! The work that the benchmark's unit of time stands for.
//!
//! It is not in the benchmark, which is compiled for size as its package is. There it would run
//! more slowly, and flatter every figure.

use noise::{MultiFractal, NoiseFn};

pub const SIDE: usize = 2048;
/// Texels to a cell of the lowest octave.
pub const CELL: usize = 64;
pub const OCTAVES: usize = 5;

/// As one flat loop: nested over rows, it compiles to code a third slower.
#[inline(never)]
pub fn fill_with_noise_crate() -> Vec<f32> {
    let noise = noise::Fbm::<noise::Perlin>::new(1).set_octaves(OCTAVES);
    let texel = |at: u32| {
        let (x, y) = (at % SIDE as u32, at / SIDE as u32);
        noise.get([f64::from(x) / CELL as f64, f64::from(y) / CELL as f64]) as f32
    };
    (0..(SIDE * SIDE) as u32).map(texel).collect()
}
