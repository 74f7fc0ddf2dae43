//! Signs, labels and tape, stuck to a wall long ago.

use super::stencils::{BLACK, WHITE, YELLOW};
use crate::decals::alphabet::Lettering;
use crate::decals::deposit::margin;
use crate::decals::hardware::{Fastener, corners};
use crate::decals::inks::SHADOW;
use crate::decals::metal::*;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::Habit;

const SIGN: Behaviour = Behaviour { habit: Habit::Handmade, ..FITTING };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("warning-sign", SIGN, warning),
    Painter::new("data-label", SIGN, label),
    Painter::new("tape-patch", Behaviour { habit: Habit::Loose, ..FITTING }, tape),
];

/// An enamel plate with a bolt of lightning, chipped and rusting from its edges.
fn warning(canvas: &mut Canvas, rng: &mut Rng) {
    const BOLT: [(Vec2, f32); 4] = [
        (vec2(0.04, -0.36), 0.03),
        (vec2(-0.06, -0.17), 0.028),
        (vec2(0.07, -0.2), 0.028),
        (vec2(-0.04, 0.04), 0.004),
    ];
    let frame = Frame::new(vec2(rng.within(0.08), -0.08), rng.veer(Vec2::X, 0.012));
    let half = vec2(0.58, 0.68) * growth(canvas);
    let mut print = canvas.field(shade!(|p| {
        let at = frame.local(p);
        let triangle = min(0.14 - at.y, 0.5 * (at.y + 0.58) - 0.866 * at.x.abs());
        0.027 - triangle.abs()
    }));
    let mut radii = BOLT.iter().map(|knot| knot.1);
    let bolt = Path::through(BOLT.map(|(at, _)| frame.place(at.x, at.y)));
    print.stroke_angular(&bolt.radius(|_| radii.next().unwrap_or(0.0)), 0.02);
    let line = Frame::new(frame.place(0.0, 0.38), frame.heading);
    Lettering { frame: line, size: vec2(0.92, 0.22), stencil: false }.write(&mut print, "DANGER");

    let [broad, mid, fine] = grain(canvas, rng);
    let chipped = canvas.field(shade!(|p, broad, mid, fine| {
        let depth = rectangle(frame.local(p), half, 0.05);
        let knocks = 0.55 * broad + 0.55 * mid + 0.15 * fine + 1.7 * halo(0.25, depth) - 1.45;
        min(knocks, depth * 60.0)
    }));
    let source = canvas.field(shade!(|_, chipped| 0.55 * ramp(-0.2, 0.2, chipped)));
    let (bleed, scored) =
        (washed_down(canvas, rng, &source, 0.22), scratches(canvas, rng, 26, Vec2::X, 0.25));
    canvas.fill(shade!(|p, print, chipped, bleed, scored, broad, mid, fine| {
        let depth = rectangle(frame.local(p), half, 0.05);
        let face = YELLOW.mix(WHITE, 0.16 - 0.13 * broad).mix(
            BLACK,
            p.inside(print + 0.002 * fine)
                * (0.97 - 0.7 * ramp(0.5, 1.6, 0.7 * mid - 0.5 * broad + 0.5 * fine)),
        );
        let dulled = face
            .mix(PRIMER, 0.7 * scored)
            .mix(GREASE, 0.2 + 0.08 * mid + 0.05 * fine + 0.4 * halo(0.3, depth));
        let plate = dulled.lift(0.01 + 0.002 * broad).fade(p.inside(depth));
        let steel =
            rust(0.75 + 0.13 * fine - 0.1 * broad).lift(0.007).fade(ramp(0.0, 0.08, chipped));
        let contact = SHADOW.fade(0.7 * halo(0.06, depth));
        contact.under(plate).under(rust_stain(bleed, fine)).under(steel).fade(margin(p))
    }));
    for at in corners(frame, half - 0.08) {
        Fastener::screw(STEEL, 0.8).fix(canvas, rng, at, 0.03);
    }
    tarnish(canvas, rng, 0.6);
}

