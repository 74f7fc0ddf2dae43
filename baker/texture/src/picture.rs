//! Reads users' image files.

use std::borrow::Cow;

use image::ImageFormat;

/// An image file as a PNG or a JPEG, which every engine reads; or else what is wrong with it.
pub fn portable(file: &[u8]) -> Result<Cow<'_, [u8]>, String> {
    match image::guess_format(file) {
        Ok(ImageFormat::Png | ImageFormat::Jpeg) => Ok(file.into()),
        _ => Err("it is not a PNG or a JPEG".into()),
    }
}
