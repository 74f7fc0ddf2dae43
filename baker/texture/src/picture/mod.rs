//! Reads users' image files, whose format is told by their bytes and never by their names.

mod basis;
mod bmp;
mod error;
mod exif;
mod exr;
mod format;
mod header;
mod jpeg;
mod period;
mod png;
mod raster;
#[cfg(test)]
mod tests;
mod tga;
mod tiff;
mod webp;

use std::borrow::Cow;

use grime_core::limits;

pub use error::Error;
use format::Format;
pub use format::{EXTENSIONS, FORMATS};
pub use jpeg::encode as encode_jpeg;
pub use period::period;
pub use png::encode as encode_png;
pub use raster::Picture;

/// Texels along a side of a PNG or a JPEG that is handed on without being unpacked.
const PORTABLE_SIDE: u32 = 16_384;

/// The width and height that [`decode`] will give, from the header alone.
pub fn size(file: &[u8]) -> Result<[u32; 2], Error> {
    let header = Format::of(file)?.header(file, limits::IMAGE_SIDE)?;
    Ok(header.orientation.size(header.size))
}

/// The picture, the way up that an image viewer shows it.
pub fn decode(file: &[u8]) -> Result<Picture, Error> {
    let format = Format::of(file)?;
    let header = format.header(file, limits::IMAGE_SIDE)?;
    Ok(format.decode(file)?.oriented(header.orientation))
}

/// The picture as a material samples it, which is with no regard to EXIF.
pub fn decode_texture(file: &[u8]) -> Result<Picture, Error> {
    let format = Format::of(file)?;
    format.header(file, limits::IMAGE_SIDE)?;
    format.decode(file)
}

/// An image file as a PNG or a JPEG, which every engine reads; or else what is wrong with it.
///
/// One that is whole and already such a file is not unpacked. Linear light becomes sRGB.
pub fn portable(file: &[u8]) -> Result<Cow<'_, [u8]>, String> {
    let convert = || {
        let format = Format::of(file)?;
        if format.is_portable(file) {
            return format.header(file, PORTABLE_SIDE).map(|_| file.into());
        }
        let picture = decode_texture(file)?;
        Ok(encode_png(picture.size(), &picture.to_srgba8()).into())
    };
    convert().map_err(|error: Error| format!("it {error}"))
}

/// The mean of red, green, blue and alpha as they are stored, from 0 to 1.
pub fn mean(file: &[u8]) -> Option<[f32; 4]> {
    let picture = decode_texture(file).ok()?;
    let [width, height] = picture.size().map(|side| side as usize);
    let mut sums = [0u64; 4];
    for at in 0..width * height {
        let texel = picture.texel(at);
        sums = [0, 1, 2, 3].map(|channel| sums[channel] + u64::from(texel[channel]));
    }
    let white = (width * height) as f64 * f64::from(u16::MAX);
    Some(sums.map(|sum| (sum as f64 / white) as f32))
}
