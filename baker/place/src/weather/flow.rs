//! One step of water down a level's surfaces.

use glam::Vec3;
use grime_format::Surface;

use crate::{Receivers, Spot};

/// The Y of the normal of the gentlest slope that water runs down: about one degree.
pub(super) const LEVEL: f32 = 0.9998;
/// Metres that water falls, at most.
const FARTHEST_FALL: f32 = 40.0;

/// Where water goes next.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub to: Spot,
    /// It left the surface, and fell.
    pub fell: bool,
}

/// The step of about `length` metres from a spot; `None` where water stays, or leaves the level.
/// It keeps to the surface, clings round a small overhang, and drips from a large one.
pub(super) fn step(receivers: &dyn Receivers, spot: &Spot, length: f32) -> Option<Step> {
    let (hover, cling) = (0.12 * length, 0.75 * length);
    let downhill = Vec3::NEG_Y.reject_from_normalized(spot.normal).try_normalize();
    let downhill = downhill.filter(|_| spot.normal.y < LEVEL)?;
    let start = spot.position + spot.normal * hover;
    let end = start + downhill * length;
    let round_the_eaves = || {
        let back = (-downhill).with_y(0.0).try_normalize().filter(|_| spot.normal.y > 0.3)?;
        let is_past = |point: &Vec3| receivers.cast(*point, -spot.normal, hover + cling).is_none();
        let brink = [0.25, 0.5, 0.75].map(|share| start.lerp(end, share)).into_iter().find(is_past);
        receivers.cast(brink.unwrap_or(end) - Vec3::Y * cling, back, cling)
    };
    let is_lower = |to: &Spot| to.position.y < spot.position.y - 1e-4;
    let ahead = receivers.cast(start, downhill, length);
    // The back of a ceiling stops it, though a cast passes through.
    if ahead.is_none() && receivers.separates(start.lerp(end, 0.1), end) {
        return None;
    }
    let onward =
        ahead.or_else(|| receivers.cast(end, -spot.normal, hover + cling)).or_else(round_the_eaves);
    match onward.filter(|to| to.surface() != Surface::Ceiling) {
        Some(to) => is_lower(&to).then_some(Step { to, fell: false }),
        None => {
            fall(receivers, end, FARTHEST_FALL).filter(is_lower).map(|to| Step { to, fell: true })
        }
    }
}

/// Where a drop lands. The back of a ceiling stops it too.
pub(super) fn fall(receivers: &dyn Receivers, from: Vec3, reach: f32) -> Option<Spot> {
    let landed = receivers.cast(from, Vec3::NEG_Y, reach)?;
    (!receivers.separates(from, landed.position + Vec3::Y * 0.02)).then_some(landed)
}
