//! Blood.

use crate::decals::liquid::{puddle, tide};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("blood-stain", Behaviour::SPILL, blood)];

/// A clotted pool, with spines and drops thrown from it.
fn blood(canvas: &mut Canvas, rng: &mut Rng) {
    const THIN: Ink = Ink::new(0x4a1813, 0.45);
    const CLOT: Ink = Ink::new(0x220b09, 0.25);
    const EXTENT: f32 = 0.55;
    const LOBES: u32 = 8;
    const SPINES: u32 = 24;
    const FLECKS: u32 = 70;
    const MOTTLE_CELLS: u32 = 7;
    const HEIGHT: f32 = 0.005;
    const OPACITY: f32 = 0.85;

    let mut depth = puddle(canvas, rng, EXTENT, LOBES);
    let blow = rng.direction();
    for _ in 0..canvas.count(SPINES) {
        depth.stroke(&spine(rng, blow), 0.04);
    }
    for _ in 0..canvas.count(FLECKS) {
        depth.stroke(&fleck(rng, blow), 0.03);
    }

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.6);
    let grain = canvas.fine_noise(rng);
    canvas.fill(shade!(|p, depth, mottle, grain| {
        let ragged_edge = (0.003 + 0.03 * positive(depth)) * mottle;
        let wet = depth + ragged_edge + 0.001 * grain;
        let clot = smoothstep(0.0, 0.2, wet + 0.05 * mottle) * 0.9 + 0.6 * tide(wet, 0.03);
        let height = HEIGHT * smoothstep(0.0, 0.04, wet) + 0.0012 * mottle * clot;
        let opacity = p.inside(wet) * (OPACITY + 0.15 * clot);
        THIN.mix(CLOT, clot + 0.08 * grain).lift(height).fade(opacity)
    }));
}

/// A heading that follows the blow more closely as `bias` rises from 0.
fn thrown(rng: &mut Rng, blow: Vec2, bias: f32) -> Vec2 {
    (rng.direction() + blow * bias).normalize_or(blow)
}

/// A spike out of the pool, which narrows to a neck and ends in a bead.
fn spine(rng: &mut Rng, blow: Vec2) -> Path {
    const BIAS: f32 = 0.75;
    const ROOT: f32 = 0.22;
    const REACH: [f32; 2] = [0.42, 0.66];
    const EXTRA_REACH_WITH_BLOW: f32 = 0.24;
    const BASE_RADIUS: [f32; 2] = [0.02, 0.05];
    const BEAD_RADIUS: [f32; 2] = [0.007, 0.02];
    const BEND: f32 = 0.03;

    let heading = thrown(rng, blow, BIAS);
    let extra = EXTRA_REACH_WITH_BLOW * positive(heading.dot(blow));
    let reach = rng.range(REACH[0], REACH[1]) + extra * rng.unit();
    let base = rng.range(BASE_RADIUS[0], BASE_RADIUS[1]);
    let bead = rng.range(BEAD_RADIUS[0], BEAD_RADIUS[1]);
    Path::bow(heading * ROOT, heading * reach, rng.within(BEND))
        .radius(|t| base * (1.0 - t) * (1.0 - t) + bead * (t * t - 0.1))
}

/// A drop that landed at a slant, with its tail pointing away from the pool.
fn fleck(rng: &mut Rng, blow: Vec2) -> Path {
    const BIAS: f32 = 0.9;
    const DISTANCE: [f32; 2] = [0.4, 0.84];
    const RADIUS: [f32; 2] = [0.005, 0.026];
    /// In radii.
    const TAIL: f32 = 3.5;

    let heading = thrown(rng, blow, BIAS);
    let distance = rng.range(DISTANCE[0], DISTANCE[1]);
    let radius = rng.mostly_small(RADIUS[0], RADIUS[1]);
    Path::through([heading * distance, heading * (distance + radius * TAIL)])
        .radius(|t| radius * (1.0 - 0.8 * t))
}
