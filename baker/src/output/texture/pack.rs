//! Floats to bytes, the last step before a file.

use std::sync::LazyLock;

use multiversion::multiversion;

use super::plane::{Packed, Plane};
use crate::math::{saturate, srgb_to_linear};

/// Fine enough that every sRGB byte survives the trip to linear light and back.
const SRGB_STEPS: usize = 1 << 13;
const SRGB_TOP: f32 = (SRGB_STEPS - 1) as f32;

static SRGB: LazyLock<[u8; SRGB_STEPS]> = LazyLock::new(|| {
    let bounds: Vec<_> = (0..255).map(|byte| srgb_to_linear((byte as f32 + 0.5) / 255.0)).collect();
    std::array::from_fn(|step| bounds.partition_point(|&b| b <= step as f32 / SRGB_TOP) as u8)
});

/// The nearest of the whole numbers from 0 to `top`, for a value from 0 to 1.
#[inline(always)]
fn level(value: f32, top: f32) -> u32 {
    // Adding 2²³ leaves the rounded number in the low bits. Unlike a cast, it vectorises.
    (saturate(value) * top + 8_388_608.0).to_bits() & 0xffff
}

fn blank(like: &Plane) -> Packed {
    Packed { width: like.width, height: like.height, texels: vec![0; like.values.len()] }
}

/// Linear RGB as sRGB, and a fourth channel as it is.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn color(planes: [&Plane; 4]) -> Packed {
    let (mut packed, table) = (blank(planes[0]), &*SRGB);
    let width = packed.width;
    let mut steps = vec![0; width];
    for (y, out) in packed.texels.chunks_exact_mut(width).enumerate() {
        let [red, green, blue, last] = planes.map(|plane| plane.row(y));
        let (red, green, blue, last) =
            (&red[..width], &green[..width], &blue[..width], &last[..width]);
        for x in 0..width {
            steps[x] = level(red[x], SRGB_TOP) | level(green[x], SRGB_TOP) << 16;
            out[x] = level(blue[x], SRGB_TOP) | level(last[x], 255.0) << 24;
        }
        let srgb = |step: u32| u32::from(table[step as usize % SRGB_STEPS]);
        for (out, &steps) in out.iter_mut().zip(&steps) {
            *out = srgb(steps) | srgb(steps >> 16) << 8 | srgb(*out) << 16 | *out & 0xff00_0000;
        }
    }
    packed
}

/// Vectors of any length as unit normals. One of no length is flat.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn normal(planes: [&Plane; 3]) -> Packed {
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
        let byte = |part: f32| level(part * scale + ZERO, 255.0);
        out[at] = byte(x) | byte(y) << 8 | byte(z) << 16;
    }
    packed
}

/// One channel as it is.
pub(super) fn grey(plane: &Plane) -> Packed {
    let mut packed = blank(plane);
    set_channel(&mut packed, 0, plane);
    packed
}

/// Fills a channel that is still zero.
#[multiversion(targets("x86_64+avx2"))]
pub(super) fn set_channel(packed: &mut Packed, channel: u32, plane: &Plane) {
    let shift = channel * 8 % 32;
    for (texel, &value) in packed.texels.iter_mut().zip(&plane.values) {
        *texel |= level(value, 255.0) << shift;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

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
