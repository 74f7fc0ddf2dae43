//! Powders that lie on the floor.

use super::stones::pebble;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("dust-pile", Behaviour::DUST, pile),
    Painter::new("ash-scatter", Behaviour::ASH, ash),
];

/// A drift along a wall's foot, with lint, hairs and crumbs in it.
fn pile(canvas: &mut Canvas, rng: &mut Rng) {
    const DUST: Ink = Ink::new(0x9a958b, 1.0);
    const FELTED: Ink = Ink::new(0x666157, 1.0);
    const LINT: Ink = Ink::new(0xa5a29b, 1.0);
    const HAIR: Ink = Ink::new(0x37322b, 0.7);
    const HEIGHT: f32 = 0.018;
    const LINT_BALLS: u32 = 10;
    /// The ink, how many, and the largest radius.
    const CRUMBS: [(Ink, u32, f32); 3] = [
        (Ink::new(0x4b443a, 0.9), 90, 0.013),
        (Ink::new(0xa49d8e, 0.9), 45, 0.018),
        (Ink::new(0x75695a, 0.9), 10, 0.036),
    ];

    let mut heap = drift(canvas, rng);
    let mut lint = canvas.empty_coverage();
    let mut hairs = canvas.empty_coverage();
    for _ in 0..canvas.count(LINT_BALLS) {
        lint_ball(&mut heap, &mut lint, &mut hairs, rng);
    }

    let mottle = canvas.stretched_noise(rng, [6, 10], 0.85);
    let grain = canvas.sandy_noise(rng);
    canvas.fill(shade!(|_, heap, lint, hairs, mottle, grain| {
        let deep = heap * (1.0 + 0.3 * mottle);
        let powder = FELTED.mix(DUST, 0.42 + deep * 0.36 + 0.09 * grain + 0.1 * mottle);
        let grains =
            smoothstep(0.8, 2.0, 0.7 * grain + 0.5 * mottle + deep) * ramp(0.0, 0.06, heap);
        let opacity = 0.88 * ramp(0.0, 0.8, deep * (1.0 + 0.13 * grain)) + 0.18 * grains;
        let height = HEIGHT * heap + 0.0045 * deep;
        let fibres = LINT.fade(lint).under(HAIR.fade(hairs)).lift(height);
        powder.lift(height).fade(opacity).under(fibres)
    }));

    for (ink, count, largest) in CRUMBS {
        for _ in 0..canvas.count(count) {
            let at = vec2(rng.within(0.82), rng.bell(0.55));
            let radius = rng.mostly_small(largest * 0.3, largest);
            pebble(canvas, rng, at, radius, ink.lift(HEIGHT * heap.at(at)));
        }
    }
}

/// How deep the dust lies: a row of broad mounds, with a narrow ridge along them.
fn drift(canvas: &Canvas, rng: &mut Rng) -> Field {
    const MOUNDS: u32 = 9;
    const HALF_LENGTH: f32 = 0.62;
    const MOUND_RADIUS: [f32; 2] = [0.3, 0.75];
    const MOUND_DEPTH: [f32; 2] = [0.14, 0.32];
    const RIDGE_RADIUS: [f32; 2] = [0.12, 0.3];
    const RIDGE_DEPTH: f32 = 0.3;

    let mut heap = canvas.empty_coverage();
    let bulk = canvas.width_scale().min(1.3);
    let middle = (MOUNDS - 1) as f32 / 2.0;
    for mound in 0..MOUNDS {
        let x = (mound as f32 / middle - 1.0) * HALF_LENGTH;
        let room = 0.97 - x.abs();
        let radius = (rng.range(MOUND_RADIUS[0], MOUND_RADIUS[1]) * bulk).min(room);
        let centre = vec2(x, rng.within(0.1));
        heap.dab(centre, radius, rng.range(MOUND_DEPTH[0], MOUND_DEPTH[1]));
        heap.dab(vec2(x, 0.0), rng.range(RIDGE_RADIUS[0], RIDGE_RADIUS[1]), RIDGE_DEPTH);
    }
    heap
}

