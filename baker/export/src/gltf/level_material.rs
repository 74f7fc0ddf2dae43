//! The materials that a level brought, as glTF again.

use std::collections::BTreeMap;
use std::ops::Range;

use glam::{Vec2, Vec3};
use grime_format::{Alpha, ShellMap, ShellPart, Wrap};
use serde_json::{Value, json};

use super::document::Document;

/// Embeds each of a shell's images once.
pub(crate) struct LevelMaterials<'a> {
    files: &'a [u8],
    /// The index of each image that is embedded, by its run of `files`.
    images: BTreeMap<[u32; 2], usize>,
}

impl<'a> LevelMaterials<'a> {
    pub fn new(files: &'a [u8]) -> Self {
        Self { files, images: BTreeMap::new() }
    }

    /// Adds a part's material, and gives its index.
    pub fn add(&mut self, document: &mut Document, part: &ShellPart) -> usize {
        let fraction = |value: f32| value.clamp(0.0, 1.0);
        let mut material = json!({
            "emissiveFactor": fractions(part.emissive.into()).to_array(),
            "doubleSided": part.double_sided,
        });
        let opacity = match part.alpha {
            Alpha::Mask { opacity, cutoff } => {
                (material["alphaMode"], material["alphaCutoff"]) =
                    (json!("MASK"), json!(cutoff.max(0.0)));
                opacity
            }
            Alpha::Blend { opacity } => {
                material["alphaMode"] = json!("BLEND");
                opacity
            }
            _ => 1.0,
        };
        let mut surface = json!({
            "baseColorFactor": fractions(part.color.into()).extend(fraction(opacity)).to_array(),
            "metallicFactor": fraction(part.metallic),
            "roughnessFactor": fraction(part.roughness),
        });
        if let Some(run) = part.image.as_ref().filter(|run| !run.is_empty()) {
            surface["baseColorTexture"] = self.texture(document, run, part.wrap);
        }
        if let Some(map) = present(&part.metal_roughness_map) {
            surface["metallicRoughnessTexture"] = self.map(document, map);
        }
        if let Some(map) = present(&part.normal_map) {
            material["normalTexture"] = self.map(document, map);
            material["normalTexture"]["scale"] = json!(map.scale);
        }
        if let Some(map) = present(&part.emissive_map) {
            material["emissiveTexture"] = self.map(document, map);
        }
        material["pbrMetallicRoughness"] = surface;
        if !part.name.is_empty() {
            material["name"] = json!(part.name);
        }
        if part.unlit {
            document.extend(&mut material, "KHR_materials_unlit", json!({}));
        } else {
            if part.transmission > 0.0 {
                let factor = json!({ "transmissionFactor": fraction(part.transmission) });
                document.extend(&mut material, "KHR_materials_transmission", factor);
            }
            set_emission(document, &mut material, part.emissive.into());
        }
        document.push("materials", material)
    }

    fn texture(&mut self, document: &mut Document, run: &Range<u32>, wrap: [Wrap; 2]) -> Value {
        let name = format!("level-{}", self.images.len());
        let embed = || document.image(&name, &self.files[run.start as usize..run.end as usize]);
        let image = *self.images.entry([run.start, run.end]).or_insert_with(embed);
        document.sampled(image, wrap)
    }

    /// glTF cannot shear a picture, so any shear is left out.
    fn map(&mut self, document: &mut Document, map: &ShellMap) -> Value {
        let mut texture = self.texture(document, &map.image, map.wrap);
        if map.transform != ShellMap::default().transform {
            let [u, v, offset] = map.transform.map(Vec2::from);
            let transform = json!({
                "offset": offset.to_array(),
                "rotation": libm::atan2f(-u.y, u.x),
                "scale": [u.length(), u.normalize_or(Vec2::X).perp_dot(v)],
            });
            document.extend(&mut texture, "KHR_texture_transform", transform);
        }
        texture
    }
}

pub(crate) fn present(map: &Option<ShellMap>) -> Option<&ShellMap> {
    map.as_ref().filter(|map| !map.image.is_empty())
}

pub(crate) const EMISSIVE_STRENGTH: &str = "KHR_materials_emissive_strength";

/// Sets what a material gives off. What is past 1 goes into an optional extension.
pub(crate) fn set_emission(document: &mut Document, material: &mut Value, emission: Vec3) {
    material["emissiveFactor"] = json!(fractions(emission).to_array());
    if emission.max_element() > 1.0 {
        let strength = json!({ "emissiveStrength": emission.max_element() });
        document.extend(material, EMISSIVE_STRENGTH, strength);
    }
}

/// A colour scaled down, if need be, into glTF's range.
pub(crate) fn fractions(color: Vec3) -> Vec3 {
    color.max(Vec3::ZERO) / color.max_element().max(1.0)
}
