//! Openings in a wall: a vent, a hatch, and a panel that is gone.

use super::plates::{Finish, Plate};
use super::stencils::{BLACK, YELLOW};
use crate::decals::alphabet::Lettering;
use crate::decals::deposit::margin;
use crate::decals::hardware::{Fastener, Rod};
use crate::decals::metal::*;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::Habit;

const UPRIGHT: Behaviour = Behaviour { habit: Habit::Hanging, ..FITTING };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("vent-soot", UPRIGHT, vent),
    Painter::new("access-hatch", UPRIGHT, hatch),
    Painter::new("torn-panel", UPRIGHT, torn),
];

const ENAMEL: Ink = Ink::new(0x90928f, 0.5);

/// An exhaust louvre, and the soot that has risen from it.
fn vent(canvas: &mut Canvas, rng: &mut Rng) {
    const PITCH: f32 = 0.085;
    let frame = Frame::new(vec2(rng.within(0.08), 0.44), Vec2::X);
    let plate = Plate { frame, half: vec2(0.54 * growth(canvas), 0.34), round: 0.03 };
    let slots = canvas.field(shade!(|p| {
        let at = frame.local(p);
        let blade = fraction(at.y / PITCH);
        let louvre = lerp(-1.0, 0.7 * blade, ramp(0.35, 0.55, blade) * ramp(1.0, 0.9, blade));
        louvre * p.inside(min(plate.depth(p) - 0.085, at.x.abs() - 0.015))
    }));
    let [broad, mid, fine] = plate.paint(canvas, rng, Finish { ink: ENAMEL, rust: 0.25 }, &slots);
    plate.fasten(canvas, rng, Fastener::screw(STEEL, 0.5), 0.05);

    let source = canvas.field(shade!(|p| smoothstep(-0.1, 0.2, plate.depth(p))
        * ramp(0.35, -0.25, frame.local(p).y)
        * 1.5));
    let plume = source.carried_up(&threads(canvas, rng, 1.0));
    let cloud = canvas.field(shade!(|_, plume| plume - 0.25)).blurred_coverage(0.3);
    canvas.fill(shade!(|p, plume, cloud, broad, mid, fine| {
        let on_wall = 1.0 - (0.4 - 0.2 * broad) * ramp(-0.02, 0.1, plate.depth(p));
        let narrowing = ramp(1.15, 0.3, p.x.abs() - 0.55 * min(p.y, 0.1) + 0.1 * broad);
        let soot = (0.45 * plume + 0.6 * cloud) * narrowing * (1.0 + 0.16 * broad + 0.1 * mid);
        sooted(soot * on_wall * ramp(-0.98, -0.4, p.y), fine).fade(margin(p))
    }));
    tarnish(canvas, rng, 0.5);
}

/// A service hatch with a sunk handle, cooling slots and a stripe.
fn hatch(canvas: &mut Canvas, rng: &mut Rng) {
    let plate = Plate { round: 0.12, ..Plate::new(canvas, rng, vec2(0.72, 0.8), 0.0) };
    let (frame, half) = (plate.frame, plate.half);
    let relief = canvas.field(shade!(|p| {
        let (at, door) = (frame.local(p), plate.depth(p) - 0.11);
        let recess = rectangle(at - vec2(half.x - 0.28, 0.0), vec2(0.075, 0.19), 0.04);
        let grip = rectangle(at - vec2(half.x - 0.29, 0.0), vec2(0.024, 0.17), 0.01);
        let slot = (0.2 - distance_to_integer(at.y * 13.0)) / 13.0;
        let slots = min(slot, rectangle(at - vec2(-0.14, 0.02), vec2(0.26, 0.19), 0.0));
        let hinges =
            rectangle(vec2(at.x + half.x - 0.11, at.y.abs() - 0.3), vec2(0.035, 0.09), 0.015);
        let sunk = max(
            max(0.85 * ramp(0.0, 0.025, recess), p.inside(slots) * (0.7 + 20.0 * slot)),
            0.65 * bump(0.013, door) + 0.35 * halo(0.14, door),
        );
        let raised = ramp(0.0, 0.02, max(grip, hinges));
        lerp(-sunk, 0.8, raised)
    }));
    let [broad, mid, fine] = plate.paint(canvas, rng, Finish { ink: ENAMEL, rust: 0.03 }, &relief);
    plate.fasten(canvas, rng, Fastener::screw(STEEL, 0.2), 0.075);

    let mut print = canvas.empty_depths();
    let line = Frame::new(frame.place(-0.08, 0.27 - half.y), Vec2::X);
    Lettering { frame: line, size: vec2(0.66, 0.13), stencil: true }.write(&mut print, "ACCESS");

    canvas.fill(shade!(|p, print, broad, mid, fine| {
        let at = frame.local(p);
        let band = rectangle(at - vec2(0.0, half.y - 0.25), vec2(half.x - 0.2, 0.055), 0.0);
        let yellow = ramp(0.23, 0.27, distance_to_integer((at.x + at.y) * 5.5)) * p.inside(band);
        let left = ramp(1.2, 0.7, 0.6 * broad + 0.6 * mid + 0.4 * fine);
        BLACK.mix(YELLOW, yellow).lift(0.012).fade(0.85 * left * p.inside(max(band, print)))
    }));
    tarnish(canvas, rng, 0.3);
}

