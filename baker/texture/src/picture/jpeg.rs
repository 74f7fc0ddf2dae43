//! JPEG.

use zune_jpeg::JpegDecoder;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use super::error::Error;
use super::header::Header;
use super::raster::{Picture, Samples, zeroed};

type Decoder<'a> = JpegDecoder<ZCursor<&'a [u8]>>;

const END_OF_IMAGE: u8 = 0xd9;

/// A decoder that has read the headers, whose harmless flaws it forgives, and the size in them.
fn open(file: &[u8]) -> Result<(Decoder<'_>, [usize; 2]), Error> {
    let options = DecoderOptions::default()
        .set_strict_mode(false)
        .set_max_width(usize::MAX)
        .set_max_height(usize::MAX)
        .jpeg_set_out_colorspace(ColorSpace::RGB);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(file), options);
    decoder.decode_headers().map_err(Error::damaged)?;
    let size = decoder.dimensions().ok_or_else(Error::cut_short)?;
    Ok((decoder, size.into()))
}

pub(super) fn header(file: &[u8]) -> Result<Header, Error> {
    let (decoder, size) = open(file)?;
    Ok(Header::new(size, decoder.exif().map(Vec::as_slice)))
}

pub(super) fn decode(file: &[u8]) -> Result<Picture, Error> {
    if !is_whole(file) {
        return Err(Error::cut_short());
    }
    let (mut decoder, size) = open(file)?;
    let is_grey = decoder.input_colorspace() == Some(ColorSpace::Luma);
    let color = if is_grey { ColorSpace::Luma } else { ColorSpace::RGB };
    // Or else the decoder paints grey over whatever it cannot read.
    decoder.set_options(decoder.options().set_strict_mode(true).jpeg_set_out_colorspace(color));
    let mut bytes = zeroed(size[0] * size[1] * color.num_components())?;
    decoder.decode_into(&mut bytes).map_err(Error::damaged)?;
    Picture::new(size.map(|side| side as u32), color.num_components(), Samples::Bytes(bytes))
}

/// Its markers lead to the end of the image. That of a thumbnail within a segment does not count.
pub(super) fn is_whole(file: &[u8]) -> bool {
    let mut rest = file;
    while let Some(at) = rest.iter().position(|&byte| byte == 0xff) {
        rest = &rest[at + 1..];
        match *rest {
            [END_OF_IMAGE, ..] => return true,
            // Stuffing, fill, and the markers that have no segment.
            [0 | 1 | 0xd0..=0xd8 | 0xff, ..] => {}
            [_, high, low, ..] => {
                let length = usize::from(u16::from_be_bytes([high, low]));
                rest = rest.get(1 + length..).unwrap_or_default();
            }
            _ => break,
        }
    }
    false
}

/// A JPEG of RGB texels, at a quality from 1 to 100. `None` if the format cannot hold the size.
pub fn encode([width, height]: [u32; 2], texels: &[[u8; 3]], quality: u8) -> Option<Vec<u8>> {
    let (width, height) = (width.try_into().ok()?, height.try_into().ok()?);
    let mut file = Vec::new();
    let encoder = jpeg_encoder::Encoder::new(&mut file, quality);
    encoder.encode(texels.as_flattened(), width, height, jpeg_encoder::ColorType::Rgb).ok()?;
    Some(file)
}
