//! Stone that has lost pieces of its face.

use super::fracture::{FRESH_STONE, Fracture};
use super::litter::{RUBBLE, pebble};
use crate::paint::kit::*;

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
    let mut depth = canvas.void();
    depth.shard(&Shard::new(rng, centre, spread), 0.2);
    for index in 0..count {
        let at = centre
            + turn((index as f32 + rng.unit()) / count as f32) * spread * rng.range(0.5, 1.0);
        let radius = (size * rng.range(0.5, 1.1)).min((0.9 - at.abs().max_element()) * 0.8);
        depth.shard(&Shard::new(rng, at, radius), 0.2);
    }
    depth
}

/// Sharp, shell-like scars where things were dropped, and the chips that flew from them.
pub(super) fn chipped(canvas: &mut Canvas, rng: &mut Rng) {
    let (mottle, grain) = (canvas.mottle(rng, 10, 0.6), canvas.grain(rng));
    for (rank, site) in rng.spaced(canvas.count(9), 0.72).into_iter().enumerate() {
        let size = 0.27 * canvas.bulk() / (1.0 + 0.4 * rank as f32);
        for flake in 0..3 {
            let centre = site + rng.direction() * size * 0.45;
            let shard = Shard::new(rng, centre, size * (1.0 - 0.22 * flake as f32));
            let (tone, slope, sunk) =
                (rng.range(0.6, 0.95), rng.direction(), 0.004 * (flake + 1) as f32);
            canvas.stamp(
                shard.area(0.02),
                shade!(|p, mottle, grain| {
                    let depth = shard.depth(p) + 0.005 * mottle + 0.001 * grain;
                    let deep_side = (p.at() - centre).dot(slope) * (1.0 / size);
                    let height = -sunk - (0.6 * depth).min(size * 0.2 * (1.0 + deep_side));
                    let face = FRESH_STONE
                        .shade(tone * (1.0 + 0.1 * grain + 0.06 * mottle - 0.2 * deep_side));
                    let dirt = ramp(size * 0.35, 0.0, depth) * (0.3 + 1.1 * deep_side);
                    let scar = face.mix(CREVICE, dirt).lift(height + 0.0005 * grain);
                    let bruise = FRESH_STONE.fade(ramp(-0.016, 0.0, depth) * (0.4 + 0.2 * grain));
                    bruise.under(scar.fade(0.88 * p.inside(depth)))
                }),
            );
        }
    }
    for _ in 0..canvas.count(30) {
        let (at, radius, stone) =
            (rng.in_disc(0.86), rng.mostly_small(0.008, 0.035), rng.pick(&RUBBLE));
        pebble(canvas, rng, at, radius, stone.shade(1.2));
    }
}

/// Frost has lifted the face off in sheets, each deeper than the last.
pub(super) fn spalling(canvas: &mut Canvas, rng: &mut Rng) {
    const LAYERS: [Ink; 3] =
        [Ink::new(0x847f75, 0.95), Ink::new(0x8b8170, 1.0), Ink::new(0x6f6556, 1.0)];
    let (mottle, grain) = (canvas.fibres(rng, [7, 12], 0.65), canvas.grain(rng));
    let (mut centre, mut spread) = (Vec2::ZERO, (0.6 * canvas.bulk()).min(0.7));
    for (layer, stone) in LAYERS.into_iter().enumerate() {
        let depth = breach(canvas, rng, centre, spread, spread * 0.5, 10);
        let floor = -0.016 * (layer + 1) as f32;
        canvas.stamp(
            Area::around(centre, spread * 1.7 + 0.1),
            shade!(|p, depth, mottle, grain| {
                let depth = depth + 0.011 * mottle + 0.001 * grain - 0.1 * p.fence();
                let undercut = ramp(0.045, 0.0, depth);
                let face = stone
                    .shade(1.0 + 0.08 * grain + 0.13 * mottle)
                    .mix(CREVICE, undercut * undercut * (0.85 - 0.2 * mottle));
                let lip = FRESH_STONE
                    .lift(floor + 0.02)
                    .fade(ramp(-0.022, -0.004, depth) * (0.4 + 0.15 * grain));
                lip.under(
                    face.lift(floor + 0.003 * mottle + 0.0004 * grain).fade(0.86 * p.inside(depth)),
                )
            }),
        );
        centre += rng.direction() * spread * 0.2;
        spread *= 0.62;
    }
}

/// Soft stone eaten into a honeycomb of small holes.
pub(super) fn pitting(canvas: &mut Canvas, rng: &mut Rng) {
    let (mut pits, mut decay) = (canvas.void(), canvas.blank());
    let seats = rng.spaced(5, 0.5);
    for &seat in &seats {
        decay.dab(seat, 0.47, 0.6);
    }
    let mut placed: Vec<(Vec2, f32)> = Vec::new();
    for index in 0..canvas.count(340) {
        let at =
            if index % 4 == 0 { rng.in_disc(0.88) } else { rng.pick(&seats) + rng.in_heap(0.42) };
        let radius = rng.mostly_small(0.009, 0.025 + 0.05 * saturate(decay.at(at)));
        if placed
            .iter()
            .all(|&(other, size)| (at - other).length_squared() > (size + radius) * (size + radius))
        {
            placed.push((at, radius));
            pits.pool(at, radius, 0.005, 0.02);
        }
    }
    let (mottle, grain) = (canvas.mottle(rng, 21, 0.6), canvas.grain(rng));
    canvas.coat(shade!(|p, pits, decay, mottle, grain| {
        let depth = pits + (0.004 + 0.1 * positive(pits)) * mottle;
        let sugary = FRESH_STONE
            .shade(0.85 + 0.2 * grain)
            .fade(decay * (0.35 + 0.12 * mottle) + 0.3 * ramp(-0.016, 0.0, depth));
        let bowl = ramp(0.0, 0.03, depth);
        let pit = CREVICE
            .shade(3.4 - 2.7 * bowl.sqrt() + 0.3 * grain)
            .lift(-0.022 * bowl * (2.0 - bowl) - 0.002);
        sugary.under(pit.fade(0.92 * p.inside(depth)))
    }));
}

/// Hairline cracks running out from a hole of about `radius`.
pub(super) fn radiate(canvas: &mut Canvas, rng: &mut Rng, radius: f32, beneath: Ink) {
    const CRACKS: u32 = 6;
    let mut cracks = Fracture::new(canvas);
    for index in 0..CRACKS {
        let heading = turn((index as f32 + rng.unit()) / CRACKS as f32);
        let tip = rng.veer(heading, 0.04) * rng.range(0.8, 1.05);
        cracks.run(rng, heading * radius, tip, 0.008);
    }
    cracks.paint(canvas, rng, beneath);
}
