//! Marks what an overlay adds, so that the next one can take it off again.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::document::{Document, LISTS};
use crate::error::Error;

/// The `extras` of each node of an overlay. The first field hides the node from grime's reader,
/// and the others are for import scripts.
pub(crate) fn dressing_extras() -> Value {
    json!({ "grime": { "dressing": true }, "castShadow": false, "collision": false })
}

/// What a file held before its overlay. It is in the `extras` of the overlay's root, the last node.
#[derive(Serialize, Deserialize)]
pub(crate) struct Record {
    lengths: BTreeMap<String, usize>,
    bytes: usize,
    /// Of all that came after, which tells whether another tool has been at it since.
    hash: String,
}

impl Record {
    pub fn before(document: &Document) -> Self {
        let lengths = LISTS.map(|list| (list.into(), document.len(list))).into();
        Self { lengths, bytes: document.binary.len(), hash: String::new() }
    }

    /// Adds the overlay's root over `children`, and shows it. `name` is what seeded it.
    pub fn close(
        mut self,
        document: &mut Document,
        mut root: Value,
        children: Vec<usize>,
        name: &str,
    ) -> Result<(), Error> {
        self.hash = self.hash_of_additions(document, document.len("nodes"));
        root["extras"] = dressing_extras();
        root["extras"]["grime"]["before"] = json!(self);
        root["extras"]["grime"]["dressedAs"] = json!(name);
        document.parent_node(root, children).map_or(Ok(()), |root| document.show(root))
    }

    /// FNV-1a.
    fn hash_of_additions(&self, document: &Document, root: usize) -> String {
        let added = self.lengths.iter().flat_map(|(list, &length)| {
            let end = if list == "nodes" { root } else { document.len(list) };
            document.list(list).get(length..end).unwrap_or_default()
        });
        let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        let bytes = added
            .flat_map(|item| item.get().bytes())
            .chain((document.binary.len() as u64).to_le_bytes());
        format!("{:016x}", bytes.fold(0xcbf2_9ce4_8422_2325, step))
    }
}

/// Takes an overlay off. If another tool has rearranged the file, every index must stay, so its
/// nodes are only emptied and taken out of the scene.
pub(super) fn undress(document: &mut Document) -> Result<(), Error> {
    let is_dressing = |&index: &usize| {
        document.mentions("nodes", index, &["\"dressing\""])
            && document
                .get("nodes", index)
                .is_ok_and(|it| it["extras"]["grime"]["dressing"] == true)
    };
    let own: BTreeSet<_> = (0..document.len("nodes")).filter(is_dressing).collect();
    let Some(&last) = own.last() else { return Ok(()) };
    let record =
        Record::deserialize(&document.get("nodes", last)?["extras"]["grime"]["before"]).ok();
    let is_intact = |record: &Record| {
        last + 1 == document.len("nodes") && record.hash == record.hash_of_additions(document, last)
    };
    if let Some(Record { lengths, bytes, .. }) = record.filter(is_intact) {
        for (list, items) in &mut document.lists {
            items.truncate(lengths.get(*list).copied().unwrap_or(usize::MAX));
        }
        document.binary.truncate(bytes);
    }
    for (list, field) in [("scenes", "nodes"), ("nodes", "children")] {
        for index in 0..document.len(list) {
            document.edit(list, index, |item| {
                let Some(fields) = item.as_object_mut() else { return };
                if list == "nodes" && own.contains(&index) {
                    fields.remove("mesh");
                }
                if let Some(Value::Array(nodes)) = fields.get_mut(field) {
                    nodes.retain(|node| {
                        node.as_u64().is_none_or(|it| !own.contains(&(it as usize)))
                    });
                    if nodes.is_empty() {
                        fields.remove(field);
                    }
                }
            })?;
        }
    }
    Ok(())
}
