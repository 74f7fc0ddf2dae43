//! Twist-pile carpet of heathered yarn, lighter and darker where its nap has been brushed.

use super::recipe::{MaterialRecipe, Sample};
use crate::kit::*;
use grime_texture::Plane;

pub(super) const RECIPE: MaterialRecipe =
    MaterialRecipe { name: "carpet", metres: 2.0, period: None, color: [0.27, 0.235, 0.19], paint };

/// Tufts along a side.
const TUFTS: u32 = 270;
const TUFT_HEIGHT_MM: f32 = 0.9;
const WARM: Rgb = Rgb(1.06, 1.0, 0.9);

fn paint(canvas: TilingCanvas) -> [Plane; 5] {
    canvas.paint(|band, out| {
        let nap = band.noise("nap", [6, 8], 5, 0.66);
        let rows = band.noise("rows", [130, 10], 2, 0.8);
        let clumps = band.noise("clumps", [64, 64], 2, 0.9);
        let fibre = band.noise("fibre", [340, 340], 1, 1.0);
        let tufts = band.cells("tufts", TUFTS, [&clumps, &fibre], 0.8 * MM);
        map_texels(
            [&nap, &rows, &clumps, &fibre, &tufts.nearest, &tufts.id],
            out,
            #[inline(always)]
            |[nap, rows, clumps, fibre, from_tuft, id]| {
                let tuft = CellHash::new(id);
                let tip = bump(0.95, from_tuft);
                let parting = smoothstep(0.6, 2.2, -clumps) * (1.0 - tip);
                // The pile leans one way or the other, and turns over along a ragged front.
                let lean = smoothstep(-0.9, 0.9, nap + clumps * 0.3 + tuft.signed::<0>() * 0.4);
                let sheen = 0.95 + lean * 0.08 + rows * 0.018 + clumps * 0.025;
                let shade = 0.82 + tip * 0.36 + fibre * 0.05 - parting * 0.25;
                let standing = tip * (0.7 + 0.6 * tuft.unit::<1>());
                Sample {
                    color: yarn(tuft) * (sheen * shade),
                    roughness: 0.98 - lean * tip * 0.08,
                    height: (standing * TUFT_HEIGHT_MM + clumps * 0.3 + nap * 0.3) * MM,
                }
                .planes()
            },
        );
    })
}

/// Most tufts are near the mean colour, and a few are flecks of dark or pale wool.
#[inline(always)]
fn yarn(tuft: CellHash) -> Rgb {
    let draw = tuft.signed::<2>();
    let fleck = ramp(0.78, 0.9, draw) * 0.26 - ramp(-0.74, -0.9, draw) * 0.28;
    (Rgb::WHITE * (1.0 + draw * 0.07 + fleck)).tinted(WARM, tuft.signed::<3>() * 0.6)
}
