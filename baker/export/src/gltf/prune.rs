//! Removes the materials, images and vertex data that nothing refers to any more.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::document::{Document, raw};

/// The starts of the names of the extensions whose references are all in [`REFERENCES`].
const KNOWN: [&str; 7] = [
    "KHR_materials_",
    "KHR_texture_",
    "EXT_texture_",
    "KHR_lights_punctual",
    "KHR_mesh_quantization",
    "KHR_draco_mesh_compression",
    "EXT_mesh_gpu_instancing",
];

/// Each list that is pruned, before those that it refers to, and the paths that refer to it. `*`
/// is any item or field, and `**` any depth short of `extras`.
const REFERENCES: [(&str, &[&str]); 6] = [
    ("materials", &["meshes/**/material"]),
    ("textures", &["materials/**/index"]),
    ("images", &["textures/**/source"]),
    ("samplers", &["textures/*/sampler"]),
    (
        "accessors",
        &[
            "meshes/*/primitives/*/attributes/*",
            "meshes/*/primitives/*/indices",
            "meshes/*/primitives/*/targets/*/*",
            "nodes/*/extensions/EXT_mesh_gpu_instancing/attributes/*",
            "skins/*/inverseBindMatrices",
            "animations/*/samplers/*/input",
            "animations/*/samplers/*/output",
        ],
    ),
    ("bufferViews", &["accessors/**/bufferView", "images/*/bufferView", "meshes/**/bufferView"]),
];

/// Does nothing to a file with an unknown extension, which might refer to anything.
pub(crate) fn prune(document: &mut Document) {
    let is_known = |name: &str| KNOWN.iter().any(|start| name.trim_matches('"').starts_with(start));
    if document.len("buffers") != 1
        || !document.list("extensionsUsed").iter().all(|it| is_known(it.get()))
    {
        return;
    }
    let lists = document.lists.iter().map(|(&name, items)| (name, raw(items)));
    let others =
        ["skins", "animations"].map(|name| Some((name, document.fields.get(name)?.clone())));
    let parsed = lists
        .chain(others.into_iter().flatten())
        .map(|(name, text)| Some((name, serde_json::from_str::<Value>(text.get()).ok()?)));
    let Some(mut file) = parsed.collect::<Option<Value>>() else { return };
    let before = file.clone();
    for (list, paths) in REFERENCES {
        renumber(&mut file, list, paths);
    }
    let Some(binary) = compact(&mut file, &document.binary) else { return };
    document.binary = binary;
    for (name, list) in
        file.as_object().into_iter().flatten().filter(|(name, list)| before[name] != **list)
    {
        match document.lists.get_mut(&name[..]) {
            Some(items) => *items = list.as_array().into_iter().flatten().map(raw).collect(),
            None => _ = document.fields.insert(name.clone(), raw(list)),
        }
    }
}

fn renumber(file: &mut Value, list: &str, paths: &[&str]) {
    let each_reference = |file: &mut Value, visit: &mut dyn FnMut(&mut Value)| {
        paths.iter().for_each(|path| walk(file, &path.split('/').collect::<Vec<_>>(), visit));
    };
    let mut numbers = BTreeMap::new();
    each_reference(file, &mut |index| numbers.extend(index.as_u64().map(|old| (old, 0))));
    numbers.values_mut().zip(0..).for_each(|(new, number)| *new = number);
    each_reference(file, &mut |index| {
        if let Some(old) = index.as_u64() {
            *index = json!(numbers[&old]);
        }
    });
    if let Some(Value::Array(items)) = file.get_mut(list) {
        let mut old = 0..;
        items.retain(|_| old.next().is_some_and(|old| numbers.contains_key(&old)));
    }
}

fn walk(value: &mut Value, path: &[&str], visit: &mut dyn FnMut(&mut Value)) {
    let Some((&step, rest)) = path.split_first() else { return visit(value) };
    if step == "**" {
        walk(value, rest, visit);
    }
    let (is_wild, onward) = (step.starts_with('*'), if step == "**" { path } else { rest });
    match value {
        Value::Array(items) if is_wild => items.iter_mut().for_each(|it| walk(it, onward, visit)),
        Value::Object(fields) => {
            let wanted = fields
                .iter_mut()
                .filter(|(key, _)| if is_wild { *key != "extras" } else { *key == step });
            wanted.for_each(|(_, field)| walk(field, onward, visit));
        }
        _ => {}
    }
}

/// The bytes of the views that are left. `None` if one is out of range.
fn compact(file: &mut Value, binary: &[u8]) -> Option<Vec<u8>> {
    let (mut kept, mut offsets) = (Vec::new(), BTreeMap::new());
    for view in file["bufferViews"].as_array_mut()? {
        let [start, length] =
            ["byteOffset", "byteLength"].map(|it| view[it].as_f64().unwrap_or(0.0) as usize);
        let bytes = binary.get(start..)?.get(..length)?;
        let offset = *offsets.entry([start, length]).or_insert_with(|| {
            // Its accessors' alignment counts from the start of the buffer.
            kept.resize(kept.len().next_multiple_of(4) + start % 4, 0);
            kept.extend_from_slice(bytes);
            kept.len() - length
        });
        view.as_object_mut()?.insert("byteOffset".into(), json!(offset));
        // Views that overlap could otherwise grow without bound.
        (kept.len() <= 2 * binary.len()).then_some(())?;
    }
    Some(kept)
}
