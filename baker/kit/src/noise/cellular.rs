//! Cellular noise (Worley, "A Cellular Texture Basis Function", 1996) on a periodic lattice.

use std::hint::select_unpredictable as select;

use glam::{Vec2, vec2};

use super::signed_pair;
use grime_core::math::Seed;
use grime_core::math::{hash, round_to_i32, vectorised};

/// Samples worked on together.
const LANES: usize = 64;
type Lanes<T = f32> = [T; LANES];

/// One scattered site in each cell of a grid.
#[derive(Debug, Clone, Copy)]
pub struct Cellular {
    pub seed: Seed,
    /// Cells across and down the picture.
    pub cells: [u32; 2],
    /// From 0, a square grid, to 1, a site anywhere in its cell.
    pub jitter: f32,
}

/// What cellular noise says of each sample. Distances are in cells.
#[derive(Debug, Clone, PartialEq)]
pub struct Cells<T = Vec<f32>> {
    /// Distance to the nearest site (F1).
    pub nearest: T,
    /// Distance to the second nearest (F2).
    pub second: T,
    /// Distance to the border of the nearest site's region.
    pub edge: T,
    /// A random number from 0 up to 1 for that region.
    pub id: T,
}

impl Cellular {
    /// Square cells, well scattered.
    pub fn new(seed: Seed, cells: u32) -> Self {
        Self { seed, cells: [cells; 2], jitter: 0.9 }
    }

    /// A whole `size`² picture, in rows from the top.
    #[cfg(test)]
    pub fn plane(&self, size: usize) -> Cells {
        let centres = || (0..size).map(|i| (i as f32 + 0.5) / size as f32);
        let u = centres().collect::<Vec<_>>().repeat(size);
        let v: Vec<_> = centres().flat_map(|v| std::iter::repeat_n(v, size)).collect();
        self.sample(&u, &v)
    }

    /// Samples at any points, such as warped ones. The picture spans 0 to 1 and repeats beyond.
    pub fn sample(&self, u: &[f32], v: &[f32]) -> Cells {
        let [mut nearest, mut second, mut edge, mut id] = [(); 4].map(|()| vec![0.0; u.len()]);
        self.fill(
            u,
            v,
            Cells { nearest: &mut nearest, second: &mut second, edge: &mut edge, id: &mut id },
        );
        Cells { nearest, second, edge, id }
    }

    /// [`Self::sample`] into the caller's buffers, each as long as `u`.
    pub fn fill(&self, u: &[f32], v: &[f32], out: Cells<&mut [f32]>) {
        fill_vectorised(self, u, v, out);
    }

    /// [`Self::fill`] with the instructions of its caller.
    #[inline(always)]
    pub(super) fn fill_inline(&self, u: &[f32], v: &[f32], out: Cells<&mut [f32]>) {
        for (chunk, (u, v)) in u.chunks(LANES).zip(v.chunks(LANES)).enumerate() {
            let (across, down) = (Axis::new(u, self.cells[0]), Axis::new(v, self.cells[1]));
            let [mut nearest, mut second, mut edge, mut id] = [[0.0; LANES]; 4];
            for i in 0..LANES {
                [nearest[i], second[i], edge[i], id[i]] = self.measure(&across, &down, i);
            }
            let span = chunk * LANES..chunk * LANES + u.len();
            out.nearest[span.clone()].copy_from_slice(&nearest[..u.len()]);
            out.second[span.clone()].copy_from_slice(&second[..u.len()]);
            out.edge[span.clone()].copy_from_slice(&edge[..u.len()]);
            out.id[span].copy_from_slice(&id[..u.len()]);
        }
    }

    /// The fields of [`Cells`], in order, for one sample. Distances stay squared until the end.
    #[inline(always)]
    fn measure(&self, across: &Axis, down: &Axis, lane: usize) -> [f32; 4] {
        let (key, reach) = (self.seed.bits(), self.jitter * 0.5);
        let (mut nearest, mut second, mut near_site, mut near_id) =
            (f32::MAX, f32::MAX, Vec2::ZERO, 0);
        let mut sites = [[Vec2::ZERO; 3]; 3];
        each_neighbour(
            #[inline(always)]
            |column, row| {
                let id = hash((across.cells[column][lane] | down.cells[row][lane] << 16) ^ key);
                let centre = vec2(
                    column as f32 - 0.5 - across.within[lane],
                    row as f32 - 0.5 - down.within[lane],
                );
                let site = centre + Vec2::from(signed_pair(id)) * reach;
                let wins = site.length_squared() < nearest;
                second = least(second, select(wins, nearest, site.length_squared()));
                nearest = least(nearest, site.length_squared());
                near_site =
                    vec2(select(wins, site.x, near_site.x), select(wins, site.y, near_site.y));
                near_id = select(wins, id, near_id);
                sites[row][column] = site;
            },
        );
        let mut edge = f32::MAX;
        each_neighbour(
            #[inline(always)]
            |column, row| {
                let site = sites[row][column];
                let excess = site.length_squared() - nearest;
                // To the bisector. The nearest site itself gives 0/0, which `least` ignores.
                edge = least(edge, excess * excess / site.distance_squared(near_site));
            },
        );
        let id = (hash(near_id) >> 8) as i32 as f32 / (1 << 24) as f32;
        [nearest.sqrt(), second.sqrt(), edge.sqrt() * 0.5, id]
    }
}

vectorised! {
    fn fill_vectorised(noise: &Cellular, u: &[f32], v: &[f32], out: Cells<&mut [f32]>) {
        noise.fill_inline(u, v, out);
    }
}

/// Along one axis: each sample's cell between its two neighbours, and its place within it.
struct Axis {
    cells: [Lanes<u32>; 3],
    within: Lanes,
}

impl Axis {
    #[inline(always)]
    fn new(coordinates: &[f32], count: u32) -> Self {
        let last = count.max(1) - 1;
        let mut axis = Self { cells: [[0; LANES]; 3], within: [0.0; LANES] };
        for (i, &t) in (0..LANES).zip(coordinates) {
            let at = (t - t.floor()) * (last + 1) as f32;
            let cell = round_to_i32(at.floor()) as u32;
            let cell = if cell > last { 0 } else { cell };
            axis.cells[0][i] = cell.wrapping_sub(1).min(last);
            axis.cells[1][i] = cell;
            axis.cells[2][i] = if cell == last { 0 } else { cell.wrapping_add(1) };
            axis.within[i] = at - at.floor();
        }
        axis
    }
}

/// Written out, because a loop here would stop the loop over samples from being vectorised.
#[inline(always)]
fn each_neighbour(mut visit: impl FnMut(usize, usize)) {
    visit(0, 0);
    visit(1, 0);
    visit(2, 0);
    visit(0, 1);
    visit(1, 1);
    visit(2, 1);
    visit(0, 2);
    visit(1, 2);
    visit(2, 2);
}

/// The smaller, or `best` if `candidate` is NaN.
#[inline(always)]
fn least(best: f32, candidate: f32) -> f32 {
    if candidate < best { candidate } else { best }
}
