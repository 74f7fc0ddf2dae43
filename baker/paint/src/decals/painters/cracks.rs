//! One long crack across the picture, with its branches.

use super::stones::{RUBBLE, pebble};
use crate::decals::fracture::{Branches, FRESH_STONE, Fracture, spindle, taper};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("hairline-crack", Behaviour::CRACK.rooted_at([-0.9, 0.9]), hairline),
    Painter::new("wide-crack", Behaviour::CRACK, wide),
    Painter::new("branching-crack", Behaviour::CRACK.rooted_at([-0.75, -0.9]), branching),
    Painter::new("stone-crack", UPRIGHT_CRACK.rooted_at([-0.66, -0.9]), stepped),
    Painter::new("ceiling-crack", Behaviour::CRACK, ceiling),
];

/// A crack that follows a wall's courses.
const UPRIGHT_CRACK: Behaviour = Behaviour { habit: Behaviour::STREAK.habit, ..Behaviour::CRACK };

/// A kinked line right across the canvas.
fn crossing(rng: &mut Rng, heading: Vec2, wildness: f32) -> Path {
    const OFF_CENTRE: f32 = 0.12;
    let end = heading * (0.9 / heading.abs().max_element());
    Path::through([-end, rng.in_disc(OFF_CENTRE), end]).kinked(rng, wildness)
}

fn hairline(canvas: &mut Canvas, rng: &mut Rng) {
    const WILDNESS: f32 = 0.26;
    const RADIUS: f32 = 0.009;
    let mut cracks = Fracture::new(canvas);
    let heading = rng.veer(turn(0.125), 0.03);
    let line = crossing(rng, heading, WILDNESS);
    let line = cracks.open(rng, line, RADIUS, spindle);
    cracks.branch(rng, &line, Branches { count: canvas.count(2), reach: 0.26, forks: 0 });
    cracks.paint(canvas, rng, FRESH_STONE.fade(0.6));
}

/// A gaping crack with broken edges, and rubble lying in it.
fn wide(canvas: &mut Canvas, rng: &mut Rng) {
    const WILDNESS: f32 = 0.22;
    const RADIUS: f32 = 0.046;
    let mut cracks = Fracture::new(canvas);
    let heading = rng.veer(turn(-0.125), 0.04);
    let line = crossing(rng, heading, WILDNESS);
    let line = cracks.open(rng, line, RADIUS, |t| spindle(t) * spindle(t));
    cracks.branch(rng, &line, Branches { count: canvas.count(4), reach: 0.45, forks: 0 });
    break_edges(&mut cracks, rng, &line);
    cracks.paint(canvas, rng, FRESH_STONE);
    drop_rubble(canvas, rng, &line);
}

fn break_edges(cracks: &mut Fracture, rng: &mut Rng, line: &Path) {
    const BITES: u32 = 12;
    for _ in 0..BITES {
        let (knot, heading) = line.at(rng.range(0.15, 0.85));
        let bite = knot.at + heading.perp() * rng.sign() * knot.radius * 0.6;
        cracks.knock_out(rng, bite, knot.radius * 1.1);
        cracks.flake(rng, bite + (bite - knot.at), knot.radius * 1.7);
    }
}

fn drop_rubble(canvas: &mut Canvas, rng: &mut Rng, line: &Path) {
    const STONES: u32 = 40;
    const RADIUS: [f32; 2] = [0.005, 0.026];
    const SUNK: f32 = 0.01;
    for _ in 0..canvas.count(STONES) {
        let (knot, _) = line.at(0.5 + rng.bell(0.4));
        let at = knot.at + rng.direction() * knot.radius * rng.mostly_small(0.1, 4.0);
        let radius = rng.mostly_small(RADIUS[0], RADIUS[1]);
        let stone = rng.pick(&RUBBLE).brightness(0.7).lift(-SUNK);
        pebble(canvas, rng, at, radius, stone);
    }
}