/// A lump somewhere in the drift, felted from short fibres, with a hair curled through it.
fn lint_ball(heap: &mut Field, lint: &mut Field, hairs: &mut Field, rng: &mut Rng) {
    const SPREAD: Vec2 = vec2(0.64, 0.26);
    const FIBRES: u32 = 22;
    let ball = vec2(rng.within(SPREAD.x), rng.within(SPREAD.y));
    let radius = rng.range(0.05, 0.13);
    heap.dab(ball, radius, 0.45);
    for _ in 0..FIBRES {
        let (middle, span) = (ball + rng.in_heap(radius), rng.direction() * rng.range(0.015, 0.06));
        let fibre = Path::through([middle - span, middle + rng.in_disc(0.02), middle + span]);
        lint.line(&fibre.radius(|_| 0.0016), rng.range(0.4, 1.0));
    }
    let (heading, reach) = (rng.direction(), rng.range(0.1, 0.35));
    let hair = Path::wander(rng, ball, heading, reach, 0.6).confined();
    hairs.line(&hair.radius(|_| 0.0013), rng.range(0.4, 1.0));
}

/// Wood ash kicked from a fire, with charcoal and white flakes.
fn ash(canvas: &mut Canvas, rng: &mut Rng) {
    const GREY: Ink = Ink::new(0x4d4c4b, 1.0);
    const WHITE: Ink = Ink::new(0xaaa8a3, 1.0);
    const CHARCOAL: Ink = Ink::new(0x262423, 0.7);
    const MOTTLE_CELLS: u32 = 9;
    const HEIGHT: f32 = 0.012;
    const OPACITY: f32 = 0.92;
    /// Flakes, cinders and lumps: the ink, how many, and the largest radius.
    const DEBRIS: [(Ink, u32, f32); 3] =
        [(WHITE, 70, 0.022), (CHARCOAL, 130, 0.016), (CHARCOAL, 18, 0.05)];

    let heap = ash_heap(canvas, rng);
    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.75);
    let grain = canvas.sandy_noise(rng);
    canvas.fill_where(
        &heap,
        shade!(|_, heap, mottle, grain| {
            let deep = heap * (1.0 + 0.28 * mottle);
            let powder = GREY.mix(WHITE, deep * 0.75 - 0.05 + 0.12 * grain).lift(HEIGHT * deep);
            powder.fade(smoothstep(0.0, 0.5, deep * (1.0 + 0.4 * grain)) * OPACITY)
        }),
    );

    for (ink, count, largest) in DEBRIS {
        for _ in 0..canvas.count(count) {
            let at = rng.in_disc(0.92 - largest * 2.0) * rng.range(0.6, 1.0);
            let radius = rng.mostly_small(largest * 0.3, largest);
            pebble(canvas, rng, at, radius, ink.lift(0.008));
        }
    }
}

/// How deep the ash lies: a few broad mounds, and small puffs thrown further.
fn ash_heap(canvas: &Canvas, rng: &mut Rng) -> Field {
    const MOUNDS: u32 = 9;
    const MOUND_SPREAD: f32 = 0.52;
    const MOUND_RADIUS: [f32; 2] = [0.3, 0.45];
    const MOUND_DEPTH: [f32; 2] = [0.3, 0.6];
    const PUFFS: u32 = 40;
    const PUFF_SPREAD: f32 = 0.76;
    const PUFF_RADIUS: [f32; 2] = [0.04, 0.2];
    const PUFF_DEPTH: f32 = 0.28;

    let mut heap = canvas.empty_coverage();
    for at in rng.spaced(canvas.count(MOUNDS), MOUND_SPREAD) {
        let radius = rng.range(MOUND_RADIUS[0], MOUND_RADIUS[1]);
        heap.dab(at, radius, rng.range(MOUND_DEPTH[0], MOUND_DEPTH[1]));
    }
    for _ in 0..canvas.count(PUFFS) {
        let at = rng.in_disc(PUFF_SPREAD);
        heap.dab(at, rng.mostly_small(PUFF_RADIUS[0], PUFF_RADIUS[1]), PUFF_DEPTH);
    }
    heap
}
