//! An endless plane of hashed candidates, one in each cell, and how soon each is taken.
//!
//! The farther a candidate is from any of higher priority, the sooner it is taken, so that any
//! number of them is a hard-core process (Matérn's type II, "Spatial Variation", 1960).

use std::f32::consts::PI;

use glam::{IVec2, Vec2};

use grime_core::math::{Seed, hash, vectorised};

/// Cells of one row that are worked out together.
pub(crate) const RUN: usize = 16;
/// Cells searched each way from a candidate for one of higher priority.
const RINGS: usize = 3;

#[derive(Clone, Copy)]
pub(crate) struct Candidates(pub Seed);

impl Candidates {
    /// The priority of a cell's candidate, and its place in the cell.
    #[inline(always)]
    pub(crate) fn at(self, cell: IVec2) -> (u32, Vec2) {
        let priority = hash(hash(self.0.bits() ^ cell.y as u32).wrapping_add(cell.x as u32));
        let place = hash(priority ^ self.0.low_bits()) as i32;
        (
            priority,
            (Vec2::new((place >> 16) as f32, (place << 16 >> 16) as f32) + 32768.5) / 65536.0,
        )
    }

    pub(crate) fn seed(self, cell: IVec2) -> Seed {
        self.0.with(u64::from(cell.x as u32) << 32 | u64::from(cell.y as u32))
    }

    /// For each of the [`RUN`] cells from `first` along its row, the fraction of all candidates
    /// that have more room around them.
    pub(crate) fn shares(self, first: IVec2) -> [f32; RUN] {
        shares(self, first)
    }
}

/// The candidates of `N` cells along a row.
struct Row<const N: usize> {
    priority: [u32; N],
    x: [f32; N],
    y: [f32; N],
}

impl<const N: usize> Row<N> {
    #[inline(always)]
    fn new(candidates: Candidates, first: IVec2) -> Self {
        let mut row = Self { priority: [0; N], x: [0.0; N], y: [0.0; N] };
        for i in 0..N {
            let (priority, place) = candidates.at(first.wrapping_add(IVec2::new(i as i32, 0)));
            (row.priority[i], row.x[i], row.y[i]) = (priority, place.x, place.y);
        }
        row
    }
}

vectorised! {
    fn shares(candidates: Candidates, first: IVec2) -> [f32; RUN] {
        const WIDE: usize = (RUN + 2 * RINGS).next_multiple_of(8);
        const REACH: i32 = RINGS as i32;
        let own = Row::<RUN>::new(candidates, first);
        // Squared distances to the nearest rivals. Positive floats are in the order of their bits.
        let mut room = [u32::MAX; RUN];
        for y in -REACH..REACH + 1 {
            let rivals = Row::<WIDE>::new(candidates, first.wrapping_add(IVec2::new(-REACH, y)));
            for shift in 0..2 * RINGS + 1 {
                let step = Vec2::new(shift as f32 - REACH as f32, y as f32);
                for (i, room) in room.iter_mut().enumerate() {
                    let place = step + Vec2::new(rivals.x[i + shift], rivals.y[i + shift]);
                    let squared = place.distance_squared(Vec2::new(own.x[i], own.y[i]));
                    let outranked = rivals.priority[i + shift] > own.priority[i];
                    *room = (*room).min(if outranked { squared.to_bits() } else { u32::MAX });
                }
            }
        }
        let (share_with, in_sight) = (|squared: f32| 1.0 / (PI * squared + 0.25), (REACH * REACH) as f32);
        let mut shares = [0.0; RUN];
        for (i, share) in shares.iter_mut().enumerate() {
            *share = if room[i] <= in_sight.to_bits() {
                share_with(f32::from_bits(room[i]))
            } else {
                // Among those with no rival in sight, the highest priority goes first.
                (0.5 * !own.priority[i] as f32 / u32::MAX as f32).min(share_with(in_sight))
            };
        }
        shares
    }
}
