//! Filtering of channels that mean something only where a decal covers.
//!
//! Each mip is an average weighted by alpha, and a texel that nothing covers takes its value from
//! the mip below: the pull-push fill of Gortler et al., "The Lumigraph" (1996).

use multiversion::multiversion;

use super::{Edge, Kernel, Plane};

/// Less alpha than this is stored as none.
const CLEAR: f32 = 0.5 / 255.0;
/// Less weight than this in a mip is nothing to divide by.
const EMPTY: f32 = 1e-9;

/// A decal's alpha at every mip level, as weights for its other channels.
pub struct Coverage {
    levels: Vec<Plane>,
}

impl Coverage {
    pub fn new(alpha: &Plane) -> Self {
        let visible = alpha.values.iter().map(|&alpha| if alpha < CLEAR { 0.0 } else { alpha });
        Self { levels: chain(Plane::new(alpha.size(), visible.collect()), Kernel::Tent) }
    }

    /// Every mip of a channel, with values spread under the clear texels.
    pub(crate) fn spread(&self, channel: &Plane) -> Vec<Plane> {
        let mut levels = self.weighted(channel);
        let mut coarser = &Plane::filled([1, 1], 0.5);
        for (level, weights) in levels.iter_mut().zip(&self.levels).rev() {
            divide_or_inherit(level, weights, coarser);
            coarser = level;
        }
        levels
    }

    /// Every mip of a channel times its coverage. The channel may lack the alpha's gutter.
    pub(crate) fn weighted(&self, channel: &Plane) -> Vec<Plane> {
        chain(product(channel, &self.levels[0]), Kernel::Tent)
    }

    /// A channel at another size, in which what was under clear texels has had no say.
    pub fn resized(&self, channel: &Plane, size: [usize; 2]) -> Plane {
        let resize = |plane: &Plane| plane.resized(size, Kernel::Tent, Edge::Mirror);
        let spread = self.spread(channel).swap_remove(0);
        let mut resized = resize(&product(&spread, &self.levels[0]));
        divide_or_inherit(&mut resized, &resize(&self.levels[0]), &resize(&spread));
        resized
    }
}

/// A plane and all its mips.
pub(crate) fn chain(full: Plane, kernel: Kernel) -> Vec<Plane> {
    let next = |last: &Plane| (last.values.len() > 1).then(|| last.halved(kernel, Edge::Mirror));
    std::iter::successors(Some(full), next).collect()
}

/// `channel`, with its edge repeated out to the size of `weights`, times them.
fn product(channel: &Plane, weights: &Plane) -> Plane {
    let margin = (weights.width - channel.width) / 2;
    let mut values = Vec::with_capacity(weights.values.len());
    for y in 0..weights.height {
        let row = channel.row(y.saturating_sub(margin).min(channel.height - 1));
        let (left, rest) = weights.row(y).split_at(margin);
        values.extend(left.iter().map(|weight| weight * row[0]));
        values.extend(rest.iter().zip(row).map(|(weight, value)| weight * value));
        values.extend(rest[row.len()..].iter().map(|weight| weight * row[row.len() - 1]));
    }
    Plane::new(weights.size(), values)
}

/// `fallback` is the same size as `sums`, or its next mip.
#[multiversion(targets("x86_64+avx2"))]
fn divide_or_inherit(sums: &mut Plane, weights: &Plane, fallback: &Plane) {
    let (width, halved) = (sums.width, fallback.size() != sums.size());
    let mut doubled = vec![0.0; width];
    for (y, row) in sums.values.chunks_exact_mut(width).enumerate() {
        if halved && y % 2 == 0 {
            let coarse = fallback.row((y / 2).min(fallback.height - 1));
            doubled[width - 1] = coarse[coarse.len() - 1];
            for (pair, &value) in doubled.as_chunks_mut::<2>().0.iter_mut().zip(coarse) {
                *pair = [value; 2];
            }
        }
        let inherited = if halved { &doubled } else { fallback.row(y) };
        for ((value, &weight), &inherited) in row.iter_mut().zip(weights.row(y)).zip(inherited) {
            *value = if weight > EMPTY { *value / weight } else { inherited };
        }
    }
}
