//! Cheap, smooth unevenness for whole tiles: waves that cross, each bending the next.

use glam::Vec3;

use crate::tile::{Lane, TEXELS, WearTile, lane};
use grime_core::math::Seed;

/// Each wave's direction times its frequency, and its amplitude. None is square to an axis or a
/// multiple of another, so no wall shows stripes or a repeat.
const WAVES: [(Vec3, f32); 4] = [
    (Vec3::new(0.47, 0.33, -0.29), 0.3),
    (Vec3::new(-0.41, 0.67, -0.59), 0.28),
    (Vec3::new(0.83, -0.61, -0.97), 0.22),
    (Vec3::new(1.37, 1.13, 1.09), 0.16),
];
/// Cycles by which the waves so far shift the next.
const BEND: f32 = 0.55;

/// Values from -1 to 1 over space.
pub(super) struct Ripples {
    phases: [f32; WAVES.len()],
    frequency: Vec3,
}

impl Ripples {
    /// `wavelength` is the rough size of its features along each axis, in metres.
    pub(super) fn new(seed: Seed, wavelength: Vec3) -> Self {
        Self {
            phases: std::array::from_fn(|wave| seed.with(wave as u64).unit()),
            frequency: wavelength.recip(),
        }
    }

    #[inline(always)]
    pub(super) fn over(&self, tile: &WearTile) -> Lane {
        let mut sum = [0.0; TEXELS];
        for ((direction, amplitude), phase) in WAVES.into_iter().zip(self.phases) {
            let direction = direction * self.frequency;
            sum = lane(|i| {
                sum[i] + amplitude * wave(tile.position(i).dot(direction) + phase + BEND * sum[i])
            });
        }
        sum
    }
}

/// Nearly a sine, of period 1, made of two parabolas.
#[inline(always)]
fn wave(cycles: f32) -> f32 {
    let x = 2.0 * (cycles - cycles.floor()) - 1.0;
    4.0 * x * (1.0 - x.abs())
}
