//! What an artist says to grime in a node's `extras`.
//!
//! Blender writes custom properties as flat keys, so `grime_trigger`, `grimeTrigger` and
//! `"grime": {"trigger": …}` all mean the same.

use gltf::json::Extras;
use serde_json::Value;

use super::error::LevelError;

/// The largest radius, in metres; the same as a zone hint's.
const MAX_RADIUS: f64 = 100.0;
/// A level may repeat one mistake on thousands of nodes.
const MAX_WARNINGS: usize = 20;

#[derive(Debug, Default)]
pub(crate) struct Notes {
    pub trigger: Option<String>,
    pub radius: Option<f32>,
    /// Holds for the node's children too, unless they say otherwise.
    pub clean: Option<bool>,
}

impl Notes {
    pub(crate) fn read(
        extras: &Extras,
        place: &str,
        warnings: &mut Vec<String>,
    ) -> Result<Self, LevelError> {
        let mut notes = Self::default();
        let Some(Ok(Value::Object(fields))) =
            extras.as_ref().map(|raw| serde_json::from_str(raw.get()))
        else {
            return Ok(notes);
        };
        for (key, value) in &fields {
            let key = key.to_ascii_lowercase();
            let ours = match (key.strip_prefix("grime"), value) {
                (Some(""), Value::Object(inner)) => {
                    inner.iter().map(|(key, value)| (&key[..], value)).collect()
                }
                (Some(key), _) => vec![(key.trim_start_matches(['_', '-', '.']), value)],
                (None, _) => Vec::new(),
            };
            for (key, value) in ours {
                // It may be the game's own, so a key that is unknown is no error.
                if !notes.set(&key.to_ascii_lowercase(), value, place)?
                    && warnings.len() < MAX_WARNINGS
                {
                    warnings.push(format!(
                        "{place}.extras: grime has no property {key:?}; it reads grime_trigger, grime_radius and grime_clean"
                    ));
                }
            }
        }
        Ok(notes)
    }

    /// Returns whether `key` is known.
    fn set(&mut self, key: &str, value: &Value, place: &str) -> Result<bool, LevelError> {
        let refuse = |fix: &str| {
            LevelError::new(format!("{place}.extras"), format!("grime's {key:?} is {value}"), fix)
        };
        match key {
            "trigger" => {
                let word = value
                    .as_str()
                    .ok_or_else(|| refuse("write a word such as \"fire-source\", or \"none\""))?;
                self.trigger = Some(word.trim().to_lowercase());
            }
            "radius" => {
                let metres = value.as_f64().filter(|metres| (0.01..=MAX_RADIUS).contains(metres));
                self.radius = Some(
                    metres.ok_or_else(|| refuse("write a number of metres from 0.01 to 100"))?
                        as f32,
                );
            }
            "clean" => {
                // Older versions of Blender have no boolean properties.
                let flag = value.as_bool().or_else(|| value.as_f64().map(|number| number != 0.0));
                self.clean = Some(flag.ok_or_else(|| refuse("write true or false"))?);
            }
            _ => return Ok(false),
        }
        Ok(true)
    }
}
