//! Fallen leaves.

use super::stones::pebble;
use crate::decals::inks::SHADOW;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("leaf-litter", Behaviour::LITTER, leaves)];

const LEAVES: [Ink; 5] = [
    Ink::new(0x735a3e, 0.7),
    Ink::new(0x5d4936, 0.75),
    Ink::new(0x8c7a58, 0.7),
    Ink::new(0x6a4b35, 0.7),
    Ink::new(0x696049, 0.7),
];
const ROTTEN: Ink = Ink::new(0x372d23, 0.85);

/// Dead beech and oak leaves, with the oldest and darkest beneath.
fn leaves(canvas: &mut Canvas, rng: &mut Rng) {
    const COUNT: u32 = 62;
    const SPREAD: f32 = 0.68;
    const STRAY_EVERY: u32 = 3;
    const HALF_LENGTH: [f32; 2] = [0.08, 0.19];
    const MOTTLE_CELLS: u32 = 16;

    let mottle = canvas.fractal_noise(rng, MOTTLE_CELLS, 0.85);
    scraps(canvas, rng);
    let count = canvas.count(COUNT);
    for index in 0..count {
        let age = 1.0 - index as f32 / count as f32;
        let half_length = rng.range(HALF_LENGTH[0], HALF_LENGTH[1]);
        let at = if index % STRAY_EVERY == 0 {
            let furthest = 0.95 - half_length * 1.4;
            rng.direction() * furthest * rng.range(0.7, 1.0)
        } else {
            rng.in_disc(SPREAD) * rng.range(0.6, 1.0)
        };
        let frame = Frame::new(at, rng.direction());
        let ink = rng.pick(&LEAVES).mix(ROTTEN, age * age * 0.8);
        leaf(canvas, rng, &mottle, frame, half_length, ink);
    }
}

/// Dark crumbs of leaves that have broken up.
fn scraps(canvas: &mut Canvas, rng: &mut Rng) {
    const COUNT: u32 = 70;
    const SPREAD: f32 = 0.86;
    const RADIUS: [f32; 2] = [0.005, 0.028];
    for _ in 0..canvas.count(COUNT) {
        let at = rng.in_disc(SPREAD);
        let radius = rng.mostly_small(RADIUS[0], RADIUS[1]);
        let ink = rng.pick(&LEAVES).brightness(0.6);
        pebble(canvas, rng, at, radius, ink);
    }
}

/// A pointed blade, notched between its veins, on a midrib that runs out into a stalk.
fn leaf(
    canvas: &mut Canvas,
    rng: &mut Rng,
    mottle: &Field,
    frame: Frame,
    half_length: f32,
    ink: Ink,
) {
    /// Width over length.
    const PLUMPNESS: [f32; 2] = [0.28, 0.62];
    /// How deeply the edge is notched: two beeches and an oak.
    const NOTCHES: [f32; 3] = [0.08, 0.1, 0.75];
    const BEND: f32 = 0.3;
    /// The slope from the midrib up to the edge.
    const CURL: [f32; 2] = [-0.4, 0.6];
    const VEINS_PER_HALF: f32 = 2.3;
    const RIB_RADIUS: f32 = 0.002;
    const HEIGHT: f32 = 0.012;

    let half_width = half_length * rng.range(PLUMPNESS[0], PLUMPNESS[1]);
    let notch = rng.pick(&NOTCHES);
    let bend = rng.within(BEND) * half_length;
    let curl = rng.range(CURL[0], CURL[1]);
    let (tear, whole, tilt) =
        (rng.direction(), rng.range(0.0, 1.5) * half_length, rng.in_disc(0.3));
    canvas.stamp(
        frame.area(half_length * 0.8, half_length * 0.6 + 0.04),
        shade!(|p, mottle| {
            let at = frame.local(p);
            let along = at.x * (1.0 / half_length);
            let side = (at.y - bend * along * along).abs();
            let from_vein =
                distance_to_integer((at.x - side * 0.8) * (VEINS_PER_HALF / half_length));
            let oval = half_width * (1.0 - along * along) * (1.0 - 0.3 * along);
            let outline = oval * (1.0 - notch * 3.0 * from_vein * from_vein);
            let untorn = min(whole - at.dot(tear) + 0.014 * mottle, 0.012 * (mottle + 2.0));
            let blade = min((outline - side) * 0.8 + 0.003 * mottle, untorn);
            let rib_ends = (1.15 - (along + 0.2).abs()) * half_length;
            let rib = (RIB_RADIUS - side).min(rib_ends).min(untorn + 0.02);

            let veins = p.inside(rib).max(0.5 * ramp(0.12, 0.0, from_vein));
            let tone = 1.0 + 0.2 * along * tear.x + 0.17 * mottle - 0.2 * veins;
            let leaf = ink
                .brightness(tone)
                .lift(HEIGHT + curl * side + at.dot(tilt) + 0.002 * mottle - 0.001 * veins);
            leaf_shadow(blade).under(leaf.fade(p.inside(blade.max(rib))))
        }),
    );
}

/// The contact shadow of a leaf whose blade has this depth.
#[inline(always)]
pub(super) fn leaf_shadow(depth: f32) -> Ink {
    const REACH: f32 = 0.024;
    const OPACITY: f32 = 0.5;
    SHADOW.fade(OPACITY * smoothstep(-REACH, 0.016, depth))
}
