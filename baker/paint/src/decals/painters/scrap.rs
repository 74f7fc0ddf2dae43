//! Small metal things left on a floor.

use super::lubricants::oiled;
use crate::decals::deposit::margin;
use crate::decals::hardware::{Fastener, Rod};
use crate::decals::inks::SHADOW;
use crate::decals::metal::*;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::{Cause, Substances};

pub(super) const DROPPED: Behaviour =
    Behaviour { substances: Substances::HARD, ..Behaviour::LITTER };
const BY_MACHINES: Behaviour = Behaviour { cause: Cause::Machine, ..DROPPED };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("swarf", BY_MACHINES, swarf),
    Painter::new("dropped-bolts", BY_MACHINES, bolts),
    Painter::new("spent-casings", DROPPED, casings),
];

/// The dirt and grit that litter lies in, with `specks` of its own stuff. Returns where it is thick.
pub(super) fn bed(canvas: &mut Canvas, rng: &mut Rng, specks: Ink, count: u32) -> Field {
    let heap = patch(canvas, rng);
    let (grit, [broad, mid, fine]) =
        (freckles(canvas, rng, &heap, count, 0.017), grain(canvas, rng));
    canvas.fill(shade!(|p, heap, grit, broad, mid, fine| {
        let dirt = oiled(0.16 * heap * positive(1.0 + 0.5 * broad + 0.35 * mid), fine);
        let speck = specks.brightness(0.8 + 0.35 * mid).lift(0.004).fade(ramp(
            0.3,
            0.5,
            grit + 0.08 * fine,
        ));
        dirt.under(SHADOW.fade(0.7 * grit)).under(speck).fade(margin(p))
    }));
    heap
}

/// Coils and curled chips from a lathe, some blued by the cut.
fn swarf(canvas: &mut Canvas, rng: &mut Rng) {
    const COILS: u32 = 190;
    const TINTS: [Ink; 5] =
        [BRIGHT_STEEL, STEEL, STEEL, Ink::new(0x8d8470, 0.3), Ink::new(0x5e6268, 0.3)];
    let heap = bed(canvas, rng, STEEL.brightness(1.4), 700);
    for (at, ref mut rng) in sow(rng, &heap, canvas.count(COILS)) {
        let (half, radius) = (rng.mostly_small(0.015, 0.26), rng.mostly_small(0.011, 0.034));
        let (frame, bend) = (
            Frame::new(at.clamp_length_max(0.86 - half), rng.direction()),
            rng.within(0.7) / half.max(0.15),
        );
        let (ink, pitch) =
            (rng.pick(&TINTS).brightness(rng.range(0.7, 1.15)), radius * rng.range(1.1, 4.0));
        canvas.stamp(
            frame.area(half, radius * 2.0 + bend.abs() * half * half),
            shade!(|p| {
                let at = frame.local(p);
                let side = (at.y - bend * at.x * at.x) / radius;
                let (along, twist) = (
                    (at.x + 2.0 * bend * at.x * side * radius) / pitch,
                    side * (0.16 + 0.09 * side * side),
                );
                let round = positive(1.0 - side * side).sqrt();
                let within = p.inside(min(radius * (1.0 - side.abs()), half - at.x.abs()));
                let behind = p.inside((0.3 - distance_to_integer(along + twist + 0.5)) * pitch);
                let before = p.inside((0.17 - distance_to_integer(along - twist)) * pitch);
                let contact =
                    SHADOW.fade(0.7 * bump(2.0, side) * ramp(half + 0.01, half - 0.02, at.x.abs()));
                let back = ink.brightness(0.4).fade(behind * within);
                let front = ink
                    .brightness(0.3 + 1.1 * round * round * round)
                    .lift(0.3 * radius * round)
                    .fade(before * within);
                contact.under(back).under(front)
            }),
        );
    }
    tarnish(canvas, rng, 1.0);
}

