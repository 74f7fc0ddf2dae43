//! What dried liquids share: a lobed outline, satellite drops and tide lines.

use crate::*;

/// How far outside a puddle its depth is needed.
const REACH: f32 = 0.22;

/// The depths of a puddle that has crept out in `lobes` directions, to about `extent`.
pub fn puddle(canvas: &Canvas, rng: &mut Rng, extent: f32, lobes: u32) -> Field {
    const GREATEST_EXTENT: f32 = 0.95;
    const SLOPE_CELLS: u32 = 4;
    // Shares of the extent.
    const WARP: f32 = 0.055;
    const BODY_RADIUS: f32 = 0.5;
    const LOBE_RADIUS: [f32; 2] = [0.12, 0.36];
    const LOBE_TIP: [f32; 2] = [0.7, 1.05];
    const NECK: f32 = 0.16;

    let extent = (extent * canvas.width_scale()).min(GREATEST_EXTENT);
    // The floor is not level, so no lobe stays round.
    let east = canvas.smooth_noise(rng, SLOPE_CELLS);
    let south = canvas.smooth_noise(rng, SLOPE_CELLS);
    let warp = WARP * extent;
    let middle = rng.in_disc(0.1 * extent);
    let mut depth = canvas.field(shade!(|p, east, south| {
        BODY_RADIUS * extent - p.distance(middle + vec2(east, south) * warp)
    }));

    let start = rng.unit();
    for lobe in 0..lobes {
        let heading = turn(start + (lobe as f32 + rng.within(0.4)) / lobes as f32);
        let radius = extent * rng.range(LOBE_RADIUS[0], LOBE_RADIUS[1]);
        let tip = extent * rng.range(LOBE_TIP[0], LOBE_TIP[1]);
        let touching_body = extent * 0.48 + radius;
        let centre = heading * (tip - radius).min(touching_body);
        depth.merge(
            Area::around(centre, radius + REACH + 2.0 * warp),
            NECK * extent,
            shade!(|p, east, south| radius - p.distance(centre + vec2(east, south) * warp)),
        );
    }
    depth
}

/// Scatters drops of up to `largest` radius, between two distances from the middle.
pub fn spatter(depth: &mut Field, rng: &mut Rng, count: u32, ring: [f32; 2], largest: f32) {
    const SMALLEST: f32 = 0.007;
    const LIMIT: f32 = 0.9;
    const NECK: f32 = 0.025;
    for _ in 0..count {
        let radius = rng.mostly_small(SMALLEST, largest);
        let centre = rng.direction() * rng.range(ring[0], ring[1]).min(LIMIT - radius);
        depth.merge_drop(centre, radius, NECK, 0.06);
    }
}

/// What a drying front leaves at depth 0: sharp outside, and fading inwards over `width`.
#[inline(always)]
pub fn tide(depth: f32, width: f32) -> f32 {
    let inward = ramp(width, 0.0, depth);
    ramp(-0.005, 0.004, depth) * inward * inward * inward
}
