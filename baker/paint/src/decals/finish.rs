//! Turns a painted canvas into a tile: its size, the template's tuning, and straight alpha.

use super::{Tile, Tuning};
use grime_core::math::{saturate, vectorised};

/// Red, green, blue, alpha, height and roughness, all multiplied by alpha.
pub(super) type Planes = [Vec<f32>; 6];

/// Below this coverage a painter has too little left to leave out, so the whole decal fades.
const SPARSEST: f32 = 0.25;
/// Keeps a division by a sum of nothing finite.
const TINY: f32 = 1e-12;

/// Fades the outermost hundredth, for the rare seed that strays there.
pub(super) fn fade_border(planes: &mut Planes, size: usize) {
    const ALPHA: usize = 3;
    let width = size.div_ceil(100);
    for inset in 0..width {
        let kept = inset as f32 / width as f32;
        for line in [inset, size - 1 - inset] {
            for texel in (0..size).flat_map(|along| [line * size + along, along * size + line]) {
                if planes[ALPHA][texel] > 0.0 {
                    planes.iter_mut().for_each(|plane| plane[texel] *= kept);
                }
            }
        }
    }
}

/// Averages each `factor`² texels of planes that are `size` × `factor` wide.
pub(super) fn shrink(planes: Planes, size: usize, factor: usize) -> Planes {
    if factor == 1 {
        return planes;
    }
    planes.map(|plane| {
        let mut small = vec![0.0; size * size];
        for (y, row) in plane.chunks_exact(size * factor).enumerate() {
            for (out, run) in small[y / factor * size..].iter_mut().zip(row.chunks_exact(factor)) {
                *out += run.iter().sum::<f32>() / (factor * factor) as f32;
            }
        }
        small
    })
}

pub(super) fn tile(planes: Planes, size: usize, tuning: &Tuning) -> Tile {
    let [red, green, blue, alpha, height, roughness] = planes;
    let mut tile = Tile { size, color: [red, green, blue], alpha, height, roughness };
    let gain =
        |main: [f32; 3]| [0, 1, 2].map(|c| main[c] / mean(&tile.color[c], &tile.alpha).max(TINY));
    let presence = saturate(tuning.coverage / SPARSEST);
    let adjustment = Adjustment {
        color_gain: tuning.color.map_or([1.0; 3], gain),
        roughness_shift: tuning
            .roughness
            .map_or(0.0, |main| main - mean(&tile.roughness, &tile.alpha)),
        // The canvas is two units wide.
        height_gain: 0.5 * tuning.relief * presence,
        presence,
    };
    unpremultiply(&mut tile, adjustment);
    tile
}

struct Adjustment {
    color_gain: [f32; 3],
    roughness_shift: f32,
    height_gain: f32,
    presence: f32,
}

/// The mean, weighted by alpha, of a plane that is multiplied by alpha.
fn mean(plane: &[f32], alpha: &[f32]) -> f32 {
    let sum = |values: &[f32]| values.iter().map(|&value| f64::from(value)).sum::<f64>() as f32;
    sum(plane) / sum(alpha).max(TINY)
}

vectorised! {
    /// Divides colour and roughness by alpha, and adjusts every plane.
    fn unpremultiply(tile: &mut Tile, by: Adjustment) {
        const RUN: usize = 64;
        for (run, alpha) in tile.alpha.chunks_mut(RUN).enumerate() {
            if alpha.iter().fold(0, |any, alpha| any | alpha.to_bits()) == 0 {
                continue;
            }
            let mut per_alpha = [0.0; RUN];
            for (per_alpha, alpha) in per_alpha.iter_mut().zip(alpha.iter_mut()) {
                *per_alpha = 1.0 / (*alpha + TINY);
                *alpha = saturate(*alpha * by.presence);
            }
            let texels = run * RUN..run * RUN + alpha.len();
            for (plane, gain) in tile.color.iter_mut().zip(by.color_gain) {
                for (value, per_alpha) in plane[texels.clone()].iter_mut().zip(&per_alpha) {
                    *value = saturate(*value * per_alpha * gain);
                }
            }
            for (value, per_alpha) in tile.roughness[texels.clone()].iter_mut().zip(&per_alpha) {
                *value = saturate(*value * per_alpha + by.roughness_shift);
            }
            tile.height[texels].iter_mut().for_each(|height| *height *= by.height_gain);
        }
    }
}
