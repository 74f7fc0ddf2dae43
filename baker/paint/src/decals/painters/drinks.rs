//! Ale and wine.

use crate::decals::liquid::{puddle, spatter, tide};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("ale-ring", Behaviour::SPILL, ale_ring),
    Painter::new("wine-stain", Behaviour::SPILL, wine),
];

const ALE: Ink = Ink::new(0x65543a, 0.45);
const DRIED_ALE: Ink = Ink::new(0x3b2712, 0.35);
const FILM_HEIGHT: f32 = 0.002;

/// Rings left by wet cups, and a slop beside them.
fn ale_ring(canvas: &mut Canvas, rng: &mut Rng) {
    const RINGS: u32 = 4;
    const TANKARD: f32 = 0.42;
    const CUP_RADII: [f32; 2] = [TANKARD, TANKARD * 0.8];
    const MOTTLE_CELLS: u32 = 5;
    const SLOP_OPACITY: f32 = 0.5;

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.7);
    let grain = canvas.sandy_noise(rng);
    let bearing = rng.unit();
    let seats = [turn(bearing + 0.4) * 0.36, turn(bearing - 0.14) * 0.45];
    let beside = turn(bearing + 0.14) * 0.62;

    for index in 0..canvas.count(RINGS) {
        // Two cups take turns, and each is put back almost where it was.
        let cup = index as usize % 2;
        let seat = seats[cup] * if index < 2 { 1.0 } else { 0.7 };
        let centre = seat + rng.in_disc(0.08 * index.min(2) as f32);
        let tilt = rng.direction();
        let strength =
            if index == 0 { 1.0 } else { rng.range(0.7, 1.0) - 0.1 * index.min(3) as f32 };
        Ring { centre, radius: CUP_RADII[cup], tilt, strength }.paint(canvas, &mottle, &grain);
    }

    let depth = slop(canvas, rng, beside);
    canvas.fill(shade!(|p, depth, mottle, grain| {
        let wet = depth + 0.009 * mottle + 0.001 * grain;
        let ale = ALE.mix(DRIED_ALE, tide(wet, 0.04) + 0.1 * grain).lift(FILM_HEIGHT);
        ale.fade((SLOP_OPACITY + 0.4 * tide(wet, 0.04) + 0.1 * mottle) * p.inside(wet))
    }));
}

/// The mark of a cup's foot.
struct Ring {
    centre: Vec2,
    radius: f32,
    /// The unit vector to the side where the ale gathered.
    tilt: Vec2,
    strength: f32,
}

impl Ring {
    fn paint(self, canvas: &mut Canvas, mottle: &Field, grain: &Field) {
        const WIDTH: f32 = 0.018;
        const OPACITY: f32 = 0.8;
        const FILM_OPACITY: f32 = 0.13;

        let Self { centre, radius, tilt, strength } = self;
        canvas.stamp(
            Area::around(centre, radius + 0.1),
            shade!(|p, mottle, grain| {
                let distance = p.distance(centre);
                let low_side = (p.at() - centre).dot(tilt) / radius;
                let width = WIDTH + 0.018 * low_side + 0.008 * mottle + 0.0015 * grain;
                let wet = width - (distance - radius + 0.5 * width).abs();
                let film =
                    p.inside(radius - distance) * (FILM_OPACITY + 0.1 * low_side + 0.05 * mottle);
                let dryness = 0.25 + tide(wet, 0.035) + 0.1 * grain;
                let ring = ALE.mix(DRIED_ALE, dryness).lift(FILM_HEIGHT);
                ALE.fade(film)
                    .under(ring.fade(p.inside(wet) * (OPACITY + 0.12 * mottle)))
                    .fade(strength)
            }),
        );
    }
}

/// The depths of a few blots around `centre`, and of drops all over.
fn slop(canvas: &Canvas, rng: &mut Rng, centre: Vec2) -> Field {
    const BLOTS: u32 = 4;
    const BLOT_SPREAD: f32 = 0.15;
    const BLOT_RADIUS: [f32; 2] = [0.04, 0.09];
    const DROPS: u32 = 14;
    const DROP_RING: [f32; 2] = [0.3, 0.9];
    const LARGEST_DROP: f32 = 0.035;

    let mut depth = canvas.empty_depths();
    for _ in 0..BLOTS {
        let at = centre + rng.in_disc(BLOT_SPREAD);
        depth.merge_drop(at, rng.range(BLOT_RADIUS[0], BLOT_RADIUS[1]), 0.05, 0.05);
    }
    spatter(&mut depth, rng, canvas.count(DROPS), DROP_RING, LARGEST_DROP);
    depth
}

/// A cup knocked over: a thin pool with a dark rim, and a tongue flung to one side.
fn wine(canvas: &mut Canvas, rng: &mut Rng) {
    const THIN: Ink = Ink::new(0x483033, 0.65);
    const LEES: Ink = Ink::new(0x2b141b, 0.45);
    const EXTENT: f32 = 0.74;
    const LOBES: u32 = 7;
    const DROPS: u32 = 55;
    const DROP_RING: [f32; 2] = [0.55, 0.9];
    const LARGEST_DROP: f32 = 0.05;
    const MOTTLE_CELLS: u32 = 6;
    /// How far inside the rim the last drying front lies.
    const RETREAT: f32 = 0.15;
    const OPACITY: f32 = 0.58;
    const BLEED_OPACITY: f32 = 0.2;

    let mut depth = puddle(canvas, rng, EXTENT, LOBES);
    fling(&mut depth, rng);
    spatter(&mut depth, rng, canvas.count(DROPS), DROP_RING, LARGEST_DROP);

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.72);
    let fronts = canvas.smooth_noise(rng, 3);
    let grain = canvas.sandy_noise(rng);
    canvas.fill(shade!(|p, depth, mottle, fronts, grain| {
        let wet = depth + 0.014 * mottle + 0.0012 * grain - 0.08 * p.edge_falloff();
        let last = wet - RETREAT + 0.08 * fronts + 0.02 * mottle;
        let lees = tide(wet, 0.07) + 0.7 * tide(last, 0.07) + 0.3 * ramp(0.0, 0.2, last);
        let bleed = THIN.fade(ramp(-0.035, 0.0, wet) * (BLEED_OPACITY + 0.08 * grain));
        let darkness = 0.15 + lees + 0.1 * mottle + 0.04 * grain;
        let opacity = OPACITY + 0.12 * fronts + 0.06 * mottle + 0.025 * grain + 0.36 * lees;
        let stain = THIN.mix(LEES, darkness).lift(FILM_HEIGHT * lees);
        bleed.under(stain.fade(p.inside(wet) * opacity))
    }));
}

/// Adds a tongue of ever smaller blots, towards a corner, where there is most room.
fn fling(depth: &mut Field, rng: &mut Rng) {
    const DIAGONAL: f32 = 0.125;
    const BLOTS: u32 = 9;
    // Of the first blot and the last.
    const DISTANCE: [f32; 2] = [0.45, 1.05];
    const RADIUS: [f32; 2] = [0.13, 0.02];

    let heading = rng.veer(turn(DIAGONAL), 0.03) * rng.sign();
    for blot in 0..BLOTS {
        let out = blot as f32 / (BLOTS - 1) as f32;
        let stray = rng.in_disc(0.03 + 0.1 * out);
        let centre = heading * lerp(DISTANCE[0], DISTANCE[1], out) + stray;
        depth.merge_drop(centre, lerp(RADIUS[0], RADIUS[1], out.sqrt()), 0.05, 0.1);
    }
}
