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
use super::{Kind, Model, PaletteEntry, Rules, Spot, ZoneRule};
use crate::math::Seed;

/// The size of a colony, in metres.
const COLONY: f32 = 1.9;

/// The inverse of an exponential variate, at evenly spaced quantiles.
static LUCK: LazyLock<[f32; 4096]> =
    LazyLock::new(|| std::array::from_fn(|i| -1.0 / libm::logf((i as f32 + 0.5) / 4096.0)));

/// Entries whose weights are worked out together.
const BATCH: usize = 32;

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
        self.excluded_by.iter().any(|excluding| {
            conditions.rules.iter().any(|(rule, _, excludes)| *excludes && rule == excluding)
        })
    }
}

/// Up to [`BATCH`] entries of a palette.
struct Batch<'a> {
    contenders: Vec<Contender<'a>>,
    /// For each zone rule and entry, its boost less 1.
    boosts: Vec<[f32; BATCH]>,
}

impl<'a> Batch<'a> {
    /// The entries of `palette` from `first` on.
    fn new(palette: &'a [PaletteEntry], first: usize, zones: &[ZoneRule]) -> Self {
        let mut batch = Self { contenders: Vec::new(), boosts: vec![[0.0; BATCH]; zones.len()] };
        for (lane, entry) in palette[first..].iter().take(BATCH).enumerate() {
            let name = &entry.kind.name;
            for (zone, lanes) in zones.iter().zip(&mut batch.boosts) {
                let boosts = zone.boosts.iter().filter(|(boosted, _)| boosted == name);
                lanes[lane] = boosts.map(|(_, boost)| boost - 1.0).sum();
            }
            let repeats =
                palette[..first + lane].iter().filter(|other| &other.kind.name == name).count();
            batch.contenders.push(Contender {
                entry,
                id: Seed::new(repeats as u64).named(name).bits().into(),
                taste: Taste::of(&entry.kind.traits),
                excluded_by: (0..zones.len())
                    .filter(|&rule| zones[rule].excluded.contains(name))
                    .collect(),
            });
        }
        batch
    }

    /// For each entry, Σ (boost − 1) × falloff.
    fn gains(&self, conditions: &Conditions) -> [f32; BATCH] {
        let mut gains = [0.0; BATCH];
        for &(rule, falloff, _) in &conditions.rules {
            for (gain, boost) in gains.iter_mut().zip(&self.boosts[rule]) {
                *gain += boost * falloff;
            }
        }
        gains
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
        let (loyalty, liking, luck) = (seed.with(0).unit(), Liking::new(setting), &*LUCK);

        let mut winner = (0.0, None);
        for batch in &self.palettes[spot.surface() as usize] {
            for (contender, gain) in batch.contenders.iter().zip(&batch.gains(setting.conditions)) {
                let PaletteEntry { weight, kind: Kind { traits, .. }, .. } = contender.entry;
                let draw = select_unpredictable(loyalty < traits.clumping, colony, *seed)
                    .with(contender.id);
                let suits = setting.anchor.map_or_else(
                    || liking.of(contender.taste),
                    |anchor| anchor.suits(traits).into(),
                );
                let score = weight * (1.0 + gain) * suits * luck[draw.bits() as usize % luck.len()];
                if score > winner.0 && !contender.is_excluded(setting.conditions) {
                    winner = (score, Some(contender));
                }
            }
        }
        winner.1
    }
}
