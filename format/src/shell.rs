//! A room's own geometry, for viewers and exports.

use std::ops::Range;

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use crate::error::{ensure, ensure_finite};
use crate::{Error, Surface};

/// The floors, walls and ceilings that the decals lie on, with openings cut out.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Shell {
    /// Corners, in the room's coordinates.
    pub vertices: Vec<ShellVertex>,
    /// Triangles over `vertices`, counter-clockwise from the front.
    pub indices: Vec<u32>,
    /// Runs of triangles that share a material.
    pub parts: Vec<ShellPart>,
    /// The PNG and JPEG files that a glTF level brought, end to end.
    pub images: Vec<u8>,
}

/// A corner of the shell. 32 bytes.
#[derive(Debug, Clone, Copy, Default, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct ShellVertex {
    /// In metres.
    pub position: [f32; 3],
    /// The unit shading normal.
    pub normal: [f32; 3],
    /// `v` grows down the picture. In metres where the part uses a base material, so divide by
    /// its [`size`](crate::Material::size); otherwise the level's own coordinates.
    pub uv: [f32; 2],
}

/// Triangles of the shell that share a material.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct ShellPart {
    /// Its run of [`Shell::indices`].
    pub indices: Range<u32>,
    /// Which of the stage's base materials it uses. `None` if it brought its own, which the
    /// fields below describe.
    pub base: Option<Surface>,
    /// Linear RGB; multiplies `image`.
    pub color: [f32; 3],
    /// Perceptual roughness, from 0 to 1.
    pub roughness: f32,
    /// Linear RGB that it gives off.
    pub emissive: [f32; 3],
    /// Its colour picture, as a run of [`Shell::images`].
    pub image: Option<Range<u32>>,
    /// Whether its back is drawn too.
    pub double_sided: bool,
}

impl Shell {
    pub(crate) fn check(&self) -> Result<(), Error> {
        const PART: &str = "the shell";
        ensure_finite(bytemuck::cast_slice::<_, f32>(&self.vertices).iter().copied(), PART)?;
        ensure(self.indices.len().is_multiple_of(3), PART, "its indices are not whole triangles")?;
        let in_range = self.indices.iter().all(|&index| (index as usize) < self.vertices.len());
        ensure(in_range, PART, "an index is past the last vertex")?;
        let within = |run: &Range<u32>, all: usize| run.start <= run.end && run.end as usize <= all;
        self.parts.iter().try_for_each(|part| {
            let Range { start, end } = part.indices;
            let triangles = start.is_multiple_of(3) && end.is_multiple_of(3);
            let fits = triangles && within(&part.indices, self.indices.len());
            ensure(fits, PART, "a part is not a run of its triangles")?;
            let pictured = part.image.iter().all(|run| within(run, self.images.len()));
            ensure(pictured, PART, "a part's picture is outside its images")?;
            ensure_finite(part.color.into_iter().chain(part.emissive).chain([part.roughness]), PART)
        })
    }
}
