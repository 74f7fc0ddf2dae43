//! Paints a tile's weather: runoff, growth, dust and cover.

use grime_core::math::{lerp, max, saturate, smoothstep};

use super::outdoors::Exposure;
use crate::WeatherRules;
use crate::tile::{Lane, TEXELS, WearTile, lane};

/// How much the rain itself marks what it falls on.
const RAINFALL: f32 = 0.17;
/// How much its splashes mark the foot of a wall, and the metres up to which they do.
const SPLASH: (f32, f32) = (0.55, 0.85);
/// The dust on an open floor, and what is added along its edges.
const DUST: (f32, f32) = (0.1, 0.3);
/// Metres from an edge within which a cover drifts.
const DRIFT: f32 = 1.1;

/// What the rest of the wear map has found out about a tile.
pub(super) struct Ground<'a> {
    pub tile: &'a WearTile,
    pub exposure: &'a Exposure,
    /// Metres to the floor from a wall, and to the nearest edge from a floor.
    pub height: &'a Lane,
    pub edge: &'a Lane,
    /// From 0 to 1.
    pub damp: &'a Lane,
    pub trodden: &'a Lane,
    /// From -1 to 1.
    pub blotch: &'a Lane,
}

impl Ground<'_> {
    /// How wet rain leaves each texel.
    #[inline(always)]
    fn runoff(&self) -> Lane {
        let Exposure { sky, runoff, splash, .. } = self.exposure;
        lane(
            #[inline(always)]
            |i| {
                let low = smoothstep(SPLASH.1 * (1.0 + 0.5 * self.blotch[i]), 0.0, self.height[i]);
                let splashed =
                    max(SPLASH.0 * low * sky[i], saturate(splash[i]) * lerp(0.5, 1.0, low));
                let fallen = RAINFALL * sky[i] * (1.0 + 0.9 * self.blotch[i]);
                1.0 - (1.0 - saturate(runoff[i])) * (1.0 - splashed) * (1.0 - fallen)
            },
        )
    }

    #[inline(always)]
    pub(super) fn weather(&self, rules: &WeatherRules) -> [Lane; 4] {
        let Self { tile, exposure: Exposure { sky, sun, .. }, edge, damp, trodden, blotch, .. } =
            *self;
        let (runoff, upward) = (self.runoff(), lane(|i| smoothstep(0.1, 0.6, tile.normal(i).y)));
        let untrodden = lane(|i| saturate(1.0 - 1.5 * trodden[i]));
        let growth = |i: usize| {
            let water = max(rules.rain * runoff[i], 0.45 * damp[i]);
            let shade = lerp(1.0, 0.3, sun[i]) * lerp(0.4, 0.55, upward[i]);
            water * shade * untrodden[i] * saturate(0.8 + 1.1 * blotch[i])
        };
        let by_edge = lane(|i| saturate(1.0 - edge[i] * (1.0 / DRIFT)));
        let dust = |i: usize| {
            let settled = (DUST.0 + DUST.1 * by_edge[i] * by_edge[i]) * (1.0 - 0.8 * blotch[i]);
            settled * upward[i] * untrodden[i] * saturate(1.0 - 3.0 * sky[i])
        };
        let cover = rules.cover.map_or([0.0; TEXELS], |cover| {
            lane(|i| {
                let fallen = lerp(cover.sheltered, 1.0, sky[i]) * cover.amount;
                let drift = 0.85 + 0.22 * blotch[i] + 0.55 * by_edge[i];
                fallen
                    * drift
                    * lerp(1.0, 0.42, smoothstep(0.3, 0.95, trodden[i]))
                    * lerp(0.35, 1.0, upward[i])
            })
        });
        [
            lane(|i| rules.rain * runoff[i]),
            lane(|i| rules.growth * growth(i)),
            lane(|i| rules.dust * dust(i)),
            cover,
        ]
    }
}
