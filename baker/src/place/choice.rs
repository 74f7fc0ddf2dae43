//! Chooses which kind of decal a site gets.
//!
//! Every kind draws an exponential waiting time at the rate of its weight, and the first to
//! arrive wins, which picks each in exact proportion to its weight. A kind that clumps shares its
//! draw with the sites around it, so it comes in colonies without becoming any more common.

use std::hint::select_unpredictable;
use std::sync::LazyLock;

use glam::Vec3;
use grime_format::Surface;

use super::anchors::Anchor;
use super::field::Field;
use super::liking::{Liking, Taste};
use super::pose::{self, Posed, Setting};
use super::sites::Site;
use super::zones::{Conditions, Zones};
use super::{Model, PaletteEntry, Rules, Spot, ZoneRule};
use crate::math::{Seed, vectorised};

/// The size of a colony, in metres.
const COLONY: f32 = 1.9;

/// The inverse of an exponential variate, at evenly spaced quantiles.
static LUCK: LazyLock<[f32; 4096]> =
    LazyLock::new(|| std::array::from_fn(|i| -1.0 / libm::logf((i as f32 + 0.5) / 4096.0)));

/// Entries whose weights are worked out together.
const BATCH: usize = u32::BITS as usize;

/// What a draw needs of a palette entry.
struct Contender<'a> {
    entry: &'a PaletteEntry,
    /// From its name and slot, so that editing a palette leaves the other entries' draws alone.
    id: u64,
    taste: Taste,
    /// The zone rules that exclude it.
    excluded_by: Vec<usize>,
}

impl Contender<'_> {
    fn is_excluded(&self, conditions: &Conditions) -> bool {
        conditions
            .rules
            .iter()
            .any(|(rule, _, excludes)| *excludes && self.excluded_by.contains(rule))
    }
}

/// Up to [`BATCH`] entries of a palette.
struct Batch<'a> {
    contenders: Vec<Contender<'a>>,
    weights: [f32; BATCH],
    /// For each zone rule: each entry's boost less 1, and a bit for each that it excludes.
    effects: Vec<([f32; BATCH], u32)>,
}

impl<'a> Batch<'a> {
    /// The entries of `palette` from `first` on.
    fn new(palette: &'a [PaletteEntry], first: usize, zones: &[ZoneRule]) -> Self {
        let (mut weights, mut effects) = ([0.0; BATCH], vec![([0.0; BATCH], 0); zones.len()]);
        let contender = |(lane, entry): (usize, &'a PaletteEntry)| {
            let (name, mut excluded_by) = (&entry.kind.name, Vec::new());
            weights[lane] = entry.weight;
            for (rule, (zone, (gains, excluded))) in zones.iter().zip(&mut effects).enumerate() {
                let boosts = zone.boosts.iter().filter(|(boosted, _)| boosted == name);
                gains[lane] = boosts.map(|(_, boost)| boost - 1.0).sum();
                if zone.excluded.contains(name) {
                    *excluded |= 1 << lane;
                    excluded_by.push(rule);
                }
            }
            let repeats =
                palette[..first + lane].iter().filter(|other| &other.kind.name == name).count();
            let id = Seed::new(repeats as u64).named(name).bits().into();
            Contender { entry, id, taste: Taste::of(&entry.kind.traits), excluded_by }
        };
        let contenders = palette[first..].iter().take(BATCH).enumerate().map(contender).collect();
        Self { contenders, weights, effects }
    }

    /// For each entry, weight × (1 + Σ (boost − 1) × falloff), or 0 if it is excluded.
    #[inline(always)]
    fn weights(&self, conditions: &Conditions) -> [f32; BATCH] {
        let (mut gains, mut excluded) = ([0.0; BATCH], 0);
        for &(rule, falloff, excludes) in &conditions.rules {
            let (boosts, exclusions) = &self.effects[rule];
            gains.iter_mut().zip(boosts).for_each(|(gain, boost)| *gain += boost * falloff);
            excluded |= if excludes { *exclusions } else { 0 };
        }
        let mut weights = self.weights;
        for (lane, weight) in weights.iter_mut().enumerate() {
            *weight *= if excluded & 1 << lane == 0 { 1.0 + gains[lane] } else { 0.0 };
        }
        weights
    }
}

