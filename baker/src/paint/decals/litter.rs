//! Loose things on the floor, each with its own shape, colour and contact shadow.

use crate::paint::kit::*;

pub(super) const SHADOW: Ink = Ink::new(0x17130e, 1.0);
/// Broken pieces of the floor itself.
pub(super) const RUBBLE: [Ink; 3] =
    [Ink::new(0x88847b, 0.9), Ink::new(0x77736c, 0.9), Ink::new(0x938b7d, 0.9)];

/// One faceted stone.
pub(super) fn pebble(canvas: &mut Canvas, rng: &mut Rng, at: Vec2, radius: f32, stone: Ink) {
    let (shard, flecks) = (Shard::new(rng, at, radius), Ripple::new(rng));
    let (stone, tilt) = (stone.shade(rng.range(0.75, 1.2)), rng.in_disc(0.3));
    let (shadow, crown) = (0.005 + radius * 0.35, radius * rng.range(0.25, 0.45));
    canvas.stamp(
        shard.area(shadow),
        shade!(|p| {
            let depth = shard.depth(p).min(radius * 0.95 - p.distance(at));
            let top = depth.min(crown + (p.at() - at).dot(tilt));
            let tone =
                0.72 + 0.35 * saturate(depth / crown) + 0.08 * flecks.at(p.x * 70.0, p.y * 70.0);
            let contact = SHADOW.fade(0.55 * smoothstep(-shadow, 0.004, depth));
            contact.under(stone.shade(tone).lift(top + radius * 0.15).fade(p.inside(depth)))
        }),
    );
}

pub(super) fn gravel(canvas: &mut Canvas, rng: &mut Rng) {
    const GRIT: Ink = Ink::new(0x857b69, 1.0);
    const STONES: [Ink; 6] = [
        RUBBLE[0],
        RUBBLE[1],
        RUBBLE[2],
        Ink::new(0x646566, 0.8),
        Ink::new(0x847867, 0.9),
        Ink::new(0xa09b91, 0.8),
    ];
    let heaps = rng.spaced(3, 0.38);
    let (mut bed, grain) = (canvas.blank(), canvas.grain(rng));
    for &heap in &heaps {
        bed.dab(heap, 0.58, 0.6);
    }
    canvas.coat(shade!(|_, bed, grain| GRIT
        .shade(0.8 + 0.35 * grain)
        .lift(0.001 * grain)
        .fade(bed * (0.8 + 0.5 * grain))));
    for (count, largest) in [(230, 0.03), (130, 0.085)] {
        for index in 0..canvas.count(count) {
            let at = if index % 3 == 0 {
                rng.in_disc(0.86)
            } else {
                rng.pick(&heaps) + rng.in_heap(0.55)
            };
            let (radius, stone) = (rng.mostly_small(largest * 0.3, largest), rng.pick(&STONES));
            pebble(canvas, rng, at, radius, stone);
        }
    }
}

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
    fn paint(mut self, canvas: &mut Canvas) {
        const SHADE: f32 = 0.013;
        const LIMIT: f32 = 0.92;
        let ends = [-1.0, 1.0].map(|end| self.frame.place(end * self.half_length, self.bend));
        let overhang = ends[0].max(ends[1]).max(Vec2::splat(LIMIT))
            + ends[0].min(ends[1]).min(Vec2::splat(-LIMIT));
        self.frame.origin -= overhang;
        let Self { frame, half_length, radius, bend, butt, tip, taper } = self;
        let middle = Frame::new(frame.place(0.0, bend * 0.5), frame.heading);
        canvas.stamp(
            middle.area(half_length, radius + SHADE + bend.abs() * 0.5),
            shade!(|p| {
                let at = frame.local(p);
                let along = at.x * (1.0 / half_length);
                let width = radius * (1.0 - taper * positive(along) * along);
                let depth =
                    (width - (at.y - bend * along * along).abs()).min(half_length - at.x.abs());
                let round = saturate(depth * (1.0 / radius));
                let straw = butt.mix(tip, along * 0.5 + 0.5).shade(0.75 + 0.4 * round);
                let contact = SHADOW.fade(0.36 * ramp(-SHADE, 0.0, depth));
                contact.under(
                    straw.lift(radius * (0.5 + round * (2.0 - round) * 0.7)).fade(p.inside(depth)),
                )
            }),
        );
    }
}

/// Long, stiff stems, strewn by the handful and still partly green.
pub(super) fn rushes(canvas: &mut Canvas, rng: &mut Rng) {
    const STEMS: [Ink; 4] = [
        Ink::new(0x7a7a4e, 0.6),
        Ink::new(0x918a5c, 0.6),
        Ink::new(0x666a45, 0.6),
        Ink::new(0xa09266, 0.7),
    ];
    const DRY: Ink = Ink::new(0xab976b, 0.8);
    const SEED: Ink = Ink::new(0x5b4126, 0.9);
    let first = rng.unit();
    for (handful, centre) in rng.spaced(canvas.count(6), 0.5).into_iter().enumerate() {
        let lie = turn(first + [0.0, 0.07, 0.2][handful % 3]);
        for _ in 0..6 {
            let frame = Frame::new(centre + rng.in_disc(0.32), rng.veer(lie, 0.04));
            let (half_length, bend) = (rng.range(0.35, 0.66), rng.bell(0.13));
            let butt = rng.pick(&STEMS).shade(rng.range(0.75, 1.15));
            let (tip, radius) = (butt.mix(DRY, rng.unit()), rng.range(0.01, 0.017));
            Stalk { frame, half_length, radius, bend, butt, tip, taper: 0.65 }.paint(canvas);
            let head = frame.place(half_length * 0.75, bend * 0.56);
            if rng.chance(0.3) && head.abs().max_element() < 0.8 {
                for _ in 0..7 {
                    let floret = head + rng.in_disc(0.035);
                    pebble(canvas, rng, floret, 0.014, SEED.lift(0.012));
                }
            }
        }
    }
}

