//! Cracks that form a net, and joints that have lost their mortar.

use super::fracture::{FRESH_STONE, Fracture, spindle, taper};
use super::litter::{RUBBLE, pebble};
use super::moss::tuft;
use crate::paint::kit::*;
use crate::paint::noise::Cells;

const GAP: Ink = Ink::new(0x1b1712, 1.0);
const DIRT: Ink = Ink::new(0x40382d, 0.95);

/// Rounded cobbles that have worked loose, some of them split.
pub(super) fn cobbles(canvas: &mut Canvas, rng: &mut Rng) {
    const COOL: Ink = Ink::new(0x5f6163, 0.7);
    const WARM: Ink = Ink::new(0x8b8375, 0.8);
    const ROWS: u32 = 9;
    const PITCH: f32 = 0.3;
    let (mut stones, mut tones, mut cracks) =
        (canvas.void(), canvas.blank(), Fracture::new(canvas));
    let seat = |index: u32| {
        let (column, row) = ((index % ROWS) as f32, (index / ROWS) as f32);
        (vec2(column + row % 2.0 * 0.5, row * 0.87 + 0.7) - 4.2) * PITCH + rng.in_disc(0.3 * PITCH)
    };
    let seats: Vec<Vec2> = (0..ROWS * ROWS).map(seat).collect();
    for &seat in seats.iter().filter(|&&seat| length(seat) < 1.05) {
        let mut neighbours: Vec<Vec2> = seats.iter().map(|&other| other - seat).collect();
        neighbours.sort_by(|a, b| a.length_squared().total_cmp(&b.length_squared()));
        // A stone fills the room that its neighbours leave, less its corners.
        let walls: [Vec2; 6] =
            std::array::from_fn(|k| neighbours[k + 1] * 2.0 / neighbours[k + 1].length_squared());
        let (tone, area) = (rng.unit(), Area::around(seat, 0.23));
        let depth = move |p: Texel| {
            let offset = p.at() - seat;
            let squared = |x: f32| x * x;
            let near = |k: usize| squared(squared(squared(offset.dot(walls[k]).max(0.1))));
            let crowding = near(0)
                + near(1)
                + near(2)
                + near(3)
                + near(4)
                + near(5)
                + squared(squared(offset.length_squared() * 22.0 + 0.01));
            0.14 * (0.965 - crowding.sqrt().sqrt().sqrt())
        };
        stones.raise(area, shade!(|p| depth(p)));
        tones.raise(area, shade!(|p| p.inside(depth(p)) * tone));
    }
    for middle in rng.spaced(canvas.count(3), 0.5) {
        let span = rng.direction() * 0.36;
        let split = Path::through([middle - span, middle + span]).kinked(rng, 0.25);
        cracks.open(rng, split, 0.01, spindle);
    }
    let (mottle, grain, extent) =
        (canvas.mottle(rng, 5, 0.65), canvas.grain(rng), 0.85 * canvas.bulk());
    canvas.coat(shade!(|p, stones, tones, mottle, grain| {
        let loose = smoothstep(-0.1, 0.3, extent - p.radius() + 0.07 * mottle - 0.5 * p.fence());
        let joint = 0.003 * mottle + 0.001 * grain - stones - 0.025 * (1.0 - loose);
        let dome = smoothstep(0.02, -0.08, joint);
        let stone = COOL.mix(WARM, tones).shade(1.0 + 0.08 * grain + 0.1 * mottle).fade(0.55);
        let soiled = stone.mix(DIRT.fade(0.7), 0.9 - dome + 0.1 * grain).lift(0.03 * dome - 0.01);
        let gap = GAP.mix(DIRT, joint * (20.0 + 14.0 * grain)).lift(-0.012);
        soiled.fade(loose * loose).under(gap.fade(p.inside(joint) * loose * 1.5))
    }));
    cracks.paint(canvas, rng, FRESH_STONE);
}

