//! One channel of a block as two ends and six steps between: BC4, and a half of BC3 and BC5.

use multiversion::multiversion;

use super::batch::{BLOCKS, Batch, Halves, channel, code, each_texel, max, min, round_to_u16};

/// The ends are each block's own least and greatest value, so clear texels stay exactly clear.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn encode(batch: &Batch, shift: u32, out: &mut Halves) {
    for block in 0..BLOCKS {
        let mut values = [0.0; 16];
        let (mut low, mut high) = (255.0, 0.0);
        each_texel!(at => {
            values[at] = channel(batch[at][block], shift);
            (low, high) = (min(low, values[at]), max(high, values[at]));
        });
        let per_step = 7.0 / max(high - low, 1.0);
        let mut codes = [0; 2];
        each_texel!(at => codes[at / 8] |= code(round_to_u16((high - values[at]) * per_step), 7) << (at % 8 * 3));
        out[0][block] = round_to_u16(high) | round_to_u16(low) << 8 | codes[0] << 16;
        out[1][block] = codes[0] >> 16 | codes[1] << 8;
    }
}

/// A block of one value.
pub(super) fn flat(texel: u32, shift: u32) -> [u32; 2] {
    [(texel >> shift & 0xff) * 0x101, 0]
}
