//! A level's own materials come out of an export as they went in.

use grime_format::{Alpha, Role, Room, ShellMap, ShellPart, ShellVertex, Wrap};
use serde_json::{Value, json};

/// One triangle for each part, with a stand-in for a picture.
fn export(parts: Vec<ShellPart>, color: [u8; 4]) -> (Value, Vec<u8>) {
    let mut room = Room::default();
    let corner =
        |uv @ [u, v]: [f32; 2]| ShellVertex { position: [u, -v, 0.0], normal: [0.0, 0.0, 1.0], uv };
    room.shell.vertices = [[0.0, 0.0], [0.0, 1.0], [1.0, 1.0]].map(corner).into();
    (room.shell.colors, room.shell.indices) = (vec![color; 3], vec![0, 1, 2]);
    (room.shell.parts, room.shell.images) = (parts, b"\x89PNG".into());
    room.shell.parts.iter_mut().for_each(|part| part.indices = 0..3);
    let (read_png, progress) = (&|_: &str| unreachable!(), &|_: &str, _| {});
    let job = grime_export::Job { room: &room, read_png, options: Default::default(), progress };
    let file = job.export(false).unwrap();
    gltf::Gltf::from_slice(&file).expect("the export is valid");
    let glb = gltf::Glb::from_slice(&file).unwrap();
    (serde_json::from_slice(&glb.json).unwrap(), glb.bin.unwrap().into())
}

#[test]
fn names_alpha_maps_and_vertex_colours_are_kept() {
    let (mut part, mut map) = (ShellPart::default(), ShellMap::default());
    (map.image, map.scale) = (0..4, 0.5);
    (part.name, part.color, part.metallic) = ("Ivy".into(), [1.0; 3], 0.25);
    (part.image, part.wrap) = (Some(0..4), [Wrap::Clamp, Wrap::Mirror]);
    part.alpha = Alpha::Mask { opacity: 0.75, cutoff: 0.25 };
    [part.normal_map, part.metal_roughness_map, part.emissive_map] =
        [(); 3].map(|()| Some(map.clone()));
    let (file, buffer) = export(vec![part], [255, 188, 0, 51]);
    let expected = json!({
        "name": "Ivy", "alphaMode": "MASK", "alphaCutoff": 0.25, "doubleSided": false,
        "pbrMetallicRoughness": {
            "baseColorFactor": [1.0, 1.0, 1.0, 0.75], "metallicFactor": 0.25, "roughnessFactor": 0.0,
            "baseColorTexture": { "index": 0 }, "metallicRoughnessTexture": { "index": 1 },
        },
        "normalTexture": { "index": 2, "scale": 0.5 },
        "emissiveTexture": { "index": 3 }, "emissiveFactor": [0.0, 0.0, 0.0],
    });
    assert_eq!(file["materials"], json!([expected]));
    assert_eq!([&file["samplers"][0]["wrapS"], &file["samplers"][0]["wrapT"]], [33071, 33648]);
    assert!(file["images"][1].is_null() && file["extensionsUsed"].is_null());

    let attributes = &file["meshes"][0]["primitives"][0]["attributes"];
    assert!(attributes["TANGENT"].is_number());
    let index = |value: &Value| value.as_u64().unwrap() as usize;
    let view = index(&file["accessors"][index(&attributes["COLOR_0"])]["bufferView"]);
    let bytes = &buffer[index(&file["bufferViews"][view]["byteOffset"])..][..8];
    assert_eq!(bytemuck::pod_read_unaligned::<[u16; 4]>(bytes), [65535, 32957, 0, 13107]);
}

#[test]
fn what_core_gltf_lacks_goes_into_optional_extensions() {
    let [mut glass, mut sky, mut proxy] = [(); 3].map(|()| ShellPart::default());
    let mut map = ShellMap::default();
    (map.image, map.transform) = (0..4, [[0.0, -2.0], [3.0, 0.0], [0.5, 0.25]]);
    (glass.transmission, glass.emissive, glass.emissive_map) = (0.5, [4.0, 2.0, 0.0], Some(map));
    (sky.unlit, sky.alpha, proxy.role) = (true, Alpha::Blend { opacity: 0.5 }, Role::Ignored);
    let (file, _) = export(vec![glass, sky, proxy], [255; 4]);
    let [glass, sky] = &file["materials"].as_array().unwrap()[..] else { panic!("not two parts") };
    let expected = json!({
        "KHR_materials_transmission": { "transmissionFactor": 0.5 },
        "KHR_materials_emissive_strength": { "emissiveStrength": 4.0 },
    });
    assert_eq!(
        (&glass["extensions"], &glass["emissiveFactor"]),
        (&expected, &json!([1.0, 0.5, 0.0]))
    );
    let transform = &glass["emissiveTexture"]["extensions"]["KHR_texture_transform"];
    assert_eq!(
        [&transform["offset"], &transform["scale"]],
        [&json!([0.5, 0.25]), &json!([2.0, 3.0])]
    );
    assert!((transform["rotation"].as_f64().unwrap() - std::f64::consts::FRAC_PI_2).abs() < 1e-6);
    assert!(sky["extensions"]["KHR_materials_unlit"].is_object() && sky["alphaMode"] == "BLEND");
    assert!(
        file["extensionsUsed"].as_array().unwrap().len() == 4
            && file["extensionsRequired"].is_null()
    );
    assert!(file["meshes"][0]["primitives"][0]["attributes"]["COLOR_0"].is_null());
}
