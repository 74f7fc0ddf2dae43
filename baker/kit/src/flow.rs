//! Carries a field down or up the canvas, as water carries rust and a draught carries soot.

use super::{Field, max, positive};
use grime_core::math::vectorised;

impl Field {
    /// This coverage with trails below it, which lose a share `loss` for each unit that they run.
    pub fn carried_down(&self, loss: &Self) -> Self {
        self.carried(loss, false)
    }

    /// As [`Self::carried_down`], but upwards.
    pub fn carried_up(&self, loss: &Self) -> Self {
        self.carried(loss, true)
    }

    fn carried(&self, loss: &Self, upward: bool) -> Self {
        let mut result = Self::recycled(self.size());
        carry(self.texels(), loss.texels(), result.texels_mut(), self.size(), upward);
        result
    }
}

vectorised! {
    fn carry(source: &[f32], loss: &[f32], out: &mut [f32], size: usize, upward: bool) {
        /// How fast a trail spreads sideways, in square units for each unit that it runs.
        const DIFFUSION: f32 = 0.0003;
        let step = 2.0 / size as f32;
        let shared = (DIFFUSION / step).min(0.33);
        let mut load = vec![0.0; size + 2];
        for index in 0..size {
            let start = size * if upward { size - 1 - index } else { index };
            let row = start..start + size;
            let out = &mut out[row.clone()];
            let inputs = source[row.clone()].iter().zip(&loss[row]);
            let loads = load.iter().zip(&load[1..]).zip(&load[2..]);
            for ((out, (&source, &loss)), ((left, here), right)) in out.iter_mut().zip(inputs).zip(loads) {
                let spread = here + shared * (left + right - 2.0 * here);
                // The small fixed loss ends a trail, which would otherwise thin out for ever.
                let left_over = spread - step * positive(loss) * (spread + 0.05);
                *out = max(positive(left_over), source);
            }
            load[1..=size].copy_from_slice(out);
        }
    }
}
