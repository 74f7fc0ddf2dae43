//! The parts of a glTF file's JSON that grime reads.
//!
//! What only changes the look of a level stays a `Value`, so that no mistake in it can stop a bake.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

use super::fields::{Fields, check_version};
use crate::error::LevelError;

/// The accessor of each attribute, by name.
pub(crate) type Attributes = BTreeMap<String, usize>;

pub(crate) struct Root {
    pub scene: Option<usize>,
    pub scenes: Vec<Scene>,
    pub nodes: Vec<Node>,
    pub meshes: Vec<Mesh>,
    pub skins: Vec<Skin>,
    pub accessors: Vec<Accessor>,
    pub buffer_views: Vec<View>,
    pub buffers: Vec<Buffer>,
    pub animations: Vec<Value>,
    pub materials: Vec<Value>,
    pub textures: Vec<Value>,
    pub samplers: Vec<Value>,
    pub images: Vec<Value>,
    pub extensions: Value,
    pub extensions_used: Vec<String>,
    pub extensions_required: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, expecting = "an object")]
pub(crate) struct Scene {
    pub nodes: Vec<usize>,
    pub extras: Value,
}

#[derive(Default, Deserialize)]
#[serde(default, expecting = "an object")]
pub(crate) struct Node {
    pub name: Value,
    pub children: Vec<usize>,
    pub mesh: Option<usize>,
    pub skin: Option<usize>,
    pub camera: Value,
    pub matrix: Option<[f32; 16]>,
    pub translation: Option<[f32; 3]>,
    pub rotation: Option<[f32; 4]>,
    pub scale: Option<[f32; 3]>,
    pub weights: Option<Vec<f32>>,
    pub extensions: Value,
    pub extras: Value,
}

#[derive(Default, Deserialize)]
#[serde(default, expecting = "an object")]
pub(crate) struct Mesh {
    pub name: Value,
    pub primitives: Vec<Primitive>,
    pub weights: Vec<f32>,
    pub extensions: Value,
    pub extras: Value,
}

#[derive(Default, Deserialize)]
#[serde(default, expecting = "an object")]
pub(crate) struct Primitive {
    pub attributes: Attributes,
    pub indices: Option<usize>,
    pub material: Option<usize>,
    pub mode: Option<u32>,
    pub targets: Vec<Attributes>,
    pub extensions: Value,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase", expecting = "an object")]
pub(crate) struct Skin {
    pub joints: Vec<usize>,
    pub inverse_bind_matrices: Option<usize>,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase", expecting = "an object")]
pub(crate) struct Accessor {
    pub buffer_view: Option<usize>,
    pub byte_offset: usize,
    pub component_type: u32,
    pub normalized: bool,
    pub count: usize,
    #[serde(rename = "type")]
    pub shape: String,
    /// Its `indices` and `values` are laid out as accessors are.
    pub sparse: Option<Box<Sparse>>,
    pub extensions: Value,
}

#[derive(Deserialize)]
#[serde(expecting = "an object")]
pub(crate) struct Sparse {
    pub count: usize,
    pub indices: Accessor,
    pub values: Accessor,
}

/// A buffer view, or the compressed form of one.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase", expecting = "an object")]
pub(crate) struct View {
    pub buffer: usize,
    pub byte_offset: usize,
    pub byte_length: usize,
    pub byte_stride: Option<usize>,
    pub extensions: Value,
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase", expecting = "an object")]
pub(crate) struct Buffer {
    pub uri: Option<String>,
    pub byte_length: usize,
    pub extensions: Value,
}

impl Root {
    pub(crate) fn parse(json: &[u8]) -> Result<Self, LevelError> {
        let fields = Fields::parse(json)?;
        check_version(&fields.one("asset")?)?;
        Ok(Self {
            scene: fields.one("scene")?,
            scenes: fields.list("scenes")?,
            nodes: fields.list("nodes")?,
            meshes: fields.list("meshes")?,
            skins: fields.list("skins")?,
            accessors: fields.list("accessors")?,
            buffer_views: fields.list("bufferViews")?,
            buffers: fields.list("buffers")?,
            animations: fields.list("animations").unwrap_or_default(),
            materials: fields.list("materials")?,
            textures: fields.list("textures").unwrap_or_default(),
            samplers: fields.list("samplers").unwrap_or_default(),
            images: fields.list("images").unwrap_or_default(),
            extensions: fields.one("extensions")?,
            extensions_used: fields.list("extensionsUsed")?,
            extensions_required: fields.list("extensionsRequired")?,
        })
    }
}

/// The item of the list called `name` that the part of the document called `user` refers to.
pub(crate) fn item<'a, T>(
    list: &'a [T],
    index: usize,
    name: &str,
    user: &str,
) -> Result<&'a T, LevelError> {
    list.get(index).ok_or_else(|| {
        let problem = format!("it refers to {name}[{index}], and there are {}", list.len());
        LevelError::damaged(user, problem)
    })
}

pub(crate) fn as_index(value: &Value) -> Option<usize> {
    value.as_u64()?.try_into().ok()
}

pub(crate) fn as_text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

pub(crate) fn as_list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// A number that is far from overflowing, or else `default`.
pub(crate) fn number_or(value: &Value, default: f32) -> f32 {
    value.as_f64().filter(|number| number.abs() < 1e15).map_or(default, |number| number as f32)
}

pub(crate) fn numbers_or<const N: usize>(value: &Value, default: [f32; N]) -> [f32; N] {
    std::array::from_fn(|at| number_or(&value[at], default[at]))
}
