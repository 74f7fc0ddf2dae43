//! Powders that lie on the floor.

use super::litter::pebble;
use crate::paint::kit::*;

/// A drift along a wall's foot, with lint, hairs and crumbs in it.
pub(super) fn pile(canvas: &mut Canvas, rng: &mut Rng) {
    const DUST: Ink = Ink::new(0xa09784, 1.0);
    const FELTED: Ink = Ink::new(0x827969, 1.0);
    const LINT: Ink = Ink::new(0xaaa59b, 1.0);
    const CRUMB: Ink = Ink::new(0x655a4b, 0.9);
    let (mut heap, mut hairs, bulk) = (canvas.blank(), canvas.blank(), canvas.bulk().min(1.3));
    for step in 0..9 {
        let x = (step as f32 / 4.0 - 1.0) * 0.62;
        let radius = (rng.range(0.42, 0.66) * bulk).min(0.97 - x.abs());
        heap.dab(vec2(x, rng.within(0.1)), radius, rng.range(0.25, 0.42));
    }
    for _ in 0..canvas.count(9) {
        let ball = vec2(rng.within(0.62), rng.within(0.36));
        heap.dab(ball, rng.range(0.05, 0.1), 0.45);
        for _ in 0..7 {
            let (middle, span) = (ball + rng.in_disc(0.04), rng.direction() * rng.range(0.03, 0.1));
            hairs.line(
                &Path::bow(middle - span, middle + span, rng.within(0.45)).radius(|_| 0.0022),
                0.9,
            );
        }
    }
    let (mottle, grain) = (canvas.fibres(rng, [5, 9], 0.65), canvas.grain(rng));
    canvas.coat(shade!(|_, heap, hairs, mottle, grain| {
        let deep = heap * (1.0 + 0.17 * mottle);
        let powder =
            FELTED.mix(DUST, 0.2 + deep * 0.8 + 0.14 * grain).lift(0.04 * deep + 0.0005 * grain);
        powder
            .fade(smoothstep(0.0, 0.7, deep * (1.0 + 0.2 * grain)).sqrt() * 0.95)
            .under(LINT.lift(0.04 * deep + 0.003).fade(hairs))
    }));
    for _ in 0..canvas.count(40) {
        let (at, radius) = (vec2(rng.within(0.8), rng.bell(0.55)), rng.mostly_small(0.005, 0.018));
        pebble(canvas, rng, at, radius, CRUMB.lift(0.03 * heap.at(at)));
    }
}

/// Wood ash kicked from a fire, with charcoal and white flakes.
pub(super) fn ash(canvas: &mut Canvas, rng: &mut Rng) {
    const GREY: Ink = Ink::new(0x4d4c4b, 1.0);
    const WHITE: Ink = Ink::new(0xb9b7b2, 1.0);
    const CHARCOAL: Ink = Ink::new(0x1d1b1a, 0.7);
    let mut heap = canvas.blank();
    for _ in 0..canvas.count(6) {
        heap.dab(rng.in_disc(0.42), rng.range(0.3, 0.54), 0.35);
    }
    for _ in 0..canvas.count(40) {
        heap.dab(rng.in_disc(0.76), rng.mostly_small(0.04, 0.2), 0.28);
    }
    let (mottle, grain) = (canvas.mottle(rng, 9, 0.75), canvas.grain(rng));
    canvas.coat(shade!(|_, heap, mottle, grain| {
        let deep = heap * (1.0 + 0.28 * mottle);
        let powder = GREY.mix(WHITE, deep * 0.75 - 0.05 + 0.12 * grain).lift(0.012 * deep);
        powder.fade(smoothstep(0.0, 0.4, deep * (1.0 + 0.4 * grain)) * 0.92)
    }));
    for (ink, count, largest) in [(WHITE, 70, 0.022), (CHARCOAL, 130, 0.016), (CHARCOAL, 16, 0.07)]
    {
        for _ in 0..canvas.count(count) {
            let (at, radius) =
                (rng.in_heap(0.95 - largest * 2.0), rng.mostly_small(largest * 0.3, largest));
            pebble(canvas, rng, at, radius, ink.lift(0.008));
        }
    }
}
