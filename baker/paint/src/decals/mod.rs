//! The built-in decals. Each painter is a recipe over [`kit`](super::kit), and a line of the
//! [`CATALOGUE`].

mod carvings;
mod catalogue;
mod chips;
mod cobweb;
mod cracks;
mod crusts;
mod damp;
mod dust;
mod finish;
mod footprints;
mod fracture;
mod ivy;
mod joints;
mod liquid;
mod litter;
mod moss;
mod mould;
/// The manual's example.
#[cfg(test)]
mod pitch;
mod plaster;
mod soot;
mod spills;
mod streaks;
#[cfg(test)]
mod tests;
mod tile;
mod wax;
mod wear;
mod wood;

pub use catalogue::{CATALOGUE, Entry};
pub use tile::{Tile, Tuning};

use super::kit::Canvas;
use grime_core::math::Seed;

/// Smaller tiles are painted at least this large and then shrunk, so that fine work averages out.
const SMALLEST_CANVAS: usize = 160;
/// Coverage beyond this adds nothing.
const DENSEST: f32 = 4.0;

impl Entry {
    /// Paints the decal at `size`² texels. The design is the same at any size.
    pub fn paint(&self, size: usize, tuning: &Tuning) -> Tile {
        let factor = SMALLEST_CANVAS.div_ceil(size);
        let mut planes = self.sketch(size * factor, tuning.coverage, tuning.seed.named(self.name));
        finish::hem(&mut planes, size * factor);
        finish::tile(finish::shrink(planes, size, factor), size, tuning)
    }

    /// What the painter itself makes.
    fn sketch(&self, size: usize, coverage: f32, seed: Seed) -> finish::Planes {
        let mut canvas = Canvas::new(size, coverage.clamp(0.01, DENSEST));
        (self.painter)(&mut canvas, &mut seed.rng());
        canvas.into_planes()
    }
}
