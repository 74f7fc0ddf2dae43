//! Paints a repeating picture in bands of rows, so that its noise never leaves the cache.

use rayon::prelude::*;

use crate::noise::{Cells, Cellular, Fbm};
use grime_core::math::Seed;
use grime_texture::Plane;

const BAND_ROWS: usize = 32;
/// Texels shaded together.
const RUN: usize = 64;

/// A square picture that repeats both ways.
#[derive(Debug, Clone, Copy)]
pub struct TilingCanvas {
    /// Texels along a side.
    pub resolution: usize,
    /// Metres along a side, as designed.
    pub metres: f32,
    pub seed: Seed,
}

/// Some whole rows of a canvas.
#[derive(Debug, Clone, Copy)]
pub struct Band {
    pub canvas: TilingCanvas,
    pub first_row: usize,
    pub rows: usize,
}

impl TilingCanvas {
    /// Metres across one texel.
    pub fn texel(&self) -> f32 {
        self.metres / self.resolution as f32
    }

    /// `M` planes, of which `paint` fills one band at a time.
    pub fn paint<const M: usize>(self, paint: impl Fn(Band, [&mut [f32]; M]) + Sync) -> [Plane; M] {
        let side = self.resolution;
        let mut planes = [(); M].map(|()| Plane::filled([side; 2], 0.0));
        let mut runs = planes.each_mut().map(|plane| plane.values.chunks_mut(BAND_ROWS * side));
        let bands: Vec<_> = (0..side.div_ceil(BAND_ROWS))
            .map(|_| runs.each_mut().map(|run| run.next().unwrap_or_default()))
            .collect();
        bands.into_par_iter().enumerate().for_each(|(number, out)| {
            let (first_row, rows) = (number * BAND_ROWS, out[0].len() / side);
            paint(Band { canvas: self, first_row, rows }, out);
        });
        planes
    }
}

impl Band {
    /// One value for each texel of the band.
    pub fn filled(&self, value: f32) -> Vec<f32> {
        vec![value; self.rows * self.canvas.resolution]
    }

    /// Metres from the canvas's left to each texel's centre, and from its top.
    pub fn places(&self) -> [Vec<f32>; 2] {
        let (side, texel) = (self.canvas.resolution, self.canvas.texel());
        let centre = |at: usize| (at as f32 + 0.5) * texel;
        let rows = (self.first_row..).take(self.rows).map(|y| vec![centre(y); side]);
        [
            (0..side).map(centre).collect::<Vec<_>>().repeat(self.rows),
            rows.collect::<Vec<_>>().concat(),
        ]
    }

    /// Noise of unit deviation, with `cells` across and down the canvas in its first octave.
    pub fn noise(&self, name: &str, cells: [u32; 2], octaves: u32, gain: f32) -> Vec<f32> {
        let mut field = self.filled(0.0);
        let noise = Fbm { seed: self.canvas.seed.named(name), cells, octaves, gain };
        noise.fill(self.canvas.resolution, self.first_row, &mut field);
        field
    }

    /// Cellular noise, sampled `reach` metres aside for each unit of `warp`.
    pub fn cells(&self, name: &str, cells: u32, warp: [&[f32]; 2], reach: f32) -> Cells {
        let side = self.canvas.resolution;
        let (step, reach) = (1.0 / side as f32, reach / self.canvas.metres);
        let [mut u, mut v] = warp.map(<[f32]>::to_vec);
        for (y, (u, v)) in (self.first_row..).zip(u.chunks_mut(side).zip(v.chunks_mut(side))) {
            for (x, (u, v)) in u.iter_mut().zip(v).enumerate() {
                *u = (x as i32 as f32 + 0.5) * step + *u * reach;
                *v = (y as f32 + 0.5) * step + *v * reach;
            }
        }
        Cellular::new(self.canvas.seed.named(name), cells).sample(&u, &v)
    }

    /// The runs of texels within `reach` metres of `centre` along each axis, wrapping.
    pub fn runs_near(&self, centre: [f32; 2], reach: [f32; 2], mut visit: impl FnMut(Run)) {
        let (side, texel) = (self.canvas.resolution as isize, self.canvas.texel());
        let span = |axis: usize| {
            ((centre[axis] - reach[axis]) / texel).floor() as isize
                ..((centre[axis] + reach[axis]) / texel).ceil() as isize
        };
        let (columns, rows) = (span(0), span(1));
        for lap in rows.start.div_euclid(side)..=rows.end.div_euclid(side) {
            let top = lap * side + self.first_row as isize;
            for y in rows.start.max(top)..rows.end.min(top + self.rows as isize) {
                let mut x = columns.start;
                while x < columns.end {
                    let column = x.rem_euclid(side);
                    let length = (columns.end - x).min(side - column);
                    let start = ((y - top) * side + column) as usize;
                    let from =
                        [(x, 0), (y, 1)].map(|(at, i)| (at as f32 + 0.5) * texel - centre[i]);
                    visit(Run { texels: start..start + length as usize, from, step: texel });
                    x += length;
                }
            }
        }
    }
}

/// Neighbouring texels in one row of a band.
pub struct Run {
    pub texels: std::ops::Range<usize>,
    /// Metres from the centre that was asked for to the first texel.
    pub from: [f32; 2],
    /// Metres to each next texel.
    pub step: f32,
}

/// Runs `texel` over fields. Mark it `#[inline(always)]` and keep it free of calls, and it
/// works on a whole vector of texels at once.
#[multiversion::multiversion(targets("x86_64+avx2"))]
pub fn map_texels<const N: usize, const M: usize, F: Fn([f32; N]) -> [f32; M]>(
    fields: [&[f32]; N],
    mut out: [&mut [f32]; M],
    texel: F,
) {
    // Local copies show the compiler that nothing overlaps.
    let (mut inputs, mut outputs) = ([[0.0; RUN]; N], [[0.0; RUN]; M]);
    let count = out[0].len();
    for start in (0..count).step_by(RUN) {
        let span = start..count.min(start + RUN);
        for (input, field) in inputs.iter_mut().zip(fields) {
            copy_run(&field[span.clone()], &mut input[..span.len()]);
        }
        for at in 0..RUN {
            let mut values = [0.0; N];
            for field in 0..N {
                values[field] = inputs[field][at % RUN];
            }
            let results = texel(values);
            for plane in 0..M {
                outputs[plane][at] = results[plane];
            }
        }
        for (output, plane) in outputs.iter().zip(&mut out) {
            copy_run(&output[..span.len()], &mut plane[span.clone()]);
        }
    }
}

#[inline(always)]
fn copy_run(from: &[f32], to: &mut [f32]) {
    match (from.first_chunk::<RUN>(), to.first_chunk_mut()) {
        (Some(from), Some(to)) => *to = *from,
        _ => to.copy_from_slice(from),
    }
}
