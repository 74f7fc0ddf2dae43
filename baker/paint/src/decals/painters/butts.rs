//! What people spit out and tread in: cigarette ends and chewing gum.

use crate::decals::deposit::{OLD_DIRT, margin};
use crate::decals::mottling::{Mottling, blot, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::scraps::{GRIT, Lumps, contact_shadow, heaps};
use crate::kit::*;
use grime_core::behaviour::Cause;

const GUM: Behaviour = Behaviour { cause: Cause::Feet, clumping: 0.6, ..Behaviour::LITTER };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("cigarette-ends", Behaviour::LITTER, ends),
    Painter::new("chewing-gum", GUM, gum),
];

const ASH: Ink = Ink::new(0x9a9790, 1.0);
const CHAR: Ink = Ink::new(0x24211e, 1.0);

/// One cigarette end, bent and crushed, reaching `half_length` each way.
pub(super) fn butt(
    canvas: &mut Canvas,
    rng: &mut Rng,
    frame: Frame,
    half_length: f32,
    crumb: &Field,
) {
    const CORK: Ink = Ink::new(0x9e7f52, 0.8);
    const BLEACHED: Ink = Ink::new(0xa99877, 0.9);
    const PAPER: Ink = Ink::new(0xc9c4b8, 0.9);
    let (dents, age) = (ValueNoise::new(rng), rng.unit());
    let filter = CORK.mix(BLEACHED, 1.3 * age * age);
    let (radius, kink) = (half_length * rng.range(0.17, 0.26), rng.bell(0.9));
    let end = half_length * rng.range(0.45, 1.0);
    canvas.stamp(
        frame.area(half_length, 2.0 * radius + half_length * kink.abs()),
        shade!(|p, crumb| {
            let at = frame.local(p);
            let along = at.x / half_length;
            let dent = dents.at(along * 5.0, at.y / radius * 1.2);
            let across = at.y - kink * positive(at.x - 0.2 * half_length);
            let girth = radius * (1.0 + dent * (0.03 + 0.13 * positive(along)));
            let to_tip = end - at.x + 0.15 * radius * (crumb + dent);
            let depth = min(min(girth - across.abs(), at.x + half_length), to_tip);
            let round = shoulder(depth, radius);
            let wrap = filter
                .brightness(1.0 + 0.1 * crumb)
                .mix(PAPER, p.inside(at.x - 0.15 * half_length));
            let burnt = CHAR.mix(ASH, speckle(0.4, crumb));
            let body = wrap
                .mix(OLD_DIRT, age * (0.45 + 0.25 * dent + 0.15 * crumb))
                .mix(burnt, ramp(1.1 * radius, 0.5 * radius, to_tip))
                .brightness(0.7 + 0.3 * round)
                .lift(radius * (0.5 * round + 0.07 * dent));
            contact_shadow(depth, 0.8 * radius).under(body.fade(p.inside(depth)))
        }),
    );
}

/// A smokers' corner: ends old and new, the smears where they were stubbed out, ash and tobacco.
fn ends(canvas: &mut Canvas, rng: &mut Rng) {
    const TOBACCO: Ink = Ink::new(0x59391c, 1.0);
    const ENDS: u32 = 26;
    let mut stubbed = canvas.empty_coverage();
    for at in rng.spaced(8, 0.7) {
        let smear = Path::bow(at, at + rng.direction() * rng.range(0.08, 0.25), rng.within(0.2));
        stubbed.smear(&smear.radius(|t| 0.08 - 0.03 * t), |t| 0.75 - 0.6 * t);
    }
    let ashy = blot(canvas, rng, Vec2::splat(0.9));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, stubbed, ashy, mottle, crumb, grain| {
        let ash = ASH
            .mix(CHAR, 0.55 + 0.5 * crumb)
            .fade(0.6 * speckle(ashy * (0.5 + 0.15 * mottle), grain));
        ash.under(CHAR.fade(stubbed * (1.0 + 0.3 * (crumb + grain)))).fade(margin(p))
    }));
    let place = heaps(rng, 3, 0.85);
    Lumps { count: 160, largest: 0.016, inks: &[TOBACCO, ASH, CHAR] }.strew(canvas, rng, &place);
    for _ in 0..canvas.count(ENDS) {
        let frame = Frame::new(place(rng).clamp_length_max(0.8), rng.direction());
        let half_length = rng.range(0.08, 0.12);
        butt(canvas, rng, frame, half_length, &crumb);
    }
}

