//! An overlay loses and moves nothing of its level.

use glam::Vec3;
use grime_testing::{Gltf, Shape};
use serde_json::{Value, json};

use super::support::*;
use crate::harness::Project;

/// A room with much in it that grime has no use for.
fn rich() -> Gltf {
    let mut level = room(6.0);
    level.add(
        Shape::default().block(Vec3::ONE, Vec3::splat(1.6)),
        json!({ "name": "Lift", "extras": { "speed": 0.1 } }),
    );
    level.lift(2, 1.0).light(json!({ "type": "point" }), json!({ "translation": [3, 2, 2] }));
    let packed = level.view(b"some codec's stream");
    level.json["nodes"][0]["extensions"] = json!({ "ACME_sound": { "bufferView": packed } });
    level.json["extensionsUsed"] = json!(["KHR_lights_punctual", "ACME_sound"]);
    level.json["extensions"]["ACME_sound"] = json!({ "volume": 0.25 });
    level.json["extras"] = json!({ "author": "Åsa" });
    level.push("scenes", json!({ "name": "Other", "nodes": [1] }));
    level
}

/// Every field is equal, but that lists have grown and the first scene has one more node.
#[track_caller]
fn assert_keeps(file: &Glb, level: &Value) {
    let mut json = file.json.clone();
    let root = json["scenes"][0]["nodes"].as_array_mut().unwrap().pop().unwrap();
    assert_eq!(json["nodes"][number(&root)]["name"], "grime");
    for (field, value) in level.as_object().unwrap().iter().filter(|(field, _)| *field != "buffers")
    {
        match value.as_array() {
            Some(items) => {
                assert_eq!(&json[field].as_array().unwrap()[..items.len()], items, "{field}")
            }
            None => assert_eq!(&json[field], value),
        }
    }
    assert_eq!(json["extensionsRequired"], level["extensionsRequired"]);
}

#[test]
fn lists_bytes_extensions_and_chunks_come_through() {
    const CHUNK: &[u8] = b"\x08\0\0\0ACMEbookmark";
    // No float holds this number, so only the text itself keeps it.
    const ID: &str = "123456789012345678901234567890";
    let (project, mut level) = (Project::new(), rich());
    level.json["nodes"][1]["extras"] = json!("_".repeat(ID.len() - 2));
    let mut glb = [&level.glb()[..], CHUNK].concat();
    let (length, blank) = (glb.len() as u32, glb.windows(4).position(|it| it == b"\"___").unwrap());
    glb[8..12].copy_from_slice(&length.to_le_bytes());
    glb[blank..blank + ID.len()].copy_from_slice(ID.as_bytes());
    project.write("level.glb", &glb);

    let (_, file) = dress_file(&project, "level.glb", "");
    assert_keeps(&file, &Glb::new(&glb).json);
    assert!(file.binary.starts_with(&level.buffer) && !file.triangles("coat").is_empty());
    let bytes = project.read("dressed.glb");
    assert!(bytes.ends_with(CHUNK) && String::from_utf8_lossy(&bytes).contains(ID));
}

#[test]
fn side_files_are_drawn_in_and_compressed_data_follows_its_buffer() {
    let (project, mut level) = (Project::new(), room(6.0));
    project.write("level.bin", &level.buffer);
    project.write("packed data.bin", b"....a meshopt stream");
    project.picture("art/wall.png", 1);
    let compressed = json!({ "buffer": 1, "byteOffset": 4, "byteLength": 16, "byteStride": 4, "count": 4, "mode": "ATTRIBUTES" });
    let fallback = json!({ "byteLength": 16, "extensions": { "EXT_meshopt_compression": { "fallback": true } } });
    level.json["buffers"][0]["uri"] = json!("level.bin");
    level.push("buffers", json!({ "uri": "packed%20data.bin", "byteLength": 20 }));
    level.push("buffers", fallback.clone());
    let view = json!({ "buffer": 2, "byteLength": 16, "extensions": { "EXT_meshopt_compression": compressed } });
    let view = level.push("bufferViews", view);
    level.json["images"] =
        json!([{ "name": "wall", "uri": "art/wall.png" }, { "uri": "art/lost.png" }]);
    project.write("level.gltf", level.json.to_string());

    let (summary, file) = dress_file(&project, "level.gltf", "");
    assert_eq!(
        file.list("buffers"),
        [json!({ "byteLength": file.list("buffers")[0]["byteLength"] }), fallback]
    );
    let view = &file.list("bufferViews")[view];
    let stream = &view["extensions"]["EXT_meshopt_compression"];
    assert_eq!([&view["buffer"], &stream["buffer"]], [1, 0]);
    assert!(file.binary[number(&stream["byteOffset"])..].starts_with(b"a meshopt stream"));
    let [wall, lost, ..] = file.list("images") else { panic!("an image is gone") };
    assert_eq!(file.view(&wall["bufferView"]), project.read("art/wall.png"));
    assert_eq!(
        [&wall["name"], &wall["mimeType"], &lost["uri"]],
        ["wall", "image/png", "art/lost.png"]
    );
    assert!(summary["diagnostics"].to_string().contains("art/lost.png"));
    assert!((area(&file.triangles("Walls")) - 108.0).abs() < 0.01);
}

#[test]
fn dressing_again_replaces_the_overlay() {
    let project = Project::new();
    dress(&project, &rich(), "");
    let first = project.read("dressed.glb");
    dress(&project, &rich(), "--blending srgb --texels-per-metre 20");
    assert!(project.read("dressed.glb") != first);
    project.write("renamed.glb", project.read("dressed.glb"));
    dress_file(&project, "renamed.glb", "");
    assert!(project.read("dressed.glb") == first);
}

#[test]
fn an_overlay_that_another_tool_has_built_on_is_taken_out_of_the_scene() {
    let project = Project::new();
    let (first, file) = dress(&project, &rich(), "");
    let mut edited = Gltf { json: file.json.clone(), buffer: file.binary.clone() };
    edited.place(json!({ "name": "Added" }));
    let (second, again) = dress(&project, &edited, "");
    assert_eq!(again.list("nodes")[file.list("nodes").len()]["name"], "Added");
    assert_eq!([&first["level"], &first["decals"]], [&second["level"], &second["decals"]]);
    assert_eq!(again.triangles("").len(), file.triangles("").len());
}
