//! What a room says only for the viewer: cameras, and the game's own textures.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::Vector;

/// A perspective view.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct CameraSpec {
    /// The eye, in metres.
    pub position: Vector,
    /// The point looked at, in metres.
    pub target: Vector,
    /// Vertical field of view, in radians.
    #[serde(default = "usual_fov")]
    #[schemars(range(min = 0.01, max = 3))]
    pub fov: f32,
}

fn usual_fov() -> f32 {
    0.9
}

/// A game's own texture, written as a path or as an object.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum GameTexture {
    Path(String),
    Repeated(RepeatedTexture),
}

/// A game's own texture and how often it repeats.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct RepeatedTexture {
    /// An image relative to the project, the same without its extension, or a folder of maps.
    #[schemars(extend("x-path" = true))]
    base_path: String,
    /// How often it repeats over the surface. Default: once every 2 m.
    repeat: Option<Repeat>,
}

/// How often a texture repeats over a surface.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[schemars(extend(
    "type" = ["object", "array"],
    "items" = { "type": "number", "minimum": 0.001, "maximum": 10000 },
    "minItems" = 2,
    "maxItems" = 2,
))]
pub struct Repeat {
    /// Repeats along the room's width.
    #[schemars(range(min = 0.001, max = 10_000))]
    x: f32,
    /// Repeats along the room's depth, or up a wall.
    #[schemars(range(min = 0.001, max = 10_000))]
    y: f32,
}

impl GameTexture {
    pub fn path(&self) -> &str {
        match self {
            Self::Path(path) | Self::Repeated(RepeatedTexture { base_path: path, .. }) => path,
        }
    }

    /// Repeats across and down.
    pub fn repeat(&self) -> Option<[f32; 2]> {
        match self {
            Self::Path(_) => None,
            Self::Repeated(texture) => texture.repeat.map(|Repeat { x, y }| [x, y]),
        }
    }
}

impl JsonSchema for GameTexture {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "GameTexture".into()
    }

    fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
        let mut schema = RepeatedTexture::json_schema(generator);
        schema.insert("type".into(), serde_json::json!(["string", "object"]));
        schema.insert("x-path".into(), true.into());
        schema
    }
}
