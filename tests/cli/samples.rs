//! The templates for places later than a castle, on their sample rooms.

use std::collections::BTreeSet;

use glam::Vec3;
use grime_format::{Glow, Room};
use grime_testing::{Gltf, Shape};
use serde_json::json;

use crate::harness::{CELL, Project, repository};

/// Each sample and its template, a mark of daily use, and one of ruin.
const SAMPLES: [[&str; 4]; 4] = [
    ["office", "modern", "kick-marks", "flaking-paint"],
    ["workshop", "industrial", "oil-drips", "exposed-rebar"],
    ["engine-deck", "sci-fi", "chipped-paint", "alien-growth"],
    ["alley", "street", "tar-snakes", "pothole"],
];

fn names(room: &Room) -> BTreeSet<&str> {
    room.info.decal_names.iter().map(String::as_str).collect()
}

/// Hides a built-in template behind one with tiny textures.
fn write_quick(project: &Project, template: &str) {
    let small = json!({ "resolution": 32 });
    let materials = json!({ "floor": small, "wall": small, "ceiling": small });
    let quick =
        json!({ "extends": template, "materials": materials, "decals": { "tileSize": 16 } });
    project.write(&format!("templates/{template}.json"), quick.to_string());
}

#[test]
fn each_keeps_to_its_sheet_marks_its_vents_and_is_ruined_only_by_age() {
    for [name, template, everyday, ruinous] in SAMPLES {
        let (project, path) = (Project::empty(), format!("rooms/{name}.json"));
        project.write(&path, std::fs::read(repository(&path)).unwrap());
        write_quick(&project, template);
        let [kept, ruined] = [1, 3].map(|age| {
            let summary = project.run(&format!("bake --json --age {age}")).ok().json();
            assert_eq!(summary["diagnostics"], json!([]));
            project.room(name)
        });
        assert_eq!(kept.info.layers.atlas.as_ref().unwrap().grid_size, 8, "{template}");
        assert!(names(&kept).contains(everyday) && !names(&kept).contains(ruinous), "{template}");
        assert!(names(&ruined).contains(ruinous), "{template}");
        let glows = |room: &Room| room.decals.styles().any(|style| style.glow() != Glow::None);
        assert!(!glows(&kept) && (glows(&ruined) || template != "sci-fi"), "{template}");

        let vents = kept.stage.props.iter().filter(|prop| prop.words == ["vent"]);
        let vents: Vec<_> = vents.map(|vent| Vec3::from(vent.position)).collect();
        let dust = kept.decoded_decals().filter(|decal| decal.name == "vent-dust");
        let is_at_vent = |at: Vec3| vents.iter().any(|vent| vent.distance(at) < 0.01);
        let placed: Vec<_> = dust.map(|decal| is_at_vent(decal.position.into())).collect();
        assert_eq!(placed, vec![true; vents.len()], "{template}");
    }
}

#[test]
fn a_mark_that_needs_one_substance_follows_a_boxs_base_material() {
    let project = Project::new();
    let floor = json!({ "carpet-stain": { "weight": 100 }, "missing-tiles": { "weight": 100 } });
    let child = json!({ "extends": "tiny", "decals": { "palette": { "floor": floor } } });
    project.write("templates/child.json", child.to_string());
    project.set(CELL, "/textureTemplate", json!("child"));
    for (material, expected) in
        [("carpet", [true, false]), ("ceramic-tile", [false, true]), ("planks", [false; 2])]
    {
        project.set("templates/child.json", "/materials/floor/builtin", json!(material));
        project.bake();
        let room = project.room("cell");
        assert_eq!(
            ["carpet-stain", "missing-tiles"].map(|name| names(&room).contains(name)),
            expected
        );
    }
}

#[test]
fn none_marks_a_lawn() {
    let project = Project::empty();
    let mut level = Gltf::default();
    for (name, x) in [("Grass", 0.0), ("Concrete", 8.0)] {
        let ground = Shape::default().quad(Vec3::X * x, Vec3::Z * 8.0, Vec3::X * 8.0).clone();
        let mesh = level.add(&ground, json!({}));
        level.paint(mesh, json!({ "name": name }));
    }
    project.write("rooms/garden.glb", level.glb());
    for [_, template, ..] in SAMPLES {
        write_quick(&project, template);
        project.run(&format!("bake --template {template} --age 3")).ok();
        let room = project.room("garden");
        assert!(
            room.decals.len() > 50 && room.decoded_decals().all(|decal| decal.position[0] >= 8.0),
            "{template}"
        );
    }
}
