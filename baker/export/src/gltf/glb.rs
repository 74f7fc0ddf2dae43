//! The frame of a GLB file.

/// `more` is whole chunks of other types. `None` if the file passes 4 GiB.
pub(super) fn frame(json: &[u8], binary: &[u8], more: &[u8]) -> Option<Vec<u8>> {
    let word = |number: usize| u32::try_from(number).ok().map(u32::to_le_bytes);
    let mut file = Vec::with_capacity(json.len() + binary.len() + more.len() + 36);
    file.extend([*b"glTF", word(2)?, [0; 4]].as_flattened());
    for (kind, chunk, padding) in [(b"JSON", json, b' '), (b"BIN\0", binary, 0)] {
        if !chunk.is_empty() {
            file.extend([word(chunk.len().next_multiple_of(4))?, *kind].as_flattened());
            file.extend_from_slice(chunk);
            file.resize(file.len().next_multiple_of(4), padding);
        }
    }
    file.extend_from_slice(more);
    let length = word(file.len())?;
    file[8..12].copy_from_slice(&length);
    Some(file)
}
