//! Rate-distortion optimisation of BC3 blocks for an LZ compressor.
//!
//! Each half of a block may take its indices, or all its bytes, from a recent block, when the bytes
//! that this saves are worth the error that it adds. The idea is that of Richard Geldreich's
//! `bc7enc_rdo`.

use std::collections::VecDeque;

/// How many recent halves are tried.
const WINDOW: usize = 48;
/// The squared error, summed over a block in steps of a byte, that one saved byte is worth.
const ERROR_PER_BYTE: f32 = 24.0;
/// About what a match costs in a zlib stream.
const MATCH_BYTES: f32 = 2.5;
/// A decal differs from what it covers by only a share of the range, so an error in its alpha
/// shows less than one in its colour.
const ALPHA_WEIGHT: f32 = 0.25;

/// Half of a block: its endpoints in the low bytes, and then its indices.
#[derive(Clone, Copy)]
enum Half {
    Alpha,
    Color,
}

/// What a texel should be, and how much that matters.
type Target = ([f32; 3], f32);

impl Half {
    /// The bits of both endpoints, and of one index.
    fn bits(self) -> (u32, u32) {
        match self {
            Self::Alpha => (16, 3),
            Self::Color => (32, 2),
        }
    }

    fn palette(self, half: u64) -> [[f32; 3]; 8] {
        match self {
            Self::Alpha => {
                let [a, b] = [half as u8, (half >> 8) as u8].map(f32::from);
                let value = |index: usize| match index {
                    0 => a,
                    1 => b,
                    _ if a > b => a + (b - a) * (index - 1) as f32 / 7.0,
                    6 => 0.0,
                    7 => 255.0,
                    _ => a + (b - a) * (index - 1) as f32 / 5.0,
                };
                std::array::from_fn(|index| [value(index), 0.0, 0.0])
            }
            Self::Color => {
                let [a, b] = [half as u16, (half >> 16) as u16].map(|packed| {
                    [(11, 31), (5, 63), (0, 31)].map(|(shift, top)| {
                        f32::from(packed >> shift & top) * 255.0 / f32::from(top)
                    })
                });
                let shares = [0.0, 1.0, 1.0 / 3.0, 2.0 / 3.0, 0.0, 0.0, 0.0, 0.0];
                shares.map(|share| [0, 1, 2].map(|c| a[c] + (b[c] - a[c]) * share))
            }
        }
    }

    /// The error of `half`'s indices into `palette`; `None` as soon as it reaches `limit`.
    fn error(
        self,
        half: u64,
        palette: &[[f32; 3]; 8],
        targets: &[Target; 16],
        limit: f32,
    ) -> Option<f32> {
        let (first, width) = self.bits();
        (0..).zip(targets).try_fold(0.0, |sum, (texel, (wanted, weight))| {
            let found = palette[(half >> (first + texel * width)) as usize & ((1 << width) - 1)];
            let [r, g, b] = [0, 1, 2].map(|c| found[c] - wanted[c]);
            Some(sum + weight * (r * r + g * g + b * b)).filter(|&sum| sum < limit)
        })
    }
}

/// The latest distinct halves of one kind, newest first, with their palettes.
struct Recent(Half, VecDeque<(u64, [[f32; 3]; 8])>);

impl Recent {
    /// The cheapest stand-in for `own`, which may be `own`.
    fn choose(&mut self, own: u64, targets: &[Target; 16]) -> u64 {
        let Self(kind, recent) = self;
        let (endpoints, palette) = ((1 << kind.bits().0) - 1, kind.palette(own));
        let endpoint_bytes = (kind.bits().0 / 8) as f32;
        let (mut best, mut least) = (own, 8.0 * ERROR_PER_BYTE);
        for (other, its_palette) in recent.iter() {
            let mixed = own & endpoints | other & !endpoints;
            for (half, palette, literals) in
                [(*other, its_palette, 0.0), (mixed, &palette, endpoint_bytes)]
            {
                let rate = (MATCH_BYTES + literals) * ERROR_PER_BYTE;
                if let Some(error) = kind.error(half, palette, targets, least - rate) {
                    (best, least) = (half, rate + error);
                }
            }
        }
        recent.retain(|(other, _)| *other != best);
        recent.push_front((best, kind.palette(best)));
        recent.truncate(WINDOW);
        best
    }
}

/// New blocks for one picture, from its `blocks` and the RGBA `texels` that they decode to.
pub(super) fn rewrite(blocks: &[u8], texels: &[u8], size: [u32; 2]) -> Vec<u8> {
    let ([width, height], texels) = (size.map(|side| side as usize), texels.as_chunks::<4>().0);
    let texel = |x: usize, y: usize| texels[y.min(height - 1) * width + x.min(width - 1)];
    // Filtering shows the colour of a clear texel that is beside a covered one.
    let cover = |x: usize, y: usize| {
        let around =
            (0..9).map(|n| texel((x + n % 3).saturating_sub(1), (y + n / 3).saturating_sub(1)));
        f32::from(around.map(|texel| texel[3]).max().unwrap_or(0)) / 255.0
    };
    let [mut alphas, mut colors] =
        [Half::Alpha, Half::Color].map(|kind| Recent(kind, VecDeque::new()));
    let mut rewritten = Vec::with_capacity(blocks.len());
    for (number, halves) in blocks.as_chunks::<8>().0.as_chunks::<2>().0.iter().enumerate() {
        let (left, top) = (number % width.div_ceil(4) * 4, number / width.div_ceil(4) * 4);
        let places: [_; 16] = std::array::from_fn(|n| (left + n % 4, top + n / 4));
        let [alpha, color] = halves.map(u64::from_le_bytes);
        let wanted_alpha = places.map(|(x, y)| ([texel(x, y)[3].into(), 0.0, 0.0], ALPHA_WEIGHT));
        let wanted_color = places.map(|(x, y)| {
            let ([r, g, b, _], cover) = (texel(x, y).map(f32::from), cover(x, y));
            ([r, g, b], cover * cover / 3.0)
        });
        // What is clear stays so, or a decal's outline would grow.
        let clear = wanted_alpha.iter().all(|(alpha, _)| alpha[0] == 0.0);
        let alpha = if clear { 0 } else { alphas.choose(alpha, &wanted_alpha) };
        rewritten.extend(
            [alpha, colors.choose(color, &wanted_color)].map(u64::to_le_bytes).as_flattened(),
        );
    }
    rewritten
}
