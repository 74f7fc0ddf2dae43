//! What marks on a road share: its aggregate, and networks of cracks.

use super::inks::SHADOW;
use super::mottling::{near_edge, speckle};
use crate::noise::Cells;
use crate::*;

pub const BITUMEN: Ink = Ink::new(0x363636, 0.75);
const CHIPPINGS: Ink = Ink::new(0x8b8983, 0.9);
pub const SILT: Ink = Ink::new(0x817b70, 1.0);

/// How high the road's chippings stand: small stones, and hollows between.
pub fn aggregate(canvas: &Canvas, rng: &mut Rng) -> Field {
    // Turned, so that so fine a lattice does not beat against the texels.
    const AXIS: Vec2 = vec2(50.0, 23.0);
    let (stones, sand) = (ValueNoise::new(rng), canvas.sandy_noise(rng));
    canvas.field(shade!(|p, sand| {
        let at = AXIS.rotate(p.at());
        0.55 * stones.at(at.x, at.y) + 0.68 * sand
    }))
}

/// Asphalt whose stones show through the binder as `wear` goes from 0 to 1.
#[inline(always)]
pub fn asphalt(stones: f32, wear: f32) -> Ink {
    let binder = BITUMEN.brightness(1.0 + 0.22 * stones + 1.3 * wear);
    binder.mix(CHIPPINGS, 0.6 * speckle(0.16 + 0.2 * wear, stones)).lift(0.0007 * stones)
}

/// Paints a network of cracks, `counts` blocks across and down, which closes as `damage` falls to 0.
pub fn craze(canvas: &mut Canvas, rng: &mut Rng, counts: [u32; 2], damage: &Field) {
    const DAMP: Ink = Ink::new(0x2f2d29, 0.9);
    const HALF_WIDTH: f32 = 0.009;
    let Cells { edge, id, nearest, .. } = canvas.jagged_cells(rng, counts, 0.017);
    let (opening, stones) = (canvas.fractal_noise(rng, 10, 0.6), aggregate(canvas, rng));
    let cell = 2.0 / counts[0] as f32;
    canvas.fill(shade!(|p, edge, id, nearest, opening, stones, damage| {
        let (worst, away) = (saturate(1.5 * damage), edge * cell);
        let broken_corner = 0.03 * worst * positive(nearest - 0.55);
        let open = positive(worst.sqrt() * (0.62 + 0.3 * opening) - 0.2) * (1.0 + 0.3 * stones);
        let radius = HALF_WIDTH * open + broken_corner;
        let block = asphalt(stones, 0.6 + 0.7 * id).fade(0.5 * worst);
        let seep = DAMP.lift(-0.012).fade(open * near_edge(away, 0.04) * (0.55 + 0.2 * stones));
        let gap = SHADOW.mix(SILT, 0.25 * speckle(0.4, stones)).lift(-0.012);
        block.under(seep).under(gap.fade(0.92 * p.on_line(away, radius)))
    }));
}
