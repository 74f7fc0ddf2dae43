//! Fractal sums of gradient noise (Perlin, "Improving Noise", 2002) on a periodic lattice.
//!
//! Along one line of the lattice, the noise and its vertical slope depend on the column alone. They
//! are worked out once a line, which leaves four multiplications a texel for each octave.

use super::signed_pair;
use grime_core::math::{Seed, lerp};
use grime_core::math::{hash, round_to_i32, vectorised};

/// Columns filled at a time, so that an octave's lines stay in the first-level cache.
const STRIP: usize = 256;
/// Rows that receive every octave before the next ones are begun.
const BAND: usize = 16;
/// The standard deviation of one octave before scaling.
const OCTAVE_DEVIATION: f32 = 0.1774;

/// Fractal noise with a mean of 0 and a standard deviation of about 1.
#[derive(Debug, Clone, Copy)]
pub struct Fbm {
    pub seed: Seed,
    /// Lattice cells of the first octave, across and down the picture.
    pub cells: [u32; 2],
    /// Each has twice the cells of the one before.
    pub octaves: u32,
    /// The strength of each octave beside the one before.
    pub gain: f32,
}

impl Fbm {
    /// Noise with square cells and a gain of one half.
    pub fn new(seed: Seed, cells: u32, octaves: u32) -> Self {
        Self { seed, cells: [cells; 2], octaves, gain: 0.5 }
    }

    /// A whole `size`² picture, in rows from the top.
    pub fn plane(&self, size: usize) -> Vec<f32> {
        let mut out = vec![0.0; size * size];
        self.fill(size, 0, &mut out);
        out
    }

    /// Overwrites `out` with whole rows of a `size`² picture, from `first_row` down. A texel's
    /// value does not depend on how the rows are shared between calls.
    pub fn fill(&self, size: usize, first_row: usize, out: &mut [f32]) {
        fill_vectorised(self, size, first_row, out);
    }

    /// [`Self::fill`] with the instructions of its caller.
    #[inline(always)]
    pub(super) fn fill_inline(&self, size: usize, first_row: usize, out: &mut [f32]) {
        let mut octaves = self.split(size);
        let mut sums = Rows([[0.0; STRIP]; BAND]);
        for left in (0..size).step_by(STRIP) {
            let width = STRIP.min(size - left);
            for octave in &mut octaves {
                octave.start_strip(left);
            }
            for (band, rows) in out.chunks_mut(BAND * size).enumerate() {
                for octave in &mut octaves {
                    octave.add_band(first_row + band * BAND, &mut sums);
                }
                for (row, sum) in rows.chunks_exact_mut(size).zip(&mut sums.0) {
                    for (out, sum) in row[left..left + width].iter_mut().zip(sum) {
                        *out = std::mem::take(sum);
                    }
                }
            }
            sums.0 = [[0.0; STRIP]; BAND];
        }
    }

    fn split(&self, size: usize) -> Vec<Octave> {
        let weights =
            || (0..self.octaves).scan(1.0, |w, _| Some(std::mem::replace(w, *w * self.gain)));
        let deviation = weights().map(|w: f32| w * w).sum::<f32>().sqrt() * OCTAVE_DEVIATION;
        let octave = |(weight, index): (f32, u32)| {
            let cells = self.cells.map(|cells| cells.max(1) << index);
            Octave::new(self.seed.with(index.into()), cells, size, weight / deviation)
        };
        weights().zip(0..).map(octave).collect()
    }
}

vectorised! {
    fn fill_vectorised(fbm: &Fbm, size: usize, first_row: usize, out: &mut [f32]) {
        fbm.fill_inline(size, first_row, out);
    }
}

/// Running sums for a few rows of a strip.
#[repr(align(64))]
struct Rows([[f32; STRIP]; BAND]);

/// The noise along one lattice line, and its slope down the picture.
#[derive(Clone)]
#[repr(align(64))]
struct Line {
    value: [f32; STRIP],
    slope: [f32; STRIP],
}

