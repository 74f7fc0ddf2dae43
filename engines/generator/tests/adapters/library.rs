//! The runtime's shaders as libraries of functions that declare no bindings.

use std::fs;
use std::path::Path;

use naga::valid::{Capabilities, ModuleInfo, ValidationFlags, Validator};

use crate::source::{self, Item};
use crate::uniform::Uniform;

const ADAPTER: &str = include_str!("../../shaders/adapter.wgsl");

/// The functions that each stage of an adapter calls.
pub const SURFACE: &[&str] = &["grime_dress_material", "grime_tiled", "grime_tiled_normal"];
pub const DECAL: &[&str] = &["grime_decal_material"];
pub const CORNER: &[&str] = &["grime_instance_corner", "grime_vertex_corner"];

/// A texture of the room's bind group.
pub struct Texture {
    pub name: String,
    /// Its WGSL type.
    pub ty: String,
    /// The runtime's sampler for it, without the prefix. In a library it has its own, `NAME_sampler`.
    pub sampler: Option<String>,
}

impl Texture {
    pub fn is_array(&self) -> bool {
        self.ty.contains("_array")
    }

    pub fn is_integer(&self) -> bool {
        self.ty.contains("u32")
    }
}

/// Some functions, and all that they need.
pub struct Library<'a> {
    pub wgsl: String,
    pub textures: Vec<&'a Texture>,
}

impl Library<'_> {
    /// Declares `grime_words` at binding `first`, and then each texture with its sampler after it.
    pub fn declarations(&self, words: u32, group: &str, first: u32) -> String {
        let mut variables = vec![format!("var<uniform> grime_words: array<vec4u, {words}>")];
        for Texture { name, ty, sampler } in &self.textures {
            variables.push(format!("var {name}: {ty}"));
            variables.extend(sampler.as_ref().map(|_| format!("var {name}_sampler: sampler")));
        }
        let declare =
            |(binding, variable)| format!("@group({group}) @binding({binding}) {variable};\n");
        (first..).zip(variables).map(declare).collect()
    }
}

pub struct Shading {
    pub uniform: Uniform,
    pub textures: Vec<Texture>,
    items: Vec<Item>,
}

impl Shading {
    pub fn read(folder: &Path) -> Self {
        let mut paths: Vec<_> =
            fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()).collect();
        paths.sort();
        let runtime: String = paths.iter().map(|path| fs::read_to_string(path).unwrap()).collect();
        let mut code = source::strip(&(runtime + ADAPTER));
        let items = source::items(&code);
        let room: String =
            source::needed(&items, &["GrimeRoom"]).iter().map(|it| &*it.text).collect();
        let uniform = Uniform::of(&validate(&room).0);

        let type_of = |item: &Item| {
            let (_, ty) = item.text.strip_prefix("var ")?.split_once(": ")?;
            Some((item.name.clone(), ty.trim_end().trim_end_matches(';').to_owned()))
        };
        let (samplers, textures): (Vec<_>, Vec<_>) =
            items.iter().filter_map(type_of).partition(|(_, ty)| ty == "sampler");
        let pair = |(name, ty): (String, String)| {
            let with = |sampler: &str| format!("{name}, {sampler}");
            let sampler = samplers.iter().map(|it| &it.0).find(|it| code.contains(&with(it)));
            if let Some(sampler) = sampler {
                code = code.replace(&with(sampler), &with(&format!("{name}_sampler")));
            }
            Texture { sampler: sampler.map(|it| it.replace("grime_", "")), name, ty }
        };
        let textures = textures.into_iter().map(pair).collect();
        Self { items: source::items(&uniform.lower(&code)), uniform, textures }
    }

    pub fn library(&self, roots: &[&str]) -> Library<'_> {
        let (bindings, code): (Vec<_>, Vec<_>) = source::needed(&self.items, roots)
            .into_iter()
            .partition(|it| it.text.starts_with("var"));
        let is_bound = |texture: &&Texture| bindings.iter().any(|it| it.name == texture.name);
        Library {
            wgsl: code.iter().map(|item| item.text.as_str()).collect(),
            textures: self.textures.iter().filter(is_bound).collect(),
        }
    }
}

pub fn validate(wgsl: &str) -> (naga::Module, ModuleInfo) {
    let module = naga::front::wgsl::parse_str(wgsl)
        .unwrap_or_else(|error| panic!("{}", error.emit_to_string(wgsl)));
    let info = Validator::new(ValidationFlags::all(), Capabilities::empty())
        .validate(&module)
        .unwrap_or_else(|error| panic!("{}", error.emit_to_string(wgsl)));
    (module, info)
}