/// Bolts, nuts and washers of several sizes and ages.
fn bolts(canvas: &mut Canvas, rng: &mut Rng) {
    const METALS: [Ink; 5] =
        [BRIGHT_STEEL, STEEL, STEEL, Ink::new(0x8b8264, 0.4), Ink::new(0x5c4638, 0.8)];
    const PIECES: u32 = 30;
    bed(canvas, rng, DARK_STEEL, 120);
    for (index, at) in rng.spaced(canvas.count(PIECES), 0.76).into_iter().enumerate().rev() {
        let (ink, size) = (rng.pick(&METALS), rng.range(0.45, 0.95));
        let frame = Frame::new(
            at * (0.3 + 0.75 * length(at)) * vec2(1.2, 0.85) + rng.in_disc(0.07),
            rng.direction(),
        );
        match index % 3 {
            0 => bolt(canvas, rng, frame, ink, size),
            1 => Fastener { bore: 0.55, socket: 0.2, ..Fastener::bolt(ink, 0.4) }.fix(
                canvas,
                rng,
                frame.origin,
                0.068 * size,
            ),
            _ => Fastener { bore: 0.5, socket: 0.0, ..Fastener::screw(ink, 0.3) }.fix(
                canvas,
                rng,
                frame.origin,
                0.075 * size,
            ),
        }
    }
    tarnish(canvas, rng, 1.0);
}

/// A bolt on its side: thread, shank and head.
fn bolt(canvas: &mut Canvas, rng: &mut Rng, frame: Frame, ink: Ink, size: f32) {
    let (half, shank) =
        (size * rng.range(0.12, 0.19), Rod { dirt: 0.6, ..Rod::new(ink, 0.036 * size) });
    let on_axis = |along: f32| frame.place(along, 0.0);
    Rod { ribs: 40.0 / size, ..shank }.lay_straight(
        canvas,
        rng,
        on_axis(-half),
        on_axis(half * 0.4),
    );
    shank.lay_straight(canvas, rng, on_axis(half * 0.4), on_axis(half));
    let (head, spots) = (Frame::new(on_axis(half), frame.heading), ValueNoise::new(rng));
    canvas.stamp(
        Area::around(head.origin, 0.11 * size),
        shade!(|p| {
            let at = head.local(p) / size;
            let depth = rectangle(at, vec2(0.028, 0.066), 0.008);
            let slope = positive(at.y.abs() - 0.03);
            let face = ink
                .brightness(0.95 - 0.3 * ramp(0.0, 0.004, slope))
                .mix(GREASE, 0.4 + 0.18 * spots.at(p.x * 90.0, p.y * 90.0));
            let contact = SHADOW.fade(0.7 * smoothstep(-0.03, 0.01, depth));
            contact.under(face.lift(0.03 - 0.7 * slope).fade(p.inside(depth * size)))
        }),
    );
}

/// Brass rifle cases, sooty at the neck.
fn casings(canvas: &mut Canvas, rng: &mut Rng) {
    const BRASS: Ink = Ink::new(0xa98e55, 0.3);
    /// Each part's start and end along the case, its radius and its brightness.
    const PARTS: [(f32, f32, f32, f32); 5] = [
        (0.1, 0.15, 0.02, 0.55),
        (0.08, 0.1, 0.026, 0.9),
        (-0.135, -0.115, 0.023, 0.4),
        (-0.115, 0.08, 0.032, 1.0),
        (-0.146, -0.14, 0.032, 1.0),
    ];
    const CASES: u32 = 19;
    bed(canvas, rng, DARK_STEEL, 140);
    for at in rng.spaced(canvas.count(CASES), 0.72) {
        let frame = Frame::new(at * rng.range(0.35, 1.1) + rng.in_disc(0.06), rng.direction());
        let (brass, dirt) = (BRASS.mix(rust(0.5), rng.mostly_small(0.0, 0.7)), rng.range(0.1, 0.8));
        for (from, to, radius, brightness) in PARTS {
            let part = Rod { dirt, ..Rod::new(brass.brightness(brightness), radius) };
            part.lay_straight(canvas, rng, frame.place(from, 0.0), frame.place(to, 0.0));
        }
    }
    tarnish(canvas, rng, 1.0);
}
