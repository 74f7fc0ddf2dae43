//! Lays a template's file over what it extends.
//!
//! Objects merge and anything else replaces. A palette and the zones are lists, but a file may give
//! one as an object, whose keys pick the entries to change, add or remove.

use serde_json::{Value, json};

use super::DecalSettings;
use crate::Problem;
use crate::diagnostic::shortened;
use crate::json::{self, Document};
use crate::problem::{child, nearest};
use serde::Deserialize;

/// The fields that a template keeps to itself.
const NOT_INHERITED: [&str; 3] = ["/id", "/name", "/description"];
/// Each list that can be edited, and the field of its entries that a key stands for.
const LISTS: [(&str, &str); 4] = [
    ("/decals/palette/floor", "name"),
    ("/decals/palette/wall", "name"),
    ("/decals/palette/ceiling", "name"),
    ("/zones", "trigger"),
];

/// A chain of files as one document.
pub(super) struct Merged {
    pub value: Value,
    /// The keys of the entries that were removed.
    removed: Vec<String>,
    /// For each of [`LISTS`] and each of its entries, where it was written, the latest last.
    origins: [Vec<Vec<Origin>>; LISTS.len()],
}

/// A file of the chain, and a pointer into it.
type Origin = (usize, String);

impl Merged {
    /// `chain` has the child first. Each problem comes with its file's place in it.
    pub fn new(chain: &[Document], problems: &mut Vec<(usize, Problem)>) -> Self {
        let mut merged =
            Self { value: json!({}), removed: Vec::new(), origins: Default::default() };
        for (file, document) in chain.iter().enumerate().rev() {
            let mut change = document.value.clone();
            let edits = LISTS.map(|(list, _)| {
                change.pointer(list)?.as_object()?;
                json::remove(&mut change, list)
            });
            let nulls = document.nulls.iter().map(String::as_str);
            let is_in_list =
                |null: &&str| LISTS.iter().any(|(list, _)| below(null, list).is_some());
            for pointer in NOT_INHERITED.into_iter().chain(nulls.filter(|null| !is_in_list(null))) {
                json::remove(&mut merged.value, pointer);
            }
            merge(&mut merged.value, &change);
            for (number, edits) in edits.iter().enumerate() {
                let list = LISTS[number].0;
                let entries = merged.value.pointer(list).and_then(Value::as_array);
                if entries.is_none() || change.pointer(list).is_some() {
                    let origin = |at| vec![(file, format!("{list}/{at}"))];
                    merged.origins[number] = (0..entries.map_or(0, Vec::len)).map(origin).collect();
                }
                if let Some(edits) = edits {
                    let found = merged.edit(number, edits, (file, &document.nulls));
                    problems.extend(found.into_iter().map(|problem| (file, problem)));
                }
            }
        }
        merged
    }

    /// Applies the object that one file gives for one of [`LISTS`], and that file's nulls.
    fn edit(
        &mut self,
        number: usize,
        edits: &Value,
        (file, nulls): (usize, &[String]),
    ) -> Vec<Problem> {
        let ((list, field), mut problems) = (LISTS[number], Vec::new());
        let keys = self.keys(list, field);
        let values =
            list.split('/').skip(1).fold(&mut self.value, |parent, step| &mut parent[step]);
        let old = values.as_array_mut().map(std::mem::take).unwrap_or_default();
        let origins = std::mem::take(&mut self.origins[number]);
        let mut entries: Vec<_> = keys.into_iter().zip(old.into_iter().zip(origins)).collect();

        for (null, rest) in nulls.iter().filter_map(|null| Some((null, below(null, list)?))) {
            let (step, inner) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
            let key = json::unescape(step);
            if !inner.is_empty() {
                let picked = entries.iter_mut().filter(|(own, _)| *own == key);
                picked.for_each(|(_, (entry, _))| drop(json::remove(entry, inner)));
            } else if entries.iter().any(|(own, _)| *own == key) {
                entries.retain(|(own, _)| *own != key);
                self.removed.push(key);
            } else {
                let message = format!("there is no `{}` here to remove", shortened(&key));
                let meant = nearest(&key, entries.iter().map(|(own, _)| &own[..]));
                let help = meant.map(|meant| format!("did you mean `{meant}`?"));
                problems.push(Problem { help, ..Problem::warning(null, message).in_key() });
            }
        }
        for (key, change) in edits.as_object().into_iter().flatten() {
            if entries.iter().all(|(own, _)| own != key) {
                entries.push((key.clone(), (json!({ field: key }), Vec::new())));
            }
            for (_, (entry, origins)) in entries.iter_mut().filter(|(own, _)| own == key) {
                merge(entry, change);
                origins.push((file, child(list, key)));
            }
        }
        let (entries, origins): (Vec<_>, _) = entries.into_iter().map(|(_, entry)| entry).unzip();
        (*values, self.origins[number]) = (entries.into(), origins);
        problems
    }

