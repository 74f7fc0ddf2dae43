//! PNG.

use std::io::Cursor;

use png::{BitDepth, ColorType, Compression, Decoder, Encoder, Reader, Transformations};

use super::error::Error;
use super::header::Header;
use super::raster::{Picture, Samples, zeroed};

pub(super) const SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";

fn open(file: &[u8]) -> Result<Reader<Cursor<&[u8]>>, Error> {
    let mut decoder = Decoder::new(Cursor::new(file));
    decoder.set_transformations(Transformations::EXPAND);
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    decoder.read_info().map_err(Error::damaged)
}

pub(super) fn header(file: &[u8]) -> Result<Header, Error> {
    let reader = open(file)?;
    let info = reader.info();
    Ok(Header::new([info.width as usize, info.height as usize], info.exif_metadata.as_deref()))
}

pub(super) fn decode(file: &[u8]) -> Result<Picture, Error> {
    let mut reader = open(file)?;
    let length = reader.output_buffer_size().ok_or(Error::OutOfMemory)?;
    let (color, depth) = reader.output_color_type();
    let size = reader.info().size().into();
    let mut read = |bytes: &mut [u8]| reader.next_frame(bytes).map_err(Error::damaged);
    let samples = if depth == BitDepth::Sixteen {
        let mut words = zeroed::<u16>(length / 2)?;
        read(bytemuck::cast_slice_mut(&mut words))?;
        words.iter_mut().for_each(|word| *word = u16::from_be(*word));
        Samples::Words(words)
    } else {
        let mut bytes = zeroed(length)?;
        read(&mut bytes)?;
        Samples::Bytes(bytes)
    };
    Picture::new(size, color.samples(), samples)
}

/// Every chunk up to the last is there, and has its checksum.
pub(super) fn is_whole(file: &[u8]) -> bool {
    let walk = || {
        let mut rest = file.strip_prefix(SIGNATURE)?;
        loop {
            let (length, after) = rest.split_first_chunk()?;
            let (chunk, after) =
                after.split_at_checked(u32::from_be_bytes(*length) as usize + 4)?;
            let (checksum, after) = after.split_first_chunk()?;
            (crc32fast::hash(chunk) == u32::from_be_bytes(*checksum)).then_some(())?;
            if chunk.starts_with(b"IEND") {
                return Some(());
            }
            rest = after;
        }
    };
    walk().is_some()
}

/// A PNG of RGBA texels, which has no alpha channel if all are opaque.
pub fn encode([width, height]: [u32; 2], texels: &[[u8; 4]]) -> Vec<u8> {
    let is_opaque = texels.iter().all(|texel| texel[3] == u8::MAX);
    let rgb = |&[red, green, blue, _]: &[u8; 4]| [red, green, blue];
    let opaque: Option<Vec<_>> = is_opaque.then(|| texels.iter().map(rgb).collect());
    let mut file = Vec::new();
    let mut encoder = Encoder::new(&mut file, width, height);
    encoder.set_color(if is_opaque { ColorType::Rgb } else { ColorType::Rgba });
    encoder.set_compression(Compression::Fast);
    let samples = opaque.as_ref().map_or(texels.as_flattened(), |rgb| rgb.as_flattened());
    let written = encoder.write_header().and_then(|mut writer| writer.write_image_data(samples));
    written.expect("the texels fit the size");
    file
}
