//! From a path to a level.

use std::path::Path;

use super::error::LevelError;
use super::files::{self, Read};
use super::formats::{self, Format};
use super::gltf::{self, Container};
use super::level::Level;
use super::units::{self, Units};
use super::{obj, roles};

impl Level {
    /// Reads the file at `path` and those that it names, in the units that it states, or else in
    /// metres. Never fetches a URL.
    pub fn load(path: &Path, read: Read) -> Result<Self, LevelError> {
        Self::load_in(Units::default(), path, read)
    }

    /// Reads a level whose units are known, or are to be guessed.
    pub fn load_in(units: Units, path: &Path, read: Read) -> Result<Self, LevelError> {
        let bytes = files::read_level(path, read)?;
        let level = match formats::identify(path, &bytes)? {
            Format::Gltf => gltf::read(&Container::new(path, bytes, read)?, read)?,
            Format::Obj => obj::read(path, &bytes, read)?,
        };
        level.finish(units)
    }

    /// Reads a glTF file that the caller has opened, and means to keep.
    pub fn of_gltf(units: Units, container: &Container, read: Read) -> Result<Self, LevelError> {
        gltf::read(container, read)?.finish(units)
    }

    fn finish(mut self, units: Units) -> Result<Self, LevelError> {
        units::convert(&mut self, units)?;
        self.drop_degenerate_triangles();
        if self.batches.is_empty() {
            let problem = "it has no triangles";
            return Err(LevelError::new("the scene", problem, "export it with its meshes"));
        }
        self.measure_nodes();
        self.warnings.extend(roles::nothing_to_dress(&self));
        Ok(self)
    }
}
