//! Levels in other units and formats.

use glam::vec3;
use grime_testing::{Gltf, Shape};
use serde_json::json;

use crate::harness::{CELL, Project, rebuilt};

const FLOOR: &str =
    "mtllib yard.mtl\nusemtl Slabs\nv 0 0 0\nv 4 0 0\nv 4 0 -3\nv 0 0 -3\nf 1 2 3 4\n";

/// A project with `rooms/hotel.glb`: a room 8 m by 6 m and 3 m high, in millimetres.
fn hotel() -> Project {
    let project = Project::new();
    let gltf = Gltf::of(Shape::default().room(vec3(0.0, 0.0, 0.0), vec3(8000.0, 3000.0, 6000.0)));
    project.write("rooms/hotel.glb", gltf.glb());
    project
}

fn far_corner(project: &Project) -> [f32; 3] {
    project.room("hotel").info.bounds[1]
}

#[test]
fn a_room_in_millimetres_is_told_its_scale_and_not_to_raise_the_cap() {
    let project = hotel();
    let run = project.run("bake rooms/hotel.glb --template tiny").ok().says(&["`--scale 0.001`"]);
    assert!(!run.stderr.contains("maxDecals"), "{}", run.stderr);
    assert!(project.room("hotel").decoded_decals().count() <= 500);
}

#[test]
fn the_flags_set_the_units_and_a_change_of_them_rebuilds_only_levels() {
    let project = hotel();
    project
        .run("bake --template tiny --scale auto")
        .ok()
        .says(&["hotel: guessed `--scale 0.001`", "millimetres"]);
    assert_eq!(far_corner(&project), [8.0, 3.0, 6.0]);
    let again = project.run("bake --template tiny --scale auto --json").ok().json();
    let guesses = again["rooms"].as_array().unwrap().iter().map(|room| &room["guess"]["scale"]);
    assert!(rebuilt(&again).is_empty() && guesses.filter(|scale| **scale == 0.001).count() == 1);

    for (flags, corner) in
        [("--scale 0.002", [16.0, 6.0, 12.0]), ("--scale 0.002 --up z", [16.0, 12.0, 0.0])]
    {
        let summary = project.run(&format!("bake --template tiny --json {flags}")).ok().json();
        assert_eq!((rebuilt(&summary), far_corner(&project)), (vec!["hotel", "ramp"], corner));
    }
    let valid = project.run("validate rooms/hotel.glb --template tiny --scale 0.001 --up y --json");
    assert_eq!(valid.json()["diagnostics"], json!([]));
    for flags in ["--scale 0", "--scale -1", "--scale nan", "--scale mm", "--up x"] {
        assert_eq!(project.run(&format!("bake {flags}")).says(&["write "]).code, Some(2));
    }
}

#[test]
fn a_rooms_own_units_come_before_the_builders() {
    let project = hotel();
    let bake =
        grime::Bake::new(project.path("rooms/hotel.glb")).cache_dir(project.path("../cache"));
    bake.scale(grime::Scale::Metres(0.0005)).up(grime::Up::Z).run().unwrap();
    assert_eq!(far_corner(&project), [4.0, 3.0, 0.0]);

    let room = json!({ "mesh": "hotel.glb", "grime": { "scale": "Auto", "up": "Y" } });
    project.write("rooms/hotel.json", room.to_string());
    project.run("bake --scale 2 --up z").ok();
    assert_eq!(far_corner(&project), [8.0, 3.0, 6.0]);
}

#[test]
fn a_games_own_field_called_grime_changes_nothing() {
    let project = Project::baked();
    let before = project.read("out/rooms/cell.room");
    for own in [json!(0.7), json!("heavy"), json!([1, 2]), json!({ "amount": 3 })] {
        project.set(CELL, "/grime", own);
        assert_eq!(project.bake()["diagnostics"], json!([]));
    }
    project.set(CELL, "/grime", json!({ "scale": [2, 2], "up": true }));
    project.run("bake").ok().says(&["grime.scale", "grime.up", "so it is ignored"]);
    assert_eq!(project.read("out/rooms/cell.room"), before);
}

#[test]
fn an_obj_is_a_level_wherever_a_gltf_is_and_its_library_is_an_input() {
    let project = Project::new();
    project.write("rooms/yard.obj", FLOOR);
    project.write("rooms/porch.json", json!({ "mesh": "art/porch.obj" }).to_string());
    project.write("art/porch.obj", FLOOR);
    project.run("bake rooms/yard.obj --template tiny").ok().says(&["\"yard.mtl\" cannot be read"]);
    assert!(project.room("yard").decoded_decals().count() > 0);
    project.bake();
    project.write("rooms/yard.mtl", "newmtl Slabs\nKd 1 0 0");
    assert_eq!(rebuilt(&project.bake()), ["yard"]);
    assert_eq!(project.room("yard").shell.parts[0].color, [1.0, 0.0, 0.0]);
    assert_eq!(project.room("porch").info.bounds, [[0.0, 0.0, -3.0], [4.0, 0.0, 0.0]]);
}

#[test]
fn a_stray_obj_among_the_rooms_breaks_nothing() {
    let project = Project::baked();
    let before = project.manifest().rooms;
    project.write("rooms/source/Hall.obj", FLOOR);
    project.write("rooms/main.obj", b"\x64\x86\x04\0\0\0");
    project.run("bake").ok().says(&["main.obj", "it is ignored"]);
    project.run("bake rooms/hall.json").ok();
    assert_eq!(project.manifest().rooms, before);
    project.run("bake rooms/main.obj").fails(&["it is not text"]);
}

#[test]
fn a_format_that_is_not_read_is_told_how_to_export() {
    let project = Project::new();
    project.write("art/keep.blend", "BLENDER");
    project.write("art/keep.fbx", "Kaydara FBX Binary");
    project.run("bake art/keep.blend").fails(&["a Blender file", "File > Export > glTF 2.0"]);
    project.write("rooms/keep.json", json!({ "mesh": "art/keep.fbx" }).to_string());
    project.run("bake").fails(&["keep.fbx", "an FBX file", "File > Export > glTF 2.0"]);
}
