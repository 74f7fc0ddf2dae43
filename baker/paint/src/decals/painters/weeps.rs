//! Metal fittings that stain what is below them.

use crate::decals::deposit::margin;
use crate::decals::hardware::{Fastener, bead};
use crate::decals::liquid::tide;
use crate::decals::metal::*;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::Habit;

const RIVETS: Behaviour = Behaviour { habit: Habit::Hanging, opacity: [0.85, 1.0], ..ON_METAL };
const OUTLET: Behaviour = Behaviour { darkens: false, opacity: [0.9, 1.0], ..Behaviour::STREAK };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("rusty-rivets", RIVETS, rivets),
    Painter::new("copper-patina", OUTLET, patina),
    Painter::new("drum-rings", Behaviour { opacity: [0.6, 1.0], ..Behaviour::SPILL }, rings),
];

/// A lapped seam whose rivets have rusted, some far more than others.
fn rivets(canvas: &mut Canvas, rng: &mut Rng) {
    const RIVETS: u32 = 7;
    const RADIUS: f32 = 0.052;
    const SEAM: f32 = -0.5;
    let mut wet = canvas.empty_coverage();
    let heads: Vec<_> = (0..RIVETS)
        .map(|index| {
            let x = lerp(-0.72, 0.72, index as f32 / (RIVETS - 1) as f32);
            (vec2(x, SEAM - 0.14) + rng.in_disc(0.008), rng.range(0.2, 1.0))
        })
        .collect();
    for &(at, rusty) in &heads {
        wet.dab(at + vec2(0.0, 0.02), 0.08 + 0.08 * rusty, 0.35 + 0.8 * rusty);
    }
    let [broad, mid, fine] = grain(canvas, rng);
    let source = canvas.field(shade!(|p, wet, broad, mid| {
        let seam = halo(0.13, p.y - SEAM) * (0.5 + 0.3 * broad) * smoothstep(0.92, 0.7, p.x.abs());
        saturate((wet + seam) * (0.9 + 0.16 * mid))
    }));
    let bleed = washed_down(canvas, rng, &source, 1.0);
    canvas.fill(shade!(|p, source, bleed, broad, mid, fine| {
        let stain = rust_stain(bleed * (1.1 + 0.09 * mid), fine);
        let crust = rust(0.75 + 0.14 * fine).lift(0.002 + 0.001 * fine).fade(ramp(
            0.62,
            0.75,
            source + 0.08 * fine,
        ));
        let ends = smoothstep(0.95, 0.7, p.x.abs() + 0.04 * broad);
        let below = p.y - SEAM;
        let lap = STEEL.lift(0.03).fade(0.3 * ramp(-0.1, 0.0, below) * p.inside(-below));
        let gap = CARBON.fade(0.8 * halo(0.03 + 0.006 * mid, below - 0.006));
        lap.fade(ends).under(stain).under(crust).under(gap.fade(ends)).fade(margin(p))
    }));
    for (at, rusty) in heads {
        bead(canvas, at, RADIUS, STEEL.mix(rust(0.6), rusty * 1.3));
        canvas.stamp(
            Area::around(at, RADIUS),
            shade!(|p, mid, fine| {
                let dome = positive(1.0 - (p.at() - at).length_squared() / (RADIUS * RADIUS));
                let speck = rust(0.6 + 0.25 * fine).lift(0.55 * RADIUS * dome);
                speck.fade(ramp(0.0, 0.2, dome) * ramp(-0.5, 1.0, mid))
            }),
        );
    }
    tarnish(canvas, rng, 1.0);
}

