//! What is kept of a glTF material.

use grime_format::{Alpha, ShellPart, Wrap};

use super::*;

/// A picture of one texel.
pub(super) fn png(rgba: [u8; 4]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 1, 1);
    encoder.set_color(png::ColorType::Rgba);
    encoder.write_header().unwrap().write_image_data(&rgba).unwrap();
    file
}

/// The square with UVs. Its textures are 0 `solid.png`, 1 `holes.png`, and 2 one that is lost.
fn painted(material: Value) -> Gltf {
    let mut gltf = square();
    let uvs = gltf.floats(&[[0.0, 0.0], [1.0, 0.0], [0.0, 1.0], [1.0, 1.0]]);
    gltf.json["meshes"][0]["primitives"][0]["attributes"]["TEXCOORD_0"] = uvs.into();
    for (source, uri) in ["solid.png", "holes.png", "art/Lost%20Bricks.png"].into_iter().enumerate()
    {
        gltf.push("images", json!({ "uri": uri }));
        gltf.push("textures", json!({ "source": source, "sampler": 0 }));
    }
    gltf.push("samplers", json!({ "wrapS": 33071, "wrapT": 33648 }));
    gltf.paint(0, material);
    gltf
}

fn open(gltf: &Gltf) -> Level {
    let (solid, holes) = (png([9, 9, 9, 255]), png([9, 9, 9, 0]));
    load_from(&[("level.glb", &gltf.glb()), ("solid.png", &solid), ("holes.png", &holes)]).unwrap()
}

fn part(material: Value) -> ShellPart {
    open(&painted(material)).materials.remove(0).part
}

fn colored(texture: Value) -> Value {
    json!({ "pbrMetallicRoughness": { "baseColorTexture": texture } })
}

#[test]
fn factors_maps_alpha_and_wrap_modes_are_kept() {
    let level = open(&painted(json!({
        "name": "Fern", "alphaMode": "MASK", "alphaCutoff": 0.25, "doubleSided": true,
        "pbrMetallicRoughness": {
            "baseColorFactor": [0.5, 0.25, 1, 0.75], "metallicFactor": 0.5, "roughnessFactor": 0.125,
            "baseColorTexture": { "index": 1 }, "metallicRoughnessTexture": { "index": 0 },
        },
        "normalTexture": { "index": 0, "scale": 2 },
        "emissiveTexture": { "index": 1 }, "emissiveFactor": [1, 0.5, 0],
        "extensions": {
            "KHR_materials_emissive_strength": { "emissiveStrength": 4 },
            "KHR_materials_transmission": { "transmissionFactor": 0.5 },
            "KHR_materials_unlit": {},
        },
    })));
    let (part, holes) = (&level.materials[0].part, png([9, 9, 9, 0]));
    assert_eq!(
        (&part.name[..], part.color, part.emissive),
        ("Fern", [0.5, 0.25, 1.0], [4.0, 2.0, 0.0])
    );
    assert_eq!([part.metallic, part.roughness, part.transmission], [0.5, 0.125, 0.5]);
    assert_eq!(part.alpha, Alpha::Mask { opacity: 0.75, cutoff: 0.25 });
    assert!(part.unlit && part.double_sided && part.wrap == [Wrap::Clamp, Wrap::Mirror]);
    assert_eq!(level.images, [holes.clone(), png([9, 9, 9, 255])].concat());
    let [first, second] = [0..holes.len() as u32, holes.len() as u32..level.images.len() as u32];
    let maps = [&part.normal_map, &part.metal_roughness_map, &part.emissive_map]
        .map(|it| it.clone().unwrap());
    assert_eq!((&part.image, maps[0].scale), (&Some(first.clone()), 2.0));
    assert_eq!(maps.map(|map| map.image), [second.clone(), second, first]);
}

#[test]
fn a_texture_transform_moves_the_uvs_and_other_maps_follow_their_own() {
    let moved =
        |transform| json!({ "index": 0, "extensions": { "KHR_texture_transform": transform } });
    let turned =
        json!({ "offset": [0, 1], "rotation": std::f32::consts::FRAC_PI_2, "scale": [8, 2] });
    let mut material = colored(moved(turned));
    material["normalTexture"] = moved(json!({ "scale": [3, 3] }));
    let level = open(&painted(material));
    let corner = level.vertices.iter().find(|it| it.position == [1.0, 0.0, -1.0]).unwrap();
    let uv = glam::Vec2::from(corner.uv);
    assert!(uv.abs_diff_eq(glam::vec2(2.0, -7.0), 1e-5), "{uv}");
    let map = level.materials[0].part.normal_map.as_ref().unwrap();
    let at = glam::Affine2::from_cols_array_2d(&map.transform).transform_point2(uv);
    assert!(at.abs_diff_eq(glam::Vec2::splat(3.0), 1e-5), "{at}");
}

