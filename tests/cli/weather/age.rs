//! More age only adds.

use glam::{Vec3, vec3};
use grime_format::{Room, Surface};
use serde_json::json;

use super::support::*;
use crate::harness::{HALL, Project, TINY};

const AGES: [f32; 6] = [0.0, 0.3, 1.0, 1.4, 2.0, 3.0];

fn at_age(project: &Project, room: &str, age: f32) -> Room {
    project.run(&format!("bake --age {age}")).ok();
    project.room(room)
}

#[test]
fn a_new_room_is_bare() {
    let project = Project::new();
    assert!(at_age(&project, "hall", 1.0).decals.styles().any(|style| style.rank == 0));
    for name in ["hall", "ramp"] {
        let room = at_age(&project, name, 0.0);
        let layers = &room.info.layers;
        assert!(
            room.decals.is_empty() && room.wear.is_none() && room.weather.strokes.table.is_empty()
        );
        assert!(
            layers.grunge.is_none()
                && layers.detail_normal.is_none()
                && layers.tiling_breakup.is_none()
        );
    }
}

#[test]
fn every_mark_at_one_age_is_there_at_any_greater_one_and_wear_deepens() {
    let project = Project::new();
    for name in ["hall", "ramp"] {
        let rooms = AGES.map(|age| at_age(&project, name, age));
        for [young, old] in rooms[1..].array_windows() {
            let mut later = old.decoded_decals();
            assert!(
                young.decoded_decals().all(|decal| later.any(|it| it == decal)),
                "{name}: in order too"
            );
            assert!(old.decals.len() > young.decals.len());
            assert_eq!(young.weather.strokes, old.weather.strokes);
            let line = [vec3(-2.0, 0.0, -1.8), vec3(2.0, 0.0, -1.8)];
            let [before, after] = [young, old].map(|room| along(room, line, Vec3::Y).dirt);
            assert!(name != "hall" || after > before && before > 0.0, "{before} to {after}");
        }
    }
}

#[test]
fn density_is_decals_a_square_metre_for_each_unit_of_age() {
    let project = Project::new();
    project.set(TINY, "/zones", json!([]));
    project.set(TINY, "/decals/density/floor", json!(4));
    for age in AGES.into_iter().skip(1) {
        let floor = at_age(&project, "hall", age).stage.tallies[Surface::Floor as usize];
        let wanted = (6.0 * 4.0 * 4.0 * age).round() as u32;
        assert_eq!([floor.target, floor.placed], [wanted; 2], "at {age}");
    }
}

#[test]
fn an_entry_waits_for_its_age() {
    let project = Project::new();
    let palette = json!([{ "name": "gravel" }, { "name": "hay", "weight": 9, "minAge": 1.5 }]);
    project.set(TINY, "/decals/palette/floor", palette);
    project.set(HALL, "/decalOverrides", json!([]));
    let hay =
        |age| at_age(&project, "hall", age).decoded_decals().filter(|it| it.name == "hay").count();
    assert_eq!([hay(1.0), hay(1.5)], [0, 0]);
    assert!(hay(2.0) > 10);
}

#[test]
fn the_flag_overrules_the_room_the_level_and_the_template_in_that_order() {
    let mut level = level(&[("Stone", &yard())]);
    let project = project(&level, &[("/age", json!(0.5))]);
    let age = |flags: &str| {
        project.run(&format!("bake {flags}")).ok();
        project.room("yard").weather.age
    };
    assert_eq!(age(""), 0.5);
    level.place(json!({ "extras": { "grime": { "age": 1.5 } } }));
    project.write("levels/yard.glb", level.glb());
    assert_eq!(age(""), 1.5);
    project.set("rooms/yard.json", "/grime/age", json!(2));
    assert_eq!([age(""), age("--age 2.5")], [2.0, 2.5]);
    for wrong in ["4", "-1", "nan", "old"] {
        assert_eq!(
            project.run(&format!("bake --age {wrong}")).says(&["from 0 to 3"]).code,
            Some(2)
        );
    }
}
