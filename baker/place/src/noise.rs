//! Slow, smooth variation from place to place.

use ::noise::{NoiseFn, Perlin};
use glam::Vec3;

use grime_core::math::Seed;

/// Gradient noise over space, from about -1 to 1.
pub(crate) struct Noise {
    noise: Perlin,
    /// Keeps walls at round coordinates off the noise's lattice, where it is weakest.
    offset: Vec3,
    frequency: Vec3,
}

impl Noise {
    /// `wavelength` is the rough size of its features along each axis, in metres.
    pub(crate) fn new(seed: Seed, wavelength: Vec3) -> Self {
        let offset = Vec3::from([0, 1, 2].map(|axis| 64.0 * seed.with(axis).unit()));
        Self { noise: Perlin::new(seed.bits()), offset, frequency: wavelength.recip() }
    }

    pub(crate) fn at(&self, position: Vec3) -> f32 {
        self.noise.get((position * self.frequency + self.offset).as_dvec3().to_array()) as f32
    }
}

/// A seed for the thing at a point, which a small move leaves as it is.
pub(crate) fn seed_at(seed: Seed, point: Vec3) -> Seed {
    let cell = (point * 2.0 + 0.37).floor().as_ivec3();
    cell.to_array().iter().fold(seed, |seed, &along| seed.with(along as u64))
}