/// A golden tangle of fine stalks, thinning into chaff.
pub(super) fn hay(canvas: &mut Canvas, rng: &mut Rng) {
    const STRAWS: [Ink; 4] = [
        Ink::new(0xab945a, 0.6),
        Ink::new(0xbba974, 0.55),
        Ink::new(0x977e47, 0.7),
        Ink::new(0x9d925f, 0.7),
    ];
    let wisps = rng
        .spaced(5, 0.48)
        .into_iter()
        .map(|at| Frame::new(at, rng.direction()))
        .collect::<Vec<_>>();
    let count = canvas.count(300);
    for index in 0..count {
        let (wisp, chaff) = (rng.pick(&wisps), index % 4 == 0);
        let (frame, half_length) = if chaff {
            (Frame::new(rng.in_disc(0.86), rng.direction()), rng.mostly_small(0.02, 0.14))
        } else {
            (
                Frame::new(wisp.origin + rng.in_heap(0.36), rng.veer(wisp.heading, 0.11)),
                rng.range(0.1, 0.27),
            )
        };
        // The stalks beneath lie in the shade of those above.
        let light = if chaff { 0.85 } else { lerp(0.5, 1.1, index as f32 / count as f32) };
        let [butt, tip] = [(); 2].map(|()| rng.pick(&STRAWS).shade(light));
        let (radius, bend) = (rng.range(0.004, 0.008), rng.bell(0.35) * half_length);
        Stalk { frame, half_length, radius, bend, butt, tip, taper: 0.4 }.paint(canvas);
    }
}

/// Dead beech and oak leaves, with the oldest and darkest beneath.
pub(super) fn leaves(canvas: &mut Canvas, rng: &mut Rng) {
    const LEAVES: [Ink; 5] = [
        Ink::new(0x7b5833, 0.7),
        Ink::new(0x66472e, 0.75),
        Ink::new(0x8a7042, 0.7),
        Ink::new(0x73462b, 0.7),
        Ink::new(0x6a5d3a, 0.7),
    ];
    const ROTTEN: Ink = Ink::new(0x3d2c1c, 0.85);
    let mottle = canvas.mottle(rng, 16, 0.75);
    for _ in 0..canvas.count(36) {
        let (at, radius, scrap) =
            (rng.in_disc(0.86), rng.mostly_small(0.008, 0.03), rng.pick(&LEAVES));
        pebble(canvas, rng, at, radius, scrap.shade(0.6));
    }
    let count = canvas.count(50);
    for index in 0..count {
        let (age, half_length) = (1.0 - index as f32 / count as f32, rng.range(0.11, 0.19));
        let at = if index % 3 == 0 {
            rng.direction() * (0.95 - half_length * 1.4) * rng.range(0.7, 1.0)
        } else {
            rng.in_disc(0.68) * rng.range(0.6, 1.0)
        };
        let (frame, ink) =
            (Frame::new(at, rng.direction()), rng.pick(&LEAVES).mix(ROTTEN, age * age * 0.8));
        let (plump, lobes) = (half_length * rng.range(0.46, 0.62), rng.pick(&[0.08, 0.1, 0.75]));
        let (bend, curl) = (rng.within(0.2) * half_length, rng.range(-0.1, 0.45));
        canvas.stamp(
            frame.area(half_length * 0.8, half_length * 0.6 + 0.04),
            shade!(|p, mottle| {
                let at = frame.local(p);
                let along = at.x * (1.0 / half_length);
                let side = (at.y - bend * along * along).abs();
                let vein = zigzag((at.x - side * 0.8) * (2.3 / half_length));
                let outline = plump
                    * (1.0 - along * along)
                    * (1.0 - 0.3 * along)
                    * (1.0 - lobes * 3.0 * vein * vein);
                let blade = (outline - side) * 0.8 + 0.0015 * mottle;
                let rib = (0.0035 - side).min((1.15 - (along + 0.2).abs()) * half_length);
                let veins = p.inside(rib).max(0.5 * ramp(0.12, 0.0, vein));
                let tone = 0.72 + 0.4 * ramp(0.0, 0.035, blade) + 0.18 * mottle - 0.34 * veins;
                let depth = blade.max(rib);
                let leaf = ink.shade(tone).lift(0.012 + curl * side - 0.002 * veins);
                SHADOW
                    .fade(0.5 * smoothstep(-0.024, 0.006, blade))
                    .under(leaf.fade(p.inside(depth)))
            }),
        );
    }
}
