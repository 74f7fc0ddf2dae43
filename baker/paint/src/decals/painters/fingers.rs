//! The prints of fingers and palms.

use crate::decals::deposit::{OLD_DIRT, margin, soiled};
use crate::decals::mottling::{Mottling, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use grime_core::behaviour::{Habit, Substances};
use grime_format::Substance::Glass;

const TOUCH: Behaviour = Behaviour {
    habit: Habit::Handmade,
    clumping: 0.6,
    opacity: [0.3, 0.8],
    substances: Substances::HARD.and(&[Glass]),
    gentle: true,
    ..Behaviour::WEAR
};

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("fingerprints", TOUCH, fingerprints),
    Painter::new("handprints", Behaviour { gentle: false, ..TOUCH }, handprints),
];

/// Loops and whorls, partial and overlapping, some of which slid.
fn fingerprints(canvas: &mut Canvas, rng: &mut Rng) {
    const PRINTS: u32 = 12;
    const RIDGES_PER_UNIT: f32 = 42.0;
    let (mut ridges, mut smears) = (canvas.empty_coverage(), canvas.empty_coverage());
    for at in rng.spaced(canvas.count(PRINTS), 0.66) {
        let (tip, skin) = (Frame::new(at, rng.veer(Vec2::NEG_Y, 0.16)), ValueNoise::new(rng));
        let half = vec2(rng.range(0.2, 0.34), rng.range(0.14, 0.23));
        let (pressure, lean, tail) =
            (rng.range(0.35, 1.15), rng.direction() * 3.2, rng.range(0.0, 0.9));
        ridges.add(
            tip.area(half.x, half.y),
            shade!(|p| {
                let at = tip.local(p);
                let behind = positive(-at.x);
                let core =
                    vec2(at.x * 0.8 + 0.75 * tail * behind, at.y + 1.6 * tail * behind * behind);
                let fork = 0.5 * ramp(-0.25, 0.25, skin.at(at.y * 9.0, at.x * 9.0 + 20.0));
                let phase = length(core) * RIDGES_PER_UNIT
                    + 0.3 * skin.at(at.x * 11.0, at.y * 11.0)
                    + 0.16 * skin.at(at.x * 37.0, at.y * 37.0)
                    + fork;
                let pad = smoothstep(
                    0.93,
                    0.6,
                    length(at / half) + 0.06 * skin.at(at.y * 16.0, at.x * 16.0),
                ) * saturate(0.7 + at.dot(lean));
                pad * pressure * (0.12 + ramp(-0.4, 0.5, triangle_wave(phase)))
            }),
        );
        let slide = Path::bow(at, at + rng.veer(Vec2::Y, 0.15) * rng.mostly_small(0.05, 0.45), 0.1);
        smears.smear(&slide.radius(|_| half.y), |t| 0.25 * (1.0 - t));
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    canvas.fill(shade!(|p, ridges, smears, mottle, crumb, grain| {
        let grease = OLD_DIRT.brightness(0.7 + 0.15 * crumb).lift(0.0005);
        let print = grease.fade(ridges * (0.72 + 0.22 * mottle + 0.16 * (crumb + grain)));
        soiled(smears * (1.0 + 0.45 * mottle), 1.4 * grain).under(print).fade(margin(p))
    }));
}

/// Dirty hands that leant on a wall, and dragged as they left it.
fn handprints(canvas: &mut Canvas, rng: &mut Rng) {
    const HANDS: u32 = 3;
    let (mut pressed, mut dragged) = (canvas.empty_coverage(), canvas.empty_coverage());
    for index in 0..canvas.count(HANDS) {
        let side = if index % 2 == 0 { 1.0 } else { -1.0 };
        let at = if index < 2 { vec2(0.4 * side, 0.05 - 0.14 * side) } else { vec2(0.0, 0.3) }
            + rng.in_disc(0.08);
        let palm = Frame::new(at, rng.veer(vec2(0.15 * side, -1.0).normalize(), 0.04));
        hand(&mut pressed, rng, palm, side, if index < 2 { 1.0 } else { 0.4 });
        dragged.smear(&Path::bow(at, at + vec2(0.0, 0.55), 0.04).radius(|_| 0.26), |t| {
            0.3 * (1.0 - t)
        });
    }
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let (lines, streaks) =
        (canvas.angular_noise(rng, 7.0, 0.35), canvas.stretched_noise(rng, [30, 2], 0.7));
    canvas.fill(shade!(|p, pressed, dragged, lines, streaks, mottle, crumb, grain| {
        let contact = smoothstep(0.08, 0.75, pressed * (1.1 + 0.2 * mottle + 0.2 * crumb));
        let amount = contact * (0.75 + 0.12 * mottle) * (1.0 - 0.7 * bump(0.1, lines));
        let print = OLD_DIRT
            .brightness(0.8 + 0.15 * crumb)
            .lift(0.001)
            .fade(0.3 * amount + 0.55 * speckle(amount, grain));
        soiled(dragged * (1.0 + 0.5 * streaks), grain).under(print).fade(margin(p))
    }));
}

/// The pads of a hand, which leave its hollow and its joints clean. `side` is 1 for a right hand.
fn hand(pressed: &mut Field, rng: &mut Rng, palm: Frame, side: f32, weight: f32) {
    /// From and to, along and across the hand, and the radius.
    const PADS: [([f32; 4], f32); 4] = [
        ([0.13, -0.12, 0.09, 0.14], 0.085),
        ([0.05, 0.14, -0.17, 0.1], 0.095),
        ([-0.06, -0.12, -0.17, -0.04], 0.115),
        ([-0.2, -0.03, -0.2, 0.06], 0.07),
    ];
    /// The root along and across the hand, the splay in turns, and the length.
    const DIGITS: [[f32; 4]; 5] = [
        [-0.04, -0.21, -0.13, 0.24],
        [0.21, -0.135, -0.035, 0.31],
        [0.23, -0.035, -0.005, 0.35],
        [0.21, 0.065, 0.025, 0.33],
        [0.16, 0.165, 0.07, 0.25],
    ];
    for ([a, b, c, d], radius) in PADS {
        let pad = Path::through([palm.place(a, b * side), palm.place(c, d * side)]);
        let strength = weight * rng.range(0.7, 1.0);
        pressed.smear(&pad.radius(|_| radius), |_| strength);
    }
    for [along, across, splay, reach] in DIGITS {
        let root = palm.place(along, across * side);
        let span = palm.heading.rotate(turn(splay * side + rng.within(0.012))) * reach;
        for (from, to, firmness) in
            [(-0.2, 0.9, 0.36), (0.1, 0.28, 0.6), (0.48, 0.62, 0.65), (0.84, 0.98, 1.0)]
        {
            let joint = Path::through([root + span * from, root + span * to]);
            let strength = weight * firmness * rng.range(0.7, 1.1);
            pressed.smear(&joint.radius(|_| 0.06), |_| strength);
        }
    }
}
