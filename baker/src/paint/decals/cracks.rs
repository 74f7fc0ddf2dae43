//! Cracks that run free, in floors, walls and ceilings.

use super::fracture::{FRESH_STONE, Fracture, spindle, taper};
use super::litter::{RUBBLE, pebble};
use crate::paint::kit::*;

/// A kinked line right across the canvas.
fn crossing(rng: &mut Rng, heading: Vec2, wildness: f32) -> Path {
    let end = heading * (0.9 / heading.abs().max_element());
    Path::through([-end, rng.in_disc(0.12), end]).kinked(rng, wildness)
}

pub(super) fn hairline(canvas: &mut Canvas, rng: &mut Rng) {
    let mut cracks = Fracture::new(canvas);
    let heading = rng.veer(turn(0.125), 0.03);
    let line = crossing(rng, heading, 0.26);
    let line = cracks.open(rng, line, 0.009, spindle);
    cracks.branch(rng, &line, canvas.count(2), 0.26, 0);
    cracks.paint(canvas, rng, FRESH_STONE.fade(0.6));
}

pub(super) fn wide(canvas: &mut Canvas, rng: &mut Rng) {
    let mut cracks = Fracture::new(canvas);
    let heading = rng.veer(turn(-0.125), 0.04);
    let line = crossing(rng, heading, 0.22);
    let line = cracks.open(rng, line, 0.058, |t| spindle(t) * spindle(t));
    cracks.branch(rng, &line, canvas.count(4), 0.45, 0);
    for _ in 0..12 {
        let (knot, heading) = line.at(rng.range(0.15, 0.85));
        let bite = knot.at + heading.perp() * rng.sign() * knot.radius * 0.6;
        cracks.gap.shard(&Shard::new(rng, bite, knot.radius * 1.1), 0.03);
    }
    cracks.paint(canvas, rng, FRESH_STONE);
    for _ in 0..canvas.count(26) {
        let (knot, _) = line.at(0.5 + rng.bell(0.4));
        let (at, radius) =
            (knot.at + rng.in_disc(knot.radius * 0.8), rng.mostly_small(0.008, 0.035));
        let stone = rng.pick(&RUBBLE).shade(0.7).lift(-0.04);
        pebble(canvas, rng, at, radius, stone);
    }
}

pub(super) fn branching(canvas: &mut Canvas, rng: &mut Rng) {
    let mut cracks = Fracture::new(canvas);
    let heading = rng.veer(turn(-0.14), 0.03);
    let trunk = crossing(rng, heading, 0.18);
    let trunk = cracks.open(rng, trunk, 0.028, |t| taper(t) * ramp(0.0, 0.1, t));
    cracks.branch(rng, &trunk, canvas.count(5), 0.8, 2);
    cracks.paint(canvas, rng, FRESH_STONE);
}

/// A slab's corner, broken off along two lines and splintered behind them.
pub(super) fn corner(canvas: &mut Canvas, rng: &mut Rng) {
    const CORNER: Vec2 = vec2(-0.89, -0.89);
    let mut cracks = Fracture::new(canvas);
    for side in [Vec2::X, Vec2::Y] {
        let joint = Path::through([CORNER, CORNER + side * 1.75]).kinked(rng, 0.02);
        cracks.open(rng, joint, 0.014, taper);
    }
    for (reach, radius, spurs) in [(0.55, 0.024, 2), (1.15, 0.016, 3)] {
        let ends = [Vec2::X, Vec2::Y].map(|side| CORNER + side * reach * rng.range(0.85, 1.2));
        let middle = CORNER + Vec2::splat(reach * rng.range(0.52, 0.62));
        let line = Path::through([ends[0], middle, ends[1]]).kinked(rng, 0.2);
        let line = cracks.open(rng, line, radius, |_| 1.0);
        for spur in 0..canvas.count(spurs) {
            let from =
                line.at((spur as f32 + rng.range(0.3, 0.7)) / canvas.count(spurs) as f32).0.at;
            let span = rng.veer((from - CORNER).normalize(), 0.04) * reach * rng.range(0.5, 0.95);
            let spur = cracks.run(rng, from, from + span, 0.011);
            cracks.branch(rng, &spur, 1, 0.25, 0);
        }
    }
    cracks.gap.shard(&Shard::new(rng, CORNER + 0.1, 0.15), 0.03);
    cracks.paint(canvas, rng, FRESH_STONE);
    for _ in 0..9 {
        let (at, radius) = (CORNER + 0.13 + rng.in_disc(0.11), rng.mostly_small(0.015, 0.05));
        pebble(canvas, rng, at, radius, RUBBLE[0].lift(-0.02));
    }
}

