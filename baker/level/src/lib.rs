//! Reads a glTF 2.0 or GLB file into triangles, materials and markers in scene coordinates.
//!
//! The `gltf` crate supplies the document's types. Indices and byte ranges are checked here as
//! they are used, since its own accessors panic on an inconsistent file.

mod accessor;
mod document;
mod extras;
mod geometry;
mod material;
mod scene;
#[cfg(test)]
mod tests;

use std::io;
use std::path::Path;

use glam::Vec3;
use grime_format::{Light, ShellPart, ShellVertex};

use self::document::Document;

/// The most triangles in a level, counting each use of a mesh.
const MAX_TRIANGLES: usize = 8_000_000;
/// The most vertices, counted likewise.
const MAX_VERTICES: usize = 3 * MAX_TRIANGLES;

/// Opens a file for the reader, so that the caller learns what a level depends on.
pub type Read<'a> = &'a mut dyn FnMut(&Path) -> io::Result<Vec<u8>>;

/// The default scene of a glTF file, flattened.
#[derive(Debug, Default)]
pub struct Level {
    /// A normal is zero where the file gives none.
    pub vertices: Vec<ShellVertex>,
    pub batches: Vec<Batch>,
    /// The file's materials, as parts with no triangles yet.
    pub materials: Vec<ShellPart>,
    /// The pictures that `materials` refer to.
    pub images: Vec<u8>,
    pub markers: Vec<Marker>,
    /// What was passed over.
    pub warnings: Vec<String>,
}

/// One use of one primitive.
#[derive(Debug)]
pub struct Batch {
    /// Counter-clockwise from the front, and none degenerate.
    pub triangles: Vec<[u32; 3]>,
    pub material: Option<usize>,
    /// It takes no decals or wear.
    pub clean: bool,
}

/// A node that may raise a trigger.
#[derive(Debug)]
pub struct Marker {
    pub name: String,
    pub position: Vec3,
    /// The box around its own mesh; `None` for an empty or a light.
    pub bounds: Option<[Vec3; 2]>,
    /// The trigger that its extras name, which replaces any from its name or its light.
    pub trigger: Option<String>,
    pub radius: Option<f32>,
    pub light: Option<Light>,
}

/// Why a glTF file cannot be used. The caller names the file.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{place}: {problem}; {fix}")]
pub struct LevelError {
    /// The part of the document, such as `accessors[3]`.
    place: String,
    problem: String,
    fix: String,
}

impl LevelError {
    fn new(place: impl ToString, problem: impl ToString, fix: impl ToString) -> Self {
        Self { place: place.to_string(), problem: problem.to_string(), fix: fix.to_string() }
    }

    /// For a file that contradicts itself or the specification.
    fn damaged(place: impl ToString, problem: impl ToString) -> Self {
        Self::new(place, problem, "export the level again")
    }
}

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

    /// The corners of the triangles that are to stay clean, or of the others.
    pub fn triangles(&self, clean: bool) -> impl Iterator<Item = [Vec3; 3]> {
        let batches = self.batches.iter().filter(move |batch| batch.clean == clean);
        batches.flat_map(|batch| &batch.triangles).map(|&triangle| self.corners(triangle))
    }

    pub fn corners(&self, triangle: [u32; 3]) -> [Vec3; 3] {
        triangle.map(|index| self.vertices[index as usize].position.into())
    }
}
