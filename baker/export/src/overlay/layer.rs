//! One material of an overlay, and the triangles that are drawn with it.

use glam::{UVec2, Vec2};
use serde_json::Value;

use crate::image::Image;
use crate::mesh::Mesh;
use crate::raster::cover;

pub(super) struct Layer {
    pub mesh: Mesh,
    /// Without its textures.
    pub material: Value,
    pub is_unlit: bool,
    /// What multiplies its [`EMISSION`] map, if it has one.
    pub glow: Option<f32>,
    pub maps: Vec<Map>,
}

pub(super) struct Map {
    /// The JSON pointer to the object of the material that refers to it, and the field there.
    pub slot: [&'static str; 2],
    pub name: String,
    pub size: UVec2,
    pub file: Vec<u8>,
}

pub(super) const COLOR: [&str; 2] = ["/pbrMetallicRoughness", "baseColorTexture"];
pub(super) const ROUGHNESS: [&str; 2] = ["/pbrMetallicRoughness", "metallicRoughnessTexture"];
pub(super) const NORMAL: [&str; 2] = ["", "normalTexture"];
pub(super) const EMISSION: [&str; 2] = ["", "emissiveTexture"];

/// Whether a triangle with these UVs shows any texel whose alpha is at least `faintest`.
pub(super) fn shows(image: &Image, uvs: [Vec2; 3], faintest: u8) -> bool {
    let (corners, mut found) = (uvs.map(|uv| uv * image.size.as_vec2()), false);
    let is_shown = |texel: UVec2| image.at(texel)[3] >= faintest;
    let centre = (corners.iter().sum::<Vec2>() / 3.0).as_uvec2().min(image.size - 1);
    is_shown(centre) || {
        cover(corners, 0.75, [UVec2::ZERO, image.size], |texel, _| found |= is_shown(texel));
        found
    }
}
