//! Cuts out of a document what its schema refuses, so that the rest can still be checked for meaning.

use std::collections::BTreeSet;

use grime_core::limits;
use jsonschema::Validator;
use serde_json::Value;

use super::pointer::remove;

/// A cut can spoil the object around it, which takes another round. No schema is deeper than this.
const ROUNDS: usize = 8;

/// Makes `value` valid if it can, and adds to `cuts` the pointer to each part that it changed.
pub(super) fn repair(value: &mut Value, validator: &Validator, cuts: &mut Vec<String>) -> bool {
    for _ in 0..ROUNDS {
        let errors = validator.iter_errors(value).take(limits::PROBLEMS_SHOWN);
        let spoiled: BTreeSet<_> = errors.map(|error| error.instance_path().to_string()).collect();
        if spoiled.is_empty() || spoiled.contains("") {
            return spoiled.is_empty();
        }
        for pointer in &spoiled {
            if remove(value, pointer).is_none() {
                replace_item(value, pointer, &spoiled);
            }
        }
        cuts.extend(spoiled);
    }
    false
}

/// Puts a copy of a sound item in the place of a spoiled one, so that the others keep their numbers.
/// A list of plain values, or one without a sound item, is spoiled as a whole.
fn replace_item(value: &mut Value, pointer: &str, spoiled: &BTreeSet<String>) -> Option<()> {
    let (parent, index) = pointer.rsplit_once('/')?;
    let list = value.pointer_mut(parent)?;
    let is_sound = |&(at, item): &(usize, &Value)| {
        item.is_object() && !spoiled.contains(&format!("{parent}/{at}"))
    };
    match list.as_array()?.iter().enumerate().find(is_sound).map(|(_, item)| item.clone()) {
        Some(sound) => *list.get_mut(index.parse::<usize>().ok()?)? = sound,
        None => *list = Value::Null,
    }
    Some(())
}
