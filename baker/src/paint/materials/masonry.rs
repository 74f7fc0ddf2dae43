//! Cuts the places of a bond into stones, and tells each texel which stone it is on and where.

use super::bond::Place;
use crate::paint::canvas::{Band, Canvas, Field, Run};
use crate::paint::noise::{Fbm, vectorised};
use crate::paint::shading::{max, min};

/// How truly the stones are cut.
pub(super) struct Cut {
    /// Metres that each side stands back from its place, at least and at most.
    pub inset: [f32; 2],
    /// The most that an end of a side strays from square, in metres.
    pub skew: f32,
    /// The radius of a corner in metres, at least and at most. Most corners are near the least.
    pub corner: [f32; 2],
    /// The deviation of the joints from straight, in metres, and their bends in a period.
    pub wobble: (f32, u32),
}

#[derive(Clone, Copy)]
struct Stone {
    centre: [f32; 2],
    half_size: [f32; 2],
    /// Left, right, top and bottom: distance from the centre, and slope.
    sides: [[f32; 2]; 4],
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
    pub depth: Field,
    /// Metres right of the stone's centre, and below it.
    pub x: Field,
    pub y: Field,
    /// Half the stone's height, in metres.
    pub half_height: Field,
    /// From 0 to 1, for [`Dice`](crate::paint::shading::Dice).
    pub id: Field,
}

impl Masonry {
    /// Lays the bond `periods` times across and down. Each repeat has the same outlines and other ids.
    pub fn new(canvas: Canvas, bond: &[Place], periods: [usize; 2], cut: &Cut) -> Self {
        let period = periods.map(|count| canvas.metres / count as f32);
        let mut rng = canvas.seed.named("stones").rng();
        let mut stones = Vec::new();
        for place in bond {
            let half_size = [0, 1].map(|axis| place.size[axis] * period[axis] * 0.5);
            let sides = [0, 0, 1, 1].map(|axis| {
                let slope = rng.range(-cut.skew, cut.skew) / half_size[1 - axis];
                [half_size[axis] - rng.range(cut.inset[0], cut.inset[1]), slope]
            });
            let corners = [(); 4].map(|()| {
                let radius =
                    cut.corner[0] + (cut.corner[1] - cut.corner[0]) * rng.unit() * rng.unit();
                radius.min(half_size[0].min(half_size[1]) * 0.9)
            });
            for repeat in 0..periods[0] * periods[1] {
                let shift = [repeat % periods[0], repeat / periods[0]];
                let centre =
                    [0, 1].map(|i| (place.corner[i] + shift[i] as f32) * period[i] + half_size[i]);
                stones.push(Stone { centre, half_size, sides, corners, id: rng.unit() });
            }
        }
        let (warp_side, (wobble, bends)) = (canvas.resolution / periods[1], cut.wobble);
        let warp = ["warp across", "warp down"].map(|name| {
            let mut plane =
                Fbm { gain: 0.42, ..Fbm::new(canvas.seed.named(name), bends, 4) }.plane(warp_side);
            plane.iter_mut().for_each(|push| *push = push.clamp(-2.5, 2.5) * wobble);
            plane
        });
        Self {
            stones,
            warp,
            warp_side,
            margin: 2.5 * wobble + cut.skew + cut.inset[1] + canvas.texel(),
        }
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
            [FAR, 0.0, 0.0, 1.0, 0.0].map(|value| band.field(value));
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
        let across = min(left[0] + x + left[1] * y, right[0] - x + right[1] * y);
        let down = min(top[0] + y + top[1] * x, bottom[0] - y + bottom[1] * x);
        let [a, b, c, d] = self.corners;
        let (upper, lower) = (if x < 0.0 { a } else { b }, if x < 0.0 { c } else { d });
        let radius = if y < 0.0 { upper } else { lower };
        let (out_x, out_y) = (max(radius - across, 0.0), max(radius - down, 0.0));
        max(min(across, down), radius) - (out_x * out_x + out_y * out_y).sqrt()
    }
}

vectorised! {
    /// Gives the stone those texels of a run that lie deeper in it than in any before.
    fn claim(stone: Stone, run: &Run, warp: &[Field; 2], depth: &mut [f32], rest: [&mut [f32]; 4]) {
        let (count, from, step) = (depth.len(), run.from, run.step);
        let (push_x, push_y) = (&warp[0][run.texels.start..][..count], &warp[1][run.texels.start..][..count]);
        let [xs, ys, half_heights, ids] = rest;
        let (xs, ys, half_heights, ids) = (&mut xs[..count], &mut ys[..count], &mut half_heights[..count], &mut ids[..count]);
        for at in 0..count {
            let (x, y) = (from[0] + at as i32 as f32 * step + push_x[at], from[1] + push_y[at]);
            let (inside, before) = (stone.depth(x, y), depth[at]);
            let pick = |new: f32, old: f32| std::hint::select_unpredictable(inside > before, new, old);
            (xs[at], ys[at]) = (pick(x, xs[at]), pick(y, ys[at]));
            (half_heights[at], ids[at]) = (pick(stone.half_size[1], half_heights[at]), pick(stone.id, ids[at]));
            depth[at] = max(inside, before);
        }
    }
}
