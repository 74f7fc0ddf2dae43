//! Reads a glTF 2.0 or GLB file into triangles, materials and markers in scene coordinates.
//!
//! The `gltf` crate supplies the document's types. Indices and byte ranges are checked here as
//! they are used, since its own accessors panic on an inconsistent file.

mod accessor;
mod document;
mod error;
mod extras;
mod geometry;
mod level;
mod material;
mod scene;
#[cfg(test)]
mod tests;

use std::path::Path;

use self::document::Document;
pub use self::document::Read;
pub use self::error::LevelError;
pub use self::level::{Batch, Level, Marker};

impl Level {
    /// Reads the file at `path` and the buffers and images beside it. Never fetches a URL.
    pub fn load(path: &Path, read: Read) -> Result<Self, LevelError> {
        let document = Document::open(path, read)?;
        let mut level = Self::default();
        material::read_all(&document, read, &mut level)?;
        scene::flatten(&document, &mut level)?;
        if level.batches.is_empty() {
            return Err(LevelError::new(
                "the scene",
                "it has no triangles",
                "export it with its meshes",
            ));
        }
        Ok(level)
    }
}
