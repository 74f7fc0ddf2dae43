//! Plaster and limewash coming away from what they covered.

use super::chips::{breach, radiate};
use crate::decals::inks::SHADOW;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use crate::noise::Cells;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("plaster-chip", Behaviour::CHIP, chip),
    Painter::new("plaster-peel", Behaviour::CHIP, peel),
];

const LIMEWASH: Ink = Ink::new(0xaba698, 0.9);
const BROWN_COAT: Ink = Ink::new(0x837865, 1.0);

/// A hole knocked through the white skim and the brown coat, down to brick.
fn chip(canvas: &mut Canvas, rng: &mut Rng) {
    const SPREAD: f32 = 0.52;
    const WIDEST_SPREAD: f32 = 0.6;
    const SHARDS: u32 = 9;
    const SHARD_SIZE: f32 = 0.3;
    const BRUISE_REACH: f32 = 0.22;
    /// The width of brown coat that shows between the skim and the brick.
    const LEDGE: f32 = 0.055;
    const COAT_DEPTH: f32 = 0.01;
    const BRICK_DEPTH: f32 = 0.028;
    let spread = (SPREAD * canvas.width_scale()).min(WIDEST_SPREAD);
    let hole = breach(canvas, rng, Vec2::ZERO, spread, SHARD_SIZE, SHARDS);
    radiate(canvas, rng, spread * 0.7, LIMEWASH);
    let mottle = canvas.fractal_noise(rng, 6, 0.78);
    let grain = canvas.sandy_noise(rng);
    let firing = ValueNoise::new(rng);
    let near = hole.blurred_coverage(BRUISE_REACH);
    canvas.fill(shade!(|p, hole, near, mottle, grain| {
        let through_skim = hole + 0.012 * mottle + 0.001 * grain;
        let through_coat = through_skim - LEDGE + 0.035 * mottle + 0.002 * grain;

        let masonry = brickwork(p, firing, mottle, grain)
            .mix(SHADOW, 0.75 * ramp(0.04, 0.0, through_coat))
            .lift(-BRICK_DEPTH);
        let coat = BROWN_COAT
            .mix(SHADOW, (0.4 - 0.25 * mottle) * ramp(0.016, 0.0, through_skim))
            .lift(0.001 * grain - COAT_DEPTH);
        let exposed = coat.under(masonry.fade(p.inside(through_coat)));

        let shaken = near * (0.7 + 0.8 * mottle + 0.1 * grain) - 0.5 * p.edge_falloff();
        let bruised = LIMEWASH.fade(smoothstep(0.0, 0.5, shaken) * 0.5);
        let tone = 1.0 + 0.11 * grain + 0.1 * mottle;
        bruised.under(exposed.fade(p.inside(through_skim))).brightness(tone)
    }));
}

/// Bricks in running bond, each with its own tone from `firing`.
#[inline(always)]
fn brickwork(p: Texel, firing: ValueNoise, mottle: f32, grain: f32) -> Ink {
    const DARK: Ink = Ink::new(0x504037, 0.9);
    const PALE: Ink = Ink::new(0x6c594b, 0.9);
    const BRICK: Vec2 = vec2(0.44, 0.19);
    const JOINT_RADIUS: f32 = 0.014;
    let course = p.y / BRICK.y;
    let along = p.x / BRICK.x + course.floor() * 0.5;
    let to_joint =
        (distance_to_integer(course) * BRICK.y).min(distance_to_integer(along) * BRICK.x);
    let depth = to_joint - JOINT_RADIUS + 0.002 * grain - 0.004 * mottle;
    let paleness = 0.5 + 0.3 * firing.at(along.floor(), course.floor()) + 0.12 * mottle;
    let mortar = BROWN_COAT.brightness(0.6).lift(-0.008);
    let limed = 0.6 * smoothstep(0.2, 1.6, 0.4 * grain - mottle);
    mortar
        .mix(DARK.mix(PALE, paleness).mix(BROWN_COAT, limed), p.inside(depth))
        .lift(0.0015 * mottle)
}

/// Limewash that has cracked into plates. They curl at their edges, and the worst have fallen.
fn peel(canvas: &mut Canvas, rng: &mut Rng) {
    const UNDERSIDE: Ink = Ink::new(0xc6c1b5, 0.95);
    const CELLS: u32 = 11;
    const EXTENT: f32 = 0.78;
    const CURL_WIDTH: f32 = 0.035;
    const CURL_HEIGHT: f32 = 0.014;
    const SHADOW_WIDTH: f32 = 0.022;
    let Cells { edge, id, nearest, .. } = canvas.cells(rng, CELLS, 0.02);
    let mottle = canvas.fractal_noise(rng, 5, 0.8);
    let grain = canvas.sandy_noise(rng);
    let extent = EXTENT * canvas.width_scale();
    canvas.fill(shade!(|p, edge, id, nearest, mottle, grain| {
        let damage = extent - p.radius() + 0.09 * mottle - 0.5 * p.edge_falloff();
        let loose = ramp(0.0, 0.55, damage);
        let shrunk =
            loose * (0.001 + 0.03 * nearest * nearest * id + 0.002 * mottle) + 0.0006 * grain;
        let fallen = positive(loose - 0.25 - id * 1.1) * (0.4 + 0.12 * mottle);
        let plate = edge * (2.0 / CELLS as f32) - shrunk - fallen;

        let curl = ramp(CURL_WIDTH, 0.0, plate) * loose * saturate(0.6 + 0.4 * mottle);
        let skin = LIMEWASH
            .brightness(0.78 + 0.06 * mottle + 0.04 * grain)
            .mix(UNDERSIDE, curl * curl * 1.5)
            .lift(0.002 + CURL_HEIGHT * curl * curl);
        let bare = BROWN_COAT
            .brightness(0.68 + 0.1 * grain + 0.1 * mottle)
            .mix(SHADOW, (0.7 + 0.2 * mottle) * ramp(-SHADOW_WIDTH, 0.0, plate))
            .lift(-0.006);

        let outline = smoothstep(-0.04, 0.2, damage + 0.012 * grain);
        let opacity = 0.4 + 0.6 * ramp(0.0, 0.3, damage);
        bare.under(skin.fade(p.inside(plate))).fade(outline * opacity)
    }));
}
