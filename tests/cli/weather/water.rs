//! Where rain goes, and what it carries.

use glam::{Vec3, vec3};
use grime_format::Room;
use grime_format::StrokeKind::Rust;
use grime_testing::Shape;
use serde_json::json;

use super::support::*;
use crate::harness::{HALL, Project};

fn on_wall(room: &Room, [left, right]: [f32; 2], height: f32) -> Reading {
    along(room, [vec3(left, height, -4.0), vec3(right, height, -4.0)], Vec3::Z)
}

fn on_floor(room: &Room, [left, right]: [f32; 2], z: f32) -> Reading {
    along(room, [vec3(left, 0.0, z), vec3(right, 0.0, z)], Vec3::Y)
}

#[test]
fn under_a_porch_stays_dry_and_its_eaves_drip() {
    let mut stone = yard();
    // A roof of one sheet that faces down, and a tiled one over it.
    stone.quad(vec3(0.0, 2.9, -4.0), Vec3::X * 6.0, vec3(0.0, -0.5, 3.0));
    stone.quad(vec3(0.0, 2.45, -1.0), Vec3::X * 6.0, vec3(0.0, 0.5, -3.0));
    let palette =
        json!([{ "name": "algae-streak" }, { "name": "wall-moss" }, { "name": "pitting" }]);
    let template = [("/decals/palette/wall", palette), ("/decals/density/wall", json!(6))];
    let room = baked(&level(&[("Stone", &stone)]), &template);
    let (under, beside) = ([1.6, 4.6], [-5.0, -1.5]);
    for dry in
        [on_wall(&room, under, 0.2), on_wall(&room, under, 1.8), on_floor(&room, under, -3.0)]
    {
        assert_eq!(dry.runoff + dry.growth + dry.damp, 0.0, "{dry:?}");
    }
    assert!(on_wall(&room, beside, 1.8).runoff > 0.1 && on_floor(&room, beside, -3.0).runoff > 0.1);
    assert!(on_floor(&room, under, -0.8).runoff > 2.0 * on_floor(&room, under, 2.0).runoff);

    let wet_marks = |[left, right]: [f32; 2]| {
        let is_there = |[x, y, z]: [f32; 3]| (left..right).contains(&x) && y < 2.4 && z < -3.9;
        room.decoded_decals()
            .filter(|it| it.name != "pitting" && it.normal[2] > 0.9 && is_there(it.position))
            .count()
    };
    assert!(wet_marks(under) == 0 && wet_marks(beside) > 3);
}

#[test]
fn it_runs_from_the_top_of_a_wall_and_from_a_sill_and_splashes_the_foot() {
    let mut stone = yard();
    stone.block(vec3(-6.0, 4.0, -4.5), vec3(6.0, 12.0, -4.0));
    stone.block(vec3(1.0, 3.0, -4.1), vec3(5.0, 3.12, -3.88));
    let room = baked(&level(&[("Stone", &stone)]), &[]);
    let plain = |height| on_wall(&room, [-5.0, -1.0], height).runoff;
    assert!(plain(11.7) > 1.5 * plain(2.5) && plain(0.1) > 2.0 * plain(2.5));
    let sill = |height| on_wall(&room, [1.2, 4.8], height).runoff;
    assert!(sill(2.6) > 1.4 * sill(3.7), "{} under it, {} over it", sill(2.6), sill(3.7));
}

#[test]
fn it_pools_in_a_hollow() {
    let mut stone = Shape::default();
    stone.sheet([24, 24], |u, v| {
        let at = vec3(12.0 * u - 6.0, 0.0, 7.5 - 12.0 * v);
        at.with_y(-0.15 * (1.0 - at.length() / 2.5).max(0.0))
    });
    let room = baked(&level(&[("Stone", &stone)]), &[]);
    let damp = |z: f32| along(&room, [vec3(-0.3, -0.1, z), vec3(0.3, -0.1, z)], Vec3::Y).damp;
    assert!(damp(0.0) > 0.5 && damp(2.0) == 0.0 && damp(5.0) == 0.0, "{}", damp(0.0));
}

