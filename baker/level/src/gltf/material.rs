//! What the viewer and exports keep of a level's own materials.

use glam::Vec3;
use grime_core::math::saturate;
use grime_format::{Alpha, Role, ShellPart};
use serde_json::Value;

use super::container::Container;
use super::json::{as_text, number_or, numbers_or};
use super::texture::{Textures, UvMap};
use crate::files::Read;
use crate::level::{Level, Material, is_ignored};
use crate::{pictures, roles};

pub(super) const SPECULAR_GLOSSINESS: &str = "KHR_materials_pbrSpecularGlossiness";
pub(super) const UNLIT: &str = "KHR_materials_unlit";
pub(super) const TRANSMISSION: &str = "KHR_materials_transmission";
pub(super) const EMISSIVE_STRENGTH: &str = "KHR_materials_emissive_strength";

/// A stronger glow would only flood a preview.
const MAX_GLOW: f32 = 16.0;

/// Adds the file's materials to `level`, and gives how each one's vertices get their UV.
pub(super) fn read_all(container: &Container, read: Read, level: &mut Level) -> Vec<Option<UvMap>> {
    let mut textures = Textures::new(container, read);
    let mut uv_maps = Vec::new();
    for (number, source) in container.root.materials.iter().enumerate() {
        let color = color_texture(source);
        let (part, texture_names) = (factors(source), textures.names(color));
        let is_invisible = part.alpha == Alpha::Blend { opacity: 0.0 } && part.transmission == 0.0;
        let declared = roles::of_material(&part.name, &texture_names)
            .or(is_invisible.then_some((Role::Ignored, "its material is wholly transparent")));
        let mut material = Material { part, texture_names, declared, see_through: false };
        let infos = [color].into_iter().chain(other_textures(source));
        let uv_map = infos.filter(|info| info.is_object()).map(UvMap::of).next();
        let place = format!("materials[{number}]");
        let is_drawn = !is_ignored(declared);
        if let Some(uv_map) = uv_map.filter(|_| is_drawn) {
            add_pictures(&mut material.part, source, uv_map, &mut textures, &place, level);
        }
        material.see_through = pictures::is_see_through(&material.part, || {
            // A picture that is lost may have had alpha.
            let has_alpha =
                || textures.picture(color, &place, level).is_none_or(|it| it.has_alpha(level));
            (color.is_object() && is_drawn).then(has_alpha)
        });
        level.materials.push(material);
        uv_maps.push(uv_map);
    }
    uv_maps
}

fn color_texture(source: &Value) -> &Value {
    match source["extensions"].get(SPECULAR_GLOSSINESS) {
        Some(older) => &older["diffuseTexture"],
        None => &source["pbrMetallicRoughness"]["baseColorTexture"],
    }
}

/// The normal, metal-roughness and emissive textures.
fn other_textures(source: &Value) -> [&Value; 3] {
    let metal_roughness = match source["extensions"].get(SPECULAR_GLOSSINESS) {
        Some(_) => &Value::Null,
        None => &source["pbrMetallicRoughness"]["metallicRoughnessTexture"],
    };
    [&source["normalTexture"], metal_roughness, &source["emissiveTexture"]]
}

fn factors(source: &Value) -> ShellPart {
    let fraction = |value, default| saturate(number_or(value, default));
    let (pbr, extensions) = (&source["pbrMetallicRoughness"], &source["extensions"]);
    let older = extensions.get(SPECULAR_GLOSSINESS);
    let color = older.map_or(&pbr["baseColorFactor"], |older| &older["diffuseFactor"]);
    let [red, green, blue, opacity] = numbers_or(color, [1.0; 4]).map(saturate);

    let mut part = ShellPart::default();
    (part.name, part.color) = (as_text(&source["name"]).into(), [red, green, blue]);
    part.metallic = fraction(&pbr["metallicFactor"], 1.0);
    part.roughness = fraction(&pbr["roughnessFactor"], 1.0);
    if let Some(older) = older {
        convert_specular_glossiness(&mut part, older);
    }
    let glow =
        number_or(&extensions[EMISSIVE_STRENGTH]["emissiveStrength"], 1.0).clamp(0.0, MAX_GLOW);
    part.emissive = numbers_or(&source["emissiveFactor"], [0.0; 3]).map(|it| saturate(it) * glow);
    part.alpha = match as_text(&source["alphaMode"]) {
        "MASK" => Alpha::Mask { opacity, cutoff: fraction(&source["alphaCutoff"], 0.5) },
        "BLEND" => Alpha::Blend { opacity },
        _ => Alpha::Opaque,
    };
    part.transmission = fraction(&extensions[TRANSMISSION]["transmissionFactor"], 0.0);
    part.unlit = extensions.get(UNLIT).is_some();
    part.double_sided = source["doubleSided"] == true;
    part
}

/// A metal is what reflects strongly and has no diffuse colour.
fn convert_specular_glossiness(part: &mut ShellPart, older: &Value) {
    /// Stands in for a picture of glossiness, which is not read.
    const TYPICAL_GLOSSINESS: f32 = 0.4;
    let glossiness = saturate(number_or(&older["glossinessFactor"], 1.0));
    if older.get("specularGlossinessTexture").is_some() {
        (part.metallic, part.roughness) = (0.0, 1.0 - glossiness * TYPICAL_GLOSSINESS);
        return;
    }
    let diffuse = Vec3::from(part.color);
    let specular = Vec3::from(numbers_or(&older["specularFactor"], [1.0; 3]).map(saturate));
    part.metallic =
        saturate(2.0 * specular.max_element() - 0.2) * saturate(1.0 - 5.0 * diffuse.max_element());
    part.color = diffuse.lerp(specular, part.metallic).into();
    part.roughness = 1.0 - glossiness;
}

fn add_pictures(
    part: &mut ShellPart,
    source: &Value,
    uv_map: UvMap,
    textures: &mut Textures,
    place: &str,
    level: &mut Level,
) {
    let (color, others) = (color_texture(source), other_textures(source));
    part.image = textures.picture(color, place, level).map(|picture| picture.run.clone());
    part.wrap = textures.wrap(color);
    [part.normal_map, part.metal_roughness_map, part.emissive_map] =
        others.map(|info| textures.map(info, uv_map, place, level));
    // Without the picture that masks them, these would hold for the whole surface.
    let [_, metal_roughness, emissive] = others;
    if metal_roughness.is_object() && part.metal_roughness_map.is_none() {
        part.metallic = 0.0;
    }
    if emissive.is_object() && part.emissive_map.is_none() {
        part.emissive = [0.0; 3];
    }
}
