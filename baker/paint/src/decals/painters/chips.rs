//! Stone that has lost pieces of its face.

use super::stones::{RUBBLE, pebble};
use crate::decals::fracture::{FRESH_STONE, Fracture};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("chipped-stone", Behaviour::CHIP, chipped),
    Painter::new("pitting", Behaviour::CHIP, pitting),
    Painter::new("spalling", Behaviour::CHIP, spalling),
];

const CREVICE: Ink = Ink::new(0x29241e, 1.0);

/// The depths of an angular hole: `count` shards of about `size`, within `spread` of `centre`.
pub(super) fn breach(
    canvas: &Canvas,
    rng: &mut Rng,
    centre: Vec2,
    spread: f32,
    size: f32,
    count: u32,
) -> Field {
    /// How far outside the hole its depth is needed.
    const REACH: f32 = 0.2;
    let mut depth = canvas.empty_depths();
    depth.shard(&Shard::new(rng, centre, spread), REACH);
    for index in 0..count {
        let heading = turn((index as f32 + rng.unit()) / count as f32);
        let at = centre + heading * spread * rng.range(0.5, 1.0);
        let room = (0.9 - at.abs().max_element()) * 0.8;
        let radius = (size * rng.range(0.5, 1.1)).min(room);
        depth.shard(&Shard::new(rng, at, radius), REACH);
    }
    depth
}

/// Sharp, shell-like scars where things were dropped, and the chips that flew from them.
fn chipped(canvas: &mut Canvas, rng: &mut Rng) {
    const SCARS: u32 = 9;
    const SPREAD: f32 = 0.72;
    const LARGEST: f32 = 0.27;
    /// How quickly the scars get smaller from the middle outwards.
    const DWINDLING: f32 = 0.4;
    let mottle = canvas.fractal_noise(rng, 10, 0.75);
    let grain = canvas.sandy_noise(rng);
    for (rank, site) in rng.spaced(canvas.count(SCARS), SPREAD).into_iter().enumerate() {
        let size = LARGEST * canvas.width_scale() / (1.0 + DWINDLING * rank as f32);
        scar(canvas, rng, site, size, &mottle, &grain);
    }
    scatter_chips(canvas, rng);
}

/// The beds of a few overlapping flakes, each smaller and deeper than the last.
fn scar(canvas: &mut Canvas, rng: &mut Rng, site: Vec2, size: f32, mottle: &Field, grain: &Field) {
    const FLAKES: u32 = 3;
    const FLAKE_THICKNESS: f32 = 0.004;
    const TONE: [f32; 2] = [0.6, 0.95];
    const OPACITY: f32 = 0.88;
    for flake in 0..FLAKES {
        let centre = site + rng.direction() * size * 0.45;
        let shard = Shard::new(rng, centre, size * (1.0 - 0.22 * flake as f32));
        let tone = rng.range(TONE[0], TONE[1]);
        let downhill = rng.direction();
        let sunk = FLAKE_THICKNESS * (flake + 1) as f32;
        canvas.stamp(
            shard.area(0.02),
            shade!(|p, mottle, grain| {
                let depth = shard.depth(p) + 0.009 * mottle + 0.001 * grain;
                let deep_side = (p.at() - centre).dot(downhill) * (1.0 / size);
                let height = -sunk - (0.6 * depth).min(size * 0.2 * (1.0 + deep_side));
                let brightness = tone * (1.0 + 0.1 * grain + 0.06 * mottle - 0.2 * deep_side);
                let dirt = ramp(size * 0.35, 0.0, depth) * (0.15 + 0.7 * deep_side - 0.2 * mottle);
                let bed = FRESH_STONE
                    .brightness(brightness)
                    .mix(CREVICE, dirt)
                    .lift(height + 0.0004 * grain + 0.002 * mottle);
                let bruise = FRESH_STONE
                    .fade(ramp(-0.016, 0.0, depth) * (0.2 + 0.15 * grain + 0.15 * mottle));
                bruise.under(bed.fade(OPACITY * p.inside(depth)))
            }),
        );
    }
}

fn scatter_chips(canvas: &mut Canvas, rng: &mut Rng) {
    const CHIPS: u32 = 30;
    const SPREAD: f32 = 0.86;
    const RADIUS: [f32; 2] = [0.008, 0.035];
    for _ in 0..canvas.count(CHIPS) {
        let at = rng.in_disc(SPREAD);
        let radius = rng.mostly_small(RADIUS[0], RADIUS[1]);
        let stone = rng.pick(&RUBBLE).brightness(1.2);
        pebble(canvas, rng, at, radius, stone);
    }
}

