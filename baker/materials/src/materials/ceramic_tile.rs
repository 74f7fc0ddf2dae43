//! Glazed square tiles, each set a little askew, so that reflections break at the grout.

use super::grid::{Grid, GridPlace, salt};
use super::piece::{Brightness, noise_pair};
use super::recipe::{MaterialRecipe, Sample};
use crate::kit::*;
use grime_texture::Plane;

pub(super) const RECIPE: MaterialRecipe = MaterialRecipe {
    name: "ceramic-tile",
    metres: GRID.metres,
    period: GRID.period(),
    color: [0.56, 0.56, 0.52],
    paint,
};

const GRID: Grid = Grid { metres: 2.4, count: [12.0; 2], stagger: 0.0 };
const GROUT_WIDTH: f32 = 5.0 * MM;
const GROUT_DEPTH: f32 = 1.5 * MM;
const CORNER: f32 = 4.0 * MM;

const BRIGHTNESS: Brightness = Brightness { mean: 1.03, spread: [0.04, 0.03] };
const CREAM: Rgb = Rgb(1.025, 1.0, 0.945);
const POOLED_GLAZE: Rgb = Rgb(0.88, 0.91, 0.9);
const BISCUIT: Rgb = Rgb(0.8, 0.66, 0.52);
const GROUT: Rgb = Rgb(0.5, 0.48, 0.45);
const DIRT: Rgb = Rgb(0.5, 0.46, 0.4);

/// The noises at a texel, from broad to fine.
#[derive(Clone, Copy)]
struct Noise {
    ripple: f32,
    cloud: f32,
    mottle: f32,
    grain: f32,
}

fn paint(canvas: TilingCanvas) -> [Plane; 5] {
    const SLIP: f32 = 0.5 * MM;
    let (texel, salt) = (canvas.texel(), salt(canvas));
    canvas.paint(|band, out| {
        let [x, y] = band.places();
        let soiling = band.noise("soiling", [5, 5], 4, 0.7);
        let [first, second] = noise_pair(band, [22, 22], 3, 0.4);
        let mottle = band.noise("mottle", [80, 80], 2, 0.7);
        let grain = band.noise("grain", [280, 280], 2, 1.0);
        map_texels(
            [&x, &y, &soiling, &first, &second, &mottle, &grain],
            out,
            #[inline(always)]
            |[x, y, soiling, first, second, mottle, grain]| {
                let mut place = GRID.place([x, y], salt);
                let hash = CellHash::new(place.id);
                let [ripple, cloud] = turned([first, second], hash.direction::<0>());
                let noise = Noise { ripple, cloud, mottle, grain };

                place.at[0] += hash.signed::<1>() * SLIP;
                place.at[1] += hash.signed::<2>() * SLIP;
                let depth = place.depth(GROUT_WIDTH, CORNER);
                let tile = chipped(glaze(place, depth, hash, noise), depth, noise);
                grout(soiling, noise).mix(tile, shape_coverage(depth, texel)).planes()
            },
        );
    })
}

/// A rippled, speckled glaze over a cushioned edge.
#[inline(always)]
fn glaze(place: GridPlace, depth: f32, hash: CellHash, noise: Noise) -> Sample {
    const CUSHION: f32 = 7.0 * MM;
    const STEEPEST_TILT: f32 = 0.009;
    const RIPPLE_MM: f32 = 0.11;
    const ROUGHNESS: f32 = 0.2;

    let Noise { ripple, cloud, mottle, grain } = noise;
    let speck = smoothstep(2.2, 3.2, grain);
    let tone = BRIGHTNESS.of([hash.signed::<3>(), hash.signed::<4>()]);
    let pooled = bump(14.0 * MM, depth - 9.0 * MM) * 0.2 + smoothstep(1.5, -2.0, ripple) * 0.22;
    let color = (Rgb::WHITE * (tone * (1.0 + cloud * 0.008 + mottle * 0.006 - speck * 0.16)))
        .tinted(CREAM, hash.signed::<5>() * 0.6)
        .tinted(POOLED_GLAZE, pooled);
    let tilt = dot(place.at, [hash.signed::<6>(), hash.signed::<7>()]) * STEEPEST_TILT;
    let top = tilt + (ripple * RIPPLE_MM + mottle * 0.012) * MM;
    Sample {
        color,
        roughness: ROUGHNESS + hash.signed::<8>() * 0.03 + cloud * 0.015,
        height: lerp(-GROUT_DEPTH, top, shoulder(depth, CUSHION)),
    }
}

/// Flakes the glaze from a few edges, down to the fired clay.
#[inline(always)]
fn chipped(tile: Sample, depth: f32, noise: Noise) -> Sample {
    const REACH: f32 = 7.0 * MM;
    let blow = noise.mottle * 0.8 + noise.cloud * 0.6 - 2.2;
    let bare = Sample {
        color: BISCUIT * (1.0 + noise.grain * 0.06),
        roughness: 0.85,
        height: tile.height - 0.6 * MM,
    };
    tile.mix(bare, smoothstep(0.0, 1.5 * MM, blow * REACH - positive(depth)))
}

#[inline(always)]
fn grout(soiling: f32, noise: Noise) -> Sample {
    let dirt = smoothstep(-1.2, 2.0, soiling + noise.mottle * 0.35);
    Sample {
        color: (GROUT * (1.0 + noise.grain * 0.06)).tinted(DIRT, dirt * 0.8),
        roughness: 0.95,
        height: -GROUT_DEPTH + noise.grain * 0.06 * MM,
    }
}
