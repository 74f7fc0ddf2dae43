//! The colour half of a BC3 block: two 5:6:5 ends and two steps between.
//!
//! Texels are ranked along their principal axis and the ends fitted to those ranks by least
//! squares, as in Simon Brown's "DXT Compression Techniques" (2006). Each end is then rounded with
//! the other making up for it, which keeps grey stone from turning green and magenta.

use multiversion::multiversion;

use super::lanes::{LANES, Lanes};
use super::{Batch, Halves};

type Rgb = [Lanes; 3];

/// The greatest stored red, green and blue.
const TOP: [f32; 3] = [31.0, 63.0, 31.0];
/// What a clear texel counts for beside an opaque one's 255. Filtering still shows a little of it.
const CLEAR_WEIGHT: f32 = 12.0;
const TINY: f32 = 1e-4;

/// Colours about their weighted mean, with weights that add up to one.
struct Block {
    mean: Rgb,
    offsets: [Rgb; 16],
    weights: [Lanes; 16],
}

/// With `by_alpha`, texels count for as much as they cover.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn encode(batch: &Batch, by_alpha: bool) -> Halves {
    let block = Block::new(batch, by_alpha);
    let ends = block.fit(&block.ranks(block.principal_axis()));
    let rows = block.codes(&ends);
    let packed = |end: &Rgb| end[0] * 2048.0 + end[1] * 32.0 + end[2];
    let (first, second) = (packed(&ends[0]), packed(&ends[1]));
    let mut halves = [0; LANES];
    for (lane, half) in halves.iter_mut().enumerate() {
        let (a, b) = (first.whole(lane), second.whole(lane));
        let codes = rows[0].whole(lane) | rows[1].whole(lane) << 16;
        // Some decoders read BC3 as BC1, whose four-colour mode needs the greater end first.
        let (ends, codes) =
            if a < b { (b | a << 16, codes ^ 0x5555_5555) } else { (a | b << 16, codes) };
        *half = u64::from(ends) | u64::from(if a == b { 0 } else { codes }) << 32;
    }
    halves
}

