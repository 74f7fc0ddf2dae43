//! One built-in decal: its name, how it behaves in a room, and the function that paints it.

use std::fmt;

use super::finish;
use super::tile::{Tile, Tuning};
use crate::kit::{Canvas, Rng};
pub(super) use grime_core::behaviour::Behaviour;
use grime_core::math::Seed;

/// Smaller tiles are painted at least this large and then shrunk, so that fine work averages out.
pub(super) const SMALLEST_CANVAS: usize = 160;
/// Coverage beyond this adds nothing.
pub(super) const DENSEST: f32 = 4.0;

/// Paints a decal on a clear canvas.
type Draw = fn(&mut Canvas, &mut Rng);

/// A built-in decal.
pub struct Painter {
    /// No other painter has it.
    pub name: &'static str,
    pub behaviour: Behaviour,
    /// The painter that this one stands for on walls.
    pub(super) variant_of: Option<&'static str>,
    draw: Draw,
}

/// Leaves out the function's address, because a job's key is made from this.
impl fmt::Debug for Painter {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.name)
    }
}

impl Painter {
    pub(super) const fn new(name: &'static str, behaviour: Behaviour, draw: Draw) -> Self {
        Self { name, behaviour, variant_of: None, draw }
    }

    /// Makes this what the name `other` means on a wall.
    pub(super) const fn wall_variant_of(self, other: &'static str) -> Self {
        Self { variant_of: Some(other), ..self }
    }

    /// What palettes, zones and rooms call its decals, and what seeds it. A wall variant shares this
    /// with the painter that it stands for.
    pub fn decal_name(&self) -> &'static str {
        self.variant_of.unwrap_or(self.name)
    }

    /// Paints the decal at `size`² texels. The design is the same at any size.
    pub fn paint(&self, size: usize, tuning: &Tuning) -> Tile {
        let (factor, seed) = (SMALLEST_CANVAS.div_ceil(size), tuning.seed.named(self.decal_name()));
        let mut planes = self.paint_canvas(size * factor, tuning.coverage, seed);
        finish::fade_border(&mut planes, size * factor);
        finish::tile(finish::shrink(planes, size, factor), size, tuning)
    }

    /// What the painter itself makes.
    pub(super) fn paint_canvas(&self, size: usize, coverage: f32, seed: Seed) -> finish::Planes {
        let mut canvas = Canvas::new(size, coverage.clamp(0.01, DENSEST));
        (self.draw)(&mut canvas, &mut seed.rng());
        canvas.into_planes()
    }
}
