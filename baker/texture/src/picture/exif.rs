//! The first directory of a TIFF file, which is also the form that EXIF takes.

const ORIENTATION: u16 = 274;
const ENTRY_BYTES: usize = 12;

/// A tag whose value is one 16-bit number.
pub(super) struct ShortTag {
    pub value: u16,
    /// Where in the file the value's low byte is.
    pub low_byte: usize,
}

pub(super) fn short_tag(tiff: &[u8], tag: u16) -> Option<ShortTag> {
    let big_endian = tiff.starts_with(b"MM");
    let short = |at: usize| {
        let bytes = *tiff.get(at..)?.first_chunk()?;
        Some(if big_endian { u16::from_be_bytes(bytes) } else { u16::from_le_bytes(bytes) })
    };
    short(2).filter(|&version| version == 42)?;
    let (high, low) = if big_endian { (short(4)?, short(6)?) } else { (short(6)?, short(4)?) };
    let directory = usize::from(high) << 16 | usize::from(low);
    let entries = 0..usize::from(short(directory)?);
    let entry =
        entries.map(|n| directory + 2 + n * ENTRY_BYTES).find(|&at| short(at) == Some(tag))?;
    Some(ShortTag { value: short(entry + 8)?, low_byte: entry + 8 + usize::from(big_endian) })
}

/// How a stored picture is turned to be shown: mirrored first, and then transposed.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Orientation {
    pub mirrored: [bool; 2],
    pub transposed: bool,
}

impl Orientation {
    pub fn of(exif: &[u8]) -> Option<Self> {
        let code = short_tag(exif.strip_prefix(b"Exif\0\0").unwrap_or(exif), ORIENTATION)?.value;
        let mirrored = [matches!(code, 2 | 3 | 7 | 8), matches!(code, 3 | 4 | 6 | 7)];
        Some(Self { mirrored, transposed: matches!(code, 5..=8) })
    }

    pub fn size(self, [width, height]: [u32; 2]) -> [u32; 2] {
        if self.transposed { [height, width] } else { [width, height] }
    }
}
