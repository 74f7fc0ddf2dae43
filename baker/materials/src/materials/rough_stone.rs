//! Random rubble: hammer-split stones of many sizes and kinds, bedded in coarse mortar.
//!
//! Its outlines repeat twice down the picture and only once across, because walls are wider than
//! they are tall.

use super::bond;
use super::masonry::{Faces, Masonry, StoneShape};
use super::piece::{Brightness, noise_pair, porosity};
use super::recipe::{MaterialRecipe, Sample};
use crate::kit::*;
use grime_texture::Plane;

pub(super) const RECIPE: MaterialRecipe = MaterialRecipe {
    name: "rough-stone",
    metres: 4.0,
    period: Some([1.0, 0.5]),
    color: [0.225, 0.215, 0.195],
    paint,
};

const BOND: bond::Rubble = bond::Rubble { grid: [44, 26], spans: [3..=8, 2..=5] };
const SHAPE: StoneShape = StoneShape {
    inset: [2.0 * MM, 10.0 * MM],
    skew: 17.0 * MM,
    corner: [14.0 * MM, 115.0 * MM],
    wobble: 12.0 * MM,
    bends: 4,
};

const BRIGHTNESS: Brightness = Brightness { mean: 1.2, spread: [0.22, 0.14] };
const WARM: Rgb = Rgb(1.11, 1.0, 0.85);
const IRON: Rgb = Rgb(1.02, 0.85, 0.66);
const DIRT: Rgb = Rgb(0.52, 0.51, 0.46);
const MORTAR: Rgb = Rgb(0.86, 0.81, 0.7);
const GAP: Rgb = Rgb(0.3, 0.29, 0.25);

/// What its hash decides for one stone.
#[derive(Clone, Copy)]
struct Stone {
    noise_turn: [f32; 2],
    /// Where its facets meet.
    peak_offset: [f32; 2],
    facet_turn: [f32; 2],
    /// How far its beds slope from level.
    dip: f32,
    flakiness: f32,
    proud: f32,
    tone: [f32; 2],
    speckle: f32,
    warmth: f32,
    iron: f32,
    roughness: f32,
}

impl Stone {
    #[inline(always)]
    fn from_hash(hash: CellHash) -> Self {
        Self {
            noise_turn: hash.direction::<0>(),
            peak_offset: [hash.signed::<1>(), hash.signed::<2>()],
            facet_turn: hash.direction::<3>(),
            dip: hash.signed::<4>(),
            flakiness: hash.unit::<5>(),
            proud: hash.unit::<6>(),
            tone: [hash.signed::<7>(), hash.signed::<8>()],
            speckle: hash.unit::<9>(),
            warmth: hash.signed::<10>(),
            iron: hash.signed::<11>(),
            roughness: hash.signed::<12>(),
        }
    }
}

/// The noises at a texel, from broad to fine.
#[derive(Clone, Copy)]
struct Noise {
    cleft: f32,
    cloud: f32,
    mottle: f32,
    grain: f32,
}

fn paint(canvas: TilingCanvas) -> [Plane; 5] {
    let masonry = Masonry::new(canvas, &BOND.lay(canvas.seed), [1, 2], &SHAPE);
    let texel = canvas.texel();
    canvas.paint(|band, out| {
        let Faces { depth, x, y, id, .. } = masonry.faces(band);
        let [first, second] = noise_pair(band, [18, 22], 5, 0.52);
        let pointing = band.noise("pointing", [6, 6], 3, 0.7);
        let mottle = band.noise("mottle", [60, 60], 3, 0.8);
        let grain = band.noise("grain", [220, 220], 2, 1.0);
        map_texels(
            [&depth, &x, &y, &id, &first, &second, &pointing, &mottle, &grain],
            out,
            #[inline(always)]
            |[depth, x, y, id, first, second, pointing, mottle, grain]| {
                let stone = Stone::from_hash(CellHash::new(id));
                let [cleft, cloud] = turned([first, second], stone.noise_turn);
                let noise = Noise { cleft, cloud, mottle, grain };

                let ragged_edge = (mottle + 2.0 * cleft) * MM;
                let depth = depth - ragged_edge;
                let face = face([x, y], depth, stone, noise);
                let mortar = mortar(depth, pointing, noise);
                let clear_of_mortar = min(face.height - mortar.height, depth);
                mortar.mix(face, shape_coverage(clear_of_mortar, texel)).planes()
            },
        );
    })
}

