//! Wear on smooth indoor floors.

use crate::decals::deposit::{OLD_DIRT, margin, soiled};
use crate::decals::fracture::spindle;
use crate::decals::mottling::{Mottling, blot, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use grime_core::behaviour::{Cause, Habit};
use grime_format::Substance::Wood;

const CASTORS: Behaviour = Behaviour { habit: Habit::Loose, cause: Cause::Age, ..Behaviour::WEAR };
const TRODDEN: Behaviour = Behaviour { clumping: 0.1, opacity: [0.2, 0.6], ..Behaviour::TRACK };
const VARNISH: Behaviour = Behaviour { habit: Habit::Square, ..Behaviour::WEAR }.only_on(&[Wood]);

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("castor-marks", CASTORS, castors),
    Painter::new("worn-varnish", VARNISH, varnish),
    Painter::new("trodden-dirt", TRODDEN, trodden),
    Painter::new("trainer-prints", Behaviour::TRACK, prints),
];

/// The loops that an office chair's twin wheels have rolled into the floor.
fn castors(canvas: &mut Canvas, rng: &mut Rng) {
    const SCUFFED: Ink = Ink::new(0x96948f, 0.8);
    const ROLLS: u32 = 46;
    const TWIN_GAP: f32 = 0.026;
    let (mut rubber, mut scored) = (canvas.empty_coverage(), canvas.empty_coverage());
    for index in 0..canvas.count(ROLLS) {
        let (middle, radius) = (rng.in_disc(0.33), rng.range(0.14, 0.58));
        let (start, sweep, drift) = (rng.unit(), rng.range(0.1, 0.42), rng.in_disc(0.45));
        let (width, strength) = (rng.mostly_small(0.003, 0.011), rng.range(0.2, 0.75));
        for radius in [radius, radius + TWIN_GAP] {
            let point =
                |t: f32| 0.85 * (middle + drift * (t - 0.5) + turn(start + sweep * t) * radius);
            let arc = Path::through((0..=14).map(|step| point(step as f32 / 14.0)));
            match index % 3 {
                0 => scored.line(&arc.radius(|t| 0.003 * spindle(t)), strength),
                _ => rubber.line(&arc.radius(|t| width * spindle(t)), strength),
            }
        }
    }
    let dulled = blot(canvas, rng, Vec2::splat(0.9));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, rubber, scored, dulled, mottle, crumb, grain| {
        let marks =
            OLD_DIRT.brightness(0.6).fade(rubber * (0.9 + 0.4 * (mottle + grain) + 0.35 * crumb));
        let scores = SCUFFED.lift(-0.001).fade(scored * (1.0 + 0.4 * crumb));
        soiled(dulled * (0.5 + 0.16 * mottle), 1.3 * grain + 0.5 * crumb)
            .under(marks)
            .under(scores)
            .fade(margin(p))
    }));
}

/// Varnish flaked away along the grain, leaving pale wood with dirt in its pores.
fn varnish(canvas: &mut Canvas, rng: &mut Rng) {
    const BARE: Ink = Ink::new(0x948c7e, 0.85);
    const PORES: Ink = Ink::new(0x4e4335, 0.9);
    const RINGS_PER_UNIT: f32 = 14.0;
    const BOARDS_PER_UNIT: f32 = 2.7;
    const SCRATCHES: u32 = 24;
    let worn = blot(canvas, rng, vec2(1.05, 0.8));
    let (fibres, bands) =
        (canvas.stretched_noise(rng, [12, 120], 0.8), canvas.stretched_noise(rng, [2, 10], 0.75));
    let figure = canvas.stretched_noise(rng, [1, 3], 0.3);
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let mut scratches = canvas.empty_coverage();
    for _ in 0..SCRATCHES {
        let (at, span) = (rng.in_disc(0.55), rng.veer(Vec2::X, 0.2) * rng.mostly_small(0.04, 0.3));
        let scratch = Path::bow(at - span, at + span, rng.within(0.1));
        scratches.line(&scratch.radius(|t| 0.003 * spindle(t)), rng.range(0.3, 0.8));
    }
    canvas.fill(shade!(|p, worn, fibres, bands, figure, scratches, mottle, crumb, grain| {
        let board = (p.y * BOARDS_PER_UNIT).floor();
        let ring = fraction(p.y * RINGS_PER_UNIT + 2.0 * figure + 0.5 * board * p.x);
        let gap = ramp(0.035, 0.01, distance_to_integer(p.y * BOARDS_PER_UNIT));
        let late = ring * ring * ramp(1.0, 0.88, ring) * saturate(0.6 + 0.5 * bands) + 2.0 * gap;
        let wear =
            worn + 0.08 * bands + 0.05 * crumb + 0.1 * triangle_wave(0.37 * board) - 0.08 * late;
        let wood = BARE
            .mix(PORES, late * (0.5 + 0.25 * fibres) + 0.14 * fibres + 0.3 * worn + 0.13 * mottle)
            .brightness(1.0 + 0.06 * grain)
            .lift(-0.001 - 0.0005 * late);
        let bared = 0.9
            * speckle(2.2 * wear, 0.7 * fibres + 0.5 * grain + 0.5 * crumb)
            * ramp(-0.2, 0.1, worn);
        wood.fade(bared)
            .under(BARE.brightness(1.3).fade(scratches * (0.8 + 0.3 * crumb)))
            .fade(margin(p))
    }));
}

