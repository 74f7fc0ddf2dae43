//! Plaster and limewash coming away from what they covered.

use super::chips::{breach, radiate};
use super::litter::SHADOW;
use crate::paint::kit::*;
use crate::paint::noise::Cells;

const LIMEWASH: Ink = Ink::new(0xaba698, 0.9);
const BROWN_COAT: Ink = Ink::new(0x837865, 1.0);

/// A hole knocked through the white skim and the brown coat, down to brick.
pub(super) fn chip(canvas: &mut Canvas, rng: &mut Rng) {
    const BRICKS: [Ink; 2] = [Ink::new(0x504037, 0.9), Ink::new(0x6c594b, 0.9)];
    const BRICK: Vec2 = vec2(0.44, 0.19);
    let spread = (0.52 * canvas.bulk()).min(0.6);
    let hole = breach(canvas, rng, Vec2::ZERO, spread, 0.3, 9);
    radiate(canvas, rng, spread * 0.7, LIMEWASH);
    let (mottle, grain, firing) = (canvas.mottle(rng, 6, 0.6), canvas.grain(rng), Ripple::new(rng));
    let near = hole.surroundings(0.22);
    canvas.coat(shade!(|p, hole, near, mottle, grain| {
        let skim = hole + 0.006 * mottle + 0.001 * grain;
        let through = skim - 0.055 + 0.025 * mottle + 0.002 * grain;
        let course = p.y / BRICK.y;
        let along = p.x / BRICK.x + course.floor() * 0.5;
        let joint = (zigzag(course) * BRICK.y).min(zigzag(along) * BRICK.x) - 0.014 + 0.002 * grain;
        let brick = BRICKS[0]
            .mix(BRICKS[1], 0.5 + 0.3 * firing.at(along.floor(), course.floor()) + 0.12 * mottle);
        let masonry = BROWN_COAT
            .shade(0.6)
            .lift(-0.008)
            .mix(brick, p.inside(joint))
            .mix(SHADOW, 0.75 * ramp(0.04, 0.0, through));
        let coat = BROWN_COAT.mix(SHADOW, 0.7 * ramp(0.016, 0.0, skim)).lift(0.001 * grain - 0.01);
        let bruised = LIMEWASH.fade(
            smoothstep(0.07, 0.12, near * (0.7 + 0.8 * mottle + 0.1 * grain) - 0.5 * p.fence())
                * (0.2 + near),
        );
        let exposed = coat.under(masonry.lift(-0.028).fade(p.inside(through)));
        bruised.under(exposed.fade(p.inside(skim))).shade(1.0 + 0.08 * grain + 0.08 * mottle)
    }));
}

/// Limewash that has cracked into plates. They curl at their edges, and the worst have fallen.
pub(super) fn peel(canvas: &mut Canvas, rng: &mut Rng) {
    const UNDERSIDE: Ink = Ink::new(0xc6c1b5, 0.95);
    const CELLS: u32 = 8;
    let Cells { edge, id, nearest, .. } = canvas.cells(rng, CELLS, 0.02);
    let (mottle, grain, extent) =
        (canvas.mottle(rng, 4, 0.6), canvas.grain(rng), 0.78 * canvas.bulk());
    canvas.coat(shade!(|p, edge, id, nearest, mottle, grain| {
        let damage = extent - p.radius() + 0.09 * mottle - 0.5 * p.fence();
        let loose = ramp(0.0, 0.55, damage);
        let shrunk = loose * (0.003 + 0.1 * nearest * nearest * id) + 0.0008 * grain;
        let fallen = positive(loose - 0.25 - id * 1.3) * 0.45;
        let plate = edge * (2.0 / CELLS as f32) - shrunk - fallen;
        let curl = ramp(0.05, 0.0, plate) * loose;
        let skin =
            LIMEWASH.shade(0.78 + 0.06 * mottle + 0.04 * grain).mix(UNDERSIDE, curl * curl * 1.5);
        let bare = BROWN_COAT
            .shade(0.6 + 0.06 * grain + 0.1 * mottle)
            .mix(SHADOW, 0.85 * ramp(-0.04, 0.0, plate));
        let surface =
            bare.lift(-0.006).under(skin.lift(0.002 + 0.022 * curl * curl).fade(p.inside(plate)));
        surface.fade(
            smoothstep(-0.02, 0.04, damage + 0.012 * grain) * (0.4 + 0.6 * ramp(0.0, 0.3, damage)),
        )
    }));
}
