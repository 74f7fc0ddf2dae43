//! Joints that have lost their mortar.

use super::stones::{RUBBLE, pebble};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use crate::noise::Cells;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("cobble-crack", Behaviour::CRACK, cobbles),
    Painter::new("flagstone-gap", Behaviour::JOINT, flagstone_gap),
    Painter::new("mortar-wear", Behaviour::JOINT, mortar_wear),
];

const VOID: Ink = Ink::new(0x1e1b17, 1.0);
const DIRT: Ink = Ink::new(0x3e382f, 0.95);
const EARTH: Ink = Ink::new(0x544e44, 1.0);
const CHIPPED: Ink = Ink::new(0x8f8b82, 0.9);

/// The noises at a texel, from broad to fine.
#[derive(Clone, Copy)]
struct Noise {
    swell: f32,
    crumb: f32,
    grain: f32,
}

/// A joint and the worn edges beside it, at a depth `into` it. It holds `filling`, which has sunk
/// out of sight where `lost` is 1.
#[inline(always)]
fn joint(p: Texel, into: f32, filling: Ink, lost: f32, noise: Noise) -> Ink {
    const ARRIS: f32 = 0.05;
    const DEPTH: f32 = 0.011;
    let Noise { swell, crumb, grain } = noise;
    let into = into + 0.0035 * crumb + 0.0012 * grain + 0.009 * positive(crumb - 1.0);

    let rounded = ramp(-ARRIS, 0.0, into);
    let soiled = ramp(-0.13, 0.0, into + 0.02 * swell) * (0.12 - 0.1 * crumb + 0.07 * grain);
    let chip = p.inside(into + 0.02 * (swell * 0.6 + crumb * 0.7 - 0.3)) * rounded;
    let arris = DIRT
        .fade(positive(soiled) + rounded * rounded * 0.3)
        .under(CHIPPED.brightness(0.85 + 0.12 * grain).fade(0.55 * chip))
        .lift(-DEPTH * (rounded * rounded * 0.7 + 0.3 * chip));

    let shaded = ramp(0.011, 0.0, into) * (0.3 - 0.3 * swell);
    let bed = filling
        .brightness(1.0 + 0.15 * grain + 0.13 * crumb)
        .mix(VOID, shaded + lost * (0.95 - 0.04 * grain))
        .lift(0.0004 * grain + 0.001 * crumb - DEPTH * (1.0 + lost));
    arris.under(bed.fade(p.inside(into)))
}

/// The weathered face of the stone beside a joint, which lets most of the surface show through.
#[inline(always)]
fn face(stone: CellHash, noise: Noise) -> Ink {
    let Noise { swell, crumb, grain } = noise;
    let layers = terraced(0.8 * swell + 0.22 * crumb + stone.unit::<3>(), 0.15);
    let pit = smoothstep(1.7, 2.6, 0.5 * grain - 0.9 * crumb);
    let tone = 0.52 + 0.22 * stone.signed::<2>() + 0.07 * layers + 0.13 * crumb + 0.11 * grain;
    DIRT.mix(CHIPPED, tone - pit).lift(0.004 * layers + 0.0016 * crumb - 0.003 * pit).fade(0.42)
}

/// 1 well inside a patch that reaches to about `extent`, and 0 outside it.
#[inline(always)]
fn patch(p: Texel, extent: f32, noise: Noise) -> f32 {
    let depth = extent - p.radius() + 0.08 * noise.swell + 0.035 * noise.crumb;
    smoothstep(-0.1, 0.34, depth - 0.6 * p.edge_falloff())
}

/// Cobbles that show through trodden earth. They have worked loose, and some have split.
fn cobbles(canvas: &mut Canvas, rng: &mut Rng) {
    const COOL: Ink = Ink::new(0x696a6b, 0.6);
    const WARM: Ink = Ink::new(0x857d71, 0.75);
    const CELLS: u32 = 8;
    const EXTENT: f32 = 0.88;
    const DOME_HEIGHT: f32 = 0.024;
    let Cells { edge, nearest, id, .. } = canvas.cells(rng, CELLS, 0.012);
    let swell = canvas.smooth_noise(rng, 4);
    let crumb = canvas.fractal_noise(rng, 12, 0.82);
    let grain = canvas.sandy_noise(rng);
    let extent = EXTENT * canvas.width_scale();
    canvas.fill(shade!(|p, edge, nearest, id, swell, crumb, grain| {
        let (noise, hash) = (Noise { swell, crumb, grain }, CellHash::new(id));
        let loose = patch(p, extent, noise);
        let corners = 0.11 * nearest * nearest * nearest;
        let depth = edge * (2.0 / CELLS as f32) - corners - 0.006 * hash.unit::<0>() + 0.004
            - 0.03 * (1.0 - loose);

        let across = dot(p.at().into(), hash.direction::<1>()) * 2.6 + 0.018 * crumb;
        let width = positive(hash.signed::<2>() + 0.1) * (0.006 + 0.002 * crumb);
        let split = p.on_line(distance_to_integer(across) * (1.0 / 2.6), width);
        let dome = shoulder(depth, 0.075);
        let figure =
            hash.signed::<3>() * 0.2 + 0.14 * crumb + (0.04 + 0.1 * hash.unit::<4>()) * grain;
        let stone = COOL
            .mix(WARM, hash.unit::<5>())
            .brightness(1.0 + figure)
            .mix(EARTH, 0.85 - dome - 0.15 * crumb)
            .mix(VOID, split)
            .lift(DOME_HEIGHT * (dome - 0.5) + 0.0018 * crumb - 0.005 * split);
        let lost = smoothstep(0.0, 1.4, 0.5 * crumb - swell);
        let earth = joint(p, -depth, EARTH, lost, noise).fade(ramp(0.012, 0.0, depth));
        stone.fade(0.85 * loose).under(earth).fade(loose * (1.2 + 0.2 * grain))
    }));
}

