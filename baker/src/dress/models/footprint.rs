//! What of a model stands in a walker's way: a tree's trunk, an arch's two posts, all of a table.

use std::collections::BTreeMap;

use glam::{Vec3, Vec3Swizzles};
use grime_geometry::bounds_of;
use grime_level::Bounds;

use super::prop_model::PropModel;

/// Metres above a model's base. What is lower is stepped on, and what is higher is passed under.
const IN_THE_WAY: [f32; 2] = [0.12, 1.8];
/// Metres of a gap that one can walk through.
const GAP: f32 = 0.7;
/// How often a footprint may be cut in two.
const MOST_CUTS: u32 = 3;

/// An upright box or cylinder, in the model's coordinates.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Block {
    pub bounds: Bounds,
    pub is_round: bool,
}

/// The blocks of each model, found once for each half octave of scale.
#[derive(Default)]
pub(crate) struct Footprints<'a>(BTreeMap<(&'a str, i32), Vec<Block>>);

impl<'a> Footprints<'a> {
    pub(crate) fn of(&mut self, path: &'a str, model: &PropModel, scale: f32) -> &[Block] {
        let step = (2.0 * libm::log2f(scale)).round();
        self.0.entry((path, step as i32)).or_insert_with(|| blocks(model, libm::exp2f(step / 2.0)))
    }
}

/// What of one triangle is in the way.
struct Piece {
    corners: Vec<Vec3>,
    bounds: Bounds,
}

fn blocks(model: &PropModel, scale: f32) -> Vec<Block> {
    // Much of a rock or a post may be sunk beneath its origin, and a lamp hangs from its own.
    let [bottom, top] = model.bounds.map(|corner| corner.y);
    let is_sunk = bottom < 0.0 && top > -2.0 * bottom;
    let base = if is_sunk { 0.0 } else { bottom };
    let heights = IN_THE_WAY.map(|height| base + height / scale);
    let piece = |triangle| {
        let corners = between(triangle, heights);
        Some(Piece { bounds: bounds_of(corners.iter().copied())?, corners })
    };
    let mut pieces: Vec<_> = model.triangles().filter_map(piece).collect();
    let mut blocks = Vec::new();
    split(&mut pieces, GAP / scale, MOST_CUTS, &mut blocks);
    for Block { bounds: [low, high], .. } in &mut blocks {
        (low.y, high.y) = (base, if high.y < heights[1] { high.y } else { top });
    }
    blocks
}

/// The corners of the part of a triangle that lies between two heights.
fn between(triangle: [Vec3; 3], [low, high]: [f32; 2]) -> Vec<Vec3> {
    let mut corners = Vec::new();
    for (from, to) in [0, 1, 2].map(|at| (triangle[at], triangle[(at + 1) % 3])) {
        corners.extend((low..=high).contains(&from.y).then_some(from));
        for y in [low, high].into_iter().filter(|&y| (from.y < y) != (to.y < y)) {
            corners.push(from.lerp(to, (y - from.y) / (to.y - from.y)).with_y(y));
        }
    }
    corners
}

/// Cuts at the gap along X or Z that is nearest the middle, for as long as there is one.
fn split(pieces: &mut [Piece], gap: f32, cuts: u32, blocks: &mut Vec<Block>) {
    for axis in [0, 2].into_iter().filter(|_| cuts > 0) {
        pieces.sort_by(|a, b| a.bounds[0][axis].total_cmp(&b.bounds[0][axis]));
        let mut reached = f32::MIN;
        let follows_gap = |&at: &usize| {
            reached = reached.max(pieces[at - 1].bounds[1][axis]);
            pieces[at].bounds[0][axis] - reached >= gap
        };
        let count = pieces.len();
        if let Some(at) = (1..count).filter(follows_gap).min_by_key(|at| at.abs_diff(count / 2)) {
            let (before, after) = pieces.split_at_mut(at);
            split(before, gap, cuts - 1, blocks);
            return split(after, gap, cuts - 1, blocks);
        }
    }
    let corners = || pieces.iter().flat_map(|piece| piece.corners.iter().copied());
    blocks.extend(bounds_of(corners()).map(|bounds @ [low, high]| {
        let (middle, half) = ((low + high).xz() / 2.0, (high - low).xz() / 2.0);
        let is_round =
            corners().all(|corner| corner.xz().distance(middle) <= 1.12 * half.min_element());
        Block { bounds, is_round }
    }));
}
