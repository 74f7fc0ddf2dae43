//! Ivy climbing from the foot of a wall.

use crate::decals::inks::SHADOW;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("ivy", Behaviour::MOSS, climber)];

const STEM: Ink = Ink::new(0x4e473b, 0.85);
const LEAVES: [Ink; 5] = [
    Ink::new(0x2d3d2a, 0.35),
    Ink::new(0x394a30, 0.4),
    Ink::new(0x34463a, 0.3),
    Ink::new(0x475636, 0.4),
    Ink::new(0x3d4a2c, 0.45),
];
const NEW_LEAF: Ink = Ink::new(0x667548, 0.45);
const DEAD_LEAF: Ink = Ink::new(0x5a4e38, 0.8);
const VEIN: Ink = Ink::new(0x87936e, 0.55);

struct Vine {
    path: Path,
    /// Its length, before the canvas's edge cuts it short.
    reach: f32,
}

fn climber(canvas: &mut Canvas, rng: &mut Rng) {
    const VINES: u32 = 5;
    /// The brightness of each layer of leaves, from the wall outwards.
    const LAYERS: [f32; 2] = [0.55, 1.15];

    let vines = grow(rng, canvas.count(VINES));
    let mottle = canvas.fractal_noise(rng, 18, 0.9);
    paint_stems(canvas, rng, &mottle, &vines);
    for light in LAYERS {
        for vine in &vines {
            paint_leaves(canvas, rng, &mottle, vine, light);
        }
    }
}

/// `count` vines that fan out from the foot, each followed by its side shoot.
fn grow(rng: &mut Rng, count: u32) -> Vec<Vine> {
    const FOOT: f32 = 0.92;
    const FOOT_HALF_WIDTH: f32 = 0.36;
    const REACH: [f32; 2] = [1.4, 2.1];
    const RADIUS: f32 = 0.013;
    const SHOOT_REACH: f32 = 0.7;
    const SHOOT_RADIUS: f32 = 0.0065;
    // Angles, in turns.
    const UP: f32 = -0.25;
    const FAN: f32 = 0.05;
    const SWAY: f32 = 0.17;
    const FORK: f32 = 0.11;
    const SHOOT_SWAY: f32 = 0.14;

    let mut vines = Vec::new();
    for index in 0..count {
        let side = (index as f32 + rng.range(0.3, 0.7)) / count as f32 * 2.0 - 1.0;
        let foot = vec2(side * FOOT_HALF_WIDTH, FOOT);
        let reach = rng.range(REACH[0], REACH[1]) - 0.4 * side.abs();
        let stem = Path::wander(rng, foot, turn(UP + FAN * side), reach, SWAY).confined();
        let stem = stem.radius(|t| RADIUS * (1.0 - 0.8 * t) * ramp(-0.02, 0.06, t));

        let (fork, heading) = stem.at(rng.range(0.2, 0.5));
        let outward = heading.rotate(turn(FORK * rng.sign()));
        let shoot = Path::wander(rng, fork.at, outward, SHOOT_REACH, SHOOT_SWAY).confined();
        let shoot = shoot.radius(|t| SHOOT_RADIUS - 0.005 * t);

        vines.push(Vine { path: stem, reach });
        vines.push(Vine { path: shoot, reach: SHOOT_REACH });
    }
    vines
}

/// The stems, furred with rootlets, among the bare threads of older growth.
fn paint_stems(canvas: &mut Canvas, rng: &mut Rng, mottle: &Field, vines: &[Vine]) {
    let mut wood = canvas.empty_depths();
    for vine in vines {
        wood.stroke(&vine.path, 0.03);
        let (fork, heading) = vine.path.at(rng.range(0.1, 0.8));
        let (heading, reach) = (rng.veer(heading, 0.2), rng.range(0.25, 0.6));
        let dead = Path::wander(rng, fork.at, heading, reach, 0.2).confined();
        wood.stroke(&dead.radius(|t| 0.002 - 0.004 * t), 0.012);
    }
    let marked = canvas.field(shade!(|_, wood| wood + 0.02));
    canvas.fill_where(
        &marked,
        shade!(|p, wood, mottle| {
            let bark = STEM.brightness(0.9 + 0.3 * mottle).lift(0.004 + wood);
            let shadow = SHADOW.fade(ramp(-0.02, 0.004, wood) * (0.2 + 0.14 * mottle));
            shadow.under(bark.fade(p.inside(wood + 0.0012 * mottle)))
        }),
    );
}