fn branching(canvas: &mut Canvas, rng: &mut Rng) {
    const WILDNESS: f32 = 0.24;
    const RADIUS: f32 = 0.02;
    let mut cracks = Fracture::new(canvas);
    let heading = rng.veer(turn(-0.14), 0.03);
    let trunk = crossing(rng, heading, WILDNESS);
    let trunk = cracks.open(rng, trunk, RADIUS, |t| taper(t) * ramp(0.0, 0.1, t));
    cracks.branch(rng, &trunk, Branches { count: canvas.count(5), reach: 0.85, forks: 1 });
    cracks.paint(canvas, rng, FRESH_STONE);
}

/// A settling wall: the crack climbs in steps, as it follows one joint and then the next.
fn stepped(canvas: &mut Canvas, rng: &mut Rng) {
    const WILDNESS: f32 = 0.11;
    const RADIUS: f32 = 0.019;
    let mut cracks = Fracture::new(canvas);
    let line = staircase(rng).kinked(rng, WILDNESS);
    let line = cracks.open(rng, line, RADIUS, spindle);
    cracks.branch(rng, &line, Branches { count: canvas.count(4), reach: 0.45, forks: 0 });
    cracks.paint(canvas, rng, FRESH_STONE);
}

fn staircase(rng: &mut Rng) -> Path {
    const FOOT: Vec2 = vec2(-0.66, 0.9);
    /// The rise and the run of each step.
    const STEPS: [[f32; 2]; 4] = [[0.5, 0.3], [0.2, 0.12], [0.22, 0.42], [0.45, 0.14]];
    /// Some rises cut through a block, and so lean by a share of their height.
    const LEAN: [f32; 2] = [-0.1, 0.35];
    const LAST_RISE: Vec2 = vec2(0.06, -0.34);
    let first = rng.below(STEPS.len() as u32) as usize;
    let mut at = FOOT;
    let mut corners = vec![at];
    for step in 0..STEPS.len() {
        let [rise, run] = STEPS[(first + step) % STEPS.len()];
        let lean = rng.range(LEAN[0], LEAN[1]);
        let risen = at + vec2(rise * lean, -rise * rng.range(0.85, 1.05));
        at = risen + vec2(run * rng.range(0.85, 1.1), -rng.range(0.0, 0.04));
        corners.extend([risen, at]);
    }
    corners.push(at + LAST_RISE);
    Path::through(corners)
}

const LIME: Ink = Ink::new(0xb5b0a3, 0.95);

/// A long crack in limewashed plaster, which flakes white along it.
fn ceiling(canvas: &mut Canvas, rng: &mut Rng) {
    const WILDNESS: f32 = 0.16;
    const RADIUS: f32 = 0.012;
    let mut cracks = Fracture::new(canvas);
    let heading = rng.veer(Vec2::X, 0.06);
    let line = crossing(rng, heading, WILDNESS);
    let line = cracks.open(rng, line, RADIUS, spindle);
    cracks.branch(rng, &line, Branches { count: canvas.count(3), reach: 0.95, forks: 1 });
    shed_flakes(&mut cracks, rng, &line, canvas.count(14));
    whiten_around(canvas, rng, &cracks);
    cracks.paint(canvas, rng, LIME);
}

fn shed_flakes(cracks: &mut Fracture, rng: &mut Rng, line: &Path, count: u32) {
    const RADIUS: [f32; 2] = [0.03, 0.085];
    for _ in 0..count {
        let (knot, _) = line.at(0.5 + rng.bell(0.4));
        let centre = knot.at + rng.in_disc(0.04);
        let radius = rng.range(RADIUS[0], RADIUS[1]);
        cracks.flake(rng, centre, radius);
    }
}

fn whiten_around(canvas: &mut Canvas, rng: &mut Rng, cracks: &Fracture) {
    const REACH: f32 = 0.2;
    const OPACITY: f32 = 0.22;
    let near = cracks.blurred_coverage(REACH);
    let mottle = canvas.fractal_noise(rng, 7, 0.9);
    canvas.fill_where(
        &near,
        shade!(|p, near, mottle| {
            let loosened = near * 14.0 * (0.7 + 0.7 * mottle) * ramp(0.6, 0.2, p.edge_falloff());
            LIME.fade(OPACITY * smoothstep(0.2, 1.2, loosened))
        }),
    );
}
