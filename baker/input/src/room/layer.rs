//! A room's changes to its template, and the decals and triggers that it places by hand.

use std::borrow::Cow;

use grime_format::Layers;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::json;

use crate::{Color, Vector};
use grime_core::limits;

/// A room's changes to its template.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[schemars(extend("x-mistaken" = {
    "decals": "overrides.decals",
    "shaderLayers": "overrides.shaderLayers",
    "zoneHints": "overrides.zoneHints",
}))]
pub struct TextureLayer {
    /// The id of the template. Default: textureTemplate.
    pub template: Option<String>,
    /// What differs from the template in this room.
    pub overrides: Overrides,
}

/// What differs from the template in one room.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default)]
#[schemars(extend("x-mistaken" = { "decalOverrides": "decals", "zones": "zoneHints" }))]
pub struct Overrides {
    /// Settings of the shader layers.
    pub shader_layers: LayerOverrides,
    /// Decals placed by hand, after those of decalOverrides.
    #[schemars(length(max = limits::LIST))]
    pub decals: Vec<DecalOverride>,
    /// Triggers placed by hand.
    #[schemars(length(max = limits::LIST))]
    pub zone_hints: Vec<ZoneHint>,
}

/// Settings of the shader layers for one room.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default)]
#[schemars(extend("x-mistaken" = {
    "grunge": "grungeIntensity",
    "detailNormal": "detailNormalIntensity",
}))]
pub struct LayerOverrides {
    /// How strongly grunge shows; 0 is not at all. Default: the template's.
    #[schemars(range(min = 0, max = 1))]
    grunge_intensity: Option<f32>,
    /// Repeats of the grunge per metre. Default: the template's.
    #[schemars(range(min = 0.001, max = 1000))]
    grunge_scale: Option<f32>,
    /// The colour that dirt multiplies the surface by. Default: the template's.
    grunge_tint: Option<Color>,
    /// Multiplies the slope of the detail normal. Default: the template's.
    #[schemars(range(min = 0, max = 4))]
    detail_normal_intensity: Option<f32>,
    /// Repeats of the detail normal per metre. Default: the template's.
    #[schemars(range(min = 0.001, max = 1000))]
    detail_normal_scale: Option<f32>,
}

impl LayerOverrides {
    /// The template's `layers` with these changes.
    pub fn apply(&self, mut layers: Layers) -> Layers {
        if let Some(grunge) = &mut layers.grunge {
            grunge.intensity = self.grunge_intensity.unwrap_or(grunge.intensity);
            grunge.scale = self.grunge_scale.unwrap_or(grunge.scale);
            grunge.tint = self.grunge_tint.map_or(grunge.tint, Color::linear);
        }
        if let Some(detail) = &mut layers.detail_normal {
            detail.intensity = self.detail_normal_intensity.unwrap_or(detail.intensity);
            detail.scale = self.detail_normal_scale.unwrap_or(detail.scale);
        }
        layers
    }
}

/// A decal placed by hand. It needs a tile, a name or both.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(extend("x-mistaken" = { "size": "scale", "angle": "rotation" }))]
pub struct DecalOverride {
    /// Its slot as [column, row]; row 0 is the top of the sheet. Default: the slot of that name.
    #[schemars(inner(range(max = 255)))]
    pub tile: Option<[u32; 2]>,
    /// A built-in decal's name, or one from the template's palette. Default: the slot's.
    #[schemars(length(min = 1), extend("x-caseless" = true))]
    pub name: Option<String>,
    /// Its centre, in metres. It is moved to the nearest surface.
    pub position: Vector,
    /// Counter-clockwise turn seen from the front, in radians.
    #[serde(default)]
    #[schemars(range(min = -1000, max = 1000))]
    pub rotation: f32,
    /// Its size, in metres.
    #[serde(default = "one_metre")]
    #[schemars(range(min = 0.01, max = limits::DECAL_SIDE))]
    pub scale: f32,
}

fn one_metre() -> f32 {
    1.0
}

/// A trigger placed by hand.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ZoneHint {
    /// fire-source, door, water-source, high-traffic, or any trigger of the template's zones.
    #[serde(rename = "type")]
    #[schemars(length(min = 1), extend("x-caseless" = true))]
    pub trigger: String,
    /// In metres. Written {x, z}, it lies on the floor.
    pub position: PlanPosition,
    /// Metres that it reaches. Default: the radius of the template's zone.
    #[schemars(range(min = 0.01, max = 100))]
    pub radius: Option<f32>,
}

/// A point whose height may be left out.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct PlanPosition {
    pub x: f32,
    pub y: Option<f32>,
    pub z: f32,
}

impl JsonSchema for PlanPosition {
    fn schema_name() -> Cow<'static, str> {
        "PlanPosition".into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let mut schema = Vector::json_schema(generator);
        schema.insert("required".into(), json!(["x", "z"]));
        schema
    }
}

/// Reads a point whose height is 0 if it is left out.
pub(super) fn on_floor<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vector, D::Error> {
    let PlanPosition { x, y, z } = PlanPosition::deserialize(deserializer)?;
    Ok(Vector { x, y: y.unwrap_or(0.0), z })
}
