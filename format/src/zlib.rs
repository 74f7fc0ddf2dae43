//! The zlib streams of compressed rooms and textures. Browsers can inflate them unaided.

use miniz_oxide::{deflate, inflate};

use crate::Error;

const EFFORT: u8 = 7;

pub(crate) fn compress(bytes: &[u8]) -> Vec<u8> {
    deflate::compress_to_vec_zlib(bytes, EFFORT)
}

/// Refuses `part` unless its stream is sound and holds exactly `length` bytes. Memory grows with
/// what the stream really holds, whatever `length` claims.
pub(crate) fn decompress(stream: &[u8], length: usize, part: &str) -> Result<Vec<u8>, Error> {
    let bytes = inflate::decompress_to_vec_zlib_with_limit(stream, length).ok();
    (bytes.filter(|bytes| bytes.len() == length))
        .ok_or_else(|| Error::invalid(part, "its compressed data is damaged"))
}
