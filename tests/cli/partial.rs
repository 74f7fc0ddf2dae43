//! Baking one room or one level.

use serde_json::json;

use crate::harness::{CELL, HALL, Project, TINY, rebuilt};

#[test]
fn one_room_is_baked_and_the_others_stay() {
    let project = Project::baked();
    let cell = project.read(CELL);
    project.write(CELL, "a problem in another room does not matter");
    project.set(HALL, "/seed", json!(2));
    assert_eq!(rebuilt(&project.run("bake rooms/hall.json --json").ok().json()), ["hall"]);
    project.write(CELL, cell);
    project.assert_equals_clean_bake();
    assert!(rebuilt(&project.bake()).is_empty());
}

#[test]
fn a_level_joins_a_folder_that_holds_other_rooms_even_without_a_cache() {
    let project = Project::baked();
    project.write("templates/other.json", r#"{ "extends": "tiny" }"#);
    project.write("levels/stairs.gltf", project.read("rooms/ramp.gltf"));
    project.forget_cache();
    project.run("bake levels/stairs.gltf --template other").ok();
    let manifest = project.manifest();
    assert_eq!(manifest.rooms.keys().collect::<Vec<_>>(), ["cell", "hall", "ramp", "stairs"]);
    assert_eq!((&*manifest.templates["tiny"].name, manifest.templates.len()), ("Tiny", 2));
    assert!(manifest.rooms["stairs"].decals > 0);
    project.run("verify").ok();
    project.run("bake levels/stairs.gltf --template other --check").ok();
    project.bake();
    project.assert_equals_clean_bake();
}

#[test]
fn the_user_is_told_of_other_rooms_that_are_damaged_or_outdated() {
    let project = Project::baked();
    project.write("out/rooms/cell.room", "torn");
    project.set(TINY, "/seed", json!(1));
    project.run("bake rooms/hall.json").ok().says(&["left out: `cell`", "have changed: `ramp`"]);
    project.run("verify").ok();
    project.write("Hall.json", project.read(HALL));
    project.run("bake Hall.json").fails(&["collides"]);
}

#[test]
fn nothing_is_written_in_the_project_when_the_output_is_elsewhere() {
    let project = Project::new();
    let before = project.files("");
    project.run("bake --out ../elsewhere").ok();
    assert_eq!(project.files(""), before);
}