#[test]
fn rust_lies_only_below_iron() {
    let bracket = |x: f32| {
        Shape::default().block(vec3(x - 0.05, 2.5, -4.1), vec3(x + 0.05, 2.6, -3.7)).clone()
    };
    let room =
        baked(&level(&[("Stone", &yard()), ("Iron", &bracket(-2.0)), ("Oak", &bracket(2.0))]), &[]);
    assert!(stroked(&room, Rust, vec3(-2.0, 2.3, -4.0)) > 0.2);
    for point in grid(vec3(-6.0, 0.0, -4.0), Vec3::X * 12.0, Vec3::Y * 4.0) {
        let is_below = (point.x + 2.0).abs() < 0.17 && point.y < 2.6;
        assert!(is_below || stroked(&room, Rust, point) == 0.0, "{point}");
    }
}

#[test]
fn growth_follows_damp_and_shade() {
    let mut stone = yard();
    stone.block(vec3(-5.0, 0.0, 0.0), vec3(5.0, 2.5, 0.4));
    let room = baked(&level(&[("Stone", &stone)]), &[]);
    let growth =
        |y: f32, z: f32, normal| along(&room, [vec3(-4.5, y, z), vec3(4.5, y, z)], normal).growth;
    let (south, north) = (growth(0.1, 0.4, Vec3::Z), growth(0.1, 0.0, Vec3::NEG_Z));
    assert!(north > 1.8 * south && south > 0.0, "{north} and {south}");
    assert!(north > 2.0 * growth(0.0, 4.0, Vec3::Y));
}

#[test]
fn none_comes_through_the_ceiling_or_the_walls_of_a_hut() {
    // Sheets that face in. The walls stand higher than the ceiling, and the floor runs under them.
    let mut stone = yard();
    let corners = [[-2.0, 1.1], [2.0, 1.1], [2.0, 5.1], [-2.0, 5.1], [-2.0, 1.1]]
        .map(|[x, z]| vec3(x, 0.0, z));
    for &[from, to] in corners.array_windows() {
        stone.quad(from, to - from, Vec3::Y * 3.4);
    }
    stone.quad(vec3(-2.0, 2.6, 1.1), Vec3::X * 4.0, Vec3::Z * 4.0);
    let room = baked(&level(&[("Stone", &stone)]), &[]);
    let wall = |y: f32| along(&room, [vec3(-2.0, y, 1.1), vec3(2.0, y, 1.1)], Vec3::Z);
    for inside in [wall(2.59), wall(1.5), wall(0.01), on_floor(&room, [-2.0, 2.0], 1.11)] {
        assert!(inside.runoff + inside.damp < 0.005 && inside.dirt > 0.0, "{inside:?}");
    }
}

#[test]
fn a_room_that_was_modelled_without_its_roof_stays_dry_unless_it_says_otherwise() {
    let (mut walls, mut floor) = (Shape::default(), Shape::default());
    let corners = [[-3.0, 0.0], [3.0, 0.0], [3.0, 6.0], [-3.0, 6.0], [-3.0, 0.0]]
        .map(|[x, z]| vec3(x, 0.0, z));
    for &[from, to] in corners.array_windows() {
        walls.quad(from, to - from, Vec3::Y * 2.6);
    }
    floor.quad(vec3(-3.0, 0.0, 6.0), Vec3::X * 6.0, Vec3::NEG_Z * 6.0);
    for (material, outdoors, is_wet) in [
        ("Parquet", json!(null), false),
        ("Parquet", json!(true), true),
        ("Cobbles", json!(null), true),
    ] {
        let project = project(&level(&[("Stone", &walls), (material, &floor)]), &[]);
        project.set("rooms/yard.json", "/grime/outdoors", outdoors);
        project.bake();
        let wall =
            along(&project.room("yard"), [vec3(-2.0, 2.3, 0.0), vec3(2.0, 2.3, 0.0)], Vec3::Z);
        assert_eq!(wall.runoff > 0.0, is_wet, "{material}");
        assert_eq!(project.run("inspect rooms/yard.json --json").ok().json()["outdoors"], is_wet);
    }
}

#[test]
fn a_box_room_is_rained_in_only_without_its_ceiling() {
    let project = Project::baked();
    let runoff = || project.room("hall").wear.unwrap().weather.iter().map(|it| it[0]).max();
    assert_eq!(runoff(), Some(0));
    project.set(HALL, "/grime/open", json!(["ceiling"]));
    project.bake();
    assert!(runoff() > Some(128));
}
