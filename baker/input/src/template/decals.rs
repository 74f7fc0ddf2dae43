//! A template's `decals`: the atlas, the densities and the palettes.

use std::collections::BTreeMap;

use grime_core::behaviour::{Behaviour, Substances};
use grime_format::Substance;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Serialize};

use super::art::TileSpec;
use super::behaviour::{Cause, Glow, Habit, Layer};
use crate::surfaces::names;
use crate::value::{editable_list, per_surface};
use grime_core::limits;

/// The atlas, and which of its pictures are scattered where.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct DecalSettings {
    /// The sheet of pictures: an image, relative to the project. If there is no such file, its
    /// stem names a recipe.
    #[schemars(length(min = 1), extend("x-path" = true))]
    pub atlas: String,
    /// The sheet of tangent-space normals: a file or a recipe, like atlas. Default: the one that
    /// matches a painted atlas, and flat for a file.
    #[schemars(length(min = 1), extend("x-path" = true))]
    pub normal_atlas: Option<String>,
    /// The green of the normalAtlas image points down, as DirectX has it.
    pub directx: bool,
    /// Slots along each side of the sheet.
    #[schemars(range(min = 1, max = 16))]
    pub grid_size: u32,
    /// Texels along each side of a slot, gutter included; a multiple of 4.
    #[schemars(range(min = 16, max = 1024), extend("multipleOf" = 4))]
    pub tile_size: u32,
    /// Texels on each side of a slot that only repeat its edge; at most a quarter of tileSize.
    #[schemars(range(max = 64))]
    pub gutter: u32,
    /// Replaces or adds pictures. A key is a slot's built-in name, "column,row", or a new name, which
    /// is given a slot of its own.
    #[schemars(extend("x-caseless" = true))]
    pub tiles: BTreeMap<String, TileSpec>,
    /// How thickly each kind of surface is covered.
    pub density: Density,
    /// The most scattered decals in one room at age 1; past it all surfaces are thinned evenly. Default: 2,000
    /// for a box room, and enough for a whole level for a mesh.
    #[schemars(range(max = limits::DECALS))]
    pub max_decals: Option<u32>,
    /// The decals that each kind of surface draws from. A list replaces the inherited one. An object
    /// changes or adds the entries that its keys name, and null there removes one.
    pub palette: Palette,
    /// Substances that no decal is scattered on, unless its palette entry lists them.
    #[schemars(with = "Vec<String>", extend("items" = { "enum": names(&Substance::ALL[1..], Substance::name) }))]
    pub keep_off: Vec<Substance>,
    /// The pictures that were added by name alone, each with the tile that it was given.
    #[serde(skip)]
    pub(super) added: Vec<(String, [u32; 2])>,
    /// For each surface and entry, what it resolves to, once the template is loaded.
    #[serde(skip)]
    pub(super) resolved: Option<[Vec<Option<Picture>>; 3]>,
}

impl Default for DecalSettings {
    fn default() -> Self {
        Self {
            atlas: "northern-atlas".into(),
            normal_atlas: None,
            directx: false,
            grid_size: 8,
            tile_size: 256,
            gutter: 2,
            tiles: BTreeMap::new(),
            density: Density::default(),
            max_decals: None,
            palette: Palette::default(),
            keep_off: Vec::new(),
            added: Vec::new(),
            resolved: None,
        }
    }
}

/// How thickly each kind of surface is covered.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Density {
    /// Decals per square metre of floor.
    #[schemars(range(min = 0, max = limits::DENSITY))]
    pub floor: f32,
    /// Decals per square metre of wall.
    #[schemars(range(min = 0, max = limits::DENSITY))]
    pub wall: f32,
    /// Decals per square metre of ceiling.
    #[schemars(range(min = 0, max = limits::DENSITY))]
    pub ceiling: f32,
}

impl Default for Density {
    fn default() -> Self {
        Self { floor: 2.5, wall: 1.0, ceiling: 0.5 }
    }
}

per_surface!(Density, f32);

/// The decals that each kind of surface draws from. A list replaces the inherited one. An object
/// changes or adds the entries that its keys name, and null there removes one.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Palette {
    /// Decals for surfaces that face up.
    #[schemars(schema_with = "palette_schema")]
    pub floor: Vec<PaletteEntry>,
    /// Decals for surfaces that are neither floor nor ceiling.
    #[schemars(schema_with = "palette_schema")]
    pub wall: Vec<PaletteEntry>,
    /// Decals for surfaces that face down.
    #[schemars(schema_with = "palette_schema")]
    pub ceiling: Vec<PaletteEntry>,
}

per_surface!(Palette, Vec<PaletteEntry>);

