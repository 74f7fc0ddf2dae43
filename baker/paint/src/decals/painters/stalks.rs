//! Rushes and hay.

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

    /// Paints it flattened and split along its fibres, with stains and frayed ends.
    fn paint(mut self, canvas: &mut Canvas, rng: &mut Rng) {
        const SHADOW_REACH: f32 = 0.014;
        const SHADOW_OPACITY: f32 = 0.4;

        self.frame.origin -= self.overhang();
        let Self { frame, half_length, radius, bend, butt, tip, taper } = self;
        let (fibres, crease) = (ValueNoise::new(rng), rng.within(0.6));
        let middle = Frame::new(frame.place(0.0, bend * 0.5), frame.heading);
        canvas.stamp(
            middle.area(half_length, radius + SHADOW_REACH + bend.abs() * 0.5),
            shade!(|p| {
                let at = frame.local(p);
                let along = at.x * (1.0 / half_length);
                let sag = lerp(along * along, (along - crease).abs() / (1.0 + crease.abs()), 0.6);
                let aside = at.y - bend * sag;
                let fibre = fibres.at(at.x * 13.0, aside * 120.0);
                let width = radius * (1.0 - taper * positive(along) * along + 0.16 * fibre);
                let depth =
                    (width - aside.abs()).min(half_length - at.x.abs() - 0.01 * (fibre + 2.0));
                let round = saturate(depth * (1.0 / radius));
                let height = radius * (0.4 + round * (2.0 - round) * 0.4);
                let node = 0.4 * bump(0.012, at.x - crease * half_length);
                let straw = butt.mix(tip, along * 0.5 + 0.5).brightness(1.0 + 0.24 * fibre - node);
                let contact = SHADOW.fade(SHADOW_OPACITY * smoothstep(-SHADOW_REACH, 0.003, depth));
                contact.under(straw.lift(height).fade(p.on_line(aside.abs(), depth + aside.abs())))
            }),
        );
    }
}

/// Long stems strewn by the handful, over the shreds and dirt of those trodden before them.
fn rushes(canvas: &mut Canvas, rng: &mut Rng) {
    const HANDFULS: u32 = 6;
    const SPREAD: f32 = 0.45;
    const STEMS_PER_HANDFUL: u32 = 8;
    const HANDFUL_RADIUS: f32 = 0.34;
    const SHREDS: u32 = 100;
    /// The ways that successive handfuls lie, in turns from the first.
    const LIES: [f32; 3] = [0.0, 0.06, 0.17];

    let centres = rng.spaced(canvas.count(HANDFULS), SPREAD);
    chaff(canvas, rng, &centres);
    for _ in 0..canvas.count(SHREDS) {
        let frame = Frame::new(rng.in_disc(0.85) * rng.range(0.7, 1.0), rng.direction());
        let (half_length, radius) = (rng.mostly_small(0.025, 0.2), rng.mostly_small(0.0015, 0.009));
        rush(rng, frame, half_length, radius, 0.8).paint(canvas, rng);
    }
    let first = rng.unit();
    for (handful, &centre) in centres.iter().enumerate() {
        let lie = turn(first + LIES[handful % LIES.len()]);
        let light = lerp(0.65, 1.1, (handful + 1) as f32 / centres.len() as f32);
        for _ in 0..STEMS_PER_HANDFUL {
            let veer = rng.mostly_small(0.03, 0.15);
            let frame = Frame::new(centre + rng.in_disc(HANDFUL_RADIUS), rng.veer(lie, veer));
            let (half_length, radius) = (rng.range(0.2, 0.66), rng.mostly_small(0.0045, 0.019));
            rush(rng, frame, half_length, radius, light).paint(canvas, rng);
        }
    }
}

/// One stem, between olive and straw, with its brightness multiplied by `light`.
fn rush(rng: &mut Rng, frame: Frame, half_length: f32, radius: f32, light: f32) -> Stalk {
    const STEMS: [Ink; 5] = [
        Ink::new(0x8a8360, 0.6),
        Ink::new(0xa39572, 0.6),
        Ink::new(0x6f6d4e, 0.6),
        Ink::new(0xb5a886, 0.7),
        Ink::new(0x5c4d39, 0.8),
    ];
    let [butt, tip] = [(); 2].map(|()| rng.pick(&STEMS).brightness(light * rng.range(0.8, 1.2)));
    let bend = rng.bell(0.45) * half_length;
    Stalk { frame, half_length, radius, bend, butt, tip, taper: rng.range(0.2, 0.9) }
}

