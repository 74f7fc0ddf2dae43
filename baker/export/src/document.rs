//! Collects the parts of a glTF 2.0 file, and frames them as a GLB.

use std::collections::{BTreeMap, BTreeSet};

use bytemuck::cast_slice;
use glam::Vec3;
use grime_format::RoomInfo;
use serde_json::{Value, json};

use super::gl::{DataType, LINEAR, LINEAR_MIPMAP_LINEAR, Target, WrappingMode};
use super::mesh::Mesh;
use crate::Error;

/// A glTF file in the making.
#[derive(Default)]
pub(crate) struct Document {
    /// Its top-level lists, by name. glTF forbids an empty one.
    lists: BTreeMap<&'static str, Vec<Value>>,
    buffer: Vec<u8>,
    extensions: BTreeSet<&'static str>,
}

impl Document {
    /// Appends to a top-level list, and gives the index.
    fn push(&mut self, list: &'static str, item: Value) -> usize {
        let list = self.lists.entry(list).or_default();
        list.push(item);
        list.len() - 1
    }

    fn view(&mut self, bytes: &[u8], target: Option<Target>) -> usize {
        let mut view =
            json!({ "buffer": 0, "byteOffset": self.buffer.len(), "byteLength": bytes.len() });
        if let Some(target) = target {
            view["target"] = json!(target as u32);
        }
        self.buffer.extend_from_slice(bytes);
        self.buffer.resize(self.buffer.len().next_multiple_of(4), 0);
        self.push("bufferViews", view)
    }

    /// Embeds a PNG or JPEG, and gives the object by which a material refers to it.
    pub fn texture(&mut self, name: &str, file: &[u8], wrap: WrappingMode) -> Value {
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
    pub fn sampled(&mut self, source: usize, [across, down]: [WrappingMode; 2]) -> Value {
        let (near, far) = (LINEAR, LINEAR_MIPMAP_LINEAR);
        let sampler = self.push(
            "samplers",
            json!({ "magFilter": near, "minFilter": far, "wrapS": across as u32, "wrapT": down as u32 }),
        );
        json!({ "index": self.push("textures", json!({ "source": source, "sampler": sampler })) })
    }

    /// Gives an object an extension, which readers need not know.
    pub fn extend(&mut self, object: &mut Value, extension: &'static str, content: Value) {
        object["extensions"][extension] = content;
        self.extensions.insert(extension);
    }

    pub fn material(&mut self, material: Value) -> usize {
        self.push("materials", material)
    }

    fn accessor<T: bytemuck::Pod>(&mut self, items: &[T], component: DataType) -> Value {
        let (shape, target) = match size_of::<T>() / component.size() {
            1 => ("SCALAR".into(), Target::ElementArrayBuffer),
            parts => (format!("VEC{parts}"), Target::ArrayBuffer),
        };
        json!({
            "bufferView": self.view(cast_slice(items), Some(target)),
            "componentType": component as u32,
            "normalized": matches!(component, DataType::U8 | DataType::U16),
            "count": items.len(),
            "type": shape,
        })
    }

    fn primitive(&mut self, mesh: &Mesh, material: usize) -> Value {
        let mut positions = self.accessor(&mesh.positions, DataType::F32);
        let bound = |pick: fn(Vec3, Vec3) -> Vec3| {
            mesh.positions.iter().copied().reduce(pick).map(<[f32; 3]>::from)
        };
        (positions["min"], positions["max"]) = (json!(bound(Vec3::min)), json!(bound(Vec3::max)));
        let accessors = [
            ("POSITION", Some(positions)),
            ("NORMAL", Some(self.accessor(&mesh.normals, DataType::F32))),
            ("TEXCOORD_0", Some(self.accessor(&mesh.uvs, DataType::F32))),
            (
                "TANGENT",
                (!mesh.tangents.is_empty()).then(|| self.accessor(&mesh.tangents, DataType::F32)),
            ),
            (
                "COLOR_0",
                (!mesh.colors.is_empty()).then(|| self.accessor(&mesh.colors, DataType::U8)),
            ),
            (
                "COLOR_0",
                (!mesh.fine_colors.is_empty())
                    .then(|| self.accessor(&mesh.fine_colors, DataType::U16)),
            ),
        ];
        let attributes: BTreeMap<_, _> = (accessors.into_iter())
            .filter_map(|(name, accessor)| Some((name, self.push("accessors", accessor?))))
            .collect();
        let indices = self.accessor(&mesh.indices, DataType::U32);
        json!({ "attributes": attributes, "indices": self.push("accessors", indices), "material": material })
    }

    /// Adds a node of meshes, each with the index of its material. Empty ones are left out.
    pub fn node(&mut self, name: &str, parts: &[(Mesh, usize)]) {
        let solid = parts.iter().filter(|(mesh, _)| !mesh.indices.is_empty());
        let primitives: Vec<_> =
            solid.map(|(mesh, material)| self.primitive(mesh, *material)).collect();
        if !primitives.is_empty() {
            let mesh = self.push("meshes", json!({ "name": name, "primitives": primitives }));
            self.push("nodes", json!({ "name": name, "mesh": mesh }));
        }
    }

    /// Puts every node under one for the room, and writes the file.
    pub fn finish(mut self, room: &RoomInfo) -> Result<Vec<u8>, Error> {
        let mut root = json!({ "name": room.name, "translation": room.origin });
        if let Some(nodes) = self.lists.get("nodes") {
            root["children"] = (0..nodes.len()).collect();
        }
        let root = self.push("nodes", root);
        let scene = self.push("scenes", json!({ "name": room.name, "nodes": [root] }));
        if !self.buffer.is_empty() {
            self.push("buffers", json!({ "byteLength": self.buffer.len() }));
        }
        let mut file = json!(self.lists);
        file["asset"] =
            json!({ "version": "2.0", "generator": concat!("grime ", env!("CARGO_PKG_VERSION")) });
        file["scene"] = json!(scene);
        if !self.extensions.is_empty() {
            file["extensionsUsed"] = json!(self.extensions);
        }

        glb(file.to_string().into_bytes(), &self.buffer).ok_or(Error::TooLarge)
    }
}

/// `None` if it passes 4 GiB. The length of `binary` is a multiple of 4.
fn glb(mut json: Vec<u8>, binary: &[u8]) -> Option<Vec<u8>> {
    json.resize(json.len().next_multiple_of(4), b' ');
    let word = |number: usize| u32::try_from(number).ok().map(u32::to_le_bytes);
    let mut file = [*b"glTF", word(2)?, [0; 4]].concat();
    for (kind, chunk) in [(b"JSON", &json[..]), (b"BIN\0", binary)] {
        if !chunk.is_empty() {
            file.extend([word(chunk.len())?, *kind].as_flattened());
            file.extend_from_slice(chunk);
        }
    }
    let length = word(file.len())?;
    file[8..12].copy_from_slice(&length);
    Some(file)
}
