//! A small host, and builders for rooms and textures.

mod draw;
mod files;
mod gpu;
mod image;
mod scene;
mod setup;
mod textures;

pub use files::*;
pub use gpu::*;
pub use image::*;
pub use scene::*;
pub use setup::*;
pub use textures::*;

use glam::Vec3;

/// The six faces of a box, and a slanted one.
pub fn facings() -> [Vec3; 7] {
    let slanted = Vec3::new(0.5, 0.6, -0.62).normalize();
    [Vec3::X, -Vec3::X, Vec3::Y, -Vec3::Y, Vec3::Z, -Vec3::Z, slanted]
}

/// A repeatable number in [0, 1) for each key (SplitMix64).
pub fn random(key: [u32; 3]) -> f32 {
    let mixed = key.iter().fold(0u64, |state, &part| {
        let z = (state ^ u64::from(part)).wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (z ^ z >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    });
    (mixed >> 40) as f32 / (1 << 24) as f32
}

#[track_caller]
pub fn assert_near(found: Vec3, expected: Vec3, within: f32) {
    assert!(found.abs_diff_eq(expected, within), "{found} is not within {within} of {expected}");
}
