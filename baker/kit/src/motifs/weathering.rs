//! What makes a mark uneven: noise at three scales, lopsided patches, freckles, scratches and runs.

use crate::*;

/// Noise the size of a mark's lobes, of its crumbs and of the surface's grain.
pub fn grain(canvas: &Canvas, rng: &mut Rng) -> [Field; 3] {
    let [broad, mid, even] = [(4, 0.6), (10, 0.8), (117, 1.0)]
        .map(|(cells, gain)| canvas.fractal_noise(rng, cells, gain));
    // Real grain comes and goes, and is sharp to the last texel.
    let fine = canvas.field(shade!(|p, mid, even| {
        even * (0.62 + 0.3 * mid) + 0.95 * CellHash::new(p.x + 517.3 * p.y).signed::<0>()
    }));
    [broad, mid, fine]
}

/// How much to enlarge one object by for the coverage. It never outgrows the canvas by much.
pub fn growth(canvas: &Canvas) -> f32 {
    canvas.width_scale().clamp(0.5, 1.08)
}

/// Four inks in a row, from `share` 0 to 1.
#[inline(always)]
pub fn gradient(inks: [Ink; 4], share: f32) -> Ink {
    let at = share * 3.0;
    inks[0].mix(inks[1], at).mix(inks[2], at - 1.0).mix(inks[3], at - 2.0)
}

/// The depth in a rectangle about the origin whose corners have a radius of `round`.
#[inline(always)]
pub fn rectangle(at: Vec2, half: Vec2, round: f32) -> f32 {
    let (x, y) = (at.x.abs() - half.x + round, at.y.abs() - half.y + round);
    round - length(vec2(positive(x), positive(y))) - min(max(x, y), 0.0)
}

/// 1 at depth 0, and tailing off to nothing at `reach` on either side.
#[inline(always)]
pub fn halo(reach: f32, depth: f32) -> f32 {
    let near = ramp(reach, 0.0, depth.abs());
    near * near * near
}

/// A soft, lopsided patch with outliers. It is about 1 at its heart and 0 at the canvas's edge.
pub fn patch(canvas: &Canvas, rng: &mut Rng) -> Field {
    const LOBES: u32 = 5;
    const OUTLIERS: u32 = 7;
    let (mut amount, bulk) = (canvas.empty_coverage(), canvas.width_scale());
    let mut dab = |at: Vec2, radius: f32, strength: f32| {
        amount.dab(at, radius.min(0.99 - at.abs().max_element()), strength * bulk);
    };
    let axis = Frame::new(Vec2::ZERO, rng.direction());
    for lobe in 0..LOBES {
        let along = lerp(-0.5, 0.5, lobe as f32 / (LOBES - 1) as f32);
        dab(axis.place(along, rng.within(0.3)), rng.range(0.5, 0.75), rng.range(0.4, 0.65));
    }
    for outlier in 0..OUTLIERS {
        let at = turn((outlier as f32 + rng.unit()) / OUTLIERS as f32) * rng.range(0.5, 0.72);
        dab(at, rng.range(0.25, 0.45), rng.range(0.15, 0.45));
    }
    amount
}

/// The depths of a puddle on an uneven floor, with bays, islands and outlying drops.
pub fn flood(canvas: &Canvas, rng: &mut Rng, drops: u32) -> Field {
    let (water, floor) = (patch(canvas, rng), canvas.smooth_noise(rng, 5));
    let mut depth = canvas
        .field(shade!(|_, water, floor| 0.26 * (min(water, 0.7) * (1.0 + 0.36 * floor) - 0.46)));
    let shore = canvas.field(shade!(|_, water| bump(0.3, water - 0.3)));
    for (at, ref mut rng) in sow(rng, &shore, canvas.count(drops)) {
        depth.merge_drop(at, rng.mostly_small(0.004, 0.04), 0.02, 0.1);
    }
    depth
}

/// Dulls all that has been painted with specks of dirt, and with `blotches` from 0 to 1.
pub fn tarnish(canvas: &mut Canvas, rng: &mut Rng, blotches: f32) {
    let dirt = canvas.fractal_noise(rng, 5, 0.9);
    let kept = canvas.field(shade!(|p, dirt| {
        let speck = CellHash::new(p.y + 311.7 * p.x).signed::<0>();
        let blotch = 0.1 * dirt - 0.4 * ramp(-0.5, -1.8, dirt + 0.5 * speck);
        positive(1.0 + 0.15 * speck + blotches * blotch)
    }));
    canvas.multiply(&kept);
}

