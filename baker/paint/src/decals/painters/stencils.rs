//! Painted markings, and how traffic and weather wear them away.

use crate::decals::alphabet::Lettering;
use crate::decals::deposit::margin;
use crate::decals::metal::{FITTING, GREASE};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::*;
use crate::kit::*;
use grime_core::behaviour::{Cause, Habit, Layer};

const MARKING: Behaviour = Behaviour { layer: Layer::Wear, opacity: [0.85, 1.0], ..FITTING };
const WORDS: Behaviour = Behaviour { habit: Habit::Handmade, ..MARKING };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("hazard-stripes", Behaviour { habit: Habit::Edge, ..MARKING }, stripes),
    Painter::new(
        "deck-chevrons",
        Behaviour { habit: Habit::Route, cause: Cause::Feet, ..MARKING },
        chevrons,
    ),
    Painter::new("stencil-number", WORDS, number),
    Painter::new("hull-number", WORDS, hull_number),
    Painter::new("stencil-notice", WORDS, notice),
];

pub(super) const YELLOW: Ink = Ink::new(0xb99632, 0.6);
pub(super) const BLACK: Ink = Ink::new(0x232221, 0.6);
pub(super) const WHITE: Ink = Ink::new(0xcbc8bd, 0.65);
const ORANGE: Ink = Ink::new(0xa96236, 0.6);

/// Paint of one or two colours, worn by what passes along `heading`.
struct Coat {
    /// The depths of all the paint.
    shape: Field,
    /// The depths of where the second ink is.
    second: Field,
    inks: [Ink; 2],
    heading: Vec2,
    /// From 0, nearly whole, to 1, half gone.
    wear: f32,
    /// How much spray drifted past the stencil.
    mist: f32,
}

impl Coat {
    fn paint(self, canvas: &mut Canvas, rng: &mut Rng) {
        const SCRATCHES: u32 = 70;
        let Self { shape, second, inks, heading, wear, mist } = self;
        let [broad, mid, fine] = grain(canvas, rng);
        let (scored, near) =
            (scratches(canvas, rng, SCRATCHES, heading, 0.07), shape.blurred_coverage(0.07));
        let (traffic, noise) = (Frame::new(Vec2::ZERO, heading), ValueNoise::new(rng));
        let flakes = canvas.angular_noise(rng, 12.0, 0.6);
        let wear = wear + 3.0 * (1.0 - canvas.width_scale());
        canvas.fill(shade!(|p, shape, second, scored, near, flakes, broad, mid, fine| {
            let at = traffic.local(p);
            let lanes =
                0.6 * noise.at(at.x * 1.2, at.y * 7.0) + 0.4 * noise.at(at.x * 3.0, at.y * 42.0);
            let exposed = 0.6 * ramp(0.025, 0.0, shape) + 5.0 * p.edge_falloff();
            let worn = wear - 1.9
                + 0.5 * broad
                + 0.45 * flakes
                + 0.4 * mid
                + 0.42 * fine
                + 0.35 * lanes
                + exposed
                + 2.2 * scored;
            let left = ramp(0.12, -0.08, worn) * (0.97 - 0.2 * ramp(-1.2, 0.0, worn + 0.3 * fine));
            let dirt = saturate(0.2 - 0.06 * broad + 0.1 * lanes + 0.1 * mid + 0.1 * fine);
            let ink = inks[0].mix(inks[1], p.inside(second + 0.0012 * fine));
            let paint = ink.brightness(1.0 + 0.04 * fine).mix(GREASE, dirt).lift(0.0016);
            let drift = ink.fade(
                mist * near * positive(0.5 + 0.4 * fine - 0.25 * broad) * ramp(0.5, -0.5, worn),
            );
            let ghost = ink.mix(GREASE, 0.8).fade(0.22 + 0.1 * fine);
            let covered = p.inside(shape + 0.0026 * fine + 0.0025 * mid + 0.001 * broad);
            drift.mix(ghost.under(paint.fade(left)), covered).fade(margin(p))
        }));
    }
}

/// A band of yellow and black, crossed by wheels and boots.
fn stripes(canvas: &mut Canvas, rng: &mut Rng) {
    const PITCH: f32 = 0.5;
    let (half_width, phase) = (0.33 * growth(canvas), rng.unit());
    let shape = canvas.field(shade!(|p| half_width - p.y.abs()));
    let second = canvas.field(shade!(|p| {
        (distance_to_integer((p.x + p.y) / PITCH + phase) - 0.25) * PITCH * 0.7
    }));
    let heading = rng.veer(Vec2::Y, 0.08);
    Coat { shape, second, inks: [YELLOW, BLACK], heading, wear: 0.75, mist: 0.0 }
        .paint(canvas, rng);
}

