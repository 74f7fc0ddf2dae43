//! The marks of hands, bags, chairs and cloths.

use super::scuffs::bundle;
use crate::decals::deposit::{OLD_DIRT, margin, soiled, tooth};
use crate::decals::fracture::spindle;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use grime_core::behaviour::{Cause, Habit};

const KNOCK: Behaviour = Behaviour {
    habit: Habit::Low,
    cause: Cause::Age,
    clumping: 0.5,
    opacity: [0.45, 1.0],
    ..Behaviour::WEAR
};
const RUB: Behaviour = Behaviour { habit: Habit::Handmade, opacity: [0.35, 0.9], ..KNOCK };
const WIPE: Behaviour =
    Behaviour { habit: Habit::Loose, opacity: [0.3, 0.65], gentle: true, ..KNOCK };
const SCRATCH: Behaviour =
    Behaviour { cause: Cause::Age, clumping: 0.5, opacity: [0.35, 0.85], ..Behaviour::SCRATCH };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("wall-scuff", KNOCK, kicks),
    Painter::new("wall-rub", RUB, rub),
    Painter::new("hand-smudge", Behaviour { cause: Cause::Feet, ..RUB }, hands),
    Painter::new("wipe-marks", WIPE, wipes),
    Painter::new("fine-scratches", SCRATCH, scratches),
];

/// Glancing blows from shoes and brooms, over the grime that a mop leaves at a wall's foot.
fn kicks(canvas: &mut Canvas, rng: &mut Rng) {
    const BLOWS: u32 = 9;
    /// The floor cuts the picture off near here.
    const FLOOR: f32 = 0.6;
    let (mut smears, mut lines) = (canvas.empty_coverage(), canvas.empty_coverage());
    for _ in 0..canvas.count(BLOWS) {
        let middle = vec2(rng.within(0.62), FLOOR - rng.mostly_small(0.15, 0.85));
        let span = rng.veer(Vec2::X, 0.1) * rng.sign() * rng.mostly_small(0.05, 0.3);
        let blow = Path::bow(middle - span, middle + span, rng.within(0.12));
        let (width, strength) = (rng.mostly_small(0.018, 0.07), rng.range(0.35, 1.0));
        let count = rng.below(4);
        bundle(&mut lines, rng, &blow, count, width);
        smears.smear(&blow.radius(|t| width * (0.3 + spindle(t.sqrt()))), |t| {
            strength * (1.0 - 0.75 * t)
        });
    }
    let (drag, tooth) = (canvas.stretched_noise(rng, [4, 14], 0.7), tooth(canvas, rng));
    let height = 0.75 * canvas.width_scale();
    canvas.fill(shade!(|p, smears, lines, drag, tooth| {
        let foot = bump(1.0, positive(FLOOR - p.y) / height) * smoothstep(1.0, 0.1, p.x.abs());
        let grime = soiled(foot * positive(0.3 + 0.1 * drag) + 0.7 * smears, tooth);
        let struck = (0.45 * smears + 0.5 * lines) * (0.85 + 0.25 * tooth + 0.15 * drag);
        grime.under(OLD_DIRT.brightness(0.7).lift(-0.001).fade(struck)).fade(margin(p))
    }));
}

/// Level streaks where chair backs and bags have brushed past, and the nicks where they struck.
fn rub(canvas: &mut Canvas, rng: &mut Rng) {
    const PASSES: u32 = 7;
    const NICKS: u32 = 9;
    let bulk = canvas.width_scale();
    let (mut rubbed, mut lines) = (canvas.empty_coverage(), canvas.empty_coverage());
    for index in 0..canvas.count(PASSES) {
        let reach = if index == 0 { 0.88 } else { rng.range(0.15, 0.5) };
        let middle = vec2(rng.within(0.88 - reach), rng.bell(0.14));
        let span = rng.veer(Vec2::X, 0.012) * rng.sign() * reach;
        let pass = Path::bow(middle - span, middle + span, rng.within(0.03));
        let (width, strength) = (rng.range(0.04, 0.2) * bulk, rng.range(0.25, 0.55));
        bundle(&mut lines, rng, &pass, 1, width * 0.5);
        rubbed.smear(&pass.radius(|_| width), |t| strength * spindle(t));
    }
    for _ in 0..canvas.count(NICKS) {
        let (at, span) = (vec2(rng.within(0.7), rng.bell(0.3)), rng.veer(Vec2::X, 0.1));
        let nick = Path::through([at, at + span * rng.mostly_small(0.01, 0.06)]);
        lines.line(&nick.radius(|t| 0.008 - 0.005 * t), rng.range(0.8, 1.6));
    }
    let (drag, tooth) = (canvas.stretched_noise(rng, [4, 26], 0.75), tooth(canvas, rng));
    let skips = canvas.smooth_noise(rng, 8);
    canvas.fill(shade!(|p, rubbed, lines, drag, skips, tooth| {
        let scored =
            OLD_DIRT.lift(-0.0015).fade(lines * saturate(0.35 + 0.3 * skips + 0.15 * tooth));
        soiled(rubbed * (1.0 + 0.35 * drag), tooth).under(scored).fade(margin(p))
    }));
}

