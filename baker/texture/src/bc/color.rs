//! The colour half of a BC3 block: two 5:6:5 ends and two steps between.
//!
//! Texels are ranked along their principal axis and the ends fitted to those ranks by least
//! squares. Each end is then rounded with the other making up for it, which keeps grey stone from
//! turning green and magenta.

use std::sync::LazyLock;

use multiversion::multiversion;

use super::batch::{
    BLOCKS, Batch, Halves, channel, code, each_texel, max, min, nearest, round_to_u16,
};

type Rgb = [f32; 3];

/// The greatest stored red, green and blue.
const TOP: Rgb = [31.0, 63.0, 31.0];
/// What a clear texel counts for beside an opaque one's 255. Filtering still shows a little of it.
const CLEAR_WEIGHT: f32 = 12.0;
const TINY: f32 = 1e-4;

/// Colours about their weighted mean, with weights that add up to one.
struct Block {
    mean: Rgb,
    offsets: [Rgb; 16],
    weights: [f32; 16],
}

/// With `by_alpha`, texels count for as much as they cover.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn encode(batch: &Batch, by_alpha: bool, out: &mut Halves) {
    let alpha_weight = f32::from(by_alpha);
    let [end_words, code_words] = out;
    for number in 0..BLOCKS {
        let block = Block::new(batch, number, alpha_weight);
        let ends = block.fit(&block.ranks(block.principal_axis()));
        [end_words[number], code_words[number]] =
            ordered(stored(ends[0]), stored(ends[1]), block.codes(ends));
    }
}

/// A block of one colour, which is a third of the way between the ends that come nearest to it.
pub(super) fn flat(texel: u32) -> [u32; 2] {
    const A_THIRD: u32 = 0xaaaa_aaaa;
    static ENDS: LazyLock<[[[u32; 2]; 256]; 3]> = LazyLock::new(|| {
        TOP.map(|top| {
            std::array::from_fn(|byte| {
                let line = Line {
                    first: byte as f32 * top / 255.0,
                    slope: 0.0,
                    mean: 1.0 / 3.0,
                    variance: TINY,
                };
                line.rounded(top).map(round_to_u16)
            })
        })
    });
    let [red, green, blue] =
        [0, 1, 2].map(|part| ENDS[part][usize::from(texel.to_le_bytes()[part])]);
    let [first, second] = [0, 1].map(|end| red[end] << 11 | green[end] << 5 | blue[end]);
    ordered(first, second, A_THIRD)
}

#[inline(always)]
fn stored(end: Rgb) -> u32 {
    round_to_u16(end[0] * 2048.0 + end[1] * 32.0 + end[2])
}

/// Some decoders read BC3 as BC1, whose four-colour mode needs the greater end first.
#[inline(always)]
fn ordered(first: u32, second: u32, codes: u32) -> [u32; 2] {
    let swap = if first < second { 0x5555_5555 } else { 0 };
    [first.max(second) | first.min(second) << 16, if first == second { 0 } else { codes ^ swap }]
}

#[inline(always)]
fn dot(a: Rgb, b: Rgb) -> f32 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

#[inline(always)]
fn scaled(a: Rgb, by: f32) -> Rgb {
    [a[0] * by, a[1] * by, a[2] * by]
}

