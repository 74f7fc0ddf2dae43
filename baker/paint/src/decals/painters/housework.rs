//! The small marks that come back however often a place is cleaned.

use crate::decals::deposit::{DIRT, OLD_DIRT, margin};
use crate::decals::mottling::{Mottling, blot, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};

use crate::kit::*;
use grime_core::behaviour::{Cause, Habit};

const KICK: Behaviour = Behaviour {
    habit: Habit::Low,
    cause: Cause::Age,
    clumping: 0.5,
    opacity: [0.35, 0.85],
    ..Behaviour::WEAR
};
const TOUCH: Behaviour =
    Behaviour { habit: Habit::Handmade, cause: Cause::Feet, opacity: [0.3, 0.75], ..KICK };
const SCRATCH: Behaviour =
    Behaviour { cause: Cause::Age, clumping: 0.5, opacity: [0.25, 0.7], ..Behaviour::SCRATCH };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("kick-marks", KICK, kicks),
    Painter::new("door-grime", TOUCH, grime),
    Painter::new("grit-scratches", SCRATCH, scratches),
    Painter::new(
        "heel-marks",
        Behaviour { clumping: 0.5, opacity: [0.35, 0.85], ..Behaviour::WEAR },
        heels,
    ),
];

const RUBBER: Ink = Ink::new(0x262524, 0.7);

/// Adds a glancing blow that reaches `half` from the frame's origin. It lands hard, and trails off
/// in streaks.
fn graze(marks: &mut Field, rng: &mut Rng, frame: Frame, half: Vec2, strength: f32) {
    let (edge, bend) = (ValueNoise::new(rng), rng.bell(0.3) / half.x);
    marks.add(
        frame.area(1.3 * half.x, 1.5 * half.y + 0.5 * half.x),
        shade!(|p| {
            let at = frame.local(p);
            let across = at.y - bend * at.x * at.x;
            let (streak, band) =
                (edge.at(across * 105.0, at.x * 5.0), edge.at(across * 33.0, at.x * 7.0 + 9.0));
            let along = at.x / half.x + 0.07 * (streak + band);
            let pressure = ramp(-1.0, -0.8, along) * ramp(1.0, -0.7, along);
            strength * pressure * bump(half.y, across) * positive(0.8 + 0.3 * streak + 0.25 * band)
        }),
    );
}

/// The foot of a wall: rubber from shoes and wheels, and nicks through the paint.
fn kicks(canvas: &mut Canvas, rng: &mut Rng) {
    const PLASTER: Ink = Ink::new(0x94918a, 1.0);
    /// The floor cuts the picture off near here.
    const FLOOR: f32 = 0.6;
    let (mut rubber, mut nicks) = (canvas.empty_coverage(), canvas.empty_depths());
    for (count, largest, sway) in [(7, vec2(0.5, 0.13), 0.025), (22, vec2(0.2, 0.05), 0.11)] {
        for _ in 0..canvas.count(count) {
            let half = largest * vec2(rng.range(0.3, 1.0), rng.range(0.3, 1.0));
            let at = vec2(
                rng.within(0.85 - half.x),
                FLOOR - 0.08 - 0.8 * rng.unit() * rng.range(0.4, 1.0),
            );
            let (blow, strength) =
                (Frame::new(at, rng.veer(Vec2::X, sway) * rng.sign()), rng.range(0.3, 1.0));
            graze(&mut rubber, rng, blow, half, strength);
            let size = rng.mostly_small(0.003, 0.028);
            nicks.shard(&Shard::new(rng, blow.place(-0.8 * half.x, 0.0), size), 0.015);
        }
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, rubber, nicks, mottle, crumb, grain| {
        let low =
            near_edge((FLOOR - p.y).abs(), if p.y < FLOOR { 1.2 } else { 0.3 }) * bump(1.1, p.x);
        let dirt = DIRT.fade(
            low * (0.3 + 0.12 * mottle)
                + 0.4 * speckle(low * (0.5 + 0.14 * mottle), 0.8 * grain + 0.5 * crumb),
        );
        let laid = 0.6 * rubber + 0.3 * speckle(rubber, 0.85 * grain + 0.4 * crumb);
        let nick = nicks + 0.003 * crumb;
        let plaster = PLASTER.brightness(1.0 + 0.15 * grain).lift(-0.003).fade(p.inside(nick));
        dirt.under(RUBBER.fade(laid)).under(plaster).fade(margin(p))
    }));
}

