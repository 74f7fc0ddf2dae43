//! A template: the look that rooms share.
//!
//! Doc comments on fields become the descriptions in the JSON Schema. In that schema `x-caseless`
//! marks words that the reader puts in lower case, and `x-path` paths whose `\` it turns into `/`.

pub mod art;
mod behaviour;
mod check;
mod decals;
mod library;
mod merge;
mod pictures;
mod slots;
mod weather;

use std::collections::BTreeMap;

use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::{Deserialize, Serialize};

use super::SurfaceRule;
use crate::value::editable_list;
use art::{Materials, ShaderLayers};
pub use decals::{Blend, DecalSettings, PaletteEntry, Picture};
use grime_core::limits;
use grime_place::{DOOR, FIRE, TRAFFIC, WATER};
pub use library::{Library, Loaded};

/// The triggers that grime raises by itself.
pub const TRIGGERS: [&str; 4] = [FIRE, DOOR, WATER, TRAFFIC];

/// The words in a prop's or a node's name that raise each trigger, unless a template says otherwise.
const TRIGGER_WORDS: [(&str, &[&str]); 3] = [
    (FIRE, &["hearth", "fireplace", "brazier", "torch", "sconce", "campfire", "forge"]),
    (WATER, &["window", "fountain", "well"]),
    (TRAFFIC, &["throne", "table"]),
];

/// The look that rooms share: shader layers, base materials, decals and the rules that place them.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
#[schemars(title = "grime template")]
pub struct Template {
    /// Where editors find this schema. grime does not read it.
    #[serde(rename = "$schema")]
    schema: Option<String>,
    /// The name that rooms know it by, which is always the file's stem. Not inherited.
    pub id: String,
    /// Its name for people, shown in the manifest and the report. Default: the id. Not inherited.
    pub name: String,
    /// What it is for, shown in the report. Not inherited.
    pub description: String,
    /// Varies every generated texture and every scatter.
    #[schemars(range(max = limits::SEED))]
    pub seed: u64,
    /// How old its rooms are, from 0, new, to 3, a ruin. More age only adds. Default: 1.
    #[schemars(range(min = 0, max = 3))]
    pub age: Option<f32>,
    /// The id of a template that this one changes in part: objects merge, lists replace, and null
    /// restores a default. Default: none.
    pub extends: Option<String>,
    /// What the surface shader adds to every material.
    pub shader_layers: ShaderLayers,
    /// Base materials, for rooms that bring none.
    pub materials: Materials,
    /// The style in which the viewer draws doors, windows and props that have no model.
    #[schemars(with = "String", extend("enum" = ["castle", "modern", "industrial", "sci-fi"]))]
    pub stand_ins: grime_format::StandIns,
    /// The atlas, and which of its pictures are scattered where.
    pub decals: DecalSettings,
    /// Rules that change the scatter near fires, doors, water and routes. An object in the list's
    /// place changes or adds the zones of the triggers that its keys name, and null there removes one.
    #[schemars(schema_with = "zones_schema")]
    pub zones: Vec<ZoneRule>,
    /// Rules that overrule what grime guesses of a level's surfaces. Later ones win, and a room's come last.
    #[schemars(length(max = limits::LIST))]
    pub surfaces: Vec<SurfaceRule>,
    /// For each trigger, the whole words in a prop's or a glTF node's name that raise it. A list
    /// replaces the default for its trigger. Default: hearth, fireplace, brazier, torch, sconce,
    /// campfire and forge raise fire-source; window, fountain and well raise water-source; throne
    /// and table raise high-traffic.
    #[schemars(extend("x-caseless" = true))]
    trigger_words: BTreeMap<String, Vec<String>>,
}

impl Template {
    /// Each `(word, trigger)`: the template's own, and the defaults that it leaves in place.
    pub fn trigger_words(&self) -> impl Iterator<Item = (&str, &str)> {
        let defaults = (TRIGGER_WORDS.into_iter())
            .filter(|(trigger, _)| !self.trigger_words.contains_key(*trigger))
            .flat_map(|(trigger, words)| words.iter().map(move |&word| (word, trigger)));
        let own = (self.trigger_words.iter())
            .flat_map(|(trigger, words)| words.iter().map(|word| (&word[..], &trigger[..])));
        defaults.chain(own)
    }

    /// What a zone says that a trigger is.
    pub fn cause_of(&self, trigger: &str) -> Option<grime_core::behaviour::Cause> {
        let zones = self.zones.iter().filter(|zone| zone.trigger == trigger);
        zones.filter_map(|zone| zone.cause).next_back().map(Into::into)
    }
}

/// What happens near each trigger of one kind.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct ZoneRule {
    /// fire-source, door, water-source, high-traffic, or any word that a room uses.
    #[schemars(length(min = 1), extend("x-caseless" = true))]
    pub trigger: String,
    /// Metres from the trigger at which its effects have faded out.
    #[serde(default = "default_radius")]
    #[schemars(range(min = 0.01, max = 100))]
    pub radius: f32,
    /// What kind of thing the trigger is, which decides the marks that it pulls and the wear that it
    /// leaves. Default: that of grime's own trigger, and age, which does neither, for any other.
    pub cause: Option<behaviour::Cause>,
    /// What changes within the radius.
    #[serde(default)]
    pub effects: ZoneEffects,
}

fn zones_schema(generator: &mut SchemaGenerator) -> Schema {
    editable_list::<ZoneRule>(generator, "trigger")
}

fn default_radius() -> f32 {
    2.0
}

/// What changes within a zone.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase", default, deny_unknown_fields)]
pub struct ZoneEffects {
    /// For each decal name, what its weight is multiplied by at the trigger.
    #[schemars(extend(
        "x-caseless" = true,
        "additionalProperties" = { "type": "number", "minimum": 0, "maximum": 1000 },
    ))]
    pub decal_boost: BTreeMap<String, f32>,
    /// Decal names that never have their centre within the radius.
    #[schemars(extend("x-caseless" = true))]
    pub exclude_decals: Vec<String>,
    /// Added to the dirt at the trigger, as a fraction of the most there can be.
    #[schemars(range(min = -1, max = 1))]
    pub grunge_boost: f32,
}
