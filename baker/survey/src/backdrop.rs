//! Tells the level proper from its sky, its distant ground and what was left lying far away.

use glam::{Vec3, Vec3Swizzles};
use grime_format::Role;
use grime_geometry::{bounds_of, contains, gap_between, grown};
use grime_level::Bounds;

use crate::floor::Floor;
use crate::piece::Piece;

/// Nothing under this many metres across is a backdrop for its size.
const SMALLEST: f32 = 60.0;
/// A backdrop is this many times as large as all that it surrounds.
const DWARFS: f32 = 4.0;
/// Metres around the level proper in which endless ground is still walked on and dressed.
const MARGIN: f32 = 8.0;
/// Metres from the playable floor beyond which nothing is dressed.
pub(crate) const FARTHEST: f32 = 60.0;

/// The pieces that dwarf the rest of a level, and the part of the world that is the level proper.
pub(crate) struct Extent {
    vast: Vec<usize>,
    /// `None` if nothing is vast.
    pub bounds: Option<Bounds>,
}

/// The box around most of the pieces' area, which a few strays do not move.
fn bulk(pieces: &[&Piece]) -> Bounds {
    const STRAYS: f32 = 0.05;
    let total: f32 = pieces.iter().map(|piece| piece.area).sum();
    let edge = |axis: usize, end: usize| {
        let sign = [1.0, -1.0][end];
        let mut ends: Vec<_> =
            pieces.iter().map(|p| (sign * p.bounds[end][axis], p.area)).collect();
        ends.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut passed = 0.0;
        let is_past_strays = |&(_, area): &(f32, f32)| {
            passed += area;
            passed >= STRAYS * total
        };
        sign * ends.into_iter().find(is_past_strays).map_or(0.0, |(at, _)| at)
    };
    let most = [0, 1].map(|end| Vec3::from([0, 1, 2].map(|axis| edge(axis, end))));
    let near = grown(most, most[0].distance(most[1]) * 0.5);
    let kept = pieces.iter().filter(|piece| contains(near, piece.bounds));
    bounds_of(kept.flat_map(|piece| piece.bounds).chain(most)).unwrap_or(most)
}

impl Extent {
    /// Also makes backdrops of the vast pieces that surround the level, as a sky does.
    pub fn find(pieces: &mut [Piece]) -> Self {
        /// No level has more skies and horizons than this.
        const MOST_VAST: usize = 16;
        /// Square metres. Less than this is a few things in a great hall, not a level under a sky.
        const LEAST_AREA: f32 = 40.0;
        let mut order: Vec<usize> =
            (0..pieces.len()).filter(|&at| pieces[at].is_static()).collect();
        order.sort_by(|&a, &b| pieces[b].diagonal().total_cmp(&pieces[a].diagonal()));
        let is_large = |&count: &usize| {
            let smallest = &pieces[order[count - 1]];
            smallest.diagonal() > SMALLEST && !smallest.has_given_role
        };
        let split = (1..order.len().min(MOST_VAST)).take_while(is_large).filter_map(|count| {
            let rest: Vec<&Piece> = order[count..].iter().map(|&at| &pieces[at]).collect();
            let ([low, high], area) =
                (bulk(&rest), rest.iter().map(|piece| piece.area).sum::<f32>());
            let dwarfs = pieces[order[count - 1]].diagonal() > DWARFS * low.distance(high);
            (dwarfs && area >= LEAST_AREA).then_some((count, [low, high]))
        });
        let Some((count, core)) = split.last() else {
            return Self { vast: Vec::new(), bounds: None };
        };
        order.truncate(count);
        for &at in &order {
            let piece = &mut pieces[at];
            let is_lofty = piece.size.y > 0.15 * piece.length() && piece.size.y > SMALLEST / 2.0;
            if is_lofty && piece.upright > 0.25 {
                piece.guess_role(Role::Backdrop, "it dwarfs the level and stands around it");
            }
        }
        Self { vast: order, bounds: Some(grown(core, MARGIN)) }
    }

    /// Makes backdrops of the vast pieces, unless they are all the ground that the level has.
    pub fn judge_ground(&self, floor: &Floor, pieces: &mut [Piece]) {
        /// The share of the level's plan that one floor must cover, to be a ground of its own.
        const LEAST_SHARE: f32 = 0.15;
        /// Metres over the vast ground within which that floor must start. A roof does not.
        const NEAR_GROUND: f32 = 1.5;
        let Some([low, high]) = self.bounds.map(|bounds| grown(bounds, -MARGIN)) else { return };
        let is_vast = |cell: usize| self.vast.contains(&floor.cells[cell].piece);
        let regions = floor.regions(|a, b| !is_vast(a) && !is_vast(b));
        let (of_vast, of_level): (Vec<usize>, Vec<usize>) =
            (0..regions.len()).partition(|&cell| is_vast(cell));
        let ground =
            of_vast.iter().map(|&cell| floor.cells[cell].position.y).fold(f32::MIN, f32::max);
        let mut areas = vec![0.0; regions.len()];
        of_level.iter().for_each(|&cell| areas[regions[cell]] += floor.cell_area());
        let has_own = of_level.iter().any(|&cell| {
            areas[regions[cell]] >= LEAST_SHARE * (high - low).xz().element_product()
                && floor.cells[cell].position.y <= ground + NEAR_GROUND
        });
        for &at in &self.vast {
            let is_walked = of_vast.iter().any(|&cell| floor.cells[cell].piece == at);
            if pieces[at].is_static() && (has_own || !is_walked) {
                pieces[at].guess_role(
                    Role::Backdrop,
                    "it dwarfs the level, which has a ground of its own",
                );
            }
        }
    }
}

/// Makes backdrops of what lies far from the `playable` box.
pub(crate) fn judge_distant(playable: Bounds, pieces: &mut [Piece]) {
    for piece in pieces.iter_mut().filter(|piece| piece.is_static()) {
        if gap_between(playable, piece.bounds) > FARTHEST {
            piece.guess_role(Role::Backdrop, "it is far from the playable space");
        }
    }
}
