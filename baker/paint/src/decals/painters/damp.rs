//! Marks that water leaves as it dries.

use crate::decals::liquid::{puddle, spatter, tide};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("water-stain", Behaviour::WATER_MARK, floor_stain),
    Painter::new("wall-water-stain", Behaviour::STREAK, wall_stain).wall_variant_of("water-stain"),
    Painter::new("damp-patch", Behaviour::RISING_DAMP, rising),
    Painter::new("water-ring", Behaviour::WATER_MARK, ceiling_ring),
    Painter::new("drip-stain", Behaviour::WATER_MARK, drips),
];

const SILT: Ink = Ink::new(0x3d3b36, 0.85);
const DAMP: Ink = Ink::new(0x424444, 0.5);
const SALT: Ink = Ink::new(0x9f9e97, 0.95);
/// Water that has come through timber is the colour of tea.
const TEA: Ink = Ink::new(0x77664a, 0.85);
const TANNIN: Ink = Ink::new(0x4a3620, 0.85);
const TIDE_HEIGHT: f32 = 0.002;

/// A puddle that shrank in stages, leaving silt and lime at each.
fn floor_stain(canvas: &mut Canvas, rng: &mut Rng) {
    const EXTENT: f32 = 0.86;
    const LOBES: u32 = 7;
    const DROPS: u32 = 10;
    const DROP_RING: [f32; 2] = [0.7, 0.9];
    const LARGEST_DROP: f32 = 0.07;
    const MOTTLE_CELLS: u32 = 5;
    /// How far inside the first drying front the later two lie.
    const RETREATS: [f32; 2] = [0.1, 0.25];
    const WASH_OPACITY: f32 = 0.3;
    const LIME_OPACITY: f32 = 0.22;
    const SILT_OPACITY: f32 = 0.75;

    let mut depth = puddle(canvas, rng, EXTENT, LOBES);
    spatter(&mut depth, rng, canvas.count(DROPS), DROP_RING, LARGEST_DROP);
    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.55);
    let fronts = canvas.smooth_noise(rng, 3);
    let grain = canvas.fine_noise(rng);
    canvas.fill(shade!(|p, depth, mottle, fronts, grain| {
        let first = depth + 0.018 * mottle + 0.002 * grain - 0.2 * p.edge_falloff();
        let second = first - RETREATS[0] - 0.06 * fronts;
        let third = first - RETREATS[1] + 0.08 * fronts + 0.01 * mottle;
        let lines = tide(first, 0.11) * (0.9 + 0.2 * fronts)
            + 0.7 * tide(second.min(first), 0.08)
            + 0.6 * tide(third, 0.08);

        let lime = bump(0.022, first + 0.014) * (LIME_OPACITY + 0.12 * grain - 0.16 * fronts);
        let wash = p.inside(first) * (WASH_OPACITY + 0.06 * mottle + 0.03 * grain);
        let still_wet = 0.3 * smoothstep(-0.02, 0.1, third);
        let silt = SILT.lift(TIDE_HEIGHT).fade(lines * (SILT_OPACITY + 0.1 * grain));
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
    const LIME_OPACITY: f32 = 0.2;
    const SILT_OPACITY: f32 = 0.75;

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.65);
    let runs = canvas.stretched_noise(rng, RUN_CELLS, 0.7);
    let tongues = ValueNoise::new(rng);
    let bulk = canvas.width_scale();
    canvas.fill(shade!(|p, mottle, runs| {
        let x = p.x + 0.012 * mottle;
        let fallen = p.y - TOP;
        let arch = 1.0 - x * x * (0.7 + 1.6 * x * x);
        let reach =
            (LENGTH * bulk + fringe(tongues, x)) * arch + 0.035 * mottle - 0.6 * p.edge_falloff();
        let first = (reach - fallen) * 0.2;
        let second = (reach * SECOND_REACH - fallen + 0.06 * runs - 0.05) * 0.2;

        let lime = SALT.fade(bump(0.02, first + 0.012) * (LIME_OPACITY + 0.12 * mottle));
        let first_wash = ramp(-0.004, 0.004, first) * (WASH_OPACITY + 0.12 * runs + 0.05 * mottle);
        let second_wash = 0.22 * ramp(0.0, 0.01, second);
        let lines = tide(first, 0.09) + 0.7 * tide(second, 0.06);
        let silt = SILT.lift(TIDE_HEIGHT).fade(lines * (SILT_OPACITY + 0.12 * mottle));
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
    const STAIN_OPACITY: f32 = 0.6;
    const SALT_OPACITY: f32 = 0.16;

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.55);
    let crumb = canvas.fractal_noise(rng, 22, 0.9);
    let wicks = canvas.stretched_noise(rng, WICK_CELLS, 0.6);
    let rise = RISE * canvas.width_scale();
    canvas.fill(shade!(|p, mottle, wicks, crumb| {
        let arch = 1.0 - p.x * p.x * (0.5 + 1.3 * p.x * p.x);
        let mound = rise * arch - (FOOT - p.y);
        let wet =
            0.6 * mound + 0.05 * mottle + 0.02 * wicks + 0.005 * crumb - 0.3 * p.edge_falloff();
        let soaked = smoothstep(0.0, 0.7, wet + 0.05 * wicks) + 0.07 * crumb;

        let bloom = bump(0.035, wet + 0.02) * (SALT_OPACITY + 0.2 * crumb + 0.1 * wicks);
        let darkness = soaked + 0.6 * tide(wet, 0.08) + 0.3 * tide(wet - 0.2, 0.1);
        let opacity = smoothstep(-0.03, 0.03, wet) * (STAIN_OPACITY + 0.3 * soaked + 0.05 * mottle);
        let stain = MOIST.mix(SODDEN, darkness).fade(opacity);
        let soft_foot = smoothstep(0.97, 0.68, p.y + 0.025 * crumb.abs() + 0.04 * wicks.abs());
        let soft_sides = ramp(0.97, 0.8, p.x.abs());
        SALT.lift(0.003).fade(bloom).under(stain).fade(soft_foot * soft_sides)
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

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.5);
    let fronts = canvas.smooth_noise(rng, 3);
    let grain = canvas.fine_noise(rng);
    let leak = rng.in_disc(0.06);
    let extent = (EXTENT * canvas.width_scale()).min(GREATEST_EXTENT);
    canvas.fill(shade!(|p, mottle, fronts, grain| {
        let distance = p.distance(leak) * (1.0 + 0.06 * mottle);
        let first = extent - distance + 0.002 * grain - 0.25 * p.edge_falloff();
        let second = first - extent * (RETREATS[0] + 0.06 * fronts);
        // The inner rings drift to one side.
        let third = first - extent * (RETREATS[1] - 0.06 * fronts) + 0.16 * p.x;
        let fourth = first - extent * (RETREATS[2] + 0.03 * fronts) + 0.3 * p.x;
        let lines = 1.1 * tide(first, 0.16)
            + 0.6 * tide(second, 0.09)
            + 0.9 * tide(third, 0.14)
            + 0.7 * tide(fourth, 0.1);

        let wash = ramp(-0.015, 0.01, first) * (WASH_OPACITY + 0.09 * fronts + 0.05 * grain);
        let rings = TANNIN.lift(TIDE_HEIGHT).fade(lines * (RING_OPACITY + 0.08 * grain));
        TEA.fade(wash).under(rings)
    }));
}

/// Drops that seep through overhead and creep a little way before they fall.
fn drips(canvas: &mut Canvas, rng: &mut Rng) {
    const SEEPS: u32 = 15;
    const SPREAD: f32 = 0.68;
    const NUB_RADIUS: f32 = 0.02;
    const DROPS: u32 = 22;
    const DROP_RING: [f32; 2] = [0.2, 0.86];
    const LARGEST_DROP: f32 = 0.04;
    const MOTTLE_CELLS: u32 = 9;
    const HALO_OPACITY: f32 = 0.36;
    const RING_OPACITY: f32 = 0.8;
    const NUB_OPACITY: f32 = 0.6;

    let mut depth = canvas.empty_depths();
    let mut nubs = canvas.empty_coverage();
    for seep in rng.spaced(canvas.count(SEEPS), SPREAD) {
        // Flattened and moved up, to leave room for the trails.
        let source = seep * vec2(1.1, 0.85) - vec2(0.0, 0.2);
        let end = creep(&mut depth, rng, source);
        nubs.dab(end, NUB_RADIUS, 1.0);
    }
    spatter(&mut depth, rng, canvas.count(DROPS), DROP_RING, LARGEST_DROP);

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.65);
    let grain = canvas.fine_noise(rng);
    canvas.fill(shade!(|p, depth, nubs, mottle, grain| {
        let ragged_edge = (0.005 + 0.1 * positive(depth)) * mottle;
        let wet = depth + ragged_edge + 0.0015 * grain - 0.05 * p.edge_falloff();
        let halo =
            smoothstep(-0.05, 0.01, wet - 0.1 * p.edge_falloff()) * (HALO_OPACITY + 0.12 * mottle);
        let lines = tide(wet, 0.055) + 0.6 * tide(wet - 0.06, 0.05);
        let rings = TANNIN.fade(lines * (RING_OPACITY + 0.1 * grain + 0.1 * mottle));
        let lime = SALT.lift(0.01).fade(nubs * NUB_OPACITY);
        TEA.fade(halo).under(rings).under(lime)
    }));
}

/// Adds a blot at `source`, a trail from it and a bead at the trail's end, which it returns.
fn creep(depth: &mut Field, rng: &mut Rng, source: Vec2) -> Vec2 {
    const BLOT_RADIUS: [f32; 2] = [0.035, 0.15];
    const BEAD_RADIUS: [f32; 2] = [0.018, 0.036];
    const LENGTH: [f32; 2] = [0.15, 0.75];
    const LOWEST: f32 = 0.84;
    const SWAY: f32 = 0.035;
    /// How far outside a drip its depth is needed.
    const MARGIN: f32 = 0.07;

    let radius = rng.mostly_small(BLOT_RADIUS[0], BLOT_RADIUS[1]);
    let reach = rng.range(LENGTH[0], LENGTH[1]).min(LOWEST - source.y);
    let trail = Path::wander(rng, source, Vec2::Y, reach, SWAY);
    let end = trail.at(1.0).0.at;
    let waisted = |t: f32| 0.008 + 0.6 * radius * bump(0.7, t) + 0.012 * bump(0.3, 1.0 - t);
    depth.stroke(&trail.radius(waisted), MARGIN);
    depth.merge_drop(source, radius, 0.04, MARGIN);
    depth.merge_drop(end, rng.range(BEAD_RADIUS[0], BEAD_RADIUS[1]), 0.03, MARGIN);
    end
}
