//! Cellular noise (Worley, "A Cellular Texture Basis Function", 1996) on a periodic lattice.

use super::{hash, signed_pair, vectorised, whole};
use crate::math::Seed;

/// Samples worked on together.
const LANES: usize = 64;
type Lanes<T = f32> = [T; LANES];

/// One scattered site in each cell of a grid.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Cellular {
    pub seed: Seed,
    /// Cells across and down the picture.
    pub cells: [u32; 2],
    /// From 0, a square grid, to 1, a site anywhere in its cell.
    pub jitter: f32,
}

/// What cellular noise says of each sample. Distances are in cells.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Cells<T = Vec<f32>> {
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
    pub(crate) fn new(seed: Seed, cells: u32) -> Self {
        Self { seed, cells: [cells; 2], jitter: 0.9 }
    }

    /// A whole `size`² picture, in rows from the top.
    pub(crate) fn plane(&self, size: usize) -> Cells {
        let centres = || (0..size).map(|i| (i as f32 + 0.5) / size as f32);
        let u = centres().collect::<Vec<_>>().repeat(size);
        let v: Vec<_> = centres().flat_map(|v| std::iter::repeat_n(v, size)).collect();
        self.sample(&u, &v)
    }

    /// Samples at any points, such as warped ones. The picture spans 0 to 1 and repeats beyond.
    pub(crate) fn sample(&self, u: &[f32], v: &[f32]) -> Cells {
        let [mut nearest, mut second, mut edge, mut id] = [(); 4].map(|()| vec![0.0; u.len()]);
        self.fill(
            u,
            v,
            Cells { nearest: &mut nearest, second: &mut second, edge: &mut edge, id: &mut id },
        );
        Cells { nearest, second, edge, id }
    }

    /// [`Self::sample`] into the caller's buffers, each as long as `u`.
    pub(crate) fn fill(&self, u: &[f32], v: &[f32], out: Cells<&mut [f32]>) {
        fill_vectorised(self, u, v, out);
    }

    /// [`Self::fill`] with the instructions of its caller.
    #[inline(always)]
    pub(super) fn fill_inline(&self, u: &[f32], v: &[f32], out: Cells<&mut [f32]>) {
        let mut sites = Sites { x: [[0.0; LANES]; 9], y: [[0.0; LANES]; 9], id: [[0; LANES]; 9] };
        for (chunk, (u, v)) in u.chunks(LANES).zip(v.chunks(LANES)).enumerate() {
            self.find_sites(&Axis::new(u, self.cells[0]), &Axis::new(v, self.cells[1]), &mut sites);
            let found = sites.measure();
            let span = chunk * LANES..chunk * LANES + u.len();
            out.nearest[span.clone()].copy_from_slice(&found.nearest[..u.len()]);
            out.second[span.clone()].copy_from_slice(&found.second[..u.len()]);
            out.edge[span.clone()].copy_from_slice(&found.edge[..u.len()]);
            out.id[span].copy_from_slice(&found.id[..u.len()]);
        }
    }

    #[inline(always)]
    fn find_sites(&self, across: &Axis, down: &Axis, sites: &mut Sites) {
        let (key, reach) = (self.seed.bits(), self.jitter * 0.5);
        for k in 0..9 {
            let (column, row) = (k % 3, k / 3);
            let centre = [column as f32 - 0.5, row as f32 - 0.5];
            for i in 0..LANES {
                let id = hash((across.cells[column][i] | down.cells[row][i] << 16) ^ key);
                let [x, y] = signed_pair(id);
                sites.x[k][i] = centre[0] + x * reach - across.within[i];
                sites.y[k][i] = centre[1] + y * reach - down.within[i];
                sites.id[k][i] = id;
            }
        }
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
            let cell = whole(at.floor()) as u32;
            let cell = if cell > last { 0 } else { cell };
            axis.cells[0][i] = cell.wrapping_sub(1).min(last);
            axis.cells[1][i] = cell;
            axis.cells[2][i] = if cell == last { 0 } else { cell.wrapping_add(1) };
            axis.within[i] = at - at.floor();
        }
        axis
    }
}

/// The nine sites around each sample, as offsets from it.
struct Sites {
    x: [Lanes; 9],
    y: [Lanes; 9],
    id: [Lanes<u32>; 9],
}

impl Sites {
    #[inline(always)]
    fn measure(&self) -> Cells<Lanes> {
        // Distances stay squared until the end.
        let [mut nearest, mut second, mut edge] = [[f32::MAX; LANES]; 3];
        let ([mut near_x, mut near_y], mut near_id) = ([[0.0; LANES]; 2], [0; LANES]);
        for k in 0..9 {
            for i in 0..LANES {
                let (x, y) = (self.x[k][i], self.y[k][i]);
                let distance = x * x + y * y;
                let wins = distance < nearest[i];
                second[i] = least(second[i], if wins { nearest[i] } else { distance });
                nearest[i] = least(nearest[i], distance);
                near_x[i] = std::hint::select_unpredictable(wins, x, near_x[i]);
                near_y[i] = std::hint::select_unpredictable(wins, y, near_y[i]);
                near_id[i] = std::hint::select_unpredictable(wins, self.id[k][i], near_id[i]);
            }
        }
        for k in 0..9 {
            for i in 0..LANES {
                let (x, y) = (self.x[k][i], self.y[k][i]);
                let (apart_x, apart_y) = (x - near_x[i], y - near_y[i]);
                let excess = x * x + y * y - nearest[i];
                // To the bisector. The nearest site itself gives 0/0, which `least` passes over.
                edge[i] = least(edge[i], excess * excess / (apart_x * apart_x + apart_y * apart_y));
            }
        }
        let mut id = [0.0; LANES];
        for i in 0..LANES {
            nearest[i] = nearest[i].sqrt();
            second[i] = second[i].sqrt();
            edge[i] = edge[i].sqrt() * 0.5;
            id[i] = (hash(near_id[i]) >> 8) as i32 as f32 / (1 << 24) as f32;
        }
        Cells { nearest, second, edge, id }
    }
}

/// The smaller, or `best` if `candidate` is NaN.
#[inline(always)]
fn least(best: f32, candidate: f32) -> f32 {
    if candidate < best { candidate } else { best }
}
