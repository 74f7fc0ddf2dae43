//! Hangs a streak from what it would run from: a ledge, a sill or the top of its wall.

use grime_core::behaviour::{Behaviour, Cause, Habit, Layer};
use grime_format::Surface;

use crate::pose::PAINTED;
use crate::{Receivers, Spot};

/// Metres above a site within which a ledge is looked for.
pub(crate) const LEDGE_REACH: f32 = 3.0;
/// The Y of the normal of the most sloping wall that a streak runs down.
const UPRIGHT: f32 = 0.35;
/// Metres by which a streak's top is tucked under its ledge, and by which the ledge may slope.
const TUCK: f32 = 0.04;
const SLOPE: f32 = 0.25;

/// Whether a kind of decal is something that has run down this spot.
pub(crate) fn is_streak(behaviour: &Behaviour, spot: &Spot) -> bool {
    let runs = behaviour.habit == Habit::Hanging && behaviour.layer == Layer::Stain;
    runs && behaviour.cause != Cause::Fire && spot.surface() == Surface::Wall
}

/// The centre and the side of a streak under the ledge that is within `reach` above `spot`. The
/// side is `side`, or as little as `smallest` where the ledge is short or the wall is low.
pub(crate) fn hang(
    receivers: &dyn Receivers,
    spot: &Spot,
    reach: f32,
    [smallest, side]: [f32; 2],
) -> Option<(Spot, f32)> {
    let rise = receivers.ledge(spot, reach).filter(|_| spot.normal.y.abs() < UPRIGHT)?;
    let [right, up] = spot.frame();
    let fit = |side: f32| {
        let centre = receivers.slide(spot, up * (rise + TUCK - PAINTED * side))?;
        // Past the end of its wall nothing of it is drawn.
        let is_under_ledge = |way: f32| {
            let below = rise.min(2.0 * SLOPE);
            let end = receivers.slide(spot, right * (way * 0.3 * side) + up * (rise - below));
            end.is_none_or(|end| receivers.ledge(&end, below + SLOPE).is_some())
        };
        (is_under_ledge(-1.0) && is_under_ledge(1.0)).then_some((centre, side))
    };
    [side, side.midpoint(smallest), smallest].into_iter().find_map(fit)
}
