//! What hanging things on a wall leaves behind.

use super::peeling::PLASTERED;
use crate::decals::deposit::{DIRT, OLD_DIRT, margin, soiled};
use crate::decals::inks::SHADOW;
use crate::decals::lettering::freehand;
use crate::decals::mottling::{Mottling, blot, in_rectangle, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::scraps::contact_shadow;
use crate::kit::*;
use grime_core::behaviour::{Habit, Layer, Substances};
use grime_format::Substance::{Concrete, Glass, Wood};

const HOLES: Behaviour =
    Behaviour { substances: PLASTERED.and(&[Concrete, Wood]), ..Behaviour::CARVING };
const GHOST: Behaviour = Behaviour {
    layer: Layer::Stain,
    darkens: true,
    mirrors: false,
    clumping: 0.1,
    opacity: [0.4, 0.85],
    ..HOLES
};
const FILLER: Behaviour = Behaviour { habit: Habit::Loose, opacity: [0.6, 0.95], ..HOLES };
pub(super) const STUCK: Behaviour = Behaviour {
    habit: Habit::Handmade,
    mirrors: false,
    substances: Substances::HARD.and(&[Glass]),
    ..Behaviour::PLAIN
};

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("nail-holes", HOLES, holes),
    Painter::new("picture-ghost", GHOST, ghost),
    Painter::new("filler-patch", FILLER, filler),
    Painter::new("tape-residue", Behaviour { gentle: true, ..STUCK }, tape),
];

const GYPSUM: Ink = Ink::new(0xc5c2b8, 1.0);

/// A drilled hole in the crater of its lost plaster, with `plug` round it, which may be clear.
fn drill(canvas: &mut Canvas, rng: &mut Rng, at: Vec2, radius: f32, plug: Ink, noises: &Mottling) {
    let Mottling { mottle, crumb, grain } = noises;
    let (off_centre, size) = (at + rng.in_disc(radius), radius * rng.range(1.3, 2.6));
    let (crater, fall) = (Shard::new(rng, off_centre, size), radius * rng.range(4.0, 9.0));
    canvas.stamp(
        Area::along(at, at + Vec2::Y * fall, 5.0 * radius),
        shade!(|p, mottle, crumb, grain| {
            let offset = p.at() - at;
            let out = length(offset) + 0.05 * radius * crumb;
            let dust = bump(2.0 * radius, offset.x)
                * ramp(fall, 0.0, offset.y)
                * ramp(0.0, radius, offset.y);
            let chip = crater.depth(p) + radius * (0.16 * crumb + 0.2 * mottle);
            let plaster = GYPSUM
                .brightness(0.68 + 0.08 * (grain + crumb) - 0.4 * near_edge(out - radius, radius));
            let slots = ramp(0.05, 0.2, min(offset.x.abs(), offset.y.abs()) / radius);
            soiled(0.45 * dust + 0.5 * near_edge(out, 4.5 * radius), grain)
                .under(
                    plaster
                        .lift(0.0006 * crumb - 0.002 - 0.3 * min(chip, radius))
                        .fade(p.inside(chip)),
                )
                .under(plug.brightness(0.4 + 0.6 * slots).fade(p.inside(1.3 * radius - out)))
                .under(SHADOW.lift(-0.4 * radius).fade(ramp(radius, 0.65 * radius, out)))
                .fade(margin(p))
        }),
    );
}

/// A shelf's plugged holes and pencilled line, the dirt round its brackets, and older nail holes.
fn holes(canvas: &mut Canvas, rng: &mut Rng) {
    const PLUGS: [Ink; 2] = [Ink::new(0x8f9190, 0.5), Ink::new(0x9c9068, 0.5)];
    let noises = Mottling::new(canvas, rng);
    let (level, plug) = (rng.range(-0.45, -0.25), rng.pick(&PLUGS));
    let mut pencil = canvas.empty_coverage();
    let drilled =
        [vec2(-0.6, level), vec2(0.6, level), vec2(-0.6, level + 0.7), vec2(0.6, level + 0.7)];
    pencil.line(
        &freehand(rng, &[vec2(-0.85, level), vec2(0.85, level)], 0.01).radius(|_| 0.003),
        0.7,
    );
    let (Mottling { mottle, grain, .. }, middle) = (&noises, level + 0.35);
    canvas.fill(shade!(|p, pencil, mottle, grain| {
        let bracket = in_rectangle(vec2(p.x.abs() - 0.6, p.y - middle), vec2(0.11, 0.5));
        let outline = near_edge(bracket.abs(), 0.06)
            * positive(0.28 + 0.3 * mottle)
            * ramp(0.012, 0.0, bracket);
        soiled(outline, grain).under(OLD_DIRT.fade(pencil * (0.25 + 0.3 * (grain + mottle))))
    }));
    for at in drilled {
        let (plug, radius) = (plug.fade(f32::from(rng.chance(0.6))), rng.range(0.034, 0.044));
        drill(canvas, rng, at, radius, plug, &noises);
    }
    for _ in 0..canvas.count(10) {
        let (at, radius) = (rng.in_disc(0.65), rng.mostly_small(0.012, 0.035));
        drill(canvas, rng, at, radius, plug.fade(0.0), &noises);
    }
}

