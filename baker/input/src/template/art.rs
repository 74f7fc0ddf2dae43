//! The parts of a template that say how its textures are painted.

use std::path::Path;

use grime_format::Substance;
use grime_format::Surface;
use grime_materials::materials::MaterialRecipe;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::json;

use super::weather::WeatherSpec;
use crate::Color;
use crate::value::{per_surface, shorthand};
use grime_core::limits;

/// The recipe that a texture's path names if there is no such file.
pub fn recipe_name(path: &str) -> String {
    Path::new(path).file_stem().unwrap_or_default().to_string_lossy().to_lowercase()
}

/// What the surface shader adds to every material.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct ShaderLayers {
    /// Relief at the scale of centimetres.
    pub detail_normal: DetailNormalSpec,
    /// Dirt at the scale of metres.
    pub grunge: GrungeSpec,
    /// Hides the repetition of base materials.
    pub tiling_breakup: TilingBreakupSpec,
    /// The story that a room tells at the scale of metres.
    pub wear_map: WearMapSpec,
    /// Worn edges, rain, rust, growth, dust and snow, which follow a room's shape.
    pub weather: WeatherSpec,
}

/// How strongly each kind of large-scale wear is baked.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct WearMapSpec {
    /// Multiplies the dirt in corners and along edges.
    #[schemars(range(min = 0, max = 4))]
    pub dirt: f32,
    /// Multiplies the soot over fires.
    #[schemars(range(min = 0, max = 4))]
    pub soot: f32,
    /// Multiplies the polish along walking routes.
    #[schemars(range(min = 0, max = 4))]
    pub polish: f32,
    /// Multiplies the damp below windows and around water.
    #[schemars(range(min = 0, max = 4))]
    pub damp: f32,
    /// Damp at the foot of every wall, as a fraction of the most there can be.
    #[schemars(range(min = 0, max = 1))]
    pub rising_damp: f32,
}

impl Default for WearMapSpec {
    fn default() -> Self {
        Self { dirt: 1.0, soot: 1.0, polish: 1.0, damp: 1.0, rising_damp: 0.0 }
    }
}

/// A triplanar normal map.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct DetailNormalSpec {
    /// An image, relative to the project. If there is no such file, its stem names a
    /// recipe: stone-micro-normal or wood-micro-normal.
    #[schemars(length(min = 1), extend("x-path" = true))]
    pub texture: String,
    /// The image's green points down, as DirectX has it.
    pub directx: bool,
    /// Texels along a side of a recipe; a multiple of 4. An image keeps its own.
    #[schemars(range(min = 32, max = 4096), extend("multipleOf" = 4))]
    pub resolution: u32,
    /// Repeats per metre.
    #[schemars(range(min = 0.001, max = 1000))]
    pub scale: f32,
    /// Multiplies the slope; 0 is flat.
    #[schemars(range(min = 0, max = 4))]
    pub intensity: f32,
}

impl Default for DetailNormalSpec {
    fn default() -> Self {
        Self {
            texture: "stone-micro-normal".into(),
            directx: false,
            resolution: 512,
            scale: 6.0,
            intensity: 0.3,
        }
    }
}

/// A triplanar dirt map.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct GrungeSpec {
    /// An image, relative to the project, white where clean. If there is no such file, its
    /// stem names a recipe: northern-grunge, damp-grunge or gentle-grunge.
    #[schemars(length(min = 1), extend("x-path" = true))]
    pub texture: String,
    /// Texels along a side of a recipe; a multiple of 4. An image keeps its own.
    #[schemars(range(min = 32, max = 4096), extend("multipleOf" = 4))]
    pub resolution: u32,
    /// Repeats per metre.
    #[schemars(range(min = 0.001, max = 1000))]
    pub scale: f32,
    /// How strongly it shows; 0 is not at all.
    #[schemars(range(min = 0, max = 1))]
    pub intensity: f32,
    /// The colour that dirt multiplies the surface by.
    pub tint: Color,
}

