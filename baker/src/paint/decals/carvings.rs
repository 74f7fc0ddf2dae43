//! Cuts made by blades, chisels and claws.

use super::fracture::{FRESH_STONE, spindle};
use super::wear::bundle;
use crate::paint::kit::*;

const GROOVE: Ink = Ink::new(0x221e19, 1.0);
const STONE_DUST: Ink = Ink::new(0xa5a095, 1.0);
/// How far outside a cut its depth is needed.
const REACH: f32 = 0.04;

/// Paints V-shaped cuts, with edges that crumble by `ragged`. They are pale down to `clean`, and
/// hold `filling` below that.
fn incise(canvas: &mut Canvas, rng: &mut Rng, cuts: &Field, ragged: f32, clean: f32, filling: Ink) {
    let near = cuts.surroundings(0.09);
    let (mottle, grain) = (canvas.mottle(rng, 20, 0.7), canvas.grain(rng));
    canvas.coat(shade!(|p, cuts, near, mottle, grain| {
        let depth = cuts + ragged * (mottle + 0.4 * grain);
        let handled = GROOVE.fade(near.sqrt() * (0.3 + 0.06 * mottle) * ramp(0.9, 0.4, p.fence()));
        let burr = STONE_DUST.fade(
            ramp(-0.013, -0.002, depth + ragged * mottle) * (0.4 + 0.15 * grain + 0.12 * mottle),
        );
        let wall = FRESH_STONE.shade(1.1 + 0.15 * grain).mix(
            filling.shade(1.0 + 0.2 * grain),
            ramp(clean - 0.008, clean + 0.004, depth)
                * (0.8 + 0.2 * ramp(clean, clean + 0.025, depth)),
        );
        handled.under(burr).under(wall.lift(-0.002 - 0.8 * cuts).fade(p.inside(depth)))
    }));
}

/// A few straight, deep slashes that cross.
pub(super) fn blade_gouge(canvas: &mut Canvas, rng: &mut Rng) {
    let (mut cuts, mut skids) = (canvas.void(), canvas.blank());
    let flip = rng.sign();
    for blow in 0..canvas.count(3) {
        let (angle, reach, radius) =
            [(0.11, 1.05, 0.075), (-0.06, 0.72, 0.05), (0.17, 0.5, 0.036)][blow as usize % 3];
        let middle = rng.direction() * (1.1 - reach) * 0.65;
        let span = turn(flip * angle + rng.within(0.02)) * reach;
        let (slash, radius) = (
            Path::bow(middle - span, middle + span, rng.within(0.012)).confined(),
            radius * canvas.bulk(),
        );
        bundle(&mut skids, rng, &slash, 3, radius * 2.0);
        cuts.stroke(&slash.radius(|t| radius * (t / 0.35).min((1.0 - t) / 0.65) - 0.002), REACH);
    }
    canvas.coat(shade!(|_, skids| STONE_DUST.lift(-0.002).fade(0.6 * skids)));
    incise(canvas, rng, &cuts, 0.0016, 0.011, GROOVE);
}

/// Four ragged furrows, raked down together.
pub(super) fn claws(canvas: &mut Canvas, rng: &mut Rng) {
    const CLAWS: [f32; 4] = [-1.5, -0.5, 0.5, 1.5];
    let mut cuts = canvas.void();
    let (swipe, bend) = (
        Frame::new(Vec2::ZERO, turn(0.25 + rng.sign() * rng.range(0.05, 0.09))),
        rng.sign() * 0.08,
    );
    for claw in CLAWS {
        let reach = (0.92 - 0.14 * claw.abs()) * rng.range(0.9, 1.0);
        let (from, to) = (
            swipe.place(-reach, claw * 0.22 - bend),
            swipe.place(reach * rng.range(0.85, 1.05), claw * 0.29 - bend),
        );
        let radius = rng.range(0.036, 0.048) * canvas.bulk();
        let furrow = Path::bow(from, to, bend).confined();
        cuts.stroke(
            &furrow.radius(|t| {
                radius * spindle(t.sqrt()) * spindle(t).sqrt() * rng.range(0.85, 1.15) - 0.002
            }),
            REACH,
        );
    }
    incise(canvas, rng, &cuts, 0.004, 0.004, GROOVE);
}

