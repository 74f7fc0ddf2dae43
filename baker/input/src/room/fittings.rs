//! Lights and props.

use std::borrow::Cow;

use glam::Vec3;
use grime_format::LightKind;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::{Color, Vector};
use grime_core::limits;

/// A light.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct LightSpec {
    /// point, or directional, which shines from its position towards the origin. With a warning,
    /// spot is taken as point, ambient and hemisphere as fill light, and any other is ignored.
    #[serde(rename = "type")]
    #[schemars(with = "String", extend("x-caseless" = true, "examples" = ["point", "directional"]))]
    pub kind: LightType,
    /// In metres.
    pub position: Vector,
    /// The light's colour.
    pub color: Color,
    /// Multiplies the colour. A point light falls off as intensity / distance^decay.
    #[schemars(range(min = 0, max = 1_000_000))]
    pub intensity: f32,
    /// Metres at which a point light has faded out; 0 is no limit.
    #[schemars(range(min = 0, max = limits::COORDINATE))]
    pub distance: f32,
    /// The exponent of the fall-off; 2 is physical.
    #[schemars(range(min = 0, max = 8))]
    pub decay: f32,
    /// Whether it is a flame.
    pub flicker: bool,
}

impl Default for LightSpec {
    fn default() -> Self {
        Self {
            kind: LightType::Point,
            position: Vector::default(),
            color: Color::WHITE,
            intensity: 1.0,
            distance: 0.0,
            decay: 2.0,
            flicker: false,
        }
    }
}

/// The kinds of light that games write.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum LightType {
    Point,
    Directional,
    Spot,
    Ambient,
    Hemisphere,
    #[serde(other)]
    Other,
}

impl LightType {
    /// The light that stands for it, unless it is fill light or is ignored.
    pub fn baked(self) -> Option<LightKind> {
        match self {
            Self::Point | Self::Spot => Some(LightKind::Point),
            Self::Directional => Some(LightKind::Directional),
            Self::Ambient | Self::Hemisphere | Self::Other => None,
        }
    }

    /// Whether it adds to the room's ambient light.
    pub fn is_fill(self) -> bool {
        matches!(self, Self::Ambient | Self::Hemisphere)
    }
}

/// Fill light.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
pub struct AmbientLight {
    /// The light's colour.
    pub color: Color,
    /// Multiplies the colour.
    #[schemars(range(min = 0, max = 1000))]
    pub intensity: f32,
}

impl Default for AmbientLight {
    fn default() -> Self {
        Self { color: Color::WHITE, intensity: 1.0 }
    }
}

/// One kind of furniture, and where its copies stand.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default)]
#[schemars(extend("x-mistaken" = { "position": "positions", "rotation": "rotationY" }))]
pub struct PropSpec {
    /// column, which is an obstacle 0.5 m in radius, or sconce, model or any other word. Its whole
    /// words raise triggers.
    #[serde(rename = "type")]
    #[schemars(extend("x-caseless" = true, "examples" = ["column", "sconce", "model"]))]
    pub kind: String,
    /// The game's model, relative to the project or else to this file. If it is there, it is the
    /// obstacle and is drawn. The whole words of its name raise triggers. Default: none.
    #[schemars(extend("x-path" = true))]
    pub model_path: Option<String>,
    /// Where each copy's model has its origin, or else the middle of its base, in metres.
    #[schemars(length(max = limits::LIST))]
    pub positions: Vec<PropPosition>,
    /// Multiplies the model's size.
    #[schemars(range(min = 0.0001, max = 1000))]
    pub scale: f32,
    /// Turn about +Y, in radians.
    #[schemars(range(min = -1000, max = 1000))]
    pub rotation_y: f32,
    /// Metres along its own x, y and z, before scale. It makes the prop an obstacle. Default: its
    /// model's, or else none.
    pub size: Option<Vector>,
}

impl Default for PropSpec {
    fn default() -> Self {
        Self {
            kind: "model".into(),
            model_path: None,
            positions: Vec::new(),
            scale: 1.0,
            rotation_y: 0.0,
            size: None,
        }
    }
}

/// Where one copy of a prop stands.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct PropPosition {
    pub x: f32,
    pub y: f32,
    pub z: f32,
    /// Takes the place of the prop's own turn.
    #[serde(default)]
    pub rotation_y: Option<f32>,
}

impl PropPosition {
    pub fn get(self) -> Vec3 {
        Vec3::new(self.x, self.y, self.z)
    }
}

impl JsonSchema for PropPosition {
    fn schema_name() -> Cow<'static, str> {
        "PropPosition".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let mut schema = Vector::json_schema(generator);
        schema.ensure_object()["properties"]["rotationY"] = json!({
            "description": "This copy's turn about +Y, in radians. Default: the prop's.",
            "type": "number",
            "minimum": -1000,
            "maximum": 1000,
        });
        schema
    }
}
