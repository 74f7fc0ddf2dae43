//! Marks that water leaves as it dries.

use crate::decals::inks::absorbed;
use crate::decals::liquid::{puddle, spatter, tide};
use crate::decals::mottling::speckle;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::trickle::Trickle;
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("water-stain", Behaviour::WATER_MARK, floor_stain),
    Painter::new("wall-water-stain", Behaviour::STREAK, wall_stain).wall_variant_of("water-stain"),
    Painter::new("damp-patch", Behaviour::RISING_DAMP, rising),
    Painter::new("water-ring", Behaviour::WATER_MARK, ceiling_ring),
    Painter::new("drip-stain", Behaviour::WATER_MARK, drips),
];

const SILT: Ink = Ink::new(0x3d3b36, 0.85);
const DAMP: Ink = Ink::new(0x444340, 0.5);
const SALT: Ink = Ink::new(0x9f9e97, 0.95);
/// Water that has come through timber is the colour of tea.
const TEA: Ink = Ink::new(0x72664f, 0.85);
const TANNIN: Ink = Ink::new(0x463826, 0.85);
const TIDE_HEIGHT: f32 = 0.002;

/// A puddle that shrank in stages, leaving silt and lime at each.
fn floor_stain(canvas: &mut Canvas, rng: &mut Rng) {
    const EXTENT: f32 = 0.86;
    const LOBES: u32 = 7;
    const DROPS: u32 = 26;
    const DROP_RING: [f32; 2] = [0.7, 0.9];
    const LARGEST_DROP: f32 = 0.07;
    const MOTTLE_CELLS: u32 = 5;
    /// How far inside the first drying front the later two lie.
    const RETREATS: [f32; 2] = [0.1, 0.25];
    const WASH_OPACITY: f32 = 0.3;
    const LIME_OPACITY: f32 = 0.08;
    const SILT_OPACITY: f32 = 0.75;

    let mut depth = puddle(canvas, rng, EXTENT, LOBES);
    spatter(&mut depth, rng, canvas.count(DROPS), DROP_RING, LARGEST_DROP);
    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.7);
    let fronts = canvas.smooth_noise(rng, 3);
    let grain = canvas.sandy_noise(rng);
    canvas.fill(shade!(|p, depth, mottle, fronts, grain| {
        let first = depth + 0.018 * mottle + 0.002 * grain - 0.2 * p.edge_falloff();
        let second = first - RETREATS[0] - 0.06 * fronts + 0.015 * mottle;
        let third = first - RETREATS[1] + 0.08 * fronts + 0.01 * mottle;
        let lines = tide(first, 0.08) * positive(0.55 + 0.45 * fronts)
            + 0.7 * tide(second.min(first), 0.08)
            + 0.6 * tide(third, 0.08);

        let lime = bump(0.022, first + 0.014) * (LIME_OPACITY + 0.12 * grain - 0.16 * fronts);
        let soaked_in = ramp(0.0, 0.02 + 0.16 * positive(0.4 - fronts), first);
        let wash = soaked_in * (WASH_OPACITY + 0.09 * mottle + 0.07 * grain);
        let still_wet = 0.3 * smoothstep(-0.02, 0.1, third);
        let silt =
            SILT.lift(TIDE_HEIGHT).fade(lines * (SILT_OPACITY + 0.14 * grain + 0.15 * mottle));
        SALT.fade(lime).under(DAMP.fade(wash + still_wet)).under(silt)
    }));
}

