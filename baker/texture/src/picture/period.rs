//! Finds the shifts that keep a regular pattern's joints in line.
//!
//! A picture is regular if some long shift lays its edges on each other far more often than chance
//! would: one by a tile, or one along a straight joint. Its period is then the shortest whole
//! fraction of it whose every multiple keeps the edges in place and the colours alike.

use super::raster::Picture;

/// The most texels along a side that are looked at.
const SIDE: usize = 256;
/// The most periods along a side.
const MOST_PERIODS: usize = 32;
/// The share of gradients that are weaker than what counts as full strength.
const FULL_STRENGTH: f32 = 0.995;
/// A step of less than this, where white is 1, is no edge.
const FAINTEST: f32 = 0.015;
/// The most strong edges of one direction that are followed.
const SAMPLES: usize = 509;
/// How far from chance towards all, the edges of a regular picture meet under its best shift.
const REGULAR: f32 = 0.4;
/// The same, for every multiple of a period.
const IN_PLACE: f32 = 0.9;
/// The correlation of colours that a period must keep, and how far it may be below another's.
const ALIKE: f32 = 0.4;
const LESS_ALIKE: f32 = 0.15;

/// The period across and down, as fractions of the picture; `None` if it is irregular.
///
/// A regular picture with no shorter repeat has a period of 1, which leaves it unbroken.
pub fn period(picture: &Picture) -> Option<[f32; 2]> {
    let small = Reduced::new(picture);
    let gradients = [0, 1].map(|axis| small.gradient(axis));
    let mut strengths = gradients.concat();
    let rank = (strengths.len() as f32 * FULL_STRENGTH) as usize;
    let full = strengths.select_nth_unstable_by(rank, f32::total_cmp).1.max(FAINTEST);
    let edges: Vec<_> = [0, 1]
        .into_iter()
        .filter_map(|axis| Edges::new(small.grid, axis, &gradients[axis], full))
        .collect();
    let is_regular = edges.iter().any(Edges::recur);
    is_regular.then(|| [0, 1].map(|axis| 1.0 / periods(&small, &edges, axis) as f32))
}

/// How many periods there are along an axis.
fn periods(small: &Reduced, edges: &[Edges], axis: usize) -> usize {
    let side = small.grid.0[axis];
    let likeness = |count: usize| {
        let shifts = (1..count).map(|step| along(axis, (step * side + count / 2) / count));
        let stays = |shift| edges.iter().all(|edges| edges.meet(&edges.near, shift) >= IN_PLACE);
        let likeness = || shifts.clone().map(|shift| small.correlation(shift)).fold(1.0, f32::min);
        shifts.clone().all(stays).then(|| (count, likeness()))
    };
    let fitting: Vec<_> = (2..=MOST_PERIODS.min(side / 4)).filter_map(likeness).collect();
    let best = fitting.iter().map(|fit| fit.1).fold(0.0, f32::max);
    fitting.iter().rfind(|fit| fit.1 >= ALIKE.max(best - LESS_ALIKE)).map_or(1, |fit| fit.0)
}

fn along(axis: usize, distance: usize) -> [usize; 2] {
    if axis == 0 { [distance, 0] } else { [0, distance] }
}

/// The size of a picture that wraps.
#[derive(Clone, Copy)]
struct Grid([usize; 2]);

impl Grid {
    fn points(self) -> impl Iterator<Item = [usize; 2]> {
        (0..self.0[1]).flat_map(move |y| (0..self.0[0]).map(move |x| [x, y]))
    }

    /// The index of a point that is shifted by no more than the size.
    #[inline(always)]
    fn index(self, point: [usize; 2], shift: [usize; 2]) -> usize {
        let wrap = |at: usize, side: usize| if at < side { at } else { at - side };
        wrap(point[1] + shift[1], self.0[1]) * self.0[0] + wrap(point[0] + shift[0], self.0[0])
    }
}

/// A small copy of a picture, less its mean colour.
struct Reduced {
    grid: Grid,
    colors: Vec<[f32; 3]>,
}

