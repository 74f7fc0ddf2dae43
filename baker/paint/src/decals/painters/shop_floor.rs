//! What wheels, boots, hands and machines leave in a works.

use super::lubricants::oiled;
use crate::decals::deposit::margin;
use crate::decals::hardware::{Fastener, corners};
use crate::decals::metal::*;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::{Cause, Habit};

const HANDS: Behaviour =
    Behaviour { habit: Habit::Handmade, cause: Cause::Machine, gentle: true, ..Behaviour::SPILL };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("forklift-marks", Behaviour::TRACK, forklift),
    Painter::new("oily-boots", Behaviour::TRACK, boots),
    Painter::new("grease-smears", HANDS, hands),
    Painter::new("anchor-holes", Behaviour { opacity: [0.85, 1.0], ..FITTING }, anchors),
];

/// Pairs of solid tyres that turned tightly, and scrubbed off rubber as they did.
fn forklift(canvas: &mut Canvas, rng: &mut Rng) {
    const RUBBER: Ink = Ink::new(0x1f1e1d, 0.65);
    const DUSTY: Ink = Ink::new(0x45423d, 0.85);
    const TURNS: u32 = 4;
    const HALF_TRACK: f32 = 0.27;
    const HALF_TYRE: f32 = 0.07;
    let (mut rubber, first) = (canvas.empty_coverage(), rng.sign());
    for index in 0..canvas.count(TURNS) {
        let (side, radius) =
            (if index % 2 == 0 { first } else { -first }, rng.range(0.8, 1.1) + 0.5 * index as f32);
        let hub = vec2(side * (radius - rng.range(0.05, 0.3)), rng.within(0.4));
        let (wear, strength) = (ValueNoise::new(rng), 0.85 / (1.0 + 0.9 * index as f32));
        rubber.add(
            Area::ALL,
            shade!(|p| {
                let out = p.distance(hub) - radius;
                let (across, along) =
                    (out.abs() - HALF_TRACK, (p.y - hub.y) / (out + radius + 0.01) * radius);
                let lines = wear.at(out * 80.0, along * 1.5);
                let lugs = ramp(
                    0.12,
                    0.24,
                    distance_to_integer(
                        along * 13.0 + across.abs() * 9.0 + if across > 0.0 { 0.5 } else { 0.0 },
                    ),
                );
                let grip = wear.at(out * 3.0 + 40.0, along * 2.2);
                let tread =
                    lerp(1.0, lugs * ramp(0.002, 0.012, across.abs()), saturate(0.55 - 0.4 * grip));
                strength
                    * ramp(HALF_TYRE + 0.015, HALF_TYRE - 0.02, across.abs() + 0.008 * lines)
                    * tread
                    * positive(0.65 + 0.2 * lines + 0.24 * grip)
            }),
        );
    }
    let [broad, mid, fine] = grain(canvas, rng);
    canvas.fill(shade!(|p, rubber, broad, mid, fine| {
        let amount = rubber
            * (1.0 + 0.2 * broad + 0.2 * mid + 0.28 * fine)
            * smoothstep(1.0, 0.55, p.radius() + 0.04 * broad);
        DUSTY.mix(RUBBER, amount * 1.6).lift(0.001).fade(1.25 * amount * margin(p))
    }));
}

/// Lugged soles that stepped in oil, fainter with each stride.
fn boots(canvas: &mut Canvas, rng: &mut Rng) {
    const STEPS: [Vec2; 4] =
        [vec2(-0.2, 0.56), vec2(0.2, 0.2), vec2(-0.19, -0.2), vec2(0.21, -0.58)];
    const HALF_LENGTH: f32 = 0.31;
    let ([broad, mid, fine], mut oil) = (grain(canvas, rng), canvas.empty_coverage());
    for (step, at) in STEPS.into_iter().enumerate() {
        let (side, load) = (at.x.signum(), canvas.width_scale() * (1.0 - 0.19 * step as f32));
        let frame = Frame::new(at + rng.in_disc(0.04), rng.veer(turn(-0.25 + 0.02 * side), 0.015));
        let roll = rng.in_disc(0.5);
        oil.add(
            frame.area(HALF_LENGTH, 0.2),
            shade!(|p, broad, mid, fine| {
                let at = frame.local(p) / HALF_LENGTH;
                let (along, across) = (at.x, at.y * side + 0.07 * at.x * at.x);
                let sole = min(
                    0.37 * (1.0 - length(vec2((along - 0.33) / 0.68, across / 0.39))),
                    along + 0.24,
                );
                let heel = min(
                    rectangle(vec2(along + 0.55, across), vec2(0.45, 0.29), 0.27),
                    -0.43 - along,
                );
                let depth = max(sole, heel);
                let rim = distance_to_integer(along * 5.6 + across.abs() * 1.4);
                let studs = distance_to_integer(along * 4.2 - across.abs() * 3.5);
                let lugs = if depth < 0.14 { rim } else { min(studs, (depth - 0.15) * 6.0) };
                let pressed =
                    load * (0.85 + vec2(along, across * 2.0).dot(roll)) + 0.16 * broad + 0.14 * mid;
                let print =
                    ramp(0.1, 0.2, lugs + 0.04 * fine + 0.025 * mid + 0.06 * (pressed - 0.7))
                        * ramp(0.0, 0.025, depth + 0.008 * mid);
                (print * 0.85 + 0.13 * ramp(-0.1, 0.05, depth))
                    * positive(0.8 * pressed)
                    * ramp(0.1, 0.6, pressed + 0.16 * fine)
            }),
        );
    }
    for _ in 0..24 {
        oil.dab(vec2(rng.bell(0.5), rng.range(-0.3, 0.85)), rng.mostly_small(0.008, 0.035), 0.7);
    }
    canvas.fill(shade!(|p, oil, fine| oiled(oil, fine).lift(0.001).fade(margin(p))));
}

