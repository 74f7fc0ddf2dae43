//! PNG files, written a row at a time so that a sheet is never assembled in memory.

use std::io::Write;

use multiversion::multiversion;
use png::{ColorType, Compression, Encoder, EncodingError, Filter, SrgbRenderingIntent};

use super::bc::Codec;
use super::plane::Packed;

/// The text chunk on a picture that a user supplied, which grime cannot promise will tile.
pub(crate) const SUPPLIED: (&str, &str) = ("Source", "supplied");
const CHUNK_BYTES: usize = 1 << 18;

/// One PNG of equal pictures, laid out in rows of `across`, with the channels that `codec` is for.
pub(crate) fn write(pictures: &[&Packed], across: usize, codec: Codec, supplied: bool) -> Vec<u8> {
    // Room for most files. Pages that are never written cost nothing.
    let mut bytes = Vec::with_capacity(pictures.len() * pictures[0].texels.len() * 3);
    encode(&mut bytes, pictures, across, codec, supplied).expect("writing to memory cannot fail");
    bytes.shrink_to_fit();
    bytes
}

fn encode(
    bytes: &mut Vec<u8>,
    pictures: &[&Packed],
    across: usize,
    codec: Codec,
    supplied: bool,
) -> Result<(), EncodingError> {
    let Packed { width, height, .. } = *pictures[0];
    let size = [width * across, height * (pictures.len() / across)];
    let mut encoder = Encoder::new(bytes, size[0] as u32, size[1] as u32);
    let color = match codec {
        Codec::Color | Codec::Cutout => ColorType::Rgba,
        Codec::Pair => ColorType::Rgb,
        Codec::Single(_) => ColorType::Grayscale,
    };
    encoder.set_color(color);
    encoder.set_compression(Compression::Fast);
    encoder.set_filter(Filter::Up);
    if color == ColorType::Rgba {
        encoder.set_source_srgb(SrgbRenderingIntent::Perceptual);
    }
    if supplied {
        encoder.add_text_chunk(SUPPLIED.0.into(), SUPPLIED.1.into())?;
    }
    let mut writer = encoder.write_header()?;
    let mut stream = writer.stream_writer_with_size(CHUNK_BYTES)?;
    let mut line = vec![0; size[0] * color.samples()];
    for band in pictures.chunks(across) {
        for y in 0..height {
            for (picture, out) in band.iter().zip(line.chunks_mut(width * color.samples())) {
                unpack(picture.row(y), codec, out);
            }
            stream.write_all(&line)?;
        }
    }
    stream.finish()?;
    writer.finish()
}

#[multiversion(targets("x86_64+avx2"))]
fn unpack(texels: &[u32], codec: Codec, out: &mut [u8]) {
    match codec {
        Codec::Color | Codec::Cutout => out.copy_from_slice(bytemuck::cast_slice(texels)),
        Codec::Pair => {
            for (out, &texel) in out.as_chunks_mut::<3>().0.iter_mut().zip(texels) {
                *out = [texel as u8, (texel >> 8) as u8, (texel >> 16) as u8];
            }
        }
        Codec::Single(channel) => {
            let shift = channel * 8 % 32;
            for (out, &texel) in out.iter_mut().zip(texels) {
                *out = (texel >> shift) as u8;
            }
        }
    }
}
