//! Chooses which kind of decal a site gets.
//!
//! Every kind draws an exponential waiting time at the rate of its weight, and the first to
//! arrive wins, which picks each in exact proportion to its weight. A kind that clumps shares its
//! draw with the sites around it, so it comes in colonies without becoming any more common.

use std::sync::LazyLock;

use glam::Vec3;
use grime_format::Surface;

use super::affinity::{Affinity, Preference};
use super::anchors::Anchor;
use super::noise::Noise;
use super::pose::{self, Posed, Situation};
use super::sites::Site;
use super::zones::{Conditions, Zones};
use super::{Model, PaletteEntry, Rules, Spot, ZoneRule};
use grime_core::math::{Seed, floor};

/// The size of a colony, in metres.
const COLONY: f32 = 1.9;

/// The inverse of an exponential variate, at evenly spaced quantiles.
static INVERSE_WAITS: LazyLock<[f32; 4096]> =
    LazyLock::new(|| std::array::from_fn(|i| -1.0 / libm::logf((i as f32 + 0.5) / 4096.0)));

/// A palette's entry, with what the zone rules do to it.
struct Choice<'a> {
    entry: &'a PaletteEntry,
    /// From its name, so that editing a palette leaves the other entries' draws alone.
    id: u64,
    preference: Preference,
    /// For each zone rule, its boost less 1, and whether it excludes the entry.
    effects: Vec<(f32, bool)>,
}

impl<'a> Choice<'a> {
    fn new(palette: &'a [PaletteEntry], at: usize, zones: &[ZoneRule]) -> Self {
        let (entry, name) = (&palette[at], &palette[at].kind.name);
        let repeats = palette[..at].iter().filter(|other| &other.kind.name == name).count();
        let effect = |zone: &ZoneRule| {
            let boosts = zone.boosts.iter().filter(|(boosted, _)| boosted == name);
            (boosts.map(|(_, boost)| boost - 1.0).sum(), zone.excluded.contains(name))
        };
        Self {
            entry,
            id: Seed::new(repeats as u64).named(name).bits().into(),
            preference: Preference::of(&entry.kind.behaviour),
            effects: zones.iter().map(effect).collect(),
        }
    }

    fn is_excluded(&self, conditions: &Conditions) -> bool {
        conditions.rules.iter().any(|&(rule, _, excludes)| excludes && self.effects[rule].1)
    }

    /// weight × (1 + Σ (boost − 1) × falloff), or 0 if it is excluded.
    fn weight(&self, conditions: &Conditions) -> f32 {
        let (mut gain, mut excluded) = (0.0, false);
        for &(rule, falloff, excludes) in &conditions.rules {
            gain += self.effects[rule].0 * falloff;
            excluded |= excludes & self.effects[rule].1;
        }
        self.entry.weight * f32::from(!excluded) * (1.0 + gain)
    }
}

pub(crate) struct Chooser<'a> {
    model: &'a Model<'a>,
    zones: &'a Zones,
    palettes: [Vec<Choice<'a>>; 3],
    colonies: Seed,
    /// Bends the colonies' borders.
    warp: Noise,
}

impl<'a> Chooser<'a> {
    pub(crate) fn new(model: &'a Model, rules: &'a Rules, zones: &'a Zones) -> Self {
        let palettes = rules.palettes.each_ref().map(|palette| {
            (0..palette.len()).map(|at| Choice::new(palette, at, &rules.zones)).collect()
        });
        let colonies = rules.seed.named("colonies");
        Self { model, zones, palettes, colonies, warp: Noise::new(colonies, Vec3::splat(COLONY)) }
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
        let situation = Situation { site, anchor, conditions: &conditions };
        let palette = &self.palettes[site.spot.surface() as usize];
        let winner = draw(palette, &situation, self.colony(site.spot.position))?;
        let (mut posed, shift) = pose::pose_scattered(winner.entry, &situation);
        let allowed = |moved: &Spot| {
            let is_hidden = moved.surface() == Surface::Floor
                && self.model.obstacles.blocks(moved.position, 0.0);
            let can_be_excluded = winner.effects.iter().any(|&(_, excludes)| excludes);
            !(is_hidden || can_be_excluded && winner.is_excluded(&self.zones.at(receivers, moved)))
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

/// The entry that arrives first. An anchor takes only the kinds that it is for.
fn draw<'p, 'a>(
    palette: &'p [Choice<'a>],
    situation: &Situation,
    colony: Seed,
) -> Option<&'p Choice<'a>> {
    let (affinity, inverse_waits, own) =
        (Affinity::new(situation), &*INVERSE_WAITS, situation.site.seed);
    // An entry that clumps more than this draws with the colony.
    let threshold = own.with(0).unit();
    let score = |choice: &Choice| {
        let behaviour = &choice.entry.kind.behaviour;
        let suits = match situation.anchor {
            Some(anchor) => anchor.suits(behaviour).into(),
            None => affinity.of(choice.preference),
        };
        let seed = [own, colony][usize::from(threshold < behaviour.clumping)].with(choice.id);
        choice.weight(situation.conditions)
            * suits
            * inverse_waits[seed.bits() as usize % inverse_waits.len()]
    };
    let scores = palette.iter().map(|choice| (score(choice), Some(choice)));
    scores.fold((0.0, None), |best, next| if next.0 > best.0 { next } else { best }).1
}
