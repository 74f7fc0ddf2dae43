//! Stone rubbed smooth by years of feet.

use super::footprints::boot_depth;
use crate::decals::deposit::margin;
use crate::decals::fracture::spindle;
use crate::decals::mottling::speckle;
use crate::decals::painter::{Behaviour, Painter};
use crate::decals::weathering::patch;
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

/// A winding lane rubbed pale, printed by the last few soles, with grit kicked to its sides.
fn path(canvas: &mut Canvas, rng: &mut Rng) {
    const HALF_WIDTH: f32 = 0.46;
    const WIDEST_HALF_WIDTH: f32 = 0.55;
    let marks = grit_marks(canvas, rng);
    let treads = treads(canvas, rng);
    let swell = canvas.smooth_noise(rng, 3);
    let relief = canvas.stretched_noise(rng, [10, 6], 0.9);
    let grain = canvas.sandy_noise(rng);
    let half_width = (HALF_WIDTH * canvas.width_scale()).min(WIDEST_HALF_WIDTH);
    canvas.fill(shade!(|p, marks, treads, swell, relief, grain| {
        // 0 along the middle of the lane, and 1 at its sides.
        let aside = (p.x + 0.07 * swell).abs() / half_width;
        let ends = smoothstep(1.02, 0.45, p.y.abs() + 0.3 * p.x.abs() + 0.04 * relief) * margin(p);
        let wear = smoothstep(1.15, 0.0, aside) * ends;

        let swept = bump(0.75, aside - 0.95) * ends * positive(0.36 + 0.12 * swell - 0.11 * relief);
        let verge = INGRAINED.fade(0.45 * swept + 0.5 * speckle(swept, grain));
        let lane = abraded(RUBBED.brightness(1.0 + 0.07 * grain), 0.85 * wear, relief, grain);
        let dirt = treads * (0.5 - 0.13 * relief);
        let soles = INGRAINED.fade(0.3 * dirt + 0.42 * speckle(dirt, grain));
        let scores = INGRAINED.lift(-0.004).fade(marks * (0.55 + 0.25 * grain));
        verge.under(lane).under(soles).under(scores)
    }));
}

/// The coverage of what is left of soles that passed up and down.
fn treads(canvas: &Canvas, rng: &mut Rng) -> Field {
    const SOLES: u32 = 16;
    const HALF_LENGTH: f32 = 0.19;
    let mut treads = canvas.empty_coverage();
    for seat in rng.spaced(canvas.count(SOLES), 0.68) {
        let way = Vec2::Y * rng.sign();
        let frame = Frame::new(seat * vec2(0.5, 1.05), rng.veer(way, 0.03));
        let (side, weight, lean) = (rng.sign(), rng.range(0.15, 0.9), rng.in_disc(6.0));
        treads.add(
            frame.area(HALF_LENGTH, 0.1),
            shade!(|p| {
                let at = frame.local(p);
                let depth = boot_depth(at, HALF_LENGTH, side);
                let welt = 1.0 - 0.4 * ramp(0.008, 0.03, depth);
                ramp(-0.004, 0.004, depth) * welt * saturate(weight + at.dot(lean)) * 1.3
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

/// A hollow that feet have turned on until it shines. Grit has scored arcs in it, and the pits of
/// the stone's old face are left around it.
fn polish(canvas: &mut Canvas, rng: &mut Rng) {
    const GLOSS: Ink = Ink::new(0x8f8c86, 0.14);
    const SCORED: Ink = Ink::new(0xa9a69e, 0.5);
    const BEDS: f32 = 3.5;
    let worn = patch(canvas, rng);
    let [pale, dark] = [110, 50].map(|count| arcs(canvas, rng, count));
    let relief = canvas.fractal_noise(rng, 10, 0.95);
    let grain = canvas.sandy_noise(rng);
    canvas.fill_where(
        &worn,
        shade!(|_, worn, pale, dark, relief, grain| {
            let wear = smoothstep(0.15, 0.9, worn);
            // The hollow cuts down through the stone's beds, which show as contours.
            let beds = worn * BEDS + 0.09 * relief + 0.02 * grain;
            let riser = ramp(0.75, 1.0, fraction(beds)) * ramp(1.0, 0.94, fraction(beds));
            let tone = 0.86 + 0.03 * relief + 0.05 * grain - riser * (0.3 + 0.12 * relief);
            let gloss = GLOSS.brightness(tone).lift(-0.002 * terraced(beds, 0.2));
            let soiled = bump(0.42, worn - 0.42) * positive(0.33 - 0.15 * relief);
            let rim = INGRAINED.fade(0.25 * soiled + 0.5 * speckle(soiled, grain));
            let bite = ramp(0.05, 0.5, worn) * (0.65 + 0.2 * grain + 0.2 * relief);
            let scores = INGRAINED.fade(dark * bite).under(SCORED.fade(pale * bite)).lift(-HOLLOW);
            rim.under(abraded(gloss, wear, relief, grain)).under(scores)
        }),
    );
}

/// The coverage of hairline arcs about a few pivots.
fn arcs(canvas: &Canvas, rng: &mut Rng, count: u32) -> Field {
    let mut marks = canvas.empty_coverage();
    let pivots = rng.spaced(2, 0.14);
    for _ in 0..canvas.count(count) {
        let (pivot, start) = (rng.pick(&pivots), rng.direction() * rng.range(0.06, 0.66));
        let sweep = rng.range(0.03, 0.16);
        let arc = Path::bow(pivot + start, pivot + start.rotate(turn(sweep)), -0.8 * sweep);
        let radius = rng.mostly_small(0.0014, 0.004);
        marks.line(&arc.radius(|t| radius * spindle(t)), rng.range(0.4, 1.0));
    }
    marks
}
