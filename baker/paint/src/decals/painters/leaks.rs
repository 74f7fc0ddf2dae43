//! What water leaves in and on a building: scale, mildew, tide lines and splashed mud.

use crate::decals::deposit::{margin, soiled};
use crate::decals::liquid::tide;
use crate::decals::mottling::{Mottling, blot, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use grime_core::behaviour::{Habit, Substances};
use grime_format::Substance::{Glass, Metal, Plastic, Tile};

const SCALE: Behaviour = Behaviour {
    darkens: false,
    substances: Substances::of(&[Tile, Glass, Metal, Plastic]),
    gentle: true,
    ..Behaviour::SPLASH
};

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("limescale", SCALE, limescale),
    Painter::new("black-mould", Behaviour { habit: Habit::Corner, ..Behaviour::MOULD }, mould),
    Painter::new("ceiling-leak", Behaviour::WATER_MARK, ceiling),
    Painter::new("wall-leak", Behaviour::STREAK, wall),
    Painter::new("rising-damp", Behaviour::RISING_DAMP, rising),
    Painter::new("splash-back", Behaviour { clumping: 0.2, ..Behaviour::RISING_DAMP }, splash_back),
];

const TEA: Ink = Ink::new(0x756a52, 0.9);
const TANNIN: Ink = Ink::new(0x423420, 0.9);
const MILDEW: Ink = Ink::new(0x1c1d19, 1.0);

/// Hard water's chalk: a crust under a drip, the runs from it, and the rings of dried drops.
fn limescale(canvas: &mut Canvas, rng: &mut Rng) {
    const CHALK: Ink = Ink::new(0xcccabf, 0.95);
    const STAINED: Ink = Ink::new(0xa39b80, 0.95);
    const TOP: f32 = -0.76;
    let mut wet = canvas.empty_depths();
    for _ in 0..canvas.count(18) {
        let (from, reach) = (vec2(rng.bell(0.7), TOP + rng.range(0.05, 0.2)), rng.range(0.3, 1.5));
        let (run, width) =
            (Path::wander(rng, from, Vec2::Y, reach, 0.03), rng.mostly_small(0.01, 0.04));
        wet.stroke(&run.radius(|t| width * (1.2 - 0.8 * t) * rng.range(0.8, 1.2)), 0.01);
    }
    for _ in 0..canvas.count(190) {
        let at = vec2(rng.bell(0.95), rng.within(0.8));
        wet.merge_drop(at, rng.mostly_small(0.006, 0.026), 0.012, 0.01);
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let weeps = canvas.stretched_noise(rng, [12, 2], 0.7);
    canvas.fill(shade!(|p, wet, weeps, mottle, crumb, grain| {
        let (wet, below) = (wet + 0.002 * crumb, p.y - TOP + 0.025 * mottle);
        let dried = p.inside(wet)
            * 0.7
            * speckle(
                0.42 + 0.16 * mottle + 0.25 * near_edge(wet, 0.016),
                0.8 * grain + 0.5 * crumb,
            );
        let source =
            ramp(-0.03, 0.02, below) * near_edge(below * (1.0 + 0.3 * weeps), 0.9) * bump(0.9, p.x);
        let veil =
            bump(0.85, p.x) * ramp(0.0, 0.1, below) * ramp(1.7, 0.0, below) * (0.4 + 0.22 * weeps);
        let crust = speckle(1.15 * source, 0.6 * crumb + 0.6 * grain);
        let scale = CHALK
            .mix(STAINED, 0.3 + 0.2 * weeps + source * (0.4 + 0.4 * weeps))
            .brightness(0.92 + 0.09 * crumb);
        scale
            .lift(crust * (0.004 + 0.001 * crumb))
            .fade((dried + 0.3 * source + 0.45 * crust + 0.4 * speckle(veil, grain)) * margin(p))
    }));
}

/// Mildew that starts in a cold corner, follows its edges, and thins into separate spots.
fn mould(canvas: &mut Canvas, rng: &mut Rng) {
    const BLOOM: Ink = Ink::new(0x4c4e3c, 1.0);
    const COLONIES: u32 = 640;
    let (mut spots, per_reach) = (canvas.empty_coverage(), 1.0 / canvas.width_scale());
    for _ in 0..canvas.count(COLONIES) {
        let (along, out) = (rng.range(0.0, 1.7), rng.mostly_small(0.05, 1.3));
        let offset = vec2(along, out * (1.0 - 0.45 * along));
        let at = if rng.chance(0.5) { offset } else { vec2(offset.y, offset.x) } - 0.9;
        spots.dab(at, rng.mostly_small(0.012, 0.06), rng.range(0.3, 0.8));
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, spots, mottle, crumb, grain| {
        let from = (p.at() + 1.0) * per_reach;
        let cold = positive(
            1.0 - 1.1 * (from.x * from.y).sqrt() - 0.16 * (from.x + from.y) + 0.08 * mottle,
        );
        let growth = cold * (0.85 + 0.15 * mottle) + 0.6 * spots;
        let mildew = MILDEW
            .mix(TANNIN, 0.3 - 0.3 * mottle)
            .lift(0.001)
            .fade(0.9 * speckle(0.9 * growth, 0.55 * crumb + 0.75 * grain));
        let clear = ramp(0.99, 0.95, max(p.x.abs(), p.y.abs())) * ramp(0.98, 0.6, max(p.x, p.y));
        BLOOM.fade(growth * (0.8 + 0.12 * crumb)).under(mildew).fade(clear)
    }));
}