/// A greasy hand that leant on the wall and slid, and fingers wiped beside it.
fn hands(canvas: &mut Canvas, rng: &mut Rng) {
    /// Each finger's root, its turn from upright and its length. The thumb is last.
    const FINGERS: [(Vec2, f32, f32); 5] = [
        (vec2(-0.17, -0.14), -0.055, 0.26),
        (vec2(-0.07, -0.2), -0.02, 0.35),
        (vec2(0.04, -0.22), 0.005, 0.38),
        (vec2(0.15, -0.19), 0.035, 0.33),
        (vec2(0.22, 0.1), 0.14, 0.24),
    ];
    const PALM: [(Vec2, f32); 6] = [
        (vec2(-0.13, -0.06), 0.11),
        (vec2(0.0, -0.11), 0.11),
        (vec2(0.12, -0.1), 0.1),
        (vec2(-0.13, 0.08), 0.12),
        (vec2(-0.08, 0.2), 0.13),
        (vec2(0.1, 0.17), 0.16),
    ];
    let hand = Frame::new(vec2(-0.36, -0.12) + rng.in_disc(0.06), rng.veer(Vec2::X, 0.04));
    let mut pressed = canvas.empty_coverage();
    for (at, radius) in PALM {
        pressed.dab(hand.place(at.x, at.y), radius * 1.45, rng.range(0.5, 0.85));
    }
    for (root, lean, reach) in FINGERS {
        let (root, heading) = (hand.place(root.x, root.y), hand.heading.rotate(turn(lean - 0.25)));
        let (tip, firmness) = (root + heading * reach * 0.92, rng.range(0.65, 0.95));
        let finger = Path::bow(root, tip, rng.within(0.07)).radius(|_| rng.range(0.068, 0.082));
        pressed.smear(&finger, |t| firmness * (0.7 + 0.3 * triangle_wave(t * 3.0 + 0.5)));
        pressed.dab(tip, 0.065, rng.range(0.3, 0.8));
    }
    let (mut wiped, swipe) = (canvas.empty_coverage(), rng.veer(turn(0.28), 0.03));
    for finger in 0..4 {
        let from = vec2(0.37 + 0.125 * finger as f32, -0.35 + rng.within(0.07));
        let path = Path::bow(from, from + rng.veer(swipe, 0.012) * rng.range(0.5, 1.15), -0.08);
        let load = rng.range(0.5, 1.0);
        wiped.smear(&path.radius(|t| 0.075 - 0.02 * t), |t| load * (1.0 - t) * (1.0 - 0.5 * t));
    }
    let ([broad, mid, fine], bulk) = (grain(canvas, rng), canvas.width_scale());
    let (slid, lines) =
        (washed_down(canvas, rng, &pressed, 0.35), canvas.stretched_noise(rng, [40, 3], 1.0));
    let handled = patch(canvas, rng);
    canvas.fill(shade!(|p, pressed, wiped, slid, handled, lines, broad, mid, fine| {
        let print = ramp(
            0.2,
            0.8,
            pressed * (1.0 + 0.2 * broad + 0.12 * mid + 0.06 * fine - 0.8 * bump(0.16, broad)),
        ) * 0.55;
        let smear = (0.22 * slid + 0.7 * wiped + 0.04 * handled)
            * positive(1.0 + 0.35 * lines + 0.3 * mid + 0.2 * broad);
        oiled(bulk * (print + smear), 0.6 * fine).lift(0.001).fade(margin(p))
    }));
}

/// Where a machine stood: a clean oblong in the dirt, four rusty footings and their cut studs.
fn anchors(canvas: &mut Canvas, rng: &mut Rng) {
    const CLEAN: Ink = Ink::new(0x98958d, 0.9);
    const FOOT: f32 = 0.125;
    let (frame, half) =
        (Frame::new(Vec2::ZERO, Vec2::X), vec2(0.68, rng.range(0.42, 0.56)) * growth(canvas));
    let ([broad, mid, fine], leak) = (grain(canvas, rng), rng.in_disc(0.3));
    let bulk = canvas.width_scale();
    canvas.fill(shade!(|p, broad, mid, fine| {
        let depth = rectangle(p.at(), half, 0.02) + 0.003 * mid;
        let foot = rectangle(vec2(p.x.abs(), p.y.abs()) - half + FOOT, Vec2::splat(FOOT), 0.02)
            + 0.004 * mid;
        let dirt = halo(0.3 + 0.05 * broad, depth)
            * ramp(0.02, -0.005, depth)
            * positive(0.4 + 0.25 * broad + 0.1 * mid);
        let drip = ramp(0.2, 0.1, p.distance(leak) + 0.07 * broad + 0.03 * mid) * (0.4 + 0.1 * mid);
        let clean = CLEAN.fade(p.inside(depth) * (0.05 + 0.05 * mid + 0.05 * fine));
        let rusty = (halo(0.13 + 0.03 * mid, foot) * 0.5 + p.inside(foot) * (0.3 + 0.2 * mid))
            * (0.75 + 0.4 * broad + 0.5 * p.at().dot(leak));
        clean
            .under(oiled(bulk * (dirt + drip), fine))
            .under(rust_stain(positive(rusty), fine))
            .fade(margin(p))
    }));
    for (index, at) in corners(frame, half - FOOT).into_iter().enumerate() {
        Fastener { bore: 0.62, socket: 1.0, ..Fastener::screw(DARK_STEEL, 0.9) }
            .fix(canvas, rng, at, 0.058);
        if index % 2 == 0 {
            Fastener::bolt(STEEL, 0.6).fix(canvas, rng, at, 0.04);
        }
    }
}
