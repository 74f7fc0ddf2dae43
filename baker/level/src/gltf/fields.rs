//! Parses a glTF file's JSON, tolerantly: nulls count as absent, and `36.0` is a whole number.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use serde_json::Value;
use serde_json::value::RawValue;

use crate::error::LevelError;

/// The top level of the JSON. Items are parsed one at a time, which saves memory and lets an error
/// name its item.
pub(super) struct Fields<'a>(BTreeMap<String, &'a RawValue>);

impl<'a> Fields<'a> {
    pub(super) fn parse(json: &'a [u8]) -> Result<Self, LevelError> {
        let text = str::from_utf8(json).map_err(|error| {
            let (before, after) = json.split_at(error.valid_up_to());
            let line = 1 + before.iter().filter(|&&byte| byte == b'\n').count();
            if !before.trim_ascii_start().starts_with(b"{") {
                return LevelError::new(
                    "the file",
                    "it is not glTF",
                    "export the level as glTF 2.0",
                );
            }
            let problem = format!(
                "the byte 0x{:02X} on line {line} is not UTF-8, so its text encoding seems to be \
                 a legacy one such as Windows-1252",
                after[0]
            );
            LevelError::new("the JSON", problem, "save it as UTF-8")
        })?;
        // Some writers pad a GLB's JSON with zeros.
        serde_json::from_str(text.trim_end_matches('\0')).map(Self).map_err(|error| {
            if error.is_eof() {
                LevelError::cut_short("the JSON", error)
            } else {
                LevelError::new("the JSON", error, "export the level again as glTF 2.0")
            }
        })
    }

    pub(super) fn one<T: DeserializeOwned + Default>(&self, name: &str) -> Result<T, LevelError> {
        let parsed = self.0.get(name).map_or_else(|| Ok(T::default()), |raw| tolerant(raw));
        parsed.map_err(|error| LevelError::damaged(name, error))
    }

    pub(super) fn list<T: DeserializeOwned>(&self, name: &str) -> Result<Vec<T>, LevelError> {
        let text = self.0.get(name).map_or("null", |raw| raw.get());
        let items: Option<Vec<&RawValue>> = serde_json::from_str(text)
            .map_err(|_| LevelError::damaged(name, "it is not a list"))?;
        let parse = |(index, raw)| {
            tolerant(raw).map_err(|error| LevelError::damaged(format!("{name}[{index}]"), error))
        };
        items.into_iter().flatten().enumerate().map(parse).collect()
    }
}

fn tolerant<T: DeserializeOwned>(raw: &RawValue) -> serde_json::Result<T> {
    let mut value = serde_json::from_str(raw.get())?;
    tidy(&mut value);
    serde_json::from_value(value)
}

fn tidy(value: &mut Value) {
    match value {
        Value::Object(fields) => {
            fields.retain(|_, value| !value.is_null());
            fields.values_mut().for_each(tidy);
        }
        Value::Array(items) => items.iter_mut().for_each(tidy),
        Value::Number(number) if number.is_f64() => {
            let float = number.as_f64().unwrap_or(f64::NAN);
            if (float as u64 as f64).to_bits() == float.to_bits() {
                *number = (float as u64).into();
            }
        }
        _ => {}
    }
}

/// Any 2.x can be read, unless it says that a reader of 2.0 will not do.
pub(super) fn check_version(asset: &Value) -> Result<(), LevelError> {
    let parts = |version: &Value| {
        let text = version.as_str().map_or_else(|| version.to_string(), String::from);
        let mut parts = text.split('.').map(|part| part.trim().parse::<u32>().ok());
        [parts.next().flatten(), parts.next().unwrap_or(Some(0))]
    };
    let (version, least) = (&asset["version"], &asset["minVersion"]);
    let (place, problem) = if version.is_null() {
        ("asset.version", "it is missing, so this is not glTF".into())
    } else if parts(version)[0] != Some(2) {
        ("asset.version", format!("it is {version}"))
    } else if parts(least) > [Some(2), Some(0)] {
        ("asset.minVersion", format!("it is {least}, and grime reads glTF 2.0"))
    } else {
        return Ok(());
    };
    Err(LevelError::new(place, problem, "export the level as glTF 2.0"))
}
