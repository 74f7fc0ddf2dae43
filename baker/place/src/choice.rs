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
use super::streaks::{self, LEDGE_REACH};
use super::weather::sky;
use super::zones::{Conditions, Zones};
use super::{Model, PaletteEntry, Rules, Spot, ZoneRule};
use grime_core::behaviour::Cause;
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
    min_age: f32,
    preference: Preference,
}

impl<'a> Palette<'a> {
    fn new(entries: &'a [PaletteEntry], zones: &[ZoneRule]) -> Self {
        let odds = |(at, PaletteEntry { kind, weight, min_age, .. }): (usize, &PaletteEntry)| {
            let repeats = entries[..at].iter().filter(|other| other.kind.name == kind.name).count();
            Odds {
                id: Seed::new(repeats as u64).named(&kind.name).bits().into(),
                weight: *weight,
                min_age: *min_age,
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
            let is_due = f32::from(situation.site.birth > odds.min_age);
            let score = odds.weight * (1.0 + gain) * suits * inverse_wait * is_due;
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
        let behaviour = |entry: usize| &palette.entries[entry].kind.behaviour;
        let suits = |entry: usize| behaviour(entry).suits(receiver.role, receiver.substance);
        let colony = self.colony(site.spot.position);
        let draw =
            |is_allowed: &dyn Fn(usize) -> bool| palette.draw(&situation, colony, is_allowed);
        let mut winner = draw(&|_| true)?;
        if !suits(winner) {
            // Where few kinds suit there are fewer marks, and not those few over and over.
            let is_redrawn = anchor.is_some()
                || receiver.role == Role::Structure && site.seed.with(3).unit() < REDRAWN;
            winner = draw(&|entry| is_redrawn && suits(entry))?;
        }
        let is_wet = |entry: usize| anchor.is_none() && behaviour(entry).cause == Cause::Water;
        let is_dry = is_wet(winner)
            && conditions.water == 0.0
            && self.model.has_sky
            && sky::is_sheltered(receivers, &spot);
        let fits = |entry: usize| suits(entry) && !(is_dry && is_wet(entry));
        if is_dry {
            winner = draw(&fits)?;
        }
        let runs = |entry: usize| anchor.is_none() && streaks::is_streak(behaviour(entry), &spot);
        if runs(winner) {
            if let Some(hung) = self.hang(palette, winner, &situation, LEDGE_REACH) {
                return Some(hung);
            }
            match draw(&|entry| fits(entry) && !runs(entry)) {
                Some(other) => winner = other,
                None => {
                    if let Some(hung) = self.hang(palette, winner, &situation, f32::INFINITY) {
                        return Some(hung);
                    }
                }
            }
        }

        let (mut posed, shift) = pose::pose_scattered(&palette.entries[winner], &situation);
        if receiver.role == Role::Furnishing {
            posed.soften();
        }
        // A stain that wrapped round a column or an arch would end in a hard line.
        if behaviour(winner).darkens && shift == Vec3::ZERO {
            let (smallest, side) = (palette.entries[winner].size[0], posed.side());
            posed.resize(receivers.flat_side(&spot, side).max(smallest.min(side)), smallest);
        }
        if shift != Vec3::ZERO {
            let allowed = |moved: &Spot| self.may_move(palette, winner, &spot, moved);
            posed.spot = receivers.slide(&spot, shift).filter(allowed).unwrap_or(spot);
        }
        Some(posed)
    }

    /// A streak from the ledge above its site.
    fn hang(
        &self,
        palette: &Palette<'a>,
        winner: usize,
        situation: &Situation,
        reach: f32,
    ) -> Option<Posed<'a>> {
        let (entry, spot, receivers) =
            (&palette.entries[winner], &situation.site.spot, self.model.receivers);
        let (mut posed, _) = pose::pose_scattered(entry, situation);
        if receivers.receiver(spot.face).role == Role::Furnishing {
            posed.soften();
        }
        let sides = [entry.size[0].min(posed.side()), posed.side()];
        let (centre, side) = streaks::hang(receivers, spot, reach, sides)?;
        posed.spot = centre;
        posed.resize(side, entry.size[0]);
        self.may_move(palette, winner, spot, &centre).then_some(posed)
    }

    /// Whether a palette's entry may be moved from its site.
    fn may_move(&self, palette: &Palette, entry: usize, from: &Spot, to: &Spot) -> bool {
        let receivers = self.model.receivers;
        let is_hidden = to.surface() == Surface::Floor
            && self.model.obstacles.blocks(to.position, 0.0)
            || receivers.receiver(to.face) != receivers.receiver(from.face)
            || !receivers.is_seen(to);
        let can_be_excluded = palette.effects.iter().any(|effects| effects[entry].1);
        !(is_hidden || can_be_excluded && palette.excludes(entry, &self.zones.at(receivers, to)))
    }

    /// The seed that the sites around a point share.
    fn colony(&self, point: Vec3) -> Seed {
        let bent = point / COLONY + Vec3::new(0.7, -0.4, 0.55) * self.warp.at(point) + 0.31;
        bent.to_array().iter().fold(self.colonies, |seed, &c| seed.with(floor(c) as u64))
    }
}
