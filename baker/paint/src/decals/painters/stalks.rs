//! Rushes and hay.

use super::stones::pebble;
use crate::decals::inks::SHADOW;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("rushes-scatter", Behaviour::LITTER, rushes),
    Painter::new("hay", Behaviour::LITTER, hay),
];

/// A stem lying on the floor.
struct Stalk {
    /// At its middle.
    frame: Frame,
    half_length: f32,
    radius: f32,
    /// How far its ends curve aside.
    bend: f32,
    butt: Ink,
    tip: Ink,
    /// The share of its width that is lost by the tip.
    taper: f32,
}

impl Stalk {
    /// How far its ends stick out of the part of the canvas that may be painted.
    fn overhang(&self) -> Vec2 {
        const LIMIT: f32 = 0.92;
        let [butt, tip] =
            [-1.0, 1.0].map(|end| self.frame.place(end * self.half_length, self.bend));
        butt.max(tip).max(Vec2::splat(LIMIT)) + butt.min(tip).min(Vec2::splat(-LIMIT))
    }

    fn paint(mut self, canvas: &mut Canvas) {
        const SHADOW_REACH: f32 = 0.013;
        const SHADOW_OPACITY: f32 = 0.36;

        self.frame.origin -= self.overhang();
        let Self { frame, half_length, radius, bend, butt, tip, taper } = self;
        let middle = Frame::new(frame.place(0.0, bend * 0.5), frame.heading);
        canvas.stamp(
            middle.area(half_length, radius + SHADOW_REACH + bend.abs() * 0.5),
            shade!(|p| {
                let at = frame.local(p);
                let along = at.x * (1.0 / half_length);
                let aside = (at.y - bend * along * along).abs();
                let width = radius * (1.0 - taper * positive(along) * along);
                let depth = (width - aside).min(half_length - at.x.abs());
                let round = saturate(depth * (1.0 / radius));
                let height = radius * (0.5 + round * (2.0 - round) * 0.7);
                let straw = butt.mix(tip, along * 0.5 + 0.5).brightness(0.75 + 0.4 * round);
                let contact = SHADOW.fade(SHADOW_OPACITY * ramp(-SHADOW_REACH, 0.0, depth));
                contact.under(straw.lift(height).fade(p.inside(depth)))
            }),
        );
    }
}

/// Long, stiff stems, strewn by the handful and fading from olive to straw.
fn rushes(canvas: &mut Canvas, rng: &mut Rng) {
    const HANDFULS: u32 = 6;
    const SPREAD: f32 = 0.5;
    const STEMS_PER_HANDFUL: u32 = 6;
    const HANDFUL_RADIUS: f32 = 0.32;
    /// The ways that successive handfuls lie, in turns from the first.
    const LIES: [f32; 3] = [0.0, 0.07, 0.2];
    const VEER: f32 = 0.04;

    let first = rng.unit();
    for (handful, centre) in rng.spaced(canvas.count(HANDFULS), SPREAD).into_iter().enumerate() {
        let lie = turn(first + LIES[handful % LIES.len()]);
        for _ in 0..STEMS_PER_HANDFUL {
            let frame = Frame::new(centre + rng.in_disc(HANDFUL_RADIUS), rng.veer(lie, VEER));
            rush(canvas, rng, frame);
        }
    }
}

