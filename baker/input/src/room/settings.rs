//! A room's `grime` object.
//!
//! Games keep their own fields in room files, so a new name at the top could clash with one. New
//! settings go here. A game may even have a `grime` of its own, so the object is `x-lenient`: what
//! does not fit the schema is ignored, and is never an error.

use std::borrow::Cow;

use glam::Vec3;
use grime_core::limits;
use grime_level::{Scale, Units, Up};
use grime_survey::View;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Serialize};

use super::openings::Wall;
use crate::{SurfaceRule, Vector};

/// Further settings. A glTF node's extras can hold the same object.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default)]
#[schemars(extend("x-lenient" = true))]
pub struct Settings {
    /// How old it is, from 0, new, to 3, a ruin. --age overrules it. Default: that of the mesh's
    /// extras, or else the template's.
    #[schemars(range(min = 0, max = 3))]
    pub age: Option<f32>,
    /// Metres in one unit of the mesh, such as 0.01 for centimetres; or auto to guess them. Default:
    /// that of --scale, or else of the mesh's extras, or else 1.
    pub scale: Option<ScaleSpec>,
    /// The axis of the mesh that points up. Default: that of --up, or else of the mesh's extras, or
    /// else y.
    pub up: Option<UpSpec>,
    /// Points over the floor where play starts, in metres with Y up. Only what can be walked to from
    /// them is playable. Default: the mesh's spawn nodes or cameras, or else every enclosed floor.
    #[schemars(length(max = limits::LIST))]
    pub starts: Vec<Vector>,
    /// Where a mesh is seen from: the playable floor (walk), that and overhead (above), or that and
    /// all round (all). Only what is seen is dressed. Default: walk.
    pub view: Option<ViewSpec>,
    /// Whether rain and snow fall on what has nothing overhead. Default: they do, unless it is furnished
    /// or floored as a room is, and the template has no cover.
    pub outdoors: Option<bool>,
    /// Rules that overrule what grime guesses of a mesh's surfaces, or keep a place clean. Later ones
    /// win, and these come after the template's.
    #[schemars(length(max = limits::LIST))]
    pub surfaces: Vec<SurfaceRule>,
    /// Changes to single decals, made in order.
    #[schemars(length(max = limits::LIST))]
    pub swaps: Vec<Swap>,
    /// This file is used even where a command is given its mesh, which must lie beside it and have its name.
    pub sidecar: bool,
    /// The sides of a box room that are not there, as on a battlement or in a courtyard.
    pub open: Vec<OpenSide>,
}

/// Makes one decal another kind, or removes it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Swap {
    /// The decal's centre, to within 5 cm, in metres with Y up.
    pub at: Vector,
    /// Its name.
    #[schemars(length(min = 1), extend("x-caseless" = true))]
    pub from: String,
    /// The name of what takes its place, size and turn. Default: nothing does.
    #[schemars(length(min = 1), extend("x-caseless" = true))]
    pub to: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum OpenSide {
    Ceiling,
    North,
    East,
    South,
    West,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum ScaleSpec {
    Metres(f64),
    Auto(String),
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum UpSpec {
    Y,
    Z,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum ViewSpec {
    Walk,
    Above,
    All,
}

impl From<ViewSpec> for View {
    fn from(view: ViewSpec) -> Self {
        [Self::Walk, Self::Above, Self::All][view as usize]
    }
}

impl JsonSchema for ScaleSpec {
    fn schema_name() -> Cow<'static, str> {
        "Scale".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "type": ["number", "string"],
            "minimum": Scale::MIN,
            "maximum": Scale::MAX,
            "if": { "type": "string" },
            "then": { "enum": ["auto"] },
        })
    }
}

impl Settings {
    /// Whether the side that would face this way is not there.
    pub fn is_open(&self, normal: Vec3) -> bool {
        self.open.iter().any(|side| {
            normal
                == match side {
                    OpenSide::Ceiling => Vec3::NEG_Y,
                    OpenSide::North => Wall::North.normal(),
                    OpenSide::East => Wall::East.normal(),
                    OpenSide::South => Wall::South.normal(),
                    OpenSide::West => Wall::West.normal(),
                }
        })
    }

    pub fn units(&self) -> Units {
        let scale = self.scale.as_ref().map(|scale| match *scale {
            ScaleSpec::Metres(metres) => Scale::Metres(metres),
            ScaleSpec::Auto(_) => Scale::Auto,
        });
        Units { scale, up: self.up.map(|up| if up == UpSpec::Z { Up::Z } else { Up::Y }) }
    }
}