/// A crushed hollow, with cracks running out from it and rings of shorter ones between them.
pub(super) fn impact(canvas: &mut Canvas, rng: &mut Rng) {
    let mut cracks = Fracture::new(canvas);
    let count = canvas.count(10).clamp(4, 20);
    let ray = |index| {
        let heading = turn((index as f32 + rng.within(0.3)) / count as f32);
        let line = Path::through([heading * 0.05, heading * rng.range(0.8, 1.1)]).kinked(rng, 0.12);
        cracks.open(rng, line, 0.014, taper)
    };
    let rays: Vec<Path> = (0..count).map(ray).collect();
    for (share, chance, radius) in [(0.2, 0.9, 0.01), (0.38, 0.6, 0.007), (0.6, 0.3, 0.005)] {
        for (ray, next) in rays.iter().zip(rays.iter().cycle().skip(1)) {
            if rng.chance(chance) {
                let ends = [ray, next].map(|ray| ray.at(share + rng.within(0.09)).0.at);
                let chord = Path::through(ends).kinked(rng, 0.14);
                cracks.open(rng, chord, radius, |_| 1.0);
            }
        }
    }
    for _ in 0..7 {
        let centre = rng.in_disc(0.14);
        cracks.flakes.shard(&Shard::new(rng, centre, 0.13), 0.01);
    }
    cracks.gap.shard(&Shard::new(rng, Vec2::ZERO, 0.1), 0.03);
    cracks.paint(canvas, rng, FRESH_STONE);
    for _ in 0..canvas.count(36) {
        let (at, radius, stone) =
            (rng.in_heap(0.45), rng.mostly_small(0.008, 0.028), rng.pick(&RUBBLE));
        pebble(canvas, rng, at, radius, stone);
    }
}

/// A settling wall: the crack climbs in steps, as it follows one joint and then the next.
pub(super) fn stepped(canvas: &mut Canvas, rng: &mut Rng) {
    /// The rise and the run of each step. Some cut through a block, and so lean.
    const STEPS: [[f32; 2]; 4] = [[0.5, 0.3], [0.2, 0.12], [0.22, 0.42], [0.45, 0.14]];
    let mut cracks = Fracture::new(canvas);
    let (mut at, first) = (vec2(-0.66, 0.9), rng.below(4) as usize);
    let mut corners = vec![at];
    for step in 0..STEPS.len() {
        let [rise, run] = STEPS[(first + step) % STEPS.len()];
        let risen = at + vec2(rise * rng.range(-0.1, 0.35), -rise * rng.range(0.85, 1.05));
        at = risen + vec2(run * rng.range(0.85, 1.1), -rng.range(0.0, 0.04));
        corners.extend([risen, at]);
    }
    corners.push(at + vec2(0.06, -0.34));
    let line = Path::through(corners).kinked(rng, 0.11);
    let line = cracks.open(rng, line, 0.019, spindle);
    cracks.branch(rng, &line, canvas.count(4), 0.45, 0);
    cracks.paint(canvas, rng, FRESH_STONE);
}

