//! Noise in space, for what is finer than the grunge.

use glam::{Mat3, Vec3, Vec4};

const AXES: Mat3 = Mat3::from_cols_array(&[0.62, 0.54, -0.57, -0.13, 0.79, 0.6, 0.78, -0.3, 0.55]);

#[inline(always)]
pub(super) fn wave(cycles: Vec4) -> Vec4 {
    let x = 2.0 * (cycles - cycles.floor()) - 1.0;
    4.0 * x * (1.0 - x.abs())
}

#[inline(always)]
pub(super) fn noise(point: Vec3, frequencies: Vec4) -> Vec4 {
    let [x, y, z] = (AXES * point).to_array().map(|along| along * frequencies);
    let first = [wave(x), wave(y), wave(z)];
    first[0] * wave(0.618 * y + 0.23 * first[2] + 0.3)
        + first[1] * wave(0.618 * z + 0.23 * first[0] + 0.3)
        + first[2] * wave(0.618 * x + 0.23 * first[1] + 0.3)
}

#[inline(always)]
pub(super) fn resolved(frequencies: Vec4, footprint: f32) -> Vec4 {
    (1.6 - 3.5 * frequencies * footprint).clamp(Vec4::ZERO, Vec4::ONE)
}
