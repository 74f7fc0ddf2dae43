//! Which layers are drawn: the host's switches, and what each quality level drops.

use grime_format::{DecalStyle, Weather};

/// The first level that is the runtime's; those under it belong to the host.
pub const NO_CEILING_DECALS: u8 = 7;
const HALF_THE_FLOOR_DECALS: u8 = 8;
pub const NO_GRUNGE: u8 = 9;
pub const NO_DETAIL_OR_TILING: u8 = 10;
/// The last level.
pub const NOTHING: u8 = 11;

/// A switch for each layer. A layer that is off skips its texture reads.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Switches {
    /// Relief at the scale of centimetres.
    pub detail_normal: bool,
    /// Dirt at the scale of metres. It also gives the wear its grain.
    pub grunge: bool,
    /// The wear map, and the weather that follows a room's shape.
    pub wear: bool,
    /// Stochastic tiling of the host's textures.
    pub tiling_breakup: bool,
    /// Baked decals, and those added during play.
    pub decals: bool,
}

impl Switches {
    /// Everything on, which is the default.
    pub const ALL: Self = Self::every(true);
    /// The bare room.
    pub const NONE: Self = Self::every(false);

    const fn every(on: bool) -> Self {
        Self { detail_normal: on, grunge: on, wear: on, tiling_breakup: on, decals: on }
    }
}

impl Default for Switches {
    fn default() -> Self {
        Self::ALL
    }
}

/// The host's choices, together.
#[derive(Debug, Clone, Copy)]
pub struct Quality {
    pub level: u8,
    pub switches: Switches,
    pub age: f32,
}

impl Default for Quality {
    fn default() -> Self {
        Self { level: 0, switches: Switches::ALL, age: Weather::RUIN }
    }
}

/// For floor, wall and ceiling, how many scattered decals are at or under each rank.
pub struct Ranks([[u32; 256]; 3]);

impl Ranks {
    pub fn new(styles: &[DecalStyle]) -> Self {
        let mut counts = [[0; 256]; 3];
        for style in styles.iter().filter(|style| style.rank > 0) {
            counts[style.surface() as usize][usize::from(style.rank)] += 1;
        }
        for counts in &mut counts {
            (1..256).for_each(|rank| counts[rank] += counts[rank - 1]);
        }
        Self(counts)
    }

    /// The lowest rank that has `share` of a surface's decals at or under it.
    fn holding(&self, surface: usize, share: f32) -> u8 {
        let wanted = (self.0[surface][255] as f32 * share).round() as u32;
        if share >= 1.0 {
            u8::MAX
        } else {
            self.0[surface].partition_point(|&it| it < wanted) as u8
        }
    }
}

impl Quality {
    /// The layers that are switched on and that the level has not dropped.
    pub fn layers(self) -> Switches {
        let Self { level, switches, age } = self;
        let switches = if age > 0.0 {
            switches
        } else {
            Switches { decals: switches.decals, ..Switches::NONE }
        };
        Switches {
            detail_normal: switches.detail_normal && level < NO_DETAIL_OR_TILING,
            grunge: switches.grunge && level < NO_GRUNGE,
            wear: switches.wear && level < NOTHING,
            tiling_breakup: switches.tiling_breakup && level < NO_DETAIL_OR_TILING,
            decals: switches.decals && level < NOTHING,
        }
    }

    /// The highest rank that is drawn on floor, wall and ceiling, of a room that is shown at this
    /// share of its own age. Overrides have rank 0.
    pub fn max_rank(self, ranks: &Ranks, of_age: f32) -> [u8; 3] {
        let floor = if self.level < HALF_THE_FLOOR_DECALS { 1.0 } else { 0.5 };
        let ceiling = if self.level < NO_CEILING_DECALS { 1.0 } else { 0.0 };
        [(0, floor), (1, 1.0), (2, ceiling)].map(|(at, share)| ranks.holding(at, share * of_age))
    }
}
