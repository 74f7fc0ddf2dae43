//! Marks made on purpose, with crayon, spray can and roller. The scrawls spell nothing.

use crate::decals::deposit::margin;
use crate::decals::lettering::{freehand, word};
use crate::decals::mottling::{Mottling, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use grime_core::behaviour::{Habit, Layer, Substances};

const SPRAYED: Behaviour = Behaviour {
    layer: Layer::Growth,
    habit: Habit::Handmade,
    mirrors: false,
    clumping: 0.7,
    opacity: [0.7, 1.0],
    substances: Substances::HARD,
    ..Behaviour::PLAIN
};

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new(
        "crayon-scribble",
        Behaviour { habit: Habit::Low, mirrors: true, ..SPRAYED },
        crayon,
    ),
    Painter::new("spray-scrawl", SPRAYED, scrawl),
    Painter::new("painted-over", Behaviour { layer: Layer::Crack, ..SPRAYED }, painted_over),
    Painter::new("survey-marks", Behaviour { habit: Habit::Loose, ..SPRAYED }, survey),
];

const BLACK: Ink = Ink::new(0x1d1d20, 0.5);

/// A child's sun, and loops and zigzags in other colours. Wax takes only on the wall's tooth.
fn crayon(canvas: &mut Canvas, rng: &mut Rng) {
    const WAXES: [Ink; 4] = [
        Ink::new(0xc9a238, 0.5),
        Ink::new(0x3f7a48, 0.5),
        Ink::new(0x31508f, 0.5),
        Ink::new(0xa5352f, 0.5),
    ];
    let sun = vec2(rng.sign() * 0.45, -0.48);
    let mut rays =
        vec![(0..16).map(|i| sun + turn(i as f32 / 6.3) * (0.2 - 0.008 * i as f32)).collect()];
    rays.extend(
        (0..9).map(|i| turn(i as f32 / 9.0)).map(|out| vec![sun + out * 0.21, sun + out * 0.36]),
    );
    let grass = (0..26).map(|i| {
        vec2(0.06 * i as f32 - 0.75, 0.62 + rng.range(0.04, 0.2) * turn(0.5 * i as f32).x)
    });
    let grass = vec![grass.collect()];
    let mut loops = |from: Vec2, to: Vec2, radius: f32| {
        let point = |i: u32| {
            from.lerp(to, i as f32 / 30.0) + turn(i as f32 * 0.21) * radius * rng.range(0.25, 1.25)
        };
        vec![(0..30).map(point).collect()]
    };
    let drawings: [Vec<Vec<Vec2>>; 4] = [
        rays,
        grass,
        loops(vec2(-sun.x, -0.35), vec2(-0.6 * sun.x, 0.0), 0.36),
        loops(vec2(-0.4, 0.3), vec2(0.55, 0.15), 0.25),
    ];
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let width = 0.02 * canvas.width_scale();
    for (wax, strokes) in WAXES.into_iter().zip(drawings) {
        let mut pressed = canvas.empty_coverage();
        for stroke in strokes {
            pressed.smear(&freehand(rng, &stroke, 0.03).radius(|_| width), |t| 1.0 - 0.35 * t);
        }
        canvas.fill(shade!(|p, pressed, mottle, crumb, grain| {
            let taken = speckle(pressed * (0.72 + 0.24 * mottle), 0.9 * grain + 0.4 * crumb);
            wax.lift(0.0008).fade((0.7 * taken + 0.2 * pressed) * margin(p))
        }));
    }
}

/// Sprays strokes of about `radius`: a wet core, a mist of droplets, and `runs` where the can lingered.
fn spray(canvas: &mut Canvas, rng: &mut Rng, strokes: &[Path], paint: Ink, radius: f32, runs: u32) {
    let (mut core, mut mist) = (canvas.empty_coverage(), canvas.empty_coverage());
    let radius = radius * canvas.width_scale();
    for stroke in strokes {
        // The further the can is from the wall, the wider and thinner its line.
        let (flare, phase) = (rng.range(0.3, 1.5), rng.unit());
        let distance = |t: f32| flare * t * t * t + 0.22 * (1.0 + turn(phase + 1.7 * t).x);
        let width = |t: f32| radius * (0.75 + distance(t));
        core.smear(&stroke.clone().radius(width), |t| 3.2 / (1.0 + 3.5 * distance(t)));
        mist.smear(&stroke.clone().radius(|t| 2.6 * width(t)), |_| 1.0);
    }
    for _ in 0..runs {
        let from = strokes[rng.below(strokes.len() as u32) as usize].at(rng.unit()).0.at;
        let run = Path::bow(from, from + Vec2::Y * rng.range(0.05, 0.35), 0.005);
        core.line(&run.radius(|t| if t < 1.0 { 0.0045 } else { 0.007 }), 0.9);
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, core, mist, mottle, crumb, grain| {
        let wet =
            saturate(core * (1.0 + 0.1 * grain)) + mist * 0.18 + 0.2 * speckle(0.4 * mist, grain);
        let weathered = 0.92 - 0.6 * speckle(0.24 + 0.2 * mottle, 0.7 * (crumb - grain));
        paint
            .brightness(1.0 + 0.14 * (mottle + crumb))
            .lift(0.0008)
            .fade(saturate(wet) * weathered * margin(p))
    }));
}

