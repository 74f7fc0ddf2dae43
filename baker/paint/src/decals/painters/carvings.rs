//! Cuts made by blades, chisels and claws.

use super::scuffs::bundle;
use crate::decals::fracture::{FRESH_STONE, PINCH, spindle};
use crate::decals::mottling::speckle;
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("blade-gouge", Behaviour::CARVING, blade_gouge),
    Painter::new("tally-marks", Behaviour::CARVING, tally),
    Painter::new("carved-rune", Behaviour::CARVING, rune),
    Painter::new("claw-marks", Behaviour::CARVING, claws),
];

const GROOVE: Ink = Ink::new(0x221e19, 1.0);
const STONE_DUST: Ink = Ink::new(0xa5a095, 1.0);
/// How far outside a cut its depth is needed.
const REACH: f32 = 0.04;

/// What a tool leaves in its cuts.
struct Incision {
    /// How far the edges crumble.
    ragged: f32,
    /// How much dirt has lodged in them, from 0 to 1.
    age: f32,
    filling: Ink,
}

/// Paints V-shaped cuts whose walls are scored by the tool, with flakes burst from their edges.
fn incise(canvas: &mut Canvas, rng: &mut Rng, cuts: &Field, incision: Incision) {
    const GRIME_REACH: f32 = 0.12;
    const WALL_SLOPE: f32 = 1.0;
    let Incision { ragged, age, filling } = incision;
    let near = cuts.blurred_coverage(GRIME_REACH);
    let mottle = canvas.fractal_noise(rng, 7, 0.85);
    let chips = canvas.fractal_noise(rng, 20, 0.55);
    let grain = canvas.sandy_noise(rng);
    let marked = canvas.field(shade!(|_, cuts, near| max(near, cuts + REACH)));
    canvas.fill_where(
        &marked,
        shade!(|p, cuts, near, mottle, chips, grain| {
            let around = near.sqrt() * ramp(0.9, 0.4, p.edge_falloff());
            let grime = GROOVE.fade(around * (0.2 - 0.16 * mottle + 0.1 * grain));
            let dust = STONE_DUST.fade(0.4 * speckle(around * (0.4 + 0.3 * mottle), grain));

            let flaked = cuts + 0.013 * min(chips - 0.2, 2.2);
            let flake = FRESH_STONE.brightness(0.8 + 0.13 * grain).lift(-0.45 * positive(flaked));

            let depth = cuts + ragged * (chips + 0.4 * grain) + 0.002 * mottle;
            let scores = triangle_wave(cuts * 55.0 + 0.15 * mottle);
            let lodged =
                ramp(0.004, 0.03, depth) * 0.6 + age * (0.75 - 0.25 * mottle) + 0.07 * grain;
            let wall = FRESH_STONE
                .brightness(0.9 + 0.13 * grain + 0.1 * scores)
                .mix(filling, lodged)
                .lift(0.0016 * chips + 0.0008 * scores - 0.003 - WALL_SLOPE * depth);
            let surface = grime.under(dust).under(flake.fade(0.6 * p.inside(flaked)));
            surface.under(wall.fade(0.95 * p.inside(depth)))
        }),
    );
}

/// A few straight, deep slashes that cross.
fn blade_gouge(canvas: &mut Canvas, rng: &mut Rng) {
    struct Blow {
        turns: f32,
        half_length: f32,
        radius: f32,
    }
    const BLOWS: [Blow; 3] = [
        Blow { turns: 0.11, half_length: 1.05, radius: 0.066 },
        Blow { turns: -0.06, half_length: 0.72, radius: 0.046 },
        Blow { turns: 0.17, half_length: 0.5, radius: 0.034 },
    ];
    const SKIDS_PER_BLOW: u32 = 5;
    const SKID_OPACITY: f32 = 0.35;
    let mut cuts = canvas.empty_depths();
    let mut skids = canvas.empty_coverage();
    let flip = rng.sign();
    for blow in BLOWS.iter().cycle().take(canvas.count(BLOWS.len() as u32) as usize) {
        // The shorter the blow, the further from the middle it lands.
        let middle = rng.direction() * (1.1 - blow.half_length) * 0.65;
        let span = turn(flip * blow.turns + rng.within(0.02)) * blow.half_length;
        let slash = Path::bow(middle - span, middle + span, rng.within(0.012)).confined();
        let radius = blow.radius * canvas.width_scale();
        bundle(&mut skids, rng, &slash, SKIDS_PER_BLOW, radius * 3.0);
        cuts.stroke(&slash.radius(|t| radius * bite(t) - PINCH), REACH);
    }
    canvas
        .fill_where(&skids, shade!(|_, skids| STONE_DUST.lift(-0.002).fade(SKID_OPACITY * skids)));
    incise(canvas, rng, &cuts, Incision { ragged: 0.002, age: 0.4, filling: GROOVE });
}

/// The width of a blade's cut, which sinks in quickly and draws out slowly.
fn bite(along: f32) -> f32 {
    const DEEPEST_AT: f32 = 0.35;
    (along / DEEPEST_AT).min((1.0 - along) / (1.0 - DEEPEST_AT))
}

