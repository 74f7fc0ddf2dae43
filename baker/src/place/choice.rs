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
use super::liking::Liking;
use super::pose::{self, Posed, Setting};
use super::sites::Site;
use super::zones::{Conditions, Zones};
use super::{Model, PaletteEntry, Rules, Spot};
use crate::math::Seed;

/// The size of a colony, in metres.
const COLONY: f32 = 1.9;

/// The inverse of an exponential variate, at evenly spaced quantiles.
static LUCK: LazyLock<[f32; 4096]> =
    LazyLock::new(|| std::array::from_fn(|i| -1.0 / libm::logf((i as f32 + 0.5) / 4096.0)));

/// A palette entry with the zone rules worked out for it.
struct Contender<'a> {
    entry: &'a PaletteEntry,
    /// From its name and slot, so that editing a palette leaves the other entries' draws alone.
    id: u64,
    /// For each zone rule: its boost less 1, and whether it excludes this entry.
    effects: Vec<(f32, bool)>,
}

impl Contender<'_> {
    fn is_excluded(&self, conditions: &Conditions) -> bool {
        conditions.rules.iter().any(|&(rule, _, excludes)| excludes && self.effects[rule].1)
    }

    /// weight × (1 + Σ (boost − 1) × falloff)
    fn weight(&self, conditions: &Conditions) -> f32 {
        if conditions.rules.is_empty() {
            return self.entry.weight;
        }
        let gain: f32 =
            conditions.rules.iter().map(|&(rule, falloff, _)| self.effects[rule].0 * falloff).sum();
        if self.is_excluded(conditions) { 0.0 } else { self.entry.weight * (1.0 + gain) }
    }
}

pub(super) struct Chooser<'a> {
    model: &'a Model<'a>,
    zones: &'a Zones,
    palettes: [Vec<Contender<'a>>; 3],
    colonies: Seed,
    /// Bends the colonies' borders.
    warp: Field,
}

impl<'a> Chooser<'a> {
    pub(super) fn new(model: &'a Model, rules: &'a Rules, zones: &'a Zones) -> Self {
        let palettes = Surface::ALL.map(|surface| {
            let palette = &rules.palettes[surface as usize];
            let contender = |(position, entry): (usize, &'a PaletteEntry)| {
                let name = &entry.kind.name;
                let repeats =
                    palette[..position].iter().filter(|other| &other.kind.name == name).count();
                let effects = rules.zones.iter().map(|zone| {
                    let boosts = zone.boosts.iter().filter(|(boosted, _)| boosted == name);
                    (boosts.map(|(_, boost)| boost - 1.0).sum(), zone.excluded.contains(name))
                });
                let id = Seed::new(repeats as u64).named(name).bits().into();
                Contender { entry, id, effects: effects.collect() }
            };
            palette.iter().enumerate().map(contender).collect()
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
            let at_risk = contender.effects.iter().any(|&(_, excluded)| excluded);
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
        let (loyalty, liking, luck) = (seed.with(0).unit(), Liking::new(setting), &*LUCK);

        let mut winner = (0.0, None);
        for contender in &self.palettes[spot.surface() as usize] {
            let traits = &contender.entry.kind.traits;
            let draw = if loyalty < traits.clumping { colony } else { *seed }.with(contender.id);
            let score = contender.weight(setting.conditions)
                * liking.of(traits)
                * luck[draw.bits() as usize % luck.len()];
            if score > winner.0 {
                winner = (score, Some(contender));
            }
        }
        winner.1
    }
}