/// Where a door or a switch is always touched: grease in the paint's stipple, under the marks of
/// fingertips that pressed and slid.
fn grime(canvas: &mut Canvas, rng: &mut Rng) {
    const TOUCHES: u32 = 10;
    const FINGER: f32 = 0.052;
    let (mut tips, mut slides) = (canvas.empty_coverage(), canvas.empty_coverage());
    for at in rng.spaced(canvas.count(TOUCHES), 0.68) {
        let hand = Frame::new(at * vec2(0.75, 1.0), rng.veer(Vec2::NEG_Y, 0.16));
        let (slide, reach) = (rng.veer(-hand.heading, 0.08), rng.range(0.06, 0.28));
        for finger in 0..2 + rng.below(3) {
            let across = (finger as f32 - 1.5) * 2.5 * FINGER;
            let (tip, strength) =
                (hand.place(0.1 - 2.5 * across * across, across), rng.range(0.15, 0.6));
            let pad = Path::through([tip, tip - hand.heading * FINGER * rng.range(0.5, 1.5)]);
            tips.smear(&pad.radius(|_| 1.15 * FINGER), |_| strength);
            graze(
                &mut slides,
                rng,
                Frame::new(tip + slide * 0.8 * reach, slide),
                vec2(reach, 1.2 * FINGER),
                0.12 + 0.5 * strength,
            );
        }
    }
    let greasy = blot(canvas, rng, vec2(0.72, 0.95));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, tips, slides, greasy, mottle, crumb, grain| {
        let ridges = triangle_wave(38.0 * p.y + 14.0 * p.x + 0.9 * mottle);
        let pressed = min(2.0 * tips, 0.15 + 0.5 * tips) * (0.65 + 0.45 * ridges);
        let amount = positive(greasy) * (0.5 + 0.13 * mottle) + slides + pressed;
        let grease = DIRT.mix(RUBBER, 0.8 * amount + 0.1 * crumb).lift(0.001);
        grease.fade(
            (0.6 * amount + 0.25 * speckle(0.85 * amount, 0.85 * grain + 0.4 * crumb)) * margin(p),
        )
    }));
}

/// Years of grit under furniture and feet: a haze of hairlines, scuffed bands and a few deep scores.
fn scratches(canvas: &mut Canvas, rng: &mut Rng) {
    const SCORED: Ink = Ink::new(0xb0aea8, 0.75);
    let (mut lines, mut deep) = (canvas.empty_coverage(), canvas.empty_coverage());
    let (mut scuffs, lie) = (canvas.empty_coverage(), rng.direction());
    for index in 0..canvas.count(230) {
        let (at, heading) =
            (rng.in_disc(0.72), rng.veer(lie, if index % 3 == 0 { 0.5 } else { 0.05 }));
        let span = heading * rng.mostly_small(0.02, 0.3);
        let line = Path::through([at - span, at + span.perp() * rng.bell(0.12), at + span]);
        lines.line(&line.radius(|t| 0.0022 - 0.0016 * t), rng.mostly_small(0.35, 1.5));
    }
    for at in rng.spaced(canvas.count(7), 0.55) {
        let (heading, reach) = (rng.veer(lie, 0.12), rng.range(0.2, 0.45));
        let score =
            Path::bow(at - heading * reach, at + heading * reach, rng.bell(0.15)).kinked(rng, 0.03);
        deep.line(&score.radius(|t| rng.range(0.001, 0.0055) * (1.05 - t)), 1.0);
        let (band, width) = (Frame::new(at + rng.in_disc(0.15), heading), rng.range(0.05, 0.16));
        graze(&mut scuffs, rng, band, vec2(reach, width), 0.55);
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, lines, deep, scuffs, mottle, crumb, grain| {
        let skipping = saturate(0.75 + 0.3 * crumb + 0.25 * grain);
        let pale = lines * skipping + 0.25 * speckle(scuffs, grain) + 0.3 * scuffs;
        let score =
            SCORED.mix(OLD_DIRT, ramp(-0.3, 0.5, mottle)).lift(-0.002).fade(1.2 * deep * skipping);
        SCORED.brightness(1.0 + 0.15 * grain).lift(-0.0005).fade(pale).under(score).fade(margin(p))
    }));
}

/// The black crescents that heels leave on a hard floor, old and new.
fn heels(canvas: &mut Canvas, rng: &mut Rng) {
    let mut rubber = canvas.empty_coverage();
    for (count, largest, load) in
        [(30, vec2(0.35, 0.14), 0.45), (16, vec2(0.34, 0.07), 0.9), (30, vec2(0.08, 0.03), 0.9)]
    {
        for _ in 0..canvas.count(count) {
            let half = largest * vec2(rng.range(0.3, 1.0), rng.range(0.25, 1.0));
            let at = rng.in_disc(0.92 - half.x);
            let (blow, strength) =
                (Frame::new(at, rng.veer(Vec2::Y, 0.14) * rng.sign()), load * rng.range(0.4, 1.0));
            graze(&mut rubber, rng, blow, half, strength);
        }
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, rubber, mottle, crumb, grain| {
        let laid = rubber * (1.0 + 0.2 * (mottle + crumb + grain));
        let smear = RUBBER.mix(DIRT, 0.7 - laid).lift(0.0008);
        smear.fade((0.5 * laid + 0.4 * speckle(laid, 0.85 * grain + 0.4 * crumb)) * margin(p))
    }));
}
