//! WebP, lossy and lossless. An animation gives its first frame.

use std::io::Cursor;

use image_webp::WebPDecoder;

use super::error::Error;
use super::header::Header;
use super::raster::{Picture, Samples, zeroed};

fn open(file: &[u8]) -> Result<WebPDecoder<Cursor<&[u8]>>, Error> {
    let length = file.get(4..).and_then(<[u8]>::first_chunk).ok_or_else(Error::cut_short)?;
    if file.len() - 8 < u32::from_le_bytes(*length) as usize {
        return Err(Error::cut_short());
    }
    let mut decoder = WebPDecoder::new(Cursor::new(file)).map_err(Error::damaged)?;
    decoder.set_memory_limit(file.len());
    Ok(decoder)
}

pub(super) fn header(file: &[u8]) -> Result<Header, Error> {
    let mut decoder = open(file)?;
    let (width, height) = decoder.dimensions();
    // The decoder takes memory for a lossy frame before it compares that with the canvas.
    if frame_size(&file[12..]).is_some_and(|frame| frame[0] > width || frame[1] > height) {
        return Err(Error::damaged("its frame is larger than its canvas"));
    }
    let exif = decoder.exif_metadata().ok().flatten();
    Ok(Header::new([width as usize, height as usize], exif.as_deref()))
}

/// The size of the first lossy frame among `chunks`.
fn frame_size(mut chunks: &[u8]) -> Option<[u32; 2]> {
    /// What an animation's frame holds before its own chunks.
    const FRAME_HEADER: usize = 16;
    loop {
        let (name, rest) = chunks.split_first_chunk::<4>()?;
        let (length, body) = rest.split_first_chunk()?;
        chunks = match name {
            b"VP8 " => {
                let sides = body.get(6..10)?.as_chunks().0;
                return Some(
                    [0, 1].map(|axis| u32::from(u16::from_le_bytes(sides[axis]) & 0x3fff)),
                );
            }
            b"ANMF" => body.get(FRAME_HEADER..)?,
            _ => body.get((u32::from_le_bytes(*length) as usize).next_multiple_of(2)..)?,
        };
    }
}

pub(super) fn decode(file: &[u8]) -> Result<Picture, Error> {
    let mut decoder = open(file)?;
    let mut bytes = zeroed(decoder.output_buffer_size().ok_or(Error::OutOfMemory)?)?;
    decoder.read_image(&mut bytes).map_err(Error::damaged)?;
    let channels = if decoder.has_alpha() { 4 } else { 3 };
    Picture::new(decoder.dimensions().into(), channels, Samples::Bytes(bytes))
}
