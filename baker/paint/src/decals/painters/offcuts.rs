//! Scraps of cable, wood and rust.

use super::scrap::{DROPPED, bed};
use crate::decals::deposit::margin;
use crate::decals::hardware::{Rod, bead};
use crate::decals::inks::SHADOW;
use crate::decals::metal::*;
use crate::decals::painter::Painter;
use crate::decals::weathering::*;
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("cable-offcuts", DROPPED, cables),
    Painter::new("pallet-splinters", DROPPED, splinters),
    Painter::new("rust-flakes", DROPPED, flakes),
];

const COPPER: Ink = Ink::new(0x9c6c4a, 0.35);

/// An electrician's leavings: ends of cable with their cores bared, and snips of sleeve.
fn cables(canvas: &mut Canvas, rng: &mut Rng) {
    const SHEATHS: [Ink; 3] =
        [Ink::new(0x2c2c2d, 0.5), Ink::new(0x99978f, 0.5), Ink::new(0x38383a, 0.5)];
    const CORES: [Ink; 3] =
        [Ink::new(0x753e32, 0.5), Ink::new(0x3c5069, 0.5), Ink::new(0x837e48, 0.5)];
    const SNIPS: u32 = 40;
    let heap = bed(canvas, rng, COPPER, 110);
    for (at, ref mut rng) in sow(rng, &heap, canvas.count(SNIPS)) {
        let (heading, reach) = (rng.direction(), rng.mostly_small(0.04, 0.6));
        let snip = Path::wander(rng, at.clamp_length_max(0.88 - reach), heading, reach, 0.22);
        let ink = if rng.chance(0.25) { COPPER } else { rng.pick(&CORES) };
        Rod::new(ink, rng.range(0.004, 0.009)).lay(canvas, rng, &snip);
    }
    let first = rng.unit();
    for (index, sheath) in SHEATHS.into_iter().enumerate() {
        let from = turn(first + index as f32 * 0.3) * rng.range(0.6, 0.78);
        let (heading, reach) = (rng.veer(-from.normalize(), 0.08), rng.range(0.8, 1.15));
        let cable = Path::bow(from, from + heading * reach, rng.sign() * rng.range(0.08, 0.25));
        let (end, heading) = cable.at(1.0);
        for (core, splay) in CORES.into_iter().zip([-0.09, 0.0, 0.08]) {
            let tip = end.at + heading.rotate(turn(splay)) * rng.range(0.13, 0.24);
            let wire = Path::bow(end.at - heading * 0.02, tip, -splay * 1.5);
            for _ in 0..3 {
                let strand = tip + rng.veer(wire.at(1.0).1, 0.06) * 0.07;
                Rod::new(COPPER, 0.004).lay_straight(canvas, rng, tip, strand);
            }
            Rod::new(core, 0.009).lay(canvas, rng, &wire);
        }
        Rod { dirt: 0.5, ..Rod::new(sheath, rng.range(0.016, 0.025)) }.lay(canvas, rng, &cable);
    }
    tarnish(canvas, rng, 1.0);
}

