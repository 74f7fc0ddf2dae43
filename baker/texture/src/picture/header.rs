//! What a file says of its picture before anything is unpacked.

use super::exif::Orientation;

pub(super) struct Header {
    /// As it is stored.
    pub size: [u32; 2],
    pub orientation: Orientation,
}

impl Header {
    pub fn new(size: [usize; 2], exif: Option<&[u8]>) -> Self {
        Self {
            size: size.map(|side| side.try_into().unwrap_or(u32::MAX)),
            orientation: exif.and_then(Orientation::of).unwrap_or_default(),
        }
    }
}
