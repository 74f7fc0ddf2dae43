//! An edit rebuilds only what it affects, and the result always equals a clean bake.

use std::fs::{self, File};

use base64::Engine;
use serde_json::{Value, json};

use crate::harness::{CELL, HALL, Project, TINY, rebuilt};

#[track_caller]
fn assert_rebuilds(project: &Project, expected: &[&str]) {
    assert_eq!(rebuilt(&project.bake()), expected);
    project.assert_equals_clean_bake();
}

#[test]
fn an_edit_rebuilds_only_what_it_affects() {
    let project = Project::baked();
    let summary = project.bake();
    assert!(rebuilt(&summary).is_empty() && summary["written"] == json!([]));
    project.set(HALL, "/seed", json!(1));
    assert_eq!(
        project.bake()["written"],
        json!(["report.html", "rooms/hall.room", "manifest.json"])
    );
    project.set(TINY, "/description", json!("Only the report shows this."));
    assert_rebuilds(&project, &[]);
    project.set(TINY, "/decals/density/wall", json!(1));
    assert_rebuilds(&project, &["cell", "hall", "ramp"]);
}

#[test]
fn images_and_buffers_are_inputs_too() {
    let project = Project::new();
    project.set(TINY, "/shaderLayers/grunge/texture", json!("art/northern-grunge.png"));
    project.set(CELL, "/floorTexture", json!("art/tiles"));
    let level: Value = serde_json::from_slice(&project.read("rooms/ramp.gltf")).unwrap();
    let encoded = level["buffers"][0]["uri"].as_str().unwrap().split_once(',').unwrap().1;
    let mut buffer = base64::prelude::BASE64_STANDARD.decode(encoded).unwrap();
    project.write("rooms/ramp.bin", &buffer);
    project.set("rooms/ramp.gltf", "/buffers/0/uri", json!("ramp.bin"));
    project.bake();

    project.picture("art/northern-grunge.png", 1);
    project
        .run("bake")
        .ok()
        .says(&["tiny/grunge: read from art/northern-grunge.png", "0 rooms and 1 texture"]);
    project.picture("art/northern-grunge.png", 2);
    assert_rebuilds(&project, &["grunge"]);
    project.picture("art/tiles.png", 3);
    assert_rebuilds(&project, &["cell", "art/tiles"]);
    project.remove("art/tiles.png");
    assert_rebuilds(&project, &["cell"]);
    buffer[..4].copy_from_slice(&(-1.5f32).to_le_bytes());
    project.write("rooms/ramp.bin", &buffer);
    assert_rebuilds(&project, &["ramp"]);
}

#[test]
fn a_hole_in_a_floor_rebuilds_the_storey_below() {
    let project = Project::new();
    project.set(HALL, "/building", json!("keep"));
    project.set(CELL, "/building", json!("keep"));
    project.set(CELL, "/origin", json!([1, 3.2, 0]));
    project.bake();
    project.set(
        CELL,
        "/floorOpenings",
        json!([{ "position": { "x": 0.25, "z": 0.5 }, "width": 1, "depth": 0.5 }]),
    );
    assert_rebuilds(&project, &["cell", "hall"]);
    let openings = project.room("hall").stage.openings;
    let holes: Vec<_> =
        openings.iter().filter(|opening| opening.normal[1] < 0.0).map(|hole| hole.center).collect();
    assert_eq!(holes, [[1.25, 3.0, 0.5]]);
    project.run("bake rooms/hall.json --check").ok();
}

#[test]
fn outputs_of_deleted_inputs_go_and_other_files_stay() {
    for lost in [&[][..], &["../cache"], &["out/manifest.json"]] {
        let project = Project::new();
        project.write("templates/other.json", r#"{ "extends": "tiny" }"#);
        project.set(CELL, "/textureTemplate", json!("other"));
        project.bake();
        let theirs = ["out/notes.txt", "out/rooms/backup.room", "out/textures/tiny/mine.png"];
        theirs.iter().for_each(|path| project.write(path, project.read("out/rooms/cell.room")));
        project.remove(CELL);
        lost.iter().for_each(|path| project.remove(path));
        project.bake();
        assert!(!project.path("out/textures/other").exists(), "after losing {lost:?}");
        theirs.iter().for_each(|path| project.remove(path));
        project.assert_equals_clean_bake();
    }
}

#[test]
fn damaged_output_is_noticed_and_rebuilt() {
    let project = Project::baked();
    let clean = project.files("out");
    for path in [
        "rooms/hall.room",
        "textures/tiny/grunge.ktx2",
        "textures/tiny/grunge.png",
        "report.html",
        "manifest.json",
    ] {
        let path = format!("out/{path}");
        let bytes = project.read(&path);
        let mut flipped = bytes.clone();
        flipped[bytes.len() / 2] ^= 1;
        for damage in [Some(&flipped[..]), Some(&bytes[..9]), None] {
            damage.map_or_else(|| project.remove(&path), |bytes| project.write(&path, bytes));
            project.bake();
            assert_eq!(project.files("out"), clean, "{path}");
        }
    }
}

#[test]
fn an_edit_that_keeps_size_and_time_is_seen() {
    let project = Project::baked();
    let modified = fs::metadata(project.path(HALL)).unwrap().modified().unwrap();
    project.write(HALL, project.text(HALL).replace("\"height\": 3", "\"height\": 4"));
    File::options().write(true).open(project.path(HALL)).unwrap().set_modified(modified).unwrap();
    assert_rebuilds(&project, &["hall"]);
}

#[test]
fn a_lost_damaged_or_unwritable_cache_changes_no_file() {
    let project = Project::baked();
    let cache = format!("../cache/{}", project.files("../cache").into_keys().next().unwrap());
    project.write(&cache, project.text(&cache).replace("\"decals\":", "\"decals\":1"));
    assert_eq!(project.bake()["written"], json!([]));
    project.forget_cache();
    assert_eq!(project.bake()["written"], json!([]));
    project.forget_cache();
    project.write("../cache", "a file in the folder's place");
    assert_eq!(project.bake()["written"], json!([]));
}

#[test]
fn growing_past_the_reports_detailed_plans_rebuilds_no_old_room() {
    let project = Project::baked();
    project.add_rooms(30, 0);
    assert_eq!(rebuilt(&project.bake()).len(), 30);
    project.assert_equals_clean_bake();
    project.remove("rooms/many");
    assert_rebuilds(&project, &[]);
}