#[test]
fn a_lost_or_unreadable_picture_only_warns_and_a_fallback_is_preferred() {
    let level = open(&painted(colored(json!({ "index": 2 }))));
    assert!(
        level.materials[0].part.image.is_none() && level.warnings[0].contains("Lost Bricks.png")
    );
    assert_eq!(level.materials[0].texture_names, ["art/Lost Bricks"]);

    let mut gltf = with(
        painted(colored(json!({ "index": 0 }))),
        "/extensionsRequired",
        json!(["EXT_texture_webp"]),
    );
    let view = gltf.view(b"RIFF\x04\0\0\0WEBP");
    let webp = json!({ "EXT_texture_webp": { "source": gltf.push("images", json!({ "bufferView": view })) } });
    gltf.json["textures"][0]["extensions"] = webp;
    assert_eq!((open(&gltf).images, open(&gltf).warnings), (png([9, 9, 9, 255]), vec![]));
    gltf.json["textures"][0]["source"] = Value::Null;
    assert!(open(&gltf).warnings[0].contains("left out of previews and exports: images[3]"));

    let nonsense = json!({ "pbrMetallicRoughness": { "baseColorFactor": "red", "baseColorTexture": { "index": 9 } } });
    assert!(open(&painted(nonsense)).warnings[0].contains("textures[9]"));
}

#[test]
fn specular_glossiness_becomes_metal_roughness() {
    let older =
        |fields| part(json!({ "extensions": { "KHR_materials_pbrSpecularGlossiness": fields } }));
    let paint = older(json!({
        "diffuseFactor": [1, 0, 0, 1], "diffuseTexture": { "index": 0 },
        "specularFactor": [0.04, 0.04, 0.04], "glossinessFactor": 0.25,
    }));
    assert_eq!((paint.color, paint.metallic, paint.roughness), ([1.0, 0.0, 0.0], 0.0, 0.75));
    let gold = older(json!({ "diffuseFactor": [0, 0, 0, 1], "specularFactor": [1, 0.75, 0.25] }));
    assert_eq!((gold.color, gold.metallic, paint.image.is_some()), ([1.0, 0.75, 0.25], 1.0, true));
}

#[test]
fn only_what_really_lets_light_through_is_see_through() {
    let with_mode = |mode: &str, pbr| json!({ "alphaMode": mode, "pbrMetallicRoughness": pbr });
    let textured =
        |mode, index: u32| with_mode(mode, json!({ "baseColorTexture": { "index": index } }));
    let cases = [
        (with_mode("BLEND", json!({ "baseColorFactor": [1, 1, 1, 0.7] })), true),
        (
            json!({ "extensions": { "KHR_materials_transmission": { "transmissionFactor": 1 } } }),
            true,
        ),
        (textured("MASK", 1), true),
        (textured("BLEND", 2), true),
        (textured("OPAQUE", 1), false),
        (textured("BLEND", 0), false),
        (with_mode("BLEND", json!({})), false),
    ];
    for (material, expected) in cases {
        let level = open(&painted(material.clone()));
        assert_eq!(level.triangles(true).count(), if expected { 2 } else { 0 }, "{material}");
    }
}

#[test]
fn vertex_colours_are_kept_in_srgb_and_other_meshes_stay_white() {
    let mut gltf = square();
    assert!(load(&gltf).unwrap().colors.is_empty());
    let mesh = gltf.add(Shape::default().quad(Vec3::ZERO, Vec3::X, Vec3::Y), json!({}));
    let colors = gltf.floats(&[[1.0, 0.214, 0.0]; 4]);
    gltf.json["meshes"][mesh]["primitives"][0]["attributes"]["COLOR_0"] = colors.into();
    let level = load(gltf.place(json!({ "mesh": 0 }))).unwrap();
    assert_eq!(level.colors, [[[255; 4]; 4], [[255, 127, 0, 255]; 4], [[255; 4]; 4]].concat());
}
