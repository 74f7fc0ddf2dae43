//! The baked pictures that an export is made from.

use grime_texture::picture::{self, Picture};

use crate::error::Error;

/// Gives the PNG that lies beside a KTX2 file, or says what is wrong with it.
pub type ReadPng<'a> = &'a dyn Fn(&str) -> Result<Vec<u8>, String>;

/// A bake's pictures, each asked for by its KTX2 file.
pub(crate) struct Pictures<'a>(pub ReadPng<'a>);

impl Pictures<'_> {
    pub fn png(&self, ktx2: &str) -> Result<Vec<u8>, Error> {
        self.0(ktx2).map_err(|problem| Error::picture(ktx2, problem))
    }

    pub fn picture(&self, ktx2: &str) -> Result<Picture, Error> {
        picture::decode(&self.png(ktx2)?)
            .map_err(|error| Error::picture(ktx2, format!("it {error}")))
    }
}