    /// What each entry of a list is known by. One with only a tile has that slot's name.
    fn keys(&self, list: &str, field: &str) -> Vec<String> {
        let decals = DecalSettings::deserialize(&self.value["decals"]).unwrap_or_default();
        let key = |entry: &Value| match entry[field].as_str() {
            Some(key) => Some(key.to_owned()),
            None => Some(decals.tile_name(Deserialize::deserialize(&entry["tile"]).ok()?)),
        };
        let entries = self.value.pointer(list).and_then(Value::as_array).into_iter().flatten();
        entries.map(|entry| key(entry).unwrap_or_default()).collect()
    }

    /// Takes out of the zones each decal that was removed and is now none of `names`. Returns whether
    /// there was one.
    pub fn forget_removed(&mut self, names: impl FnOnce() -> Vec<String>) -> bool {
        if !self.removed.is_empty() {
            let names = names();
            self.removed.retain(|name| !names.contains(name));
        }
        let zones = self.value.get_mut("zones").and_then(Value::as_array_mut);
        for zone in zones.into_iter().flatten() {
            for name in &self.removed {
                json::remove(zone, &child("/effects/decalBoost", name));
                if let Some(Value::Array(excluded)) = zone.pointer_mut("/effects/excludeDecals") {
                    excluded.retain(|other| other != name);
                }
            }
        }
        !self.removed.is_empty()
    }

    /// The file of `chain` that gave the value which `problem` is about. It then points into that file.
    pub fn trace(&self, chain: &[Document], problem: &mut Problem) -> usize {
        let in_entry = LISTS.iter().zip(&self.origins).find_map(|((list, _), entries)| {
            let rest = below(&problem.pointer, list)?;
            let (index, inner) = rest.split_at(rest.find('/').unwrap_or(rest.len()));
            Some((entries.get(index.parse::<usize>().ok()?)?, inner.to_owned()))
        });
        let Some((origins, inner)) = in_entry else {
            return chain.iter().position(|file| file.decides(&problem.pointer)).unwrap_or(0);
        };
        let decides = |(file, entry): &&Origin| chain[*file].decides(&format!("{entry}{inner}"));
        if let Some((file, entry)) = origins.iter().rfind(decides) {
            problem.pointer = format!("{entry}{inner}");
            return *file;
        }
        // No file has the field, so it is the key that added the entry.
        (problem.pointer, problem.in_key) = (origins[0].1.clone(), true);
        origins[0].0
    }
}

/// The steps of `pointer` after those of `list`, if it leads into that.
fn below<'a>(pointer: &'a str, list: &str) -> Option<&'a str> {
    pointer.strip_prefix(list)?.strip_prefix('/')
}

fn merge(base: &mut Value, change: &Value) {
    // Only a material can be text or an object, and the text is short for this.
    if base.is_string() && change.is_object() {
        *base = json!({ "builtin": base.take() });
    }
    match (base, change) {
        (Value::Object(base), Value::Object(change)) => {
            for (key, value) in change {
                merge(base.entry(key).or_insert(Value::Null), value);
            }
        }
        (base, change) => *base = change.clone(),
    }
}
