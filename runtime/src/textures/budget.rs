//! Fits the shared textures into a budget, giving up first what shows least.

use std::collections::BTreeSet;

use grime_common::kind::TextureKind::{self, Color, Detail, Grunge, Normal, Roughness};
use grime_format::Texture;

use super::subset::{MipSubset, TextureSupport, every_layer};
use crate::Options;

/// Steps to take in turn until all fits: a kind, and the most texels that it then keeps along a
/// side. Zero drops it.
#[rustfmt::skip]
const REDUCTIONS: [(TextureKind, u32); 30] = [
    (Detail, 1024), (Grunge, 1024), (Roughness, 256), (Normal, 512), (Color, 512),
    (Roughness, 128), (Normal, 256), (Color, 256), (Detail, 512), (Grunge, 512),
    (Roughness, 64), (Normal, 128), (Color, 128), (Roughness, 32), (Detail, 256),
    (Normal, 64), (Roughness, 16), (Normal, 32), (Roughness, 0), (Normal, 0),
    (Grunge, 256), (Color, 64), (Detail, 128), (Grunge, 128), (Color, 32),
    (Detail, 0), (Grunge, 64), (Color, 16), (Grunge, 0), (Color, 0),
];

/// A texture that rooms need.
pub(super) struct BudgetItem<'a> {
    pub kind: TextureKind,
    pub file: &'a Texture,
    /// The atlas slots that their decals show.
    pub slots: &'a BTreeSet<u8>,
}

impl BudgetItem<'_> {
    fn subset(&self, only_used: bool, support: TextureSupport) -> Option<MipSubset> {
        let kept = |layer: &u8| match self.kind.is_atlas() {
            true => !only_used || self.slots.contains(layer),
            false => *layer == 0,
        };
        let layers = every_layer(self.file).filter(kept).collect();
        MipSubset::new(self.file, layers, support).filter(|subset| !subset.layers.is_empty())
    }
}

/// What to keep of each texture; `None` for one that is dropped.
pub(super) fn plan(
    items: &[BudgetItem],
    options: &Options,
    support: TextureSupport,
) -> Vec<Option<MipSubset>> {
    let fits = |subsets: &[Option<MipSubset>]| {
        let sizes = subsets.iter().zip(items).filter_map(|(c, d)| Some(c.as_ref()?.bytes(d.file)));
        options.texture_budget.is_none_or(|budget| sizes.sum::<u64>() <= budget)
    };
    let all = |only_used| items.iter().map(|item| item.subset(only_used, support)).collect();
    let mut subsets: Vec<_> = all(!options.all_slots);
    if !fits(&subsets) {
        subsets = all(true);
    }
    for (kind, side) in REDUCTIONS {
        if fits(&subsets) {
            break;
        }
        let smaller = TextureSupport { max_side: side.min(support.max_side), ..support };
        for (subset, item) in subsets.iter_mut().zip(items).filter(|(_, d)| d.kind == kind) {
            *subset = item.subset(true, smaller);
        }
    }
    subsets
}
