//! Slabs broken by a blow: cracks that spread from one crushed spot.

use super::stones::{RUBBLE, pebble};
use crate::decals::fracture::{Branches, FRESH_STONE, Fracture, taper};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("corner-crack", Behaviour::CORNER_CRACK, corner),
    Painter::new("impact-crack", Behaviour::CRACK, impact),
];

const CORNER: Vec2 = vec2(-0.89, -0.89);

/// A crack across a slab's corner, from one joint to the other.
struct Break {
    /// About how far from the corner it meets the joints.
    reach: f32,
    radius: f32,
    /// Cracks that run on from it into the slab.
    spurs: u32,
}

/// A slab's corner, broken off along two lines and splintered behind them.
fn corner(canvas: &mut Canvas, rng: &mut Rng) {
    const BREAKS: [Break; 2] = [
        Break { reach: 0.55, radius: 0.018, spurs: 2 },
        Break { reach: 1.15, radius: 0.011, spurs: 3 },
    ];
    const HOLE_RADIUS: f32 = 0.11;
    let mut cracks = Fracture::new(canvas);
    open_joints(&mut cracks, rng);
    for Break { reach, radius, spurs } in BREAKS {
        let line = across_corner(rng, reach);
        let line = cracks.open(rng, line, radius, |_| 1.0);
        splinter(&mut cracks, rng, &line, canvas.count(spurs), reach);
    }
    cracks.flake(rng, CORNER + 0.16, 1.3 * HOLE_RADIUS);
    cracks.knock_out(rng, CORNER + 0.1, HOLE_RADIUS);
    cracks.paint(canvas, rng, FRESH_STONE);
    fill_corner(canvas, rng);
}

fn open_joints(cracks: &mut Fracture, rng: &mut Rng) {
    const LENGTH: f32 = 1.5;
    const WILDNESS: f32 = 0.02;
    const RADIUS: f32 = 0.005;
    for side in [Vec2::X, Vec2::Y] {
        let joint = Path::through([CORNER, CORNER + side * LENGTH]).kinked(rng, WILDNESS);
        cracks.open(rng, joint, RADIUS, taper);
    }
}

fn across_corner(rng: &mut Rng, reach: f32) -> Path {
    const WILDNESS: f32 = 0.2;
    let [from, to] = [Vec2::X, Vec2::Y].map(|side| CORNER + side * reach * rng.range(0.85, 1.2));
    let middle = CORNER + Vec2::splat(reach * rng.range(0.52, 0.62));
    Path::through([from, middle, to]).kinked(rng, WILDNESS)
}

/// Runs spurs of up to `reach` from a line, away from the corner.
fn splinter(cracks: &mut Fracture, rng: &mut Rng, line: &Path, spurs: u32, reach: f32) {
    const RADIUS: f32 = 0.011;
    for index in 0..spurs {
        let (knot, _) = line.at((index as f32 + rng.range(0.3, 0.7)) / spurs as f32);
        let outward = (knot.at - CORNER).normalize();
        let span = rng.veer(outward, 0.04) * reach * rng.range(0.5, 0.95);
        let spur = cracks.run(rng, knot.at, knot.at + span, RADIUS);
        cracks.branch(rng, &spur, Branches { count: 1, reach: 0.25, forks: 0 });
    }
}

fn fill_corner(canvas: &mut Canvas, rng: &mut Rng) {
    const STONES: u32 = 9;
    const SPREAD: f32 = 0.11;
    const RADIUS: [f32; 2] = [0.015, 0.05];
    const SUNK: f32 = 0.02;
    for _ in 0..STONES {
        let at = CORNER + 0.13 + rng.in_disc(SPREAD);
        let radius = rng.mostly_small(RADIUS[0], RADIUS[1]);
        pebble(canvas, rng, at, radius, RUBBLE[0].lift(-SUNK));
    }
}

/// A crushed hollow, with cracks running out from it and rings of shorter ones between them.
fn impact(canvas: &mut Canvas, rng: &mut Rng) {
    const RAYS: u32 = 8;
    let mut cracks = Fracture::new(canvas);
    let rays = open_rays(&mut cracks, rng, canvas.count(RAYS).clamp(4, 20));
    open_rings(&mut cracks, rng, &rays);
    crush_middle(&mut cracks, rng);
    cracks.paint(canvas, rng, FRESH_STONE);
    throw_debris(canvas, rng);
}

fn open_rays(cracks: &mut Fracture, rng: &mut Rng, count: u32) -> Vec<Path> {
    const REACH: [f32; 2] = [0.55, 1.15];
    const WILDNESS: f32 = 0.12;
    const RADIUS: f32 = 0.011;
    let ray = |index| {
        let heading = turn((index as f32 + rng.within(0.3)) / count as f32);
        let tip = heading * rng.range(REACH[0], REACH[1]);
        let line = Path::through([heading * 0.05, tip]).kinked(rng, WILDNESS);
        cracks.open(rng, line, RADIUS, taper)
    };
    (0..count).map(ray).collect()
}

fn open_rings(cracks: &mut Fracture, rng: &mut Rng, rays: &[Path]) {
    struct Ring {
        /// The share of the way out along the rays.
        out: f32,
        /// That it joins one ray to the next.
        chance: f32,
        radius: f32,
    }
    const RINGS: [Ring; 3] = [
        Ring { out: 0.2, chance: 0.9, radius: 0.01 },
        Ring { out: 0.38, chance: 0.45, radius: 0.005 },
        Ring { out: 0.6, chance: 0.2, radius: 0.003 },
    ];
    const WILDNESS: f32 = 0.14;
    for ring in RINGS {
        for (ray, next) in rays.iter().zip(rays.iter().cycle().skip(1)) {
            if rng.chance(ring.chance) {
                let ends = [ray, next].map(|ray| ray.at(ring.out + rng.within(0.09)).0.at);
                let chord = Path::through(ends).kinked(rng, WILDNESS);
                cracks.open(rng, chord, ring.radius, |_| 1.0);
            }
        }
    }
}

fn crush_middle(cracks: &mut Fracture, rng: &mut Rng) {
    const FLAKES: u32 = 10;
    const SPREAD: f32 = 0.2;
    const FLAKE_RADIUS: f32 = 0.13;
    const HOLE_RADIUS: f32 = 0.1;
    for _ in 0..FLAKES {
        let centre = rng.in_disc(SPREAD);
        cracks.flake(rng, centre, FLAKE_RADIUS);
    }
    cracks.knock_out(rng, Vec2::ZERO, HOLE_RADIUS);
}

fn throw_debris(canvas: &mut Canvas, rng: &mut Rng) {
    const STONES: u32 = 60;
    const SPREAD: f32 = 0.6;
    const RADIUS: [f32; 2] = [0.005, 0.028];
    for _ in 0..canvas.count(STONES) {
        let at = rng.in_heap(SPREAD);
        let radius = rng.mostly_small(RADIUS[0], RADIUS[1]);
        let stone = rng.pick(&RUBBLE);
        pebble(canvas, rng, at, radius, stone);
    }
}