/// The shade under heaps of stalks, and the dust and seed that have fallen from them.
fn chaff(canvas: &mut Canvas, rng: &mut Rng, heaps: &[Vec2]) {
    const DIRT: Ink = Ink::new(0x3d362a, 1.0);
    const HUSK: Ink = Ink::new(0x9c8e6e, 0.9);
    let mut bed = canvas.empty_coverage();
    for &heap in heaps {
        bed.dab(heap, 0.96 - heap.abs().max_element().max(0.45), 0.36);
    }
    let crumbs = canvas.fractal_noise(rng, 24, 1.2);
    canvas.fill_where(
        &bed,
        shade!(|_, bed, crumbs| {
            let husks = smoothstep(1.9, 2.5, crumbs + bed) * ramp(0.0, 0.05, bed);
            DIRT.fade(bed * (0.7 - 0.25 * crumbs)).under(HUSK.lift(0.002).fade(0.8 * husks))
        }),
    );
}

/// A golden tangle of fine stalks, thinning into chaff.
fn hay(canvas: &mut Canvas, rng: &mut Rng) {
    const WISPS: u32 = 5;
    const WISP_SPREAD: f32 = 0.48;
    const WISP_RADIUS: f32 = 0.36;
    const VEER: f32 = 0.11;
    const STALKS: u32 = 260;
    const HALF_LENGTH: [f32; 2] = [0.08, 0.3];
    const CHAFF_EVERY: u32 = 4;
    const CHAFF_SPREAD: f32 = 0.86;
    const CHAFF_HALF_LENGTH: [f32; 2] = [0.02, 0.14];
    const CHAFF_LIGHT: f32 = 0.85;

    let centres = rng.spaced(WISPS, WISP_SPREAD);
    chaff(canvas, rng, &centres);
    let wisps: Vec<_> = centres.into_iter().map(|at| Frame::new(at, rng.direction())).collect();
    let count = canvas.count(STALKS);
    for index in 0..count {
        let wisp = rng.pick(&wisps);
        if index % CHAFF_EVERY == 0 {
            let frame = Frame::new(rng.in_disc(CHAFF_SPREAD), rng.direction());
            let half_length = rng.mostly_small(CHAFF_HALF_LENGTH[0], CHAFF_HALF_LENGTH[1]);
            straw(rng, frame, half_length, CHAFF_LIGHT).paint(canvas, rng);
        } else {
            let at = wisp.origin + rng.in_heap(WISP_RADIUS);
            let frame = Frame::new(at, rng.veer(wisp.heading, VEER));
            let half_length = rng.range(HALF_LENGTH[0], HALF_LENGTH[1]);
            // The stalks beneath lie in the shade of those above.
            let light = lerp(0.55, 1.25, index as f32 / count as f32);
            straw(rng, frame, half_length, light).paint(canvas, rng);
        }
    }
}

/// One stalk of hay, with its brightness multiplied by `light`.
fn straw(rng: &mut Rng, frame: Frame, half_length: f32, light: f32) -> Stalk {
    const STRAWS: [Ink; 4] = [
        Ink::new(0xa39066, 0.6),
        Ink::new(0xb9ab87, 0.55),
        Ink::new(0x806d4b, 0.7),
        Ink::new(0x908a66, 0.7),
    ];
    const RADIUS: [f32; 2] = [0.0022, 0.009];
    /// As a share of the half length.
    const BEND: f32 = 0.55;

    let butt = rng.pick(&STRAWS).brightness(light);
    let tip = rng.pick(&STRAWS).brightness(light);
    let radius = rng.mostly_small(RADIUS[0], RADIUS[1]);
    let bend = rng.bell(BEND) * half_length;
    Stalk { frame, half_length, radius, bend, butt, tip, taper: 0.4 }
}