/// A stain that has dried back several times, leaving a brown front each time.
#[inline(always)]
fn tide_marked(depth: f32, drift: f32, mottle: f32, crumb: f32) -> Ink {
    let fronts = tide(depth, 0.05) * (0.8 - 0.2 * drift)
        + tide(depth - 0.075 + 0.035 * drift, 0.035) * (0.35 + 0.2 * mottle)
        + tide(depth - 0.17 - 0.05 * drift, 0.08) * (0.6 + 0.15 * drift)
        + tide(depth - 0.31 + 0.04 * drift, 0.07) * 0.65;
    let wash =
        ramp(-0.012, 0.004, depth) * (0.2 + 0.9 * positive(depth) + 0.08 * mottle + 0.035 * crumb);
    let stain = TEA.mix(TANNIN, fronts * (1.0 + 0.2 * crumb) + 0.5 * positive(depth));
    stain.lift(0.001 * fronts).fade(wash + 0.7 * fronts)
}

/// A leak from above, with mildew and blistered paint where it stays wet.
fn ceiling(canvas: &mut Canvas, rng: &mut Rng) {
    const BLISTER: Ink = Ink::new(0x8f8876, 0.9);
    let (soaked, drift) = (blot(canvas, rng, vec2(0.9, 0.76)), canvas.fractal_noise(rng, 4, 0.5));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, soaked, drift, mottle, crumb, grain| {
        let depth = 0.55 * soaked + 0.016 * mottle + 0.002 * crumb;
        let blisters = BLISTER.lift(0.003).fade(0.35 * speckle(depth - 0.12 - 0.1 * drift, -crumb));
        let mildew = MILDEW
            .fade(0.7 * speckle((depth - 0.2) * (0.9 + 0.5 * drift), 0.6 * crumb + 0.8 * grain));
        tide_marked(depth, drift, mottle, crumb).under(blisters).under(mildew).fade(margin(p))
    }));
}

