//! Noise for every texel of a picture. It repeats exactly over the unit square.

mod cellular;
mod fbm;
#[cfg(test)]
mod tests;

pub use cellular::{Cells, Cellular};
pub use fbm::Fbm;

/// The two halves of a hash as numbers from -1 up to 1.
#[inline(always)]
fn signed_pair(bits: u32) -> [f32; 2] {
    const SCALE: f32 = 1.0 / 32768.0;
    [(bits as i32 >> 16) as f32 * SCALE, ((bits << 16) as i32 >> 16) as f32 * SCALE]
}
