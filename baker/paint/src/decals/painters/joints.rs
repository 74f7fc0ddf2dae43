//! Cracks that form a net, and joints that have lost their mortar.

use super::moss::tuft;
use super::stones::{RUBBLE, pebble};
use crate::decals::fracture::{FRESH_STONE, Fracture, spindle, taper};
use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use crate::noise::Cells;

pub(super) const PAINTERS: &[Painter] = &[
    Painter::new("cobble-crack", Behaviour::CRACK, cobbles),
    Painter::new("flagstone-gap", Behaviour::JOINT, flagstone_gap),
    Painter::new("crazing", Behaviour::CRACK, crazing),
    Painter::new("mortar-wear", Behaviour::JOINT, mortar_wear),
];

const GAP: Ink = Ink::new(0x1b1712, 1.0);
const DIRT: Ink = Ink::new(0x40382d, 0.95);

/// Rounded cobbles that have worked loose, some of them split.
fn cobbles(canvas: &mut Canvas, rng: &mut Rng) {
    const COOL: Ink = Ink::new(0x5f6163, 0.7);
    const WARM: Ink = Ink::new(0x8b8375, 0.8);
    const EXTENT: f32 = 0.85;
    const DOME_HEIGHT: f32 = 0.03;
    const STONE_OPACITY: f32 = 0.55;
    let Cobbles { stones, tones } = lay_cobbles(canvas, rng);
    let splits = split_cobbles(canvas, rng);
    let mottle = canvas.fractal_noise(rng, 5, 0.65);
    let grain = canvas.fine_noise(rng);
    let extent = EXTENT * canvas.width_scale();
    canvas.fill(shade!(|p, stones, tones, mottle, grain| {
        let loose =
            smoothstep(-0.1, 0.3, extent - p.radius() + 0.07 * mottle - 0.5 * p.edge_falloff());
        let joint = 0.003 * mottle + 0.001 * grain - stones - 0.025 * (1.0 - loose);
        let dome = smoothstep(0.02, -0.08, joint);
        let stone = COOL
            .mix(WARM, tones)
            .brightness(1.0 + 0.08 * grain + 0.1 * mottle)
            .fade(STONE_OPACITY)
            .mix(DIRT.fade(0.7), 0.9 - dome + 0.1 * grain)
            .lift(DOME_HEIGHT * dome - 0.01);
        let gap = GAP.mix(DIRT, joint * (20.0 + 14.0 * grain)).lift(-0.012);
        stone.fade(loose * loose).under(gap.fade(p.inside(joint) * loose * 1.5))
    }));
    splits.paint(canvas, rng, FRESH_STONE);
}

struct Cobbles {
    /// The depth inside each stone.
    stones: Field,
    /// One value for each stone, from 0 to 1.
    tones: Field,
}

fn lay_cobbles(canvas: &Canvas, rng: &mut Rng) -> Cobbles {
    const PAVED_RADIUS: f32 = 1.05;
    /// How far from its seat a stone's depth is needed.
    const REACH: f32 = 0.23;
    let mut stones = canvas.empty_depths();
    let mut tones = canvas.empty_coverage();
    let seats = cobble_seats(rng);
    for &seat in seats.iter().filter(|&&seat| length(seat) < PAVED_RADIUS) {
        let walls = walls_around(seat, &seats);
        let tone = rng.unit();
        let area = Area::around(seat, REACH);
        stones.raise(area, shade!(|p| cobble_depth(p.at() - seat, &walls)));
        tones.raise(area, shade!(|p| p.inside(cobble_depth(p.at() - seat, &walls)) * tone));
    }
    Cobbles { stones, tones }
}

/// The middles of the stones: a honeycomb, shaken.
fn cobble_seats(rng: &mut Rng) -> Vec<Vec2> {
    const ROWS: u32 = 9;
    const PITCH: f32 = 0.3;
    const SHAKE: f32 = 0.3 * PITCH;
    let seat = |index: u32| {
        let column = (index % ROWS) as f32;
        let row = (index / ROWS) as f32;
        let staggered = vec2(column + row % 2.0 * 0.5, row * 0.87 + 0.7);
        let centred = staggered - 4.2;
        centred * PITCH + rng.in_disc(SHAKE)
    };
    (0..ROWS * ROWS).map(seat).collect()
}

