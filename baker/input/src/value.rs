//! Values that templates and rooms share, in each of the ways that people write them.

use std::borrow::Cow;
use std::ops::Index;

use glam::Vec3;
use grime_format::Surface;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{Value, json};

use grime_core::limits;
use grime_core::math::linear_rgb;

/// A point or a size, written `{x, y, z}` or `[x, y, z]`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct Vector {
    pub x: f32,
    pub y: f32,
    pub z: f32,
}

impl Vector {
    pub fn get(self) -> Vec3 {
        Vec3::new(self.x, self.y, self.z)
    }
}

/// The schema of one coordinate.
fn coordinate(axis: &str) -> Value {
    let (description, limit) = (format!("Metres along {axis}."), limits::COORDINATE);
    json!({ "description": description, "type": "number", "minimum": -limit, "maximum": limit })
}

impl JsonSchema for Vector {
    fn schema_name() -> Cow<'static, str> {
        "Vector".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "type": ["object", "array"],
            "properties": {
                "x": coordinate("X, which points east"),
                "y": coordinate("Y, which points up"),
                "z": coordinate("Z, which points south"),
            },
            "required": ["x", "y", "z"],
            "items": coordinate("X, Y and Z in turn"),
            "minItems": 3,
            "maxItems": 3,
        })
    }
}

/// A colour: sRGB written `"#rrggbb"` or as an integer, or linear `[r, g, b]`.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "WrittenColor", into = "WrittenColor")]
pub enum Color {
    /// `0xRRGGBB`.
    Srgb(u32),
    Linear([f32; 3]),
}

impl Color {
    pub const WHITE: Self = Self::Srgb(0xff_ffff);

    /// Linear RGB.
    pub fn linear(self) -> [f32; 3] {
        match self {
            Self::Srgb(hex) => linear_rgb(hex),
            Self::Linear(rgb) => rgb,
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(untagged)]
enum WrittenColor {
    Integer(u32),
    Text(String),
    Linear([f32; 3]),
}

impl TryFrom<WrittenColor> for Color {
    type Error = std::num::ParseIntError;

    fn try_from(written: WrittenColor) -> Result<Self, Self::Error> {
        Ok(match written {
            WrittenColor::Integer(hex) => Self::Srgb(hex),
            WrittenColor::Text(text) => {
                Self::Srgb(u32::from_str_radix(text.trim_start_matches('#'), 16)?)
            }
            WrittenColor::Linear(rgb) => Self::Linear(rgb),
        })
    }
}

impl From<Color> for WrittenColor {
    fn from(color: Color) -> Self {
        match color {
            Color::Srgb(hex) => Self::Text(format!("#{hex:06x}")),
            Color::Linear(rgb) => Self::Linear(rgb),
        }
    }
}

impl JsonSchema for Color {
    fn schema_name() -> Cow<'static, str> {
        "Color".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "type": ["string", "integer", "array"],
            "pattern": "^#[0-9a-fA-F]{6}$",
            "x-help": "a colour is written \"#rrggbb\", or as an integer",
            "minimum": 0,
            "maximum": 0xff_ffff,
            "items": { "type": "number", "minimum": 0, "maximum": 1 },
            "minItems": 3,
            "maxItems": 3,
        })
    }
}

/// A struct with one field for each kind of surface.
pub trait PerSurface: Index<Surface> {
    /// Floor, wall and ceiling in turn.
    fn iter(&self) -> impl Iterator<Item = (Surface, &Self::Output)> {
        Surface::ALL.into_iter().map(|surface| (surface, &self[surface]))
    }
}

/// Lets a struct with the fields `floor`, `wall` and `ceiling` be indexed by [`Surface`].
macro_rules! per_surface {
    ($whole:ty, $part:ty) => {
        impl std::ops::Index<grime_format::Surface> for $whole {
            type Output = $part;

            fn index(&self, surface: grime_format::Surface) -> &$part {
                [&self.floor, &self.wall, &self.ceiling][surface as usize]
            }
        }

        impl $crate::PerSurface for $whole {}
    };
}
pub(crate) use per_surface;

/// The schema of a list of `Entry` that may also be an object of changes, by each entry's field `key`.
pub(crate) fn editable_list<Entry: JsonSchema>(
    generator: &mut SchemaGenerator,
    key: &str,
) -> Schema {
    let entry = generator.subschema_for::<Entry>().to_value();
    let mut change = entry.clone();
    crate::json::remove(&mut change, "/required");
    crate::json::remove(&mut change, &format!("/properties/{key}"));
    json_schema!({
        "type": ["array", "object"],
        "items": entry,
        "maxItems": limits::LIST,
        "additionalProperties": change,
        "maxProperties": limits::LIST,
        "x-caseless": true,
    })
}

/// Reads a `Full` that may also be written as just its `Short` part.
pub fn shorthand<'de, D, Short, Full>(deserializer: D) -> Result<Full, D::Error>
where
    D: Deserializer<'de>,
    Short: Deserialize<'de> + Into<Full>,
    Full: Deserialize<'de>,
{
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Written<Short, Full> {
        Short(Short),
        Full(Full),
    }
    Ok(match Written::<Short, Full>::deserialize(deserializer)? {
        Written::Short(short) => short.into(),
        Written::Full(full) => full,
    })
}
