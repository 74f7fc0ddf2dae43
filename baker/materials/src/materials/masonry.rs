//! Cuts the places of a bond into stones, and tells each texel which stone it is on and where.

use std::hint::select_unpredictable;

use super::bond::BondCell;
use crate::kit::*;
use crate::noise::Fbm;
use grime_core::math::{Seed, vectorised};

/// How truly the stones are cut.
pub(super) struct StoneShape {
    /// Metres that each side stands back from its place, at least and at most.
    pub inset: [f32; 2],
    /// The most that an end of a side strays from square, in metres.
    pub skew: f32,
    /// The radius of a corner in metres, at least and at most. Most corners are near the least.
    pub corner: [f32; 2],
    /// The deviation of the joints from straight, in metres.
    pub wobble: f32,
    /// How many times they bend in a period.
    pub bends: u32,
}

/// The furthest that a joint strays, in deviations.
const WOBBLE_LIMIT: f32 = 2.5;

#[derive(Clone, Copy)]
struct Side {
    /// Metres from the stone's centre.
    distance: f32,
    slope: f32,
}

#[derive(Clone, Copy)]
struct Stone {
    centre: [f32; 2],
    half_size: [f32; 2],
    /// Left, right, top and bottom.
    sides: [Side; 4],
    /// Top left, top right, bottom left and bottom right.
    corners: [f32; 4],
    id: f32,
}

/// Stones laid over a canvas.
pub(super) struct Masonry {
    stones: Vec<Stone>,
    /// How far each texel is pushed across and down, over a square of `warp_side` texels.
    warp: [Vec<f32>; 2],
    warp_side: usize,
    /// Metres beyond its place that a stone may own.
    margin: f32,
}

/// For each texel of a band, the stone that it is deepest in, or else nearest to.
pub(super) struct Faces {
    /// Metres inside the stone's edge; negative in a joint.
    pub depth: Vec<f32>,
    /// Metres right of the stone's centre, and below it.
    pub x: Vec<f32>,
    pub y: Vec<f32>,
    /// Half the stone's height, in metres.
    pub half_height: Vec<f32>,
    /// From 0 to 1, for [`CellHash`].
    pub id: Vec<f32>,
}

impl StoneShape {
    /// The left, right, top and bottom of a stone.
    fn sides(&self, rng: &mut Rng, half_size: [f32; 2]) -> [Side; 4] {
        [0, 0, 1, 1].map(|axis| {
            let slope = rng.range(-self.skew, self.skew) / half_size[1 - axis];
            let inset = rng.range(self.inset[0], self.inset[1]);
            Side { distance: half_size[axis] - inset, slope }
        })
    }

    /// The radii of a stone's corners.
    fn corners(&self, rng: &mut Rng, half_size: [f32; 2]) -> [f32; 4] {
        let [least, most] = self.corner;
        let room = half_size[0].min(half_size[1]) * 0.9;
        [(); 4].map(|()| (least + (most - least) * rng.unit() * rng.unit()).min(room))
    }

    /// Metres that each texel of a square `side` texels wide is pushed along one axis.
    fn warp(&self, seed: Seed, side: usize) -> Vec<f32> {
        const OCTAVES: u32 = 4;
        const GAIN: f32 = 0.42;
        let mut plane = Fbm { gain: GAIN, ..Fbm::new(seed, self.bends, OCTAVES) }.plane(side);
        for push in &mut plane {
            *push = push.clamp(-WOBBLE_LIMIT, WOBBLE_LIMIT) * self.wobble;
        }
        plane
    }
}

