//! A room's own geometry, for viewers and exports.

use std::ops::Range;

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};

use crate::error::{ensure, ensure_finite};
use crate::{Error, Role, Substance, Surface};

/// The floors, walls and ceilings that the decals lie on, with openings cut out.
#[derive(Debug, Clone, Default, PartialEq)]
#[non_exhaustive]
pub struct Shell {
    /// Corners, in the room's coordinates.
    pub vertices: Vec<ShellVertex>,
    /// Empty, or for each vertex the sRGB colour and linear alpha that multiply its part's.
    pub colors: Vec<[u8; 4]>,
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
    /// The name of the level's material.
    #[serde(skip_serializing_if = "is_default")]
    pub name: String,
    /// What it is for.
    #[serde(skip_serializing_if = "is_default")]
    pub role: Role,
    /// What it is made of.
    #[serde(skip_serializing_if = "is_default")]
    pub substance: Substance,
    /// It cannot be seen from the playable space.
    #[serde(skip_serializing_if = "is_default")]
    pub unseen: bool,
    /// How `image` repeats, across and down.
    #[serde(skip_serializing_if = "is_default")]
    pub wrap: [Wrap; 2],
    /// How its alpha is used.
    #[serde(skip_serializing_if = "is_default")]
    pub alpha: Alpha,
    /// The share of light that passes through it, as through glass or water.
    #[serde(skip_serializing_if = "is_default")]
    pub transmission: f32,
    /// From 0 for a dielectric to 1 for a metal.
    #[serde(skip_serializing_if = "is_default")]
    pub metallic: f32,
    /// It shows its colour as it is, whatever the light.
    #[serde(skip_serializing_if = "is_default")]
    pub unlit: bool,
    /// Tangent-space normals, +Y up.
    #[serde(skip_serializing_if = "is_default")]
    pub normal_map: Option<ShellMap>,
    /// Green multiplies `roughness`, and blue `metallic`.
    #[serde(skip_serializing_if = "is_default")]
    pub metal_roughness_map: Option<ShellMap>,
    /// sRGB; multiplies `emissive`.
    #[serde(skip_serializing_if = "is_default")]
    pub emissive_map: Option<ShellMap>,
}

impl ShellPart {
    /// Whether decals that are added during play are laid on it.
    pub fn takes_decals(&self) -> bool {
        matches!(self.role, Role::Structure | Role::Furnishing) && !self.unseen
    }
}

pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// How a part's alpha is used. It is `opacity` times that of its picture and its vertices.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", tag = "mode")]
#[non_exhaustive]
pub enum Alpha {
    /// Not at all.
    #[default]
    Opaque,
    /// The part is there where alpha reaches the cut-off, and absent elsewhere.
    Mask {
        /// From 0 to 1.
        opacity: f32,
        /// From 0 to 1.
        cutoff: f32,
    },
    /// The part is blended over what lies behind it.
    Blend {
        /// From 0 to 1.
        opacity: f32,
    },
}

/// What a picture shows outside 0 to 1.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Wrap {
    /// Itself again.
    #[default]
    Repeat,
    /// Itself, mirrored each time.
    Mirror,
    /// Its edge.
    Clamp,
}

/// One of a part's pictures other than its colour.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct ShellMap {
    /// A run of [`Shell::images`].
    pub image: Range<u32>,
    /// How it repeats, across and down.
    pub wrap: [Wrap; 2],
    /// It is read at `u * transform[0] + v * transform[1] + transform[2]`, for a vertex's `uv`.
    pub transform: [[f32; 2]; 3],
    /// Multiplies a normal map's X and Y.
    pub scale: f32,
}

impl Default for ShellMap {
    fn default() -> Self {
        let transform = [[1.0, 0.0], [0.0, 1.0], [0.0, 0.0]];
        Self { image: 0..0, wrap: Default::default(), transform, scale: 1.0 }
    }
}

impl Shell {
    pub(crate) fn check(&self) -> Result<(), Error> {
        const PART: &str = "the shell";
        ensure_finite(bytemuck::cast_slice::<_, f32>(&self.vertices).iter().copied(), PART)?;
        ensure(self.indices.len().is_multiple_of(3), PART, "its indices are not whole triangles")?;
        let in_range = self.indices.iter().all(|&index| (index as usize) < self.vertices.len());
        ensure(in_range, PART, "an index is past the last vertex")?;
        let colored = [0, self.vertices.len()].contains(&self.colors.len());
        ensure(colored, PART, "there is not one colour for each vertex")?;
        let within = |run: &Range<u32>, all: usize| run.start <= run.end && run.end as usize <= all;
        self.parts.iter().try_for_each(|part| {
            let Range { start, end } = part.indices;
            let triangles = start.is_multiple_of(3) && end.is_multiple_of(3);
            let fits = triangles && within(&part.indices, self.indices.len());
            ensure(fits, PART, "a part is not a run of its triangles")?;
            let maps = [&part.normal_map, &part.metal_roughness_map, &part.emissive_map];
            let maps = || maps.into_iter().flatten();
            let mut runs = part.image.iter().chain(maps().map(|map| &map.image));
            let pictured = runs.all(|run| within(run, self.images.len()));
            ensure(pictured, PART, "a part's picture is outside its images")?;
            let alpha = match part.alpha {
                Alpha::Opaque => [1.0; 2],
                Alpha::Mask { opacity, cutoff } => [opacity, cutoff],
                Alpha::Blend { opacity } => [opacity; 2],
            };
            let of_maps =
                maps().flat_map(|map| map.transform.into_iter().flatten().chain([map.scale]));
            let numbers =
                [part.color, part.emissive, [part.roughness, part.metallic, part.transmission]];
            ensure_finite(numbers.into_iter().flatten().chain(alpha).chain(of_maps), PART)
        })
    }
}
