//! The grain of dark, hard timber.

use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] =
    &[Painter::new("ironwood-grain", Behaviour::BAND, ironwood)];

const EARLY_WOOD: Ink = Ink::new(0x63564a, 0.6);
const LATE_WOOD: Ink = Ink::new(0x2a211b, 0.45);

/// Growth rings running across the picture and parting round two knots.
fn ironwood(canvas: &mut Canvas, rng: &mut Rng) {
    const RINGS_PER_UNIT: f32 = 11.0;
    const KNOT_RINGS_PER_UNIT: f32 = 26.0;
    /// The big knot and the small one.
    const KNOTS: [Vec2; 2] = [vec2(-0.25, -0.15), vec2(0.42, 0.3)];
    const KNOT_RADIUS: f32 = 0.12;
    const HALF_WIDTH: f32 = 0.7;
    const WIDEST_HALF_WIDTH: f32 = 0.85;
    let flip = rng.sign();
    let [big, small] = KNOTS.map(|at| vec2(at.x, at.y * flip) + rng.in_disc(0.1));
    let sway = canvas.stretched_noise(rng, [2, 4], 0.35);
    let fibres = canvas.stretched_noise(rng, [4, 42], 0.9);
    let climate = ValueNoise::new(rng);
    let half_width = (HALF_WIDTH * canvas.width_scale()).min(WIDEST_HALF_WIDTH);
    canvas.fill(shade!(|p, sway, fibres| {
        // Knots are drawn out along the grain.
        let from_big = (p.at() - big) * vec2(0.5, 1.0);
        let from_small = (p.at() - small) * vec2(0.55, 1.0);
        let from_knot = length(from_big).min(length(from_small) * 1.9);
        let across = p.y - parting(from_big, 0.17) - parting(from_small, 0.09) + 0.022 * sway;

        let growth = climate.at(across * 6.0, 0.0);
        let in_knot = ramp(KNOT_RADIUS + 0.001, KNOT_RADIUS, from_knot);
        let trunk_year = across * RINGS_PER_UNIT + 0.3 * growth;
        let year = lerp(trunk_year, from_knot * KNOT_RINGS_PER_UNIT, in_knot);
        let knot_heart = 0.8 * bump(0.06, from_knot);
        let knot_rim = 0.7 * bump(0.02, from_knot - KNOT_RADIUS);
        let late = lateness(year) + 0.17 * fibres + knot_heart + knot_rim;

        let along =
            p.x.abs() + 0.04 * fibres.abs() + 0.07 * (growth + 2.0) * p.y.abs() + 0.5 * p.y * p.y;
        let ends = smoothstep(0.97, 0.5, along);
        let sides = smoothstep(0.08, -0.2, across.abs() - half_width);
        let board = ends * sides * ramp(0.97, 0.88, p.y.abs());
        EARLY_WOOD.mix(LATE_WOOD, late).lift(0.002 * late).fade(board * (0.5 + 0.5 * late))
    }));
}

/// How far a knot of `size` pushes the grain aside, at an offset from it.
#[inline(always)]
fn parting(offset: Vec2, size: f32) -> f32 {
    offset.y * size * size / (offset.length_squared() + size * size * 0.6)
}

/// A ring darkens slowly through its year, and ends sharply.
#[inline(always)]
fn lateness(year: f32) -> f32 {
    let season = fraction(year);
    season * season * ramp(1.0, 0.88, season) * 1.3
}
