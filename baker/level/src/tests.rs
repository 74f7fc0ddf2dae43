use std::io;

use base64::Engine;
use glam::{Vec3, vec3};
use serde_json::{Value, json};

use super::*;
use grime_testing::{Gltf, Shape};

/// Loads `level.glb` from among `files`.
fn load_from(files: &[(&str, &[u8])]) -> Result<Level, LevelError> {
    Level::load(Path::new("level.glb"), &mut |path| {
        let file = files.iter().find(|(name, _)| Path::new(name) == path);
        file.map(|(_, bytes)| bytes.to_vec()).ok_or(io::ErrorKind::NotFound.into())
    })
}

fn load(gltf: &Gltf) -> Result<Level, LevelError> {
    load_from(&[("level.glb", &gltf.glb())])
}

/// One square metre of floor, from the origin to (1, 0, -1).
fn square() -> Gltf {
    Gltf::of(Shape::default().quad(Vec3::ZERO, Vec3::X, Vec3::NEG_Z))
}

/// The sum of the triangles' normals, each as long as its area.
fn facing_area(level: &Level) -> Vec3 {
    level.triangles(false).map(|[a, b, c]| (b - a).cross(c - a) / 2.0).sum()
}

fn with(mut gltf: Gltf, pointer: &str, value: Value) -> Gltf {
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    gltf.json.pointer_mut(parent).unwrap()[key] = value;
    gltf
}

#[test]
fn nested_mirrored_and_stretched_nodes_keep_their_fronts() {
    let mut gltf = square();
    let child =
        gltf.push("nodes", json!({ "mesh": 0, "scale": [-2, 1, 3], "translation": [0, 1, 0] }));
    let quarter_turn = [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 10, 0, 0, 1];
    gltf.place(json!({ "matrix": quarter_turn, "children": [child] }));
    let level = load(&gltf).unwrap();
    assert_eq!(facing_area(&level), vec3(-6.0, 1.0, 0.0));
    assert_eq!(level.markers[2].bounds, Some([vec3(9.0, -2.0, -3.0), vec3(9.0, 0.0, 0.0)]));
    assert_eq!(level.vertices[4].normal, [-1.0, 0.0, 0.0]);
}

#[test]
fn strips_fans_and_unindexed_lists_give_the_same_square() {
    let [a, b, c, d] = [[0.0, 0.0, 0.0], [1.0, 0.0, 0.0], [1.0, 0.0, -1.0], [0.0, 0.0, -1.0]];
    for (mode, positions) in
        [(4, vec![a, b, c, a, c, d, a, a, b]), (5, vec![a, b, d, c]), (6, vec![a, b, c, d])]
    {
        let gltf = with(
            Gltf::of(&Shape { positions, ..Shape::default() }),
            "/meshes/0/primitives/0/mode",
            mode.into(),
        );
        let level = load(&gltf).unwrap();
        assert_eq!(
            (facing_area(&level), level.triangles(false).count()),
            (Vec3::Y, 2),
            "mode {mode}"
        );
    }
}

#[test]
fn quantised_strided_and_sparse_accessors_are_read() {
    let mut gltf = square();
    let view = gltf.view(&[0, 0, 0, 9, 127, 0, 0, 9, 0, 0, 129, 9, 0, 0, 0, 9]);
    gltf.json["bufferViews"][view]["byteStride"] = 4.into();
    let sparse = json!({
        "count": 1,
        "indices": { "bufferView": gltf.view(&[3]), "componentType": 5121 },
        "values": { "bufferView": gltf.view(&[127, 0, 129]) },
    });
    gltf.json["accessors"][0] = json!({ "bufferView": view, "componentType": 5120, "normalized": true, "type": "VEC3", "count": 4, "sparse": sparse });
    assert_eq!(facing_area(&load(&gltf).unwrap()), Vec3::Y);
}

#[test]
fn buffers_may_be_embedded_or_beside_the_file_but_are_never_fetched() {
    let buffer = square().buffer;
    let open = |uri: &str| {
        let text = with(square(), "/buffers/0/uri", uri.into()).json.to_string();
        load_from(&[("level.glb", text.as_bytes()), ("my data/é.bin", &buffer)])
            .map(|level| facing_area(&level))
    };
    let embedded = format!(
        "data:application/gltf-buffer;base64,{}",
        base64::prelude::BASE64_STANDARD.encode(&buffer)
    );
    assert_eq!(open(&embedded), Ok(Vec3::Y));
    assert_eq!(open("my%20data/%C3%A9.bin"), Ok(Vec3::Y));
    for uri in
        ["https://example.invalid/a.bin", "//example.invalid/a.bin", "file:///a.bin", "C:\\a.bin"]
    {
        assert!(open(uri).unwrap_err().to_string().contains("never fetches"), "{uri}");
    }
    assert!(open("gone.bin").unwrap_err().to_string().contains("\"gone.bin\" cannot be read"));
}

#[test]
fn an_empty_scene_or_none_at_all_is_no_error() {
    let mut gltf = square();
    gltf.push("scenes", json!({ "name": "Empty" }));
    assert_eq!(facing_area(&load(&gltf).unwrap()), Vec3::Y);
    assert_eq!(facing_area(&load(&with(square(), "/scenes", json!([]))).unwrap()), Vec3::Y);
}

