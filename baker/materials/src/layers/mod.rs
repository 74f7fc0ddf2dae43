//! The built-in shader layers: detail normals and grunge.

mod detail;
mod grunge;

use crate::kit::*;
use grime_core::math::Seed;
use grime_texture::Tiling;

/// A built-in layer.
#[derive(Clone, Copy)]
pub struct LayerRecipe {
    pub name: &'static str,
    paint: fn(TilingCanvas) -> Tiling,
}

/// Leaves out the function's address, because a job's key is made from this.
impl std::fmt::Debug for LayerRecipe {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.name)
    }
}

pub const DETAIL_NORMALS: [LayerRecipe; 2] = [
    LayerRecipe { name: "stone-micro-normal", paint: detail::stone },
    LayerRecipe { name: "wood-micro-normal", paint: detail::wood },
];

pub const GRUNGES: [LayerRecipe; 3] = [
    LayerRecipe { name: "northern-grunge", paint: grunge::northern },
    LayerRecipe { name: "damp-grunge", paint: grunge::damp },
    LayerRecipe { name: "gentle-grunge", paint: grunge::gentle },
];

impl LayerRecipe {
    /// Layers have no size of their own, so their lengths are fractions of a side.
    pub fn paint(&self, resolution: usize, seed: Seed) -> Tiling {
        (self.paint)(TilingCanvas { resolution, metres: 1.0, seed: seed.named(self.name) })
    }
}
