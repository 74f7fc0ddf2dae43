//! The dust that a broom misses.

use crate::decals::deposit::{caught, margin, tooth};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use grime_core::behaviour::Habit;

const DRIFT: Behaviour = Behaviour { clumping: 0.15, opacity: [0.6, 1.0], ..Behaviour::DUST };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("dust-drift", DRIFT, along_edge),
    Painter::new("corner-dust", Behaviour { habit: Habit::Corner, ..DRIFT }, in_corner),
];

// Mid greys, so that dust shows dark on a pale floor and pale on a dark one.
const DUST: Ink = Ink::new(0x8c857a, 1.0);
const PACKED: Ink = Ink::new(0x544e46, 1.0);
const FLUFF: Ink = Ink::new(0x99958e, 1.0);
const GRIT: Ink = Ink::new(0x3d3832, 0.9);

/// A thin line against a wall, with tongues drawn out along it by sweeping.
fn along_edge(canvas: &mut Canvas, rng: &mut Rng) {
    /// Where the wall stands, at its farthest.
    const WALL: f32 = -0.12;
    const WIDTH: f32 = 0.3;
    let width = WIDTH * canvas.width_scale();
    let tongues = canvas.stretched_noise(rng, [4, 7], 0.6);
    let strokes = canvas.stretched_noise(rng, [4, 30], 0.7);
    let depth = canvas.field(shade!(|p, tongues, strokes| {
        let ends = smoothstep(1.0, 0.25, p.x.abs() + 0.06 * tongues);
        let out = (p.y - WALL).abs() / (width * (0.4 + 0.6 * ends));
        let heap = 1.0 / (1.0 + 2.5 * out * out) - 0.08;
        positive(heap) * ends * positive(0.9 + 0.2 * tongues + 0.2 * strokes * min(out, 1.5))
    }));
    settle(canvas, rng, &depth, |rng| vec2(rng.within(0.72), WALL + 0.3 * rng.unit() * rng.unit()));
}

/// A wedge in a corner, cut back to a curve by the broom, with an arm along each wall.
fn in_corner(canvas: &mut Canvas, rng: &mut Rng) {
    const CORNER: f32 = -0.86;
    const BULK: f32 = 0.13;
    let bulk = BULK * canvas.width_scale() * canvas.width_scale();
    let (clumps, bristles) = (canvas.fractal_noise(rng, 5, 0.6), ValueNoise::new(rng));
    let pivot = vec2(0.7, 0.7) + rng.in_disc(0.25);
    let depth = canvas.field(shade!(|p, clumps| {
        let (x, y) = (positive(p.x - CORNER), positive(p.y - CORNER));
        let out = (x + 0.04) * (y + 0.04) / bulk;
        let arcs = bristles.at(p.distance(pivot) * 38.0, (x - y) * 1.6);
        let arms = smoothstep(1.85, 0.35, max(x, y) + 0.1 * clumps);
        let heap = 1.0 / (1.0 + out * out) - 0.04;
        positive(heap) * arms * positive(0.9 + 0.17 * clumps + 0.2 * arcs * min(out, 1.5))
    }));
    settle(canvas, rng, &depth, |rng| {
        let (along, out) = (rng.mostly_small(0.1, 1.3), rng.mostly_small(0.04, 0.4));
        CORNER + if rng.chance(0.5) { vec2(along, out) } else { vec2(out, along) }
    });
}

/// Lays dust of a depth, with fibres and grit at places that `somewhere` picks.
fn settle(canvas: &mut Canvas, rng: &mut Rng, depth: &Field, somewhere: impl Fn(&mut Rng) -> Vec2) {
    const TUFTS: u32 = 12;
    const FIBRES: u32 = 6;
    const GRAINS: u32 = 60;
    let (mut fluff, mut grit) = (canvas.empty_coverage(), canvas.empty_coverage());
    for _ in 0..canvas.count(TUFTS) {
        let (tuft, size) = (somewhere(rng), rng.mostly_small(0.015, 0.05));
        fluff.dab(tuft, size, 0.55);
        for _ in 0..FIBRES {
            let (middle, span) =
                (tuft + rng.in_disc(size), rng.direction() * size * rng.range(0.4, 1.3));
            let fibre = Path::bow(middle - span, middle + span, rng.within(0.4));
            fluff.line(&fibre.radius(|_| 0.0014), rng.range(0.3, 0.7));
        }
    }
    for _ in 0..canvas.count(GRAINS) {
        let at = somewhere(rng) + rng.in_disc(0.08);
        grit.dab(at, rng.mostly_small(0.005, 0.014), rng.range(0.5, 1.3));
    }
    let tooth = tooth(canvas, rng);
    canvas.fill(shade!(|p, depth, fluff, grit, tooth| {
        let dust = DUST.mix(PACKED, depth * 0.9 + 0.15 * tooth).lift(0.004 * depth);
        let fluff = FLUFF.lift(0.005).fade(fluff * (1.0 + 0.25 * tooth));
        dust.fade(caught(depth, tooth))
            .under(fluff)
            .under(GRIT.lift(0.005).fade(grit))
            .fade(margin(p))
    }));
}
