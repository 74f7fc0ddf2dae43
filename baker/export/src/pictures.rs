//! The baked pictures that an export is made from.

use image::{ImageFormat, RgbaImage};

use crate::error::Error;

/// Gives the PNG that lies beside a KTX2 file, or says what is wrong with it.
pub type ReadPng<'a> = &'a dyn Fn(&str) -> Result<Vec<u8>, String>;

/// A bake's pictures, each asked for by its KTX2 file.
pub(crate) struct Pictures<'a>(pub ReadPng<'a>);

impl Pictures<'_> {
    pub fn png(&self, ktx2: &str) -> Result<Vec<u8>, Error> {
        self.0(ktx2).map_err(|problem| Error::picture(ktx2, problem))
    }

    pub fn picture(&self, ktx2: &str) -> Result<RgbaImage, Error> {
        let image = image::load_from_memory_with_format(&self.png(ktx2)?, ImageFormat::Png);
        Ok(image.map_err(|error| Error::picture(ktx2, error))?.into_rgba8())
    }
}
