//! What grows in a pavement, and what blows along it.

use super::sweepings::DROPPED;
use crate::decals::deposit::margin;
use crate::decals::inks::SHADOW;
use crate::decals::mottling::{Mottling, near_edge, speckle};
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::scraps::{GRIT, Lumps, contact_shadow, heaps};
use crate::kit::*;
use grime_core::behaviour::{Cause, Habit};

const WEEDS: Behaviour =
    Behaviour { cause: Cause::Neglect, opacity: [1.0, 1.0], ..Behaviour::MOSS };

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("crack-weeds", Behaviour { habit: Habit::Loose, ..WEEDS }, in_crack),
    Painter::new("wall-weeds", WEEDS, at_wall),
    Painter::new("dead-leaves", DROPPED, dead_leaves),
];

const GREENS: [Ink; 5] = [
    Ink::new(0x4f5e39, 0.7),
    Ink::new(0x636f44, 0.7),
    Ink::new(0x3b4f2c, 0.7),
    Ink::new(0x7c8348, 0.7),
    Ink::new(0x918767, 0.9),
];
const SOIL: Ink = Ink::new(0x393125, 1.0);

/// A blade of grass or a weed's leaf.
struct Blade {
    /// From its root towards its tip.
    frame: Frame,
    length: f32,
    half_width: f32,
    /// How far its tip curls aside, as a share of its length.
    curl: f32,
    /// How deeply it is toothed, from 0 to 1.
    teeth: f32,
    ink: Ink,
}

impl Blade {
    fn paint(&self, canvas: &mut Canvas, crumb: &Field) {
        let Self { frame, length, half_width, curl, teeth, ink } = *self;
        let tip = frame.place(length, curl * length);
        let shadow = 0.006 + 0.4 * half_width;
        canvas.stamp(
            Area::along(frame.origin, tip, half_width + shadow + 0.25 * curl.abs() * length),
            shade!(|p, crumb| {
                let at = frame.local(p);
                let along = saturate(at.x / length);
                let across = (at.y - curl * length * along * along).abs();
                let outline =
                    (1.0 - along).sqrt() * lerp(1.0, 0.2 + 1.7 * along, min(2.0 * teeth, 1.0));
                let width = half_width
                    * outline
                    * (1.0 - teeth * fraction(along * 5.0 + 0.1 * crumb) * (1.0 - along));
                let depth = min(width - across, min(at.x, length - at.x));
                let tone = 0.5 + 0.55 * along + 0.16 * crumb + 0.5 * teeth * bump(0.006, across);
                let leaf = ink.brightness(tone).lift(0.004 + 0.3 * across);
                contact_shadow(depth, shadow)
                    .fade(0.6)
                    .under(leaf.fade(p.inside(depth)))
                    .fade(margin(p))
            }),
        );
    }
}

/// A plant: blades that fan out from one root, within `spread` turns of straight up.
struct Tuft {
    root: Vec2,
    size: f32,
    spread: f32,
}

impl Tuft {
    fn grass(&self, canvas: &mut Canvas, rng: &mut Rng, crumb: &Field) {
        for _ in 0..12 + (self.size * 42.0) as u32 {
            let frame =
                Frame::new(self.root + rng.in_disc(0.035), rng.veer(Vec2::NEG_Y, self.spread));
            let (length, half_width) = (self.size * rng.range(0.25, 1.0), rng.range(0.003, 0.007));
            Blade {
                frame,
                length,
                half_width,
                curl: rng.within(0.5),
                teeth: 0.0,
                ink: rng.pick(&GREENS),
            }
            .paint(canvas, crumb);
        }
    }

    fn dandelion(&self, canvas: &mut Canvas, rng: &mut Rng, crumb: &Field) {
        const LEAVES: u32 = 13;
        for index in 0..LEAVES {
            let frame = Frame::new(self.root, rng.veer(Vec2::NEG_Y, self.spread));
            let length = self.size * rng.range(0.7, 1.0) * (1.0 - 0.04 * index as f32);
            let ink = if index == 0 { GREENS[4] } else { rng.pick(&GREENS[..3]) };
            Blade {
                frame,
                length,
                half_width: 0.15 * length,
                curl: rng.within(0.3),
                teeth: 0.85,
                ink,
            }
            .paint(canvas, crumb);
        }
    }
}

/// Soil and moss along a line, as thick as `bed` says.
fn soil(canvas: &mut Canvas, bed: &Field, noises: &Mottling) {
    let Mottling { mottle, crumb, grain } = noises;
    canvas.fill(shade!(|p, bed, mottle, crumb, grain| {
        let earth =
            SOIL.brightness(1.0 + 0.25 * grain).fade(0.45 * bed + 0.5 * speckle(0.8 * bed, grain));
        let moss = GREENS[1].brightness(0.7 + 0.25 * grain).lift(0.003 + 0.001 * grain);
        earth.under(moss.fade(speckle(bed * (0.5 + 0.25 * mottle), crumb))).fade(margin(p))
    }));
}