#[test]
fn what_is_optional_or_the_games_own_does_not_stop_a_bake() {
    let channel = json!({ "sampler": 0, "target": { "path": "pointer" } });
    let gltf = with(square(), "/animations", json!([{ "channels": [channel], "samplers": [] }]));
    let gltf = with(gltf, "/nodes/0/extras", json!({ "grimeAmount": 0.4 }));
    let level = load(&with(gltf, "/meshes/0/extras", json!({ "grime_trigger": "door" }))).unwrap();
    assert!(level.warnings[0].contains("no property \"amount\""));
    assert_eq!(level.markers[0].trigger.as_deref(), Some("door"));
}

#[test]
fn a_primitive_keeps_only_the_vertices_that_it_uses() {
    let mut shape = Shape::default();
    shape.quad(Vec3::X * 50.0, Vec3::X, Vec3::Y).quad(Vec3::ZERO, Vec3::X, Vec3::Y);
    shape.indices.drain(..6);
    let level = load(&Gltf::of(&shape)).unwrap();
    assert_eq!(
        (level.vertices.len(), level.markers[0].bounds),
        (4, Some([Vec3::ZERO, vec3(1.0, 1.0, 0.0)]))
    );
}

#[test]
fn each_inconsistency_is_named() {
    let cases = [
        (
            "/extensionsRequired",
            json!(["KHR_draco_mesh_compression"]),
            "KHR_draco_mesh_compression; export with mesh compression off",
        ),
        (
            "/extensionsRequired",
            json!(["ACME_voxels"]),
            "ACME_voxels; export with that extension off",
        ),
        ("/asset/version", json!("1.0"), "asset.version"),
        ("/scene", json!(4), "scenes[4]"),
        ("/nodes/0/mesh", json!(7), "nodes[0]: it refers to meshes[7]"),
        ("/nodes/0/children", json!([0]), "its own ancestor"),
        ("/nodes/0/scale", json!([1e9, 1, 1]), "export in metres"),
        ("/nodes/0/scale", json!([0, 0, 0]), "no triangles"),
        ("/nodes/0/extras", json!({ "grime_radius": "far" }), "a number of metres"),
        ("/nodes/0/extensions", json!({ "KHR_lights_punctual": { "light": 0 } }), "lights[0]"),
        ("/meshes/0/primitives/0/attributes/POSITION", json!(9), "accessors[9]"),
        ("/meshes/0/primitives/0/material", json!(0), "materials[0]"),
        ("/meshes/0/primitives/0/indices", json!(0), "needs 1 numbers"),
        ("/accessors/0/count", json!(5), "accessors[0]: its 5 elements run past"),
        ("/accessors/0/count", json!(u64::MAX), "the limit is"),
        ("/accessors/0/byteOffset", json!(u64::MAX), "run past"),
        ("/accessors/1/count", json!(3), "differ in length"),
        ("/accessors/2/count", json!(5), "not whole triangles"),
        ("/accessors/2/bufferView", json!(0), "it uses vertex"),
        ("/bufferViews/0/byteStride", json!(4), "byteStride"),
        ("/bufferViews/0/byteLength", json!(u64::MAX), "bufferViews[0]: it runs past"),
        ("/buffers/0/byteLength", json!(4096), "cut short"),
    ];
    for (pointer, value, expected) in cases {
        let message = load(&with(square(), pointer, value)).unwrap_err().to_string();
        assert!(message.contains(expected), "{pointer}: {message}");
    }
}

#[test]
fn a_file_cut_anywhere_is_refused_and_no_changed_byte_panics() {
    let bytes = square().glb();
    for at in 0..bytes.len() {
        assert!(load_from(&[("level.glb", &bytes[..at])]).is_err(), "cut at {at}");
        for byte in [0, b'9', 0xff] {
            let mut changed = bytes.clone();
            changed[at] = byte;
            if let Ok(level) = load_from(&[("level.glb", &changed)]) {
                assert!(facing_area(&level).is_finite());
            }
        }
    }
}

#[test]
fn extras_keep_a_node_and_its_children_clean() {
    for extras in [
        json!({ "grime_clean": 1 }),
        json!({ "grimeClean": true }),
        json!({ "grime": { "clean": true } }),
    ] {
        let mut gltf = square();
        let heir = gltf.push("nodes", json!({ "mesh": 0 }));
        let rebel = gltf.push("nodes", json!({ "mesh": 0, "extras": { "grime_clean": false } }));
        gltf.place(json!({ "extras": extras, "children": [heir, rebel] }));
        let clean: Vec<bool> =
            load(&gltf).unwrap().batches.iter().map(|batch| batch.clean).collect();
        assert_eq!(clean, [false, true, false]);
    }
}

#[test]
fn a_material_keeps_its_colour_and_picture_and_a_lost_picture_only_warns() {
    let mut gltf = with(square(), "/meshes/0/primitives/0/material", 0.into());
    let pbr = json!({ "baseColorFactor": [0.5, 0.25, 1, 1], "baseColorTexture": { "index": 0 } });
    gltf.push("materials", json!({ "pbrMetallicRoughness": pbr }));
    gltf.push("textures", json!({ "source": 0 }));
    gltf.push("images", json!({ "uri": "wall.png" }));
    let png = b"\x89PNG\r\n\x1a\n";
    let level = load_from(&[("level.glb", &gltf.glb()), ("wall.png", png)]).unwrap();
    assert_eq!(
        (level.materials[0].color, &level.materials[0].image, &level.images[..]),
        ([0.5, 0.25, 1.0], &Some(0..8), &png[..])
    );
    let level = load(&gltf).unwrap();
    assert!(level.materials[0].image.is_none() && level.warnings[0].contains("wall.png"));
}
