//! Randomness that is hashed from what it is for, so that one choice never shifts another.
//!
//! The mixer and the stream are SplitMix64 (Steele, Lea and Flood, "Fast Splittable Pseudorandom
//! Number Generators", 2014).

const GOLDEN_GAMMA: u64 = 0x9e37_79b9_7f4a_7c15;

#[inline]
fn mix(mut z: u64) -> u64 {
    z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    z ^ (z >> 31)
}

/// Mixes 32 bits: Chris Wellons's public-domain `lowbias32`.
#[inline(always)]
pub fn hash(mut x: u32) -> u32 {
    x = (x ^ (x >> 16)).wrapping_mul(0x7feb_352d);
    x = (x ^ (x >> 15)).wrapping_mul(0x846c_a68b);
    x ^ (x >> 16)
}

/// A hashed seed, from which unrelated ones are derived.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Seed(u64);

impl Seed {
    /// Neighbouring numbers give unrelated seeds.
    pub fn new(number: u64) -> Self {
        Self(mix(number.wrapping_add(GOLDEN_GAMMA)))
    }

    /// The seed for item `number` of this one.
    #[inline]
    pub fn with(self, number: u64) -> Self {
        Self(mix((self.0.rotate_left(23) ^ number).wrapping_add(GOLDEN_GAMMA)))
    }

    /// The seed for the part of this one called `name`.
    pub fn named(self, name: &str) -> Self {
        name.bytes().fold(self.with(name.len() as u64), |seed, byte| seed.with(byte.into()))
    }

    /// The seed as 32 random bits.
    #[inline]
    pub fn bits(self) -> u32 {
        (self.0 >> 32) as u32
    }

    /// 32 more random bits, unrelated to [`bits`](Self::bits).
    #[inline]
    pub fn low_bits(self) -> u32 {
        self.0 as u32
    }

    /// The seed as a number from 0 up to 1.
    #[inline]
    pub fn unit(self) -> f32 {
        (self.0 >> 40) as f32 / (1 << 24) as f32
    }

    /// A stream for the choices within one small thing, such as one decal or one crack.
    pub fn rng(self) -> Rng {
        Rng(self.0)
    }
}

/// A stream of random numbers.
#[derive(Debug, Clone)]
pub struct Rng(u64);

impl Rng {
    /// A fresh seed.
    #[inline]
    pub fn seed(&mut self) -> Seed {
        self.0 = self.0.wrapping_add(GOLDEN_GAMMA);
        Seed(mix(self.0))
    }

    /// From 0 up to 1.
    #[inline]
    pub fn unit(&mut self) -> f32 {
        self.seed().unit()
    }

    /// From `low` up to `high`.
    #[inline]
    pub fn range(&mut self, low: f32, high: f32) -> f32 {
        super::lerp(low, high, self.unit())
    }

    /// A whole number under `count`.
    #[inline]
    pub fn below(&mut self, count: u32) -> u32 {
        ((u64::from(self.seed().bits()) * u64::from(count)) >> 32) as u32
    }

    /// True with this probability.
    #[inline]
    pub fn chance(&mut self, probability: f32) -> bool {
        self.unit() < probability
    }
}
