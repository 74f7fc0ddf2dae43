//! OpenEXR: the colour or grey of the first layer, within its data window.

use std::io::Cursor;

use exr::block::UncompressedBlock;
use exr::block::reader::Reader;
use exr::meta::attribute::SampleType;
use exr::prelude::f16;

use super::error::Error;
use super::header::Header;
use super::raster::{Picture, Samples, quantize, unpremultiply, zeroed};

/// Bytes in one block when it is unpacked: 256 rows of the widest picture, in eight floats a texel.
const BLOCK_BYTES: usize = 64 << 20;

impl From<exr::error::Error> for Error {
    fn from(error: exr::error::Error) -> Self {
        match error {
            exr::error::Error::NotSupported(kind) => {
                Self::Unsupported(format!("an EXR with {kind}"))
            }
            _ => Self::damaged(error),
        }
    }
}

fn open(file: &[u8]) -> Result<Reader<Cursor<&[u8]>>, Error> {
    let reader = exr::block::read(Cursor::new(file), false)?;
    let layer = reader.headers().first().ok_or_else(Error::cut_short)?;
    let block = layer.max_block_pixel_size();
    if layer.deep {
        return Err(Error::Unsupported("a deep EXR".into()));
    }
    if block.0.saturating_mul(block.1).saturating_mul(layer.channels.bytes_per_pixel) > BLOCK_BYTES
    {
        return Err(Error::Unsupported("an EXR in very large blocks".into()));
    }
    Ok(reader)
}

pub(super) fn header(file: &[u8]) -> Result<Header, Error> {
    Ok(Header::new(<(usize, usize)>::from(open(file)?.headers()[0].layer_size).into(), None))
}

/// Which of a layer's channels make the picture: RGB or grey, and then alpha if there is one.
fn chosen_channels(names: &[String]) -> Option<Vec<usize>> {
    let named = |wanted: &str| {
        let in_group = |name: &String| name.rsplit('.').next() == Some(wanted);
        names.iter().position(|name| name == wanted).or_else(|| names.iter().position(in_group))
    };
    let rgb = ["R", "G", "B"].into_iter().map(named).collect::<Option<Vec<_>>>();
    let only = (names.len() == 1).then_some(0);
    let color = rgb.or_else(|| Some(vec![named("Y").or(only)?]))?;
    Some(color.into_iter().chain(named("A").filter(|_| only.is_none())).collect())
}

pub(super) fn decode(file: &[u8]) -> Result<Picture, Error> {
    let reader = open(file)?;
    let meta = reader.meta_data().clone();
    let (layer, size) = (&meta.headers[0].channels, meta.headers[0].layer_size);
    let names: Vec<_> = layer.list.iter().map(|channel| channel.name.to_string()).collect();
    let chosen = chosen_channels(&names)
        .ok_or_else(|| Error::Unsupported("an EXR with neither RGB nor Y".into()))?;
    let channels = chosen.len();
    let mut words = zeroed::<u16>(size.area() * channels)?;
    let mut missing = words.len();
    for chunk in reader.all_chunks(false)? {
        let block = UncompressedBlock::decompress_chunk(chunk?, &meta, false)?;
        if block.index.layer != 0 || block.index.level != (0, 0).into() {
            continue;
        }
        if block.data.len() != block.index.pixel_size.area() * layer.bytes_per_pixel {
            return Err(Error::cut_short());
        }
        for line in block.lines(layer) {
            let at = line.location;
            let Some(channel) = chosen.iter().position(|&c| c == at.channel) else { continue };
            let start = (at.position.1 * size.0 + at.position.0) * channels + channel;
            let out = words.iter_mut().skip(start).step_by(channels);
            convert(line.value, layer.list[at.channel].sample_type, out);
            missing = missing.saturating_sub(at.sample_count);
        }
    }
    if missing > 0 {
        return Err(Error::cut_short());
    }
    if channels % 2 == 0 {
        words.chunks_exact_mut(channels).for_each(unpremultiply);
    }
    Picture::new([size.0 as u32, size.1 as u32], channels, Samples::Linear(words))
}

fn convert<'a>(line: &[u8], kind: SampleType, out: impl Iterator<Item = &'a mut u16>) {
    for (word, bytes) in out.zip(line.chunks_exact(kind.bytes_per_sample())) {
        *word = match (kind, bytes) {
            (SampleType::F16, &[a, b]) => quantize(f16::from_ne_bytes([a, b]).to_f32()),
            (SampleType::F32, &[a, b, c, d]) => quantize(f32::from_ne_bytes([a, b, c, d])),
            (_, &[a, b, c, d]) => (u32::from_ne_bytes([a, b, c, d]) >> 16) as u16,
            _ => 0,
        };
    }
}
