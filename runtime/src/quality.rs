//! Which layers are drawn: the host's switches, and what each quality level drops.

/// The first level that is the runtime's; those under it belong to the host.
pub(crate) const NO_CEILING_DECALS: u8 = 7;
const HALF_THE_FLOOR_DECALS: u8 = 8;
const NO_GRUNGE: u8 = 9;
const NO_DETAIL_OR_TILING: u8 = 10;
/// The last level.
pub(crate) const NO_DECALS: u8 = 11;

/// A switch for each layer. A layer that is off skips its texture reads.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Switches {
    /// Relief at the scale of centimetres.
    pub detail_normal: bool,
    /// Dirt at the scale of metres. It also gives the wear its grain.
    pub grunge: bool,
    /// The wear map's dirt, soot, polish and damp.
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
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Quality {
    pub level: u8,
    pub switches: Switches,
}

impl Quality {
    /// The layers that are switched on and that the level has not dropped.
    pub(crate) fn layers(self) -> Switches {
        let Self { level, switches } = self;
        Switches {
            detail_normal: switches.detail_normal && level < NO_DETAIL_OR_TILING,
            grunge: switches.grunge && level < NO_GRUNGE,
            wear: switches.wear,
            tiling_breakup: switches.tiling_breakup && level < NO_DETAIL_OR_TILING,
            decals: switches.decals && level < NO_DECALS,
        }
    }

    /// The highest rank that is drawn on floor, wall and ceiling. Overrides have rank 0.
    pub(crate) fn max_rank(self, median_floor_rank: u8) -> [u8; 3] {
        let floor = if self.level < HALF_THE_FLOOR_DECALS { u8::MAX } else { median_floor_rank };
        let ceiling = if self.level < NO_CEILING_DECALS { u8::MAX } else { 0 };
        [floor, u8::MAX, ceiling]
    }
}