/// The dull patch where many hands have pushed, with a few fingertips that slid at its fringe.
fn hands(canvas: &mut Canvas, rng: &mut Rng) {
    const PALMS: u32 = 34;
    const TOUCHES: u32 = 7;
    let mut grease = canvas.empty_coverage();
    for _ in 0..canvas.count(PALMS) {
        let at = rng.in_disc(0.62) * vec2(0.6, 1.0);
        grease.dab(at, rng.range(0.16, 0.38), rng.range(0.06, 0.17));
    }
    let mut tips = canvas.empty_coverage();
    for index in 0..canvas.count(TOUCHES) {
        let y = if index < 2 { index as f32 * 1.15 - 0.7 } else { rng.within(0.6) };
        let hand = Frame::new(vec2(rng.within(0.42), y), rng.veer(Vec2::NEG_Y, 0.14));
        let slide = rng.veer(-hand.heading, 0.12) * rng.range(0.15, 0.36);
        for finger in 0..2 + rng.below(3) {
            let across = (finger as f32 - 1.5) * 0.1;
            let tip = hand.place(0.08 - 2.5 * across * across + rng.within(0.02), across);
            let strength = rng.range(0.08, 0.3);
            tips.smear(&Path::bow(tip, tip + slide, 0.05).radius(|t| 0.05 - 0.015 * t), |t| {
                strength * (1.0 - 0.7 * t)
            });
        }
    }
    let (mottle, tooth) = (canvas.fractal_noise(rng, 7, 0.65), tooth(canvas, rng));
    canvas.fill(shade!(|p, grease, tips, mottle, tooth| {
        soiled((grease / (1.0 + grease) + tips) * (1.0 + 0.3 * mottle), 1.2 * tooth).fade(margin(p))
    }));
}

/// The arcs that a damp cloth or a mop leaves as it dries. Each wipes out what it crosses.
fn wipes(canvas: &mut Canvas, rng: &mut Rng) {
    const SWEEPS: u32 = 5;
    let mut left = canvas.empty_coverage();
    let (lie, fibres) = (rng.direction(), ValueNoise::new(rng));
    for at in rng.spaced(canvas.count(SWEEPS), 0.55) {
        let sweep = Frame::new(at, rng.veer(lie, 0.09));
        let half = vec2(rng.range(0.55, 0.85), rng.range(0.12, 0.22));
        let (bend, row) = (rng.range(0.35, 0.8), rng.range(0.0, 50.0));
        left.raise(
            Area::ALL,
            shade!(|p| {
                let at = sweep.local(p);
                let across = (at.y + bend * at.x * at.x) / half.y;
                let streaks = fibres.at(across * 7.0 + row, at.x * 1.5)
                    + 0.5 * fibres.at(across * 17.0, at.x * 3.0 + row);
                let rim = bump(0.25, across - 0.8);
                bump(half.x, at.x)
                    * smoothstep(1.0, 0.8, across.abs())
                    * positive(0.26 + 0.16 * streaks + 0.3 * rim)
            }),
        );
    }
    let (patches, tooth) = (canvas.fractal_noise(rng, 6, 0.6), tooth(canvas, rng));
    canvas.fill(shade!(|p, left, patches, tooth| {
        soiled(left * (1.2 + 0.3 * patches), 0.7 * tooth).fade(margin(p))
    }));
}

/// Hairlines from grit under things that slid, in a few families that curve together.
fn scratches(canvas: &mut Canvas, rng: &mut Rng) {
    const SCORED: Ink = Ink::new(0xbab7b0, 0.7);
    const FAMILIES: u32 = 13;
    const DEPTH: f32 = 0.0012;
    let (mut fresh, mut old) = (canvas.empty_coverage(), canvas.empty_coverage());
    let lie = rng.direction();
    for (index, middle) in rng.spaced(canvas.count(FAMILIES), 0.68).into_iter().enumerate() {
        let span = rng.veer(lie, 0.2) * rng.mostly_small(0.16, 0.6);
        let bend = rng.bell(0.1);
        for _ in 0..1 + rng.below(4) {
            let (middle, span) = (middle + rng.in_disc(0.07), span * rng.range(0.4, 1.0));
            let (radius, strength) = (rng.mostly_small(0.0028, 0.006), rng.range(0.5, 1.0));
            let line = Path::bow(middle - span, middle + span, bend).confined();
            let marks = if index % 2 == 0 { &mut old } else { &mut fresh };
            marks.line(&line.radius(|t| radius * spindle(t * t)), strength);
        }
    }
    let skips = canvas.fractal_noise(rng, 14, 0.8);
    canvas.fill(shade!(|p, fresh, old, skips| {
        let bite = 0.95 + 0.25 * skips;
        OLD_DIRT
            .lift(-DEPTH)
            .fade(0.6 * old * bite)
            .under(SCORED.lift(-DEPTH).fade(fresh * bite))
            .fade(margin(p))
    }));
}
