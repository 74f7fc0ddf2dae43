//! The track of one drop down a surface.

use crate::*;

/// It wavers, swells where the drop paused, and ends in a bead.
#[derive(Clone, Copy)]
pub struct Trickle {
    from: Vec2,
    reach: f32,
    radius: f32,
    /// How much wider the bead is, as a share of the radius.
    bead: f32,
    wavering: ValueNoise,
}

/// The furthest that it strays to either side.
const SWAY: f32 = 0.03;

impl Trickle {
    pub fn new(rng: &mut Rng, from: Vec2, reach: f32, radius: f32) -> Self {
        const LOWEST: f32 = 0.88;
        let reach = reach.min(LOWEST - from.y);
        Self { from, reach, radius, bead: rng.range(0.1, 0.7), wavering: ValueNoise::new(rng) }
    }

    /// The area within `margin` of it.
    pub fn area(self, margin: f32) -> Area {
        Area::along(self.from, self.from + Vec2::Y * self.reach, 2.0 * self.radius + SWAY + margin)
    }

    /// The share of the way down it.
    #[inline(always)]
    pub fn along(self, p: Texel) -> f32 {
        (p.y - self.from.y) * (1.0 / self.reach)
    }

    /// Its radius beside a texel, and the texel's distance from its middle.
    #[inline(always)]
    pub fn section(self, p: Texel) -> (f32, f32) {
        let fallen = p.y - self.from.y;
        let swell = self.wavering.at(p.y * 11.0, 5.0);
        let aside =
            p.x - self.from.x - SWAY * (0.4 * self.wavering.at(p.y * 2.6, 0.0) + 0.05 * swell);
        let bead = self.bead * bump(4.0 * self.radius, self.reach - fallen);
        let radius = self.radius * (1.05 - 0.4 * saturate(self.along(p)) + 0.2 * swell + bead);
        (radius, length(vec2(aside, positive(max(-fallen, fallen - self.reach)))))
    }
}
