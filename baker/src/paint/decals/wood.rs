//! The grain of dark, hard timber.

use crate::paint::kit::*;

const EARLY_WOOD: Ink = Ink::new(0x63564a, 0.6);
const LATE_WOOD: Ink = Ink::new(0x2a211b, 0.45);

/// Growth rings running across the picture and parting round two knots.
pub(super) fn ironwood(canvas: &mut Canvas, rng: &mut Rng) {
    const RINGS: f32 = 11.0;
    let flip = rng.sign();
    let knots = [vec2(-0.25, -0.15 * flip), vec2(0.42, 0.3 * flip)].map(|at| at + rng.in_disc(0.1));
    let (sway, fibres) = (canvas.fibres(rng, [2, 4], 0.35), canvas.fibres(rng, [4, 42], 0.9));
    let (years, half_width) = (Ripple::new(rng), (0.7 * canvas.bulk()).min(0.85));
    canvas.coat(shade!(|p, sway, fibres| {
        let (big, small) =
            ((p.at() - knots[0]) * vec2(0.5, 1.0), (p.at() - knots[1]) * vec2(0.55, 1.0));
        let parting =
            |to: Vec2, size: f32| to.y * size * size / (to.length_squared() + size * size * 0.6);
        let across = p.y - parting(big, 0.17) - parting(small, 0.09) + 0.022 * sway;
        let knot = length(big).min(length(small) * 1.9);
        let plank = years.at(across * 6.0, 0.0);
        let year = lerp(across * RINGS + 0.3 * plank, knot * 26.0, ramp(0.121, 0.12, knot));
        let season = year - year.floor();
        let late = season * season * ramp(1.0, 0.88, season) * 1.3
            + 0.17 * fibres
            + 0.8 * bump(0.06, knot)
            + 0.7 * bump(0.02, knot - 0.12);
        let ends = smoothstep(
            0.97,
            0.5,
            p.x.abs() + 0.04 * fibres.abs() + 0.07 * (plank + 2.0) * p.y.abs() + 0.5 * p.y * p.y,
        );
        let board =
            ends * smoothstep(0.08, -0.2, across.abs() - half_width) * ramp(0.97, 0.88, p.y.abs());
        EARLY_WOOD.mix(LATE_WOOD, late).lift(0.002 * late).fade(board * (0.5 + 0.5 * late))
    }));
}
