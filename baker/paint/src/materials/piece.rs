//! What the recipes for stones and boards have in common.

use crate::canvas::{Band, Field};
use crate::shading::max;
use grime_core::math::saturate;

/// How light the pieces of a material are.
pub(super) struct Tone {
    pub mean: f32,
    /// The most that each of two rolls adds or takes away. Summing two makes extremes rare.
    pub spread: [f32; 2],
}

impl Tone {
    /// The tone of a piece, from two of its rolls between -1 and 1.
    #[inline(always)]
    pub fn of(self, rolls: [f32; 2]) -> f32 {
        self.mean + rolls[0] * self.spread[0] + rolls[1] * self.spread[1]
    }
}

/// Damage to a squared stone's outline: ragged all round, and bitten into here and there.
pub(super) struct Nibble {
    /// Metres lost for each unit of the mottle.
    pub ragged: f32,
    /// Metres lost for each unit that the noise of bites rises above `threshold`.
    pub bite: f32,
    pub threshold: f32,
}

impl Nibble {
    /// The depth inside the damaged outline.
    #[inline(always)]
    pub fn apply(self, depth: f32, mottle: f32, bites: f32) -> f32 {
        depth - self.ragged * mottle - self.bite * max(bites - self.threshold, 0.0)
    }
}

/// Two noises of one scale. Once [`turned`](crate::shading::turned) by a piece's own
/// direction, they do not run on across its joints.
pub(super) fn noise_pair(band: Band, cells: [u32; 2], octaves: u32, gain: f32) -> [Field; 2] {
    ["first", "second"].map(|name| band.noise(name, cells, octaves, gain))
}

/// How much of a texel `texel` wide is covered by a shape that it lies `depth` inside.
#[inline(always)]
pub(super) fn covered(depth: f32, texel: f32) -> f32 {
    saturate(depth / texel + 0.5)
}

/// Noise of about unit deviation, whose highest peaks are the pits in a stone.
#[inline(always)]
pub(super) fn porosity(grain: f32, mottle: f32) -> f32 {
    grain * 0.8 + mottle * 0.5
}