/// The flange of a copper overflow, and the verdigris that has run from it.
fn patina(canvas: &mut Canvas, rng: &mut Rng) {
    const COPPER: Ink = Ink::new(0x553c2e, 0.45);
    const VERDIGRIS: [Ink; 4] = [
        Ink::new(0x454f46, 0.9),
        Ink::new(0x52695c, 0.9),
        Ink::new(0x6c887a, 1.0),
        Ink::new(0x95a598, 1.0),
    ];
    const RADIUS: f32 = 0.25;
    let centre = vec2(rng.within(0.1), -0.56);
    let [broad, mid, fine] = grain(canvas, rng);
    let size = canvas.width_scale();
    let source = canvas.field(shade!(|p, mid| {
        let out = length((p.at() - centre - vec2(0.0, 0.07)) * vec2(0.85, 1.2));
        smoothstep(0.46 * size, 0.12, out + 0.025 * mid)
    }));
    let (bleed, lines) =
        (washed_down(canvas, rng, &source, 1.3), canvas.stretched_noise(rng, [20, 2], 0.9));
    canvas.fill(shade!(|p, bleed, lines, broad, mid, fine| {
        let salts = gradient(VERDIGRIS, bleed * (0.8 + 0.08 * mid + 0.2 * lines) + 0.06 * fine);
        let stain =
            salts.lift(0.001 * fine * bleed).fade(bleed * (1.7 + 0.25 * fine + 0.3 * lines));
        let out = p.distance(centre);
        let pipe = bump(0.035, out - 0.105);
        let green =
            ramp(-1.2, 1.0, 0.6 * broad + 0.6 * mid + 0.3 * fine + 3.0 * (p.y - centre.y) - pipe);
        let metal = COPPER
            .brightness(1.0 + 0.15 * fine + 0.6 * pipe)
            .mix(gradient(VERDIGRIS, 0.4 + 0.15 * fine), green);
        let flange = metal.lift(0.014 * shoulder(RADIUS - out, 0.025) + 0.02 * pipe);
        let gap = CARBON.fade(0.8 * halo(0.05, out - RADIUS));
        let outlet = flange.mix(VOID, ramp(0.09, 0.065, out)).fade(p.inside(RADIUS - out));
        stain.under(gap).under(outlet).fade(margin(p))
    }));
    let first = rng.unit();
    for bolt in 0..4 {
        let at = centre + turn(first + bolt as f32 / 4.0) * 0.19;
        Fastener::bolt(COPPER, 0.3).fix(canvas, rng, at, 0.028);
    }
    tarnish(canvas, rng, 1.0);
}

/// Where steel drums stood in the wet, and were shifted a little each time.
fn rings(canvas: &mut Canvas, rng: &mut Rng) {
    const DRUMS: u32 = 3;
    const RADIUS: f32 = 0.5;
    let [broad, mid, fine] = grain(canvas, rng);
    let first = rng.unit();
    for drum in 0..canvas.count(DRUMS) {
        let centre = turn(first + drum as f32 * 0.43) * rng.range(0.24, 0.38);
        let (lean, strength) = (rng.direction(), 1.0 / (1.0 + 0.4 * drum as f32));
        let shifted = centre + rng.in_disc(0.05);
        canvas.stamp(
            Area::around(centre, RADIUS + 0.2),
            shade!(|p, broad, mid, fine| {
                let (depth, low) = (
                    RADIUS - p.distance(centre) + 0.005 * broad,
                    (p.at() - centre).dot(lean) / RADIUS,
                );
                let pressed = saturate(0.6 + 0.45 * low + 0.3 * broad) * strength;
                let creep =
                    0.02 + 0.1 * pressed * pressed + 0.018 * broad + 0.008 * mid - depth.abs();
                let wash = 0.22 * ramp(0.0, 0.01, creep)
                    + 0.2 * tide(creep, 0.025)
                    + 0.5 * halo(0.1, depth);
                let pooled = 0.3 * ramp(0.0, 0.02, depth) * ramp(0.0, 2.0, low - broad + 0.4 * mid);
                let echo =
                    0.45 * bump(0.016, RADIUS - p.distance(shifted)) * ramp(-0.8, 0.8, mid - low);
                let stain = rust_stain((wash + pooled + echo) * (0.3 + pressed), fine);
                let rim = ramp(
                    -0.003,
                    0.005,
                    0.022 * pressed + 0.005 * mid + 0.003 * fine - 0.005 - depth.abs(),
                );
                let crust = rust(0.45 + 0.35 * pressed + 0.13 * fine).lift(0.002).fade(0.9 * rim);
                stain.under(crust).fade(margin(p))
            }),
        );
    }
}
