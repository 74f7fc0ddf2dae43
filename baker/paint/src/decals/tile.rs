//! What a painter is asked for, and what it gives back.

use grime_core::math::Seed;

/// A template's adjustments to a painter.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Tuning {
    /// Picks one of the painter's designs.
    pub seed: Seed,
    /// Linear RGB that becomes the main colour. The variation around it is kept.
    pub color: Option<[f32; 3]>,
    /// How much stuff there is; 1 is the painter's own amount.
    pub coverage: f32,
    /// The main roughness. The variation around it is kept.
    pub roughness: Option<f32>,
    /// Multiplies the height.
    pub relief: f32,
}

impl Tuning {
    /// The painter's own look.
    pub fn new(seed: Seed) -> Self {
        Self { seed, color: None, coverage: 1.0, roughness: None, relief: 1.0 }
    }
}

/// A painted decal: planes of `size`² texels, in rows from the top.
#[derive(Debug, Clone, PartialEq)]
pub struct Tile {
    pub size: usize,
    /// Linear albedo, not premultiplied. It means nothing where `alpha` is 0.
    pub color: [Vec<f32>; 3],
    /// From 0 to 1.
    pub alpha: Vec<f32>,
    /// Above the surface, in tile widths, so that its slope is the true one.
    pub height: Vec<f32>,
    /// Perceptual roughness from 0 to 1. It means nothing where `alpha` is 0.
    pub roughness: Vec<f32>,
}
