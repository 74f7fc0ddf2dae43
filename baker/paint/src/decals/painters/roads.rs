//! A road breaking up, and its repairs.

use crate::decals::deposit::margin;
use crate::decals::inks::SHADOW;
use crate::decals::lettering::freehand;
use crate::decals::mottling::{Mottling, blot, in_rectangle, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::paving::{BITUMEN, SILT, aggregate, asphalt, craze};
use crate::decals::scraps::{GRIT, Lumps};
use crate::kit::*;
use grime_core::behaviour::{Habit, Substances};
use grime_format::Substance::Concrete;

const FAILURE: Behaviour =
    Behaviour { opacity: [0.9, 1.0], substances: Substances::of(&[Concrete]), ..Behaviour::CRACK };
const REPAIR: Behaviour = Behaviour { clumping: 0.3, ..FAILURE };
const PUDDLE: Behaviour =
    Behaviour { opacity: [0.7, 1.0], substances: Substances::OUTDOOR, ..Behaviour::WATER_MARK };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("alligator-cracks", FAILURE, alligator),
    Painter::new("pothole", FAILURE, pothole),
    Painter::new("tar-snakes", REPAIR, snakes),
    Painter::new(
        "asphalt-patch",
        Behaviour { habit: Habit::Square, mirrors: false, ..REPAIR },
        patch,
    ),
    Painter::new("rain-puddle", PUDDLE, puddle),
];

const TAR: Ink = Ink::new(0x232325, 0.4);
const DUST: Ink = Ink::new(0x7f7f7f, 0.9);

/// Fatigue in a wheel's path: large blocks, which have broken into small ones in the middle.
fn alligator(canvas: &mut Canvas, rng: &mut Rng) {
    for (half, counts) in [(vec2(0.5, 0.75), [19, 15]), (vec2(0.9, 1.1), [9, 6])] {
        let damage = blot(canvas, rng, half);
        craze(canvas, rng, counts, &damage);
    }
}

/// A hole through the surfacing to loose stone, in a collar of cracks.
fn pothole(canvas: &mut Canvas, rng: &mut Rng) {
    const STONES: &[Ink] =
        &[Ink::new(0x77736b, 0.9), Ink::new(0x5a554d, 0.9), Ink::new(0x8b8475, 0.9), BITUMEN];
    let damage = blot(canvas, rng, vec2(1.15, 1.05));
    craze(canvas, rng, [10, 10], &damage);
    let (breaks, stones) = (canvas.angular_noise(rng, 7.0, 0.55), aggregate(canvas, rng));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let hole = canvas.field(shade!(|p, damage, breaks, stones| 0.35 * (damage - 0.4)
        + 0.5 * (0.52 - p.radius())
        + 0.03 * breaks
        + 0.003 * stones));
    canvas.fill(shade!(|p, hole, stones, mottle, crumb, grain| {
        let step = hole - 0.06 - 0.03 * mottle;
        let wall = asphalt(stones, 0.3).brightness(1.0 - 0.7 * near_edge(hole, 0.05));
        let damp = smoothstep(0.12, 0.25, step + 0.03 * mottle);
        let base = SILT
            .brightness((0.6 + 0.15 * (crumb + grain)) * (1.0 - 0.55 * damp))
            .mix(SHADOW, 0.85 * near_edge(step, 0.12));
        let fall = 0.025 * shoulder(hole, 0.035) + 0.04 * shoulder(step, 0.08);
        let lip = SILT.brightness(1.2).fade(0.6 * speckle(0.7 * near_edge(hole, -0.06), stones));
        lip.under(
            wall.mix(base.lift(0.0012 * crumb), ramp(-0.005, 0.01, step))
                .lift(-fall)
                .fade(p.inside(hole)),
        )
    }));
    let sunken = STONES.iter().map(|stone| stone.brightness(0.75).lift(-0.06)).collect::<Vec<_>>();
    let bed = 0.4 * canvas.width_scale();
    Lumps { count: 420, largest: 0.045, inks: &sunken }.strew(canvas, rng, &|rng| rng.in_disc(bed));
    Lumps { count: 130, largest: 0.022, inks: STONES }
        .strew(canvas, rng, &|rng| rng.direction() * rng.range(0.6, 0.9));
}

