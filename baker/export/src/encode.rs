//! Image files that are small, and the same on every machine.

use grime_texture::picture;
use png::{ColorType, Encoder, chunk};

use crate::image::Image;

/// Deflate's level. Higher ones take twice the time to save a fiftieth.
const EFFORT: u8 = 3;
/// From this quality up a JPEG keeps its colour at full resolution, which data maps need.
const QUALITY: u8 = 90;

/// A PNG with alpha. Faint texels keep fewer bits of their colour, and a black one loses the last of
/// its alpha, which cannot be seen.
pub(crate) fn png(image: &Image) -> Vec<u8> {
    let coarsen = |&[r, g, b, alpha]: &[u8; 4]| {
        let lost: u8 = match alpha {
            ..12 => 15,
            12..48 => 7,
            48..128 => 3,
            _ => 1,
        };
        let [r, g, b] = [r, g, b].map(|part| part.saturating_add(lost / 2) & !lost);
        [r, g, b, alpha]
    };
    if image.texels.iter().all(|texel| texel[..3] == [0; 3]) {
        write(image, ColorType::GrayscaleAlpha, |texel| [0, texel[3] & !1])
    } else {
        write(image, ColorType::Rgba, coarsen)
    }
}

/// A JPEG of red, green and blue.
pub(crate) fn jpeg(image: &Image) -> Vec<u8> {
    let texels: Vec<_> = image.texels.iter().map(|&[r, g, b, _]| [r, g, b]).collect();
    picture::encode_jpeg(image.size.into(), &texels, QUALITY).expect("pages fit a JPEG")
}

/// Deflates by itself, because the `png` crate's backend depends on the build and the CPU.
fn write<const N: usize>(
    image: &Image,
    color: ColorType,
    samples: impl Fn(&[u8; 4]) -> [u8; N],
) -> Vec<u8> {
    const PAETH: u8 = 4;
    let width = image.size.x as usize;
    let mut filtered = Vec::with_capacity(image.texels.len() * N + image.size.y as usize);
    let mut above = vec![[0; N]; width];
    for row in image.texels.chunks(width) {
        filtered.push(PAETH);
        let (mut left, mut corner) = ([0; N], [0; N]);
        for (texel, up) in row.iter().map(&samples).zip(&mut above) {
            let residual = |at: usize| texel[at].wrapping_sub(paeth(left[at], up[at], corner[at]));
            filtered.extend(std::array::from_fn::<_, N, _>(residual));
            (left, corner) = (texel, std::mem::replace(up, texel));
        }
    }
    let data = miniz_oxide::deflate::compress_to_vec_zlib(&filtered, EFFORT);
    let mut file = Vec::with_capacity(data.len() + 64);
    let mut encoder = Encoder::new(&mut file, image.size.x, image.size.y);
    encoder.set_color(color);
    let written = encoder.write_header().and_then(|mut it| it.write_chunk(chunk::IDAT, &data));
    written.expect("writing to memory cannot fail");
    file
}

#[inline(always)]
fn paeth(left: u8, up: u8, corner: u8) -> u8 {
    let guess = i16::from(left) + i16::from(up) - i16::from(corner);
    let [to_left, to_up, to_corner] = [left, up, corner].map(|it| (guess - i16::from(it)).abs());
    if to_left <= to_up && to_left <= to_corner {
        left
    } else if to_up <= to_corner {
        up
    } else {
        corner
    }
}
