//! The grain of dark, hard timber.

use crate::decals::deposit::margin;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] =
    &[Painter::new("ironwood-grain", Behaviour::BAND, ironwood)];

const EARLY_WOOD: Ink = Ink::new(0x6c6256, 0.6);
const LATE_WOOD: Ink = Ink::new(0x2f2720, 0.45);
const SPLIT: Ink = Ink::new(0x181410, 0.9);

/// A weathered, flat-sawn face: rings that open into arches and part round a knot, with pores and
/// drying splits along them.
fn ironwood(canvas: &mut Canvas, rng: &mut Rng) {
    const RINGS_PER_UNIT: f32 = 19.0;
    const KNOT_RADIUS: f32 = 0.085;
    const HALF_WIDTH: f32 = 0.68;
    const WIDEST_HALF_WIDTH: f32 = 0.82;
    let flip = rng.sign();
    let knot = vec2(-0.25, -0.28 * flip) + rng.in_disc(0.1);
    let sway = canvas.stretched_noise(rng, [2, 5], 0.5);
    let fibres = canvas.stretched_noise(rng, [4, 20], 1.0);
    let grain = canvas.sandy_noise(rng);
    let (climate, pores) = (ValueNoise::new(rng), ValueNoise::new(rng));
    let half_width = (HALF_WIDTH * canvas.width_scale()).min(WIDEST_HALF_WIDTH);
    canvas.fill(shade!(|p, sway, fibres, grain| {
        // Knots are drawn out along the grain.
        let off_knot = (p.at() - knot) * vec2(0.65, 1.0);
        let from_knot = length(off_knot) * (1.0 + 0.07 * sway + 0.03 * fibres);
        let across = p.y - parting(off_knot, 0.12) + 0.012 * sway;

        // The saw passed the pith at a slant, which turns the nearest rings into arches.
        let from_pith = length(vec2(across - 0.2 * flip, 0.2 + 0.085 * p.x + 0.01 * sway));
        let in_knot = p.inside(KNOT_RADIUS - from_knot);
        let age = lerp(from_pith, from_knot * 1.6, in_knot) + 0.0018 * fibres + 0.001 * grain;
        let year = age * RINGS_PER_UNIT + 0.55 * climate.at(age * 9.0, 0.0);
        let pore = pores.at(p.x * 11.0, across * 115.0);
        let late =
            lateness(year) * (0.7 + 0.14 * sway) + 0.09 * fibres + 0.12 * pore + 0.05 * grain;
        let resin = 0.1 * in_knot + 0.35 * bump(0.25, from_knot);

        let checks = climate.at(p.x * 1.6 + 7.0, across * 42.0) + 0.2 * fibres;
        let round_knot = bump(0.012, from_knot - KNOT_RADIUS) * (0.6 + 0.4 * fibres);
        let split = smoothstep(1.5, 1.9, checks) + round_knot + bump(0.02, from_knot);
        let wood = EARLY_WOOD.mix(LATE_WOOD, 0.15 + late + resin).mix(SPLIT, split);

        // The soft wood fades first, so the ends break up into fibres.
        let ends = 0.9 - p.x.abs() - 0.5 * p.y * p.y
            + 0.08 * sway
            + 0.045 * fibres
            + 0.12 * late
            + 0.03 * pore;
        let sides = half_width - across.abs() + 0.03 * fibres + 0.08 * late;
        let board = smoothstep(0.0, 0.32, ends) * smoothstep(-0.05, 0.16, sides) * margin(p);
        wood.lift(0.0015 * late - 0.004 * split).fade(board * (0.8 + 0.25 * late + split + resin))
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
    season * season * ramp(1.0, 0.8, season) * 1.6
}
