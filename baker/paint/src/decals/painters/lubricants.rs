//! Oil and grease from machines, and from the people who mend them.

use crate::decals::deposit::margin;

use crate::decals::inks::SHADOW;
use crate::decals::liquid::{puddle, tide};
use crate::decals::metal::{CARBON, DARK_STEEL, GREASE};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::{Cause, Substances};

const LEAK: Behaviour = Behaviour { opacity: [0.75, 1.0], ..Behaviour::OIL };
const RUNS: Behaviour =
    Behaviour { cause: Cause::Machine, opacity: [0.7, 1.0], ..Behaviour::STREAK };
const SAWDUST: Behaviour =
    Behaviour { cause: Cause::Machine, substances: Substances::HARD, ..Behaviour::LITTER };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("oil-drips", Behaviour::OIL, drips),
    Painter::new("oil-leak", LEAK, leak),
    Painter::new("oil-runs", RUNS, runs),
    Painter::new("spill-sawdust", SAWDUST, sawdust),
];

/// Oil that has soaked in: amber where there is little, then black and glossy.
#[inline(always)]
pub(super) fn oiled(amount: f32, fine: f32) -> Ink {
    const OIL: [Ink; 4] = [
        Ink::new(0x574c3b, 0.75),
        Ink::new(0x413422, 0.6),
        Ink::new(0x271e14, 0.35),
        Ink::new(0x141210, 0.12),
    ];
    let amount = positive(amount * (1.0 + 0.16 * fine * ramp(1.2, 0.4, amount)));
    gradient(OIL, amount).fade(amount * 2.0 / (1.0 + amount))
}

/// Months of drips from two or three places. The old have spread and faded, and the new are sharp.
fn drips(canvas: &mut Canvas, rng: &mut Rng) {
    const DROPS: u32 = 150;
    const SOURCES: u32 = 3;
    let (sources, mut oil) = (rng.spaced(SOURCES, 0.5), canvas.empty_coverage());
    let [broad, mid, fine] = grain(canvas, rng);
    for &source in &sources {
        oil.dab(source, rng.range(0.35, 0.48), 0.22);
    }
    for index in 0..canvas.count(DROPS) {
        let stray = if index % 2 == 0 { 0.9 } else { 0.36 };
        let at = (rng.pick(&sources) + rng.in_heap(stray)).clamp_length_max(0.8);
        let (radius, age) = (rng.mostly_small(0.008, 0.15 - 0.1 * stray), rng.unit());
        let (strength, blur) = (lerp(0.7, 0.1, age.sqrt()), 0.005 + radius * 0.3 * age);
        oil.add(
            Area::around(at, radius * 2.4 + 0.02),
            shade!(|p, mid, fine| {
                let depth = radius * (1.0 + 0.06 * mid + 0.025 * fine) - p.distance(at);
                strength * (ramp(-blur, blur, depth) + 0.25 * smoothstep(-radius, 0.0, depth))
            }),
        );
    }
    canvas.fill(shade!(|p, oil, broad, mid, fine| {
        oiled(oil * (1.05 + 0.1 * broad + 0.06 * mid), fine)
            .lift(0.001 * min(oil, 1.0))
            .fade(margin(p))
    }));
}

/// A black pool in the stain of older ones, which something has been dragged through.
fn leak(canvas: &mut Canvas, rng: &mut Rng) {
    const SHEEN: [Ink; 4] = [
        Ink::new(0x3b3320, 0.08),
        Ink::new(0x35222f, 0.08),
        Ink::new(0x1b2a3b, 0.08),
        Ink::new(0x1f3029, 0.08),
    ];
    let (pool, old) = (flood(canvas, rng, 130), patch(canvas, rng));
    let [broad, mid, fine] = grain(canvas, rng);
    let (drag, noise) = (Frame::new(rng.in_disc(0.15), rng.direction()), ValueNoise::new(rng));
    let near = pool.blurred_coverage(0.16);
    canvas.fill(shade!(|p, pool, near, old, broad, mid, fine| {
        let depth = pool + 0.008 * broad + 0.007 * mid + 0.002 * fine - 0.016;
        let wicked = ramp(-0.055, -0.03, depth + 0.008 * mid + 0.004 * fine)
            * (0.12 + 0.2 * near + 0.05 * mid);
        let front = old * (1.0 + 0.22 * broad + 0.1 * mid) + 0.015 * fine;
        let stain = 0.07 * ramp(0.2, 0.27, front) + 0.05 * ramp(0.5, 0.56, front);
        let at = drag.local(p);
        let lines =
            ramp(-0.6, 1.4, noise.at(at.x * 1.5, (at.y + 0.2 * at.x * at.x) * 45.0) + 0.4 * mid);
        let smear = 0.5
            * lines
            * bump(0.2, at.y + 0.2 * at.x * at.x)
            * ramp(0.95, 0.3, at.x)
            * ramp(0.0, 0.2, at.x);
        let soaked = oiled(wicked + stain * (1.0 + 0.25 * mid) + smear, fine);
        let film = gradient(SHEEN, 2.0 * distance_to_integer(0.5 * broad + depth * 8.0));
        let wet = oiled(0.68 + 3.0 * depth + 0.09 * mid, fine)
            .mix(film, 0.35 * ramp(0.03, 0.07, depth) * ramp(0.0, 1.2, broad));
        let dust = DARK_STEEL.fade(0.6 * ramp(1.9, 2.6, fine + 0.3 * mid));
        soaked
            .under(
                wet.under(dust)
                    .lift(0.002 * shoulder(depth, 0.015))
                    .fade(ramp(-0.001, 0.002, depth)),
            )
            .fade(margin(p))
    }));
}

