//! The parts of a glTF 2.0 file. Items stay the text that they were until they are edited.

use std::collections::BTreeMap;

use grime_format::Wrap;
use serde_json::value::{RawValue, to_raw_value};
use serde_json::{Value, json};

use super::glb;
use crate::error::Error;

/// The top-level lists that grime adds to.
pub(super) const LISTS: [&str; 11] = [
    "accessors",
    "bufferViews",
    "buffers",
    "extensionsUsed",
    "images",
    "materials",
    "meshes",
    "nodes",
    "samplers",
    "scenes",
    "textures",
];

/// A glTF file in the making.
#[derive(Default)]
pub(crate) struct Document {
    /// Each of [`LISTS`] that it has.
    pub(super) lists: BTreeMap<&'static str, Vec<Box<RawValue>>>,
    /// Its other top-level fields.
    pub(super) fields: BTreeMap<String, Box<RawValue>>,
    /// The data of the first buffer.
    pub(super) binary: Vec<u8>,
    /// The GLB's chunks of other types.
    pub(super) chunks: Vec<u8>,
}

pub(super) fn raw(value: &impl serde::Serialize) -> Box<RawValue> {
    to_raw_value(value).expect("JSON can be written")
}

impl Document {
    /// A file with one empty scene.
    pub fn new(scene: &str) -> Self {
        let generator = concat!("grime ", env!("CARGO_PKG_VERSION"));
        let asset = json!({ "version": "2.0", "generator": generator });
        let fields = [("asset".into(), raw(&asset)), ("scene".into(), raw(&0))].into();
        let mut document = Self { fields, ..Self::default() };
        document.push("scenes", json!({ "name": scene }));
        document.push("buffers", json!({}));
        document
    }

    pub(super) fn list(&self, list: &str) -> &[Box<RawValue>] {
        self.lists.get(list).map_or(&[], Vec::as_slice)
    }

    pub fn len(&self, list: &str) -> usize {
        self.list(list).len()
    }

    /// Appends to a top-level list, and gives the index.
    pub fn push(&mut self, list: &'static str, item: Value) -> usize {
        let list = self.lists.entry(list).or_default();
        list.push(raw(&item));
        list.len() - 1
    }

    /// Likewise, unless the list has the item already.
    fn share(&mut self, list: &'static str, item: Value) -> usize {
        let text = item.to_string();
        let known = self.list(list).iter().position(|known| known.get() == text);
        known.unwrap_or_else(|| self.push(list, item))
    }

    /// An item that is an object.
    pub fn get(&self, list: &str, index: usize) -> Result<Value, Error> {
        let text = self.list(list).get(index).map_or("null", |item| item.get());
        let object = serde_json::from_str(text).map(Value::Object);
        object.map_err(|error| Error::Level(format!("{list}[{index}] cannot be edited: {error}")))
    }

    pub fn edit(
        &mut self,
        list: &'static str,
        index: usize,
        change: impl FnOnce(&mut Value),
    ) -> Result<(), Error> {
        let before = self.get(list, index)?;
        let mut item = before.clone();
        change(&mut item);
        if item != before {
            self.lists.entry(list).or_default()[index] = raw(&item);
        }
        Ok(())
    }

    /// Whether an item's text holds any of `words`.
    pub fn mentions(&self, list: &str, index: usize, words: &[&str]) -> bool {
        let holds = |item: &RawValue| words.iter().any(|word| item.get().contains(word));
        self.list(list).get(index).is_some_and(|item| holds(item))
    }

    /// Appends bytes to the first buffer, and gives their offset.
    pub(super) fn store(&mut self, bytes: &[u8]) -> usize {
        self.binary.resize(self.binary.len().next_multiple_of(4), 0);
        self.binary.extend_from_slice(bytes);
        self.binary.len() - bytes.len()
    }

    pub(super) fn view(&mut self, bytes: &[u8], target: Option<u32>) -> usize {
        let mut view =
            json!({ "buffer": 0, "byteOffset": self.store(bytes), "byteLength": bytes.len() });
        if let Some(target) = target {
            view["target"] = json!(target);
        }
        self.push("bufferViews", view)
    }

    /// Embeds a PNG or JPEG, and gives the object by which a material refers to it.
    pub fn texture(&mut self, name: &str, file: &[u8], wrap: Wrap) -> Value {
        let image = self.image(name, file);
        self.sampled(image, [wrap; 2])
    }

    /// Embeds a PNG or JPEG, and gives its index.
    pub fn image(&mut self, name: &str, file: &[u8]) -> usize {
        let mime = if file.starts_with(b"\x89PNG") { "image/png" } else { "image/jpeg" };
        let view = self.view(file, None);
        self.push("images", json!({ "name": name, "bufferView": view, "mimeType": mime }))
    }

    /// The object by which a material refers to an image that wraps so across and down.
    pub fn sampled(&mut self, source: usize, wrap: [Wrap; 2]) -> Value {
        const LINEAR: u32 = 9729;
        const LINEAR_MIPMAP_LINEAR: u32 = 9987;
        let [across, down] = wrap.map(|wrap| match wrap {
            Wrap::Repeat => 10497,
            Wrap::Mirror => 33648,
            Wrap::Clamp => 33071,
        });
        let sampler = json!({
            "magFilter": LINEAR, "minFilter": LINEAR_MIPMAP_LINEAR, "wrapS": across, "wrapT": down,
        });
        let sampler = self.share("samplers", sampler);
        json!({ "index": self.push("textures", json!({ "source": source, "sampler": sampler })) })
    }

    /// Gives an object an extension, which readers need not know.
    pub fn extend(&mut self, object: &mut Value, extension: &'static str, content: Value) {
        object["extensions"][extension] = content;
        self.share("extensionsUsed", json!(extension));
    }

    /// Adds `node` with a mesh of its name, unless there are no primitives.
    pub fn mesh_node(&mut self, mut node: Value, primitives: Vec<Value>) -> Option<usize> {
        (!primitives.is_empty()).then(|| {
            let mesh = json!({ "name": node["name"], "primitives": primitives });
            node["mesh"] = json!(self.push("meshes", mesh));
            self.push("nodes", node)
        })
    }

    /// Adds `node` over `children`, unless there are none.
    pub fn parent_node(&mut self, mut node: Value, children: Vec<usize>) -> Option<usize> {
        (!children.is_empty()).then(|| {
            node["children"] = json!(children);
            self.push("nodes", node)
        })
    }

    /// Puts a node in the scene that engines show, if the file has one.
    pub fn show(&mut self, node: usize) -> Result<(), Error> {
        let scene = self.fields.get("scene").and_then(|scene| scene.get().parse().ok());
        if self.len("scenes") == 0 {
            return Ok(());
        }
        self.edit("scenes", scene.unwrap_or(0), |scene| match scene["nodes"].as_array_mut() {
            Some(nodes) => nodes.push(json!(node)),
            None => scene["nodes"] = json!([node]),
        })
    }

    pub fn finish(mut self) -> Result<Vec<u8>, Error> {
        let length = self.binary.len();
        self.edit("buffers", 0, |buffer| buffer["byteLength"] = json!(length))?;
        if length == 0 {
            self.lists.remove("buffers");
        }
        // glTF forbids an empty list.
        let lists = self.lists.iter().filter(|(_, items)| !items.is_empty());
        self.fields.extend(lists.map(|(&name, items)| (name.into(), raw(items))));
        glb::frame(raw(&self.fields).get().as_bytes(), &self.binary, &self.chunks)
            .ok_or(Error::TooLarge)
    }
}
