//! A poured floor, floated smooth, with fine aggregate and thin joints cut in squares.

use super::recipe::{MaterialRecipe, Sample};
use crate::kit::*;
use grime_texture::Plane;

pub(super) const RECIPE: MaterialRecipe = MaterialRecipe {
    name: "screed",
    metres: 4.0,
    period: Some([1.0 / BAYS; 2]),
    color: [0.42, 0.375, 0.315],
    paint,
};

/// Squares along a side.
const BAYS: f32 = 4.0;
const JOINT_WIDTH: f32 = 6.0 * MM;
const JOINT: Rgb = Rgb(0.62, 0.6, 0.57);
const WARM: Rgb = Rgb(1.02, 1.0, 0.95);
const ROUGHNESS: f32 = 0.68;

fn paint(canvas: TilingCanvas) -> [Plane; 5] {
    let (side, texel) = (canvas.resolution, canvas.texel());
    // Joints run through the middles of texels, clear of the picture's edge.
    let from_joint = |at: usize| {
        distance_to_integer(at as f32 / side as f32 * BAYS + 0.5) * canvas.metres / BAYS
    };
    let across: Vec<_> = (0..side).map(from_joint).collect();
    canvas.paint(|band, out| {
        let cloud = band.noise("cloud", [6, 6], 6, 0.72);
        let float = band.noise("float", [18, 18], 3, 0.6);
        let sand = band.noise("sand", [200, 200], 2, 1.0);
        let rows = across[band.first_row..][..band.rows].iter();
        let joints: Vec<_> = rows.flat_map(|&y| across.iter().map(move |&x| min(x, y))).collect();
        map_texels(
            [&cloud, &float, &sand, &joints],
            out,
            #[inline(always)]
            |[cloud, float, sand, off_joint]| {
                let joint = line_coverage(off_joint, JOINT_WIDTH, texel);
                let aggregate = ramp(1.5, 2.6, sand) * 0.08 - ramp(-1.5, -2.6, sand) * 0.14;
                let figure = 0.022 * cloud + 0.01 * float + 0.014 * sand + aggregate;
                Sample {
                    color: (Rgb::WHITE * (1.0 + figure))
                        .tinted(WARM, 0.2 * cloud)
                        .tinted(JOINT, joint),
                    roughness: ROUGHNESS + 0.04 * float + 0.2 * joint,
                    height: (0.25 * cloud + 0.06 * float + 0.02 * sand - 1.2 * joint) * MM,
                }
                .planes()
            },
        );
    })
}