/// A joint that weeps, with the dust that sticks to the oil.
fn runs(canvas: &mut Canvas, rng: &mut Rng) {
    const JOINT: f32 = -0.76;
    let source = vec2(rng.within(0.12), JOINT);
    let wet = Dribbles { source, half_width: 0.8, count: 18, radius: 0.026 }.depths(canvas, rng);
    let [broad, mid, fine] = grain(canvas, rng);
    let bulk = canvas.width_scale();
    let seep = canvas.field(shade!(|p, broad, mid| {
        bump(0.85, p.x - source.x)
            * halo(0.28, (p.y - JOINT - 0.02) * (1.0 + 0.2 * mid))
            * (0.9 + 0.15 * broad)
            * bulk
    }));
    let (film, near) = (washed_down(canvas, rng, &seep, 0.75), wet.blurred_coverage(0.07));
    canvas.fill(shade!(|p, wet, film, near, broad, mid, fine| {
        let (depth, below) = (wet + 0.0012 * mid, p.y - JOINT);
        let run = p.inside(depth) * ramp(-0.012, 0.0, below);
        let stain = film * (0.8 + 0.14 * mid)
            + 0.3 * near * ramp(-0.05, 0.05, below)
            + halo(0.22, below) * bump(0.95, p.x) * (0.45 + 0.15 * mid);
        let oil = oiled(stain + run * (0.26 + 12.0 * depth + 0.08 * broad + 0.06 * mid), fine);
        let joint = CARBON.lift(-0.005).fade(
            p.on_line(below.abs(), 0.005 + 0.002 * mid)
                * smoothstep(0.9, 0.4, p.x.abs())
                * (0.7 + 0.3 * mid),
        );
        oil.lift(0.005 * run * shoulder(depth, 0.015)).under(joint).fade(margin(p))
    }));
}

/// Sawdust thrown on a spill, which darkens it from below.
fn sawdust(canvas: &mut Canvas, rng: &mut Rng) {
    const DRY: Ink = Ink::new(0xa69070, 1.0);
    const SOAKED: Ink = Ink::new(0x4b3620, 0.7);
    const SHAVINGS: u32 = 800;
    let (pool, heap) = (puddle(canvas, rng, 0.8, 6), patch(canvas, rng));
    let ([broad, mid, fine], crumbs) = (grain(canvas, rng), canvas.fractal_noise(rng, 110, 1.0));
    canvas.fill(shade!(|p, pool, heap, crumbs, broad, mid, fine| {
        let depth = pool + 0.04 * broad + 0.018 * mid - 0.2 * p.edge_falloff();
        let oil = oiled(
            (0.14 * ramp(-0.04, 0.0, depth)
                + 0.6 * ramp(0.0, 0.25, depth)
                + 0.1 * tide(depth, 0.06))
                * (1.0 + 0.25 * mid),
            fine,
        );
        let thick = min(heap, 0.95) * (0.75 + 0.25 * broad + 0.14 * mid);
        let damp = ramp(-0.03, 0.12, depth) * ramp(1.15, 0.45, thick - 0.1 * mid);
        let dust = DRY.mix(SOAKED, damp + 0.1 * fine).brightness(0.85 + 0.1 * crumbs + 0.2 * fine);
        let lying =
            ramp(0.0, 0.5, crumbs * 0.5 + 0.9 * fine - 2.6 + 5.2 * thick) * ramp(0.0, 0.1, thick);
        let contact = SHADOW.fade(0.3 * ramp(0.2, 0.6, thick));
        oil.under(contact)
            .under(dust.lift(0.002 + (0.012 + 0.0003 * crumbs) * thick * thick).fade(lying))
            .fade(margin(p))
    }));
    let [mut pale, mut dark] = [(); 2].map(|()| canvas.empty_coverage());
    for (at, ref mut rng) in sow(rng, &heap, canvas.count(SHAVINGS)) {
        let at = (at + rng.in_disc(0.15)).clamp_length_max(0.9);
        let chip = Path::through([at, at + rng.direction() * rng.mostly_small(0.006, 0.05)]);
        let field = if rng.chance(0.7) { &mut pale } else { &mut dark };
        field.line(&chip.radius(|_| rng.range(0.0015, 0.0045)), rng.range(0.6, 1.0));
    }
    canvas.fill(shade!(|_, pale, dark| {
        SOAKED.mix(GREASE, 0.3).fade(dark).under(DRY.brightness(1.2).fade(pale)).lift(0.008)
    }));
}
