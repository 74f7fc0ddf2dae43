//! Liquids that fell from a height: paint, and what birds drop.

use crate::decals::deposit::{DIRT, margin};
use crate::decals::lettering::freehand;

use crate::decals::mottling::{Mottling, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use grime_core::behaviour::{Habit, Substances};

const CAKED: Behaviour = Behaviour {
    darkens: false,
    opacity: [0.75, 1.0],
    substances: Substances::ANY,
    ..Behaviour::SPILL
};
const DROPPINGS: Behaviour = Behaviour { clumping: 0.9, gentle: true, ..CAKED };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("paint-spatter", CAKED, paint),
    Painter::new("bird-droppings", DROPPINGS, droppings),
    Painter::new("wall-droppings", Behaviour { habit: Habit::Hanging, ..DROPPINGS }, runs),
];

const CHALK: Ink = Ink::new(0xd0cec4, 0.95);
const PELLET: Ink = Ink::new(0x3f3d2a, 0.9);

/// Joins a drop that burst to a field of depths: lobes, spikes, and droplets thrown along `throw`.
pub(super) fn splat(depth: &mut Field, rng: &mut Rng, at: Vec2, radius: f32, throw: Vec2) {
    const REACH: f32 = 0.025;
    depth.merge_drop(at, 0.55 * radius, 0.01, REACH);
    for index in 0..(radius * 170.0) as u32 {
        let out = rng.mostly_small(0.45, 2.6);
        let to = at + (rng.direction() + throw) * radius * out;
        let size = 0.002 + radius * rng.range(0.08, 0.36) / (0.5 + out * out);
        depth.merge_drop(to, size, 0.15 * radius, REACH);
        if index % 5 == 0 {
            let spike = Path::through([at, at.lerp(to, 0.55) + rng.in_disc(0.15 * radius), to]);
            depth.stroke(&spike.radius(|t| 0.25 * radius * near_edge(t, 0.9)), REACH);
        }
    }
}

/// A decorator's leavings in two colours: drops, flicks and a thread off the brush, all scuffed.
fn paint(canvas: &mut Canvas, rng: &mut Rng) {
    const COATS: [(Ink, u32); 2] = [(Ink::new(0x8a9a9e, 0.55), 9), (Ink::new(0xcfccc2, 0.55), 18)];
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    for (colour, drops) in COATS {
        let mut depth = canvas.empty_depths();
        for at in rng.spaced(canvas.count(drops), 0.7) {
            let (radius, throw) = (rng.mostly_small(0.02, 0.125), rng.in_disc(0.6));
            splat(&mut depth, rng, at, radius, throw);
        }
        for _ in 0..canvas.count(drops / 2) {
            let flick = Frame::new(rng.in_disc(0.55), rng.direction());
            for _ in 0..24 {
                let at = flick.place(rng.bell(0.45), rng.bell(0.07));
                depth.merge_drop(at, rng.mostly_small(0.002, 0.013), 0.004, 0.01);
            }
        }
        let start = rng.direction() * 0.55;
        let loops: Vec<_> =
            (0..14).map(|i| start * (1.0 - i as f32 / 7.0) + rng.in_disc(0.25)).collect();
        let thread = freehand(rng, &loops, 0.0);
        depth.stroke(&thread.radius(|_| rng.mostly_small(-0.003, 0.009)), 0.015);
        canvas.fill(shade!(|p, depth, mottle, crumb, grain| {
            let depth = depth + 0.0015 * crumb;
            let worn = speckle(0.36 + 0.2 * mottle, 0.9 * crumb + 0.6 * grain);
            let skin = colour
                .mix(DIRT, 0.14 + 0.1 * mottle + 0.05 * grain)
                .lift(0.006 * shoulder(depth, 0.02) + 0.0005 * crumb);
            skin.fade(p.inside(depth) * (1.0 - 0.8 * worn) * margin(p))
        }));
    }
}

/// The ground under a perch: chalky splats with dark coils in them, over older ones rained thin.
fn droppings(canvas: &mut Canvas, rng: &mut Rng) {
    let noises = Mottling::new(canvas, rng);
    for (count, freshness) in [(22, 0.25), (12, 0.6), (14, 1.0)] {
        let (mut depth, mut pellets) = (canvas.empty_depths(), canvas.empty_coverage());
        for at in rng.spaced(canvas.count(count), 0.72) {
            let (at, throw) = (at + rng.in_disc(0.1), rng.in_disc(0.7));
            let radius = rng.mostly_small(0.03, 0.15);
            splat(&mut depth, rng, at, radius, throw);
            coil(&mut pellets, rng, at, radius);
        }
        cake(canvas, &depth, &pellets, &noises, freshness);
    }
}

/// The wall under a ledge: splats drawn out into runs.
fn runs(canvas: &mut Canvas, rng: &mut Rng) {
    let noises = Mottling::new(canvas, rng);
    for (count, freshness) in [(16, 0.35), (9, 1.0)] {
        let (mut depth, mut pellets) = (canvas.empty_depths(), canvas.empty_coverage());
        for _ in 0..canvas.count(count) {
            let at = vec2(rng.within(0.68), rng.mostly_small(-0.76, 0.4));
            let radius = rng.mostly_small(0.035, 0.1);
            splat(&mut depth, rng, at, radius, vec2(0.0, 0.8));
            coil(&mut pellets, rng, at, radius);
            for _ in 0..2 {
                let (from, reach) =
                    (at + rng.in_disc(0.5 * radius), (0.85 - at.y) * rng.mostly_small(0.15, 1.0));
                let run = Path::wander(rng, from, Vec2::Y, reach, 0.045);
                depth.stroke(
                    &run.radius(|t| radius * 0.36 * (1.05 - t) * rng.range(0.55, 1.1)),
                    0.02,
                );
            }
        }
        cake(canvas, &depth, &pellets, &noises, freshness);
    }
}

/// The dark part of a dropping.
fn coil(pellets: &mut Field, rng: &mut Rng, at: Vec2, radius: f32) {
    let turns: Vec<_> = (0..3).map(|_| at + rng.in_disc(0.55 * radius)).collect();
    let strength = rng.range(0.15, 1.2);
    pellets.smear(&Path::through(turns).radius(|_| radius * rng.range(0.2, 0.45)), |_| strength);
}

/// Paints droppings, which rain thins and breaks up as `freshness` falls from 1.
fn cake(canvas: &mut Canvas, depth: &Field, pellets: &Field, noises: &Mottling, freshness: f32) {
    const OCHRE: Ink = Ink::new(0x9a9470, 0.95);
    let Mottling { mottle, crumb, grain } = noises;
    canvas.fill(shade!(|p, depth, pellets, mottle, crumb, grain| {
        let depth = depth + 0.0028 * crumb + 0.001 * grain;
        let solid = ramp(0.3, 0.55, pellets * (1.0 + 0.3 * crumb));
        let body = CHALK
            .mix(OCHRE, 1.3 * pellets + 0.15 * mottle)
            .mix(PELLET, solid * (0.9 + 0.15 * grain))
            .brightness(0.92 + 0.04 * (grain + crumb))
            .lift(freshness * (0.002 + 0.008 * solid));
        let thick =
            0.55 + 0.22 * mottle + 0.15 * (crumb + grain) + 0.2 * near_edge(depth, 0.015) + solid;
        body.fade(p.inside(depth) * saturate(thick) * freshness * margin(p))
    }));
}