/// The clean rectangle where a picture hung, in the dust that settled round its frame.
fn ghost(canvas: &mut Canvas, rng: &mut Rng) {
    const UNFADED: Ink = Ink::new(0x858482, 0.8);
    let (half, bulk) = (vec2(rng.range(0.5, 0.66), rng.range(0.52, 0.62)), canvas.width_scale());
    let frame = Frame::new(vec2(0.0, 0.06), rng.veer(Vec2::X, 0.004));
    let (noises, draughts) =
        (Mottling::new(canvas, rng), canvas.stretched_noise(rng, [20, 3], 0.7));
    let Mottling { mottle, crumb, grain } = &noises;
    canvas.fill(shade!(|p, draughts, mottle, crumb, grain| {
        let at = frame.local(p);
        let behind = in_rectangle(at, half) + 0.003 * (crumb + mottle);
        let outside = length((at.abs() - half).max(Vec2::ZERO));
        let above = ramp(0.2, -0.7, at.y);
        let haze = near_edge(outside, (0.24 + 0.06 * above) * bulk)
            * (0.45 + 0.25 * above + 0.07 * draughts);
        let line = near_edge(outside, 0.03) * (0.3 + 0.24 * mottle + 0.1 * crumb);
        let rubbed = bump(0.1, length(vec2(at.x.abs(), at.y) - half + 0.05)) * (0.4 + 0.2 * crumb);
        let dust = soiled((haze + line) * bulk * (1.0 + 0.24 * mottle + 0.12 * crumb), 1.3 * grain);
        let clean = UNFADED
            .brightness(1.0 + 0.03 * (mottle + grain))
            .fade(0.55 * bulk)
            .under(soiled(rubbed + 0.2 * near_edge(behind, 0.2) * (0.7 + 0.6 * mottle), grain));
        let specks = OLD_DIRT.fade(
            0.6 * speckle(0.16 + 0.1 * mottle, 0.7 * (crumb + grain))
                * ramp(-0.25, 0.0, behind)
                * ramp(0.12, -0.02, behind),
        );
        dust.mix(clean, ramp(-0.008, 0.014, behind)).under(specks).fade(margin(p))
    }));
    drill(canvas, rng, frame.place(0.0, 0.16 - half.y), 0.017, GYPSUM.fade(0.0), &noises);
}

/// Filler knifed over a crack in overlapping strokes, half sanded and never painted.
fn filler(canvas: &mut Canvas, rng: &mut Rng) {
    const STROKES: u32 = 8;
    let sanded = blot(canvas, rng, vec2(0.92, 0.75));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, sanded, mottle, grain| {
        GYPSUM
            .brightness(0.66 + 0.15 * grain)
            .fade(positive(sanded) * (0.5 + 0.14 * mottle + 0.12 * grain) * margin(p))
    }));
    for at in rng.spaced(canvas.count(STROKES), 0.42) {
        let knife = Frame::new(at * vec2(1.0, 0.6), rng.veer(Vec2::X, 0.14) * rng.sign());
        let half = vec2(rng.range(0.3, 0.48), rng.range(0.13, 0.2));
        let (nicks, bend, tone) = (ValueNoise::new(rng), rng.within(0.6), rng.range(0.68, 1.08));
        canvas.stamp(
            knife.area(half.x, half.y + 0.16),
            shade!(|p, mottle, crumb, grain| {
                let at = knife.local(p);
                let across = at.y + bend * at.x * at.x;
                let drag =
                    nicks.at(at.x * 3.0, across * 55.0) + nicks.at(at.x * 2.0, across * 17.0);
                let depth =
                    min(half.y - across.abs(), at.x + half.x + 0.02 * mottle) + 0.003 * crumb;
                let load = ramp(half.x, -0.2 * half.x, at.x + 0.03 * drag);
                let ridge = near_edge(half.y - across, 0.03) * (1.0 + 0.4 * mottle);
                let paste = GYPSUM
                    .brightness(
                        tone + 0.035 * drag + 0.07 * mottle + 0.03 * grain
                            - 0.4 * speckle(0.1, grain),
                    )
                    .lift(0.003 + 0.009 * ridge + 0.0004 * drag + 0.001 * mottle);
                paste.fade(
                    p.inside(depth)
                        * speckle(1.15 * load, 0.7 * (crumb + grain))
                        * (0.3 + 0.35 * load + 0.3 * ridge + 0.06 * mottle)
                        * margin(p),
                )
            }),
        );
    }
}

