//! Reads the pictures that an export is made from, and only those that the manifest vouches for.

use std::fmt::Display;
use std::path::Path;

use grime_format::Manifest;
use image::{ImageFormat, RgbaImage};

use crate::Error;
use crate::output::verify::read_manifest;
use crate::output::{Folder, describe, png_beside};

/// An output folder. Its pictures are asked for by the KTX2 file that they lie beside.
pub(super) struct Baked {
    folder: Folder,
    manifest: Manifest,
}

impl Baked {
    pub fn open(out: &Path) -> Result<Self, Error> {
        let folder = Folder::to_read(out);
        Ok(Self { manifest: read_manifest(&folder)?, folder })
    }

    pub fn png(&self, ktx2: &str) -> Result<Vec<u8>, Error> {
        let path = png_beside(ktx2);
        let bytes = self.folder.read(&path).map_err(|error| self.unusable(ktx2, error))?;
        if self.manifest.files.get(&path) != Some(&describe(&bytes)) {
            return Err(self.unusable(ktx2, "it is not the file that the manifest lists"));
        }
        Ok(bytes)
    }

    pub fn picture(&self, ktx2: &str) -> Result<RgbaImage, Error> {
        let image = image::load_from_memory_with_format(&self.png(ktx2)?, ImageFormat::Png);
        Ok(image.map_err(|error| self.unusable(ktx2, error))?.into_rgba8())
    }

    pub fn unusable(&self, ktx2: &str, problem: impl Display) -> Error {
        let path = self.folder.root.join(png_beside(ktx2));
        Error::new(format!("cannot use {}: {problem}", path.display()))
            .help("run `grime bake` again")
    }
}
