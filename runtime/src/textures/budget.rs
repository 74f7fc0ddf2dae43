//! Fits the shared textures into a budget, giving up first what shows least.

use std::collections::BTreeSet;

use grime_format::Texture;

use super::Role::{self, Color, Detail, Grunge, Normal, Roughness};
use super::cut::{Cut, Support, every_layer};

/// Steps to take in turn until all fits: a role, and the most texels that it then keeps along a
/// side. Zero drops it.
#[rustfmt::skip]
const LADDER: [(Role, u32); 30] = [
    (Detail, 1024), (Grunge, 1024), (Roughness, 256), (Normal, 512), (Color, 512),
    (Roughness, 128), (Normal, 256), (Color, 256), (Detail, 512), (Grunge, 512),
    (Roughness, 64), (Normal, 128), (Color, 128), (Roughness, 32), (Detail, 256),
    (Normal, 64), (Roughness, 16), (Normal, 32), (Roughness, 0), (Normal, 0),
    (Grunge, 256), (Color, 64), (Detail, 128), (Grunge, 128), (Color, 32),
    (Detail, 0), (Grunge, 64), (Color, 16), (Grunge, 0), (Color, 0),
];

/// A texture that rooms need.
pub(super) struct Demand<'a> {
    pub role: Role,
    pub file: &'a Texture,
    /// The atlas slots that their decals show.
    pub slots: &'a BTreeSet<u8>,
}

impl Demand<'_> {
    fn cut(&self, only_used: bool, support: Support) -> Option<Cut> {
        let kept = |layer: &u8| match self.role.is_atlas() {
            true => !only_used || self.slots.contains(layer),
            false => *layer == 0,
        };
        let layers = every_layer(self.file).filter(kept).collect();
        Cut::new(self.file, layers, support).filter(|cut| !cut.layers.is_empty())
    }
}

/// What to keep of each texture; `None` for one that is dropped.
pub(super) fn plan(demands: &[Demand], budget: Option<u64>, support: Support) -> Vec<Option<Cut>> {
    let fits = |cuts: &[Option<Cut>]| {
        let sizes = cuts.iter().zip(demands).filter_map(|(c, d)| Some(c.as_ref()?.bytes(d.file)));
        budget.is_none_or(|budget| sizes.sum::<u64>() <= budget)
    };
    let all = |only_used| demands.iter().map(|demand| demand.cut(only_used, support)).collect();
    let mut cuts: Vec<_> = all(false);
    if !fits(&cuts) {
        cuts = all(true);
    }
    for (role, side) in LADDER {
        if fits(&cuts) {
            break;
        }
        let smaller = Support { max_side: side.min(support.max_side), ..support };
        for (cut, demand) in cuts.iter_mut().zip(demands).filter(|(_, d)| d.role == role) {
            *cut = demand.cut(true, smaller);
        }
    }
    cuts
}
