//! A room's identity and its resolved layer parameters.
//!
//! Texture paths are relative to the output folder, use `/`, and name `.ktx2` files.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::error::{ensure, ensure_finite, ensure_inside};
use crate::shell::is_default;
use crate::{Error, Surface};

/// What a game needs to know of a room besides its buffers.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct RoomInfo {
    /// The room's name, which is its file's stem.
    pub name: String,
    /// The id of the template that dressed it; `None` for a bare room.
    pub template: Option<String>,
    /// Rooms of one building stack into storeys by `origin[1]`.
    pub building: Option<String>,
    /// Where the room's coordinates start in the world, in metres. Everything else in the file
    /// is in the room's own coordinates.
    pub origin: [f32; 3],
    /// The lowest and highest corner of the room's box, in metres.
    pub bounds: [[f32; 3]; 2],
    /// The shader layers.
    pub layers: Layers,
    /// The names that [`Decals::names`](crate::Decals::names) refers to.
    pub decal_names: Vec<String>,
    /// Every picture of the atlas by name, whether or not the room shows it.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub decal_kinds: BTreeMap<String, DecalKind>,
    /// It holds only what a game needs: no stage, and of the shell at most the positions of the
    /// triangles that take decals during play.
    #[serde(skip_serializing_if = "is_default")]
    pub stripped: bool,
}

/// What a decal's name stands for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct DecalKind {
    /// Its [slot](crate::DecalStyle::slot) of the atlas.
    pub slot: u8,
    /// The slot that it takes on a wall, if that is another.
    #[serde(skip_serializing_if = "is_default")]
    pub wall_slot: Option<u8>,
    /// Its [flags](crate::DecalStyle::flags): whether it darkens, and how it glows.
    pub flags: u8,
}

/// The layers of a room. One that is `None` is off.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Layers {
    /// Relief at the scale of centimetres.
    pub detail_normal: Option<DetailNormal>,
    /// Dirt at the scale of metres.
    pub grunge: Option<Grunge>,
    /// Hides the repetition of base materials.
    pub tiling_breakup: Option<TilingBreakup>,
    /// The decals' pictures.
    pub atlas: Option<Atlas>,
}

/// A triplanar normal map.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct DetailNormal {
    /// Tangent-space X and Y in red and green, +Y up.
    pub texture: String,
    /// Repeats per metre.
    pub scale: f32,
    /// Multiplies the slope.
    pub intensity: f32,
}

/// A triplanar dirt map.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Grunge {
    /// One linear channel: white is clean and black is dirtiest.
    pub texture: String,
    /// Repeats per metre.
    pub scale: f32,
    /// From 0, no effect, to 1.
    pub intensity: f32,
    /// Linear RGB that dirt multiplies the surface by, besides darkening it.
    pub tint: [f32; 3],
}

/// Stochastic hex tiling of base materials.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct TilingBreakup {
    /// The surfaces that get it.
    pub applies_to: Vec<Surface>,
    /// Hex cells per repeat of the material.
    pub rate: f32,
    /// From 0, wide soft blends between cells, to 1, narrow ones.
    pub contrast: f32,
}

/// The decal textures: arrays with one layer for each slot, gutter included.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase", default)]
#[non_exhaustive]
pub struct Atlas {
    /// sRGB colour with straight alpha.
    pub color: String,
    /// Tangent-space X and Y in red and green, +Y up.
    pub normal: Option<String>,
    /// Perceptual roughness in red.
    pub roughness: Option<String>,
    /// Slots along each side of the sheet, 1 to 16.
    pub grid_size: u32,
    /// Texels along each side of a slot.
    pub tile_size: u32,
    /// Texels on each side of a slot that only repeat its edge.
    pub gutter: u32,
}

impl Atlas {
    /// The `[column, row]` of a slot; row 0 is the top of the sheet.
    pub fn tile(&self, slot: u8) -> [u32; 2] {
        let grid = self.grid_size.max(1);
        [u32::from(slot) % grid, u32::from(slot) / grid]
    }
}

impl Layers {
    /// The path of every texture that these layers use.
    pub fn textures(&self) -> impl Iterator<Item = &str> {
        let atlas = self.atlas.as_ref();
        [
            self.detail_normal.as_ref().map(|layer| &layer.texture),
            self.grunge.as_ref().map(|layer| &layer.texture),
            atlas.map(|atlas| &atlas.color),
            atlas.and_then(|atlas| atlas.normal.as_ref()),
            atlas.and_then(|atlas| atlas.roughness.as_ref()),
        ]
        .into_iter()
        .flatten()
        .map(String::as_str)
    }
}

impl RoomInfo {
    pub(crate) fn check(&self) -> Result<(), Error> {
        const PART: &str = "the room's description";
        let layers = &self.layers;
        let detail = layers.detail_normal.iter().flat_map(|l| [l.scale, l.intensity]);
        let grunge =
            layers.grunge.iter().flat_map(|l| l.tint.into_iter().chain([l.scale, l.intensity]));
        let tiling = layers.tiling_breakup.iter().flat_map(|l| [l.rate, l.contrast]);
        let place = self.bounds.into_iter().flatten().chain(self.origin);
        ensure_finite(place.chain(detail).chain(grunge).chain(tiling), PART)?;
        if let Some(atlas) = &layers.atlas {
            ensure((1..=16).contains(&atlas.grid_size), PART, "the atlas's grid is not 1 to 16")?;
            ensure(atlas.gutter < atlas.tile_size / 2, PART, "the gutter fills the whole slot")?;
            let inside = |kind: &DecalKind| {
                u32::from(kind.slot.max(kind.wall_slot.unwrap_or(0))) < atlas.grid_size.pow(2)
            };
            ensure(self.decal_kinds.values().all(inside), PART, "a slot is outside the atlas")?;
        }
        layers.textures().try_for_each(|path| ensure_inside(path, PART))
    }
}
