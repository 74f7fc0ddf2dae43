//! Words a schema violation for the person who wrote the file.

use jsonschema::ValidationError;
use jsonschema::error::ValidationErrorKind as Kind;
use serde_json::Value;

use super::schema::{options, schema_at};
use super::syntax::DECIMAL_COMMA;
use crate::diagnostic::shortened;
use crate::{Problem, did_you_mean};

pub(super) fn explain(error: &ValidationError, root: &Value) -> Problem {
    let pointer = error.instance_path().as_str();
    let (schema, value) = (schema_at(root, pointer), error.instance().as_ref());
    let length = value.as_array().map_or(0, Vec::len);
    let (message, help) = match error.kind() {
        Kind::Type { .. } => {
            (format!("expected {}, found {}", expected(schema), found(value)), mistyped(value))
        }
        Kind::Enum { .. } => {
            let help = did_you_mean(value.as_str().unwrap_or_default(), options(schema));
            (format!("{} is not allowed here", found(value)), Some(help))
        }
        Kind::Minimum { .. } | Kind::Maximum { .. } => {
            let (least, most) = (&schema["minimum"], &schema["maximum"]);
            (
                format!("{value} is outside the allowed range, {least} to {most}"),
                degrees(pointer, value),
            )
        }
        Kind::Required { property } => {
            let name = property.as_str().unwrap_or_default();
            (format!("the field `{name}` is missing"), description(&schema["properties"][name]))
        }
        Kind::MinItems { limit } => (format!("expected {limit} numbers, found {length}"), None),
        Kind::MaxItems { limit } if schema["minItems"] == *limit => {
            (format!("expected {limit} numbers, found {length}"), Some(DECIMAL_COMMA.into()))
        }
        Kind::MaxItems { limit } => {
            (format!("the list has {length} entries, and the limit is {limit}"), None)
        }
        Kind::MinLength { .. } => ("it cannot be empty".into(), None),
        Kind::MultipleOf { multiple_of } => {
            (format!("{value} is not a multiple of {multiple_of}"), None)
        }
        Kind::Pattern { .. } => (
            format!("{} is not allowed here", found(value)),
            schema["x-help"].as_str().map(Into::into),
        ),
        _ => (shortened(&error.to_string()), None),
    };
    let around = || description(schema_at(root, pointer.rsplit_once('/')?.0));
    let help = help.or_else(|| description(schema)).or_else(around).filter(|_| !pointer.is_empty());
    Problem { help, ..Problem::error(pointer, message) }
}

fn description(schema: &Value) -> Option<String> {
    schema["description"].as_str().map(Into::into)
}

fn expected(schema: &Value) -> String {
    let types = &schema["type"];
    let types = types.as_array().map_or(std::slice::from_ref(types), Vec::as_slice);
    let name = |name: &Value| match name.as_str().unwrap_or_default() {
        "string" => "text",
        "number" => "a number",
        "integer" => "a whole number",
        "boolean" => "true or false",
        "array" => "a list",
        _ => "an object",
    };
    types.iter().map(name).collect::<Vec<_>>().join(" or ")
}

fn found(value: &Value) -> String {
    match value {
        Value::Array(_) => "a list".into(),
        Value::Object(_) => "an object".into(),
        Value::String(text) => format!("{:?}", shortened(text)),
        _ => value.to_string(),
    }
}

/// Help for a number or a truth value that was written as text.
fn mistyped(value: &Value) -> Option<String> {
    let text = value.as_str()?.trim().to_lowercase();
    if text.parse::<f64>().is_ok_and(f64::is_finite) || text.parse::<bool>().is_ok() {
        Some(format!("write it without quotes: {}", shortened(&text)))
    } else {
        text.replace(',', ".")
            .parse::<f64>()
            .is_ok_and(f64::is_finite)
            .then(|| format!("{DECIMAL_COMMA}, and no quotes"))
    }
}

fn degrees(pointer: &str, value: &Value) -> Option<String> {
    let angle =
        value.as_f64().filter(|angle| pointer.ends_with("/fov") && (3.0..180.0).contains(angle))?;
    Some(format!("angles are in radians: for {angle} degrees write {:.3}", angle.to_radians()))
}
