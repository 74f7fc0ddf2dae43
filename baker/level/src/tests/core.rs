//! glTF without extensions.

use base64::Engine;

use super::*;

#[test]
fn nested_mirrored_and_stretched_nodes_keep_their_fronts() {
    let mut gltf = square();
    let child =
        gltf.push("nodes", json!({ "mesh": 0, "scale": [-2, 1, 3], "translation": [0, 1, 0] }));
    let quarter_turn = [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 10, 0, 0, 1];
    gltf.place(json!({ "matrix": quarter_turn, "children": [child] }));
    let level = load(&gltf).unwrap();
    assert_eq!(facing_area(&level), vec3(-6.0, 1.0, 0.0));
    assert_eq!(level.nodes[2].bounds, Some([vec3(9.0, -2.0, -3.0), vec3(9.0, 0.0, 0.0)]));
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
    assert_eq!(level.nodes[0].extras.trigger.as_deref(), Some("door"));
}

#[test]
fn a_primitive_keeps_only_the_vertices_that_it_uses() {
    let mut shape = Shape::default();
    shape.quad(Vec3::X * 50.0, Vec3::X, Vec3::Y).quad(Vec3::ZERO, Vec3::X, Vec3::Y);
    shape.indices.drain(..6);
    let level = load(&Gltf::of(&shape)).unwrap();
    assert_eq!(
        (level.vertices.len(), level.nodes[0].bounds),
        (4, Some([Vec3::ZERO, vec3(1.0, 1.0, 0.0)]))
    );
}

#[test]
fn each_inconsistency_is_named() {
    let cases = [
        (
            "/extensionsRequired",
            json!(["ACME_voxels"]),
            "ACME_voxels; export with that extension off",
        ),
        ("/asset/version", json!("1.0"), "asset.version"),
        ("/asset/minVersion", json!("2.1"), "asset.minVersion: it is \"2.1\""),
        ("/accessors/0/count", json!(3.5), "accessors[0]: invalid type"),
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
                assert_sound(&level);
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
fn whole_numbers_may_have_a_point_and_absent_fields_may_be_null() {
    let gltf = with(square(), "/accessors/2/count", json!(6.0));
    let gltf = with(with(gltf, "/nodes/0/mesh", json!(0.0)), "/nodes/0/children", Value::Null);
    let gltf = with(gltf, "/asset", json!({ "version": "2.3", "minVersion": "2.0" }));
    assert!(gltf.json.to_string().contains("\"count\":6.0"));
    assert_eq!(facing_area(&load(&gltf).unwrap()), Vec3::Y);
}

#[test]
fn chunks_of_unknown_types_are_ignored_wherever_they_are() {
    let glb = square().glb();
    for at in [glb.len() - square().buffer.len() - 8, glb.len()] {
        let mut bytes = [&glb[..at], b"\x04\0\0\0XTRAabcd", &glb[at..]].concat();
        let length = bytes.len() as u32;
        bytes[8..12].copy_from_slice(&length.to_le_bytes());
        assert_eq!(facing_area(&load_from(&[("level.glb", &bytes)]).unwrap()), Vec3::Y);
    }
}

#[test]
fn the_container_keeps_the_json_and_the_buffers_as_they_were() {
    let gltf = with(square(), "/nodes/0/extensions", json!({ "ACME_door": { "locked": 1.0 } }));
    let container =
        Container::open(Path::new("level.glb"), &mut |_| Ok(gltf.glb())).unwrap().unwrap();
    assert_eq!(container.json.trim_ascii_end(), gltf.json.to_string().as_bytes());
    assert_eq!(container.buffers, [gltf.buffer]);
}

#[test]
fn another_encoding_or_format_is_named_with_the_way_out() {
    let text = r#"{ "asset": { "version": "2.0" } }"#;
    let wide = |unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect::<Vec<_>>();
    let cases: [(&str, &[u8], &str); 8] = [
        (
            "a.gltf",
            &[&[0xff, 0xfe], &wide(u16::to_le_bytes)[..]].concat(),
            "UTF-16; save it as UTF-8",
        ),
        ("a.gltf", &wide(u16::to_be_bytes), "UTF-16; save it as UTF-8"),
        ("a.gltf", b"{\0\0\0}\0\0\0", "UTF-32; save it as UTF-8"),
        ("a.gltf", b"{\n\"name\": \"T\xfcr\" }", "0xFC on line 2 is not UTF-8"),
        ("a.FBX", b"", "an FBX file"),
        ("a.glb", b"Kaydara FBX Binary  \0", "File > Export > glTF 2.0"),
        ("a.blend", b"\x28\xb5\x2f\xfd", "in Blender, choose File > Export"),
        ("a.obj", b"version https://git-lfs.github.com/spec/v1", "git lfs pull"),
    ];
    for (name, bytes, expected) in cases {
        let message = load_from(&[(name, bytes)]).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}
