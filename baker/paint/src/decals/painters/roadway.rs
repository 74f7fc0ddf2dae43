//! What traffic leaves on a road, and what it wears off.

use crate::decals::deposit::{DIRT, margin};
use crate::decals::inks::SHADOW;
use crate::decals::mottling::{Mottling, in_rectangle, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::paving::aggregate;
use crate::kit::*;

use grime_core::behaviour::{Cause, Substances};

const TYRE: Behaviour = Behaviour { substances: Substances::OUTDOOR, ..Behaviour::TRACK };
const MARKING: Behaviour = Behaviour {
    cause: Cause::Age,
    darkens: false,
    mirrors: false,
    clumping: 0.0,
    opacity: [0.75, 1.0],
    substances: Substances::MINERAL,
    ..Behaviour::WEAR
};

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("skid-marks", TYRE, skids),
    Painter::new("tyre-tread", TYRE, tread),
    Painter::new("worn-line", MARKING, lines),
    Painter::new("worn-arrow", MARKING, arrow),
];

/// Rubber from a pair of locked wheels, ribbed by their grooves, across older ones.
fn skids(canvas: &mut Canvas, rng: &mut Rng) {
    const RUBBER: Ink = Ink::new(0x1e1e1f, 0.65);
    const HALF_TRACK: f32 = 0.33;
    let (mut rubber, half_width) = (canvas.empty_coverage(), 0.085 * canvas.width_scale());
    let swerve = rng.sign();
    for (strength, bend) in
        [(0.45, -swerve * 0.3), (0.3, 0.03), (1.0, swerve * rng.range(0.12, 0.26))]
    {
        let (car, ribs) = (
            Frame::new(vec2(rng.within(0.2), 0.0), rng.veer(Vec2::NEG_Y, 0.03)),
            ValueNoise::new(rng),
        );
        rubber.add(
            Area::ALL,
            shade!(|p| {
                let at = car.local(p);
                let offset = at.y - bend * ((at.x + 0.3) * (at.x + 0.3) - 0.4);
                let across = (offset.abs() - HALF_TRACK) / half_width;
                let grooves = 0.45 + 0.55 * ramp(0.06, 0.22, distance_to_integer(across * 1.9));
                let streaks = 0.8
                    + 0.16 * ribs.at(offset * 70.0, at.x * 2.5)
                    + 0.2 * ribs.at(offset * 4.0, at.x * 5.0);
                let locked = smoothstep(-1.0, 0.3, at.x)
                    * smoothstep(
                        0.88,
                        0.72,
                        at.x + 0.04 * across * across + 0.3 * positive(offset),
                    );
                strength
                    * (0.85 + 0.45 * offset)
                    * ramp(1.05, 0.85, across.abs())
                    * grooves
                    * streaks
                    * locked
            }),
        );
    }
    let (stones, mottle) = (aggregate(canvas, rng), canvas.fractal_noise(rng, 5, 0.6));
    canvas.fill(shade!(|p, rubber, stones, mottle| {
        let laid = rubber * (1.0 + 0.1 * mottle);
        RUBBER
            .brightness(1.0 - 0.2 * stones)
            .lift(0.0006)
            .fade((0.45 * laid + 0.5 * speckle(laid, stones)) * margin(p))
    }));
}

