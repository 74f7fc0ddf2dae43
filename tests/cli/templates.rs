//! How templates are found and build on each other.

use grime_format::DecalStyle;
use serde_json::{Value, json};

use crate::harness::{CELL, Project, TINY, repository};

#[test]
fn objects_merge_lists_replace_and_null_restores_the_default() {
    let project = Project::new();
    let child = json!({
        "extends": "tiny",
        "shaderLayers": { "grunge": { "scale": 0.25, "intensity": null } },
        "decals": { "density": { "wall": 1 }, "palette": { "floor": [{ "name": "hay" }] } },
    });
    project.write("templates/child.json", child.to_string());
    project.set(CELL, "/textureTemplate", json!("child"));
    project.bake();
    let room = project.room("cell");
    let grunge = room.info.layers.grunge.as_ref().unwrap();
    assert_eq!((grunge.scale, grunge.intensity), (0.25, 0.35));
    assert_eq!(room.stage.tallies.map(|tally| tally.target), [16, 20, 8]);
    let on_floor = room.decoded_decals().filter(|decal| decal.normal[1] > 0.5);
    assert_eq!(on_floor.map(|decal| decal.name).collect::<Vec<_>>(), ["hay"; 16]);
    assert_eq!(project.manifest().templates["child"].name, "child");
}

#[test]
fn a_projects_template_hides_a_built_in_one_and_may_extend_it() {
    let project = Project::new();
    let path = "templates/northern-grand.json";
    project.write(path, project.read(TINY));
    project.set(path, "/extends", json!("northern-grand"));
    project.set(path, "/decals/palette", json!({}));
    project.set(CELL, "/textureTemplate", json!("northern-grand"));
    project.bake();
    let room = project.room("cell");
    assert_eq!(room.info.layers.atlas.unwrap().tile_size, 16);
    assert!(!room.decals.is_empty(), "the palette comes from the built-in template");
}

#[test]
fn a_new_slot_takes_a_picture_that_is_never_flipped_or_narrowed() {
    let project = Project::new();
    project.picture("art/poster.png", 1);
    project.set(TINY, "/decals/gridSize", json!(9));
    project.set(TINY, "/decals/tiles", json!({ "8,0": { "image": "art/poster.png" } }));
    let changed = |like: &str, mirror: bool| {
        let entry = json!({ "name": "poster", "tile": [8, 0], "like": like, "mirror": mirror });
        project.set(TINY, "/decals/palette/wall", json!([entry]));
        project.bake();
        let mut posters = project.room("hall").decals.instances;
        posters.retain(|decal| decal.style.slot == 8);
        assert!(posters.len() > 100);
        let flipped = posters.iter().any(|decal| decal.style.has(DecalStyle::MIRRORED));
        [flipped, posters.iter().any(|decal| decal.half_size[0] != decal.half_size[1])]
    };
    assert_eq!(changed("tally-marks", true), [true; 2]);
    assert_eq!([changed("tally-marks", false), changed("cobweb", false)], [[false; 2]; 2]);
}

/// What `template show` gives for a template that extends `northern-grand` with `changes`.
fn shown(project: &Project, mut changes: Value) -> Value {
    changes["extends"] = json!("northern-grand");
    project.write("templates/child.json", changes.to_string());
    let result = project.run("template show child --json").ok().json();
    assert_eq!(result["diagnostics"], json!([]));
    result["template"].clone()
}

#[test]
fn an_object_changes_adds_and_removes_single_entries() {
    let project = Project::new();
    let mut expected = shown(&project, json!({}));
    let floor = json!({ "Rushes-Scatter": null, "gravel": { "weight": 9, "scaleRange": null }, "cobweb": {} });
    let zones = json!({ "door": { "radius": 7 }, "water-source": null, "altar": { "radius": 1 } });
    let found =
        shown(&project, json!({ "decals": { "palette": { "floor": floor } }, "zones": zones }));

    let entries = expected["decals"]["palette"]["floor"].as_array_mut().unwrap();
    entries.remove(entries.iter().position(|entry| entry["name"] == "rushes-scatter").unwrap());
    let gravel = entries.iter_mut().find(|entry| entry["name"] == "gravel").unwrap();
    gravel["weight"] = json!(9);
    gravel.as_object_mut().unwrap().remove("scaleRange").unwrap();
    entries.push(json!({ "name": "cobweb" }));
    let zones = expected["zones"].as_array_mut().unwrap();
    zones.retain(|zone| zone["trigger"] != "water-source");
    zones.iter_mut().find(|zone| zone["trigger"] == "door").unwrap()["radius"] = json!(7);
    zones.push(json!({ "trigger": "altar", "radius": 1 }));
    assert_eq!(found, expected);
}

