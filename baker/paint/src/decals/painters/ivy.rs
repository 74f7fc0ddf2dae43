//! Ivy climbing from the foot of a wall.

use super::foliage::leaf_shadow;
use crate::decals::inks::SHADOW;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("ivy", Behaviour::MOSS, climber)];

const STEM: Ink = Ink::new(0x54422c, 0.85);
const OLD_LEAF: Ink = Ink::new(0x253822, 0.4);
const NEW_LEAF: Ink = Ink::new(0x526a38, 0.45);
const VEIN: Ink = Ink::new(0x7d8c60, 0.55);

struct Vine {
    path: Path,
    /// Its length, before the canvas's edge cuts it short.
    reach: f32,
}

fn climber(canvas: &mut Canvas, rng: &mut Rng) {
    const VINES: u32 = 4;
    const MOTTLE_CELLS: u32 = 18;

    let vines = grow(rng, canvas.count(VINES));
    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.7);
    paint_stems(canvas, &mottle, &vines);
    for vine in &vines {
        paint_leaves(canvas, rng, &mottle, vine);
    }
}

/// `count` vines that fan out from the foot, each followed by its side shoot.
fn grow(rng: &mut Rng, count: u32) -> Vec<Vine> {
    const FOOT: f32 = 0.92;
    const FOOT_HALF_WIDTH: f32 = 0.22;
    const REACH: [f32; 2] = [1.6, 1.85];
    const RADIUS: f32 = 0.017;
    const SHOOT_REACH: f32 = 0.55;
    const SHOOT_RADIUS: f32 = 0.008;
    // Angles, in turns.
    const UP: f32 = -0.25;
    const FAN: f32 = 0.085;
    const SWAY: f32 = 0.11;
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
        let outward = heading.rotate(turn(FORK * side.signum()));
        let shoot = Path::wander(rng, fork.at, outward, SHOOT_REACH, SHOOT_SWAY).confined();
        let shoot = shoot.radius(|t| SHOOT_RADIUS - 0.005 * t);

        vines.push(Vine { path: stem, reach });
        vines.push(Vine { path: shoot, reach: SHOOT_REACH });
    }
    vines
}

fn paint_stems(canvas: &mut Canvas, mottle: &Field, vines: &[Vine]) {
    const SHADOW_OPACITY: f32 = 0.4;
    let mut wood = canvas.empty_depths();
    for vine in vines {
        wood.stroke(&vine.path, 0.02);
    }
    canvas.fill(shade!(|p, wood, mottle| {
        let bark = STEM.brightness(1.0 + 0.25 * mottle).lift(0.004 + wood);
        let shadow = SHADOW.fade(SHADOW_OPACITY * ramp(-0.018, 0.0, wood));
        shadow.under(bark.fade(p.inside(wood)))
    }));
}

/// Leaves on alternate sides of a vine, smaller and paler towards its tip.
fn paint_leaves(canvas: &mut Canvas, rng: &mut Rng, mottle: &Field, vine: &Vine) {
    const LEAVES_PER_UNIT: f32 = 10.0;
    /// The share of the vine, from its foot, that has no leaves.
    const BARE: f32 = 0.12;
    const SIZE_AT_FOOT: f32 = 0.14;
    const SIZE_AT_TIP: f32 = 0.065;
    const DROOP: Vec2 = vec2(0.0, 0.8);
    const TILT: f32 = 0.25;
    const LIMIT: f32 = 0.94;

    let leaves = (vine.reach * LEAVES_PER_UNIT) as u32;
    for index in 0..leaves {
        let share = lerp(BARE, 1.0, (index as f32 + rng.unit()) / leaves as f32);
        let youth = share * share;
        let (knot, heading) = vine.path.at(share);
        let outward = heading.perp() * [1.0, -1.0][index as usize % 2];
        let size = lerp(SIZE_AT_FOOT, SIZE_AT_TIP, youth) * rng.range(0.75, 1.15);
        let hang = rng.veer((outward + DROOP).normalize(), 0.07);
        let frame = Frame::new(knot.at + outward * size * 0.5, hang);
        let ink = OLD_LEAF.mix(NEW_LEAF, youth * 0.7 + rng.range(-0.1, 0.45));
        if frame.origin.abs().max_element() + size < LIMIT {
            leaf(canvas, mottle, frame, size, ink, rng.in_disc(TILT));
        }
    }
}

/// Five pointed lobes, each with a pale vein from the stalk to its tip.
fn leaf(canvas: &mut Canvas, mottle: &Field, frame: Frame, size: f32, ink: Ink, tilt: Vec2) {
    /// Of the two lobes on either side of the middle one, in turns.
    const LOBE_ANGLES: [f32; 2] = [0.16, 0.33];
    /// As shares of the middle lobe's.
    const LOBE_LENGTHS: [f32; 2] = [0.72, 0.52];
    const VEIN_RADIUS: f32 = 0.0028;
    const HEIGHT: f32 = 0.02;

    let headings = LOBE_ANGLES.map(turn);
    canvas.stamp(
        Area::around(frame.place(size * 0.2, 0.0), size * 0.85 + 0.04),
        shade!(|p, mottle| {
            let at = frame.local(p);
            let mirrored = vec2(at.x, at.y.abs());
            let middle = lobe(mirrored, size, Vec2::X, 1.0);
            let upper = lobe(mirrored, size, headings[0], LOBE_LENGTHS[0]);
            let lower = lobe(mirrored, size, headings[1], LOBE_LENGTHS[1]);
            let depth = middle.depth.max(upper.depth).max(lower.depth) + 0.001;
            let from_vein = middle.from_vein.min(upper.from_vein).min(lower.from_vein);

            let tone = 0.8 + 0.3 * ramp(0.0, 0.025, depth) + 0.1 * mottle;
            let blade = ink.brightness(tone).mix(VEIN, 0.5 * p.on_line(from_vein, VEIN_RADIUS));
            let height = HEIGHT + at.dot(tilt) + 0.15 * from_vein.min(0.02);
            leaf_shadow(depth).under(blade.lift(height).fade(p.inside(depth)))
        }),
    );
}

/// Where a point lies in one lobe of a leaf.
struct InLobe {
    depth: f32,
    from_vein: f32,
}

/// A kite from the stalk along `heading`, `reach` times the leaf's size long.
#[inline(always)]
fn lobe(at: Vec2, size: f32, heading: Vec2, reach: f32) -> InLobe {
    let along = at.dot(heading);
    let aside = heading.perp_dot(at).abs();
    let inside_tip = (reach * size - along) * 0.56 - aside * 0.83;
    let inside_base = (along + size * 0.14) * 0.8 - aside * 0.5;
    InLobe { depth: inside_tip.min(inside_base), from_vein: aside + positive(-along) }
}