/// A cover ripped from its frame, with the looms behind it spilling out.
fn torn(canvas: &mut Canvas, rng: &mut Rng) {
    const SLEEVES: [Ink; 6] = [
        Ink::new(0x743a30, 0.5),
        Ink::new(0x3a4c5f, 0.5),
        Ink::new(0x877640, 0.5),
        Ink::new(0x3a3a3b, 0.5),
        Ink::new(0x4a4a48, 0.5),
        Ink::new(0x8f8c83, 0.5),
    ];
    const COPPER: Ink = Ink::new(0xb5764a, 0.35);
    const WIRES: u32 = 30;
    const LOOSE_WIRES: u32 = 6;
    let frame = Frame::new(vec2(rng.within(0.06), -0.16), Vec2::X);
    let plate = Plate { frame, half: vec2(0.7, 0.56) * growth(canvas), round: 0.04 };
    let inner = plate.half - 0.06;
    let opening = canvas.field(shade!(|p| -ramp(0.075, 0.09, plate.depth(p))));
    let [broad, mid, fine] = plate.paint(canvas, rng, Finish { ink: STEEL, rust: 0.1 }, &opening);
    for y in [-0.22, 0.2] {
        let duct = Rod {
            ribs: 22.0,
            dirt: 0.6,
            ..Rod::new(DARK_STEEL.brightness(1.6), rng.range(0.05, 0.075))
        };
        duct.lay_straight(
            canvas,
            rng,
            frame.place(0.03 - inner.x, y),
            frame.place(inner.x - 0.03, y),
        );
    }
    let looms = [(); 3].map(|()| [rng.within(inner.x - 0.16), rng.within(inner.x - 0.16)]);
    for wire in 0..WIRES {
        let [top, bottom] = rng.pick(&looms).map(|x| x + rng.within(0.1));
        let path = Path::bow(
            frame.place(top, 0.03 - inner.y),
            frame.place(bottom, inner.y - 0.03),
            rng.within(0.09),
        );
        let sleeve = rng.pick(&SLEEVES).brightness(0.3 + 0.7 * wire as f32 / WIRES as f32);
        Rod::new(sleeve, rng.mostly_small(0.006, 0.022)).lay(canvas, rng, &path);
    }

    let side = rng.sign();
    canvas.fill(shade!(|p, broad, mid, fine| {
        let (at, depth) = (frame.local(p), plate.depth(p));
        let remnant =
            min(depth - 0.03, side * at.x - 0.8 * at.y - 0.5 + 0.06 * broad + 0.014 * mid);
        let recess = VOID.fade(
            max(ramp(0.26, 0.09, depth), ramp(-0.14, 0.0, remnant))
                * ramp(0.075, 0.09, depth)
                * 0.9,
        );
        let cover = ENAMEL
            .mix(GREASE, 0.3 + 0.13 * broad + 0.06 * fine)
            .mix(BRIGHT_STEEL, ramp(0.022, 0.0, remnant + 0.008 * mid));
        let scorch = sooted(
            bump(0.5, at.x + 0.1 * broad) * halo(0.5, at.y + plate.half.y) * (0.7 + 0.15 * mid),
            fine,
        );
        recess
            .under(cover.lift(0.02 + 0.005 * broad).fade(p.inside(remnant)))
            .under(scorch)
            .fade(margin(p))
    }));
    for _ in 0..LOOSE_WIRES {
        let from = frame.place(-side * rng.range(-0.1, 0.45), rng.range(-0.1, 0.25));
        let (heading, reach) = (rng.veer(Vec2::Y, 0.06), rng.range(0.45, 0.72));
        let wire = Path::wander(rng, from, heading, reach, 0.16);
        let (tip, heading) = wire.at(1.0);
        Rod::new(COPPER, 0.006).lay_straight(canvas, rng, tip.at, tip.at + heading * 0.05);
        Rod::new(rng.pick(&SLEEVES), rng.range(0.007, 0.013)).lay(canvas, rng, &wire);
    }
    tarnish(canvas, rng, 1.0);
}
