//! A wide blur for haloes and contact shadows, worked out on a coarse grid.

use super::{Field, lerp, saturate};
use grime_core::math::vectorised;

impl Field {
    /// The share of each texel's surroundings, to about `reach`, that lies in this field's shapes.
    pub fn blurred_coverage(&self, reach: f32) -> Self {
        let size = self.size();
        let cells = ((4.0 / reach) as usize).clamp(2, size);
        let coarse = soften(&soften(&shrink(self.texels(), size, cells), cells), cells);
        let mut result = Self::recycled(size);
        enlarge(&coarse, cells, result.texels_mut(), size);
        result
    }
}

/// Blurs the rows of a square grid and transposes it, so that twice blurs both ways.
fn soften(grid: &[f32], cells: usize) -> Vec<f32> {
    let mut result = vec![0.0; grid.len()];
    let mut padded = vec![0.0; cells + 4];
    for (y, row) in grid.chunks_exact(cells).enumerate() {
        padded[2..cells + 2].copy_from_slice(row);
        for (out, near) in result[y..].iter_mut().step_by(cells).zip(padded.windows(5)) {
            *out = (near[0] + near[4] + 4.0 * (near[1] + near[3]) + 6.0 * near[2]) / 16.0;
        }
    }
    result
}

vectorised! {
    /// How much of each cell of a coarse grid has positive depth.
    fn shrink(depths: &[f32], size: usize, cells: usize) -> Vec<f32> {
        let starts: Vec<usize> = (0..=cells).map(|cell| (cell * size + cells / 2) / cells).collect();
        let (mut coarse, mut sums) = (Vec::with_capacity(cells * cells), vec![0.0; size]);
        let texels_per_unit = size as f32 * 0.5;
        for rows in starts.windows(2) {
            sums.fill(0.0);
            for row in depths[rows[0] * size..rows[1] * size].chunks_exact(size) {
                for (sum, depth) in sums.iter_mut().zip(row) {
                    *sum += saturate(depth * texels_per_unit + 0.5);
                }
            }
            coarse.extend(starts.windows(2).map(|columns| {
                let sums = &sums[columns[0]..columns[1]];
                sums.iter().sum::<f32>() / (sums.len() * (rows[1] - rows[0])) as i32 as f32
            }));
        }
        coarse
    }

    /// Bilinear enlargement.
    fn enlarge(coarse: &[f32], cells: usize, out: &mut [f32], size: usize) {
        let locate = |texel: usize| {
            let at = (texel as f32 + 0.5) * cells as f32 / size as f32 - 0.5;
            let cell = (at as usize).min(cells - 2);
            (cell, saturate(at - cell as f32))
        };
        let places: Vec<_> = (0..size).map(locate).collect();
        let mut wide = Vec::with_capacity(cells * size);
        for row in coarse.chunks_exact(cells) {
            wide.extend(places.iter().map(|&(cell, t)| lerp(row[cell], row[cell..][1], t)));
        }
        for (row, &(cell, t)) in out.chunks_exact_mut(size).zip(&places) {
            let (above, below) = wide[cell * size..].split_at(size);
            for ((out, &above), &below) in row.iter_mut().zip(above).zip(below) {
                *out = lerp(above, below, t);
            }
        }
    }
}
