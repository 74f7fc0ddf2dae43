//! Turns a painted canvas into a tile: its size, the template's tuning, and straight alpha.

use super::{Tile, Tuning};
use crate::math::saturate;
use crate::paint::noise::vectorised;

/// Red, green, blue, alpha, height and roughness, all multiplied by alpha.
type Planes = [Vec<f32>; 6];

/// Below this coverage a painter has too little left to leave out, so the whole decal fades.
const SPARSEST: f32 = 0.25;
/// Keeps a division by a sum of nothing finite.
const TINY: f32 = 1e-12;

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
    let [red, green, blue, mut alpha, mut height, mut roughness] = planes;
    let mut color = [red, green, blue];
    for (channel, plane) in color.iter_mut().enumerate() {
        let gain = tuning.color.map_or(1.0, |main| main[channel] / mean(plane, &alpha).max(TINY));
        straighten(plane, &alpha, gain, 0.0);
    }
    let shift = tuning.roughness.map_or(0.0, |main| main - mean(&roughness, &alpha));
    straighten(&mut roughness, &alpha, 1.0, shift);
    let presence = saturate(tuning.coverage / SPARSEST);
    // The canvas is two units wide.
    scale(&mut height, &mut alpha, 0.5 * tuning.relief * presence, presence);
    Tile { size, color, alpha, height, roughness }
}

/// The mean, weighted by alpha, of a plane that is multiplied by alpha.
fn mean(plane: &[f32], alpha: &[f32]) -> f32 {
    let sum = |values: &[f32]| values.iter().map(|&value| f64::from(value)).sum::<f64>() as f32;
    sum(plane) / sum(alpha).max(TINY)
}

vectorised! {
    fn straighten(plane: &mut [f32], alpha: &[f32], gain: f32, shift: f32) {
        for (value, alpha) in plane.iter_mut().zip(alpha) {
            *value = saturate(*value * gain / (alpha + TINY) + shift);
        }
    }

    fn scale(height: &mut [f32], alpha: &mut [f32], relief: f32, presence: f32) {
        for (height, alpha) in height.iter_mut().zip(alpha) {
            *height *= relief;
            *alpha = saturate(*alpha * presence);
        }
    }
}