/// Days counted in fives, the last group unfinished.
pub(super) fn tally(canvas: &mut Canvas, rng: &mut Rng) {
    const GROUPS_IN_ROW: u32 = 3;
    let days = canvas.count(33).min(45);
    let rows = days.div_ceil(5 * GROUPS_IN_ROW);
    let (mut cuts, mut group) = (canvas.void(), Frame::new(Vec2::ZERO, Vec2::X));
    for day in 0..days {
        let (column, row, stroke) = (day / 5 % GROUPS_IN_ROW, day / 5 / GROUPS_IN_ROW, day % 5);
        if stroke == 0 {
            let place = vec2(column as f32 - 1.0, row as f32 - (rows - 1) as f32 * 0.5) * 0.59;
            group = Frame::new(place + rng.in_disc(0.04), rng.veer(Vec2::X, 0.02));
        }
        let x = (stroke as f32 - 1.5) * 0.105;
        let ends = if stroke < 4 { [(x, -0.2), (x, 0.2)] } else { [(-0.24, 0.13), (0.24, -0.12)] };
        let [from, to] =
            ends.map(|(x, y)| group.place(x + rng.within(0.018), y + rng.within(0.035)));
        let radius = rng.range(0.014, 0.021);
        cuts.stroke(
            &Path::bow(from, to, rng.within(0.03)).radius(|t| radius * (0.3 + 0.7 * spindle(t))),
            REACH,
        );
    }
    incise(canvas, rng, &cuts, 0.0016, 0.007, GROOVE.shade(2.5));
}

/// A rune of the Elder Futhark in a ring, with traces of the red ochre it was painted in.
pub(super) fn rune(canvas: &mut Canvas, rng: &mut Rng) {
    const OCHRE: Ink = Ink::new(0x38261f, 0.95);
    type Strokes = &'static [&'static [[f32; 2]]];
    const FEHU: Strokes = &[
        &[[-0.3, -1.0], [-0.3, 1.0]],
        &[[-0.3, -0.35], [0.35, -0.95]],
        &[[-0.3, 0.2], [0.65, -0.62]],
    ];
    const ANSUZ: Strokes =
        &[&[[-0.25, 1.0], [-0.25, -1.0], [0.5, -0.5]], &[[-0.25, -0.4], [0.5, 0.1]]];
    const INGWAZ: Strokes =
        &[&[[-0.5, -0.9], [0.42, 0.0], [-0.5, 0.9]], &[[0.5, -0.9], [-0.42, 0.0], [0.5, 0.9]]];
    const THURISAZ: Strokes =
        &[&[[-0.25, -1.0], [-0.25, 1.0]], &[[-0.25, -0.55], [0.5, 0.0], [-0.25, 0.55]]];
    let (mut cuts, radius) = (canvas.void(), 0.042 * canvas.bulk());
    for stroke in rng.pick(&[FEHU, ANSUZ, INGWAZ, THURISAZ]) {
        let line =
            Path::through(stroke.iter().map(|&point| Vec2::from(point) * 0.58)).kinked(rng, 0.012);
        cuts.stroke(
            &line.radius(|t| radius * (0.65 + 0.35 * spindle(t)) * rng.range(0.9, 1.1)),
            REACH,
        );
    }
    let start = rng.unit();
    for arc in 0..3 {
        let point = |step| {
            turn(start + (arc as f32 + step as f32 / 12.6) / 3.0) * (0.82 + rng.within(0.007))
        };
        let ring = Path::through((0..=12).map(point));
        cuts.stroke(&ring.radius(|t| radius * 0.5 * spindle(t).sqrt()), REACH);
    }
    incise(canvas, rng, &cuts, 0.002, 0.005, OCHRE);
}
