//! Candle wax that has run down and set.

use crate::decals::painter::{Behaviour, Painter};
use crate::decals::trickle::Trickle;
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("wax-drip", Behaviour::WAX, drips)];

const TALLOW: Ink = Ink::new(0xc6bfab, 0.35);
const OLD_TALLOW: Ink = Ink::new(0x9a8f74, 0.45);
const GREASY: Ink = Ink::new(0x3a342a, 0.5);
/// The height that the wax runs from.
const TOP: f32 = -0.76;
const HALF_WIDTH: f32 = 0.54;

/// Many runs, each over the last, on the grease and scabs of those that were scraped away.
fn drips(canvas: &mut Canvas, rng: &mut Rng) {
    const RUNS: u32 = 36;
    const SPITS: u32 = 26;
    let mottle = canvas.fractal_noise(rng, 9, 0.8);
    let grain = canvas.sandy_noise(rng);
    scabs(canvas, &mottle, &grain);
    for _ in 0..canvas.count(SPITS) {
        let from = vec2(rng.bell(0.7), rng.range(-0.5, 0.8));
        let (reach, radius) = (rng.mostly_small(0.005, 0.09), rng.mostly_small(0.004, 0.016));
        set(canvas, Trickle::new(rng, from, reach, radius), rng.unit(), &mottle, &grain);
    }
    let runs = canvas.count(RUNS);
    for run in 0..runs {
        let age = 1.0 - run as f32 / runs as f32;
        let side = rng.within(0.45 + 0.55 * age);
        let from = vec2(side * HALF_WIDTH, TOP + 0.2 * side * side + rng.mostly_small(0.0, 0.3));
        let longest = (1.75 - 0.9 * side.abs()) * (0.45 + 0.55 * age);
        let reach = longest * rng.range(0.12, 1.0);
        let radius = rng.mostly_small(0.012, 0.032) * (1.5 - 0.45 * reach);
        let age = age * rng.range(0.5, 1.2);
        set(canvas, Trickle::new(rng, from, reach, radius), age, &mottle, &grain);
    }
}

/// A stain of tallow, and the thin crust that still clings where it was thickest.
fn scabs(canvas: &mut Canvas, mottle: &Field, grain: &Field) {
    canvas.stamp(
        Area::along(vec2(0.0, -0.5), vec2(0.0, 0.1), 0.75),
        shade!(|p, mottle, grain| {
            let spread = bump(0.72, p.x) * ramp(-0.95, -0.68, p.y) * ramp(0.7, -0.7, p.y);
            let stain = GREASY.fade(spread * (0.55 + 0.13 * mottle + 0.06 * grain));
            let crusted = smoothstep(0.48, 0.56, spread * (1.0 + 0.16 * mottle + 0.015 * grain));
            let crust =
                OLD_TALLOW.mix(TALLOW, spread * 0.8 + 0.12 * mottle).lift(0.005 + 0.002 * mottle);
            stain.under(crust.fade(0.85 * crusted))
        }),
    );
}

/// Paints a run of wax. Its thin sides are translucent, and with `age` it yellows and catches soot.
fn set(canvas: &mut Canvas, run: Trickle, age: f32, mottle: &Field, grain: &Field) {
    const SHADOW_REACH: f32 = 0.016;
    canvas.stamp(
        run.area(SHADOW_REACH),
        shade!(|p, mottle, grain| {
            let (radius, offset) = run.section(p);
            let depth = radius - offset + 0.003 * mottle;
            let thickness = (positive(depth) * (radius + offset)).sqrt();
            let soot = smoothstep(1.5, 2.8, 0.6 * grain + 0.6 * mottle + 0.6 * age);
            let wax = TALLOW
                .mix(OLD_TALLOW, 0.75 * age + 0.1 * mottle + ramp(0.014, 0.0, thickness) * 0.4)
                .mix(GREASY, 0.6 * soot)
                .lift(0.008 * (1.5 - age) + 0.55 * thickness + 0.0006 * mottle);
            let shadow = GREASY.lift(0.006).fade(0.28 * smoothstep(-SHADOW_REACH, 0.004, depth));
            // It merges with the wax that it came from.
            let parted = smoothstep(-0.02, 0.2, run.along(p));
            shadow.under(wax.fade(p.inside(depth) * (0.62 + 30.0 * thickness))).fade(parted)
        }),
    );
}
