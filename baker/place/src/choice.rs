//! Chooses which kind of decal a site gets.
//!
//! Every kind draws an exponential waiting time at the rate of its weight, and the first to
//! arrive wins, which picks each in exact proportion to its weight. A kind that clumps shares its
//! draw with the sites around it, so it comes in colonies without becoming any more common.

use std::sync::LazyLock;

use glam::Vec3;
use grime_format::Surface;

use super::anchors::Anchor;
use super::field::Field;
use super::liking::{Liking, Taste};
use super::pose::{self, Posed, Setting};
use super::sites::Site;
use super::zones::{Conditions, Zones};
use super::{Kind, Model, PaletteEntry, Rules, Spot, ZoneRule};
use grime_core::math::{Seed, floor, vectorised};

/// The size of a colony, in metres.
const COLONY: f32 = 1.9;

/// The inverse of an exponential variate, at evenly spaced quantiles.
static LUCK: LazyLock<[f32; 4096]> =
    LazyLock::new(|| std::array::from_fn(|i| -1.0 / libm::logf((i as f32 + 0.5) / 4096.0)));

/// Entries that draw together, in vector code.
const BATCH: usize = 8;

/// What each zone rule does to a batch: the boosts less 1, and 0 where it excludes or else 1.
#[derive(Clone)]
struct Effect {
    gains: [f32; BATCH],
    kept: [f32; BATCH],
}

/// Up to [`BATCH`] entries of a palette. The lanes past them have no weight.
#[derive(Default)]
struct Batch<'a> {
    entries: &'a [PaletteEntry],
    weights: [f32; BATCH],
    clumping: [f32; BATCH],
    tastes: [Taste; BATCH],
    /// From each name, so that editing a palette leaves the other entries' draws alone.
    ids: [u64; BATCH],
    effects: Vec<Effect>,
}

impl<'a> Batch<'a> {
    /// The entries of `palette` from `first` on.
    fn new(palette: &'a [PaletteEntry], first: usize, zones: &[ZoneRule]) -> Self {
        let entries = &palette[first..palette.len().min(first + BATCH)];
        let effects = vec![Effect { gains: [0.0; BATCH], kept: [1.0; BATCH] }; zones.len()];
        let mut batch = Self { entries, effects, ..Self::default() };
        for (lane, PaletteEntry { kind: Kind { name, behaviour, .. }, weight, .. }) in
            entries.iter().enumerate()
        {
            (batch.weights[lane], batch.clumping[lane]) = (*weight, behaviour.clumping);
            batch.tastes[lane] = Taste::of(behaviour);
            let repeats =
                palette[..first + lane].iter().filter(|other| &other.kind.name == name).count();
            batch.ids[lane] = Seed::new(repeats as u64).named(name).bits().into();
            for (zone, effect) in zones.iter().zip(&mut batch.effects) {
                let boosts = zone.boosts.iter().filter(|(boosted, _)| boosted == name);
                effect.gains[lane] = boosts.map(|(_, boost)| boost - 1.0).sum();
                effect.kept[lane] = f32::from(!zone.excluded.contains(name));
            }
        }
        batch
    }

    /// For each entry, weight × (1 + Σ (boost − 1) × falloff), or 0 if it is excluded.
    #[inline(always)]
    fn weights(&self, conditions: &Conditions) -> [f32; BATCH] {
        let (mut gains, mut weights) = ([0.0; BATCH], self.weights);
        for &(rule, falloff, excludes) in &conditions.rules {
            let effect = &self.effects[rule];
            for lane in 0..BATCH {
                gains[lane] += effect.gains[lane] * falloff;
                weights[lane] *= if excludes { effect.kept[lane] } else { 1.0 };
            }
        }
        weights.iter_mut().zip(gains).for_each(|(weight, gain)| *weight *= 1.0 + gain);
        weights
    }

    /// How well the place suits each entry. An anchor takes only the kinds that it is for.
    #[inline(always)]
    fn suitability(&self, liking: &Liking, anchor: Option<&Anchor>) -> [f32; BATCH] {
        let mut suits = [0.0; BATCH];
        match anchor {
            None => suits
                .iter_mut()
                .zip(self.tastes)
                .for_each(|(suits, taste)| *suits = liking.of(taste)),
            Some(anchor) => {
                for (suits, entry) in suits.iter_mut().zip(self.entries) {
                    *suits = anchor.suits(&entry.kind.behaviour).into();
                }
            }
        }
        suits
    }
}

