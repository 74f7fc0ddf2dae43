//! The baked pictures that an export is made from.

use grime_texture::picture;

use crate::error::Error;
use crate::image::Image;

/// Gives the PNG that lies beside a KTX2 file, or says what is wrong with it.
pub type ReadPng<'a> = &'a (dyn Fn(&str) -> Result<Vec<u8>, String> + Sync);

/// A bake's pictures, each asked for by its KTX2 file.
#[derive(Clone, Copy)]
pub(crate) struct Pictures<'a>(pub ReadPng<'a>);

impl Pictures<'_> {
    pub fn image(&self, ktx2: &str) -> Result<Image, Error> {
        self.0(ktx2).and_then(|file| decode(&file)).map_err(|problem| Error::picture(ktx2, problem))
    }

    pub fn optional(&self, ktx2: Option<&String>) -> Result<Option<Image>, Error> {
        ktx2.map(|ktx2| self.image(ktx2)).transpose()
    }
}

pub(crate) fn decode(file: &[u8]) -> Result<Image, String> {
    let picture = picture::decode_texture(file).map_err(|error| format!("it {error}"))?;
    Ok(Image { size: picture.size().into(), texels: picture.to_srgba8() })
}
