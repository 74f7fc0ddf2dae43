//! Chooses which kind of decal a site gets.
//!
//! Every kind draws an exponential waiting time at the rate of its weight, and the first to
//! arrive wins, which picks each in exact proportion to its weight. A kind that clumps shares its
//! draw with the sites around it, so it comes in colonies without becoming any more common.

use std::hint::select_unpredictable;
use std::sync::LazyLock;

use glam::Vec3;
use grime_format::{Role, Surface};
use smallvec::{SmallVec, smallvec};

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

/// The share of the sites that draw again when their kind does not suit their surface.
const REDRAWN: f32 = 0.45;

/// The inverse of an exponential variate, at evenly spaced quantiles.
static INVERSE_WAITS: LazyLock<[f32; 4096]> =
    LazyLock::new(|| std::array::from_fn(|i| -1.0 / libm::logf((i as f32 + 0.5) / 4096.0)));

/// A surface's palette, with what each zone rule does to its entries.
struct Palette<'a> {
    entries: &'a [PaletteEntry],
    odds: Vec<Odds>,
    /// For each zone rule and entry, the boost less 1, and whether it is excluded.
    effects: Vec<Vec<(f32, bool)>>,
}

/// What an entry's draw depends on.
struct Odds {
    /// From its name, so that editing a palette leaves the other entries' draws alone.
    id: u64,
    weight: f32,
    clumping: f32,
    preference: Preference,
}

impl<'a> Palette<'a> {
    fn new(entries: &'a [PaletteEntry], zones: &[ZoneRule]) -> Self {
        let odds = |(at, PaletteEntry { kind, weight, .. }): (usize, &PaletteEntry)| {
            let repeats = entries[..at].iter().filter(|other| other.kind.name == kind.name).count();
            Odds {
                id: Seed::new(repeats as u64).named(&kind.name).bits().into(),
                weight: *weight,
                clumping: kind.behaviour.clumping,
                preference: Preference::of(&kind.behaviour),
            }
        };
        let effects = |zone: &ZoneRule| {
            let effect = |PaletteEntry { kind, .. }: &PaletteEntry| {
                let boosts = zone.boosts.iter().filter(|(boosted, _)| *boosted == kind.name);
                (boosts.map(|(_, boost)| boost - 1.0).sum(), zone.excluded.contains(&kind.name))
            };
            entries.iter().map(effect).collect()
        };
        Self {
            entries,
            odds: entries.iter().enumerate().map(odds).collect(),
            effects: zones.iter().map(effects).collect(),
        }
    }

    fn excludes(&self, entry: usize, conditions: &Conditions) -> bool {
        conditions.rules.iter().any(|&(rule, _, excludes)| excludes && self.effects[rule][entry].1)
    }

    /// Adds for each entry Σ (boost − 1) × falloff; or minus infinity if it is excluded.
    fn add_gains(&self, conditions: &Conditions, gains: &mut [f32]) {
        for &(rule, falloff, excludes) in &conditions.rules {
            for (sum, &(gain, is_excluded)) in gains.iter_mut().zip(&self.effects[rule]) {
                *sum += if excludes & is_excluded { f32::NEG_INFINITY } else { gain * falloff };
            }
        }
    }

    /// The entry that arrives first. An anchor takes only the kinds that it is for.
    fn draw(
        &self,
        situation: &Situation,
        colony: Seed,
        is_allowed: impl Fn(usize) -> bool,
    ) -> Option<usize> {
        let (affinity, own) = (Affinity::new(situation), situation.site.seed);
        let mut gains: SmallVec<[f32; 32]> = smallvec![0.0; self.entries.len()];
        self.add_gains(situation.conditions, &mut gains);
        let inverse_waits = &*INVERSE_WAITS;
        // An entry that clumps more than this draws with the colony.
        let threshold = own.with(0).unit();
        let (mut winner, mut best) = (0, 0.0);
        for (at, (odds, gain)) in self.odds.iter().zip(&gains).enumerate() {
            let suits = match situation.anchor {
                Some(anchor) => anchor.suits(&self.entries[at].kind.behaviour).into(),
                None => affinity.of(odds.preference),
            };
            let seed = select_unpredictable(threshold < odds.clumping, colony, own).with(odds.id);
            let inverse_wait = inverse_waits[seed.bits() as usize % inverse_waits.len()];
            let score = odds.weight * (1.0 + gain) * suits * inverse_wait;
            (winner, best) =
                select_unpredictable(score > best && is_allowed(at), (at, score), (winner, best));
        }
        (best > 0.0).then_some(winner)
    }
}

pub(crate) struct Chooser<'a> {
    model: &'a Model<'a>,
    zones: &'a Zones,
    palettes: [Palette<'a>; 3],
    colonies: Seed,
    /// Bends the colonies' borders.
    warp: Noise,
}

impl<'a> Chooser<'a> {
    pub(crate) fn new(model: &'a Model, rules: &'a Rules, zones: &'a Zones) -> Self {
        let palettes = rules.palettes.each_ref().map(|entries| Palette::new(entries, &rules.zones));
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
        let receiver = receivers.receiver(spot.face);
        let suits = |entry: usize| {
            palette.entries[entry].kind.behaviour.suits(receiver.role, receiver.substance)
        };
        let colony = self.colony(site.spot.position);
        let mut winner = palette.draw(&situation, colony, |_| true)?;
        if !suits(winner) {
            // Where few kinds suit there are fewer marks, and not those few over and over.
            let is_redrawn = anchor.is_some()
                || receiver.role == Role::Structure && site.seed.with(3).unit() < REDRAWN;
            winner = palette.draw(&situation, colony, |entry| is_redrawn && suits(entry))?;
        }

        let (mut posed, shift) = pose::pose_scattered(&palette.entries[winner], &situation);
        if receiver.role == Role::Furnishing {
            posed.soften();
        }
        let allowed = |moved: &Spot| {
            let is_hidden = moved.surface() == Surface::Floor
                && self.model.obstacles.blocks(moved.position, 0.0)
                || receivers.receiver(moved.face) != receiver
                || !receivers.is_seen(moved);
            let can_be_excluded = palette.effects.iter().any(|effects| effects[winner].1);
            !(is_hidden
                || can_be_excluded && palette.excludes(winner, &self.zones.at(receivers, moved)))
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