/// For each of the nearest seats, the vector whose dot product with an offset is 1 halfway there.
fn walls_around(seat: Vec2, seats: &[Vec2]) -> [Vec2; 6] {
    let mut neighbours: Vec<Vec2> = seats.iter().map(|&other| other - seat).collect();
    neighbours.sort_by(|a, b| a.length_squared().total_cmp(&b.length_squared()));
    // The nearest is the seat itself.
    std::array::from_fn(|k| neighbours[k + 1] * 2.0 / neighbours[k + 1].length_squared())
}

/// A stone fills the room that its neighbours leave, less its corners.
#[inline(always)]
fn cobble_depth(offset: Vec2, walls: &[Vec2; 6]) -> f32 {
    /// The share of the way to a wall that the stone reaches.
    const FILL: f32 = 0.965;
    let squared = |x: f32| x * x;
    let near = |k: usize| squared(squared(squared(offset.dot(walls[k]).max(0.1))));
    let rounding = squared(squared(offset.length_squared() * 22.0 + 0.01));
    let crowding = near(0) + near(1) + near(2) + near(3) + near(4) + near(5) + rounding;
    0.14 * (FILL - crowding.sqrt().sqrt().sqrt())
}

fn split_cobbles(canvas: &Canvas, rng: &mut Rng) -> Fracture {
    const SPLITS: u32 = 3;
    const SPREAD: f32 = 0.5;
    const HALF_LENGTH: f32 = 0.36;
    const WILDNESS: f32 = 0.25;
    const RADIUS: f32 = 0.01;
    let mut cracks = Fracture::new(canvas);
    for middle in rng.spaced(canvas.count(SPLITS), SPREAD) {
        let span = rng.direction() * HALF_LENGTH;
        let split = Path::through([middle - span, middle + span]).kinked(rng, WILDNESS);
        cracks.open(rng, split, RADIUS, spindle);
    }
    cracks
}

/// A fine, shallow net, like that of an old glaze.
fn crazing(canvas: &mut Canvas, rng: &mut Rng) {
    const GLAZE: Ink = Ink::new(0x999386, 0.6);
    const CELLS: u32 = 15;
    const EXTENT: f32 = 0.76;
    const LINE_RADIUS: f32 = 0.005;
    const LINE_OPACITY: f32 = 0.9;
    let Cells { edge, id, .. } = canvas.cells(rng, CELLS, 0.006);
    let mottle = canvas.fractal_noise(rng, 3, 0.55);
    let breaks = canvas.fractal_noise(rng, 14, 0.7);
    let extent = EXTENT * canvas.width_scale();
    canvas.fill(shade!(|p, edge, id, mottle, breaks| {
        let aged =
            smoothstep(-0.1, 0.35, extent - p.radius() + 0.12 * mottle - 0.5 * p.edge_falloff());
        let offset = edge * (2.0 / CELLS as f32);
        let radius = positive(aged * (LINE_RADIUS + 0.0022 * breaks) - 0.0008);
        let line = GAP.lift(-0.005).fade(LINE_OPACITY * p.on_line(offset, radius));
        let plate = GLAZE.mix(DIRT, ramp(0.02, 0.0, offset) * 0.8).lift(0.1 * offset);
        plate.fade(aged * (0.04 + 0.26 * id)).under(line)
    }));
}

/// Where three slabs meet: straight, open joints that hold grit and a little moss.
fn flagstone_gap(canvas: &mut Canvas, rng: &mut Rng) {
    const END: f32 = 0.92;
    const LONG_RADIUS: f32 = 0.04;
    const SIDE_RADIUS: f32 = 0.034;
    /// Between the joint that runs down from the long one and the joint that runs up.
    const STAGGER: f32 = 0.65;
    const LOST_CORNER_RADIUS: f32 = 0.09;
    let mut cracks = Fracture::new(canvas);
    let level = rng.range(-0.35, -0.15);
    let meeting = rng.range(0.1, 0.35);
    let long = Path::through([vec2(-END, level), vec2(END, level)]).kinked(rng, 0.03);
    let mut joints = vec![cracks.open(rng, long, LONG_RADIUS, |t| spindle(t).sqrt())];
    for (x, end) in [(meeting, END), (meeting - STAGGER, -END)] {
        let side = Path::through([vec2(x, level), vec2(x, end)]).kinked(rng, 0.018);
        joints.push(cracks.open(rng, side, SIDE_RADIUS, |t| taper(t).sqrt()));
    }
    cracks.knock_out(rng, vec2(meeting, level + 0.03), LOST_CORNER_RADIUS);
    cracks.paint(canvas, rng, FRESH_STONE);
    for joint in &joints {
        lodge_grit(canvas, rng, joint);
        grow_moss(canvas, rng, joint);
    }
}