/// Where notices were taped up: strips of dirty glue, and some of the tape, with a corner of paper.
fn tape(canvas: &mut Canvas, rng: &mut Rng) {
    const PAPER: Ink = Ink::new(0xc8c5bb, 0.9);
    const STRAYS: u32 = 3;
    let (noises, rips) = (Mottling::new(canvas, rng), canvas.angular_noise(rng, 10.0, 0.55));
    for at in rng.spaced(canvas.count(STRAYS), 0.45) {
        let frame = Frame::new(at, rng.veer(Vec2::X, 0.12));
        let half = vec2(rng.range(0.15, 0.48), rng.pick(&[0.05, 0.08, 0.15]));
        strip(canvas, frame, half, rng.range(-2.0, -0.3), &rips, &noises);
    }
    for (index, corner) in
        [vec2(-1.0, -1.0), vec2(1.0, -1.0), vec2(1.0, 1.0), vec2(-1.0, 1.0)].into_iter().enumerate()
    {
        let at = corner * vec2(0.52, 0.58) + rng.in_disc(0.04);
        if index < 2 {
            let (tip, size) = (at + corner * 0.07, rng.range(0.3, 0.48));
            canvas.stamp(
                Area::around(tip, 0.7),
                shade!(|p, rips| {
                    let within = (tip - p.at()) * corner;
                    let depth = min(
                        min(within.x, within.y),
                        0.7 * (size - within.x - within.y) + 0.022 * rips,
                    );
                    let paper = PAPER.brightness(0.9 + 0.04 * rips).lift(0.003);
                    contact_shadow(depth, 0.015).under(paper.fade(p.inside(depth)))
                }),
            );
        }
        let frame = Frame::new(at, rng.veer(corner.perp().normalize(), 0.05));
        let half = vec2(rng.range(0.24, 0.32), 0.085);
        strip(canvas, frame, half, if index < 2 { 1.5 } else { rng.within(0.6) }, &rips, &noises);
    }
}

/// A strip of glue, with tape still on it where `rips` is less than `kept`.
fn strip(
    canvas: &mut Canvas,
    frame: Frame,
    half: Vec2,
    kept: f32,
    rips: &Field,
    noises: &Mottling,
) {
    const GLUE: Ink = Ink::new(0x7b7058, 0.4);
    const TAPE: Ink = Ink::new(0xaca181, 0.6);
    let Mottling { mottle, crumb, grain } = noises;
    canvas.stamp(
        frame.area(half.x, half.y + 0.06),
        shade!(|p, rips, mottle, crumb, grain| {
            let at = frame.local(p);
            let ends = half.x + 0.006 * triangle_wave(at.y * 28.0) + 0.012 * rips - at.x.abs();
            let depth = min(half.y - at.y.abs(), ends);
            let fluff = near_edge(depth, 0.025) * (0.65 + 0.2 * mottle) + 0.3 + 0.12 * mottle;
            let glue = (GLUE.fade(0.4 + 0.15 * mottle + 0.1 * crumb)).under(
                OLD_DIRT.lift(0.001).fade(0.5 * speckle(fluff, 0.85 * grain + 0.45 * crumb)),
            );
            let left = 0.04 * (kept - rips) + 0.003 * crumb;
            let crepe = triangle_wave(at.x * 30.0 + 0.5 * crumb);
            let tape = TAPE
                .mix(DIRT, 0.12 + 0.1 * mottle + 0.5 * near_edge(depth, 0.015))
                .brightness(1.0 + 0.04 * (crepe + grain));
            let tape = tape.lift(0.004 + 0.002 * bump(0.2, rips)).fade(0.85 * p.inside(left));
            glue.fade(0.7 + 0.4 * mottle)
                .mix(tape, p.inside(left))
                .fade(p.inside(depth) * margin(p))
        }),
    );
}
