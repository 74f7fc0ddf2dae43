//! What dried liquids share: a lobed outline, satellite drops and tide lines.

use crate::paint::kit::*;

/// How far outside a puddle its depth is needed.
const REACH: f32 = 0.22;

/// The depths of a puddle that has crept out in `lobes` directions, to about `extent`.
pub(super) fn puddle(canvas: &Canvas, rng: &mut Rng, extent: f32, lobes: u32) -> Field {
    let extent = (extent * canvas.bulk()).min(0.95);
    // The floor is not level, so no lobe stays round.
    let (east, south, tilt) = (canvas.swell(rng, 4), canvas.swell(rng, 4), 0.055 * extent);
    let middle = rng.in_disc(0.1 * extent);
    let mut depth = canvas.field(shade!(
        |p, east, south| 0.5 * extent - p.distance(middle + vec2(east, south) * tilt)
    ));
    let start = rng.unit();
    for lobe in 0..lobes {
        let heading = turn(start + (lobe as f32 + rng.within(0.4)) / lobes as f32);
        let radius = extent * rng.range(0.12, 0.36);
        let centre = heading * (extent * rng.range(0.7, 1.05) - radius).min(extent * 0.48 + radius);
        depth.merge(
            Area::around(centre, radius + REACH + 2.0 * tilt),
            0.16 * extent,
            shade!(|p, east, south| radius - p.distance(centre + vec2(east, south) * tilt)),
        );
    }
    depth
}

/// Scatters drops of up to `largest` radius, between two distances from the middle.
pub(super) fn spatter(depth: &mut Field, rng: &mut Rng, count: u32, ring: [f32; 2], largest: f32) {
    for _ in 0..count {
        let radius = rng.mostly_small(0.007, largest);
        let centre = rng.direction() * rng.range(ring[0], ring[1]).min(0.9 - radius);
        depth.pool(centre, radius, 0.025, 0.06);
    }
}

/// What a drying front leaves at depth 0: sharp outside, and fading inwards over `width`.
#[inline(always)]
pub(super) fn tide(depth: f32, width: f32) -> f32 {
    let inward = ramp(width, 0.0, depth);
    ramp(-0.005, 0.004, depth) * inward * inward * inward
}
