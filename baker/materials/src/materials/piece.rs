//! What the recipes for stones and boards have in common.

use crate::kit::*;

/// How light the pieces of a material are.
pub(super) struct Brightness {
    pub mean: f32,
    /// The most that each of two draws adds or takes away. Summing two makes extremes rare.
    pub spread: [f32; 2],
}

impl Brightness {
    /// The tone of a piece, from two of its draws between -1 and 1.
    #[inline(always)]
    pub fn of(self, draws: [f32; 2]) -> f32 {
        self.mean + draws[0] * self.spread[0] + draws[1] * self.spread[1]
    }
}

/// Damage to a squared stone's outline: ragged all round, and bitten into here and there.
pub(super) struct EdgeDamage {
    /// Metres lost for each unit of the mottle.
    pub ragged: f32,
    /// Metres lost for each unit that the noise of bites rises above `threshold`.
    pub bite: f32,
    pub threshold: f32,
}

impl EdgeDamage {
    /// The depth inside the damaged outline.
    #[inline(always)]
    pub fn apply(self, depth: f32, mottle: f32, bites: f32) -> f32 {
        depth - self.ragged * mottle - self.bite * max(bites - self.threshold, 0.0)
    }
}

/// Two noises of one scale. Once [`turned`](crate::kit::turned) by a piece's own
/// direction, they do not run on across its joints.
pub(super) fn noise_pair(band: Band, cells: [u32; 2], octaves: u32, gain: f32) -> [Vec<f32>; 2] {
    ["first", "second"].map(|name| band.noise(name, cells, octaves, gain))
}

/// Noise of about unit deviation, whose highest peaks are the pits in a stone.
#[inline(always)]
pub(super) fn porosity(grain: f32, mottle: f32) -> f32 {
    grain * 0.8 + mottle * 0.5
}