/// One stem, which may have a seed head near its tip.
fn rush(canvas: &mut Canvas, rng: &mut Rng, frame: Frame) {
    const STEMS: [Ink; 4] = [
        Ink::new(0x7d7352, 0.6),
        Ink::new(0x93825d, 0.6),
        Ink::new(0x686247, 0.6),
        Ink::new(0xa18b66, 0.7),
    ];
    const DRY: Ink = Ink::new(0xab916b, 0.8);
    const SEED: Ink = Ink::new(0x5b4126, 0.9);
    const HALF_LENGTH: [f32; 2] = [0.35, 0.66];
    const RADIUS: [f32; 2] = [0.01, 0.017];
    const BEND: f32 = 0.13;
    const HEAD_CHANCE: f32 = 0.3;
    const HEAD_RADIUS: f32 = 0.035;
    const FLORETS: u32 = 7;
    const FLORET_RADIUS: f32 = 0.014;

    let half_length = rng.range(HALF_LENGTH[0], HALF_LENGTH[1]);
    let bend = rng.bell(BEND);
    let butt = rng.pick(&STEMS).brightness(rng.range(0.75, 1.15));
    let tip = butt.mix(DRY, rng.unit());
    let radius = rng.range(RADIUS[0], RADIUS[1]);
    Stalk { frame, half_length, radius, bend, butt, tip, taper: 0.65 }.paint(canvas);

    let head = frame.place(half_length * 0.75, bend * 0.56);
    let clear_of_edge = head.abs().max_element() < 0.8;
    if rng.chance(HEAD_CHANCE) && clear_of_edge {
        for _ in 0..FLORETS {
            let floret = head + rng.in_disc(HEAD_RADIUS);
            pebble(canvas, rng, floret, FLORET_RADIUS, SEED.lift(0.012));
        }
    }
}

/// A golden tangle of fine stalks, thinning into chaff.
fn hay(canvas: &mut Canvas, rng: &mut Rng) {
    const WISPS: u32 = 5;
    const WISP_SPREAD: f32 = 0.48;
    const WISP_RADIUS: f32 = 0.36;
    const VEER: f32 = 0.11;
    const STALKS: u32 = 300;
    const HALF_LENGTH: [f32; 2] = [0.1, 0.27];
    const CHAFF_EVERY: u32 = 4;
    const CHAFF_SPREAD: f32 = 0.86;
    const CHAFF_HALF_LENGTH: [f32; 2] = [0.02, 0.14];
    const CHAFF_LIGHT: f32 = 0.85;

    let centres = rng.spaced(WISPS, WISP_SPREAD);
    let wisps: Vec<_> = centres.into_iter().map(|at| Frame::new(at, rng.direction())).collect();
    let count = canvas.count(STALKS);
    for index in 0..count {
        let wisp = rng.pick(&wisps);
        if index % CHAFF_EVERY == 0 {
            let frame = Frame::new(rng.in_disc(CHAFF_SPREAD), rng.direction());
            let half_length = rng.mostly_small(CHAFF_HALF_LENGTH[0], CHAFF_HALF_LENGTH[1]);
            straw(rng, frame, half_length, CHAFF_LIGHT).paint(canvas);
        } else {
            let at = wisp.origin + rng.in_heap(WISP_RADIUS);
            let frame = Frame::new(at, rng.veer(wisp.heading, VEER));
            let half_length = rng.range(HALF_LENGTH[0], HALF_LENGTH[1]);
            // The stalks beneath lie in the shade of those above.
            let light = lerp(0.5, 1.1, index as f32 / count as f32);
            straw(rng, frame, half_length, light).paint(canvas);
        }
    }
}

/// One stalk of hay, with its brightness multiplied by `light`.
fn straw(rng: &mut Rng, frame: Frame, half_length: f32, light: f32) -> Stalk {
    const STRAWS: [Ink; 4] = [
        Ink::new(0xa88c5a, 0.6),
        Ink::new(0xb8a074, 0.55),
        Ink::new(0x94774a, 0.7),
        Ink::new(0x9b885f, 0.7),
    ];
    const RADIUS: [f32; 2] = [0.004, 0.008];
    /// As a share of the half length.
    const BEND: f32 = 0.35;

    let butt = rng.pick(&STRAWS).brightness(light);
    let tip = rng.pick(&STRAWS).brightness(light);
    let radius = rng.range(RADIUS[0], RADIUS[1]);
    let bend = rng.bell(BEND) * half_length;
    Stalk { frame, half_length, radius, bend, butt, tip, taper: 0.4 }
}