impl Masonry {
    /// Lays the bond `periods` times across and down. Each repeat has the same outlines and other ids.
    pub fn new(
        canvas: TilingCanvas,
        bond: &[BondCell],
        periods: [usize; 2],
        shape: &StoneShape,
    ) -> Self {
        let period = periods.map(|count| canvas.metres / count as f32);
        let mut rng = canvas.seed.named("stones").rng();
        let mut stones = Vec::new();
        for place in bond {
            let half_size = [0, 1].map(|axis| place.size[axis] * period[axis] * 0.5);
            let sides = shape.sides(&mut rng, half_size);
            let corners = shape.corners(&mut rng, half_size);
            for repeat in 0..periods[0] * periods[1] {
                let shift = [repeat % periods[0], repeat / periods[0]];
                let centre =
                    [0, 1].map(|i| (place.corner[i] + shift[i] as f32) * period[i] + half_size[i]);
                stones.push(Stone { centre, half_size, sides, corners, id: rng.unit() });
            }
        }
        let warp_side = canvas.resolution / periods[1];
        let warp =
            ["warp across", "warp down"].map(|name| shape.warp(canvas.seed.named(name), warp_side));
        let margin = WOBBLE_LIMIT * shape.wobble + shape.skew + shape.inset[1] + canvas.texel();
        Self { stones, warp, warp_side, margin }
    }

    pub fn faces(&self, band: Band) -> Faces {
        /// The depth of a texel that no stone is near.
        const FAR: f32 = -0.05;
        let side = self.warp_side;
        let warp = self.warp.each_ref().map(|plane| {
            let rows =
                (band.first_row..).take(band.rows).map(|y| &plane[y % side * side..][..side]);
            let repeated =
                rows.flat_map(|row| std::iter::repeat_n(row, band.canvas.resolution / side));
            repeated.collect::<Vec<_>>().concat()
        });
        let [depth, x, y, half_height, id] =
            [FAR, 0.0, 0.0, 1.0, 0.0].map(|value| band.filled(value));
        let mut faces = Faces { depth, x, y, half_height, id };
        for stone in &self.stones {
            let reach = stone.half_size.map(|half| half + self.margin);
            band.runs_near(stone.centre, reach, |run| {
                let Faces { depth, x, y, half_height, id } = &mut faces;
                let [depth, x, y, half_height, id] =
                    [depth, x, y, half_height, id].map(|field| &mut field[run.texels.clone()]);
                claim(*stone, &run, &warp, depth, [x, y, half_height, id]);
            });
        }
        faces
    }
}

impl Stone {
    /// Metres from a point, given from the centre, in to the outline.
    #[inline(always)]
    fn depth(&self, x: f32, y: f32) -> f32 {
        let [left, right, top, bottom] = self.sides;
        let across = min(left.distance + x + left.slope * y, right.distance - x + right.slope * y);
        let down = min(top.distance + y + top.slope * x, bottom.distance - y + bottom.slope * x);
        let [top_left, top_right, bottom_left, bottom_right] = self.corners;
        let upper = if x < 0.0 { top_left } else { top_right };
        let lower = if x < 0.0 { bottom_left } else { bottom_right };
        let radius = if y < 0.0 { upper } else { lower };
        let (out_x, out_y) = (max(radius - across, 0.0), max(radius - down, 0.0));
        max(min(across, down), radius) - (out_x * out_x + out_y * out_y).sqrt()
    }
}

vectorised! {
    /// Gives the stone those texels of a run that lie deeper in it than in any before.
    fn claim(stone: Stone, run: &Run, warp: &[Vec<f32>; 2], depth: &mut [f32], rest: [&mut [f32]; 4]) {
        let (from, step) = (run.from, run.step);
        let count = depth.len();
        let push_x = &warp[0][run.texels.start..][..count];
        let push_y = &warp[1][run.texels.start..][..count];
        let [xs, ys, half_heights, ids] = rest;
        let (xs, ys) = (&mut xs[..count], &mut ys[..count]);
        let (half_heights, ids) = (&mut half_heights[..count], &mut ids[..count]);
        for at in 0..count {
            let x = from[0] + at as i32 as f32 * step + push_x[at];
            let y = from[1] + push_y[at];
            let (inside, before) = (stone.depth(x, y), depth[at]);
            let pick = |new: f32, old: f32| select_unpredictable(inside > before, new, old);
            (xs[at], ys[at]) = (pick(x, xs[at]), pick(y, ys[at]));
            (half_heights[at], ids[at]) =
                (pick(stone.half_size[1], half_heights[at]), pick(stone.id, ids[at]));
            depth[at] = max(inside, before);
        }
    }
}
