//! What a template and a room ask of placement, with every name resolved.

use glam::Vec3;

use super::Spot;
use grime_core::behaviour::Behaviour;
use grime_core::math::Seed;

/// Per-surface arrays are indexed by `Surface as usize`.
pub struct Rules {
    pub seed: Seed,
    /// From 0 to 3. More only adds.
    pub age: f32,
    /// Decals per square metre, for each unit of age.
    pub density: [f32; 3],
    /// The most scattered decals for each unit of age; overrides come on top.
    pub cap: u32,
    pub palettes: [Vec<PaletteEntry>; 3],
    pub zones: Vec<ZoneRule>,
    pub overrides: Vec<Override>,
    pub swaps: Vec<Swap>,
    /// Boxes that take no scattered decals and no wear.
    pub clean: Vec<[Vec3; 2]>,
    pub wear: WearRules,
    pub weather: WeatherRules,
}

impl Rules {
    /// The zone rules for one kind of trigger, with their indices.
    pub(crate) fn zones_of<'a>(
        &'a self,
        kind: &'a str,
    ) -> impl Iterator<Item = (usize, &'a ZoneRule)> {
        self.zones.iter().enumerate().filter(move |(_, rule)| rule.trigger == kind)
    }

    /// The widest radius among the rules for one kind of trigger; `None` if it has no effect.
    pub(crate) fn reach_of(&self, kind: &str) -> Option<f32> {
        self.zones_of(kind).map(|(_, rule)| rule.radius).reduce(f32::max)
    }
}

/// A picture and how it behaves.
#[derive(Debug, Clone, PartialEq)]
pub struct DecalKind {
    pub name: String,
    pub slot: u8,
    pub behaviour: Behaviour,
}

pub struct PaletteEntry {
    pub kind: DecalKind,
    pub weight: f32,
    /// The smallest and largest side, in metres.
    pub size: [f32; 2],
    /// It is not there until the room is older than this.
    pub min_age: f32,
}

pub struct ZoneRule {
    pub trigger: String,
    /// In metres.
    pub radius: f32,
    /// Weight multipliers at the trigger, by decal name.
    pub boosts: Vec<(String, f32)>,
    pub excluded: Vec<String>,
    /// Added to the grunge's intensity at the trigger.
    pub grunge: f32,
}

/// A decal that the author placed.
pub struct Override {
    pub kind: DecalKind,
    pub spot: Spot,
    /// Counter-clockwise from the front, in radians.
    pub rotation: f32,
    /// Its side, in metres.
    pub size: f32,
}

/// Makes the decal called `from` whose centre is `at` another kind, or removes it.
pub struct Swap {
    pub at: Vec3,
    pub from: String,
    /// For floor, wall and ceiling.
    pub to: Option<[DecalKind; 3]>,
}

pub struct WearRules {
    /// Multipliers for dirt, soot, polish and damp.
    pub gains: [f32; 4],
    /// Damp at the foot of every wall, from 0 to 1.
    pub rising_damp: f32,
}

/// Multipliers for the weather that follows a room's shape.
pub struct WeatherRules {
    pub edges: f32,
    pub creases: f32,
    pub hands: f32,
    pub rain: f32,
    pub rust: f32,
    pub growth: f32,
    pub dust: f32,
    pub cover: Option<CoverRules>,
}

#[derive(Clone, Copy)]
pub struct CoverRules {
    /// From 0 to 1, which hides an open floor.
    pub amount: f32,
    /// The share of that which lies where nothing falls.
    pub sheltered: f32,
}