/// Cracks sealed with a band of poured tar, beyond whose ends they have gone on growing.
fn snakes(canvas: &mut Canvas, rng: &mut Rng) {
    let (mut tar, mut splits) = (canvas.empty_depths(), canvas.empty_coverage());
    for index in 0..canvas.count(3) {
        let heading = rng.veer(if index == 0 { Vec2::Y } else { Vec2::X }, 0.03);
        let offset = if index == 0 {
            rng.within(0.2)
        } else {
            rng.range(0.2, 0.5) * turn(0.5 * index as f32).x
        };
        let course = Frame::new(heading.perp() * offset, heading);
        let start = if index == 2 { -0.1 } else { -0.72 };
        let points: Vec<_> = (0..9)
            .map(|i| course.place(lerp(start, 0.72, i as f32 / 8.0), rng.within(0.08)))
            .collect();
        let (band, width) = (freehand(rng, &points, 0.03), rng.range(0.028, 0.038));
        for (share, sense) in [(0.0, -1.0), (1.0, 1.0), (0.3, 0.0), (0.7, 0.0)] {
            let from = band.at(share).0.at;
            let onward = heading * sense + heading.perp() * rng.within(1.0);
            let split = Path::through([from, from + onward * 0.25]).kinked(rng, 0.3).confined();
            splits.line(&split.radius(|t| 0.004 * (1.0 - t)), 1.0);
        }

        tar.stroke(
            &band.radius(|t| width * rng.range(0.7, 1.25) * (0.5 + 0.5 * ramp(1.0, 0.8, t))),
            0.17,
        );
    }
    let (Mottling { mottle, crumb, .. }, stones) =
        (Mottling::new(canvas, rng), aggregate(canvas, rng));
    canvas.fill(shade!(|p, tar, splits, stones, mottle, crumb| {
        let depth = tar + 0.0015 * crumb - 0.001 * stones + 0.007 * mottle;
        let ridge = bump(0.008, depth - 0.008);
        let dusty = 0.1 + 0.06 * mottle - 0.06 * ridge + 0.4 * speckle(0.2 + 0.17 * mottle, stones);
        let band = TAR.mix(DUST, dusty).lift(0.002 + 0.0015 * ridge + 0.0003 * crumb);
        let tracked =
            TAR.fade(0.35 * speckle(ramp(-0.16, 0.0, depth) * (0.4 + 0.12 * mottle), stones));
        let sunk = SHADOW.fade(0.6 * ramp(0.024, 0.034, depth + 0.003 * crumb));
        tracked
            .under(SHADOW.fade(0.8 * splits))
            .under(band.under(sunk).fade(p.inside(depth)))
            .fade(margin(p))
    }));
}

/// Two cuts filled with newer asphalt, one into the other, their seams sealed with tar.
fn patch(canvas: &mut Canvas, rng: &mut Rng) {
    let (Mottling { mottle, crumb, .. }, stones) =
        (Mottling::new(canvas, rng), aggregate(canvas, rng));
    let (saw, side) = (canvas.angular_noise(rng, 4.0, 0.5), rng.sign());
    let bulk = canvas.width_scale().min(1.12);
    for (middle, half, wear) in
        [(vec2(-0.14, -0.14), vec2(0.58, 0.5), 0.75), (vec2(0.36, 0.26), vec2(0.36, 0.46), 0.15)]
    {
        let cut =
            Frame::new(middle * vec2(side, 1.0) + rng.in_disc(0.06), rng.veer(Vec2::X, 0.008));
        let half = half * bulk * rng.range(0.92, 1.03);
        canvas.stamp(
            Area::around(cut.origin, length(half) + 0.08),
            shade!(|p, saw, stones, mottle, crumb| {
                let depth = in_rectangle(cut.local(p), half) + 0.014 * saw + 0.002 * stones;
                let fill = asphalt(stones, wear + 0.18 * mottle)
                    .mix(SILT, near_edge(depth, 0.12) * (0.15 + 0.12 * mottle));
                let seal = 0.008 + 0.011 * mottle + 0.003 * crumb - depth.abs();
                let spilt = BITUMEN.fade(0.7 * speckle(0.55 * near_edge(depth, -0.08), stones));
                spilt
                    .under(fill.lift(0.003 + 0.002 * mottle).fade(p.inside(depth)))
                    .under(
                        TAR.mix(DUST, 0.08 + 0.05 * (crumb + mottle))
                            .lift(0.005)
                            .fade(0.9 * p.inside(seal)),
                    )
                    .fade(margin(p))
            }),
        );
    }
}

/// Still water in a dip. Stones break its surface at the shore, and the ground is damp beyond.
fn puddle(canvas: &mut Canvas, rng: &mut Rng) {
    const WATER: Ink = Ink::new(0x3a3b39, 0.03);
    const SKY: Ink = Ink::new(0x71777c, 0.03);
    const DAMP: Ink = Ink::new(0x3a3835, 0.45);
    let (dip, clouds) =
        (blot(canvas, rng, vec2(1.0, 0.68)), canvas.stretched_noise(rng, [2, 3], 0.35));
    let (Mottling { mottle, crumb, .. }, stones) =
        (Mottling::new(canvas, rng), aggregate(canvas, rng));
    let drips = [(); 2].map(|()| rng.in_disc(0.3));
    canvas.fill(shade!(|p, dip, clouds, stones, mottle, crumb| {
        let level = min(dip, 0.45) - 0.27 + 0.11 * mottle - 0.012 * (stones + crumb);
        let damp = DAMP.brightness(1.0 + 0.3 * stones).lift(0.0008 * stones);
        let ripple = |at: Vec2, radius: f32| {
            bump(0.07, p.distance(at) - radius) * triangle_wave(p.distance(at) * 22.0)
        };
        let ripples = ripple(drips[0], 0.13) + ripple(drips[1], 0.06);
        let water = WATER
            .mix(SKY, (0.3 + ramp(0.0, 0.2, level)) * (0.45 + 0.22 * clouds) + 0.12 * ripples)
            .lift(0.001 * ripples);
        damp.fade(0.8 * speckle(ramp(-0.34, -0.04, level), stones))
            .under(water.fade(ramp(0.0, 0.012, level) * (0.5 + 1.5 * level)))
            .fade(margin(p))
    }));
    Lumps { count: 40, largest: 0.014, inks: GRIT }
        .strew(canvas, rng, &|rng| rng.direction() * vec2(0.8, 0.6) * rng.range(0.8, 1.1));
}
