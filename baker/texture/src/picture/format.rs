//! The table of formats, and the bounds that every file passes before it is unpacked.

use std::panic::{UnwindSafe, catch_unwind};

use super::error::Error;
use super::header::Header;
use super::raster::Picture;
use super::{basis, bmp, exr, jpeg, png, tga, tiff, webp};

/// The formats, for messages.
pub const FORMATS: &str = "PNG, JPEG, TGA, WebP, TIFF, BMP, EXR or Basis Universal KTX2";
/// What their files' names end in, in order of preference.
pub const EXTENSIONS: [&str; 10] =
    ["png", "jpg", "jpeg", "tga", "webp", "tif", "tiff", "bmp", "exr", "ktx2"];
/// A file of any length may hold this many texels.
const FEW_TEXELS: u64 = 1 << 22;

pub(super) struct Format {
    recognizes: fn(&[u8]) -> bool,
    pub read_header: fn(&[u8]) -> Result<Header, Error>,
    pub read_texels: fn(&[u8]) -> Result<Picture, Error>,
    /// The most texels that its compression gets into a byte.
    densest: u64,
    /// For the formats that every engine reads: whether a file is whole.
    is_whole: Option<fn(&[u8]) -> bool>,
}

/// TGA is last, because it has no signature.
const TABLE: [Format; 8] = [
    Format {
        recognizes: |file| file.starts_with(png::SIGNATURE),
        read_header: png::header,
        read_texels: png::decode,
        densest: 8 * 1032,
        is_whole: Some(png::is_whole),
    },
    Format {
        recognizes: |file| file.starts_with(b"\xff\xd8\xff"),
        read_header: jpeg::header,
        read_texels: jpeg::decode,
        densest: 8 * 64,
        is_whole: Some(jpeg::is_whole),
    },
    Format {
        recognizes: |file| file.starts_with(b"RIFF") && file.get(8..12) == Some(b"WEBP"),
        read_header: webp::header,
        read_texels: webp::decode,
        densest: 1 << 15,
        is_whole: None,
    },
    Format {
        recognizes: |file| {
            matches!(file, [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..])
        },
        read_header: tiff::header,
        read_texels: tiff::decode,
        densest: 1 << 13,
        is_whole: None,
    },
    Format {
        recognizes: |file| file.starts_with(b"BM"),
        read_header: bmp::header,
        read_texels: bmp::decode,
        densest: 128,
        is_whole: None,
    },
    Format {
        recognizes: |file| file.starts_with(b"\x76\x2f\x31\x01"),
        read_header: exr::header,
        read_texels: exr::decode,
        densest: 1 << 13,
        is_whole: None,
    },
    Format {
        recognizes: |file| file.starts_with(b"\xabKTX 20\xbb"),
        read_header: basis::header,
        read_texels: basis::decode,
        densest: 1 << 15,
        is_whole: None,
    },
    Format {
        recognizes: tga::recognizes,
        read_header: tga::header,
        read_texels: tga::decode,
        densest: 64,
        is_whole: None,
    },
];

impl Format {
    pub fn of(file: &[u8]) -> Result<&'static Self, Error> {
        if file.starts_with(b"version https://git-lfs") {
            return Err(Error::LfsPointer);
        }
        TABLE.iter().find(|format| (format.recognizes)(file)).ok_or(Error::UnknownFormat)
    }

    /// The header, if its size is within `limit` and the file is long enough to hold that much.
    pub fn header(&self, file: &[u8], limit: u32) -> Result<Header, Error> {
        let read = self.read_header;
        let header = contain(|| read(file))?;
        let [width, height] = header.size;
        let texels = u64::from(width) * u64::from(height);
        if width.max(height) > limit {
            Err(Error::TooLarge { size: header.size, limit })
        } else if texels == 0 {
            Err(Error::damaged("it has no texels"))
        } else if texels > FEW_TEXELS.max(file.len() as u64 * self.densest) {
            Err(Error::damaged(format!("{} bytes cannot hold {width}×{height} texels", file.len())))
        } else {
            Ok(header)
        }
    }

    /// Unpacks a file that [`Self::header`] has accepted.
    pub fn decode(&self, file: &[u8]) -> Result<Picture, Error> {
        let read = self.read_texels;
        contain(|| read(file))
    }

    pub fn is_portable(&self, file: &[u8]) -> bool {
        self.is_whole.is_some_and(|is_whole| is_whole(file))
    }
}

/// The last defence against a flaw in a library's decoder.
fn contain<T>(read: impl FnOnce() -> Result<T, Error> + UnwindSafe) -> Result<T, Error> {
    catch_unwind(read).unwrap_or_else(|_| Err(Error::damaged("its decoder gave up")))
}
