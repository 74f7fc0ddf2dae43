//! How well a place suits each habit. It multiplies a kind's weight and is never zero, so a
//! palette of one kind still fills its surface.

use grime_format::Surface;

use super::pose::{CORNER_REACH, EDGE_REACH, LOW_REACH, Situation};
use grime_core::behaviour::{Behaviour, Cause, Habit, Layer};
use grime_core::math::{lerp, smoothstep};

/// What is left of a kind's weight where it has no business.
const UNSUITED: f32 = 1e-4;
/// The heights, in metres, at which people mark walls.
const HAND_HEIGHT: std::ops::Range<f32> = 0.7..2.0;

/// The kind of place that a kind of decal prefers.
#[derive(Clone, Copy, Default)]
pub(crate) enum Preference {
    Low,
    /// Low on a wall, and never higher.
    Kicked,
    Handmade,
    Edge,
    Corner,
    Neglect,
    #[default]
    Any,
}

impl Preference {
    pub(crate) fn of(behaviour: &Behaviour) -> Self {
        match behaviour.habit {
            Habit::Low if behaviour.layer == Layer::Wear => Self::Kicked,
            Habit::Low => Self::Low,
            Habit::Handmade => Self::Handmade,
            Habit::Edge => Self::Edge,
            Habit::Corner => Self::Corner,
            _ if behaviour.cause == Cause::Neglect => Self::Neglect,
            _ => Self::Any,
        }
    }
}

/// How well one place suits each [`Preference`].
pub(crate) struct Affinity([f32; Preference::Any as usize + 1]);

impl Affinity {
    pub(crate) fn new(Situation { site, conditions, .. }: &Situation) -> Self {
        let (sides, surface) = (&site.sides, site.spot.surface());
        let by_edge = smoothstep(EDGE_REACH, 0.5 * EDGE_REACH, sides.nearest().distance);
        let by_floor = smoothstep(LOW_REACH, 0.4 * LOW_REACH, sides.down.distance);
        let in_corner = sides
            .corner(surface)
            .is_some_and(|pair| pair.iter().all(|side| side.distance < CORNER_REACH));
        let on_wall = surface == Surface::Wall;
        let mut affinities = [1.0; _];
        affinities[Preference::Low as usize] =
            if on_wall { lerp(0.02, 4.0, by_floor) } else { lerp(0.4, 2.5, by_edge) };
        if on_wall {
            affinities[Preference::Kicked as usize] = lerp(UNSUITED, 4.0, by_floor);
            affinities[Preference::Handmade as usize] =
                if HAND_HEIGHT.contains(&sides.down.distance) { 4.0 } else { UNSUITED };
        }
        affinities[Preference::Edge as usize] = lerp(0.03, 3.5, by_edge);
        affinities[Preference::Corner as usize] = if in_corner { 25.0 } else { UNSUITED };
        affinities[Preference::Neglect as usize] =
            lerp(0.7, 1.8, by_edge) * lerp(1.0, 0.4, conditions.feet);
        Self(affinities)
    }

    #[inline(always)]
    pub(crate) fn of(&self, preference: Preference) -> f32 {
        self.0[preference as usize]
    }
}
