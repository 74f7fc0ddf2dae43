//! What to do about the extensions that grime does not read.

use std::collections::BTreeSet;

use serde_json::Value;

use super::json::Root;
use super::{draco, instances, light, material, meshopt, node_roles, texture};
use crate::error::LevelError;
use crate::words;

const READ: [&str; 12] = [
    draco::NAME,
    instances::NAME,
    light::NAME,
    material::EMISSIVE_STRENGTH,
    material::SPECULAR_GLOSSINESS,
    material::TRANSMISSION,
    material::UNLIT,
    node_roles::LOD,
    node_roles::VISIBILITY,
    texture::TRANSFORM,
    "KHR_animation_pointer",
    "KHR_mesh_quantization",
];
/// The `KHR_materials_` extensions whose absence a preview hardly shows.
const REFINEMENTS: [&str; 9] = [
    "anisotropy",
    "clearcoat",
    "diffuse_transmission",
    "dispersion",
    "ior",
    "iridescence",
    "sheen",
    "specular",
    "volume",
];
/// Words in the name of an extension that tell what it is about.
const GEOMETRY: [&str; 11] = [
    "mesh",
    "geometry",
    "compression",
    "instancing",
    "displacement",
    "subdivision",
    "splatting",
    "voxels",
    "accessor",
    "primitive",
    "rtc",
];
const LOOK: [&str; 9] = [
    "material",
    "materials",
    "texture",
    "textures",
    "image",
    "technique",
    "techniques",
    "shader",
    "lightmap",
];
const ELSE: [&str; 32] = [
    "physics",
    "rigid",
    "collider",
    "collision",
    "shapes",
    "audio",
    "sound",
    "light",
    "lights",
    "environment",
    "camera",
    "animation",
    "interactivity",
    "behavior",
    "selectability",
    "hoverability",
    "xmp",
    "metadata",
    "features",
    "variants",
    "spawn",
    "seat",
    "link",
    "vehicle",
    "hubs",
    "components",
    "root",
    "vrm",
    "vrmc",
    "packing",
    "outline",
    "manifold",
];

/// Gives the warnings, or refuses a file whose shape depends on what cannot be read.
pub(super) fn check(root: &Root) -> Result<Vec<String>, LevelError> {
    let primitives = root.meshes.iter().flat_map(|mesh| &mesh.primitives);
    let on_geometry = names(
        (root.nodes.iter().map(|it| &it.extensions))
            .chain(root.meshes.iter().map(|it| &it.extensions))
            .chain(primitives.map(|it| &it.extensions))
            .chain(root.accessors.iter().map(|it| &it.extensions))
            .chain(root.buffer_views.iter().map(|it| &it.extensions))
            .chain(root.buffers.iter().map(|it| &it.extensions)),
    );
    let looks = [&root.materials, &root.textures, &root.images, &root.samplers];
    let on_look = names(looks.into_iter().flatten().map(|item| &item["extensions"]));
    let required: BTreeSet<_> = root.extensions_required.iter().map(String::as_str).collect();
    let used = root.extensions_used.iter().map(String::as_str);
    let all: BTreeSet<_> = used.chain(required.iter().chain(&on_geometry).copied()).collect();

    let mut warnings = Vec::new();
    let known = [&READ[..], &meshopt::NAMES, &texture::SOURCES].concat();
    for name in all.into_iter().filter(|name| !known.contains(name)) {
        let (words, is_required) = (words::split(name), required.contains(name));
        let says = |list: &[&str]| words::has_any(&words, list);
        let is_look = says(&LOOK) || (on_look.contains(name) && !on_geometry.contains(name));
        if is_look {
            let is_slight = name
                .strip_prefix("KHR_materials_")
                .is_some_and(|it| REFINEMENTS.contains(&it) || it == "variants");
            if is_required || !is_slight {
                warnings.push(format!(
                    "grime cannot read {name}, so previews and exports are without it"
                ));
            }
        } else if says(&ELSE) {
            continue;
        } else if is_required {
            return Err(LevelError::new(
                "extensionsRequired",
                format!("grime cannot read {name}"),
                "export with that extension off or, if the meshes do not need it, delete it from \
                 extensionsRequired",
            ));
        } else if says(&GEOMETRY) || on_geometry.contains(name) {
            warnings.push(format!(
                "grime cannot read {name}, which may change the level's shape; if decals are out \
                 of place, export with that extension off"
            ));
        }
    }
    Ok(warnings)
}

fn names<'a>(extensions: impl Iterator<Item = &'a Value>) -> BTreeSet<&'a str> {
    extensions.filter_map(Value::as_object).flat_map(|all| all.keys()).map(String::as_str).collect()
}
