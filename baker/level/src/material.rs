//! What the viewer and exports keep of a level's own materials: colour, roughness and glow.

use std::collections::BTreeMap;
use std::ops::Range;

use gltf::json::material::AlphaMode;
use gltf::json::validation::Checked::Valid;
use gltf::json::{Image, Material};
use grime_format::ShellPart;

use super::document::{Document, Read, item};
use super::error::LevelError;
use super::level::Level;
use grime_core::limits;
use grime_core::math::saturate;

/// Whether a material is seen through, so that its triangles are no part of the room.
pub(crate) fn is_glass(material: &Material) -> bool {
    material.alpha_mode == Valid(AlphaMode::Blend)
        && material.pbr_metallic_roughness.base_color_factor.0[3] < 0.5
}

pub(crate) fn read_all(
    document: &Document,
    read: Read,
    level: &mut Level,
) -> Result<(), LevelError> {
    let mut stored = BTreeMap::new();
    for (number, material) in document.root.materials.iter().enumerate() {
        let pbr = &material.pbr_metallic_roughness;
        let mut part = ShellPart::default();
        let [red, green, blue, _] = pbr.base_color_factor.0.map(saturate);
        part.color = [red, green, blue];
        part.roughness = saturate(pbr.roughness_factor.0);
        // A glow that a texture masks would light the whole surface.
        part.emissive = if material.emissive_texture.is_some() {
            [0.0; 3]
        } else {
            material.emissive_factor.0.map(saturate)
        };
        part.double_sided = material.double_sided;
        if let Some(info) = &pbr.base_color_texture {
            let source = item(
                &document.root.textures,
                info.index,
                "textures",
                &format!("materials[{number}]"),
            )?
            .source
            .value();
            // A texture that only an extension can decode has no source.
            if let Some(image) = document.root.images.get(source) {
                let store = || store(document, image, &format!("images[{source}]"), read, level);
                part.image.clone_from(stored.entry(source).or_insert_with(store));
            }
        }
        level.materials.push(part);
    }
    Ok(())
}

/// Appends a picture to the level's. Placement needs none, so an error is only a warning.
fn store(
    document: &Document,
    image: &Image,
    place: &str,
    read: Read,
    level: &mut Level,
) -> Option<Range<u32>> {
    let bytes = match (&image.uri, image.buffer_view) {
        (Some(uri), _) => document.fetch(uri, place, read),
        (None, Some(view)) => document.view(view, place).map(|(bytes, _)| bytes.to_vec()),
        (None, None) => Err(LevelError::damaged(place, "it has no data")),
    };
    let start = level.images.len();
    let usable = bytes.and_then(|bytes| match image::guess_format(&bytes) {
        _ if (start + bytes.len()) as u64 > limits::ASSET_BYTES => {
            Err(LevelError::new(place, "the level's images are too large", "export smaller ones"))
        }
        Ok(image::ImageFormat::Png | image::ImageFormat::Jpeg) => Ok(bytes),
        _ => Err(LevelError::new(place, "it is not a PNG or a JPEG", "export it as one")),
    });
    match usable {
        Ok(bytes) => level.images.extend(bytes),
        Err(error) => {
            level.warnings.push(format!("a texture is left out of previews and exports: {error}"))
        }
    }
    (level.images.len() > start).then_some(start as u32..level.images.len() as u32)
}
