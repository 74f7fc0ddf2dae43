//! How well a place suits each habit. It multiplies a kind's weight and is never zero, so a
//! palette of one kind still fills its surface.

use grime_format::Surface;

use super::anchors::Anchor;
use super::pose::{CORNER_REACH, EDGE_REACH, LOW_REACH, Setting};
use super::traits::{Cause, Habit, Traits};
use crate::math::{lerp, smoothstep};

/// What is left of a kind's weight where it has no business.
const UNSUITED: f32 = 1e-4;
/// The heights, in metres, at which people mark walls.
const HAND_HEIGHT: std::ops::Range<f32> = 0.7..2.0;

pub(super) struct Liking<'a> {
    anchor: Option<&'a Anchor>,
    low: f32,
    handmade: f32,
    edge: f32,
    corner: f32,
    neglect: f32,
}

impl<'a> Liking<'a> {
    pub(super) fn new(setting: &Setting<'a>) -> Self {
        let Setting { site, conditions, anchor } = *setting;
        let (sides, surface) = (&site.sides, site.spot.surface());
        let by_edge = smoothstep(EDGE_REACH, 0.5 * EDGE_REACH, sides.nearest().distance);
        let by_floor = smoothstep(LOW_REACH, 0.4 * LOW_REACH, sides.down.distance);
        let in_corner = sides
            .corner(surface)
            .is_some_and(|pair| pair.iter().all(|side| side.distance < CORNER_REACH));
        let on_wall = surface == Surface::Wall;
        Self {
            anchor,
            low: if on_wall { lerp(0.02, 4.0, by_floor) } else { lerp(0.4, 2.5, by_edge) },
            handmade: match (on_wall, HAND_HEIGHT.contains(&sides.down.distance)) {
                (false, _) => 1.0,
                (true, true) => 4.0,
                (true, false) => UNSUITED,
            },
            edge: lerp(0.03, 3.5, by_edge),
            corner: if in_corner { 25.0 } else { UNSUITED },
            neglect: lerp(0.7, 1.8, by_edge) * lerp(1.0, 0.4, conditions.feet),
        }
    }

    pub(super) fn of(&self, traits: &Traits) -> f32 {
        if let Some(anchor) = self.anchor {
            return f32::from(anchor.suits(traits));
        }
        match traits.habit {
            Habit::Low => self.low,
            Habit::Handmade => self.handmade,
            Habit::Edge => self.edge,
            Habit::Corner => self.corner,
            _ if traits.cause == Cause::Neglect => self.neglect,
            _ => 1.0,
        }
    }
}
