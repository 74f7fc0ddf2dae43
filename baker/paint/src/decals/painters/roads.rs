//! A road breaking up, and its repairs.

use crate::decals::deposit::margin;
use crate::decals::inks::SHADOW;
use crate::decals::lettering::freehand;
use crate::decals::mottling::{Mottling, blot, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::paving::{BITUMEN, SILT, aggregate, asphalt, craze};
use crate::decals::scraps::{GRIT, Lumps};
use crate::decals::weathering::rectangle;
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
        let step = hole - 0.05 - 0.04 * mottle + 0.006 * crumb;
        let wall = asphalt(stones, 0.6 + 0.3 * mottle)
            .brightness(1.0 - near_edge(hole, 0.06) * (0.35 - 0.3 * mottle));
        let damp = smoothstep(0.12, 0.25, step + 0.03 * mottle);
        let base = SILT
            .brightness((0.6 + 0.15 * (crumb + grain)) * (1.0 - 0.55 * damp))
            .mix(SHADOW, near_edge(step, 0.16) * (0.6 + 0.2 * mottle));
        let fall = 0.02 * shoulder(hole, 0.06) + 0.05 * shoulder(step, 0.2);
        let lip = SILT.brightness(1.2).fade(0.6 * speckle(0.7 * near_edge(hole, -0.06), stones));
        lip.under(
            wall.mix(base.lift(0.0012 * crumb), ramp(-0.015, 0.02, step))
                .lift(-fall)
                .fade(p.inside(hole + 0.005 * crumb)),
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

/// A trench filled with newer asphalt, which has sunk, ravelled at its edges and cracked the road
/// beside it.
fn patch(canvas: &mut Canvas, rng: &mut Rng) {
    let (saw, bulk) = (canvas.angular_noise(rng, 5.0, 0.55), canvas.width_scale().min(1.12));
    let cut = Frame::new(rng.in_disc(0.04), rng.veer(Vec2::X, 0.01));
    let (spur, half) = (vec2(rng.sign() * 0.35, 0.15), vec2(0.72, 0.34) * bulk);
    let outline = canvas.field(shade!(|p, saw| {
        let at = cut.local(p);
        let trench = rectangle(at + vec2(0.0, 0.12), half, 0.08);
        max(trench, rectangle(at - spur, vec2(0.3, 0.45) * bulk, 0.15)) + 0.02 * saw
    }));
    let strain = canvas.field(shade!(|p, outline| (0.55 + 2.2 * outline) * margin(p)));
    craze(canvas, rng, [11, 11], &strain);
    let (Mottling { mottle, crumb, .. }, stones) =
        (Mottling::new(canvas, rng), aggregate(canvas, rng));
    canvas.fill(shade!(|p, outline, saw, stones, mottle, crumb| {
        let depth = outline + 0.005 * (crumb + stones);
        let silted = near_edge(depth, 0.14) * (0.3 + 0.25 * mottle);
        let crack = p.on_line(0.12 * (saw - 0.3).abs(), positive(0.003 * mottle + 0.001 * stones));
        let fill = asphalt(stones, 0.35 + 0.22 * mottle + 0.06 * crumb)
            .mix(SILT, 0.6 * speckle(silted + 0.1, stones))
            .mix(SHADOW, 0.8 * crack)
            .lift(0.003 * mottle - 0.003);
        let seam = SHADOW.fade(p.on_line(depth.abs(), positive(0.002 - 0.004 * mottle)) * 0.8);
        let spilt =
            BITUMEN.fade(0.7 * speckle(near_edge(depth, -0.12) * (0.55 + 0.15 * mottle), stones));
        spilt.under(fill.fade(0.92 * p.inside(depth))).under(seam).fade(margin(p))
    }));
    Lumps { count: 160, largest: 0.01, inks: GRIT }.strew(canvas, rng, &|rng| rng.in_disc(0.9));
}

/// Water drying in a dip. Stones break its surface, and it has left damp ground and a line of silt.
/// Its shine is in its roughness.
fn puddle(canvas: &mut Canvas, rng: &mut Rng) {
    const WATER: Ink = Ink::new(0x434341, 0.03);
    const DAMP: Ink = Ink::new(0x383735, 0.45);
    let (dip, ruts) =
        (blot(canvas, rng, vec2(1.05, 0.7)), canvas.stretched_noise(rng, [3, 7], 0.6));
    let (Mottling { mottle, crumb, .. }, stones) =
        (Mottling::new(canvas, rng), aggregate(canvas, rng));
    canvas.fill(shade!(|p, dip, ruts, stones, mottle, crumb| {
        let level = min(dip, 0.42) - 0.3 + 0.08 * (mottle + ruts) - 0.012 * (stones + crumb);
        let silt = SILT
            .brightness(1.2)
            .fade(0.6 * speckle(bump(0.09, level + 0.33) * (0.5 + 0.15 * mottle), stones));
        let damp = DAMP.brightness(1.0 + 0.35 * stones).lift(0.0008 * stones);
        let bed = WATER
            .brightness(1.15 - 0.2 * ruts + 0.12 * crumb + 0.35 * stones * ramp(0.3, 0.0, level));
        let meniscus = DUST.brightness(1.4).fade(bump(0.012, level) * saturate(0.3 + 0.4 * crumb));
        silt.under(damp.fade(0.8 * speckle(ramp(-0.36, -0.04, level), stones)))
            .under(bed.fade(0.8 * ramp(0.0, 0.012, level)))
            .under(meniscus)
            .fade(margin(p))
    }));
    Lumps { count: 140, largest: 0.016, inks: GRIT }
        .strew(canvas, rng, &|rng| rng.direction() * vec2(0.85, 0.55) * rng.range(0.6, 1.1));
}