pub(super) struct Chooser<'a> {
    model: &'a Model<'a>,
    zones: &'a Zones,
    palettes: [Vec<Batch<'a>>; 3],
    colonies: Seed,
    /// Bends the colonies' borders.
    warp: Field,
}

impl<'a> Chooser<'a> {
    pub(super) fn new(model: &'a Model, rules: &'a Rules, zones: &'a Zones) -> Self {
        let palettes = rules.palettes.each_ref().map(|palette| {
            let firsts = (0..palette.len()).step_by(BATCH);
            firsts.map(|first| Batch::new(palette, first, &rules.zones)).collect()
        });
        let colonies = rules.seed.named("colonies");
        Self { model, zones, palettes, colonies, warp: Field::new(colonies, Vec3::splat(COLONY)) }
    }

    /// The decal for a site; `None` where every kind is excluded.
    pub(super) fn dress(&self, site: &Site, anchor: Option<Anchor>) -> Option<Posed<'a>> {
        anchor
            .and_then(|anchor| self.try_dress(site, Some(&anchor)))
            .or_else(|| self.try_dress(site, None))
    }

    fn try_dress(&self, site: &Site, anchor: Option<&Anchor>) -> Option<Posed<'a>> {
        let receivers = self.model.receivers;
        let spot = anchor.map_or(site.spot, |anchor| anchor.spot);
        let conditions = self.zones.at(receivers, &spot);
        let setting = Setting { site, anchor, conditions: &conditions };
        let contender = self.choose(&setting)?;

        let (mut posed, shift) = pose::strike(contender.entry, &setting);
        let allowed = |moved: &Spot| {
            let is_hidden = moved.surface() == Surface::Floor
                && self.model.obstacles.blocks(moved.position, 0.0);
            let at_risk = !contender.excluded_by.is_empty();
            !(is_hidden || at_risk && contender.is_excluded(&self.zones.at(receivers, moved)))
        };
        if shift != Vec3::ZERO {
            posed.spot = receivers.slide(&spot, shift).filter(allowed).unwrap_or(spot);
        }
        Some(posed)
    }

    fn choose(&self, setting: &Setting) -> Option<&Contender<'a>> {
        let Site { spot, seed, .. } = setting.site;
        let bent = spot.position / COLONY
            + Vec3::new(0.7, -0.4, 0.55) * self.warp.at(spot.position)
            + 0.31;
        let colony = bent
            .floor()
            .to_array()
            .iter()
            .fold(self.colonies, |seed, &c| seed.with(c as i64 as u64));
        let palette = &self.palettes[spot.surface() as usize];
        let winner = draw(palette, setting, seed.with(0).unit(), colony)?;
        Some(&palette[winner / BATCH].contenders[winner % BATCH])
    }
}

vectorised! {
    /// The position in the palette of the entry that arrives first. An entry that clumps more than
    /// the site's `loyalty` draws with the `colony`.
    fn draw(palette: &[Batch], setting: &Setting, loyalty: f32, colony: Seed) -> Option<usize> {
        let (liking, luck) = (Liking::new(setting), &*LUCK);
        // Positive floats are in the order of their bits, so no branch is needed to keep the best.
        let (mut best, mut winner) = (0, usize::MAX);
        for (number, batch) in palette.iter().enumerate() {
            let weights = batch.weights(setting.conditions);
            for (lane, (contender, weight)) in batch.contenders.iter().zip(&weights).enumerate() {
                let traits = &contender.entry.kind.traits;
                let seed = select_unpredictable(loyalty < traits.clumping, colony, setting.site.seed);
                let suits = setting
                    .anchor
                    .map_or(liking.of(contender.taste), |anchor| anchor.suits(traits).into());
                let score = weight * suits * luck[seed.with(contender.id).bits() as usize % luck.len()];
                let score = score.to_bits().cast_signed();
                winner = select_unpredictable(score > best, number * BATCH + lane, winner);
                best = best.max(score);
            }
        }
        (best > 0).then_some(winner)
    }
}