pub(crate) struct Chooser<'a> {
    model: &'a Model<'a>,
    zones: &'a Zones,
    palettes: [Vec<Batch<'a>>; 3],
    colonies: Seed,
    /// Bends the colonies' borders.
    warp: Field,
}

impl<'a> Chooser<'a> {
    pub(crate) fn new(model: &'a Model, rules: &'a Rules, zones: &'a Zones) -> Self {
        let palettes = rules.palettes.each_ref().map(|palette| {
            let firsts = (0..palette.len()).step_by(BATCH);
            firsts.map(|first| Batch::new(palette, first, &rules.zones)).collect()
        });
        let colonies = rules.seed.named("colonies");
        Self { model, zones, palettes, colonies, warp: Field::new(colonies, Vec3::splat(COLONY)) }
    }

    /// The decal for a site; `None` where every kind is excluded.
    pub(crate) fn dress(&self, site: &Site, anchor: Option<Anchor>) -> Option<Posed<'a>> {
        anchor
            .and_then(|anchor| self.try_dress(site, Some(&anchor)))
            .or_else(|| self.try_dress(site, None))
    }

    fn try_dress(&self, site: &Site, anchor: Option<&Anchor>) -> Option<Posed<'a>> {
        let receivers = self.model.receivers;
        let spot = anchor.map_or(site.spot, |anchor| anchor.spot);
        let conditions = self.zones.at(receivers, &spot);
        let setting = Setting { site, anchor, conditions: &conditions };
        let palette = &self.palettes[site.spot.surface() as usize];
        let winner = draw(palette, &setting, self.colony(site.spot.position))?;
        let (batch, lane) = (&palette[winner / BATCH], winner % BATCH);

        let (mut posed, shift) = pose::strike(&batch.entries[lane], &setting);
        let is_excluded_by = |effect: &Effect| effect.kept[lane] == 0.0;
        let is_excluded_at = |moved: &Spot| {
            let Conditions { rules, .. } = self.zones.at(receivers, moved);
            rules
                .iter()
                .any(|&(rule, _, excludes)| excludes && is_excluded_by(&batch.effects[rule]))
        };
        let allowed = |moved: &Spot| {
            let is_hidden = moved.surface() == Surface::Floor
                && self.model.obstacles.blocks(moved.position, 0.0);
            !(is_hidden || batch.effects.iter().any(is_excluded_by) && is_excluded_at(moved))
        };
        if shift != Vec3::ZERO {
            posed.spot = receivers.slide(&spot, shift).filter(allowed).unwrap_or(spot);
        }
        Some(posed)
    }

    /// The seed that the sites around a point share.
    fn colony(&self, point: Vec3) -> Seed {
        let bent = point / COLONY + Vec3::new(0.7, -0.4, 0.55) * self.warp.at(point) + 0.31;
        bent.to_array().iter().fold(self.colonies, |seed, &c| seed.with(floor(c) as u64))
    }
}

vectorised! {
    /// The position in the palette of the entry that arrives first.
    fn draw(palette: &[Batch], setting: &Setting, colony: Seed) -> Option<usize> {
        let (liking, luck, own) = (Liking::new(setting), &*LUCK, setting.site.seed);
        // An entry that clumps more than this draws with the colony.
        let loyalty = own.with(0).unit();
        // A score's bits above its position, reversed: positive floats are in the order of their bits.
        let mut best = [0_i64; BATCH];
        for (first, batch) in (0_u32..).step_by(BATCH).zip(palette) {
            let weights = batch.weights(setting.conditions);
            let suits = batch.suitability(&liking, setting.anchor);
            for lane in 0..BATCH {
                let seed = if loyalty < batch.clumping[lane] { colony } else { own }.with(batch.ids[lane]);
                let score = weights[lane] * suits[lane] * luck[seed.bits() as usize % luck.len()];
                let ticket = i64::from(score.to_bits()) << 32 | i64::from(!(first + lane as u32));
                best[lane] = best[lane].max(ticket);
            }
        }
        let best = best.into_iter().fold(0, i64::max);
        (best >> 32 > 0).then_some(!best as u32 as usize)
    }
}
