//! Floats to bytes, the last step before a file.

use multiversion::multiversion;

use super::plane::{Packed, Plane};
use grime_core::math::saturate;

/// The nearest byte to a value from 0 to 1.
#[inline(always)]
fn byte(value: f32) -> u32 {
    // Adding 2²³ leaves the rounded number in the low bits. Unlike a cast, it vectorises.
    (saturate(value) * 255.0 + 8_388_608.0).to_bits() & 0xff
}

/// The sRGB curve, to a tenth of a byte: a minimax polynomial in the square root. Unlike a table,
/// it vectorises.
#[inline(always)]
fn srgb(linear: f32) -> f32 {
    let root = saturate(linear).sqrt();
    let upper = (0.517_374_2 * root - 1.623_878) * root + 2.031_819;
    let curve = ((upper * root - 1.402_857) * root + 1.517_976) * root - 0.040_111_29;
    if linear < 0.003_130_8 { linear * 12.92 } else { curve }
}

fn blank(like: &Plane) -> Packed {
    Packed { width: like.width, height: like.height, texels: vec![0; like.values.len()] }
}

/// Linear RGB as sRGB, and a fourth channel as it is.
#[multiversion(targets("x86_64+avx2"))]
pub(crate) fn color(planes: [&Plane; 4]) -> Packed {
    let mut packed = blank(planes[0]);
    let count = packed.texels.len();
    let (out, [red, green, blue, last]) = (&mut packed.texels[..count], planes);
    let (red, green) = (&red.values[..count], &green.values[..count]);
    let (blue, last) = (&blue.values[..count], &last.values[..count]);
    for at in 0..count {
        let rgb = byte(srgb(red[at])) | byte(srgb(green[at])) << 8 | byte(srgb(blue[at])) << 16;
        out[at] = rgb | byte(last[at]) << 24;
    }
    packed
}

/// Vectors of any length as unit normals. One of no length is flat.
#[multiversion(targets("x86_64+avx2"))]
pub(crate) fn normal(planes: [&Plane; 3]) -> Packed {
    const FLAT: f32 = 1e-7;
    // A hair over the middle, so that zero is always 128.
    const ZERO: f32 = 0.500_01;
    let mut packed = blank(planes[0]);
    let count = packed.texels.len();
    let (out, [xs, ys, zs]) = (&mut packed.texels[..count], planes);
    let (xs, ys, zs) = (&xs.values[..count], &ys.values[..count], &zs.values[..count]);
    for at in 0..count {
        let (x, y, z) = (xs[at], ys[at], zs[at].abs() + FLAT);
        let scale = 0.5 / (x * x + y * y + z * z).sqrt();
        out[at] =
            byte(x * scale + ZERO) | byte(y * scale + ZERO) << 8 | byte(z * scale + ZERO) << 16;
    }
    packed
}

/// One channel as it is.
pub(crate) fn grey(plane: &Plane) -> Packed {
    let mut packed = blank(plane);
    set_channel(&mut packed, 0, plane);
    packed
}

/// Fills a channel that is still zero.
#[multiversion(targets("x86_64+avx2"))]
pub(crate) fn set_channel(packed: &mut Packed, channel: u32, plane: &Plane) {
    let shift = channel * 8 % 32;
    for (texel, &value) in packed.texels.iter_mut().zip(&plane.values) {
        *texel |= byte(value) << shift;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use grime_core::math::srgb_to_linear;

    #[test]
    fn every_srgb_byte_survives_linear_light() {
        let bytes = || (0..=255u8).map(|byte| f32::from(byte) / 255.0);
        let linear = Plane::new([256, 1], bytes().map(srgb_to_linear).collect());
        let alpha = Plane::new([256, 1], bytes().collect());
        for (byte, texel) in (0..=255).zip(color([&linear, &linear, &linear, &alpha]).texels) {
            assert_eq!(texel.to_le_bytes(), [byte; 4]);
        }
    }

    #[test]
    fn a_vector_of_no_length_is_flat() {
        let zero = Plane::filled([1, 1], 0.0);
        assert_eq!(normal([&zero; 3]).texels[0].to_le_bytes(), [128, 128, 255, 0]);
    }
}