impl Default for GrungeSpec {
    fn default() -> Self {
        Self {
            texture: "northern-grunge".into(),
            resolution: 512,
            scale: 0.1,
            intensity: 0.35,
            tint: Color::WHITE,
        }
    }
}

/// Stochastic hex tiling.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct TilingBreakupSpec {
    /// Whether it is on.
    pub enabled: bool,
    /// The surfaces that get it.
    #[schemars(with = "Vec<String>", extend("items" = { "enum": ["floor", "wall", "ceiling"] }))]
    pub applies_to: Vec<Surface>,
    /// Hex cells per repeat of the material.
    #[schemars(range(min = 0.1, max = 16))]
    pub rate: f32,
    /// From 0, wide soft blends between cells, to 1, narrow ones.
    #[schemars(range(min = 0, max = 1))]
    pub contrast: f32,
}

impl Default for TilingBreakupSpec {
    fn default() -> Self {
        Self { enabled: true, applies_to: Surface::ALL.into(), rate: 1.0, contrast: 0.75 }
    }
}

/// Base materials, for rooms that bring none.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Materials {
    /// A built-in material's name, or an object. Default: flagstone.
    #[serde(deserialize_with = "material")]
    #[schemars(schema_with = "material_schema")]
    pub floor: MaterialSpec,
    /// A built-in material's name, or an object. Default: dressed-block.
    #[serde(deserialize_with = "material")]
    #[schemars(schema_with = "material_schema")]
    pub wall: MaterialSpec,
    /// A built-in material's name, or an object. Default: plaster.
    #[serde(deserialize_with = "material")]
    #[schemars(schema_with = "material_schema")]
    pub ceiling: MaterialSpec,
}

per_surface!(Materials, MaterialSpec);

/// A base material that grime paints.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum BuiltinMaterial {
    Flagstone,
    DressedBlock,
    RoughStone,
    Plaster,
    Planks,
    Screed,
    SkimCoat,
    Concrete,
    Brick,
    CeramicTile,
    MetalPlate,
    Asphalt,
    Carpet,
}

impl BuiltinMaterial {
    pub fn substance(self) -> Substance {
        match self {
            Self::Flagstone | Self::DressedBlock | Self::RoughStone | Self::Brick => {
                Substance::Stone
            }
            Self::Screed | Self::Concrete | Self::Asphalt => Substance::Concrete,
            Self::Plaster | Self::SkimCoat => Substance::Plaster,
            Self::Planks => Substance::Wood,
            Self::CeramicTile => Substance::Tile,
            Self::MetalPlate => Substance::Metal,
            Self::Carpet => Substance::Fabric,
        }
    }

    pub fn recipe(self) -> &'static MaterialRecipe {
        let name = serde_json::to_value(self).expect("it is written as its name");
        name.as_str().and_then(MaterialRecipe::named).expect("each has a recipe of its name")
    }
}

/// A base material: a built-in one, or the user's images.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct MaterialSpec {
    /// The built-in material to paint, unless there is a texture. Default: the surface's own.
    pub builtin: Option<BuiltinMaterial>,
    /// The main colour of a built-in material; it multiplies a texture. Default: the material's own.
    pub color: Option<Color>,
    /// Varies a built-in material.
    #[schemars(range(max = limits::SEED))]
    pub seed: u64,
    /// Texels along a side of a built-in material; a multiple of 4. An image keeps its own.
    #[schemars(range(min = 32, max = 4096), extend("multipleOf" = 4))]
    pub resolution: u32,
    /// An image of the colour, relative to the project. Default: none.
    #[schemars(length(min = 1), extend("x-path" = true))]
    pub texture: Option<String>,
    /// An image of the tangent-space normal. Default: none.
    #[schemars(length(min = 1), extend("x-path" = true))]
    pub normal: Option<String>,
    /// The normal image's green points down, as DirectX has it.
    pub directx: bool,
    /// A grey image of the roughness, white where rough. Default: none.
    #[schemars(length(min = 1), extend("x-path" = true))]
    pub roughness: Option<String>,
    /// Metres that one repeat covers: a number, or [across, down]. Default: a built-in
    /// material's own, and 2 across for a texture.
    pub size: Option<Span>,
    /// Metres after which a regular pattern's joints repeat: a number, or [across, down].
    /// Default: a built-in material's own, and none for a texture.
    pub period: Option<Span>,
}

