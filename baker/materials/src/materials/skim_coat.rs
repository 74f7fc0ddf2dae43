//! Smooth plaster under matt paint, which shows only the trowel's waves and the roller's stipple.

use super::recipe::{MaterialRecipe, Sample};
use crate::kit::*;
use grime_texture::Plane;

pub(super) const RECIPE: MaterialRecipe = MaterialRecipe {
    name: "skim-coat",
    metres: 3.0,
    period: None,
    color: [0.62, 0.595, 0.54],
    paint,
};

const WAVINESS_MM: f32 = 0.9;
const STIPPLE_MM: f32 = 0.07;
const ROUGHNESS: f32 = 0.8;

fn paint(canvas: TilingCanvas) -> [Plane; 5] {
    canvas.paint(|band, out| {
        let waves = band.noise("waves", [5, 5], 4, 0.5);
        let laps = band.noise("laps", [14, 4], 4, 0.7);
        let stipple = band.noise("stipple", [120, 120], 2, 0.9);
        map_texels(
            [&waves, &laps, &stipple],
            out,
            #[inline(always)]
            |[waves, laps, stipple]| {
                Sample {
                    color: Rgb::WHITE * (1.0 + 0.012 * waves + 0.007 * laps + 0.008 * stipple),
                    roughness: ROUGHNESS + 0.025 * laps,
                    height: (WAVINESS_MM * waves + STIPPLE_MM * stipple) * MM,
                }
                .planes()
            },
        );
    })
}