/// Frost has lifted the face off in sheets, each deeper than the last.
fn spalling(canvas: &mut Canvas, rng: &mut Rng) {
    const LAYERS: [Ink; 3] =
        [Ink::new(0x847f75, 0.95), Ink::new(0x8b8170, 1.0), Ink::new(0x6f6556, 1.0)];
    const LAYER_THICKNESS: f32 = 0.016;
    const SHARDS_PER_LAYER: u32 = 10;
    const SPREAD: f32 = 0.6;
    const WIDEST_SPREAD: f32 = 0.7;
    /// Each layer's spread as a share of the one above.
    const NARROWING: f32 = 0.62;
    const OPACITY: f32 = 0.75;
    let mottle = canvas.stretched_noise(rng, [7, 10], 0.8);
    let grain = canvas.sandy_noise(rng);
    let mut centre = Vec2::ZERO;
    let mut spread = (SPREAD * canvas.width_scale()).min(WIDEST_SPREAD);
    for (layer, stone) in LAYERS.into_iter().enumerate() {
        let hole = breach(canvas, rng, centre, spread, spread * 0.5, SHARDS_PER_LAYER);
        let floor = -LAYER_THICKNESS * (layer + 1) as f32;
        canvas.stamp(
            Area::around(centre, spread * 1.7 + 0.1),
            shade!(|p, hole, mottle, grain| {
                let depth = hole + 0.02 * mottle + 0.001 * grain - 0.1 * p.edge_falloff();
                let undercut = ramp(0.045, 0.0, depth);
                let face = stone
                    .brightness(1.0 + 0.08 * grain + 0.13 * mottle)
                    .mix(CREVICE, undercut * undercut * (0.45 - 0.4 * mottle))
                    .lift(floor + 0.0035 * mottle + 0.0004 * grain);
                let on_lip = ramp(-0.022, -0.004, depth);
                let lip = FRESH_STONE
                    .lift(floor + LAYER_THICKNESS)
                    .fade(on_lip * (0.15 + 0.12 * grain + 0.15 * mottle));
                lip.under(face.fade(OPACITY * p.inside(depth)))
            }),
        );
        centre += rng.direction() * spread * 0.2;
        spread *= NARROWING;
    }
}

/// Soft stone eaten into a honeycomb of small holes.
fn pitting(canvas: &mut Canvas, rng: &mut Rng) {
    const SOFT_SPOTS: u32 = 5;
    const SPREAD: f32 = 0.5;
    const SPOT_RADIUS: f32 = 0.47;
    const PIT_DEPTH: f32 = 0.022;
    const OPACITY: f32 = 0.92;
    let soft_spots = rng.spaced(SOFT_SPOTS, SPREAD);
    let mut decay = canvas.empty_coverage();
    for &spot in &soft_spots {
        decay.dab(spot, SPOT_RADIUS, 0.6);
    }
    let pits = eat_pits(canvas, rng, &soft_spots, &decay);
    let mottle = canvas.fractal_noise(rng, 21, 0.85);
    let grain = canvas.sandy_noise(rng);
    canvas.fill(shade!(|p, pits, decay, mottle, grain| {
        let depth = pits + (0.0075 + 0.12 * positive(pits)) * mottle;
        let crumbling = decay * (0.35 + 0.12 * mottle) + 0.5 * ramp(-0.016, 0.0, depth);
        let sugary = FRESH_STONE
            .brightness(0.62 + 0.14 * grain)
            .lift(0.002 * mottle - 0.004 * ramp(-0.014, 0.0, depth))
            .fade(crumbling);
        let bowl = ramp(0.0, 0.024, depth);
        let pit = CREVICE
            .brightness(5.6 - 3.8 * bowl.sqrt() + 0.6 * grain - 0.7 * mottle)
            .lift(-PIT_DEPTH * bowl * (2.0 - bowl) - 0.002);
        sugary.under(pit.fade(OPACITY * p.inside(depth)))
    }));
}

/// The depths of pits that never overlap. They crowd round the soft spots and grow with `decay`.
fn eat_pits(canvas: &Canvas, rng: &mut Rng, soft_spots: &[Vec2], decay: &Field) -> Field {
    const ATTEMPTS: u32 = 340;
    const STRAY_EVERY: u32 = 4;
    const STRAY_SPREAD: f32 = 0.88;
    const CROWD_SPREAD: f32 = 0.42;
    const SMALLEST: f32 = 0.004;
    let mut pits = canvas.empty_depths();
    let mut placed: Vec<(Vec2, f32)> = Vec::new();
    for attempt in 0..canvas.count(ATTEMPTS) {
        let at = if attempt % STRAY_EVERY == 0 {
            rng.in_disc(STRAY_SPREAD)
        } else {
            rng.pick(soft_spots) + rng.in_heap(CROWD_SPREAD)
        };
        let largest = 0.025 + 0.05 * saturate(decay.at(at));
        let radius = rng.mostly_small(SMALLEST, largest);
        let is_clear = |&(other, size): &(Vec2, f32)| {
            (at - other).length_squared() > (size + radius) * (size + radius)
        };
        if placed.iter().all(is_clear) {
            placed.push((at, radius));
            pits.merge_drop(at, radius, 0.005, 0.02);
        }
    }
    pits
}

/// Hairline cracks running out from a hole of about `radius`.
pub(super) fn radiate(canvas: &mut Canvas, rng: &mut Rng, radius: f32, beneath: Ink) {
    const CRACKS: u32 = 6;
    const CRACK_RADIUS: f32 = 0.008;
    const REACH: [f32; 2] = [0.8, 1.05];
    let mut cracks = Fracture::new(canvas);
    for index in 0..CRACKS {
        let heading = turn((index as f32 + rng.unit()) / CRACKS as f32);
        let tip = rng.veer(heading, 0.04) * rng.range(REACH[0], REACH[1]);
        cracks.run(rng, heading * radius, tip, CRACK_RADIUS);
    }
    cracks.paint(canvas, rng, beneath);
}