impl Default for MaterialSpec {
    fn default() -> Self {
        Self {
            builtin: None,
            color: None,
            seed: 0,
            resolution: 1024,
            texture: None,
            normal: None,
            directx: false,
            roughness: None,
            size: None,
            period: None,
        }
    }
}

impl MaterialSpec {
    /// The built-in material to paint for `surface` when there is no `texture`.
    pub fn builtin_for(&self, surface: Surface) -> BuiltinMaterial {
        use BuiltinMaterial::{DressedBlock, Flagstone, Plaster};
        self.builtin.unwrap_or([Flagstone, DressedBlock, Plaster][surface as usize])
    }
}

impl From<BuiltinMaterial> for MaterialSpec {
    fn from(builtin: BuiltinMaterial) -> Self {
        Self { builtin: Some(builtin), ..Self::default() }
    }
}

fn material<'de, D: Deserializer<'de>>(deserializer: D) -> Result<MaterialSpec, D::Error> {
    shorthand::<D, BuiltinMaterial, _>(deserializer)
}

fn material_schema(generator: &mut SchemaGenerator) -> Schema {
    let mut schema = MaterialSpec::json_schema(generator);
    schema.insert("type".into(), json!(["string", "object"]));
    schema.insert("if".into(), json!({ "type": "string" }));
    schema.insert("then".into(), BuiltinMaterial::json_schema(generator).into());
    schema
}

/// Metres across and down, written as one number if they are equal.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Span {
    Square(f32),
    Oblong([f32; 2]),
}

impl Span {
    pub fn get(self) -> [f32; 2] {
        match self {
            Self::Square(side) => [side; 2],
            Self::Oblong(sides) => sides,
        }
    }
}

impl JsonSchema for Span {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Span".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        schemars::json_schema!({
            "type": ["number", "array"],
            "minimum": 0.01,
            "maximum": 100,
            "items": { "type": "number", "minimum": 0.01, "maximum": 100 },
            "minItems": 2,
            "maxItems": 2,
        })
    }
}

/// What one slot of the atlas shows: a painter's work, or the user's image.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct TileSpec {
    /// The built-in decal to paint here, unless there is an image. Default: the slot's own.
    #[schemars(extend("x-caseless" = true))]
    pub painter: Option<String>,
    /// The main colour; it multiplies an image. Default: the painter's own.
    pub color: Option<Color>,
    /// Multiplies how much of the slot the painter covers. Default: 1.
    #[schemars(range(min = 0.1, max = 2))]
    pub coverage: Option<f32>,
    /// Varies the painter's work.
    #[schemars(range(max = limits::SEED))]
    pub seed: u64,
    /// From 0, a mirror, to 1, matt. Default: the painter's own.
    #[schemars(range(min = 0, max = 1))]
    pub roughness: Option<f32>,
    /// Multiplies the height of the relief; 0 is flat. Default: 1.
    #[schemars(range(min = 0, max = 4))]
    pub relief: Option<f32>,
    /// An image of any size, relative to the project. Default: none.
    #[schemars(length(min = 1), extend("x-path" = true))]
    pub image: Option<String>,
    /// The image's tangent-space normal, as an image. Default: flat.
    #[schemars(length(min = 1), extend("x-path" = true))]
    pub normal: Option<String>,
    /// The normal image's green points down, as DirectX has it.
    pub directx: bool,
}