/// A long crack in limewashed plaster, which flakes white along it.
pub(super) fn ceiling(canvas: &mut Canvas, rng: &mut Rng) {
    const LIME: Ink = Ink::new(0xb5b0a3, 0.95);
    let mut cracks = Fracture::new(canvas);
    let heading = rng.veer(Vec2::X, 0.06);
    let line = crossing(rng, heading, 0.16);
    let line = cracks.open(rng, line, 0.012, spindle);
    cracks.branch(rng, &line, canvas.count(3), 0.95, 1);
    for _ in 0..canvas.count(14) {
        let (centre, size) =
            (line.at(0.5 + rng.bell(0.4)).0.at + rng.in_disc(0.04), rng.range(0.03, 0.085));
        cracks.flakes.shard(&Shard::new(rng, centre, size), 0.01);
    }
    let (near, mottle) = (cracks.gap.surroundings(0.2), canvas.mottle(rng, 7, 0.7));
    canvas.coat(shade!(|p, near, mottle| {
        LIME.fade(
            0.22 * smoothstep(
                0.5,
                0.7,
                near * 14.0 * (1.0 + 0.5 * mottle) * ramp(0.6, 0.2, p.fence()),
            ),
        )
    }));
    cracks.paint(canvas, rng, LIME);
}

/// A root that has heaved the floor apart and lies in the gap.
pub(super) fn root(canvas: &mut Canvas, rng: &mut Rng) {
    const BARK: Ink = Ink::new(0x403022, 0.85);
    const WORN_BARK: Ink = Ink::new(0x7a654a, 0.7);
    let (mut cracks, mut wood) = (Fracture::new(canvas), canvas.void());
    let thickness = 0.05 * canvas.bulk();
    let main = Path::wander(rng, vec2(-0.8, 0.75), turn(-0.125), 2.3, 0.12).confined();
    let main = main.radius(|t| thickness * taper(t) * ramp(-0.01, 0.1, t) * rng.range(0.85, 1.15));
    let bed =
        Path::through((0..=10).map(|step| main.at(step as f32 / 10.0).0.at)).kinked(rng, 0.25);
    let bed = cracks.open(rng, bed, 0.07, |t| spindle(t) * (1.2 - 0.7 * t));
    cracks.branch(rng, &bed, 5, 0.5, 1);
    wood.stroke(&main, 0.02);
    sprout(&mut wood, rng, &main, canvas.count(6), 0.7);
    cracks.paint(canvas, rng, FRESH_STONE);

    let (fibre, grain) = (Ripple::new(rng), canvas.mottle(rng, 20, 0.8));
    canvas.coat(shade!(|p, wood, grain| {
        let ridges = fibre.at((p.x - p.y) * 7.0, wood * 130.0 + (p.x + p.y) * 30.0);
        let round = (positive(wood) * 0.04).sqrt();
        let bark = BARK.mix(WORN_BARK, 0.15 + round * 12.0 + 0.22 * ridges + 0.12 * grain);
        let shadow = BARK.shade(0.2).fade(0.5 * ramp(-0.014, 0.0, wood));
        shadow.under(bark.lift(round + 0.001 * ridges).fade(p.inside(wood)))
    }));
}

fn sprout(wood: &mut Field, rng: &mut Rng, parent: &Path, count: u32, reach: f32) {
    for index in 0..count {
        let (knot, heading) =
            parent.at(lerp(0.15, 0.8, (index as f32 + rng.unit()) / count as f32));
        let heading = heading.rotate(turn(rng.range(0.08, 0.18) * [1.0, -1.0][index as usize % 2]));
        let reach = reach * rng.range(0.6, 1.1);
        let rootlet = Path::wander(rng, knot.at, heading, reach, 0.22).confined();
        let rootlet = rootlet.radius(|t| (knot.radius * 0.5).max(0.006) * taper(t));
        wood.stroke(&rootlet, 0.02);
        if reach > 0.35 {
            sprout(wood, rng, &rootlet, 2, 0.3);
        }
    }
}
