//! Turns a syntax tree into a value that has one spelling for each meaning, guided by the schema.

use std::collections::BTreeSet;

use jsonc_parser::ast::{Object, Value as Tree};
use serde_json::{Map, Value};

use super::schema::{field_schema, options};
use super::syntax::BACKSLASH;
use super::text::word;
use crate::diagnostic::shortened;
use crate::problem::{child, near_miss};
use crate::{Problem, did_you_mean};
use grime_core::limits;

#[derive(Default)]
pub(super) struct Tidied {
    /// Without unknown fields and nulls.
    pub value: Value,
    /// Pointers to the fields that were null.
    pub nulls: Vec<String>,
    pub problems: Vec<Problem>,
}

/// Where a value is, and what the schema says of it.
#[derive(Clone, Copy)]
struct Location<'a> {
    schema: &'a Value,
    /// `None` for the whole document.
    within: Option<(&'a Location<'a>, Step<'a>)>,
    /// Its words are put in lower case.
    caseless: bool,
}

/// From an object to a field, or from a list to an item.
#[derive(Clone, Copy)]
enum Step<'a> {
    Field(&'a str),
    Item(usize),
}

impl Location<'_> {
    fn pointer(&self) -> String {
        match self.within {
            None => String::new(),
            Some((parent, Step::Field(key))) => child(&parent.pointer(), key),
            Some((parent, Step::Item(at))) => format!("{}/{at}", parent.pointer()),
        }
    }
}

pub(super) fn tidy(tree: &Tree, schema: &Value) -> Tidied {
    let mut tidied = Tidied::default();
    tidied.value = tidied.convert(tree, Location { schema, within: None, caseless: false });
    tidied
}

/// `24` and `24.0` become the same number. One that is too large is left for the schema to refuse.
fn number(text: &str) -> Value {
    let number = text.parse::<f64>().unwrap_or(f64::MAX).clamp(f64::MIN, f64::MAX);
    let is_whole = number.fract() == 0.0 && number.abs() <= limits::SEED as f64;
    if is_whole { (number as i64).into() } else { number.into() }
}

impl Tidied {
    fn convert(&mut self, tree: &Tree, mut location: Location) -> Value {
        location.caseless |= location.schema.get("x-caseless").is_some();
        match tree {
            Tree::NullKeyword(_) => Value::Null,
            Tree::BooleanLit(literal) => literal.value.into(),
            Tree::NumberLit(literal) => number(literal.value),
            Tree::StringLit(literal) => self.text(&literal.value, location).into(),
            Tree::Object(object) => self.object(object, location).into(),
            Tree::Array(list) => {
                let schema = &location.schema["items"];
                let item = |(at, item)| {
                    let within = Some((&location, Step::Item(at)));
                    self.convert(item, Location { schema, within, ..location })
                };
                list.elements.iter().enumerate().map(item).collect()
            }
        }
    }

    fn text(&mut self, text: &str, location: Location) -> String {
        if location.schema.get("x-path").is_some() {
            if text.contains(char::is_control) {
                let message =
                    "a backslash and the letter after it were read as a control character";
                self.problems.push(Problem::error(location.pointer(), message).help(BACKSLASH));
            }
            text.replace('\\', "/")
        } else if location.caseless || options(location.schema).any(|option| option == word(text)) {
            word(text)
        } else {
            text.into()
        }
    }

    fn object(&mut self, object: &Object, location: Location) -> Map<String, Value> {
        let (mut fields, mut seen) = (Map::new(), BTreeSet::new());
        // Only the keys of a map are words; the names of fields are exact.
        let is_map = location.schema.get("properties").is_none();
        for property in &object.properties {
            let written = property.name.as_str();
            let key = if is_map && location.caseless { word(written) } else { written.into() };
            let pointer = || child(&location.pointer(), &key);
            let Some(schema) = field_schema(location.schema, &key) else {
                if self.problems.len() <= limits::PROBLEMS_SHOWN {
                    self.problems.extend(unknown_field(&key, pointer(), location.schema, object));
                }
                continue;
            };
            // What is no object there is a game's own field.
            if schema.get("x-lenient").is_some() && !matches!(property.value, Tree::Object(_)) {
                continue;
            }
            if !seen.insert(key.clone()) {
                let problem =
                    Problem::error(pointer(), format!("duplicate key `{}`", shortened(&key)));
                self.problems
                    .push(problem.in_key().help("it is given twice in this object; remove one"));
            }
            let caseless = location.caseless && schema.get("properties").is_none();
            let within = Some((&location, Step::Field(&key)));
            match self.convert(&property.value, Location { schema, within, caseless }) {
                Value::Null => self.nulls.push(pointer()),
                value => drop(fields.insert(key, value)),
            }
        }
        fields
    }
}

fn unknown_field(key: &str, pointer: String, schema: &Value, object: &Object) -> Option<Problem> {
    let known = schema["properties"].as_object()?.keys().map(String::as_str);
    let message = format!("unknown field `{}`", shortened(key));
    let problem = if schema["additionalProperties"] == false {
        Problem::error(pointer, message).help(did_you_mean(key, known))
    } else {
        // A game's own field may bear such a name, but then grime's is there beside it.
        let mistaken =
            schema["x-mistaken"][key].as_str().filter(|meant| object.get(meant).is_none());
        let meant = mistaken.or_else(|| near_miss(key, known))?;
        Problem::warning(pointer, message + " is ignored").help(format!("did you mean `{meant}`?"))
    };
    Some(problem.in_key())
}