/// The same leak where it reaches a wall, and runs down it in fingers.
fn wall(canvas: &mut Canvas, rng: &mut Rng) {
    const TOP: f32 = -0.88;
    let (fingers, drift) =
        (canvas.stretched_noise(rng, [7, 1], 0.6), canvas.stretched_noise(rng, [6, 2], 0.5));
    let (mut runs, bulk) = (canvas.empty_coverage(), canvas.width_scale());
    for _ in 0..canvas.count(16) {
        let (from, reach) = (vec2(rng.bell(0.75), TOP + 0.1), rng.range(0.7, 1.7));
        let (width, strength) = (rng.mostly_small(0.008, 0.03), rng.range(0.3, 0.8));
        runs.smear(&Path::wander(rng, from, Vec2::Y, reach, 0.015).radius(|_| width), |t| {
            strength * (1.0 - t * t)
        });
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, fingers, drift, runs, mottle, crumb, grain| {
        let below = p.y - TOP;
        let depth = 0.42 * bulk - 0.62 * p.x * p.x - below * (0.3 - 0.075 * fingers)
            + 0.016 * mottle
            + 0.006 * crumb;
        let depth = depth - 0.3 * ramp(0.6, 1.0, p.y);
        let mildew = MILDEW.fade(
            0.75 * speckle(
                near_edge(below, 1.5) * depth * (1.7 + 0.5 * mottle + 0.4 * fingers),
                0.6 * crumb + 0.8 * grain,
            ),
        );
        let stain = tide_marked(depth, drift, mottle, crumb)
            .under(TANNIN.fade(runs * (0.8 + 0.15 * (crumb + grain))));
        let drying = 1.0 - ramp(0.3, 1.7, below) * saturate(0.6 + 0.3 * (mottle + crumb));
        stain.under(mildew).fade(drying * ramp(-0.04, 0.05, below + 0.015 * mottle) * margin(p))
    }));
}

/// Ground water that has climbed a wall to several heights, with salts along the highest.
fn rising(canvas: &mut Canvas, rng: &mut Rng) {
    const SALT: Ink = Ink::new(0x9c9a92, 1.0);
    const GROUND: f32 = 0.75;
    let (drift, bulk) = (canvas.fractal_noise(rng, 4, 0.55), canvas.width_scale());
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, drift, mottle, crumb, grain| {
        let climb = 0.95 * bulk * (1.0 - 0.6 * p.x * p.x) - (GROUND - p.y);
        let depth = 0.5 * climb + 0.035 * mottle + 0.025 * drift + 0.003 * crumb;
        let rough = 0.6 * crumb + 0.8 * grain;
        let salts = SALT
            .lift(0.002)
            .fade(0.8 * speckle(bump(0.09, depth - 0.04) * (0.45 - 0.25 * drift), -rough));
        let mildew = MILDEW.fade(0.8 * speckle((depth - 0.12) * (1.6 + 0.5 * drift), rough));
        let ends = smoothstep(1.0, 0.6, p.x.abs() + 0.04 * mottle)
            * ramp(0.12, 0.02, p.y - GROUND + 0.015 * mottle);
        tide_marked(depth, drift, mottle, crumb).under(salts).under(mildew).fade(ends * margin(p))
    }));
}

/// Mud that rain and wheels have thrown up the foot of a wall.
fn splash_back(canvas: &mut Canvas, rng: &mut Rng) {
    const MUD: Ink = Ink::new(0x473f33, 0.95);
    const DRIED: Ink = Ink::new(0x7a7262, 1.0);
    const GROUND: f32 = 0.72;
    let (mut drops, height) = (canvas.empty_coverage(), 1.1 * canvas.width_scale());
    for _ in 0..canvas.count(14) {
        let (foot, lean) = (vec2(rng.within(0.65), GROUND), rng.veer(Vec2::NEG_Y, 0.05));
        for _ in 0..36 {
            let (heading, size) = (rng.veer(lean, 0.05), rng.mostly_small(0.003, 0.014));
            let at = foot + heading * (0.1 + 1.3 * rng.unit() * rng.unit());
            let drop = Path::through([at, at + heading * size * rng.range(0.5, 4.0)]);
            drops.line(&drop.radius(|t| size * (1.0 - 0.6 * t)), rng.range(0.4, 1.0));
        }
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, drops, mottle, crumb, grain| {
        let low =
            near_edge(GROUND - p.y + 0.05 * mottle, height) * smoothstep(1.0, 0.55, p.x.abs());
        let caked = max(drops, 0.85 * speckle(0.9 * low, 0.7 * (crumb + grain)));
        let mud = MUD
            .mix(DRIED, 0.2 + 0.2 * mottle + 0.15 * crumb)
            .brightness(1.0 - 0.4 * low)
            .lift(0.0015);
        soiled(low, grain).under(mud.fade(caked)).fade(ramp(0.1, 0.02, p.y - GROUND) * margin(p))
    }));
}
