//! Basis Universal in KTX2, as glTF allows it: ETC1S, or UASTC with or without Zstandard.

use basisu::{DecodeFlags, SourceFormat, TargetFormat, Transcoder};

use super::error::Error;
use super::header::Header;
use super::raster::{Picture, Samples, zeroed};

// Where the header's fields are. The last three are those of the largest mip.
const VULKAN_FORMAT: usize = 12;
const WIDTH: usize = 20;
const HEIGHT: usize = 24;
const LAYERS: usize = 32;
const FACES: usize = 36;
const GLOBAL_DATA: [usize; 2] = [64, 72];
const MIP_DATA: [usize; 2] = [80, 88];
const UNPACKED_BYTES: usize = 96;

pub(super) fn header(file: &[u8]) -> Result<Header, Error> {
    let head: &[u8; 104] = file.first_chunk().ok_or_else(Error::cut_short)?;
    let word = |at: usize| u64::from(u32::from_le_bytes(head.as_chunks().0[at / 4]));
    let long = |at: usize| word(at) | word(at + 4) << 32;
    if word(VULKAN_FORMAT) != 0 {
        return Err(Error::Unsupported("a KTX2 file that is not Basis Universal".into()));
    }
    if word(LAYERS).max(word(FACES)) > 1 {
        return Err(Error::Unsupported("an array or a cube map".into()));
    }
    let end = |[start, length]: [usize; 2]| long(start).saturating_add(long(length));
    if end(GLOBAL_DATA).max(end(MIP_DATA)) > file.len() as u64 {
        return Err(Error::cut_short());
    }
    // The transcoder takes this much memory on trust. UASTC has 16 bytes for each block.
    if long(UNPACKED_BYTES) / 16 > word(WIDTH).div_ceil(4) * word(HEIGHT).div_ceil(4) {
        return Err(Error::damaged("it claims more data than its size can have"));
    }
    Ok(Header::new([word(WIDTH) as usize, word(HEIGHT) as usize], None))
}

pub(super) fn decode(file: &[u8]) -> Result<Picture, Error> {
    let size = header(file)?.size;
    let damaged = |_| Error::damaged("it cannot be transcoded");
    let transcoder = Transcoder::new(file).map_err(damaged)?;
    if !matches!(transcoder.source_format(), SourceFormat::Etc1s | SourceFormat::UastcLdr) {
        return Err(Error::Unsupported("a KTX2 file that is neither ETC1S nor UASTC".into()));
    }
    let mut bytes = zeroed(size[0] as usize * size[1] as usize * 4)?;
    transcoder
        .transcode_into(0, TargetFormat::Rgba32, DecodeFlags::NONE, &mut bytes)
        .map_err(damaged)?;
    Picture::new(size, 4, Samples::Bytes(bytes))
}