#[inline(always)]
fn dot(a: &Rgb, b: &Rgb) -> Lanes {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

#[inline(always)]
fn scaled(a: &Rgb, by: Lanes) -> Rgb {
    [a[0] * by, a[1] * by, a[2] * by]
}

#[inline(always)]
fn add_scaled(sum: &mut Rgb, a: &Rgb, by: Lanes) {
    *sum = [sum[0] + a[0] * by, sum[1] + a[1] * by, sum[2] + a[2] * by];
}

impl Block {
    #[inline(always)]
    fn new(batch: &Batch, by_alpha: bool) -> Self {
        let (mut offsets, mut weights) = ([[Lanes::ZERO; 3]; 16], [Lanes::ZERO; 16]);
        let (mut sum, mut total) = ([Lanes::ZERO; 3], Lanes::ZERO);
        for at in 0..16 {
            let texels = &batch[at];
            offsets[at] =
                [Lanes::channel(texels, 0), Lanes::channel(texels, 1), Lanes::channel(texels, 2)];
            weights[at] = Lanes::channel(texels, 3) * f32::from(by_alpha) + CLEAR_WEIGHT;
            add_scaled(&mut sum, &offsets[at], weights[at]);
            total += weights[at];
        }
        let share = Lanes::all(1.0) / total;
        let mean = scaled(&sum, share);
        for at in 0..16 {
            add_scaled(&mut offsets[at], &mean, Lanes::all(-1.0));
            weights[at] = weights[at] * share;
        }
        Self { mean, offsets, weights }
    }

    /// By power iteration on the covariance.
    #[inline(always)]
    fn principal_axis(&self) -> Rgb {
        let mut rows = [[Lanes::ZERO; 3]; 3];
        for (offset, &weight) in self.offsets.iter().zip(&self.weights) {
            let weighted = scaled(offset, weight);
            add_scaled(&mut rows[0], offset, weighted[0]);
            rows[1][1] += offset[1] * weighted[1];
            rows[1][2] += offset[2] * weighted[1];
            rows[2][2] += offset[2] * weighted[2];
        }
        (rows[1][0], rows[2][0], rows[2][1]) = (rows[0][1], rows[0][2], rows[1][2]);
        // Unequal parts, so that no simple pair of colours is at right angles to the start.
        let mut axis = [rows[0][0] * 0.83, rows[1][1], rows[2][2] * 0.61];
        for _ in 0..2 {
            axis = [dot(&rows[0], &axis), dot(&rows[1], &axis), dot(&rows[2], &axis)];
        }
        scaled(&axis, Lanes::all(1.0) / (dot(&axis, &axis).sqrt() + TINY))
    }

    /// For each texel, how far it is from the first end to the second, in thirds.
    #[inline(always)]
    fn ranks(&self, axis: Rgb) -> [Lanes; 16] {
        /// In 8-bit steps. A flatter block is best served by one mixed colour.
        const FLAT: f32 = 3.0;
        let mut ranks = [Lanes::ZERO; 16];
        let (mut low, mut high) = (Lanes::ZERO, Lanes::ZERO);
        for (rank, offset) in ranks.iter_mut().zip(&self.offsets) {
            *rank = dot(offset, &axis);
            (low, high) = (low.min(*rank), high.max(*rank));
        }
        // Ends cannot be closer than one stored step, so a narrow block uses the middle ranks.
        let (range, middle) = (high - low, (high + low) * 0.5);
        let per_step = range.below(
            Lanes::all(FLAT),
            Lanes::ZERO,
            Lanes::all(3.3) / range.max(Lanes::all(11.0)),
        );
        for rank in &mut ranks {
            *rank = ((*rank - middle) * per_step + 1.499).nearest(3.0) * (1.0 / 3.0);
        }
        ranks
    }

    /// The stored ends that best give each texel its colour at its rank.
    #[inline(always)]
    fn fit(&self, ranks: &[Lanes; 16]) -> [Rgb; 2] {
        let (mut mean, mut square, mut trend) = (Lanes::ZERO, Lanes::ZERO, [Lanes::ZERO; 3]);
        for at in 0..16 {
            let weighted = ranks[at] * self.weights[at];
            mean += weighted;
            square += weighted * ranks[at];
            add_scaled(&mut trend, &self.offsets[at], weighted);
        }
        let variance = (square - mean * mean).max(Lanes::ZERO) + TINY;
        let mut ends = [[Lanes::ZERO; 3]; 2];
        for (channel, top) in TOP.into_iter().enumerate() {
            let slope = trend[channel] / variance * (top / 255.0);
            let first = self.mean[channel] * (top / 255.0) - slope * mean;
            let line = Line { first, slope, mean, variance };
            [ends[0][channel], ends[1][channel]] = line.rounded(top);
        }
        ends
    }

    /// The 2-bit codes of the upper and the lower eight texels.
    #[inline(always)]
    fn codes(&self, ends: &[Rgb; 2]) -> [Lanes; 2] {
        let (mut start, mut axis) = ([Lanes::ZERO; 3], [Lanes::ZERO; 3]);
        for (channel, top) in TOP.into_iter().enumerate() {
            start[channel] = ends[0][channel] * (255.0 / top) - self.mean[channel];
            axis[channel] = (ends[1][channel] - ends[0][channel]) * (255.0 / top);
        }
        let axis = scaled(&axis, Lanes::all(3.0) / (dot(&axis, &axis) + TINY));
        let origin = dot(&start, &axis);
        let mut rows = [Lanes::ZERO; 2];
        for (texel, offset) in self.offsets.iter().enumerate().rev() {
            let step = (dot(offset, &axis) - origin).nearest(3.0);
            // The ends have codes 0 and 1, and the steps between them 2 and 3.
            let inner = step.below(Lanes::all(3.0), step + 1.0, Lanes::all(1.0));
            rows[texel / 8] = rows[texel / 8] * 4.0 + step.below(Lanes::all(1.0), step, inner);
        }
        rows
    }
}

/// One channel's best fit in stored steps, with the mean and variance of the ranks along it.
struct Line {
    first: Lanes,
    slope: Lanes,
    mean: Lanes,
    variance: Lanes,
}

impl Line {
    /// Tries the first end rounded down and up, each with the second end that suits it best.
    #[inline(always)]
    fn rounded(&self, top: f32) -> [Lanes; 2] {
        let (down, up) = (self.candidate(-0.5, top), self.candidate(0.5, top));
        [down[2].below(up[2], down[0], up[0]), down[2].below(up[2], down[1], up[1])]
    }

    /// Both ends, and the squared error that rounding them adds.
    #[inline(always)]
    fn candidate(&self, nudge: f32, top: f32) -> [Lanes; 3] {
        let Self { first, slope, mean, variance } = *self;
        let start = (first + nudge).nearest(top);
        let miss = start - first;
        let end = (start + slope - miss * mean / (mean * mean + variance)).nearest(top);
        let tilt = end - start - slope;
        let shift = miss + tilt * mean;
        [start, end, shift * shift + tilt * tilt * variance]
    }
}
