//! Finds boxes by place. A box is its lowest and highest corner, and is known by its position in
//! the list that the index was made from.

mod bitset;

use glam::Vec3;

use self::bitset::BitsetIndex;
use grime_geometry::Bvh;

/// Whichever structure is quicker for the number of boxes. Bit sets save a tenth of the time
/// that a furnished room takes.
pub(crate) enum Index {
    Few(Box<BitsetIndex>),
    Many(Box<Bvh>),
}

impl Index {
    pub(crate) fn new(boxes: impl IntoIterator<Item = [Vec3; 2]>) -> Self {
        let boxes: Vec<_> = boxes.into_iter().collect();
        if boxes.len() <= BitsetIndex::CAPACITY {
            Self::Few(BitsetIndex::new(boxes).into())
        } else {
            Self::Many(Bvh::new(boxes).into())
        }
    }

    /// The boxes that touch `bounds`, in the order of the list.
    #[inline(always)]
    pub(crate) fn touching(&self, bounds: [Vec3; 2]) -> Touching {
        match self {
            Self::Few(index) => Touching::Bits(index.touching(bounds)),
            Self::Many(bvh) => Touching::List(bvh.touching(bounds).into_iter()),
        }
    }
}

pub(crate) enum Touching {
    Bits(u128),
    List(std::vec::IntoIter<usize>),
}

impl Iterator for Touching {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        match self {
            Self::Bits(0) => None,
            Self::Bits(bits) => {
                let lowest = bits.trailing_zeros();
                *bits &= *bits - 1;
                Some(lowest as usize)
            }
            Self::List(items) => items.next(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use grime_core::math::Seed;

    #[test]
    fn any_number_of_boxes_answers_as_a_plain_search_does() {
        for count in [0, 1, 2, 40, BitsetIndex::CAPACITY, BitsetIndex::CAPACITY + 1, 300] {
            let mut rng = Seed::new(count as u64).rng();
            // Whole numbers, so that many boxes only just touch and some are flat.
            let mut random_box = |spread: u32| {
                let low =
                    Vec3::from([(); 3].map(|()| rng.below(spread) as f32 - spread as f32 / 2.0));
                [low, low + Vec3::from([(); 3].map(|()| rng.below(spread / 2) as f32))]
            };
            let boxes: Vec<_> = (0..count).map(|_| random_box(12)).collect();
            let index = Index::new(boxes.clone());
            let mut found = 0;
            for [low, high] in (0..500).map(|_| random_box(20)) {
                let touches =
                    |&i: &usize| boxes[i][0].cmple(high).all() && low.cmple(boxes[i][1]).all();
                let expected: Vec<_> = (0..count).filter(touches).collect();
                assert_eq!(index.touching([low, high]).collect::<Vec<_>>(), expected);
                found += expected.len();
            }
            assert!(found >= count, "the searches must find something");
        }
    }
}