#[inline(always)]
fn plus(a: Rgb, b: Rgb) -> Rgb {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

impl Block {
    #[inline(always)]
    fn new(batch: &Batch, number: usize, alpha_weight: f32) -> Self {
        let (mut offsets, mut weights) = ([[0.0; 3]; 16], [0.0; 16]);
        let (mut sum, mut total) = ([0.0; 3], 0.0);
        each_texel!(at => {
            let texel = batch[at][number];
            offsets[at] = [channel(texel, 0), channel(texel, 8), channel(texel, 16)];
            weights[at] = channel(texel, 24) * alpha_weight + CLEAR_WEIGHT;
            (sum, total) = (plus(sum, scaled(offsets[at], weights[at])), total + weights[at]);
        });
        let share = 1.0 / total;
        let mean = scaled(sum, share);
        each_texel!(at => (offsets[at], weights[at]) = (plus(offsets[at], scaled(mean, -1.0)), weights[at] * share));
        Self { mean, offsets, weights }
    }

    /// By power iteration on the covariance.
    #[inline(always)]
    fn principal_axis(&self) -> Rgb {
        let (mut squares, mut products) = ([0.0; 3], [0.0; 3]);
        each_texel!(at => {
            let ([red, green, blue], weighted) = (self.offsets[at], scaled(self.offsets[at], self.weights[at]));
            squares = plus(squares, [red * weighted[0], green * weighted[1], blue * weighted[2]]);
            products = plus(products, [green * weighted[0], blue * weighted[1], red * weighted[2]]);
        });
        let ([rr, gg, bb], [rg, gb, br]) = (squares, products);
        // Unequal parts, so that no simple pair of colours is at right angles to the start.
        let axis = [rr * 0.83, gg, bb * 0.61];
        let axis = [dot([rr, rg, br], axis), dot([rg, gg, gb], axis), dot([br, gb, bb], axis)];
        let axis = [dot([rr, rg, br], axis), dot([rg, gg, gb], axis), dot([br, gb, bb], axis)];
        scaled(axis, 1.0 / (dot(axis, axis).sqrt() + TINY))
    }

    /// For each texel, how far it is from the first end to the second: 0, ⅓, ⅔ or 1.
    #[inline(always)]
    fn ranks(&self, axis: Rgb) -> [f32; 16] {
        /// In 8-bit steps. A flatter block is best served by one mixed colour.
        const FLAT: f32 = 3.0;
        /// Ends cannot be closer than about this, so a narrower block uses the middle ranks.
        const NARROW: f32 = 11.0;
        /// Over 3, because the best ends lie a little inside the extremes.
        const STEPS: f32 = 3.3;
        let (mut ranks, mut low, mut high) = ([0.0; 16], 0.0, 0.0);
        each_texel!(at => {
            ranks[at] = dot(self.offsets[at], axis);
            (low, high) = (min(low, ranks[at]), max(high, ranks[at]));
        });
        let per_step = if high - low < FLAT { 0.0 } else { STEPS } / max(high - low, NARROW);
        let start = 1.499 - (high + low) * 0.5 * per_step;
        each_texel!(at => ranks[at] = nearest(ranks[at] * per_step + start, 3.0) * (1.0 / 3.0));
        ranks
    }

    /// The stored ends that best give each texel its colour at its rank.
    #[inline(always)]
    fn fit(&self, ranks: &[f32; 16]) -> [Rgb; 2] {
        let (mut mean, mut square, mut trend) = (0.0, 0.0, [0.0; 3]);
        each_texel!(at => {
            let weighted = ranks[at] * self.weights[at];
            (mean, square) = (mean + weighted, square + weighted * ranks[at]);
            trend = plus(trend, scaled(self.offsets[at], weighted));
        });
        let variance = max(square - mean * mean, 0.0) + TINY;
        let slopes = scaled(trend, 1.0 / variance);
        let firsts = plus(self.mean, scaled(slopes, -mean));
        let line = |part: usize| {
            let scale = TOP[part] / 255.0;
            Line { first: firsts[part] * scale, slope: slopes[part] * scale, mean, variance }
        };
        let (red, green, blue) =
            (line(0).rounded(TOP[0]), line(1).rounded(TOP[1]), line(2).rounded(TOP[2]));
        [[red[0], green[0], blue[0]], [red[1], green[1], blue[1]]]
    }

    /// The 2-bit code of each texel.
    #[inline(always)]
    fn codes(&self, [first, second]: [Rgb; 2]) -> u32 {
        let widened = |end: Rgb| {
            [end[0] * (255.0 / TOP[0]), end[1] * (255.0 / TOP[1]), end[2] * (255.0 / TOP[2])]
        };
        let back = scaled(widened(first), -1.0);
        let axis = plus(widened(second), back);
        let axis = scaled(axis, 3.0 / (dot(axis, axis) + TINY));
        let (start, mut codes) = (dot(plus(self.mean, back), axis), 0);
        each_texel!(at => {
            let step = min(max(dot(self.offsets[at], axis) + start, 0.0), 3.0);
            codes |= code(round_to_u16(step), 3) << (2 * at);
        });
        codes
    }
}

/// One channel's best fit in stored steps, with the mean and variance of the ranks along it.
#[derive(Clone, Copy)]
struct Line {
    first: f32,
    slope: f32,
    mean: f32,
    variance: f32,
}

impl Line {
    /// Tries the first end rounded down and up, each with the second end that suits it best.
    #[inline(always)]
    fn rounded(self, top: f32) -> [f32; 2] {
        let (down, up) = (self.candidate(-0.5, top), self.candidate(0.5, top));
        [
            if down[2] < up[2] { down[0] } else { up[0] },
            if down[2] < up[2] { down[1] } else { up[1] },
        ]
    }

    /// Both ends, and the squared error that rounding them adds.
    #[inline(always)]
    fn candidate(self, nudge: f32, top: f32) -> [f32; 3] {
        let Self { first, slope, mean, variance } = self;
        let start = nearest(first + nudge, top);
        let miss = start - first;
        let end = nearest(start + slope - miss * (mean / (mean * mean + variance)), top);
        let tilt = end - start - slope;
        let shift = miss + tilt * mean;
        [start, end, shift * shift + tilt * tilt * variance]
    }
}