/// A leak's curtain, hanging down in tongues. Each time it ran less far, and left a tide line.
fn wall_stain(canvas: &mut Canvas, rng: &mut Rng) {
    const WASH: Ink = Ink::new(0x504b3f, 0.6);
    const TOP: f32 = -0.85;
    const LENGTH: f32 = 1.25;
    /// How far the second leak ran, as a share of the first.
    const SECOND_REACH: f32 = 0.6;
    const MOTTLE_CELLS: u32 = 6;
    const RUN_CELLS: [u32; 2] = [14, 1];
    const WASH_OPACITY: f32 = 0.3;
    const LIME_OPACITY: f32 = 0.08;
    const SILT_OPACITY: f32 = 0.42;

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.8);
    let runs = canvas.stretched_noise(rng, RUN_CELLS, 0.8);
    let (grain, tongues) = (canvas.sandy_noise(rng), ValueNoise::new(rng));
    let bulk = canvas.width_scale();
    canvas.fill(shade!(|p, mottle, runs, grain| {
        let x = p.x + 0.012 * mottle;
        let fallen = p.y - TOP;
        let arch = 1.0 - x * x * (0.7 + 1.6 * x * x);
        let reach = (LENGTH * bulk + fringe(tongues, x)) * arch + 0.03 * mottle + 0.06 * runs
            - 0.6 * p.edge_falloff();
        let first = (reach - fallen) * 0.2;
        let second = (reach * SECOND_REACH - fallen + 0.06 * runs - 0.05) * 0.2;

        let lime = SALT.fade(bump(0.02, first + 0.012) * (LIME_OPACITY + 0.12 * mottle));
        let first_wash =
            ramp(0.0, 0.09, first) * (WASH_OPACITY + 0.17 * runs + 0.08 * mottle + 0.08 * grain);
        let second_wash = (0.24 + 0.06 * grain) * ramp(0.0, 0.05, second);
        let lines = tide(first, 0.09) + 0.7 * tide(second, 0.06);
        let silt =
            SILT.lift(TIDE_HEIGHT).fade(lines * (SILT_OPACITY + 0.22 * mottle + 0.12 * grain));
        let soft_top = smoothstep(-0.1, 0.22, fallen - 0.03 * runs.abs() - 0.15 * x * x);
        lime.under(WASH.fade(first_wash + second_wash)).under(silt).fade(soft_top)
    }));
}

/// How far a curtain's hem hangs below its mean. Each tongue has a round tip and its own length.
#[inline(always)]
fn fringe(tongues: ValueNoise, x: f32) -> f32 {
    const TONGUES_PER_UNIT: f32 = 4.5;
    const TONGUE_LENGTH: f32 = 0.42;
    let lane = x * TONGUES_PER_UNIT + 0.35 * tongues.at(x * 3.0, 7.0);
    let aside = 1.0 - 2.0 * distance_to_integer(lane);
    let hang = TONGUE_LENGTH + 0.17 * tongues.at(lane.floor(), 0.0);
    (1.0 - aside * aside).sqrt() * hang - 0.25
}

/// Rising damp: a dark mound from the foot of the wall, edged with salts.
fn rising(canvas: &mut Canvas, rng: &mut Rng) {
    const SODDEN: Ink = Ink::new(0x2c3029, 0.35);
    const MOIST: Ink = Ink::new(0x4b4a40, 0.6);
    const FOOT: f32 = 0.85;
    const RISE: f32 = 1.15;
    const MOTTLE_CELLS: u32 = 5;
    const WICK_CELLS: [u32; 2] = [9, 3];
    const STAIN_OPACITY: f32 = 0.25;
    const SALT_OPACITY: f32 = 0.16;

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.7);
    let crumb = canvas.sandy_noise(rng);
    let wicks = canvas.stretched_noise(rng, WICK_CELLS, 0.6);
    let rise = RISE * canvas.width_scale();
    canvas.fill(shade!(|p, mottle, wicks, crumb| {
        let arch = 1.0 - p.x * p.x * (0.5 + 1.3 * p.x * p.x);
        let mound = rise * arch - (FOOT - p.y);
        let wet =
            0.6 * mound + 0.045 * mottle + 0.03 * wicks + 0.002 * crumb - 0.3 * p.edge_falloff();
        let soaked = smoothstep(0.0, 0.7, wet + 0.05 * wicks) + 0.12 * crumb + 0.08 * mottle;

        let bloom = bump(0.035, wet + 0.02) * (SALT_OPACITY + 0.2 * crumb + 0.1 * wicks);
        let darkness = soaked
            + positive(0.5 + 0.4 * wicks) * tide(wet, 0.06)
            + 0.4 * tide(wet - 0.17 + 0.04 * wicks, 0.08);
        let opacity =
            smoothstep(-0.012, 0.012, wet) * (STAIN_OPACITY + 0.5 * darkness + 0.06 * mottle);
        let stain = MOIST.mix(SODDEN, darkness).fade(opacity);
        let soft_foot = smoothstep(0.97, 0.68, p.y + 0.025 * crumb.abs() + 0.04 * wicks.abs());
        let soft_sides = ramp(0.97, 0.8, p.x.abs());
        let mildew = SODDEN
            .brightness(0.6)
            .fade(0.6 * speckle(positive(wet) * (0.45 - 0.3 * mottle), crumb));
        SALT.lift(0.003).fade(bloom).under(stain).under(mildew).fade(soft_foot * soft_sides)
    }));
}

