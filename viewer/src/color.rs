//! sRGB and luminance.

use glam::{Vec3, vec3};

pub(crate) fn decode_srgb(byte: u8) -> f32 {
    let value = f32::from(byte) / 255.0;
    if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
}

pub(crate) fn encode_srgb(linear: f32) -> u8 {
    let value =
        if linear <= 0.003_130_8 { 12.92 * linear } else { 1.055 * linear.powf(1.0 / 2.4) - 0.055 };
    (value * 255.0).round() as u8
}

pub(crate) fn luminance(color: Vec3) -> f32 {
    color.dot(vec3(0.2126, 0.7152, 0.0722))
}

/// A colour scaled to a luminance of 1; white for black.
pub(crate) fn hue(color: Vec3) -> Vec3 {
    if luminance(color) > 1e-9 { color / luminance(color) } else { Vec3::ONE }
}
