//! Finds among a few boxes with bit sets: space is cut into slices along each axis, and each slice
//! knows the boxes that start by it and those that end no sooner.

use std::hint::select_unpredictable;

use glam::{Vec3, Vec3A};

use grime_core::math::round_to_i32;

const SLICES: usize = 32;

pub struct BitsetIndex {
    boxes: Vec<[Vec3A; 2]>,
    origin: Vec3A,
    slices_per_metre: Vec3A,
    /// For each axis and slice, a bit for each box that starts in it or before.
    started: [[u128; SLICES]; 3],
    /// Likewise for each box that ends in it or after.
    unfinished: [[u128; SLICES]; 3],
}

impl BitsetIndex {
    pub(super) const CAPACITY: usize = u128::BITS as usize;

    pub(super) fn new(boxes: Vec<[Vec3; 2]>) -> Self {
        let all = boxes.iter().copied().reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]);
        let [low, high] = all.unwrap_or_default();
        let mut index = Self {
            boxes: boxes.iter().map(|corners| corners.map(Vec3A::from)).collect(),
            origin: low.into(),
            slices_per_metre: (SLICES as f32 / (high - low).max(Vec3::ONE)).into(),
            started: [[0; SLICES]; 3],
            unfinished: [[0; SLICES]; 3],
        };
        for axis in 0..3 {
            for (item, [low, high]) in boxes.iter().enumerate() {
                index.started[axis][index.slices((*low).into())[axis]] |= 1 << item;
                index.unfinished[axis][index.slices((*high).into())[axis]] |= 1 << item;
            }
            for slice in 1..SLICES {
                index.started[axis][slice] |= index.started[axis][slice - 1];
                index.unfinished[axis][SLICES - 1 - slice] |=
                    index.unfinished[axis][SLICES - slice];
            }
        }
        index
    }

    /// A point's slice along each axis. It never falls as a coordinate rises, so no box is missed.
    #[inline(always)]
    fn slices(&self, point: Vec3A) -> [usize; 3] {
        let slices = (point - self.origin) * self.slices_per_metre;
        let slices = slices.max(Vec3A::ZERO).min(Vec3A::splat((SLICES - 1) as f32));
        let nearest = |slice: f32| round_to_i32(slice) as usize % SLICES;
        [nearest(slices.x), nearest(slices.y), nearest(slices.z)]
    }

    /// A bit for each box that touches the given one.
    #[inline(always)]
    pub(super) fn touching(&self, [low, high]: [Vec3; 2]) -> u128 {
        let (low, high) = (Vec3A::from(low), Vec3A::from(high));
        let (first, last) = (self.slices(low), self.slices(high));
        let mut near = u128::MAX;
        for axis in 0..3 {
            near &= self.started[axis][last[axis]] & self.unfinished[axis][first[axis]];
        }
        let mut touching = 0;
        while near != 0 {
            let [from, to] = self.boxes[near.trailing_zeros() as usize];
            let (bit, is_apart) =
                (near & near.wrapping_neg(), (from.cmpgt(high) | to.cmplt(low)).any());
            touching |= select_unpredictable(is_apart, 0, bit);
            near ^= bit;
        }
        touching
    }
}
