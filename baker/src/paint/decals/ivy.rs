//! Ivy climbing from the foot of a wall.

use super::litter::SHADOW;
use crate::paint::kit::*;

const STEM: Ink = Ink::new(0x54422c, 0.85);
const OLD_LEAF: Ink = Ink::new(0x253822, 0.4);
const NEW_LEAF: Ink = Ink::new(0x526a38, 0.45);
const VEIN: Ink = Ink::new(0x7d8c60, 0.55);

pub(super) fn climber(canvas: &mut Canvas, rng: &mut Rng) {
    let count = canvas.count(4);
    let mut vines = Vec::new();
    for index in 0..count {
        let side = (index as f32 + rng.range(0.3, 0.7)) / count as f32 * 2.0 - 1.0;
        let (foot, reach) = (vec2(side * 0.22, 0.92), rng.range(1.6, 1.85) - 0.4 * side.abs());
        let vine = Path::wander(rng, foot, turn(-0.25 + 0.085 * side), reach, 0.11).confined();
        let (fork, heading) = vine.at(rng.range(0.2, 0.5));
        let shoot =
            Path::wander(rng, fork.at, heading.rotate(turn(0.11 * side.signum())), 0.55, 0.14);
        vines.push((vine.radius(|t| 0.017 * (1.0 - 0.8 * t) * ramp(-0.02, 0.06, t)), reach));
        vines.push((shoot.confined().radius(|t| 0.008 - 0.005 * t), 0.55));
    }
    let (mut wood, mottle) = (canvas.void(), canvas.mottle(rng, 18, 0.7));
    for (vine, _) in &vines {
        wood.stroke(vine, 0.02);
    }
    canvas.coat(shade!(|p, wood, mottle| {
        let bark = STEM.shade(1.0 + 0.25 * mottle).lift(0.004 + wood);
        SHADOW.fade(0.4 * ramp(-0.018, 0.0, wood)).under(bark.fade(p.inside(wood)))
    }));
    for (vine, reach) in &vines {
        let leaves = (reach * 10.0) as u32;
        for index in 0..leaves {
            let share = lerp(0.12, 1.0, (index as f32 + rng.unit()) / leaves as f32);
            let (knot, heading) = vine.at(share);
            let outward = heading.perp() * [1.0, -1.0][index as usize % 2];
            let size = lerp(0.14, 0.065, share * share) * rng.range(0.75, 1.15);
            let hang = rng.veer((outward + vec2(0.0, 0.8)).normalize(), 0.07);
            let frame = Frame::new(knot.at + outward * size * 0.5, hang);
            let ink = OLD_LEAF.mix(NEW_LEAF, share * share * 0.7 + rng.range(-0.1, 0.45));
            if frame.origin.abs().max_element() + size < 0.94 {
                leaf(canvas, &mottle, frame, size, ink, rng.in_disc(0.25));
            }
        }
    }
}

/// Five pointed lobes, each with a pale vein from the stalk to its tip.
fn leaf(canvas: &mut Canvas, mottle: &Field, frame: Frame, size: f32, ink: Ink, tilt: Vec2) {
    let (upper, lower) = (turn(0.16), turn(0.33));
    canvas.stamp(
        Area::around(frame.place(size * 0.2, 0.0), size * 0.85 + 0.04),
        shade!(|p, mottle| {
            let at = frame.local(p);
            let half = vec2(at.x, at.y.abs());
            let lobe = |heading: Vec2, reach: f32| {
                let (along, aside) = (half.dot(heading), heading.perp_dot(half).abs());
                let depth = ((reach * size - along) * 0.56 - aside * 0.83)
                    .min((along + size * 0.14) * 0.8 - aside * 0.5);
                (depth, aside + positive(-along))
            };
            let (a, b, c) = (lobe(Vec2::X, 1.0), lobe(upper, 0.72), lobe(lower, 0.52));
            let (depth, vein) = (a.0.max(b.0).max(c.0) + 0.001, a.1.min(b.1).min(c.1));
            let blade = ink
                .shade(0.8 + 0.3 * ramp(0.0, 0.025, depth) + 0.1 * mottle)
                .mix(VEIN, 0.5 * p.on_line(vein, 0.0028));
            let height = 0.02 + at.dot(tilt) + 0.15 * vein.min(0.02);
            SHADOW
                .fade(0.5 * smoothstep(-0.024, 0.006, depth))
                .under(blade.lift(height).fade(p.inside(depth)))
        }),
    );
}