/// A printed service label with a bar code, scuffed and torn at one corner.
fn label(canvas: &mut Canvas, rng: &mut Rng) {
    const RED: Ink = Ink::new(0x8d4034, 0.5);
    const BACKING: Ink = Ink::new(0xa39d8c, 0.95);
    let frame = Frame::new(rng.in_disc(0.05), rng.veer(Vec2::X, 0.015));
    let (half, bars) = (vec2(0.8, 0.52) * growth(canvas), ValueNoise::new(rng));
    let mut print = canvas.field(shade!(|p| {
        let at = frame.local(p);
        let code = min(
            0.006 * bars.at(at.x * 52.0, 0.0),
            rectangle(at - vec2(-0.2, 0.27), vec2(0.48, 0.13), 0.0),
        );
        let dots = bars.at((at.x * 28.0).floor(), (at.y * 28.0).floor());
        max(code * 3.0, min(dots, rectangle(at - vec2(0.54, 0.25), vec2(0.145, 0.145), 0.0)))
    }));
    let serial: String = "CK-00 000-A"
        .chars()
        .map(|c| if c == '0' { rng.pick(&['2', '4', '5', '7', '8']) } else { c })
        .collect();
    let lines = [
        (-0.34, vec2(1.3, 0.17), "COOLANT"),
        (-0.1, vec2(1.36, 0.11), &serial),
        (0.04, vec2(1.36, 0.06), "SEAL 08 - DO NOT OPEN"),
    ];
    for (y, size, text) in lines {
        Lettering { frame: Frame::new(frame.place(0.0, y), frame.heading), size, stencil: false }
            .write(&mut print, text);
    }
    let ([broad, mid, fine], corner) = (grain(canvas, rng), half * vec2(rng.sign(), rng.sign()));
    let scored = scratches(canvas, rng, 44, Vec2::X, 0.15);
    canvas.fill(shade!(|p, print, scored, broad, mid, fine| {
        let at = frame.local(p);
        let depth = rectangle(at, half, 0.05);
        let torn = min(
            length(at - corner) - 0.3 + 0.07 * broad + 0.006 * mid,
            depth + 0.012 + 0.01 * (mid + broad),
        );
        let heading = p.inside(-0.21 - at.y);
        let inked = p.inside(print + 0.0015 * fine)
            * 0.9
            * ramp(1.8, 0.2, 0.6 * mid + 0.5 * fine + 0.5 * broad);
        let face = WHITE
            .mix(RED, heading)
            .mix(BLACK.mix(WHITE, heading), inked)
            .mix(BACKING, scored + ramp(0.035, 0.025, torn + 0.01 * mid));
        let dirty = face
            .mix(GREASE, 0.16 - 0.11 * broad + 0.05 * mid + 0.04 * fine + 0.4 * halo(0.16, depth));
        let glue = BACKING.mix(GREASE, 0.6 + 0.3 * mid).fade((0.4 + 0.2 * fine) * p.inside(depth));
        let paper = dirty.lift(0.004 + 0.0025 * positive(broad)).fade(p.inside(min(depth, torn)));
        GREASE.fade(halo(0.06, depth) * (0.5 + 0.15 * mid)).under(glue).under(paper).fade(margin(p))
    }));
    tarnish(canvas, rng, 0.35);
}

/// Strips of cloth tape over a split, wrinkled, with torn ends.
fn tape(canvas: &mut Canvas, rng: &mut Rng) {
    const TAPE: Ink = Ink::new(0x9a9c9d, 0.4);
    const STRIPS: u32 = 4;
    const HALF_WIDTH: f32 = 0.16;
    let ([broad, mid, fine], along) = (grain(canvas, rng), rng.direction());
    let strips = canvas.count(STRIPS).min(6);
    for strip in 0..strips {
        let crosses = strip == 3;
        let heading = rng.veer(if crosses { along.rotate(turn(0.2)) } else { along }, 0.025);
        let offset = [0.0, 0.25, -0.25, 0.0, 0.48, -0.48][strip as usize];
        let frame = Frame::new(along.perp() * offset + along * rng.within(0.1), heading);
        let (half, folds) = (rng.range(0.66, 0.78) - 0.4 * offset.abs(), ValueNoise::new(rng));
        let (tape, skew) = (TAPE.brightness(0.7 + 0.13 * strip as f32), rng.within(0.3));
        canvas.stamp(
            frame.area(half, HALF_WIDTH * 1.6),
            shade!(|p, broad, mid, fine| {
                let at = frame.local(p);
                let end = half - (at.x + skew * at.y).abs()
                    + 0.012 * folds.at(at.y * 16.0, at.x)
                    + 0.007 * folds.at(at.y * 70.0, at.x);
                let slant = at.x + at.y * (0.6 * folds.at(at.x * 1.5, 4.0));
                let crease = bump(0.45, folds.at(slant * 9.0, at.y * 2.0))
                    * ramp(-1.2, 0.8, folds.at(at.x * 3.0, at.y * 4.0 + 20.0));
                let depth = min(HALF_WIDTH - at.y.abs() - 0.005 * crease, end);
                let weave = triangle_wave(at.x * 38.0) + triangle_wave(at.y * 44.0);
                let cloth = tape
                    .brightness(
                        1.0 + 0.03 * weave
                            + 0.4 * crease
                            + 0.1 * folds.at(slant * 6.0, at.y * 3.0)
                            + 0.05 * fine,
                    )
                    .mix(WHITE, ramp(0.02, 0.0, end));
                let dirty = cloth.mix(
                    GREASE,
                    0.25 + 0.14 * broad + 0.07 * mid + halo(0.07, depth) * (0.15 + 0.2 * mid),
                );
                let strip = dirty.lift(0.004 + 0.005 * crease + 0.0006 * mid).fade(p.inside(depth));
                GREASE
                    .fade(halo(0.05, depth) * (0.7 + 0.15 * mid + 0.15 * broad))
                    .under(strip)
                    .fade(margin(p))
            }),
        );
    }
    tarnish(canvas, rng, 0.3);
}