/// A few signs that make no word, slanted and run together, with a flourish beneath.
fn signature(rng: &mut Rng, frame: Frame, half: Vec2) -> Vec<Path> {
    const SLANT: f32 = 0.3;
    let mut signs = vec!['R', 'S', 'M', 'N', '2', '3', '7', 'P'];
    let mut strokes = Vec::new();
    for place in [-0.75, -0.25, 0.25, 0.75] {
        let sign = signs.swap_remove(rng.below(signs.len() as u32) as usize).to_string();
        let own = Frame::new(
            frame.place(place * half.x, rng.within(0.2) * half.y),
            rng.veer(frame.heading, 0.03),
        );
        for mut points in word(&sign, own, half * vec2(0.21, rng.range(0.8, 1.3))) {
            points.iter_mut().for_each(|at| at.x -= SLANT * (at.y - own.origin.y));
            strokes.push(freehand(rng, &points, 0.22 * half.y));
        }
    }
    let flourish = [(0.9, 0.3), (1.15, 1.1), (0.0, 1.3), (-1.1, 1.6), (-0.7, 1.15), (0.6, 1.7)];
    strokes.push(freehand(rng, &flourish.map(|(x, y)| frame.place(x * half.x, y * half.y)), 0.05));
    strokes
}

/// One scrawl over an older, faded one.
fn scrawl(canvas: &mut Canvas, rng: &mut Rng) {
    const OLDER: [Ink; 3] =
        [Ink::new(0xb9b9b6, 0.5), Ink::new(0x963f3a, 0.5), Ink::new(0x3f6288, 0.5)];
    let older = rng.pick(&OLDER).fade(0.6);
    for (y, half, paint, runs) in
        [(-0.36, vec2(0.6, 0.22), older, 3), (0.02, vec2(0.72, 0.33), BLACK, 9)]
    {
        let frame = Frame::new(vec2(0.0, y), rng.veer(Vec2::X, 0.025));
        let strokes = signature(rng, frame, half);
        spray(canvas, rng, &strokes, paint, 0.024, runs);
    }
}

/// A scrawl rolled out in a paint that does not match, and showing through it.
fn painted_over(canvas: &mut Canvas, rng: &mut Rng) {
    const MASONRY_PAINT: Ink = Ink::new(0x999891, 0.8);
    const PASSES: u32 = 9;
    let strokes = signature(rng, Frame::new(vec2(0.0, -0.08), Vec2::X), vec2(0.74, 0.3));
    spray(canvas, rng, &strokes, BLACK, 0.022, 4);
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let (nap, count) = (canvas.stretched_noise(rng, [30, 10], 0.9), canvas.count(PASSES));
    for index in 0..count {
        let x = lerp(-0.68, 0.6, (index as f32 + rng.unit()) / count as f32);
        let roller = Frame::new(vec2(x, rng.within(0.1)), rng.veer(Vec2::Y, 0.014));
        let (reach, paint) = (rng.range(0.5, 0.72), MASONRY_PAINT.brightness(rng.range(0.88, 1.1)));
        canvas.stamp(
            roller.area(reach, 0.22),
            shade!(|p, nap, mottle, crumb, grain| {
                let at = roller.local(p);
                let load = ramp(0.0, 0.07, reach - at.x.abs() + 0.008 * nap)
                    * ramp(0.17, 0.145, at.y.abs());
                let laid =
                    speckle(load * (0.92 + 0.08 * (nap + mottle)), 0.8 * grain + 0.5 * crumb);
                paint
                    .brightness(1.0 + 0.03 * nap)
                    .lift(0.001 + 0.0003 * grain)
                    .fade((0.46 + 0.03 * nap + 0.04 * grain) * laid * margin(p))
            }),
        );
    }
}

/// What a road crew sprays before it digs: the line of a pipe, an arrow, a depth and a cross.
fn survey(canvas: &mut Canvas, rng: &mut Rng) {
    const ORANGE: Ink = Ink::new(0xc27a4a, 0.8);
    const BLUE: Ink = Ink::new(0x5a86ab, 0.8);
    const PIPE: [&[(f32, f32)]; 5] = [
        &[(-0.8, 0.1), (-0.5, 0.1)],
        &[(-0.36, 0.1), (-0.08, 0.1)],
        &[(0.06, 0.1), (0.76, 0.1)],
        &[(0.78, 0.1), (0.5, -0.08)],
        &[(0.78, 0.1), (0.5, 0.3)],
    ];
    const CROSS: [&[(f32, f32)]; 4] = [
        &[(-0.4, 0.35), (-0.05, 0.68)],
        &[(-0.05, 0.35), (-0.4, 0.68)],
        &[(0.15, 0.52), (0.16, 0.53)],
        &[(0.33, 0.52), (0.34, 0.53)],
    ];
    let frame = Frame::new(Vec2::ZERO, rng.veer(Vec2::X, 0.06));
    let placed =
        |line: &[(f32, f32)]| line.iter().map(|&(x, y)| frame.place(x, y)).collect::<Vec<_>>();
    let figures = word(
        rng.pick(&["42", "7O", "34"]),
        Frame::new(frame.place(-0.1, -0.34), frame.heading),
        vec2(0.3, 0.22),
    );
    for (lines, paint) in [
        ([PIPE.map(placed).to_vec(), figures].concat(), ORANGE),
        (CROSS.map(placed).to_vec(), BLUE),
    ] {
        let strokes: Vec<_> = lines.iter().map(|points| freehand(rng, points, 0.025)).collect();
        spray(canvas, rng, &strokes, paint.fade(0.85), 0.028, 0);
    }
}
