//! One channel of a block as two ends and six steps between: BC4, and a half of BC3 and BC5.

use multiversion::multiversion;

use super::lanes::{LANES, Lanes};
use super::{Batch, Halves};

/// The ends are each block's own least and greatest value, so clear texels stay exactly clear.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn encode(batch: &Batch, channel: u32) -> Halves {
    let mut values = [Lanes::ZERO; 16];
    let (mut low, mut high) = (Lanes::all(255.0), Lanes::ZERO);
    for (value, texels) in values.iter_mut().zip(batch) {
        *value = Lanes::channel(texels, channel);
        (low, high) = (low.min(*value), high.max(*value));
    }
    let per_step = Lanes::all(7.0) / (high - low).max(Lanes::all(1.0));
    let mut rows = [Lanes::ZERO; 4];
    for (texel, &value) in values.iter().enumerate().rev() {
        let step = ((high - value) * per_step).nearest(7.0);
        // The ends have codes 0 and 1, and the steps between them 2 to 7.
        let inner = step.below(Lanes::all(7.0), step + 1.0, Lanes::all(1.0));
        rows[texel / 4] = rows[texel / 4] * 8.0 + step.below(Lanes::all(1.0), step, inner);
    }
    let mut halves = [0; LANES];
    for (lane, half) in halves.iter_mut().enumerate() {
        let row = |y: usize| u64::from(rows[y].whole(lane)) << (16 + 12 * y);
        let ends = high.whole(lane) | low.whole(lane) << 8;
        *half = u64::from(ends) | row(0) | row(1) | row(2) | row(3);
    }
    halves
}
