//! What an artist says to grime in the `extras` of a node, a mesh or a scene.
//!
//! Blender writes custom properties as flat keys, so `grime_trigger`, `grimeTrigger` and
//! `"grime": {"trigger": …}` all mean the same.

use grime_format::{Role, Substance};
use serde_json::{Map, Value};

use super::error::LevelError;
use super::units::setting::{Units, Up};

/// The largest radius, in metres; the same as a zone hint's.
const MAX_RADIUS: f64 = 100.0;
const KNOWN: [&str; 12] = [
    "outdoors",
    "age",
    "trigger",
    "radius",
    "clean",
    "role",
    "substance",
    "scale",
    "up",
    "starts",
    "view",
    "surfaces",
];

/// grime's properties of one node.
#[derive(Debug, Clone, Default)]
pub struct Extras {
    /// Replaces any trigger from its name or its light.
    pub trigger: Option<String>,
    /// In metres.
    pub radius: Option<f32>,
    /// Holds for the node's children too, unless they say otherwise.
    pub clean: Option<bool>,
    /// Likewise.
    pub role: Option<Role>,
    /// Likewise.
    pub substance: Option<Substance>,
    /// Those of the whole level.
    pub units: Units,
    /// Every property, known or not, as one `grime` object with its keys in lower case.
    pub raw: Map<String, Value>,
}

impl Extras {
    /// Reads several `extras` of the part called `place`. The first to give a property decides it.
    pub(crate) fn read(all: &[&Value], place: &str) -> Result<Self, LevelError> {
        let mut raw = Map::new();
        for (key, value) in all.iter().filter_map(|extras| extras.as_object()).flatten() {
            let mut keep = |key: &str, value: &Value| {
                raw.entry(key.to_ascii_lowercase()).or_insert_with(|| value.clone());
            };
            match (key.to_ascii_lowercase().strip_prefix("grime"), value) {
                (Some(""), Value::Object(inner)) => inner.iter().for_each(|(k, v)| keep(k, v)),
                (Some("") | None, _) => {}
                (Some(key), _) => keep(key.trim_start_matches(['_', '-', '.']), value),
            }
        }
        let mut extras = Self::default();
        for (key, value) in &raw {
            extras.set(key, value).map_err(|fix| {
                let problem = format!("grime's {key:?} is {value}");
                LevelError::new(format!("{place}.extras"), problem, fix)
            })?;
        }
        Ok(Self { raw, ..extras })
    }

    /// A property that is unknown may be the game's own, so it is no error.
    pub(crate) fn warnings(&self, place: &str) -> Vec<String> {
        let unknown = self.raw.keys().filter(|key| !KNOWN.contains(&key.as_str()));
        let warning = |key| {
            let known = KNOWN.map(|key| format!("grime_{key}")).join(", ");
            format!("{place}.extras: grime has no property {key:?}; it reads {known}")
        };
        unknown.map(warning).collect()
    }

    /// The error is what to write instead.
    fn set(&mut self, key: &str, value: &Value) -> Result<(), &'static str> {
        match key {
            "trigger" => {
                let fix = "write a word such as \"fire-source\", or \"none\"";
                self.trigger = Some(value.as_str().ok_or(fix)?.trim().to_lowercase());
            }
            "radius" => {
                let metres = value.as_f64().filter(|metres| (0.01..=MAX_RADIUS).contains(metres));
                self.radius =
                    Some(metres.ok_or("write a number of metres from 0.01 to 100")? as f32);
            }
            "clean" => {
                // Older versions of Blender have no boolean properties.
                let flag = value.as_bool().or_else(|| value.as_f64().map(|number| number != 0.0));
                self.clean = Some(flag.ok_or("write true or false")?);
            }
            "role" => {
                let fix = "write structure, furnishing, moving, backdrop or ignored";
                self.role =
                    Some(*Role::ALL.iter().find(|role| is_word(value, role.name())).ok_or(fix)?);
            }
            "substance" => {
                let fix = "write stone, concrete, plaster, tile, wood, metal, plastic, fabric, glass, ground, foliage, water or unknown";
                let found =
                    Substance::ALL.iter().find(|substance| is_word(value, substance.name()));
                self.substance = Some(*found.ok_or(fix)?);
            }
            "scale" => {
                let text = value.as_str().map_or_else(|| value.to_string(), String::from);
                self.units.scale = Some(text.parse()?);
            }
            "up" => self.units.up = Some(value.as_str().unwrap_or_default().parse::<Up>()?),
            _ => {}
        }
        Ok(())
    }
}

fn is_word(value: &Value, word: &str) -> bool {
    value.as_str().is_some_and(|text| text.trim().eq_ignore_ascii_case(word))
}