fn lodge_grit(canvas: &mut Canvas, rng: &mut Rng, joint: &Path) {
    const STONES: u32 = 14;
    const RADIUS: [f32; 2] = [0.007, 0.022];
    const SUNK: f32 = 0.025;
    for _ in 0..canvas.count(STONES) {
        let (knot, _) = joint.at(rng.range(0.05, 0.85));
        let at = knot.at + rng.in_disc(knot.radius);
        let radius = rng.mostly_small(RADIUS[0], RADIUS[1]);
        let grit = rng.pick(&RUBBLE).brightness(0.6).lift(-SUNK);
        pebble(canvas, rng, at, radius, grit);
    }
}

fn grow_moss(canvas: &mut Canvas, rng: &mut Rng, joint: &Path) {
    const TUFTS: u32 = 12;
    const RADIUS: [f32; 2] = [0.01, 0.022];
    let damp_spot = rng.range(0.2, 0.6);
    for _ in 0..canvas.count(TUFTS) {
        let (knot, _) = joint.at(damp_spot + rng.bell(0.12));
        let at = knot.at + rng.in_disc(0.025);
        let radius = rng.range(RADIUS[0], RADIUS[1]);
        let youth = rng.range(0.0, 0.6);
        tuft(canvas, at, radius, youth);
    }
}

/// Courses of masonry whose pointing has crumbled out.
fn mortar_wear(canvas: &mut Canvas, rng: &mut Rng) {
    const MORTAR: Ink = Ink::new(0x9c9380, 1.0);
    const BLOCK: Vec2 = vec2(0.62, 0.31);
    /// How far each course is set along from the last, in blocks.
    const BOND: f32 = 0.46;
    const JOINT_RADIUS: f32 = 0.026;
    const WORN_CORNER: f32 = 0.07;
    const EXTENT: f32 = 0.85;
    let swell = canvas.smooth_noise(rng, 3);
    let crumb = canvas.fractal_noise(rng, 7, 0.7);
    let grain = canvas.fine_noise(rng);
    let shift = rng.in_disc(1.0);
    let extent = EXTENT * canvas.width_scale();
    canvas.fill(shade!(|p, swell, crumb, grain| {
        let worn =
            smoothstep(-0.1, 0.3, extent - p.radius() + 0.12 * swell - 0.6 * p.edge_falloff());

        // Distances to the nearest level (bed) and upright (head) joints.
        let course = p.y / BLOCK.y + shift.y;
        let bed = distance_to_integer(course) * BLOCK.y;
        let head = distance_to_integer(p.x / BLOCK.x + course.floor() * BOND + shift.x) * BLOCK.x;
        let rounding = positive(WORN_CORNER - bed) * positive(WORN_CORNER - head) * 5.0;
        let radius = (JOINT_RADIUS + 0.005 * crumb + 0.002 * grain + rounding) * worn;
        let joint = radius - bed.min(head);

        let lost = smoothstep(0.3, 0.9, worn - 0.45 * crumb + 0.15 * grain);
        let hollow = GAP.mix(DIRT, 0.3 + 0.3 * grain).lift(-0.006 - 0.7 * joint);
        let pointing = MORTAR.brightness(0.85 + 0.2 * grain).lift(0.001 * grain - 0.003);
        let dusting = ramp(-0.05, 0.0, joint) * worn * (0.2 + 0.1 * grain + 0.1 * crumb);
        MORTAR.fade(dusting).under(pointing.mix(hollow, lost).fade(p.inside(joint) * worn * 2.5))
    }));
}