/// Up to `count` points, as thick as `density` is. None lies near the canvas's edge.
///
/// Each comes with its own random numbers, so that one more or fewer, as there may be at another
/// size of canvas, leaves the rest as they were.
pub fn sow(rng: &mut Rng, density: &Field, count: u32) -> Vec<(Vec2, Rng)> {
    const TRIES: u32 = 12;
    let mut rng = rng.seed().rng();
    let mut attempt = || {
        let (at, own) = (vec2(rng.within(0.86), rng.within(0.86)), rng.seed().rng());
        rng.chance(density.at(at)).then_some((at, own))
    };
    (0..count * TRIES).filter_map(|_| attempt()).take(count as usize).collect()
}

/// Soft spots of up to `largest` radius, in and around a patch.
pub fn freckles(canvas: &Canvas, rng: &mut Rng, patch: &Field, count: u32, largest: f32) -> Field {
    let mut spots = canvas.empty_coverage();
    for (at, ref mut rng) in sow(rng, patch, canvas.count(count)) {
        let at = (at + rng.in_disc(0.12)).clamp(Vec2::splat(-0.9), Vec2::splat(0.9));
        spots.dab(at, rng.mostly_small(0.009, largest), rng.range(0.4, 1.0));
    }
    spots
}

/// The coverage of hairline scratches that stray from `heading` by up to `sway` turns.
pub fn scratches(canvas: &Canvas, rng: &mut Rng, count: u32, heading: Vec2, sway: f32) -> Field {
    let mut marks = canvas.empty_coverage();
    for _ in 0..count {
        let middle = rng.in_disc(0.7);
        let span = rng.veer(heading, sway) * rng.mostly_small(0.04, 0.45);
        let (radius, strength) = (rng.mostly_small(0.0015, 0.006), rng.range(0.4, 1.0));
        let path = Path::bow(middle - span, middle + span, rng.bell(0.08)).confined();
        marks.line(&path.radius(|t| radius * (1.1 - t) * rng.range(0.5, 1.5)), strength);
    }
    marks
}

/// Trails washed down a wall from `source`, in threads of unequal length, about `reach` long.
pub fn washed_down(canvas: &Canvas, rng: &mut Rng, source: &Field, reach: f32) -> Field {
    let (trails, lines) = (
        source.carried_down(&threads(canvas, rng, reach)),
        canvas.stretched_noise(rng, [33, 3], 1.0),
    );
    canvas.field(shade!(
        |_, source, trails, lines| source + (trails - source) * positive(0.95 + 0.27 * lines)
    ))
}

/// How fast a trail about `reach` long is lost at each texel, in upright threads.
pub fn threads(canvas: &Canvas, rng: &mut Rng, reach: f32) -> Field {
    let noise = canvas.stretched_noise(rng, [10, 1], 0.85);
    let rate = 1.0 / (reach * canvas.width_scale());
    canvas.field(shade!(|p, noise| {
        let loss = positive(1.15 + 0.5 * noise);
        rate * (0.25 + loss * loss) + 14.0 * ramp(0.68, 1.0, p.y.abs())
    }))
}

/// Liquid that runs down a wall from a level source, and ends in beads.
pub struct Dribbles {
    pub source: Vec2,
    pub half_width: f32,
    pub count: u32,
    /// Half the width of the widest.
    pub radius: f32,
}

impl Dribbles {
    pub fn depths(&self, canvas: &Canvas, rng: &mut Rng) -> Field {
        const LOWEST: f32 = 0.86;
        const REACH: f32 = 0.06;
        let mut depth = canvas.empty_depths();
        for index in 0..canvas.count(self.count) {
            let side = rng.bell(1.0);
            let from = self.source + vec2(side * self.half_width, 0.0);
            let share =
                if index == 0 { 1.0 } else { rng.range(0.1, 1.0) * (1.0 - 0.6 * side.abs()) };
            let radius = self.radius * (0.3 + 0.7 * share) * rng.range(0.5, 1.0);
            let run = Path::wander(rng, from, Vec2::Y, share * (LOWEST - from.y), 0.035);
            let width = |t: f32| 0.45 + 1.3 * (1.0 - t) * (1.0 - t) * (1.0 - t);
            let run = run.radius(|t| radius * width(t) * rng.range(0.75, 1.25));
            depth.stroke(&run, REACH);
            depth.merge_drop(run.at(1.0).0.at, radius * rng.range(0.5, 0.85), 0.012, REACH);
        }
        depth
    }
}