/// Three chevrons between broken lines, that show the way along a deck.
fn chevrons(canvas: &mut Canvas, rng: &mut Rng) {
    const PITCH: f32 = 0.44;
    const HALF_WIDTH: f32 = 0.46;
    let second = canvas.field(shade!(|p| {
        let dashes = (0.38 - distance_to_integer(p.y / PITCH)) * PITCH;
        min(0.028 - (p.x.abs() - 0.62).abs(), dashes)
    }));
    let shape = canvas.field(shade!(|p, second| {
        let along = p.y - 0.8 * p.x.abs() + 0.18;
        let bars = (0.29 - distance_to_integer(along / PITCH)) * PITCH * 0.8;
        max(min(min(bars, HALF_WIDTH - p.x.abs()), 1.5 * PITCH - along.abs()), second)
    }));
    Coat {
        shape,
        second,
        inks: [YELLOW.mix(ORANGE, 0.3), WHITE],
        heading: Vec2::Y,
        wear: 1.05,
        mist: 0.1,
    }
    .paint(canvas, rng);
}

/// Stencils one line of text, a little askew.
fn stencil(depth: &mut Field, rng: &mut Rng, middle: Vec2, size: Vec2, text: &str) {
    let frame = Frame::new(middle, rng.veer(Vec2::X, 0.003));
    Lettering { frame, size, stencil: true }.write(depth, text);
}

fn digit(rng: &mut Rng) -> char {
    rng.pick(&['2', '3', '4', '5', '6', '7', '8', '9'])
}

/// A bay's number, sprayed too wet.
fn number(canvas: &mut Canvas, rng: &mut Rng) {
    const DRIPS: u32 = 7;
    let text = format!("{}-{}{}", rng.pick(&['A', 'B', 'C', 'D']), digit(rng), digit(rng));
    let mut shape = canvas.empty_depths();
    stencil(&mut shape, rng, vec2(0.0, -0.05), vec2(1.64, 0.72), &text);
    let letters = canvas.field(shade!(|p, shape| p.inside(shape - 0.02) * ramp(0.0, 0.3, p.y)));
    for (from, ref mut rng) in sow(rng, &letters, 60).into_iter().take(DRIPS as usize) {
        let drip = Path::through([from, from + Vec2::Y * rng.range(0.08, 0.36)]);
        shape.stroke(&drip.radius(|t| 0.004 + 0.003 * t * t), 0.02);
    }
    let second = canvas.empty_depths();
    Coat { shape, second, inks: [WHITE; 2], heading: Vec2::Y, wear: 0.7, mist: 0.15 }
        .paint(canvas, rng);
}

/// A deck's number over a bar of colour.
fn hull_number(canvas: &mut Canvas, rng: &mut Rng) {
    let text = format!("0{}", digit(rng));
    let second = canvas.field(shade!(|p| {
        let notches =
            if p.x > 0.2 { (distance_to_integer((p.x + p.y) * 6.0) - 0.18) / 8.0 } else { 1.0 };
        min(rectangle(p.at() - vec2(0.0, 0.58), vec2(0.62, 0.075), 0.0), notches)
    }));
    let mut shape = canvas.field(shade!(|_, second| second));
    stencil(&mut shape, rng, vec2(0.0, 0.02), vec2(1.24, 0.84), &text);
    stencil(&mut shape, rng, vec2(-0.2, -0.58), vec2(0.84, 0.2), "DECK");
    let heading = rng.veer(Vec2::Y, 0.1);
    Coat { shape, second, inks: [ORANGE.mix(YELLOW, 0.25); 2], heading, wear: 0.9, mist: 0.2 }
        .paint(canvas, rng);
}

/// Two words in a box.
fn notice(canvas: &mut Canvas, rng: &mut Rng) {
    const NOTICES: [[&str; 2]; 3] = [["KEEP", "CLEAR"], ["NO", "ENTRY"], ["STAND", "CLEAR"]];
    const LETTER: Vec2 = vec2(0.275, 0.4);
    let mut shape = canvas.field(shade!(|p| {
        let border = 0.02 - rectangle(p.at(), vec2(0.8, 0.56), 0.03).abs();
        min(border, min((p.x.abs() - 0.4).abs(), p.y.abs()) - 0.018)
    }));
    for (word, y) in rng.pick(&NOTICES).into_iter().zip([-0.235, 0.235]) {
        stencil(&mut shape, rng, vec2(0.0, y), LETTER * vec2(word.len() as f32, 1.0), word);
    }
    let (second, heading) = (canvas.empty_depths(), rng.veer(Vec2::X, 0.1));
    Coat { shape, second, inks: [YELLOW; 2], heading, wear: 0.45, mist: 0.15 }.paint(canvas, rng);
}
