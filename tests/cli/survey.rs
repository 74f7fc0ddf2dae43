//! `grime inspect` of a level, and the survey in a bake's files.

use glam::vec3;
use grime_testing::{Gltf, Shape};
use serde_json::{Value, json};

use crate::harness::Project;

/// A project with `rooms/bedroom.glb`: a room 8 m by 6 m with a bed, a torch and a collider.
fn bedroom() -> Project {
    let mut gltf = Gltf::of(Shape::default().room(vec3(-4.0, 0.0, -3.0), vec3(4.0, 3.0, 3.0)));
    let bed = Shape::default().block(vec3(0.0, 0.0, 0.0), vec3(2.0, 0.5, 2.0)).clone();
    gltf.add(&bed, json!({ "name": "Mattress.001" }));
    gltf.add(&bed, json!({ "name": "UCX_Mattress" }));
    gltf.place(json!({ "name": "Torch", "translation": [0, 2, -2.9] }));
    let project = Project::new();
    project.write("rooms/bedroom.glb", gltf.glb());
    project
}

fn verdicts(description: &Value) -> Vec<String> {
    let parts = description["parts"].as_array().unwrap().iter();
    parts
        .map(|part| {
            format!("{} {} {}", part["node"], part["role"], part["substance"]).replace('"', "")
        })
        .collect()
}

#[test]
fn inspect_says_what_is_understood_of_a_level_and_why() {
    let project = bedroom();
    let before = project.files("");
    let said = project.run("inspect rooms/bedroom.glb --json").ok().json();
    assert_eq!(
        verdicts(&said),
        [" structure unknown", "Mattress.001 furnishing fabric", "UCX_Mattress ignored fabric"]
    );
    assert_eq!(said["parts"][1]["roleReason"], "its node is named for mattress");
    assert_eq!((&said["kind"], &said["units"]["likelyScale"]), (&json!("level"), &json!(1.0)));
    assert_eq!(said["triggers"][0]["trigger"], "fire-source");
    let [playable, ceiling] = [&said["playable"]["area"], &said["dressedArea"]["ceiling"]]
        .map(|area| area.as_f64().unwrap());
    assert!((40.0..46.0).contains(&playable) && ceiling == 48.0, "{playable} {ceiling}");

    let text = project.run("inspect rooms/bedroom.glb").ok().stdout;
    for part in ["8.0×6.0×3.0 m", "fire-source 1", "Mattress*", "its node is named for mattress"]
    {
        assert!(text.contains(part), "{part} is not in\n{text}");
    }
    assert_eq!(project.files(""), before);
}

#[test]
fn inspect_of_a_rooms_file_shows_its_rules_at_work() {
    let project = bedroom();
    let rules = json!([{ "node": "mattress*", "role": "structure", "substance": "Stone" }, { "role": "ignored" }]);
    project.write(
        "rooms/tomb.json",
        json!({ "mesh": "bedroom.glb", "grime": { "surfaces": rules } }).to_string(),
    );
    let run =
        project.run("inspect rooms/tomb.json --json").ok().says(&["the rule picks no surfaces"]);
    assert_eq!(verdicts(&run.json())[..2], [" structure unknown", "Mattress.001 structure stone"]);
    project.run("inspect rooms/hall.json").fails(&["is not a level", "`mesh`"]);
}

#[test]
fn a_baked_room_and_the_report_tell_what_decals_lie_on() {
    let project = bedroom();
    project.set("templates/tiny.json", "/materials/floor/builtin", json!("planks"));
    project.run("bake --template tiny").ok();
    for room in ["bedroom", "hall"] {
        let said = project.run(&format!("inspect out/rooms/{room}.room --json")).ok().json();
        let on_floor: Vec<_> = said["decals"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|decal| decal["surface"] == "floor")
            .collect();
        assert!(
            !on_floor.is_empty() && on_floor.iter().all(|decal| decal["substance"] == "wood"),
            "{room}"
        );
    }
    assert_eq!(project.room("hall").shell.parts[0].substance, grime_format::Substance::Wood);
    assert!(project.text("out/report.html").contains("<td>furnishing<td>fabric"));
}

#[cfg(feature = "viewer")]
#[test]
fn preview_takes_a_levels_path_and_writes_only_its_picture() {
    let project = bedroom();
    let before = project.files("rooms");
    let run = project.run("preview rooms/bedroom.glb --template tiny --camera eye-level --size 64x36 --quality 6 --output a.png --json");
    assert!(
        run.ok().json()["decals"].as_u64().unwrap() > 0
            && project.read("a.png").starts_with(b"\x89PNG")
    );
    assert!(!project.path("out").exists() && project.files("rooms") == before);
}