/// A stone split along a few planes, and flaked along its beds.
#[inline(always)]
fn face(at: [f32; 2], depth: f32, stone: Stone, noise: Noise) -> Sample {
    /// Beds crossed in a metre: across, at most, and down.
    const BEDS: [f32; 2] = [5.0, 9.0];
    /// How strongly the grain shows in the colour, at least and at most.
    const SPECKLE: [f32; 2] = [0.03, 0.09];
    const DIRT_REACH: f32 = 0.05;
    const FLAKE_MM: f32 = 3.0;
    const PIT_DEPTH_MM: f32 = 1.5;
    const BEVEL: f32 = 38.0 * MM;
    const ROUGHNESS: f32 = 0.78;

    let Noise { cleft, cloud, mottle, grain } = noise;
    let bed = cleft * 0.75 + dot(at, [stone.dip * BEDS[0], BEDS[1]]) + mottle * 0.07;
    let pit = smoothstep(2.0, 3.0, porosity(grain, mottle));

    let speckle = grain * lerp(SPECKLE[0], SPECKLE[1], stone.speckle);
    let banding = triangle_wave(bed * 0.5) * 0.045;
    let figure = 1.0 + cloud * 0.08 + mottle * 0.055 + speckle + banding;
    let stain = smoothstep(0.6, 2.2, cloud * 0.6 + stone.iron * 1.3);
    let dirt = smoothstep(DIRT_REACH, -0.01, depth + cloud * 0.008 + mottle * 0.005 - at[1] * 0.1);
    let color = (Rgb::WHITE * (BRIGHTNESS.of(stone.tone) * figure))
        .tinted(WARM, stone.warmth * 0.5 + cleft * 0.1)
        .tinted(IRON, stain * 0.45)
        .tinted(DIRT, dirt * 0.7 + pit * 0.6);

    let flakes = (terraced(bed, 0.22) - bed) * FLAKE_MM * stone.flakiness;
    let relief = flakes + cloud * 1.2 + mottle * 0.45 + grain * 0.14 - pit * PIT_DEPTH_MM;
    let top = facets(at, stone, noise) + relief * MM;
    Sample {
        color,
        roughness: ROUGHNESS + stone.roughness * 0.08 + dirt * 0.12 + mottle * 0.025,
        height: top * shoulder(depth, BEVEL),
    }
}

/// The height of three planes that fall away from a peak, and meet in wavering ridges.
#[inline(always)]
fn facets(at: [f32; 2], stone: Stone, noise: Noise) -> f32 {
    /// How far the peak stands out from the mortar, at least and at most.
    const PROUD: [f32; 2] = [24.0 * MM, 38.0 * MM];
    /// The furthest that it lies from the stone's centre, in metres across and down.
    const PEAK_OFFSET: [f32; 2] = [0.07, 0.04];
    const LOWEST: f32 = 9.0 * MM;

    let from_peak = [
        at[0] + noise.cleft * 9.0 * MM + stone.peak_offset[0] * PEAK_OFFSET[0],
        at[1] + noise.cloud * 7.0 * MM + stone.peak_offset[1] * PEAK_OFFSET[1],
    ];
    let [along, across] = turned(from_peak, stone.facet_turn);
    let back = along * 0.14;
    let left = across * 0.22 - along * 0.07;
    let right = -across * 0.18 - along * 0.1;
    let peak = lerp(PROUD[0], PROUD[1], stone.proud);
    max(peak + min(min(back, left), right), LOWEST)
}

/// Gritty mortar: smeared over the stones' edges in places, and washed out in others.
#[inline(always)]
fn mortar(depth: f32, pointing: f32, noise: Noise) -> Sample {
    /// How much higher a full joint is than an empty one.
    const FILL_MM: f32 = 8.0;
    const SHADOW_REACH: f32 = 9.0 * MM;

    let full = smoothstep(-0.9, 1.1, pointing + noise.mottle * 0.2);
    let shadowed = smoothstep(-SHADOW_REACH, 2.0 * MM, depth) * (1.0 - full * 0.7);
    let tone = (1.0 + noise.grain * 0.08) * (1.0 - shadowed * 0.35);
    Sample {
        color: GAP.mix(MORTAR, 0.08 + full * 0.65) * tone,
        roughness: 0.97,
        height: (full * FILL_MM - 1.0 + noise.mottle * 0.7 + noise.grain * 0.28) * MM,
    }
}
