//! Blood.

use crate::decals::deposit::margin;
use crate::decals::inks::absorbed;
use crate::decals::liquid::{puddle, tide};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("blood-stain", Behaviour::SPILL, blood)];

/// A pool that has dried brown and cracked, been dragged through, and has spray around it.
fn blood(canvas: &mut Canvas, rng: &mut Rng) {
    const SERUM: Ink = Ink::new(0x4f3122, 0.6);
    const THIN: Ink = Ink::new(0x431a12, 0.45);
    const CLOT: Ink = Ink::new(0x20100e, 0.25);
    const EXTENT: f32 = 0.56;
    const LOBES: u32 = 5;
    const BLOTS: u32 = 16;
    const FLECKS: u32 = 230;
    const HEIGHT: f32 = 0.004;

    let mut depth = puddle(canvas, rng, EXTENT, LOBES);
    let blow = rng.direction();
    for _ in 0..canvas.count(BLOTS) {
        let at = thrown(rng, blow, 0.5) * rng.range(0.35, 0.74);
        depth.merge_drop(at, rng.mostly_small(0.012, 0.05), 0.03, 0.04);
    }
    for _ in 0..canvas.count(FLECKS) {
        depth.stroke(&fleck(rng, blow), 0.008);
    }

    let mottle = canvas.fractal_noise(rng, 6, 0.72);
    let grain = canvas.sandy_noise(rng);
    let (bristles, drag) = (ValueNoise::new(rng), Frame::new(Vec2::ZERO, rng.veer(-blow, 0.1)));
    canvas.fill(shade!(|p, depth, mottle, grain| {
        let body = ramp(0.6, 0.35, p.radius());
        let wet = depth + (0.002 + 0.024 * body) * mottle + (0.0005 + 0.001 * body) * grain;
        let pooled = smoothstep(0.0, 0.2, wet + 0.07 * mottle - 0.12 * drag.local(p).x);
        let cracks = bump(0.1, mottle - 0.4) * ramp(0.5, 1.0, pooled);
        let thick = 0.44 + 0.36 * pooled + 0.5 * tide(wet, 0.03) + 0.11 * mottle - 0.3 * cracks;
        let pool = (thick * p.inside(wet)).max(smear(drag.local(p), bristles, mottle, grain));

        let thick = pool * (1.0 + 0.09 * grain);
        let color = SERUM.mix(THIN, thick * 2.4).mix(CLOT, thick * 1.9 - 0.7);
        color.lift(HEIGHT * thick).fade(absorbed(3.0 * thick) * margin(p))
    }));
}

/// How thick the blood is that something dragged out of the pool, along x.
#[inline(always)]
fn smear(at: Vec2, bristles: ValueNoise, mottle: f32, grain: f32) -> f32 {
    let across = at.y + 0.3 * at.x * at.x;
    let streaks =
        bristles.at(across * 48.0, at.x * 2.0) * 0.6 + bristles.at(across * 13.0, 9.0) * 0.7;
    let load = bump(0.36, across) * ramp(0.0, 0.2, at.x) * ramp(0.85, 0.3, at.x);
    0.62 * positive(load * (1.0 + 0.3 * streaks + 0.12 * mottle + 0.08 * grain) - 0.06)
}

/// A heading that follows the blow more closely as `bias` rises from 0.
fn thrown(rng: &mut Rng, blow: Vec2, bias: f32) -> Vec2 {
    (rng.direction() + blow * bias).normalize_or(blow)
}

/// A drop of spray. The further it flew, the longer its tail.
fn fleck(rng: &mut Rng, blow: Vec2) -> Path {
    const RADIUS: [f32; 2] = [0.0022, 0.015];
    /// In radii.
    const TAIL: f32 = 6.0;
    let heading = thrown(rng, blow, 0.9);
    let distance = 0.58 + rng.bell(0.3);
    let radius = rng.mostly_small(RADIUS[0], RADIUS[1]) * rng.range(0.6, 1.0);
    let tail = rng.veer(heading, 0.03) * (radius * TAIL * distance * rng.unit());
    Path::through([heading * distance, heading * distance + tail])
        .radius(|t| radius * (1.0 - 0.7 * t))
}
