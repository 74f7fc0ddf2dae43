//! How templates are found and build on each other.

use grime_format::DecalStyle;
use serde_json::json;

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

#[test]
fn the_samples_have_no_errors_or_warnings() {
    let run = Project::empty().command("validate --json").arg(repository("")).output().unwrap();
    assert_eq!(crate::harness::Run::from(run).ok().json()["diagnostics"], json!([]));
}
