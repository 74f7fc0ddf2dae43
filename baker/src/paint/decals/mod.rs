//! The built-in decals.

mod catalogue;
mod tile;

pub(crate) use catalogue::{CATALOGUE, Entry};
pub(crate) use tile::{Tile, Tuning};

use super::noise::Fbm;
use crate::math::smoothstep;

impl Entry {
    /// Paints the decal at `size`² texels. The design is the same at any size.
    pub(crate) fn paint(&self, size: usize, tuning: &Tuning) -> Tile {
        let noise = Fbm::new(tuning.seed.named(self.name), 4, 5).plane(size);
        let offset = |i: usize| (i as f32 + 0.5) / size as f32 - 0.5;
        let cover = |(i, n): (usize, &f32)| {
            let (x, y) = (offset(i % size), offset(i / size));
            smoothstep(0.35, 0.25, (x * x + y * y).sqrt() + n * 0.04 / tuning.coverage.max(1.0))
        };
        let alpha: Vec<f32> = noise.iter().enumerate().map(cover).collect();
        let color = tuning.color.unwrap_or([0.06, 0.05, 0.04]);
        Tile {
            size,
            color: color.map(|c| noise.iter().map(|n| c * (1.0 + 0.2 * n).max(0.0)).collect()),
            height: alpha.iter().map(|a| a * 0.005 * tuning.relief).collect(),
            roughness: vec![tuning.roughness.unwrap_or(0.9); size * size],
            alpha,
        }
    }
}