/// One octave's state within a strip of columns.
struct Octave {
    seed: Seed,
    cells: [u32; 2],
    cells_per_texel: [f32; 2],
    weight: f32,
    /// Shifts the lattice by part of a cell, so that the octaves' zeros do not line up.
    phase: [f32; 2],
    /// For each column: the lattice points to its left and right, and how far it lies between.
    left: [u32; STRIP],
    right: [u32; STRIP],
    across: [f32; STRIP],
    /// The cell row that `lines` enclose, and which of the two is above it.
    cell_row: Option<u32>,
    upper: usize,
    lines: [Line; 2],
}

impl Octave {
    fn new(seed: Seed, cells: [u32; 2], size: usize, weight: f32) -> Self {
        let line = Line { value: [0.0; STRIP], slope: [0.0; STRIP] };
        Self {
            seed: seed.with(0),
            cells,
            cells_per_texel: cells.map(|cells| cells as f32 / size as f32),
            weight,
            phase: [1, 2].map(|axis| seed.with(axis).unit()),
            left: [0; STRIP],
            right: [0; STRIP],
            across: [0.0; STRIP],
            cell_row: None,
            upper: 0,
            lines: [line.clone(), line],
        }
    }

    /// The cell that holds a texel's centre, and how far through it that lies.
    #[inline(always)]
    fn locate(&self, axis: usize, texel: i32) -> (u32, f32) {
        let at = (texel as f32 + 0.5) * self.cells_per_texel[axis] + self.phase[axis];
        (self.wrap(axis, round_to_i32(at.floor()) as u32), at - at.floor())
    }

    #[inline(always)]
    fn wrap(&self, axis: usize, cell: u32) -> u32 {
        if cell >= self.cells[axis] { 0 } else { cell }
    }

    #[inline(always)]
    fn start_strip(&mut self, first_column: usize) {
        self.cell_row = None;
        for x in 0..STRIP {
            let (cell, across) = self.locate(0, first_column.wrapping_add(x) as i32);
            self.left[x] = cell;
            self.right[x] = self.wrap(0, cell.wrapping_add(1));
            self.across[x] = across;
        }
    }

    #[inline(always)]
    fn build_line(&mut self, slot: usize, lattice_row: u32) {
        let key = self.seed.with(lattice_row.into()).bits();
        let line = &mut self.lines[slot];
        for x in 0..STRIP {
            let left = signed_pair(hash(self.left[x] ^ key));
            let right = signed_pair(hash(self.right[x] ^ key));
            let across = self.across[x];
            line.value[x] = lerp(left[0] * across, right[0] * (across - 1.0), fade(across));
            line.slope[x] = lerp(left[1], right[1], fade(across));
        }
    }

    #[inline(always)]
    fn enter_cell_row(&mut self, cell: u32) {
        if self.cell_row == Some(cell) {
            return;
        }
        if self.cell_row.is_some_and(|last| self.wrap(1, last + 1) == cell) {
            self.upper ^= 1;
        } else {
            self.build_line(self.upper, cell);
        }
        self.build_line(self.upper ^ 1, self.wrap(1, cell + 1));
        self.cell_row = Some(cell);
    }

    #[inline(always)]
    fn add_band(&mut self, first_row: usize, sums: &mut Rows) {
        let (mut cells, mut weights) = ([0; BAND], [[0.0; BAND]; 4]);
        for y in 0..BAND {
            let down;
            (cells[y], down) = self.locate(1, first_row.wrapping_add(y) as i32);
            let lower = fade(down) * self.weight;
            let upper = self.weight - lower;
            (weights[0][y], weights[1][y]) = (upper, upper * down);
            (weights[2][y], weights[3][y]) = (lower, lower * (down - 1.0));
        }
        for (y, row) in sums.0.iter_mut().enumerate() {
            self.enter_cell_row(cells[y]);
            let (above, below) = (&self.lines[self.upper & 1], &self.lines[!self.upper & 1]);
            let [a, b, c, d] = [weights[0][y], weights[1][y], weights[2][y], weights[3][y]];
            for (x, sum) in row.iter_mut().enumerate() {
                *sum += (above.value[x] * a + above.slope[x] * b)
                    + (below.value[x] * c + below.slope[x] * d);
            }
        }
    }
}

#[inline(always)]
fn fade(t: f32) -> f32 {
    t * t * t * (t * (t * 6.0 - 15.0) + 10.0)
}
