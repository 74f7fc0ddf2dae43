//! Streaks start where water would come from.

use glam::{Vec3, vec3};
use grime_format::{Decal, Room};
use serde_json::json;

use super::support::*;
use crate::harness::{HALL, Project, TINY, repository};

/// Where a streak's paint starts: the middle of its picture, 7% down.
fn start(streak: &Decal) -> Vec3 {
    let corners = || streak.polygons.iter().flatten();
    let (top, bottom) = (
        corners().min_by_key(|it| it.uv[1]).unwrap(),
        corners().max_by_key(|it| it.uv[1]).unwrap(),
    );
    let side =
        (top.position[1] - bottom.position[1]) * 65535.0 / f32::from(bottom.uv[1] - top.uv[1]);
    Vec3::from(streak.position) + Vec3::Y * 0.43 * side
}

/// The share of a room's streaks that start where `is_source` says.
fn share_from(room: &Room, is_source: impl Fn(Vec3) -> bool) -> f32 {
    let is_streak = |it: &Decal| {
        it.name.ends_with("-streak") || it.name == "water-stain" && it.normal[1] == 0.0
    };
    let starts: Vec<_> = room.decoded_decals().filter(is_streak).map(|it| start(&it)).collect();
    assert!(starts.len() > 20, "{}", starts.len());
    starts.iter().filter(|&&start| is_source(start)).count() as f32 / starts.len() as f32
}

#[test]
fn in_the_great_hall_they_start_at_the_ceiling_or_a_sill() {
    let project = Project::new();
    let grand = std::fs::read(repository("templates/northern-grand.json")).unwrap();
    let grand: serde_json::Value = serde_json::from_slice(&grand).unwrap();
    for part in ["/decals/palette", "/decals/density", "/zones"] {
        project.set(TINY, part, grand.pointer(part).unwrap().clone());
    }
    project.write(HALL, std::fs::read(repository("rooms/great-hall.json")).unwrap());
    project.set(HALL, "/textureTemplate", json!("tiny"));
    project.bake();
    let room = project.room("hall");
    let under_sill = |start: Vec3| {
        room.stage.openings.iter().any(|it| {
            let offset = start - (Vec3::from(it.center) - Vec3::Y * 0.5 * it.size[1]);
            offset.y.abs() < 0.2 && offset.length() < 0.5 * it.size[0] + 0.2
        })
    };
    let share = share_from(&room, |start| (start.y - 10.0).abs() < 0.15 || under_sill(start));
    assert!(share > 0.95, "{share}");
}

#[test]
fn on_a_mesh_they_start_at_a_ledge_or_the_top_even_if_they_are_all_there_is() {
    let mut stone = yard();
    stone.block(vec3(-6.0, 4.0, -4.5), vec3(6.0, 9.0, -4.0));
    stone.block(vec3(-6.0, 4.5, -4.1), vec3(1.0, 4.7, -3.85));
    for palette in [
        json!([{ "name": "weathering-streak" }]),
        json!([{ "name": "algae-streak" }, { "name": "pitting" }]),
    ] {
        let template = [("/decals/palette/wall", palette), ("/decals/density/wall", json!(2))];
        let room = baked(&level(&[("Stone", &stone)]), &template);
        let is_at = |start: Vec3, height: f32| (start.y - height).abs() < 0.15;
        let share = share_from(&room, |it| {
            is_at(it, 9.0) || it.x < 1.1 && (is_at(it, 4.5) || is_at(it, 4.7))
        });
        assert!(share > 0.9, "{share}");
    }
}
