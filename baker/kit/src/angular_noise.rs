//! Noise made of flat facets, whose contours are straight runs with sharp kinks: the outline of
//! whatever is torn or broken, and the height of whatever is crumpled.

use super::{Area, Canvas, Field, Rng, RngExt, fraction, shade};
use crate::noise::{Cells, Cellular};
use grime_core::math::{max, min, round_to_i32};

const OCTAVES: usize = 4;
/// How many times finer each octave is than the last.
const LACUNARITY: f32 = 2.3;
/// The standard deviation of one octave before scaling.
const OCTAVE_DEVIATION: f32 = 0.41;

impl Canvas {
    /// Faceted noise with about `cells` features across, and three finer octaves that fall by `gain`.
    pub fn angular_noise(&self, rng: &mut Rng, cells: f32, gain: f32) -> Field {
        let weights: [f32; OCTAVES] = [1.0, gain, gain * gain, gain * gain * gain];
        let deviation = weights.iter().map(|w| w * w).sum::<f32>().sqrt() * OCTAVE_DEVIATION;
        let (mut sum, mut per_unit) = (self.empty_coverage(), cells * 0.5);
        for weight in weights {
            let (seed, weight) = (rng.seed().bits(), weight / deviation);
            let (axis, shift) = (rng.direction() * per_unit, rng.in_disc(1.0));
            sum.add(
                Area::ALL,
                shade!(|p| {
                    let at = axis.rotate(p.at()) + shift;
                    weight * facet(seed, at.x + 0.577 * at.y, 1.155 * at.y)
                }),
            );
            per_unit *= LACUNARITY;
        }
        sum
    }

    /// [`Self::cells`] with jagged walls, `counts` across and down.
    pub fn jagged_cells(&self, rng: &mut Rng, counts: [u32; 2], warp: f32) -> Cells<Field> {
        let sideways = self.angular_noise(rng, counts[0] as f32, 0.55);
        // Turned half round, the same noise is as good as another.
        let mut upward = self.field(shade!(|_, sideways| sideways));
        upward.texels_mut().reverse();
        let noises = [sideways, upward];
        self.warped_cells(Cellular { cells: counts, ..Cellular::new(rng.seed(), 1) }, noises, warp)
    }
}

/// Random heights from -1 to 1 at the corners of triangles, joined by planes.
#[inline(always)]
fn facet(seed: u32, u: f32, v: f32) -> f32 {
    const ACROSS: u32 = 0x9e37_79b1;
    const DOWN: u32 = 0x85eb_ca77;
    let corner = (round_to_i32(u.floor()) as u32)
        .wrapping_mul(ACROSS)
        .wrapping_add((round_to_i32(v.floor()) as u32).wrapping_mul(DOWN))
        .wrapping_add(seed);
    let height = |offset: u32| {
        let bits = corner.wrapping_add(offset);
        (bits ^ (bits >> 15)).wrapping_mul(0x846c_a68b) as i32 as f32
    };
    let (u, v) = (fraction(u), fraction(v));
    let (most, least) = (max(u, v), min(u, v));
    let between = height(if u > v { ACROSS } else { DOWN });
    let far = height(ACROSS.wrapping_add(DOWN));
    (height(0) * (1.0 - most) + between * (most - least) + far * least) * (0.5 / (1 << 30) as f32)
}
