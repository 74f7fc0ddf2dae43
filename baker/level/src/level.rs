//! A level in memory, whatever file it came from.

use glam::Vec3;
use grime_format::{Light, ShellPart, ShellVertex};

/// The most triangles in a level, counting each use of a mesh.
pub(crate) const MAX_TRIANGLES: usize = 8_000_000;
/// The most vertices, counted likewise.
pub(crate) const MAX_VERTICES: usize = 3 * MAX_TRIANGLES;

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
    /// What was ignored.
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

impl Level {
    /// The corners of the triangles that are to stay clean, or of the others.
    pub fn triangles(&self, clean: bool) -> impl Iterator<Item = [Vec3; 3]> {
        let batches = self.batches.iter().filter(move |batch| batch.clean == clean);
        batches.flat_map(|batch| &batch.triangles).map(|&triangle| self.corners(triangle))
    }

    pub fn corners(&self, triangle: [u32; 3]) -> [Vec3; 3] {
        triangle.map(|index| self.vertices[index as usize].position.into())
    }
}