/// Pieces of a board that a fork went through.
fn splinters(canvas: &mut Canvas, rng: &mut Rng) {
    const FRESH: Ink = Ink::new(0xa99676, 0.9);
    const WEATHERED: Ink = Ink::new(0x675e50, 0.9);
    const SLIVERS: u32 = 110;
    const BOARDS: u32 = 3;
    let (heap, [_, mid, fine]) = (bed(canvas, rng, FRESH, 240), grain(canvas, rng));
    let slivers = sow(rng, &heap, canvas.count(SLIVERS)).into_iter().map(|sown| (sown, false));
    let boards = rng.spaced(BOARDS, 0.55).into_iter().map(|at| ((at, rng.seed().rng()), true));
    for ((at, ref mut rng), is_board) in slivers.chain(boards) {
        let half = if is_board { rng.range(0.25, 0.62) } else { rng.mostly_small(0.03, 0.28) };
        let width =
            if is_board { rng.range(0.035, 0.125) } else { 0.003 + half * rng.range(0.015, 0.07) };
        let (frame, fibres) =
            (Frame::new(at.clamp_length_max(0.92 - half), rng.direction()), ValueNoise::new(rng));
        let (age, taper) =
            if is_board { (rng.range(0.6, 1.0), 0.05) } else { (rng.range(0.0, 1.0), 0.9) };
        canvas.stamp(
            frame.area(half, width + 0.04),
            shade!(|p, mid, fine| {
                let at = frame.local(p);
                let lines =
                    fibres.at(at.x * 3.0, at.y * 85.0 + 1.5 * fibres.at(at.x * 4.0, at.y * 8.0));
                let split =
                    0.2 + 0.08 * fibres.at(0.0, at.y * 55.0) + 0.07 * fibres.at(5.0, at.y * 14.0);
                let end =
                    half * (1.0 - split * ramp(-0.5, 0.0, at.x / half).max(0.15)) - at.x.abs();
                let depth = min(
                    width
                        * (1.0 - taper * ramp(-half, half, at.x)
                            + 0.12 * taper * fibres.at(at.x * 25.0, 3.0))
                        - at.y.abs()
                        + 0.002 * mid,
                    end * 0.4,
                );
                let wood =
                    FRESH.mix(WEATHERED, age * ramp(0.0, 0.14, end + 0.02 * lines) + 0.12 * mid);
                let face = wood
                    .brightness(0.95 + 0.24 * lines + 0.12 * fine + 0.08 * mid)
                    .lift(0.004 + 0.1 * width + 0.0006 * lines);
                let contact = SHADOW.fade(
                    0.9 * smoothstep(-0.012 - 0.25 * width, 0.005, depth)
                        * ramp(half, half * 0.8, at.x.abs()),
                );
                contact.under(face.fade(p.inside(depth))).fade(margin(p))
            }),
        );
        if is_board {
            bead(canvas, frame.place(-0.75 * half, 0.2 * width), 0.017, rust(0.8));
        }
    }
    tarnish(canvas, rng, 1.0);
}

/// Scale fallen from steel overhead, in its own powder.
fn flakes(canvas: &mut Canvas, rng: &mut Rng) {
    const OLD_PAINT: Ink = Ink::new(0x7f857c, 0.6);
    const FLAKES: u32 = 260;
    let (heap, [broad, mid, fine]) = (bed(canvas, rng, rust(0.7), 500), grain(canvas, rng));
    canvas.fill(shade!(|p, heap, broad, fine| rust_stain(
        heap * (0.4 + 0.1 * broad + 0.1 * fine),
        fine
    )
    .fade(margin(p))));
    for (at, ref mut rng) in sow(rng, &heap, canvas.count(FLAKES)) {
        let radius = rng.mostly_small(0.009, 0.025 + 0.1 * saturate(heap.at(at)));
        let (flake, tilt) = (Shard::new(rng, at, radius), rng.in_disc(0.3));
        let (age, painted) = (rng.range(0.4, 0.95), if rng.chance(0.2) { 0.55 } else { 0.0 });
        canvas.stamp(
            flake.area(0.03),
            shade!(|p, mid, fine| {
                let depth = flake.depth(p) + radius * (0.09 * mid + 0.03 * fine);
                let face = rust(age + 0.1 * fine - 0.1 * mid - 0.25 * ramp(0.012, 0.0, depth));
                let face =
                    face.mix(OLD_PAINT, painted * ramp(0.0, 0.006, depth - 0.008 + 0.006 * mid));
                let contact = SHADOW.fade(0.85 * smoothstep(-0.012, 0.004, depth));
                contact
                    .under(
                        face.lift(0.003 + (p.at() - at).dot(tilt) + 0.0006 * fine)
                            .fade(p.inside(depth)),
                    )
                    .fade(margin(p))
            }),
        );
    }
    tarnish(canvas, rng, 1.0);
}
