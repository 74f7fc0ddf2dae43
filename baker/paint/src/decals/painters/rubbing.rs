//! Stone rubbed smooth by years of feet.

use crate::decals::fracture::spindle;
use crate::decals::inks::TRODDEN_DIRT;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("path-wear", Behaviour::WEAR, path),
    Painter::new("polished-patch", Behaviour::WEAR, polish),
];

const RUBBED: Ink = Ink::new(0x8e897e, 0.45);
/// How far the most trodden stone has sunk.
const HOLLOW: f32 = 0.004;

/// A lane rubbed pale and smooth, with the dirt pushed to its sides.
fn path(canvas: &mut Canvas, rng: &mut Rng) {
    const HALF_WIDTH: f32 = 0.5;
    const WIDEST_HALF_WIDTH: f32 = 0.58;
    const BEND: f32 = 0.12;
    const LANE_OPACITY: f32 = 0.7;
    const VERGE_OPACITY: f32 = 0.42;
    let marks = grit_marks(canvas, rng);
    let streaks = canvas.stretched_noise(rng, [12, 2], 0.75);
    let mottle = canvas.fractal_noise(rng, 4, 0.65);
    let grain = canvas.fine_noise(rng);
    let half_width = (HALF_WIDTH * canvas.width_scale()).min(WIDEST_HALF_WIDTH);
    let bend = rng.within(BEND);
    canvas.fill(shade!(|p, marks, streaks, mottle, grain| {
        let middle = bend * (p.y * p.y - 0.4);
        // 0 along the middle of the lane, and 1 at its sides.
        let aside = (p.x - middle).abs() / half_width + 0.09 * mottle + 0.06 * streaks;
        let ends = smoothstep(0.97, 0.45, p.y.abs() + 0.05 * streaks.abs() + 0.12 * aside * aside);
        let on_lane = smoothstep(1.05, 0.3, aside);
        let on_verge = bump(0.5, aside - 1.08);

        let verge = TRODDEN_DIRT.fade(on_verge * (VERGE_OPACITY + 0.1 * mottle + 0.12 * grain));
        let lane = RUBBED
            .brightness(1.0 + 0.1 * streaks)
            .lift(-HOLLOW * on_lane)
            .fade(on_lane * (LANE_OPACITY + 0.14 * streaks + 0.14 * mottle + 0.06 * grain));
        let scores = TRODDEN_DIRT.lift(-0.005).fade(0.75 * marks);
        verge.under(lane).under(scores).fade(ends)
    }));
}

/// The coverage of short scores along the way of travel.
fn grit_marks(canvas: &Canvas, rng: &mut Rng) -> Field {
    const MARKS: u32 = 50;
    const SPREAD: Vec2 = vec2(0.5, 0.6);
    const HALF_LENGTH: [f32; 2] = [0.06, 0.26];
    const RADIUS: f32 = 0.005;
    let mut marks = canvas.empty_coverage();
    for _ in 0..canvas.count(MARKS) {
        let middle = vec2(rng.bell(SPREAD.x), rng.within(SPREAD.y));
        let span = rng.veer(Vec2::Y, 0.025) * rng.range(HALF_LENGTH[0], HALF_LENGTH[1]);
        let strength = rng.range(0.3, 0.9);
        let line = Path::through([middle - span, middle, middle + span]);
        marks.line(&line.radius(|t| RADIUS * spindle(t)), strength);
    }
    marks
}

/// A hollow that feet have turned on until it shines, and shows the stone's veins.
fn polish(canvas: &mut Canvas, rng: &mut Rng) {
    const GLOSS: Ink = Ink::new(0x8c8981, 0.14);
    const VEIN: Ink = Ink::new(0x5c574e, 0.14);
    const EXTENT: f32 = 0.76;
    const WIDEST_EXTENT: f32 = 0.85;
    const ARCS_PER_UNIT: f32 = 55.0;
    const OPACITY: f32 = 0.88;
    let mottle = canvas.fractal_noise(rng, 4, 0.58);
    let pores = canvas.fractal_noise(rng, 42, 0.8);
    let swirl = ValueNoise::new(rng);
    let pivot = rng.in_disc(0.15);
    let extent = (EXTENT * canvas.width_scale()).min(WIDEST_EXTENT);
    canvas.fill(shade!(|p, mottle, pores| {
        let leaning_oval = length(vec2(p.x * 1.25 + 0.2 * p.y, p.y * 0.92));
        // 0 in the middle of the hollow, and 1 at its rim.
        let out = leaning_oval / extent * (1.0 + 0.09 * mottle) + 0.5 * p.edge_falloff();
        let smooth = smoothstep(1.0, 0.55, out + 0.05 * pores * out);

        let arcs = swirl.at(p.distance(pivot) * ARCS_PER_UNIT, (p.x + p.y) * 2.0);
        let veins = ramp(0.09, 0.0, distance_to_integer(p.x * 1.3 + p.y * 0.9 + 0.3 * mottle));
        let gloss = RUBBED
            .brightness(0.75)
            .mix(GLOSS, smoothstep(0.9, 0.2, out))
            .mix(VEIN, 0.55 * veins * veins)
            .brightness(1.0 + 0.025 * arcs)
            .lift(-HOLLOW * smooth)
            .fade(OPACITY * smooth);

        let rim = TRODDEN_DIRT.fade(bump(0.25, out - 0.92) * (0.2 + 0.09 * pores + 0.09 * mottle));
        let pits = TRODDEN_DIRT.fade(0.5 * ramp(1.9, 2.6, pores + out * 0.5) * smooth);
        rim.under(gloss).under(pits)
    }));
}