/// A leak overhead, which has spread and dried many times from one point.
fn ceiling_ring(canvas: &mut Canvas, rng: &mut Rng) {
    const EXTENT: f32 = 0.74;
    const GREATEST_EXTENT: f32 = 0.82;
    /// How far inside the first ring the later three lie, as shares of the extent.
    const RETREATS: [f32; 3] = [0.17, 0.42, 0.68];
    const MOTTLE_CELLS: u32 = 4;
    const WASH_OPACITY: f32 = 0.26;
    const RING_OPACITY: f32 = 0.8;

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.62);
    let fronts = canvas.smooth_noise(rng, 3);
    let grain = canvas.sandy_noise(rng);
    let leak = rng.in_disc(0.06);
    let extent = (EXTENT * canvas.width_scale()).min(GREATEST_EXTENT);
    canvas.fill(shade!(|p, mottle, fronts, grain| {
        let distance = p.distance(leak) * (1.0 + 0.075 * mottle);
        let first = extent - distance + 0.002 * grain - 0.25 * p.edge_falloff();
        let second = first - extent * (RETREATS[0] + 0.06 * fronts);
        // The inner rings drift to one side.
        let third = first - extent * (RETREATS[1] - 0.06 * fronts) + 0.16 * p.x;
        let fourth = first - extent * (RETREATS[2] + 0.03 * fronts) + 0.3 * p.x;
        let lines = (0.9 - 0.3 * fronts) * tide(first, 0.13)
            + 0.6 * tide(second, 0.09)
            + (0.7 + 0.3 * fronts) * tide(third, 0.12)
            + 0.7 * tide(fourth, 0.1);

        let wash = ramp(-0.015, 0.01, first) * (WASH_OPACITY + 0.09 * fronts + 0.05 * grain);
        let rings =
            TANNIN.lift(TIDE_HEIGHT).fade(lines * (RING_OPACITY + 0.1 * grain + 0.12 * mottle));
        TEA.fade(wash).under(rings)
    }));
}

/// Water that seeps through in blots, and creeps from them in drops that dry as they go.
fn drips(canvas: &mut Canvas, rng: &mut Rng) {
    const SEEPS: u32 = 6;
    const DRIPS_PER_SEEP: u32 = 5;
    const DROPS: u32 = 70;
    let mottle = canvas.fractal_noise(rng, 7, 0.75);
    let grain = canvas.sandy_noise(rng);
    let mut soaked = canvas.empty_coverage();
    let mut tracks = canvas.empty_coverage();
    for seep in rng.spaced(canvas.count(SEEPS), 0.6) {
        // Flattened and moved up, to leave room for the trails.
        let source = seep * vec2(1.0, 0.6) - vec2(0.0, 0.3);
        let radius = rng.range(0.14, 0.32);
        for _ in 0..DRIPS_PER_SEEP {
            let from = source + rng.in_disc(radius * 0.8) * vec2(1.0, 0.5);
            soaked.dab(from, rng.mostly_small(0.04, radius * 0.75), rng.range(0.4, 0.9));
            let (reach, width) = (rng.range(0.15, 1.3), rng.mostly_small(0.007, 0.028));
            let (drip, strength) = (Trickle::new(rng, from, reach, width), rng.range(0.25, 0.8));
            tracks.add(drip.area(0.01), shade!(|p, mottle| strength * track(p, drip, mottle)));
        }
    }
    for _ in 0..canvas.count(DROPS) {
        soaked.dab(rng.in_disc(0.85), rng.mostly_small(0.01, 0.045), rng.range(0.2, 0.5));
    }
    let marked = canvas.field(shade!(|_, soaked, tracks| soaked + tracks));
    canvas.fill_where(
        &marked,
        shade!(|_, soaked, tracks, mottle, grain| {
            let wet = soaked * (1.0 + 0.4 * mottle + 0.06 * grain) * 0.2;
            let lines = tide(wet - 0.025, 0.06) * positive(0.2 - 0.25 * mottle)
                + 0.25 * tide(wet - 0.1, 0.06);
            let stain = (lines + 1.2 * tracks + 2.0 * wet) * (1.0 + 0.17 * grain);
            TEA.mix(TANNIN, stain * 1.3).lift(TIDE_HEIGHT).fade(absorbed(stain * 1.05))
        }),
    );
}

/// The stain that a drip leaves: darkest along its sides, and where it stopped.
#[inline(always)]
fn track(p: Texel, drip: Trickle, mottle: f32) -> f32 {
    let (radius, offset) = drip.section(p);
    let (depth, along) = (radius - offset + 0.002 * mottle, drip.along(p));
    let load = 0.45 + 0.5 * ramp(0.012, 0.0, depth) + 0.6 * ramp(0.88, 1.0, along);
    p.inside(depth) * load * ramp(0.0, 0.05, along) * positive(1.0 + 0.28 * mottle)
}