fn palette_schema(generator: &mut SchemaGenerator) -> Schema {
    editable_list::<PaletteEntry>(generator, "name")
}

/// One kind of decal in a palette. It needs a tile, a name or both.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct PaletteEntry {
    /// Its slot as [column, row]; row 0 is the top of the sheet. Default: the slot of that name.
    #[schemars(inner(range(max = 255)))]
    pub tile: Option<[u32; 2]>,
    /// The name that zones and overrides know it by. Default: the slot's built-in name.
    #[schemars(length(min = 1), extend("x-caseless" = true))]
    pub name: Option<String>,
    /// How often it is chosen, relative to the others in its palette.
    #[schemars(range(min = 0, max = 1_000_000))]
    pub weight: f32,
    /// Its smallest and largest size, in metres.
    #[schemars(inner(range(min = 0.01, max = limits::DECAL_SIDE)))]
    pub scale_range: [f32; 2],
    /// It is only in rooms that are older than this, for what neglect brings.
    #[schemars(range(min = 0, max = 3))]
    pub min_age: f32,
    /// A built-in decal whose habits it follows: where it gathers, which way up it lies, and its
    /// place in the draw order. Default: those of its painter, its name or its slot.
    #[schemars(extend("x-caseless" = true))]
    pub like: Option<String>,
    /// Its faintest and strongest opacity, as fractions. Default: by its habits.
    #[schemars(inner(range(min = 0, max = 1)))]
    pub opacity: Option<[f32; 2]>,
    /// Whether it covers the surface, or darkens it and lets its relief show. Default: by its habits.
    pub blend: Option<Blend>,
    /// Whether its copies are flipped, narrowed, bent and eroded at random. Turn it off for lettering and emblems.
    pub mirror: bool,
    /// Its place in the draw order. Default: by its habits.
    pub layer: Option<Layer>,
    /// Where it likes to be, and which way up. Default: by its habits.
    pub habit: Option<Habit>,
    /// What brings it about: it is bolder near that, and may be pulled to it. Default: by its habits.
    pub cause: Option<Cause>,
    /// All that it may lie on; unknown stands for what grime cannot tell. Default: by its habits.
    #[schemars(with = "Option<Vec<String>>", extend("items" = { "enum": names(Substance::ALL, Substance::name) }))]
    pub substances: Option<Vec<Substance>>,
    /// Whether it may also lie on furnishings, where it is small and faint. Default: by its habits.
    pub gentle: Option<bool>,
    /// From 0, evenly spread, to 1, only in colonies. Default: by its habits.
    #[schemars(range(min = 0, max = 1))]
    pub clumping: Option<f32>,
    /// How strongly the bright parts of its picture shine. Default: by its habits.
    pub glow: Option<Glow>,
}

impl Default for PaletteEntry {
    fn default() -> Self {
        Self {
            tile: None,
            name: None,
            weight: 1.0,
            scale_range: [0.4, 1.0],
            min_age: 0.0,
            like: None,
            opacity: None,
            blend: None,
            mirror: true,
            layer: None,
            habit: None,
            cause: None,
            substances: None,
            gentle: None,
            clumping: None,
            glow: None,
        }
    }
}

impl PaletteEntry {
    /// `model`, less the substances in `keep_off`, and with what the entry says for itself.
    pub(super) fn behaviour(&self, model: Behaviour, keep_off: &[Substance]) -> Behaviour {
        let is_left = |it: &Substance| model.substances.contains(*it) && !keep_off.contains(it);
        let left: Vec<_> = Substance::ALL.iter().copied().filter(is_left).collect();
        let listed = self.substances.as_deref();
        Behaviour {
            layer: self.layer.map_or(model.layer, Into::into),
            habit: self.habit.map_or(model.habit, Into::into),
            cause: self.cause.map_or(model.cause, Into::into),
            glow: self.glow.map_or(model.glow, Into::into),
            darkens: self.blend.map_or(model.darkens, |blend| blend == Blend::Darken),
            mirrors: self.mirror && model.mirrors,
            gentle: self.gentle.unwrap_or(model.gentle),
            clumping: self.clumping.unwrap_or(model.clumping),
            opacity: self.opacity.unwrap_or(model.opacity),
            substances: Substances::of(listed.unwrap_or(&left)),
            on_unknown: listed.map_or(model.on_unknown, |all| all.contains(&Substance::Unknown)),
            ..model
        }
    }
}

/// How a decal meets the surface beneath.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Blend {
    Cover,
    Darken,
}

/// A palette entry or an override, resolved.
#[derive(Debug, Clone, PartialEq)]
pub struct Picture {
    /// `row * grid_size + column`.
    pub slot: u8,
    pub name: String,
    pub behaviour: Behaviour,
}
