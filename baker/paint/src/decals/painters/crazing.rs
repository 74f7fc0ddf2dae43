//! A fine, shallow net of cracks, like that of an old glaze.

use crate::decals::painter::{Behaviour, Painter};
use crate::kit::*;
use crate::noise::Cells;

pub(super) const PAINTERS: &[Painter] = &[Painter::new("crazing", Behaviour::CRACK, crazing)];

const GAP: Ink = Ink::new(0x26221d, 1.0);
const DIRT: Ink = Ink::new(0x454036, 0.95);
const GLAZE: Ink = Ink::new(0x928e84, 0.6);

fn crazing(canvas: &mut Canvas, rng: &mut Rng) {
    const CELLS: u32 = 14;
    const EXTENT: f32 = 0.84;
    const LINE_RADIUS: f32 = 0.0026;
    const LINE_OPACITY: f32 = 0.9;
    let Cells { edge, id, .. } = canvas.cells(rng, CELLS, 0.011);
    let mottle = canvas.fractal_noise(rng, 4, 0.7);
    let breaks = canvas.fractal_noise(rng, 12, 0.75);
    let grain = canvas.sandy_noise(rng);
    let extent = EXTENT * canvas.width_scale();
    canvas.fill(shade!(|p, edge, id, mottle, breaks, grain| {
        let aged =
            smoothstep(-0.1, 0.4, extent - p.radius() + 0.14 * mottle - 0.7 * p.edge_falloff());
        let offset = edge * (2.0 / CELLS as f32);
        let radius = positive(aged * (LINE_RADIUS + 0.0017 * breaks + 0.0007 * grain) - 0.0004);
        let line = GAP.lift(-0.004).fade(LINE_OPACITY * p.on_line(offset, radius));
        let soaked = ramp(0.026, 0.0, offset) * (0.12 + 0.12 * breaks + 0.07 * grain);
        let plate = GLAZE.brightness(0.9 + 0.1 * grain + 0.1 * breaks).lift(0.08 * offset);
        plate.fade(aged * (0.1 + 0.14 * id)).under(DIRT.fade(aged * soaked)).under(line)
    }));
}
