//! TIFF: the first image of a file, whether grey, mapped, RGB or CMYK.

use std::borrow::Cow;
use std::io::Cursor;

use tiff::decoder::{Decoder, DecodingResult, Limits};
use tiff::tags::Tag;
use tiff::{ColorType, TiffError};

use super::error::Error;
use super::exif::short_tag;
use super::header::Header;
use super::raster::{Picture, Samples, quantize, unpremultiply, zeroed};

const PHOTOMETRIC: u16 = 262;
const BLACK_IS_ZERO: u8 = 1;
const PALETTE: u16 = 3;
const PREMULTIPLIED: u16 = 1;

impl From<TiffError> for Error {
    fn from(error: TiffError) -> Self {
        match error {
            TiffError::UnsupportedError(kind) => Self::Unsupported(format!("a rare TIFF ({kind})")),
            _ => Self::damaged(error),
        }
    }
}

fn open(file: &[u8]) -> Result<Decoder<Cursor<&[u8]>>, Error> {
    let mut limits = Limits::default();
    (limits.ifd_value_size, limits.intermediate_buffer_size) = (file.len(), file.len());
    Ok(Decoder::new(Cursor::new(file))?.with_limits(limits))
}

pub(super) fn header(file: &[u8]) -> Result<Header, Error> {
    let (width, height) = open(file)?.dimensions()?;
    Ok(Header::new([width as usize, height as usize], Some(file)))
}

pub(super) fn decode(file: &[u8]) -> Result<Picture, Error> {
    // The library refuses a palette, but reads the indices if they are called grey.
    let palette = short_tag(file, PHOTOMETRIC).filter(|tag| tag.value == PALETTE);
    let mut file = Cow::from(file);
    if let Some(tag) = &palette {
        file.to_mut()[tag.low_byte] = BLACK_IS_ZERO;
    }
    let mut decoder = open(&file)?;
    let (size, color): ([u32; 2], _) = (decoder.dimensions()?.into(), decoder.colortype()?);
    let (mut channels, bits) = (usize::from(color.num_samples()), color.bit_depth());
    let is_known = match color {
        ColorType::Gray(_) | ColorType::RGB(_) | ColorType::RGBA(_) | ColorType::CMYK(_) => true,
        ColorType::YCbCr(_) => bits == 8,
        _ => channels == 2,
    };
    if !is_known || !matches!(bits, 1 | 2 | 4 | 8 | 16 | 32) {
        return Err(Error::Unsupported(format!("a TIFF of the kind {color:?}")));
    }
    let (mut words, is_float) = read_samples(&mut decoder, size, channels, bits)?;
    let extra = decoder.find_tag_unsigned_vec::<u16>(Tag::ExtraSamples).ok().flatten();
    if palette.is_some() {
        words = look_up(&words, &decoder.get_tag_u16_vec(Tag::ColorMap)?, bits)?;
        channels = 3;
    } else if matches!(color, ColorType::CMYK(_)) {
        words.as_chunks_mut().0.iter_mut().for_each(cmyk_to_rgba);
    } else if matches!(color, ColorType::YCbCr(_)) {
        words.as_chunks_mut().0.iter_mut().for_each(ycbcr_to_rgb);
    } else if channels % 2 == 0 && extra.is_some_and(|extra| extra == [PREMULTIPLIED]) {
        words.chunks_exact_mut(channels).for_each(unpremultiply);
    }
    Picture::new(
        size,
        channels,
        if is_float { Samples::Linear(words) } else { Samples::Words(words) },
    )
}

/// Interleaved samples at 16 bits, and whether they were floats.
fn read_samples(
    decoder: &mut Decoder<Cursor<&[u8]>>,
    size: [u32; 2],
    channels: usize,
    bits: u8,
) -> Result<(Vec<u16>, bool), Error> {
    let ([width, height], bits) = (size.map(|side| side as usize), usize::from(bits));
    let layout = decoder.image_buffer_layout()?;
    // Extra channels may add to this, though not without end.
    if layout.complete_len > 4 * height * (width * channels * bits).div_ceil(8) {
        return Err(Error::Unsupported("a TIFF of many channels".into()));
    }
    let mut stored = DecodingResult::U8(Vec::new());
    stored.resize_to(&layout, &Limits::unlimited())?;
    decoder.read_image_bytes(stored.as_buffer(0).as_bytes_mut())?;
    let [row_bits, plane_bits] =
        [layout.row_stride, layout.plane_stride].map(|bytes| bytes.map_or(0, |n| n.get() * 8));
    let (texel_bits, channel_bits) =
        if layout.planes > 1 { (bits, plane_bits) } else { (bits * channels, bits) };
    let sample = |bit: usize| match &stored {
        DecodingResult::U8(bytes) => {
            let most = (1 << bits) - 1;
            Some(
                (u16::from(*bytes.get(bit / 8)?) >> (8 - bits - bit % 8) & most)
                    * (u16::MAX / most),
            )
        }
        DecodingResult::U16(words) => words.get(bit / 16).copied(),
        DecodingResult::U32(longs) => Some((longs.get(bit / 32)? >> 16) as u16),
        DecodingResult::F16(halves) => Some(quantize(halves.get(bit / 16)?.to_f32())),
        DecodingResult::F32(floats) => Some(quantize(*floats.get(bit / 32)?)),
        _ => None,
    };
    let mut words = zeroed(width * height * channels)?;
    for (at, texel) in words.chunks_exact_mut(channels).enumerate() {
        let start = at / width * row_bits + at % width * texel_bits;
        for (channel, word) in texel.iter_mut().enumerate() {
            *word = sample(start + channel * channel_bits)
                .ok_or_else(|| Error::Unsupported("a TIFF of signed numbers".into()))?;
        }
    }
    Ok((words, matches!(stored, DecodingResult::F16(_) | DecodingResult::F32(_))))
}

/// RGB from indices that were widened to 16 bits. `map` has all reds, then greens, then blues.
fn look_up(indices: &[u16], map: &[u16], bits: u8) -> Result<Vec<u16>, Error> {
    if bits > 16 || map.len() != 3 << bits {
        return Err(Error::damaged("its palette is the wrong length"));
    }
    let color =
        |&index: &u16| [0, 1, 2].map(|c| map[(c << bits) + usize::from(index >> (16 - bits))]);
    Ok(indices.iter().flat_map(color).collect())
}

fn cmyk_to_rgba(texel: &mut [u16; 4]) {
    let [red, green, blue, light] = texel.map(|ink| u32::from(!ink));
    *texel = [red * light / 65_535, green * light / 65_535, blue * light / 65_535, 65_535]
        .map(|sample| sample as u16);
}

fn ycbcr_to_rgb(texel: &mut [u16; 3]) {
    let [luma, blue, red] = texel.map(|sample| f32::from(sample) / f32::from(u16::MAX));
    let [blue, red] = [blue, red].map(|chroma| chroma - 128.0 / 255.0);
    *texel = [luma + 1.402 * red, luma - 0.344_136 * blue - 0.714_136 * red, luma + 1.772 * blue]
        .map(quantize);
}