/// The print of a muddy tyre, and a fainter one across it.
fn tread(canvas: &mut Canvas, rng: &mut Rng) {
    const MUD: Ink = Ink::new(0x3e372e, 0.9);
    const DRIED: Ink = Ink::new(0x685f50, 1.0);
    const BLOCKS_PER_UNIT: f32 = 10.0;
    let half_width = 0.23 * canvas.width_scale();
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    let side = rng.sign();
    for (load, x, swing) in [(0.55, 0.4, 0.012), (1.05, -0.26, -0.01)] {
        let wheel = Frame::new(vec2(x * side, 0.0), turn(0.75 + side * swing));
        let bend = rng.within(0.12);
        canvas.stamp(
            wheel.area(1.0, half_width + 0.25),
            shade!(|p, mottle, crumb, grain| {
                let at = wheel.local(p);
                let across = (at.y - bend * at.x * at.x + 0.004 * crumb) / half_width;
                let rib = across * 2.5 + 0.5 + 0.07 * triangle_wave(at.x * BLOCKS_PER_UNIT);
                let block =
                    at.x * BLOCKS_PER_UNIT + 2.0 * across.abs() + 0.4 * rib.floor() + 0.04 * crumb;
                let pattern = ramp(0.08, 0.17, distance_to_integer(rib))
                    * ramp(0.08, 0.19, distance_to_integer(block));
                let wet = load
                    * smoothstep(1.0, 0.45, at.x.abs())
                    * (0.85 + 0.21 * mottle + 0.1 * crumb - 0.2 * at.x);
                let squeezed = (0.55 + 0.2 * crumb) * bump(0.4, across.abs() - 1.1);
                let amount = wet
                    * (ramp(1.0, 0.94, across.abs())
                        * lerp(
                            0.14 + 0.86 * pattern,
                            0.8,
                            0.8 * ramp(0.9, 1.8, mottle + 0.5 * crumb),
                        )
                        + squeezed);
                let mud = MUD.mix(DRIED, 0.3 - 0.15 * mottle + 0.2 * (crumb + grain)).lift(0.002);
                mud.fade((0.35 * amount + 0.6 * speckle(amount, 0.7 * (grain + crumb))) * margin(p))
            }),
        );
    }
}

/// Thick road paint in a shape: crazed, chipped, and worn off the stones' tops.
fn road_paint(canvas: &mut Canvas, rng: &mut Rng, shape: &Field, paint: Ink) {
    let crazing = canvas.angular_noise(rng, 11.0, 0.5);
    let (Mottling { mottle, crumb, .. }, stones) =
        (Mottling::new(canvas, rng), aggregate(canvas, rng));
    let (tyres, age) = (canvas.fractal_noise(rng, 3, 0.6), 1.0 - canvas.width_scale());
    canvas.fill(shade!(|p, shape, crazing, stones, tyres, mottle, crumb| {
        let depth = shape + 0.002 * (crumb - stones);
        let wear = 0.42
            + age
            + 0.15 * tyres
            + 0.25 * near_edge(depth, 0.04)
            + 0.6 * ramp(1.3, 1.4, crazing + 0.3 * tyres);
        let crack = p.on_line(0.06 * crazing.abs(), positive(0.002 + 0.002 * mottle));
        let left = (1.0 - speckle(wear, 1.1 * stones + 0.8 * crumb)) * (1.0 - crack);
        let coat =
            paint.mix(DIRT, 0.26 + 0.14 * mottle - 0.08 * stones).lift(0.002 + 0.0004 * stones);
        let ghost = paint.fade(0.1).under(SHADOW.fade(0.4 * crack));
        ghost.under(coat.fade(left)).fade(p.inside(depth) * margin(p))
    }));
}

/// A length of double yellow line, worn away at both ends.
fn lines(canvas: &mut Canvas, rng: &mut Rng) {
    const YELLOW: Ink = Ink::new(0xbba559, 0.75);
    let waver = canvas.fractal_noise(rng, 6, 0.7);
    let shape = canvas.field(shade!(|p, waver| {
        min(
            0.105 - (p.x.abs() - 0.2).abs() + 0.002 * waver,
            0.2 * (0.84 - p.y.abs() + 0.05 * waver),
        )
    }));
    road_paint(canvas, rng, &shape, YELLOW);
}

/// A lane's arrow, pointing up the picture.
fn arrow(canvas: &mut Canvas, rng: &mut Rng) {
    const WHITE: Ink = Ink::new(0xd0cfc8, 0.75);
    let shape = canvas.field(shade!(|p| {
        let head = min(-0.08 - p.y, 0.42 * (p.y + 0.9) - 0.9 * p.x.abs());
        max(head, in_rectangle(p.at() - vec2(0.0, 0.33), vec2(0.115, 0.53)))
    }));
    road_paint(canvas, rng, &shape, WHITE);
}
