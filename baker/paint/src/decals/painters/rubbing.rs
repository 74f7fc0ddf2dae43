//! Stone rubbed smooth by years of feet.

use super::footprints::boot_depth;
use crate::decals::deposit::margin;
use crate::decals::fracture::spindle;
use crate::decals::inks::TRODDEN_DIRT;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("path-wear", Behaviour::WEAR, path),
    Painter::new("polished-patch", Behaviour::WEAR, polish),
];

const RUBBED: Ink = Ink::new(0x8d8a82, 0.45);
const INGRAINED: Ink = Ink::new(0x39342c, 0.9);
/// How far the most trodden stone has sunk.
const HOLLOW: f32 = 0.004;

/// Stone that has lost its dirty skin wherever it stood high enough for `wear` to reach. The
/// hollows keep their dirt, and show as dark pits.
#[inline(always)]
fn abraded(rubbed: Ink, wear: f32, relief: f32, grain: f32) -> Ink {
    let cut = 3.4 * wear - 1.7 + relief + 0.4 * grain;
    let bared = smoothstep(-1.4, 2.2, cut) * ramp(0.0, 0.25, wear);
    let pits = smoothstep(-1.1, -2.0, relief + 0.35 * grain + 0.5 * wear) * ramp(0.05, 0.4, wear);
    let top = rubbed.lift(-HOLLOW * wear).fade(0.8 * bared);
    top.under(INGRAINED.lift(-1.4 * HOLLOW).fade(0.65 * pits))
}

/// A lane rubbed pale and smooth, with the dirt and grit pushed to its sides.
fn path(canvas: &mut Canvas, rng: &mut Rng) {
    const HALF_WIDTH: f32 = 0.52;
    const WIDEST_HALF_WIDTH: f32 = 0.58;
    const BEND: f32 = 0.14;
    let marks = grit_marks(canvas, rng);
    let treads = treads(canvas, rng);
    let streaks = canvas.stretched_noise(rng, [20, 4], 0.9);
    let relief = canvas.stretched_noise(rng, [7, 5], 0.85);
    let grain = canvas.sandy_noise(rng);
    let half_width = (HALF_WIDTH * canvas.width_scale()).min(WIDEST_HALF_WIDTH);
    let bend = rng.within(BEND);
    canvas.fill(shade!(|p, marks, treads, streaks, relief, grain| {
        let middle = bend * (p.y * p.y - 0.4);
        // 0 along the middle of the lane, and 1 at its sides.
        let aside = (p.x - middle).abs() / half_width + 0.05 * streaks;
        let ends = smoothstep(0.99, 0.5, p.y.abs() + 0.04 * streaks.abs() + 0.1 * aside * aside);
        let wear = smoothstep(1.15, 0.1, aside) * ends;

        let swept = bump(0.55, aside - 1.05 + 0.1 * relief) * ends * margin(p);
        let grit = smoothstep(1.0, 1.8, grain * 0.7 - relief * 0.6) * 0.5;
        let verge = TRODDEN_DIRT
            .fade(swept * (0.42 - 0.12 * relief - 0.1 * streaks + 0.1 * grain + 0.5 * grit));
        let stone = RUBBED.brightness(1.0 + 0.07 * streaks + 0.05 * grain);
        let lane = abraded(stone, wear, 0.75 * relief + 0.5 * streaks, grain);
        let soles =
            TRODDEN_DIRT.fade(treads * (0.55 + 0.18 * streaks + 0.16 * grain - 0.14 * relief));
        let scores = INGRAINED.lift(-0.005).fade(marks * (0.5 + 0.2 * grain));
        verge.under(lane).under(soles).under(scores)
    }));
}

/// The coverage of what is left of soles that passed up and down.
fn treads(canvas: &Canvas, rng: &mut Rng) -> Field {
    const SOLES: u32 = 12;
    const HALF_LENGTH: f32 = 0.19;
    let mut treads = canvas.empty_coverage();
    for seat in rng.spaced(canvas.count(SOLES), 0.68) {
        let way = Vec2::Y * rng.sign();
        let frame = Frame::new(seat * vec2(0.62, 1.0), rng.veer(way, 0.03));
        let (side, weight, lean) = (rng.sign(), rng.range(0.35, 1.0), rng.in_disc(4.0));
        treads.add(
            frame.area(HALF_LENGTH, 0.1),
            shade!(|p| {
                let at = frame.local(p);
                ramp(-0.008, 0.008, boot_depth(at, HALF_LENGTH, side))
                    * positive(weight + at.dot(lean))
            }),
        );
    }
    treads
}

/// The coverage of short scores along the way of travel.
fn grit_marks(canvas: &Canvas, rng: &mut Rng) -> Field {
    const MARKS: u32 = 70;
    const SPREAD: Vec2 = vec2(0.55, 0.68);
    const HALF_LENGTH: [f32; 2] = [0.025, 0.18];
    const RADIUS: f32 = 0.003;
    let mut marks = canvas.empty_coverage();
    for _ in 0..canvas.count(MARKS) {
        let middle = vec2(rng.bell(SPREAD.x), rng.within(SPREAD.y));
        let span = rng.veer(Vec2::Y, 0.05) * rng.mostly_small(HALF_LENGTH[0], HALF_LENGTH[1]);
        let strength = rng.range(0.3, 1.0);
        let line = Path::through([middle - span, middle + rng.in_disc(0.008), middle + span]);
        marks.line(&line.radius(|t| RADIUS * spindle(t)), strength);
    }
    marks
}

/// A hollow that feet have turned on until it shines, between the pits of the stone's old face.
fn polish(canvas: &mut Canvas, rng: &mut Rng) {
    const GLOSS: Ink = Ink::new(0x95928b, 0.14);
    const EXTENT: f32 = 0.92;
    const WIDEST_EXTENT: f32 = 1.0;
    const ARCS_PER_UNIT: f32 = 85.0;
    let mottle = canvas.fractal_noise(rng, 3, 0.6);
    let relief = canvas.fractal_noise(rng, 12, 1.05);
    let grain = canvas.sandy_noise(rng);
    let swirl = ValueNoise::new(rng);
    let pivots = [rng.in_disc(0.15), rng.direction() * 0.4];
    let extent = (EXTENT * canvas.width_scale()).min(WIDEST_EXTENT);
    canvas.fill(shade!(|p, mottle, relief, grain| {
        let leaning_oval = length(vec2(p.x * 1.15 + 0.2 * p.y, p.y * 0.95));
        // 0 in the middle of the hollow, and 1 at its rim.
        let out = leaning_oval / extent * (1.0 + 0.1 * mottle) + 0.5 * p.edge_falloff();
        let wear = 1.15 * smoothstep(1.05, 0.1, out);

        let arcs =
            |pivot: Vec2| swirl.at(p.distance(pivot) * ARCS_PER_UNIT, (p.x + p.y + pivot.x) * 3.5);
        let scratches = ramp(0.7, 1.9, arcs(pivots[0])) - 0.8 * ramp(0.9, 1.9, arcs(pivots[1]));
        let figure = 0.06 * mottle + 0.035 * relief + 0.02 * grain + 0.3 * scratches;
        let gloss = RUBBED.brightness(0.8).mix(GLOSS, wear).brightness(1.0 + figure);
        let soiled = bump(0.36, out - 0.72) * (0.27 - 0.1 * relief + 0.1 * grain + 0.1 * mottle);
        TRODDEN_DIRT.fade(soiled).under(abraded(gloss, wear, relief, grain)).fade(margin(p))
    }));
}
