//! Powders that lie on the floor.

use super::litter::pebble;
use crate::paint::kit::*;

/// A drift along a wall's foot, with lint, hairs and crumbs in it.
pub(super) fn pile(canvas: &mut Canvas, rng: &mut Rng) {
    const DUST: Ink = Ink::new(0x989184, 1.0);
    const FELTED: Ink = Ink::new(0x7f796d, 1.0);
    const LINT: Ink = Ink::new(0x9f9b93, 1.0);
    const CRUMB: Ink = Ink::new(0x655a4b, 0.9);
    let (mut heap, mut hairs, bulk) = (canvas.blank(), canvas.blank(), canvas.bulk().min(1.3));
    for step in 0..9 {
        let x = (step as f32 / 4.0 - 1.0) * 0.62;
        let radius = (rng.range(0.3, 0.75) * bulk).min(0.97 - x.abs());
        heap.dab(vec2(x, rng.within(0.1)), radius, rng.range(0.14, 0.32));
        heap.dab(vec2(x, 0.0), rng.range(0.12, 0.3), 0.3);
    }
    for _ in 0..canvas.count(9) {
        let ball = vec2(rng.within(0.62), rng.within(0.32));
        heap.dab(ball, rng.range(0.06, 0.12), 0.5);
        for _ in 0..7 {
            let (middle, span) = (ball + rng.in_disc(0.04), rng.direction() * rng.range(0.03, 0.1));
            hairs.line(
                &Path::bow(middle - span, middle + span, rng.within(0.45)).radius(|_| 0.0022),
                0.7,
            );
        }
    }
    let (mottle, grain) = (canvas.fibres(rng, [5, 9], 0.65), canvas.grain(rng));
    canvas.coat(shade!(|_, heap, hairs, mottle, grain| {
        let deep = heap * (1.0 + 0.24 * mottle);
        let powder =
            FELTED.mix(DUST, 0.1 + deep * 0.7 + 0.14 * grain).lift(0.03 * heap + 0.002 * deep);
        powder
            .fade(deep * (1.6 + 0.2 * grain * ramp(0.5, 0.1, deep)) / (0.6 + 0.9 * positive(deep)))
            .under(LINT.lift(0.03 * heap + 0.003).fade(hairs))
    }));
    for _ in 0..canvas.count(40) {
        let (at, radius) = (vec2(rng.within(0.8), rng.bell(0.55)), rng.mostly_small(0.005, 0.018));
        pebble(canvas, rng, at, radius, CRUMB.lift(0.03 * heap.at(at)));
    }
}

/// Wood ash kicked from a fire, with charcoal and white flakes.
pub(super) fn ash(canvas: &mut Canvas, rng: &mut Rng) {
    const GREY: Ink = Ink::new(0x4d4c4b, 1.0);
    const WHITE: Ink = Ink::new(0xaaa8a3, 1.0);
    const CHARCOAL: Ink = Ink::new(0x1d1b1a, 0.7);
    let mut heap = canvas.blank();
    for at in rng.spaced(canvas.count(9), 0.52) {
        heap.dab(at, rng.range(0.3, 0.45), rng.range(0.3, 0.6));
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
            let (at, radius) = (
                rng.in_disc(0.92 - largest * 2.0) * rng.range(0.6, 1.0),
                rng.mostly_small(largest * 0.3, largest),
            );
            pebble(canvas, rng, at, radius, ink.lift(0.008));
        }
    }
}
