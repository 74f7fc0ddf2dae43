//! Finds among a few boxes with bit sets: space is cut into slices along each axis, and each slice
//! knows the boxes that start by it and those that end no sooner.

use glam::{Vec3, Vec3A};

use super::Touching;
use crate::math::{max, min};

const SLICES: usize = 32;

pub(in crate::place) struct Sieve {
    boxes: Vec<[Vec3A; 2]>,
    origin: Vec3,
    slices_per_metre: Vec3,
    /// For each axis and slice, a bit for each box that starts in it or before.
    started: [[u128; SLICES]; 3],
    /// Likewise for each box that ends in it or after.
    unfinished: [[u128; SLICES]; 3],
}

impl Sieve {
    pub(super) const CAPACITY: usize = u128::BITS as usize;

    pub(super) fn new(boxes: Vec<[Vec3; 2]>) -> Self {
        let all = boxes.iter().copied().reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]);
        let [low, high] = all.unwrap_or_default();
        let mut sieve = Self {
            boxes: boxes.iter().map(|corners| corners.map(Vec3A::from)).collect(),
            origin: low,
            slices_per_metre: SLICES as f32 / (high - low).max(Vec3::ONE),
            started: [[0; SLICES]; 3],
            unfinished: [[0; SLICES]; 3],
        };
        for axis in 0..3 {
            for (item, [low, high]) in boxes.iter().enumerate() {
                sieve.started[axis][sieve.slice(*low, axis)] |= 1 << item;
                sieve.unfinished[axis][sieve.slice(*high, axis)] |= 1 << item;
            }
            for slice in 1..SLICES {
                sieve.started[axis][slice] |= sieve.started[axis][slice - 1];
                sieve.unfinished[axis][SLICES - 1 - slice] |=
                    sieve.unfinished[axis][SLICES - slice];
            }
        }
        sieve
    }

    /// Never falls as the point's coordinate rises, so no box that touches is missed.
    #[inline(always)]
    fn slice(&self, point: Vec3, axis: usize) -> usize {
        let slices = (point[axis] - self.origin[axis]) * self.slices_per_metre[axis];
        min(max(slices, 0.0), (SLICES - 1) as f32) as i32 as usize % SLICES
    }

    /// A bit for each box that touches the given one.
    pub(super) fn touching(&self, [low, high]: [Vec3; 2]) -> u128 {
        let mut near = u128::MAX;
        for axis in 0..3 {
            near &= self.started[axis][self.slice(high, axis)];
            near &= self.unfinished[axis][self.slice(low, axis)];
        }
        let (low, high) = (Vec3A::from(low), Vec3A::from(high));
        for item in Touching::Bits(near) {
            let [from, to] = self.boxes[item];
            if (from.cmpgt(high) | to.cmplt(low)).any() {
                near ^= 1 << item;
            }
        }
        near
    }
}
