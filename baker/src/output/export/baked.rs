//! Reads what an export is made from, and only what the manifest vouches for.

use std::fmt::Display;
use std::path::Path;

use grime_format::{Manifest, Room};
use image::{ImageFormat, RgbaImage};

use super::ExportError;
use crate::input::did_you_mean;

/// An output folder.
pub(super) struct Baked<'a> {
    folder: &'a Path,
    manifest: Manifest,
}

fn unusable(path: &Path, problem: impl Display) -> ExportError {
    let help = "run `grime bake`, and give the same folder to --out";
    ExportError::new(format!("cannot use {}: {problem}", path.display()), help)
}

impl<'a> Baked<'a> {
    pub fn open(folder: &'a Path) -> Result<Self, ExportError> {
        let path = folder.join(Manifest::FILE_NAME);
        let bytes = std::fs::read(&path).map_err(|error| unusable(&path, error))?;
        let manifest = Manifest::from_bytes(&bytes).map_err(|error| unusable(&path, error))?;
        Ok(Self { folder, manifest })
    }

    pub fn room(&self, name: &str) -> Result<Room, ExportError> {
        let rooms = &self.manifest.rooms;
        let entry = rooms.get(name).ok_or_else(|| {
            let message = format!("there is no room `{name}` in {}", self.folder.display());
            ExportError::new(message, did_you_mean(name, rooms.keys().map(String::as_str)))
        })?;
        Room::from_bytes(&self.read(&entry.file)?)
            .map_err(|error| self.unusable(&entry.file, error))
    }

    /// The PNG that lies beside a KTX2 file.
    pub fn png(&self, ktx2: &str) -> Result<Vec<u8>, ExportError> {
        self.read(&png_path(ktx2))
    }

    /// The same, decoded.
    pub fn picture(&self, ktx2: &str) -> Result<RgbaImage, ExportError> {
        let image = image::load_from_memory_with_format(&self.png(ktx2)?, ImageFormat::Png);
        Ok(image.map_err(|error| self.unusable(&png_path(ktx2), error))?.into_rgba8())
    }

    pub fn unusable(&self, file: &str, problem: impl Display) -> ExportError {
        unusable(&self.folder.join(file), problem)
    }

    fn read(&self, file: &str) -> Result<Vec<u8>, ExportError> {
        let bytes =
            std::fs::read(self.folder.join(file)).map_err(|error| self.unusable(file, error))?;
        let listed = self.manifest.files.get(file).map(|entry| &entry.hash[..]);
        if listed != Some(&blake3::hash(&bytes).to_hex()) {
            return Err(self.unusable(file, "it is not the file that the manifest lists"));
        }
        Ok(bytes)
    }
}

fn png_path(ktx2: &str) -> String {
    format!("{}.png", ktx2.trim_end_matches(".ktx2"))
}