/// Dirty prints of sports shoes, none of them whole.
fn prints(canvas: &mut Canvas, rng: &mut Rng) {
    const MUD: Ink = Ink::new(0x3b352c, 0.9);
    /// Where the feet fell: two in a stride, and fainter ones of other people.
    const STEPS: [Vec2; 5] =
        [vec2(0.2, -0.4), vec2(-0.2, 0.38), vec2(0.58, 0.3), vec2(-0.55, -0.3), vec2(0.12, 0.2)];
    let (mut dirt, count) = (canvas.empty_coverage(), canvas.count(5) as usize);
    for index in 0..count {
        let side = if index % 2 == 0 { 1.0 } else { -1.0 };

        let heading =
            rng.veer(vec2(0.15 * side, -1.0).normalize(), if index < 2 { 0.02 } else { 0.12 });
        let frame = Frame::new(STEPS[index % STEPS.len()] + rng.in_disc(0.07), heading);
        let load = if index < 2 { 1.1 } else { rng.range(0.4, 0.75) };
        sole(&mut dirt, rng, frame, 0.42, load);
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let trodden = blot(canvas, rng, Vec2::splat(1.1));
    canvas.fill(shade!(|p, dirt, trodden, mottle, crumb, grain| {
        let amount = dirt * (0.8 + 0.26 * mottle + 0.17 * crumb);
        let mud = MUD.brightness(1.0 + 0.25 * crumb).lift(0.0015);
        let shed = speckle(trodden * (0.24 + 0.1 * mottle), 0.8 * grain + 0.6 * crumb);
        mud.fade((0.3 * positive(amount) + 0.55 * speckle(amount, grain) + 0.6 * shed) * margin(p))
    }));
}

/// A way that many shoes have taken, each leaving a little of its tread.
fn trodden(canvas: &mut Canvas, rng: &mut Rng) {
    const STEPS: u32 = 64;
    let mut dirt = canvas.empty_coverage();
    for _ in 0..canvas.count(STEPS) {
        let at = vec2(rng.bell(0.6), rng.within(0.72));
        let frame = Frame::new(at, rng.veer(Vec2::Y, 0.06) * rng.sign());
        let (half_length, load) = (rng.range(0.16, 0.2), rng.mostly_small(0.15, 0.7));
        sole(&mut dirt, rng, frame, half_length, load);
    }
    let path = blot(canvas, rng, vec2(0.65, 1.15));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, dirt, path, mottle, crumb, grain| {
        let amount = (dirt + 0.3 * positive(path)) * (0.9 + 0.2 * mottle + 0.12 * crumb);
        let ground_in = OLD_DIRT.brightness(1.0 + 0.2 * crumb).lift(0.0008);
        ground_in.fade((0.55 * amount + 0.3 * speckle(amount, grain)) * margin(p))
    }));
}

/// Adds a sole, with bars or chevrons in its middle and lugs round its rim.
fn sole(dirt: &mut Field, rng: &mut Rng, frame: Frame, half_length: f32, load: f32) {
    let side = (frame.origin.x * -frame.heading.y).signum();
    let (bars, zigzag) = (half_length * rng.range(17.0, 26.0), rng.pick(&[0.0, 0.25, 0.45]));
    let lean = rng.in_disc(1.0) * vec2(0.35, 1.6);
    dirt.add(
        frame.area(half_length, 0.5 * half_length),
        shade!(|p| {
            let at = frame.local(p) * vec2(1.0, side) * (1.0 / half_length);
            let across = at.y + 0.12 * at.x * at.x - 0.08 * bump(0.5, at.x + 0.15);
            let ends = positive(1.0 - at.x * at.x * at.x * at.x * at.x * at.x).sqrt();
            let depth = (0.28 + 0.1 * bump(0.8, at.x - 0.45) - 0.05 * bump(0.4, at.x + 0.2)) * ends
                - across.abs();
            let chevrons = triangle_wave(at.x * bars + zigzag * triangle_wave(across * 3.6));
            let lugs = triangle_wave(at.x * 0.7 * bars) + 0.5;
            let tread = if depth > 0.085 { chevrons } else { lugs };
            let channel = ramp(0.008, 0.025, (depth - 0.085).abs());
            let weight =
                saturate(0.95 + at.dot(lean) - 0.75 * bump(0.3, at.x + 0.25 - 0.5 * across));
            ramp(0.0, 0.03, depth)
                * (0.12 + 0.88 * ramp(-0.3, 0.3, tread) * channel)
                * weight
                * load
        }),
    );
}