/// Four ragged furrows, raked down together.
fn claws(canvas: &mut Canvas, rng: &mut Rng) {
    /// Places across the paw, in spacings.
    const CLAWS: [f32; 4] = [-1.5, -0.5, 0.5, 1.5];
    const SPACING_AT_START: f32 = 0.22;
    const SPACING_AT_END: f32 = 0.29;
    /// Turns away from straight down.
    const SLANT: [f32; 2] = [0.05, 0.09];
    const BEND: f32 = 0.08;
    const RADIUS: [f32; 2] = [0.028, 0.052];
    let mut cuts = canvas.empty_depths();
    let mut skids = canvas.empty_coverage();
    let slant = rng.sign() * rng.range(SLANT[0], SLANT[1]);
    let swipe = Frame::new(Vec2::ZERO, turn(0.25 + slant));
    let bend = rng.sign() * BEND;
    for claw in CLAWS {
        let half_length = (0.92 - 0.14 * claw.abs()) * rng.range(0.8, 1.0);
        let from = swipe.place(-half_length, claw * SPACING_AT_START - bend);
        let to = swipe.place(half_length * rng.range(0.85, 1.05), claw * SPACING_AT_END - bend);
        let radius = rng.range(RADIUS[0], RADIUS[1]) * canvas.width_scale();
        let furrow = Path::bow(from, to, bend).confined().radius(|t| {
            radius * spindle(t.sqrt()) * spindle(t).sqrt() * rng.range(0.6, 1.25) - PINCH
        });
        cuts.stroke(&furrow, REACH);
        bundle(&mut skids, rng, &furrow, 4, 0.1);
    }
    canvas.fill_where(&skids, shade!(|_, skids| STONE_DUST.lift(-0.002).fade(0.4 * skids)));
    incise(canvas, rng, &cuts, Incision { ragged: 0.004, age: 0.5, filling: GROOVE });
}

/// Days counted in fives, the last group unfinished.
fn tally(canvas: &mut Canvas, rng: &mut Rng) {
    const DAYS: u32 = 33;
    const MOST_DAYS: u32 = 45;
    const GROUPS_IN_ROW: u32 = 3;
    const GROUP_SPACING: f32 = 0.59;
    let days = canvas.count(DAYS).min(MOST_DAYS);
    let groups = days.div_ceil(5);
    let middle_row = (groups.div_ceil(GROUPS_IN_ROW) - 1) as f32 * 0.5;
    let mut cuts = canvas.empty_depths();
    for group in 0..groups {
        let column = (group % GROUPS_IN_ROW) as f32;
        let row = (group / GROUPS_IN_ROW) as f32;
        let place = vec2(column - 1.0, row - middle_row) * GROUP_SPACING;
        let frame = Frame::new(place + rng.in_disc(0.04), rng.veer(Vec2::X, 0.02));
        for day in 0..(days - group * 5).min(5) {
            cuts.stroke(&notch(rng, frame, day), REACH);
        }
    }
    let filling = GROOVE.brightness(1.6);
    incise(canvas, rng, &cuts, Incision { ragged: 0.0018, age: 0.8, filling });
}

/// The mark for one day of a group: four stand upright, and the fifth strikes them through.
fn notch(rng: &mut Rng, group: Frame, day: u32) -> Path {
    const SPACING: f32 = 0.105;
    const HALF_HEIGHT: f32 = 0.2;
    const STRIKE: [Vec2; 2] = [vec2(-0.24, 0.13), vec2(0.24, -0.12)];
    const SHAKE: Vec2 = vec2(0.03, 0.055);
    const RADIUS: [f32; 2] = [0.012, 0.023];
    let x = (day as f32 - 1.5) * SPACING;
    let ends = if day < 4 { [vec2(x, -HALF_HEIGHT), vec2(x, HALF_HEIGHT)] } else { STRIKE };
    let [from, to] =
        ends.map(|end| group.place(end.x + rng.within(SHAKE.x), end.y + rng.within(SHAKE.y)));
    let radius = rng.range(RADIUS[0], RADIUS[1]);
    Path::bow(from, to, rng.within(0.03)).radius(|t| radius * (0.3 + 0.7 * spindle(t)))
}

/// A rune of the Elder Futhark in a ring, with traces of the red ochre it was painted in.
fn rune(canvas: &mut Canvas, rng: &mut Rng) {
    const OCHRE: Ink = Ink::new(0x382c25, 0.95);
    const CHISEL_RADIUS: f32 = 0.042;
    let mut cuts = canvas.empty_depths();
    let radius = CHISEL_RADIUS * canvas.width_scale();
    carve_letter(&mut cuts, rng, radius);
    carve_ring(&mut cuts, rng, radius * 0.5);
    incise(canvas, rng, &cuts, Incision { ragged: 0.004, age: 0.6, filling: OCHRE });
}

fn carve_letter(cuts: &mut Field, rng: &mut Rng, radius: f32) {
    /// The points that each stroke runs through, in half heights of the letter.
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
    const HALF_HEIGHT: f32 = 0.58;
    for stroke in rng.pick(&[FEHU, ANSUZ, INGWAZ, THURISAZ]) {
        let points = stroke.iter().map(|&point| Vec2::from(point) * HALF_HEIGHT);
        let line = Path::through(points)
            .kinked(rng, 0.03)
            .radius(|t| radius * (0.65 + 0.35 * spindle(t)) * rng.range(0.6, 1.15));
        cuts.stroke(&line, REACH);
    }
}

/// A circle cut in arcs that do not quite meet.
fn carve_ring(cuts: &mut Field, rng: &mut Rng, radius: f32) {
    const RING_RADIUS: f32 = 0.82;
    const ARCS: u32 = 3;
    const STEPS: u32 = 12;
    /// From the start of one arc to the start of the next.
    const STEPS_WITH_GAP: f32 = 12.6;
    let start = rng.unit();
    for arc in 0..ARCS {
        let point = |step| {
            let around = (arc as f32 + step as f32 / STEPS_WITH_GAP) / ARCS as f32;
            turn(start + around) * (RING_RADIUS + rng.within(0.014))
        };
        let line = Path::through((0..=STEPS).map(point));
        cuts.stroke(&line.radius(|t| radius * spindle(t).sqrt() * rng.range(0.4, 1.3)), REACH);
    }
}