/// A fine, shallow net, like that of an old glaze.
pub(super) fn crazing(canvas: &mut Canvas, rng: &mut Rng) {
    const GLAZE: Ink = Ink::new(0x999386, 0.6);
    const CELLS: u32 = 15;
    let Cells { edge, id, .. } = canvas.cells(rng, CELLS, 0.006);
    let (mottle, breaks) = (canvas.mottle(rng, 3, 0.55), canvas.mottle(rng, 14, 0.7));
    let extent = 0.76 * canvas.bulk();
    canvas.coat(shade!(|p, edge, id, mottle, breaks| {
        let aged = smoothstep(-0.1, 0.35, extent - p.radius() + 0.12 * mottle - 0.5 * p.fence());
        let offset = edge * (2.0 / CELLS as f32);
        let line = p.on_line(offset, positive(aged * (0.005 + 0.0022 * breaks) - 0.0008));
        let plate = GLAZE.mix(DIRT, ramp(0.02, 0.0, offset) * 0.8).lift(0.1 * offset);
        plate.fade(aged * (0.04 + 0.26 * id)).under(GAP.lift(-0.005).fade(0.9 * line))
    }));
}

/// Where three slabs meet: straight, open joints that hold grit and a little moss.
pub(super) fn flagstone_gap(canvas: &mut Canvas, rng: &mut Rng) {
    let mut cracks = Fracture::new(canvas);
    let (level, meeting) = (rng.range(-0.35, -0.15), rng.range(0.1, 0.35));
    let long = Path::through([vec2(-0.92, level), vec2(0.92, level)]).kinked(rng, 0.03);
    let mut joints = vec![cracks.open(rng, long, 0.04, |t| spindle(t).sqrt())];
    for (x, end) in [(meeting, 0.92), (meeting - 0.65, -0.92)] {
        let side = Path::through([vec2(x, level), vec2(x, end)]).kinked(rng, 0.018);
        joints.push(cracks.open(rng, side, 0.034, |t| taper(t).sqrt()));
    }
    cracks.gap.shard(&Shard::new(rng, vec2(meeting, level + 0.03), 0.09), 0.03);
    cracks.paint(canvas, rng, FRESH_STONE);
    for joint in &joints {
        for _ in 0..canvas.count(14) {
            let (knot, _) = joint.at(rng.range(0.05, 0.85));
            let (at, radius) = (knot.at + rng.in_disc(knot.radius), rng.mostly_small(0.007, 0.022));
            let grit = rng.pick(&RUBBLE).shade(0.6).lift(-0.025);
            pebble(canvas, rng, at, radius, grit);
        }
        let damp = rng.range(0.2, 0.6);
        for _ in 0..canvas.count(12) {
            let at = joint.at(damp + rng.bell(0.12)).0.at + rng.in_disc(0.025);
            tuft(canvas, at, rng.range(0.01, 0.022), rng.range(0.0, 0.6));
        }
    }
}

/// Courses of masonry whose pointing has crumbled out.
pub(super) fn mortar_wear(canvas: &mut Canvas, rng: &mut Rng) {
    const MORTAR: Ink = Ink::new(0x9c9380, 1.0);
    const BLOCK: Vec2 = vec2(0.62, 0.31);
    let (mottle, crumb) = (canvas.swell(rng, 3), canvas.mottle(rng, 7, 0.7));
    let (grain, shift, extent) = (canvas.grain(rng), rng.in_disc(1.0), 0.85 * canvas.bulk());
    canvas.coat(shade!(|p, mottle, crumb, grain| {
        let worn = smoothstep(-0.1, 0.3, extent - p.radius() + 0.12 * mottle - 0.6 * p.fence());
        let course = p.y / BLOCK.y + shift.y;
        let bed = zigzag(course) * BLOCK.y;
        let head = zigzag(p.x / BLOCK.x + course.floor() * 0.46 + shift.x) * BLOCK.x;
        let rounding = positive(0.07 - bed) * positive(0.07 - head) * 5.0;
        let joint = (0.026 + 0.005 * crumb + 0.002 * grain + rounding) * worn - bed.min(head);
        let lost = smoothstep(0.3, 0.9, worn - 0.45 * crumb + 0.15 * grain);
        let hollow = GAP.mix(DIRT, 0.3 + 0.3 * grain).lift(-0.006 - 0.7 * joint);
        let filling =
            MORTAR.shade(0.85 + 0.2 * grain).lift(0.001 * grain - 0.003).mix(hollow, lost);
        let dusting =
            MORTAR.fade(ramp(-0.05, 0.0, joint) * worn * (0.2 + 0.1 * grain + 0.1 * crumb));
        dusting.under(filling.fade(p.inside(joint) * worn * 2.5))
    }));
}
