//! Separable resampling, with a fast path for halving.

use std::f32::consts::PI;

use multiversion::multiversion;

use super::{Edge, Plane};

/// A reconstruction filter.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kernel {
    /// Two-lobed Lanczos: sharp, and may overshoot a little.
    Lanczos,
    /// A triangle. No weight is negative, so a result can safely be divided by another.
    Tent,
}

impl Kernel {
    /// In texels of the coarser picture.
    fn radius(self) -> f32 {
        if self == Self::Lanczos { 2.0 } else { 1.0 }
    }

    fn weight(self, distance: f32) -> f32 {
        let sinc = |x: f32| if x == 0.0 { 1.0 } else { libm::sinf(PI * x) / (PI * x) };
        match self {
            _ if distance.abs() >= self.radius() => 0.0,
            Self::Lanczos => sinc(distance) * sinc(distance / 2.0),
            Self::Tent => 1.0 - distance.abs(),
        }
    }

    /// The texels, in a line of `from`, that make texel `at` of a line of `to`, with their weights.
    fn taps(self, at: usize, [from, to]: [usize; 2], edge: Edge) -> Vec<(usize, f32)> {
        let step = from as f32 / to as f32;
        let (centre, stretch) = ((at as f32 + 0.5) * step - 0.5, step.max(1.0));
        let reach = self.radius() * stretch;
        let mut taps: Vec<_> = ((centre - reach).ceil() as isize..=(centre + reach) as isize)
            .map(|tap| (edge.index(tap, from), self.weight((tap as f32 - centre) / stretch)))
            .collect();
        let total: f32 = taps.iter().map(|tap| tap.1).sum();
        taps.iter_mut().for_each(|tap| tap.1 /= total);
        taps
    }
}

/// The kernels' weights when halving, from the middle outwards on one side.
const LANCZOS_HALF: [f32; 4] = [0.434_303_27, 0.116_500_09, -0.041_940_034, -0.008_863_332];
const TENT_HALF: [f32; 2] = [0.375, 0.125];

impl Plane {
    /// The next mip level.
    pub fn halved(&self, kernel: Kernel, edge: Edge) -> Self {
        self.resized(self.size().map(|side| (side / 2).max(1)), kernel, edge)
    }

    /// The same picture at another size.
    pub fn resized(&self, size: [usize; 2], kernel: Kernel, edge: Edge) -> Self {
        let values = match kernel {
            _ if size == self.size() => self.values.clone(),
            _ if size.map(|side| side * 2) != self.size() => resize(self, size, kernel, edge),
            Kernel::Lanczos => halve(self, LANCZOS_HALF, edge),
            Kernel::Tent => halve(self, TENT_HALF, edge),
        };
        Self::new(size, values)
    }
}

fn resize(source: &Plane, [width, height]: [usize; 2], kernel: Kernel, edge: Edge) -> Vec<f32> {
    let columns: Vec<_> = (0..width).map(|x| kernel.taps(x, [source.width, width], edge)).collect();
    let mut values = Vec::with_capacity(width * height);
    let mut line = vec![0.0; source.width];
    for y in 0..height {
        line.fill(0.0);
        for (row, weight) in kernel.taps(y, [source.height, height], edge) {
            line.iter_mut().zip(source.row(row)).for_each(|(sum, value)| *sum += value * weight);
        }
        let gather = |taps: &Vec<(usize, f32)>| taps.iter().map(|&(x, w)| line[x] * w).sum::<f32>();
        values.extend(columns.iter().map(gather));
    }
    values
}

#[multiversion(targets("x86_64+avx2"))]
fn halve<const N: usize>(source: &Plane, weights: [f32; N], edge: Edge) -> Vec<f32> {
    let (width, half) = (source.width, source.width / 2);
    let mut values = vec![0.0; half * (source.height / 2)];
    // A line has N texels of margin on each side. Splitting it into even and odd texels lets the
    // second pass read runs, as the first does.
    let mut line = vec![0.0; width + 2 * N];
    let mut phases = [vec![0.0; half + N], vec![0.0; half + N]];
    for (y, out) in values.chunks_exact_mut(half).enumerate() {
        let row = |at: usize| source.row(edge.index(at as isize - N as isize, source.height));
        fold(&mut line[N..N + width], weights, |tap| row(2 * y + tap));
        for at in (0..N).chain(N + width..2 * N + width) {
            line[at] = line[N + edge.index(at as isize - N as isize, width)];
        }
        let [even, odd] = &mut phases;
        for ((pair, even), odd) in line.as_chunks::<2>().0.iter().zip(even).zip(odd) {
            (*even, *odd) = (pair[0], pair[1]);
        }
        fold(out, weights, |tap| &phases[tap % 2][tap / 2..]);
    }
    values
}

/// Sums taps 1 to 2N with symmetric weights.
#[inline(always)]
fn fold<'a, const N: usize>(out: &mut [f32], weights: [f32; N], tap: impl Fn(usize) -> &'a [f32]) {
    let length = out.len();
    for (step, weights) in weights.as_chunks::<2>().0.iter().enumerate() {
        let (near, far) = (N - 2 * step, N + 1 + 2 * step);
        let (a, b) = (&tap(near)[..length], &tap(far)[..length]);
        let (c, d) = (&tap(near - 1)[..length], &tap(far + 1)[..length]);
        for x in 0..length {
            let so_far = if step == 0 { 0.0 } else { out[x] };
            out[x] = so_far + (a[x] + b[x]) * weights[0] + (c[x] + d[x]) * weights[1];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use grime_core::math::Seed;

    fn random(size: [usize; 2]) -> Plane {
        let mut rng = Seed::new(1).rng();
        Plane::new(size, (0..size[0] * size[1]).map(|_| rng.unit()).collect())
    }

    #[test]
    fn halving_agrees_with_the_general_path() {
        for size in [[2, 2], [24, 10]] {
            for kernel in [Kernel::Lanczos, Kernel::Tent] {
                for edge in [Edge::Wrap, Edge::Mirror] {
                    let source = random(size);
                    let fast = source.halved(kernel, edge);
                    let general = resize(&source, fast.size(), kernel, edge);
                    for (a, b) in fast.values.iter().zip(general) {
                        assert!((a - b).abs() < 1e-5, "{kernel:?} {edge:?}: {a} is not {b}");
                    }
                }
            }
        }
    }

    #[test]
    fn a_flat_picture_stays_flat_at_any_size() {
        for size in [[1, 1], [3, 17], [40, 4]] {
            let resized = Plane::filled([7, 5], 0.3).resized(size, Kernel::Lanczos, Edge::Wrap);
            assert!(resized.values.iter().all(|value| (value - 0.3).abs() < 1e-6));
        }
    }

    #[test]
    fn detail_too_fine_for_the_next_level_aliases_less_than_under_a_box() {
        const CYCLES_PER_TEXEL: f32 = 0.375;
        let wave = (0..128).map(|x| libm::sinf(2.0 * PI * CYCLES_PER_TEXEL * x as f32));
        let half = Plane::new([64, 2], wave.collect()).halved(Kernel::Lanczos, Edge::Wrap);
        let under_a_box = libm::cosf(PI * CYCLES_PER_TEXEL);
        assert!(half.values.iter().all(|value| value.abs() < under_a_box / 3.0));
    }
}