/// Discs trodden flat, most long since black, and a fresh one that a sole has pulled into strings.
fn gum(canvas: &mut Canvas, rng: &mut Rng) {
    const FRESH: [Ink; 2] = [Ink::new(0xc2bfb4, 0.55), Ink::new(0xb0a29e, 0.55)];
    const BLACKENED: Ink = Ink::new(0x333231, 0.6);
    /// How many pieces, the largest radius, and how dirty they are.
    const AGES: [(u32, f32, f32); 4] =
        [(20, 0.07, 1.0), (5, 0.09, 0.8), (6, 0.085, 0.2), (1, 0.115, 0.0)];
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    for (count, largest, age) in AGES {
        let mut depth = canvas.empty_depths();
        for at in
            (0..canvas.count(count)).map(|_| rng.in_disc(0.5 + 0.28 * age)).collect::<Vec<_>>()
        {
            let (at, radius) = (at + rng.in_disc(0.08), largest * rng.range(0.9 - 0.65 * age, 1.1));
            for _ in 0..3 {
                depth.merge_drop(at + rng.in_disc(0.4 * radius), 0.75 * radius, 0.02, 0.03);
            }
            if age == 0.0 {
                strings(&mut depth, rng, at, radius);
            }
        }
        let (ink, sole) = (FRESH[usize::from(age == 0.0)], rng.direction());
        canvas.fill(shade!(|p, depth, mottle, crumb, grain| {
            let depth = depth + (0.001 + 0.002 * age) * (crumb + grain);
            let tread =
                smoothstep(-0.3, 0.3, triangle_wave(p.at().dot(sole) * 20.0 + 0.1 * mottle));
            let pressed = tread * positive(1.0 - 2.0 * age) * ramp(0.015, 0.04, depth);
            let rim = near_edge(depth, 0.03) * (1.0 - age);
            let dirt =
                0.15 + age + 0.4 * rim + 0.3 * pressed + 0.08 * (grain + crumb) + 0.1 * mottle;
            let height = (0.008 - 0.007 * age) * shoulder(depth, 0.02) - 0.002 * pressed;
            let body = ink.mix(BLACKENED, dirt).brightness(1.0 + 0.2 * age * grain).lift(height);
            let grease = OLD_DIRT.fade(near_edge(depth, -0.025) * (0.18 + 0.15 * grain));
            grease
                .under(body.fade(p.inside(depth) * (1.0 - age * (0.3 + 0.12 * (mottle + grain)))))
                .fade(margin(p))
        }));
    }
    Lumps { count: 120, largest: 0.008, inks: GRIT }.strew(canvas, rng, &|rng| rng.in_disc(0.9));
}

/// Threads drawn out of a piece of gum, towards the middle of the canvas and beyond.
fn strings(depth: &mut Field, rng: &mut Rng, from: Vec2, radius: f32) {
    let pull = (rng.in_disc(0.1) - from).normalize_or(Vec2::X);
    let to = from + pull * rng.range(0.25, 0.35);
    for _ in 0..4 {
        let string =
            Path::bow(from + rng.in_disc(0.7 * radius), to + rng.in_disc(0.04), rng.within(0.14));
        depth.stroke(&string.radius(|t| 0.002 + 0.3 * radius * near_edge(t, 0.6)), 0.03);
    }
    depth.merge_drop(to, 0.3 * radius, 0.03, 0.03);
}