/// Grass and dandelions rooted along a crack, seen from above.
fn in_crack(canvas: &mut Canvas, rng: &mut Rng) {
    const PLANTS: u32 = 10;
    let across = rng.veer(vec2(0.7, 0.7), 0.06) * 1.05;
    let crack = Path::through([-across, across]).kinked(rng, 0.18).confined();
    let (mut bed, mut gap) = (canvas.empty_coverage(), canvas.empty_coverage());
    bed.smear(&crack.clone().radius(|_| rng.range(0.08, 0.22)), |t| 1.2 * bump(0.6, t - 0.5));
    gap.line(&crack.clone().radius(|t| 0.024 * bump(0.6, t - 0.5) * rng.range(0.5, 1.2)), 1.0);
    let noises = Mottling::new(canvas, rng);
    soil(canvas, &bed, &noises);
    canvas.fill(shade!(|_, gap| SHADOW.lift(-0.008).fade(0.9 * gap)));
    Lumps { count: 90, largest: 0.014, inks: GRIT }
        .strew(canvas, rng, &|rng| crack.at(rng.unit()).0.at + rng.in_disc(0.14));
    for index in 0..canvas.count(PLANTS) {
        let root =
            crack.at(0.2 + 0.27 * (index % 3) as f32 + rng.bell(0.07)).0.at + rng.in_disc(0.04);
        match index % 8 {
            6 => Tuft { root, size: rng.range(0.22, 0.38), spread: 0.5 }.dandelion(
                canvas,
                rng,
                &noises.crumb,
            ),
            _ => Tuft { root, size: rng.range(0.08, 0.3), spread: rng.range(0.15, 0.5) }.grass(
                canvas,
                rng,
                &noises.crumb,
            ),
        }
    }
}

/// The same plants against the foot of a wall, seen from the side, with some gone to seed.
fn at_wall(canvas: &mut Canvas, rng: &mut Rng) {
    const GROUND: f32 = 0.7;
    const PLANTS: u32 = 15;
    let (mut bed, noises) = (canvas.empty_coverage(), Mottling::new(canvas, rng));
    let foot = Path::bow(vec2(-0.85, GROUND), vec2(0.85, GROUND), 0.0);
    bed.smear(&foot.radius(|_| rng.range(0.08, 0.16)), |t| 1.3 * bump(0.6, t - 0.5));
    soil(canvas, &bed, &noises);
    for _ in 0..canvas.count(8) {
        let frame = Frame::new(vec2(rng.within(0.45), GROUND), rng.veer(Vec2::NEG_Y, 0.04));
        let stalk = Blade {
            frame,
            length: rng.range(0.8, 1.4),
            half_width: 0.005,
            curl: rng.within(0.2),
            teeth: 0.0,
            ink: GREENS[4],
        };
        stalk.paint(canvas, &noises.crumb);
        for _ in 0..16 {
            let along = rng.range(0.8, 1.0);
            let root = frame.place(stalk.length * along, stalk.curl * stalk.length * along * along);
            let frame = Frame::new(root, rng.veer(frame.heading, 0.11));
            Blade { frame, length: rng.range(0.03, 0.07), ..stalk }.paint(canvas, &noises.crumb);
        }
    }
    for index in 0..canvas.count(PLANTS) {
        let root = vec2(1.4 * fraction(0.382 * index as f32 + rng.within(0.05)) - 0.7, GROUND);
        let size = rng.range(0.4, 1.0) * (1.0 - 0.8 * root.x.abs());
        match index % 6 {
            3 => Tuft { root, size: 0.15 + 0.45 * size, spread: 0.2 }.dandelion(
                canvas,
                rng,
                &noises.crumb,
            ),
            _ => {
                Tuft { root, size, spread: rng.range(0.05, 0.13) }.grass(canvas, rng, &noises.crumb)
            }
        }
    }
}

/// Last autumn's leaves, curled, holed and trodden to fragments.
fn dead_leaves(canvas: &mut Canvas, rng: &mut Rng) {
    const BROWNS: [Ink; 5] = [
        Ink::new(0x65503a, 0.85),
        Ink::new(0x7a6446, 0.85),
        Ink::new(0x4b3a2a, 0.85),
        Ink::new(0x897655, 0.85),
        Ink::new(0x6b4d38, 0.85),
    ];
    const LEAVES: u32 = 85;
    let (place, folds) = (heaps(rng, 3, 0.85), canvas.angular_noise(rng, 15.0, 0.5));
    let Mottling { mottle, crumb, grain } = Mottling::new(canvas, rng);
    Lumps { count: 450, largest: 0.025, inks: &BROWNS }.strew(canvas, rng, &place);
    let count = canvas.count(LEAVES);
    for index in 0..count {
        let half = vec2(1.0, rng.range(0.3, 0.62)) * rng.range(0.05, 0.16);
        let frame = Frame::new(place(rng).clamp_length_max(0.88 - 1.3 * half.x), rng.direction());
        let ink = rng.pick(&BROWNS).brightness(0.55 + 0.6 * index as f32 / count as f32);
        let (bend, lobes, rot, cup) =
            (rng.within(2.0), rng.mostly_small(0.03, 0.3), rng.range(0.4, 2.4), rng.within(0.5));
        canvas.stamp(
            frame.area(1.2 * half.x, half.y + 0.06),
            shade!(|p, folds, mottle, crumb, grain| {
                let at = frame.local(p);
                let (along, across) = (at.x / half.x, (at.y - bend * at.x * at.x).abs());
                let vein = triangle_wave(along * 2.6 - 1.2 * across / half.y);
                let width =
                    half.y * (1.0 - along * along) * (1.0 - 0.3 * along) * (1.0 + lobes * vein);
                let blade = min(
                    min(width - across + 0.005 * folds, half.x - at.x.abs()),
                    0.012 * (rot - 0.8 * folds - 0.5 * crumb),
                );
                let depth = max(blade, min(0.002 - across, min(-at.x, at.x + 1.35 * half.x)));
                let veins = bump(0.005, across) + 0.5 * ramp(0.6, 1.0, vein);
                let tone = 1.0 + 0.3 * veins + 0.14 * mottle + 0.15 * (crumb + grain)
                    - 0.3 * near_edge(depth, 0.015);
                let leaf = ink
                    .brightness(tone)
                    .lift(0.008 + cup * across * across / half.y + 0.009 * folds);
                contact_shadow(depth, 0.026).under(leaf.fade(p.inside(depth)))
            }),
        );
    }
}