impl Reduced {
    fn new(picture: &Picture) -> Self {
        let size = picture.size().map(|side| side as usize);
        let grid = Grid(size.map(|side| side.min(SIDE)));
        let average = |point: [usize; 2]| {
            let [columns, rows] = [0, 1]
                .map(|a| point[a] * size[a] / grid.0[a]..(point[a] + 1) * size[a] / grid.0[a]);
            let white = (columns.len() * rows.len()) as f32 * f32::from(u16::MAX);
            let mut sum = [0; 3];
            for at in rows.flat_map(|y| columns.clone().map(move |x| y * size[0] + x)) {
                let texel = picture.texel(at);
                sum = [0, 1, 2].map(|c| sum[c] + u32::from(texel[c]));
            }
            let color = sum.map(|sum| sum as f32 / white);
            if picture.is_linear() { color.map(f32::sqrt) } else { color }
        };
        let mut colors: Vec<_> = grid.points().map(average).collect();
        for channel in 0..3 {
            let mean = colors.iter().map(|color| color[channel]).sum::<f32>() / colors.len() as f32;
            colors.iter_mut().for_each(|color| color[channel] -= mean);
        }
        Self { grid, colors }
    }

    /// The step along `axis`, averaged along the other, which brings joints out of the grain.
    fn gradient(&self, axis: usize) -> Vec<f32> {
        let length = (self.grid.0[1 - axis] / 32).max(1);
        let step = |point| {
            let mut sum = [0.0; 3];
            for offset in 0..length {
                let mut shift = along(1 - axis, offset);
                let here = self.colors[self.grid.index(point, shift)];
                shift[axis] = 1;
                let next = self.colors[self.grid.index(point, shift)];
                sum = [0, 1, 2].map(|c| sum[c] + next[c] - here[c]);
            }
            sum.map(f32::abs).into_iter().fold(0.0, f32::max) / length as f32
        };
        self.grid.points().map(step).collect()
    }

    fn correlation(&self, shift: [usize; 2]) -> f32 {
        let dot = |a: [f32; 3], b: [f32; 3]| a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
        let (mut shared, mut own) = (0.0, f32::EPSILON);
        for (point, &color) in self.grid.points().zip(&self.colors) {
            shared += dot(color, self.colors[self.grid.index(point, shift)]);
            own += dot(color, color);
        }
        shared / own
    }
}

/// A set of texels, and the share of all that are in it.
struct Mask(Vec<bool>, f32);

impl Mask {
    fn new(texels: Vec<bool>) -> Self {
        let share = texels.iter().filter(|&&is_in| is_in).count() as f32 / texels.len() as f32;
        Self(texels, share)
    }
}

/// The edges that cross one axis.
struct Edges {
    grid: Grid,
    /// Some of the strong ones, but none on the seam, which even an irregular photograph has.
    samples: Vec<[usize; 2]>,
    strong: Mask,
    /// Within a texel of an edge of half that strength.
    near: Mask,
}

impl Edges {
    /// `None` if they are too few to say anything.
    fn new(grid: Grid, axis: usize, gradient: &[f32], full: f32) -> Option<Self> {
        const FEWEST: usize = 24;
        let strong = Mask::new(gradient.iter().map(|&step| step >= full / 2.0).collect());
        let is_near = |point| {
            let mut shifts = [0, 1, grid.0[axis] - 1].into_iter().map(|by| along(axis, by));
            shifts.any(|shift| gradient[grid.index(point, shift)] >= full / 4.0)
        };
        let near = Mask::new(grid.points().map(is_near).collect());
        let is_sample = |point: &[usize; 2]| {
            point[axis] + 1 < grid.0[axis] && strong.0[grid.index(*point, [0, 0])]
        };
        let all: Vec<_> = grid.points().filter(is_sample).collect();
        let count = all.len().min(SAMPLES);
        let samples = (0..count).map(|at| all[at * all.len() / count]).collect();
        (count >= FEWEST.max(grid.0[1 - axis] / 4)).then_some(Self { grid, samples, strong, near })
    }

    /// How often the shifted samples land in `mask`: 0 by chance, and 1 always.
    fn meet(&self, Mask(mask, chance): &Mask, shift: [usize; 2]) -> f32 {
        let hits = self.samples.iter().filter(|&&point| mask[self.grid.index(point, shift)]);
        (hits.count() as f32 / self.samples.len() as f32 - chance) / (1.0 - chance).max(0.01)
    }

    fn recur(&self) -> bool {
        let size = self.grid.0;
        let is_long =
            |shift: &[usize; 2]| (0..2).any(|a| shift[a].min(size[a] - shift[a]) * 5 >= size[a]);
        let mut shifts = Grid([size[0], size[1] / 2 + 1]).points().filter(is_long);
        shifts.any(|shift| self.meet(&self.strong, shift) >= REGULAR)
    }
}
