//! An endless plane of hashed candidates, one in each cell, and how soon each is taken.
//!
//! The farther a candidate is from any of higher priority, the sooner it is taken, so that any
//! number of them is a hard-core process (Matérn's type II, "Spatial Variation", 1960).

use std::f32::consts::PI;

use glam::{IVec2, Vec2};
use grime_core::math::{Seed, hash, vectorised};

/// Cells searched each way from a candidate for one of higher priority.
const RINGS: i32 = 3;

#[derive(Clone, Copy)]
pub(crate) struct Candidates(pub Seed);

impl Candidates {
    #[inline(always)]
    fn priority(self, cell: IVec2) -> u32 {
        hash(hash(self.0.bits() ^ cell.y as u32).wrapping_add(cell.x as u32))
    }

    /// Where a cell's candidate lies in it.
    #[inline(always)]
    pub(crate) fn place(self, cell: IVec2) -> Vec2 {
        let bits = hash(self.priority(cell) ^ self.0.low_bits());
        (Vec2::new(((bits >> 16) as i16).into(), (bits as i16).into()) + 32768.5) / 65536.0
    }

    pub(crate) fn seed(self, cell: IVec2) -> Seed {
        self.0.with(u64::from(cell.x as u32) << 32 | u64::from(cell.y as u32))
    }

    /// The fraction of all candidates that have more room around them than a cell's.
    pub(crate) fn share(self, cell: IVec2) -> f32 {
        let share_with = |squared_distance: f32| 1.0 / (PI * squared_distance + 0.25);
        let (nearest, in_sight) = (nearest_rival(self, cell), (RINGS * RINGS) as f32);
        if nearest <= in_sight {
            return share_with(nearest);
        }
        // Among those with no rival in sight, the highest priority goes first.
        (0.5 * !self.priority(cell) as f32 / u32::MAX as f32).min(share_with(in_sight))
    }
}

vectorised! {
    /// The squared distance, in cells, to the nearest candidate of higher priority.
    fn nearest_rival(candidates: Candidates, cell: IVec2) -> f32 {
        /// A square of cells that holds the rings, and fills whole vectors.
        const SIDE: i32 = 2 * RINGS + 2;
        let (priority, place) = (candidates.priority(cell), candidates.place(cell));
        let mut squared = [f32::INFINITY; (SIDE * SIDE) as usize];
        for (at, squared) in (0..).zip(&mut squared) {
            let step = IVec2::new(at % SIDE, at / SIDE) - RINGS;
            let rival = cell.wrapping_add(step);
            let distance = (step.as_vec2() + candidates.place(rival)).distance_squared(place);
            *squared = if candidates.priority(rival) > priority { distance } else { f32::INFINITY };
        }
        // Positive floats are in the order of their bits, whose minimum vectorises.
        f32::from_bits(squared.into_iter().fold(u32::MAX, |least, each| least.min(each.to_bits())))
    }
}