/// Leaves on either side of a vine: crowded and large low down, and sparse and pale at its tip.
fn paint_leaves(canvas: &mut Canvas, rng: &mut Rng, mottle: &Field, vine: &Vine, light: f32) {
    const LEAVES_PER_UNIT: f32 = 10.0;
    const SIZE_AT_FOOT: f32 = 0.115;
    const SIZE_AT_TIP: f32 = 0.052;
    const DROOP: Vec2 = vec2(0.0, 1.1);
    const LIMIT: f32 = 0.94;

    for _ in 0..(vine.reach * LEAVES_PER_UNIT) as u32 {
        let share = 0.05 + 0.95 * rng.unit();
        let (knot, heading) = vine.path.at(share);
        let youth = ramp(0.5, -0.8, knot.at.y).max(share * share);
        let outward = heading.perp() * rng.sign();
        let size = lerp(SIZE_AT_FOOT, SIZE_AT_TIP, youth) * rng.range(0.55, 1.2);
        let hang = rng.veer((outward + DROOP).normalize(), 0.13);
        let frame = Frame::new(knot.at + outward * size * rng.range(0.2, 1.3), hang);
        let ink = rng.pick(&LEAVES).mix(NEW_LEAF, youth * rng.unit());
        let ink = if rng.chance(0.04) { DEAD_LEAF } else { ink };
        let ink = ink.brightness(lerp(light, 1.0, youth) * rng.range(0.75, 1.3));
        if frame.origin.abs().max_element() + size < LIMIT {
            leaf(canvas, rng, mottle, frame, size, ink);
        }
    }
}

/// A lopsided leaf of five blunt lobes, seen at a slant and folded along its middle vein.
fn leaf(canvas: &mut Canvas, rng: &mut Rng, mottle: &Field, frame: Frame, size: f32, ink: Ink) {
    const VEIN_RADIUS: f32 = 0.0016;
    const HEIGHT: f32 = 0.02;
    const SHADOW_REACH: f32 = 0.024;

    let headings = [rng.range(0.13, 0.18), rng.range(0.29, 0.35)].map(turn);
    let lengths = [rng.range(0.6, 0.85), rng.range(0.45, 0.62)];
    let (narrowing, skew) = (rng.mostly_small(1.0, 1.9), rng.within(0.3));
    let (tilt, fold, webbing) = (rng.in_disc(0.5), rng.within(0.4), rng.range(0.36, 0.52));
    canvas.stamp(
        Area::around(frame.place(size * 0.2, 0.0), size * 0.8 + SHADOW_REACH),
        shade!(|p, mottle| {
            let at = frame.local(p);
            let mirrored = vec2(at.x + skew * at.y, at.y.abs() * narrowing);
            let middle = lobe(mirrored, size, Vec2::X, 1.0);
            let upper = lobe(mirrored, size, headings[0], lengths[0]);
            let lower = lobe(mirrored, size, headings[1], lengths[1]);
            let web = size * webbing - length(mirrored - vec2(size * 0.16, 0.0));
            let depth =
                max(max(middle.depth, web), max(upper.depth, lower.depth)) + 0.0016 * mottle;
            let from_vein = min(middle.from_vein, min(upper.from_vein, lower.from_vein));

            // The top of a leaf lies under those above it, and its tip stands out in the light.
            let tone = 0.85 + 0.4 * at.x / size + 0.09 * mottle;
            let veined = 0.4 * p.on_line(from_vein, VEIN_RADIUS) + 0.1 * ramp(0.006, 0.0, depth);
            let blade = ink.brightness(tone).mix(VEIN, veined);
            let height = HEIGHT + at.dot(tilt) + fold * at.y.abs() + 0.2 * min(from_vein, 0.012);
            let shadow = SHADOW.fade(0.5 * smoothstep(-SHADOW_REACH, 0.025, depth));
            shadow.under(blade.lift(height).fade(p.inside(depth)))
        }),
    );
}

/// Where a point lies in one lobe of a leaf.
struct InLobe {
    depth: f32,
    from_vein: f32,
}

/// A pointed arch from the stalk along `heading`, `reach` times the leaf's size long.
#[inline(always)]
fn lobe(at: Vec2, size: f32, heading: Vec2, reach: f32) -> InLobe {
    let along = at.dot(heading);
    let aside = heading.perp_dot(at).abs();
    let inside_tip = (reach * size - along) * 0.72 - aside * (0.55 + aside * (0.9 / size));
    let inside_base = (along + size * 0.1) * 0.8 - aside * 0.5;
    InLobe { depth: min(inside_tip, inside_base), from_vein: aside + positive(-along) }
}
