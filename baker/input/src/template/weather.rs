//! A template's `shaderLayers.weather`: what follows a room's shape.

use grime_format::Cover;
use grime_place::{CoverRules, WeatherRules};
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::json;

use crate::Color;
use crate::value::shorthand;

/// How strongly each kind of weather follows the shape of a room. One that is left out is as strong
/// as its nearest kin in wearMap.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct WeatherSpec {
    /// Multiplies the chips and pale wear on convex edges and stairs. Default: wearMap.polish.
    #[schemars(range(min = 0, max = 4))]
    pub edges: Option<f32>,
    /// Multiplies the dirt in concave edges, and where things meet the floor. Default: wearMap.dirt.
    #[schemars(range(min = 0, max = 4))]
    pub creases: Option<f32>,
    /// Multiplies the marks of hands at doors and on rails. Default: wearMap.dirt.
    #[schemars(range(min = 0, max = 4))]
    pub hands: Option<f32>,
    /// Multiplies the runs, splashes and puddles of rain. Default: wearMap.damp.
    #[schemars(range(min = 0, max = 4))]
    pub rain: Option<f32>,
    /// Multiplies the rust on iron and below it. Default: wearMap.damp.
    #[schemars(range(min = 0, max = 4))]
    pub rust: Option<f32>,
    /// Multiplies the algae and moss in damp and shade. Default: 1.
    #[schemars(range(min = 0, max = 4))]
    pub growth: Option<f32>,
    /// Multiplies the dust on sheltered structure that nobody walks on. Default: wearMap.dirt.
    #[schemars(range(min = 0, max = 4))]
    pub dust: Option<f32>,
    /// What lies over the room: snow, sand, moss or ash, or an object. Default: nothing.
    #[serde(deserialize_with = "cover")]
    #[schemars(schema_with = "cover_schema")]
    pub cover: Option<CoverSpec>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum CoverKind {
    #[default]
    Snow,
    Sand,
    Moss,
    Ash,
}

/// What lies over a room by slope and exposure, drifts into its corners and is trodden from its routes.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct CoverSpec {
    /// What it is.
    pub kind: CoverKind,
    /// How much there is: 0.5 lies in patches, and 1 hides an open floor.
    #[schemars(range(min = 0, max = 1))]
    pub amount: f32,
    /// The share of that which also lies under a roof. Default: none of snow, and some of the others.
    #[schemars(range(min = 0, max = 1))]
    pub sheltered: Option<f32>,
    /// Its colour. Default: its kind's.
    pub color: Option<Color>,
}

impl Default for CoverSpec {
    fn default() -> Self {
        Self { kind: CoverKind::Snow, amount: 0.8, sheltered: None, color: None }
    }
}

impl CoverSpec {
    /// How it looks, and how much of it lies under a roof.
    fn recipe(&self) -> (Cover, f32) {
        let mut cover = Cover::default();
        let sheltered;
        (cover.color, cover.roughness, cover.steepest, cover.clumping, sheltered) = match self.kind
        {
            CoverKind::Snow => ([0.8, 0.83, 0.88], 0.65, 0.45, 0.0, 0.0),
            CoverKind::Sand => ([0.5, 0.37, 0.2], 0.95, 0.75, 0.06, 0.4),
            CoverKind::Moss => ([0.06, 0.095, 0.018], 1.0, -0.15, 1.0, 0.35),
            CoverKind::Ash => ([0.2, 0.195, 0.19], 1.0, 0.55, 0.25, 0.2),
        };
        cover.color = self.color.map_or(cover.color, Color::linear);
        (cover, self.sheltered.unwrap_or(sheltered))
    }

    pub fn look(&self) -> Cover {
        self.recipe().0
    }
}

impl WeatherSpec {
    /// `wear` is the wear map's dirt, soot, polish and damp.
    pub fn rules(&self, [dirt, _, polish, damp]: [f32; 4]) -> WeatherRules {
        let cover = |it: &CoverSpec| CoverRules { amount: it.amount, sheltered: it.recipe().1 };
        WeatherRules {
            edges: self.edges.unwrap_or(polish),
            creases: self.creases.unwrap_or(dirt),
            hands: self.hands.unwrap_or(dirt),
            rain: self.rain.unwrap_or(damp),
            rust: self.rust.unwrap_or(damp),
            growth: self.growth.unwrap_or(1.0),
            dust: self.dust.unwrap_or(dirt),
            cover: self.cover.as_ref().map(cover),
        }
    }
}

impl From<CoverKind> for CoverSpec {
    fn from(kind: CoverKind) -> Self {
        Self { kind, ..Self::default() }
    }
}

fn cover<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<CoverSpec>, D::Error> {
    #[derive(Deserialize)]
    struct Written(#[serde(deserialize_with = "shorthand::<_, CoverKind, _>")] CoverSpec);
    Ok(Option::<Written>::deserialize(deserializer)?.map(|written| written.0))
}

fn cover_schema(generator: &mut SchemaGenerator) -> Schema {
    let mut schema = CoverSpec::json_schema(generator);
    schema.insert("type".into(), json!(["string", "object", "null"]));
    schema.insert("if".into(), json!({ "type": "string" }));
    schema.insert("then".into(), CoverKind::json_schema(generator).into());
    schema
}
