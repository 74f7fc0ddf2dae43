//! The JSON Schemas of templates and rooms, made from their Rust types.

use std::sync::LazyLock;

use jsonschema::Validator;
use schemars::JsonSchema;
use schemars::generate::SchemaSettings;
use schemars::transform::{RecursiveTransform, Transform};
use serde_json::{Map, Value};

use crate::{RoomSpec, Template};

pub static TEMPLATE: LazyLock<Schema> = LazyLock::new(Schema::of::<Template>);
pub static ROOM: LazyLock<Schema> = LazyLock::new(Schema::of::<RoomSpec>);

/// A schema without references, so that it can be walked beside a document.
pub struct Schema {
    pub(super) json: Value,
    pub(super) validator: Validator,
}

impl Schema {
    fn of<T: JsonSchema>() -> Self {
        let settings = SchemaSettings::draft07()
            .with(|settings| settings.inline_subschemas = true)
            .with_transform(RecursiveTransform(polish));
        let json = settings.into_generator().into_root_schema_for::<T>().to_value();
        let validator = jsonschema::draft7::new(&json).expect("the schema is generated from types");
        Self { json, validator }
    }

    /// Whether `pointer` leads into a field that may be a game's own, where nothing is an error.
    pub(super) fn is_lenient(&self, pointer: &str) -> bool {
        let first = super::pointer::steps(pointer).next();
        first.is_some_and(|field| self.json["properties"][field].get("x-lenient").is_some())
    }

    /// The text for editors, without the keywords that are grime's own.
    pub fn published(&self) -> String {
        let mut schema = schemars::Schema::try_from(self.json.clone()).expect("it is an object");
        let mut strip = RecursiveTransform(|schema: &mut schemars::Schema| {
            if let Some(keywords) = schema.as_object_mut() {
                keywords.retain(|keyword, _| !keyword.starts_with("x-"));
            }
        });
        strip.transform(&mut schema);
        serde_json::to_string_pretty(&schema).expect("it is JSON already") + "\n"
    }
}

/// Removes what only Rust needs from one level of a generated schema.
fn polish(schema: &mut schemars::Schema) {
    let Some(keywords) = schema.as_object_mut() else { return };
    remove_null(keywords);
    keywords.remove("format");
    if let Some(Value::String(description)) = keywords.get_mut("description") {
        *description = description.replace('\n', " ");
    }
    // An object's default is that of each of its fields.
    let fields = keywords.get("properties").and_then(Value::as_object);
    let has_own = fields.is_some_and(|fields| !fields.contains_key("x"));
    if has_own || keywords.get("default").is_some_and(Value::is_null) {
        keywords.remove("default");
    }
    keywords.values_mut().for_each(shorten_numbers);
}

/// The reader drops null fields, so an `Option` needs no null in its schema.
fn remove_null(keywords: &mut Map<String, Value>) {
    if let Some(Value::Array(mut choices)) = keywords.remove("anyOf") {
        choices.retain(|choice| choice["type"] != "null");
        let [Value::Object(only)] = &choices[..] else { unreachable!("unions are lists of types") };
        for (keyword, value) in only {
            keywords.entry(keyword).or_insert(value.clone());
        }
    }
    if let Some(Value::Array(options)) = keywords.get_mut("enum") {
        options.retain(|option| !option.is_null());
    }
    if let Some(Value::Array(types)) = keywords.get_mut("type") {
        types.retain(|name| name != "null");
        if let [only] = &types[..] {
            let only = only.clone();
            keywords.insert("type".into(), only);
        }
    }
}

/// Writes an `f32` as it was typed: 0.3, not 0.30000001192092896.
fn shorten_numbers(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(shorten_numbers),
        Value::Number(number) if number.is_f64() => {
            let typed = number.as_f64().and_then(|wide| (wide as f32).to_string().parse().ok());
            *number = typed.unwrap_or(number.clone());
        }
        _ => {}
    }
}

/// The schema of the field `key` of an object; `None` if the field is unknown.
pub(super) fn field_schema<'a>(schema: &'a Value, key: &str) -> Option<&'a Value> {
    let other = || schema.get("additionalProperties").filter(|other| other.is_object());
    schema["properties"].get(key).or_else(other)
}

/// The words that are allowed here, if they are listed.
pub(super) fn options(schema: &Value) -> impl Iterator<Item = &str> {
    let listed = schema.get("enum").unwrap_or(&schema["then"]["enum"]);
    listed.as_array().into_iter().flatten().filter_map(Value::as_str)
}

/// The schema of the value at `pointer`.
pub(super) fn schema_at<'a>(schema: &'a Value, pointer: &str) -> &'a Value {
    super::pointer::steps(pointer).fold(schema, |schema, step| {
        let item = schema.get("items").filter(|_| step.parse::<usize>().is_ok());
        item.or_else(|| field_schema(schema, &step)).unwrap_or(&schema["items"])
    })
}
