//! The built-in shader layers: detail normals and grunge.

mod detail;
mod grunge;

use super::canvas::Canvas;
use grime_core::math::Seed;
use grime_texture::Tiling;

/// A built-in layer.
#[derive(Clone, Copy)]
pub struct Recipe {
    pub name: &'static str,
    paint: fn(Canvas) -> Tiling,
}

/// Leaves out the function's address, because a job's key is made from this.
impl std::fmt::Debug for Recipe {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.name)
    }
}

pub const DETAIL_NORMALS: [Recipe; 2] = [
    Recipe { name: "stone-micro-normal", paint: detail::stone },
    Recipe { name: "wood-micro-normal", paint: detail::wood },
];

pub const GRUNGES: [Recipe; 3] = [
    Recipe { name: "northern-grunge", paint: grunge::northern },
    Recipe { name: "damp-grunge", paint: grunge::damp },
    Recipe { name: "gentle-grunge", paint: grunge::gentle },
];

impl Recipe {
    /// Layers have no size of their own, so their lengths are fractions of a side.
    pub fn paint(&self, resolution: usize, seed: Seed) -> Tiling {
        (self.paint)(Canvas { resolution, metres: 1.0, seed: seed.named(self.name) })
    }
}