#[test]
fn a_problem_in_an_edited_list_is_shown_where_it_was_written() {
    let project = Project::new();
    let base = r#"{ "extends": "tiny", "decals": { "palette": { "wall": [
        { "tile": [5, 2] }, { "name": "ivy", "opacity": [1, 0.5] }, { "name": "lichen" }] } } }"#;
    let wall = r#"{ "hay": null, "ivy": { "weight": 2 }, "lichen": { "scaleRange": [2, 1] },
        "cobwebb": {}, "lychen": null }"#;
    project.write("templates/base.json", base);
    project.write(
        "templates/child.json",
        format!(r#"{{ "extends": "base", "decals": {{ "palette": {{ "wall": {wall} }} }} }}"#),
    );
    let result = project
        .run("template show child --json")
        .fails(&["did you mean `lichen`", "did you mean `cobweb`"])
        .json();
    let place =
        |it: &Value| format!("{} {}", it["file"].as_str().unwrap(), it["field"].as_str().unwrap());
    let mut places: Vec<_> = result["diagnostics"].as_array().unwrap().iter().map(place).collect();
    places.sort();
    let expected = [
        "templates/base.json decals.palette.wall[1].opacity",
        "templates/child.json decals.palette.wall.cobwebb",
        "templates/child.json decals.palette.wall.lichen.scaleRange",
        "templates/child.json decals.palette.wall.lychen",
    ];
    assert_eq!(places, expected);
}

#[test]
fn a_removed_name_leaves_the_zones_that_spoke_of_it() {
    let project = Project::new();
    let base = json!({
        "decals": { "palette": { "floor": [{ "name": "tar", "tile": [0, 0] }] } },
        "zones": [{ "trigger": "door", "effects": { "decalBoost": { "tar": 2, "hay": 3 } } }],
    });
    project.write("templates/base.json", base.to_string());
    let child = json!({ "extends": "base", "decals": { "palette": { "floor": { "tar": null } } } });
    project.write("templates/child.json", child.to_string());
    let found = project.run("template show child").ok().json();
    assert_eq!(found["zones"][0]["effects"]["decalBoost"], json!({ "hay": 3 }));
}

#[test]
fn what_show_prints_bakes_the_same_with_nothing_to_extend() {
    let project = Project::new();
    let child = json!({ "extends": "tiny", "decals": { "palette": { "wall": { "pitch-spill": { "glow": "dim" } } } } });
    project.write("templates/child.json", child.to_string());
    project.set(CELL, "/textureTemplate", json!("child"));
    let before = project.clean_bake();
    let text = project.run("template show CHILD").ok().stdout;
    assert!(
        !text.contains("extends") && text.contains(r#"{ "name": "pitch-spill", "glow": "dim" }"#)
    );
    project.write("templates/child.json", text);
    assert_eq!(project.clean_bake(), before);
}

#[test]
fn the_list_has_each_template_once_with_or_without_a_project() {
    let ids = |project: &Project, command: &str| {
        let listed = project.run(command).ok().json()["templates"].clone();
        let line = |it: &Value| format!("{} {}", it["id"].as_str().unwrap(), it["file"]);
        listed.as_array().unwrap().iter().map(line).collect::<Vec<_>>()
    };
    let built_in = ids(&Project::empty(), "template list --json");
    assert!(built_in.contains(&"lived-in null".into()));
    let project = Project::new();
    project.write("templates/lived-in.json", "{ broken");
    let all = ids(&project, "template --json list --project .");
    assert_eq!(
        all[..2],
        [r#"lived-in "templates/lived-in.json""#, r#"tiny "templates/tiny.json""#]
    );
    assert_eq!(all.len(), built_in.len() + 1);
    assert_eq!(project.run("template list").ok().stdout.lines().count(), all.len());
    let refusal = project.run("template show tiney --json").fails(&["did you mean `tiny`"]);
    assert_eq!(refusal.json()["ok"], false);
}

#[test]
fn the_samples_have_no_errors_or_warnings() {
    let run = Project::empty().command("validate --json").arg(repository("")).output().unwrap();
    assert_eq!(crate::harness::Run::from(run).ok().json()["diagnostics"], json!([]));
}
