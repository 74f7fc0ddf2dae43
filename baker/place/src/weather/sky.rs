//! How much of the sky a point sees.

use glam::Vec3;

use crate::{Receivers, Spot};

/// Where rain and snow come from: straight above, and up to 17° from that.
const FALLS: [Vec3; 5] = [
    Vec3::Y,
    Vec3::new(0.27, 0.956, 0.112),
    Vec3::new(-0.112, 0.956, 0.27),
    Vec3::new(-0.185, 0.98, -0.077),
    Vec3::new(0.077, 0.98, -0.185),
];
/// The sky just over the horizon, which an arcade sees and a room does not.
const LOW: [Vec3; 4] = [
    Vec3::new(0.8, 0.5, 0.331),
    Vec3::new(-0.331, 0.5, 0.8),
    Vec3::new(-0.8, 0.5, -0.331),
    Vec3::new(0.331, 0.5, -0.8),
];
/// The sun at noon, in the south.
const SUN: Vec3 = Vec3::new(0.09, 0.74, 0.667);
/// Metres from its surface at which a ray starts, clear of bumps.
const CLEARANCE: f32 = 0.06;

fn open_share(receivers: &dyn Receivers, spot: &Spot, directions: &[Vec3]) -> f32 {
    let origin = spot.position + spot.normal * CLEARANCE;
    let (mut open, mut all) = (0.0, 0.0_f32);
    for &direction in directions.iter().filter(|it| it.dot(spot.normal) > -0.03) {
        open += f32::from(receivers.is_open_to(origin, direction));
        all += 1.0;
    }
    open / all.max(1.0)
}

/// From 0 under a roof to 1 in the open.
pub(crate) fn exposure(receivers: &dyn Receivers, spot: &Spot) -> f32 {
    /// The share of the sky that a floor sees in the corner of a yard, where no less falls.
    const CORNER: f32 = 0.55;
    (open_share(receivers, spot, &FALLS) / CORNER).min(1.0)
}

/// From 0 in the shade to 1 facing the sun.
pub(crate) fn sunshine(receivers: &dyn Receivers, spot: &Spot) -> f32 {
    open_share(receivers, spot, &[SUN]) * (0.3 + spot.normal.dot(SUN)).clamp(0.0, 1.0)
}

/// Whether a spot is out of doors and yet out of the rain, as under a porch.
pub(crate) fn is_sheltered(receivers: &dyn Receivers, spot: &Spot) -> bool {
    /// Metres from its surface, and below it, at which its floor is looked for.
    const SEARCH: (f32, f32) = (0.3, 6.0);
    let floor = || receivers.cast(spot.position + spot.normal * SEARCH.0, Vec3::NEG_Y, SEARCH.1);
    exposure(receivers, spot) == 0.0
        && floor().is_some_and(|floor| open_share(receivers, &floor, &LOW) > 0.0)
}
