//! What the sky does to one tile: how exposed its texels are, and the water that reaches them.

use glam::Vec3;
use grime_core::math::{max, saturate, smoothstep};
use grime_format::Surface;
use grime_geometry::around;

use crate::index::Index;
use crate::tile::{Lane, TEXELS, WearTile, lane};
use crate::weather::{Shape, Wetting, sky};
use crate::{Model, Receivers, Rules, Spot};

/// The metres of catchment whose water marks a wall, and a floor, half as much as any can.
const HALF_WET: [f32; 2] = [0.55, 2.5];
/// Those that make half a puddle.
const HALF_POOL: f32 = 2.2;
/// The radius of the widest puddle, and of a splash, in steps of the flow.
const WIDEST_POOL: f32 = 5.0;
const SPLASH: f32 = 2.6;
/// The radius that running water marks, in steps of the flow.
const RUN: f32 = 1.25;
/// Metres by which a puddle's shore is higher than its deepest point.
const POOL_DEPTH: f32 = 0.09;

/// Each is from 0 to 1.
#[derive(Clone, Copy)]
pub(super) struct Exposure {
    /// To rain and snow.
    pub sky: Lane,
    pub sun: Lane,
    /// Water that runs over it, that is splashed onto it, and that stands on it.
    pub runoff: Lane,
    pub splash: Lane,
    pub pool: Lane,
}

impl Exposure {
    const INDOORS: Self = {
        let none = [0.0; TEXELS];
        Self { sky: none, sun: none, runoff: none, splash: none, pool: none }
    };
}

pub(super) struct Outdoors<'a> {
    /// `None` if nothing depends on the sky, or none is seen.
    receivers: Option<&'a dyn Receivers>,
    shape: &'a Shape,
    index: Index,
}

impl<'a> Outdoors<'a> {
    pub(super) fn new(model: &Model<'a>, rules: &Rules, shape: &'a Shape) -> Self {
        let weather = &rules.weather;
        let matters = weather.rain > 0.0 || weather.dust > 0.0 || weather.cover.is_some();
        let bounds = |it: &Wetting| around(it.spot.position, radius(it) * shape.spacing);
        let index = Index::new(shape.wettings.iter().map(bounds));
        Self { receivers: (matters && model.has_sky).then_some(model.receivers), shape, index }
    }

    /// `touching` has a bit for each texel that is on an edge left, right, down and up.
    #[inline(always)]
    pub(super) fn over(&self, tile: &WearTile, bounds: [Vec3; 2], touching: [u64; 4]) -> Exposure {
        let mut found = Exposure::INDOORS;
        let Some(receivers) = self.receivers else { return found };
        // A texel on an edge, or hidden beyond it, is filtered into the surface on this side.
        let spot = |texel: usize| {
            let (spot, is_at) =
                (tile.spot(texel), |side: usize| (touching[side] >> texel & 1) as f32);
            let [right, up] = spot.frame();
            let shift = right * (is_at(0) - is_at(1)) + up * (is_at(2) - is_at(3));
            Spot { position: spot.position + shift * (1.05 * self.shape.spacing), ..spot }
        };
        for texel in tile.texels() {
            let spot = spot(texel);
            found.sky[texel] = sky::exposure(receivers, &spot);
            if found.sky[texel] > 0.0 {
                found.sun[texel] = sky::sunshine(receivers, &spot);
            }
        }
        for wetting in self.index.touching(bounds).map(|item| &self.shape.wettings[item]) {
            let mut marks = self.marks(tile, wetting);
            // Water on a roof, or outside a wall, does not come through.
            let over = |spot: Spot| spot.position + spot.normal * 0.03;
            for texel in tile.texels().filter(|&texel| found.sky[texel] == 0.0) {
                let is_marked = marks.iter().any(|mark| mark[texel] > 0.0);
                if is_marked && receivers.separates(over(spot(texel)), over(wetting.spot)) {
                    marks.iter_mut().for_each(|mark| mark[texel] = 0.0);
                }
            }
            for (all, own) in
                [&mut found.runoff, &mut found.splash, &mut found.pool].into_iter().zip(&marks)
            {
                *all = lane(|i| max(all[i], own[i]));
            }
        }
        found
    }

    /// The runoff, splash and pool of one wetting.
    #[inline(always)]
    fn marks(&self, tile: &WearTile, wetting: &Wetting) -> [Lane; 3] {
        let (Wetting { spot, water, .. }, spacing) = (*wetting, self.shape.spacing);
        let offset = |i: usize| tile.position(i) - spot.position;
        let near = |steps: f32| {
            let scale = (steps * spacing * steps * spacing).recip();
            lane(|i| saturate(1.0 - offset(i).length_squared() * scale))
        };
        let level = water / (water + HALF_WET[usize::from(spot.surface() == Surface::Floor)]);
        let (run, is_alike) =
            (near(RUN), lane(|i| smoothstep(0.2, 0.6, tile.normal(i).dot(spot.normal))));
        let mut marks =
            [lane(|i| 1.15 * level * run[i] * is_alike[i]), [0.0; TEXELS], [0.0; TEXELS]];
        if wetting.splashes {
            let splash = near(SPLASH);
            marks[1] =
                lane(|i| 2.0 * level * splash[i] * f32::from(offset(i).dot(tile.normal(i)) < 0.05));
        }
        if wetting.pools {
            let (pool, level) = (near(radius(wetting)), water / (water + HALF_POOL));
            marks[2] = lane(|i| {
                level * pool[i] * smoothstep(POOL_DEPTH, 0.0, offset(i).y.abs()) * is_alike[i]
            });
        }
        marks
    }
}

/// In steps of the flow.
fn radius(wetting: &Wetting) -> f32 {
    let pool = if wetting.pools { (1.2 * wetting.water.sqrt()).min(WIDEST_POOL) } else { 0.0 };
    pool.max(if wetting.splashes { SPLASH } else { RUN })
}
