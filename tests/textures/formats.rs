//! Users' images in every format, and what is made of a room's own.

use image::{GrayImage, Luma, Rgb, RgbImage};
use serde_json::json;

use crate::project::{Project, near};

/// A picture of 32 by 16 texels, whose top left quarter is sRGB 200, 40, 40.
fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/texture/samples/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn with_floor(base_path: &str) -> Project {
    let mut project = Project::new();
    project.room = json!({ "floorTexture": base_path });
    project
}

#[test]
fn a_rooms_texture_is_found_in_any_format_and_letter_case() {
    for (base_path, path, content) in [
        ("art/flags", "art/flags.TGA", "plain.tga"),
        ("art/flags.webp", "art/Flags.webp", "lossy.webp"),
        ("art/stone/flags", "Art/STONE/Flags_Albedo.tiff", "lzw.tif"),
        ("art/flags", "art/FLAGS/diffuse.bmp", "plain.bmp"),
        ("art/flags.png", "art/flags.exr", "zip.exr"),
        ("art\\flags", "art/flags.ktx2", "uastc.ktx2"),
    ] {
        let baked = with_floor(base_path).file(path, sample(content)).bake(json!({}));
        let floor = baked.room().stage.materials[0].color.clone().unwrap();
        assert!(floor.starts_with("textures/own-"), "{path}: {}", baked.messages);
        let png = image::load_from_memory(&baked.files[&floor.replace(".ktx2", ".png")]).unwrap();
        assert!(near(png.into_rgba8()[(4, 2)].0, &[200, 40, 40], 4), "{path}");
    }
}

#[test]
fn a_rooms_texture_that_is_missing_or_of_an_unknown_kind_draws_a_warning() {
    for (base_path, path, words) in [
        ("art/flags", "art/slabs.png", "there is no image at `art/flags`"),
        ("art/flags", "art/flags.dds", "`art/flags.dds` is in no image format"),
        ("art/flags.dds", "art/flags.dds", "`art/flags.dds` is in no image format"),
        ("art/flags", "art/flags.tga", "`art/flags.tga` is in no image format"),
        ("art/flags", "art/flags/normal.png", "has no colour map"),
    ] {
        let project = with_floor(base_path);
        project.file(path, "DDS |");
        // The second bake takes the room from the cache.
        for baked in [project.bake(json!({})), project.bake(json!({}))] {
            assert!(baked.messages.contains(words), "{}", baked.messages);
            let floor = baked.room().stage.materials[0].color.clone();
            assert_eq!(floor.unwrap(), "textures/look/floor.ktx2");
        }
    }
}

#[test]
fn a_jpeg_that_is_cut_short_is_an_error() {
    let jpeg = sample("plain.jpg");
    let message =
        with_floor("flags").file("flags.jpg", &jpeg[..jpeg.len() - 12]).refusal(json!({}));
    assert!(message.contains("`flags.jpg` is damaged: it is cut short"), "{message}");
}

#[test]
fn a_photograph_that_exif_turns_keeps_its_proportions() {
    let exif =
        b"\xff\xe1\0\x22Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    let jpeg = sample("plain.jpg");
    let baked = with_floor("flags")
        .file("flags.jpg", [&jpeg[..2], exif, &jpeg[2..]].concat())
        .bake(json!({}));
    assert_eq!(baked.room().stage.materials[0].size, [2.0, 4.0]);
}

#[test]
fn a_regular_pattern_gets_its_period_with_no_setting() {
    let joint = |x: u32, y: u32| Luma([if x % 32 < 3 || y % 64 < 3 { 30 } else { 210 }]);
    let project = with_floor("tiles");
    project.image("tiles.png", GrayImage::from_fn(128, 128, joint));
    project.image("flat.png", RgbImage::from_pixel(8, 8, Rgb([90; 3])));
    let materials = json!({ "materials": { "wall": { "texture": "tiles.png" }, "ceiling": { "texture": "flat.png" } } });
    for baked in [project.bake(materials.clone()), project.bake(materials)] {
        let periods = baked.room().stage.materials.map(|material| material.period);
        assert_eq!(periods, [Some([0.25, 0.5]), Some([0.25, 0.5]), None]);
    }
}