/// Where three slabs meet: open joints that hold earth, grit and a little moss.
fn flagstone_gap(canvas: &mut Canvas, rng: &mut Rng) {
    const MOSS: Ink = Ink::new(0x4b5136, 1.0);
    const RADIUS: f32 = 0.03;
    const WORN_CORNER: f32 = 0.15;
    /// Between the joint that runs down from the long one and the joint that runs up.
    const STAGGER: f32 = 0.65;
    const STONES: u32 = 34;
    let meeting = vec2(rng.range(0.1, 0.35), rng.range(-0.35, -0.15));
    let swell = canvas.smooth_noise(rng, 4);
    let crumb = canvas.fractal_noise(rng, 10, 0.75);
    let grain = canvas.sandy_noise(rng);
    let radius = RADIUS * canvas.width_scale();
    canvas.fill(shade!(|p, swell, crumb, grain| {
        let noise = Noise { swell, crumb, grain };
        let below = p.y - meeting.y + 0.011 * swell;
        let upright = meeting.x - if below > 0.0 { 0.0 } else { STAGGER };
        let (bed, head) = (below.abs(), (p.x - upright - 0.006 * swell).abs());
        let rounding = positive(WORN_CORNER * (1.0 + 0.2 * swell) - bed - head) * 0.3;
        let open = smoothstep(0.97, 0.55, max(p.x.abs(), p.y.abs()) + 0.04 * crumb.abs());
        let into = (radius * (0.9 + 0.33 * swell) + rounding) * (0.6 + 0.4 * open) - min(bed, head);

        let lost = smoothstep(0.0, 1.0, 0.5 * crumb - swell);
        let growth = smoothstep(0.5, 1.1, swell * 0.8 + crumb * 0.4 + 0.25 * grain + into * 14.0);
        let moss = MOSS.brightness(0.9 + 0.28 * grain + 0.15 * crumb).lift(0.001 * grain);
        let slab = CellHash::new(upright + 3f32.copysign(p.x - upright));
        let beside = smoothstep(-9.0, -0.5, (into + 0.05 * swell + 0.04 * crumb) / radius) * open;
        let gap = joint(p, into, EARTH, lost * open, noise);
        let gap = gap.under(moss.fade(growth * ramp(-0.03, 0.0, into)));
        face(slab, noise).fade(beside).under(gap.fade(open * (1.4 + 0.4 * crumb + 0.2 * grain)))
    }));
    for _ in 0..canvas.count(STONES) {
        let along = [vec2(rng.within(0.7), meeting.y), vec2(meeting.x, rng.range(meeting.y, 0.6))];
        let at = rng.pick(&along) + rng.direction() * rng.mostly_small(0.0, 0.13);
        let (radius, stone) = (rng.mostly_small(0.006, 0.02), rng.pick(&RUBBLE));
        pebble(canvas, rng, at, radius, stone.brightness(0.8).lift(-0.006));
    }
}

/// Courses of masonry whose pointing has turned to sand, and in places fallen out.
fn mortar_wear(canvas: &mut Canvas, rng: &mut Rng) {
    const MORTAR: Ink = Ink::new(0x878173, 1.0);
    const BLOCK: Vec2 = vec2(0.62, 0.31);
    /// How far each course is set along from the last, in blocks.
    const BOND: f32 = 0.42;
    const JOINT_RADIUS: f32 = 0.022;
    const WORN_CORNER: f32 = 0.1;
    const EXTENT: f32 = 0.9;
    let swell = canvas.smooth_noise(rng, 5);
    let crumb = canvas.fractal_noise(rng, 10, 0.78);
    let grain = canvas.sandy_noise(rng);
    let shift = rng.in_disc(1.0);
    let extent = EXTENT * canvas.width_scale();
    canvas.fill(shade!(|p, swell, crumb, grain| {
        let noise = Noise { swell, crumb, grain };
        let worn = patch(p, extent, noise);

        // Distances to the nearest level (bed) and upright (head) joints.
        let course = p.y / BLOCK.y + shift.y + 0.1 * triangle_wave(p.y * 0.9) + 0.014 * swell;
        let along = p.x / BLOCK.x + course.floor() * BOND + shift.x;
        let along = along + 0.13 * triangle_wave(along * 0.37 + course.floor() * 0.29);
        let bed = distance_to_integer(course) * BLOCK.y;
        let head = distance_to_integer(along) * BLOCK.x;
        let hash = CellHash::new(course.floor() * 16.0 + along.floor());
        let rounding = positive(WORN_CORNER * (0.5 + hash.unit::<0>()) - bed - head) * 0.28;
        let into = (JOINT_RADIUS + 0.007 * hash.signed::<1>() + rounding) * worn - min(bed, head);

        let lost = 0.9 * smoothstep(-0.3, 1.0, worn * 0.8 - 0.5 * swell + 0.3 * crumb - 0.3);
        let face = face(hash, noise).fade(worn);
        face.under(joint(p, into, MORTAR, lost, noise)).fade(worn * (1.3 + 0.25 * grain))
    }));
}
