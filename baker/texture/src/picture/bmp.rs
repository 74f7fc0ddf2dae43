//! Windows bitmaps.

use zune_bmp::BmpDecoder;
use zune_bmp::zune_core::bytestream::ZCursor;
use zune_bmp::zune_core::options::DecoderOptions;

use super::error::Error;
use super::header::Header;
use super::raster::{Picture, Samples, fill_unused_alpha, zeroed};

type Decoder<'a> = BmpDecoder<ZCursor<&'a [u8]>>;

fn damaged(error: zune_bmp::BmpDecoderErrors) -> Error {
    Error::damaged(format!("{error:?}"))
}

fn open(file: &[u8]) -> Result<(Decoder<'_>, [usize; 2]), Error> {
    let length = file.get(2..).and_then(<[u8]>::first_chunk).ok_or_else(Error::cut_short)?;
    // The decoder would fill in what is missing.
    if file.len() < u32::from_le_bytes(*length) as usize {
        return Err(Error::cut_short());
    }
    let options = DecoderOptions::default().set_max_width(usize::MAX).set_max_height(usize::MAX);
    let mut decoder = BmpDecoder::new_with_options(ZCursor::new(file), options);
    decoder.decode_headers().map_err(damaged)?;
    let size = decoder.dimensions().ok_or_else(Error::cut_short)?;
    Ok((decoder, size.into()))
}

pub(super) fn header(file: &[u8]) -> Result<Header, Error> {
    Ok(Header::new(open(file)?.1, None))
}

pub(super) fn decode(file: &[u8]) -> Result<Picture, Error> {
    let (mut decoder, size) = open(file)?;
    let mut bytes = zeroed(decoder.output_buf_size().ok_or(Error::OutOfMemory)?)?;
    decoder.decode_into(&mut bytes).map_err(damaged)?;
    let channels = decoder.colorspace().map_or(0, |color| color.num_components());
    if channels == 4 {
        fill_unused_alpha(bytes.as_chunks_mut().0);
    }
    Picture::new(size.map(|side| side as u32), channels, Samples::Bytes(bytes))
}
