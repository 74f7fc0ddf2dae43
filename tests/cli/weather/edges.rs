//! Wear on convex edges, dirt in creases, and what people and stress do.

use glam::{Vec3, vec3};
use grime_format::StrokeKind::{Crease, Edge, Hand};
use grime_testing::Shape;
use serde_json::json;

use super::support::*;
use crate::harness::{HALL, Project, TINY, repository};

#[test]
fn a_convex_edge_wears_and_a_flat_seam_does_not() {
    // Three blocks of a kit in a row: one abuts the next, and that overlaps the last.
    let mut stone = yard();
    for [from, to] in [[-3.0, -1.0], [-1.0, 1.2], [1.0, 3.0]] {
        stone.block(vec3(from, 0.0, -1.0), vec3(to, 2.4, 0.0));
    }
    let room = baked(&level(&[("Stone", &stone)]), &[]);
    for corner in [-2.99, 2.99] {
        assert!(stroked(&room, Edge, vec3(corner, 1.2, 0.0)) > 0.4, "the corner at {corner}");
    }
    let face = grid(vec3(-2.85, 0.0, 0.0), Vec3::X * 5.7, Vec3::Y * 2.25);
    for point in face.chain(grid(vec3(-2.8, 0.0, 0.02), Vec3::X * 5.6, Vec3::Z * 3.0)) {
        assert_eq!(stroked(&room, Edge, point), 0.0, "{point}");
    }
}

#[test]
fn a_round_column_has_no_edges_and_a_bevelled_pier_has() {
    let mut stone = yard();
    stone.sheet([12, 1], |u, v| {
        let (sin, cos) = libm::sincosf(std::f32::consts::TAU * u);
        vec3(0.5 * sin - 3.0, 3.0 * v, 0.5 * cos)
    });
    let plan =
        [[0.0, 0.5], [0.47, 0.5], [0.5, 0.47], [0.5, -0.5], [-0.5, -0.5], [-0.5, 0.5], [0.0, 0.5]];
    for [[x, z], [next_x, next_z]] in plan.array_windows().copied() {
        stone.quad(vec3(x + 2.0, 0.0, z), vec3(next_x - x, 0.0, next_z - z), Vec3::Y * 3.0);
    }
    let room = baked(&level(&[("Stone", &stone)]), &[]);
    assert_eq!(stroked(&room, Edge, vec3(-3.0, 1.2, 0.5)), 0.0);
    assert!(stroked(&room, Edge, vec3(2.46, 1.2, 0.5)) > 0.3);
}

#[test]
fn dirt_lies_within_a_hand_of_where_a_thing_passes_through_the_floor() {
    let mut crate_ = Shape::default();
    crate_.block(vec3(-0.5, -0.1, -0.5), vec3(0.5, 0.8, 0.5));
    let room = baked(&level(&[("Stone", &yard()), ("Wooden crate", &crate_)]), &[]);
    let dirt = |out: f32| stroked(&room, Crease, vec3(0.1, 0.0, 0.5 + out));
    assert!(dirt(0.01) > 0.6 && dirt(0.1) > 0.2 && dirt(0.1) < 0.6 && dirt(0.22) == 0.0);
    assert!(stroked(&room, Crease, vec3(0.1, 0.03, 0.5)) > 0.5, "and up its side");
    assert_eq!(stroked(&room, Edge, vec3(0.1, 0.0, 0.5)), 0.0);
}

#[test]
fn a_ribbed_vault_has_no_bands_of_dirt() {
    let project = Project::new();
    project.write("levels/crypt.glb", std::fs::read(repository("rooms/meshes/crypt.glb")).unwrap());
    project
        .write("rooms/crypt.json", r#"{ "textureTemplate": "tiny", "mesh": "levels/crypt.glb" }"#);
    project.set(TINY, "/zones", json!([]));
    project.bake();
    let wear = project.room("crypt").wear.unwrap();
    // Round the vault, round the underside of a rib, and round its side, a degree at a time.
    for (x, radius, is_side) in
        [(-1.0, 3.6, false), (0.55, 3.6, false), (1.0, 3.3, false), (0.7, 3.45, true)]
    {
        let dirt = |degrees: u8| {
            let (sin, cos) = libm::sincosf(f32::from(degrees).to_radians());
            let (out, middle) = (vec3(0.0, sin, cos), vec3(x, 2.6, 0.0));
            wear.sample(
                (middle + out * radius).into(),
                if is_side { Vec3::NEG_X } else { -out }.into(),
            )[0]
        };
        let all: Vec<_> = (0..=180).map(dirt).collect();
        assert!(
            all.iter().all(|&it| it < 0.15)
                && all.array_windows().all(|[a, b]| (a - b).abs() < 0.03),
            "{x}: {all:.2?}"
        );
    }
}

#[test]
fn stairs_wear_most_where_they_are_climbed_and_their_rail_is_held() {
    let (mut stone, mut rail) = (yard(), Shape::default());
    for step in 0..8_u8 {
        let step = f32::from(step);
        stone.block(vec3(-4.0, 0.0, -4.0), vec3(4.0, 0.18 * (step + 1.0), 0.4 - 0.3 * step));
    }
    rail.block(vec3(-3.0, 0.95, 4.0), vec3(-1.0, 1.0, 4.06));
    rail.block(vec3(-2.03, 0.0, 4.0), vec3(-1.97, 0.95, 4.06));
    let mut level = level(&[("Stone", &stone), ("Wooden rail", &rail)]);
    add_doors(&mut level, &[vec3(0.0, 0.0, 6.0), vec3(0.0, 1.44, -3.5)]);
    let room = baked(&level, &[("/zones", json!([{ "trigger": "high-traffic", "radius": 1 }]))]);
    let tread = |x: f32, back: f32| stroked(&room, Edge, vec3(x, 0.72, -0.5 - back));
    assert!(tread(0.0, 0.0) > 1.4 * tread(3.2, 0.0) && tread(3.2, 0.0) > 0.3);
    assert!(tread(0.0, 0.11) > 0.2 && tread(3.2, 0.11) == 0.0);
    assert!(stroked(&room, Hand, vec3(-1.5, 1.0, 4.03)) > 0.4);
    assert_eq!(stroked(&room, Hand, vec3(3.2, 0.9, -0.9)), 0.0, "a tread is no rail");
}

#[test]
fn hands_mark_a_door_at_their_height_and_cracks_run_from_its_corners() {
    let project = Project::new();
    project.set(HALL, "/dimensions", json!({ "width": 10, "depth": 8, "height": 6 }));
    project.set(
        HALL,
        "/doors",
        json!([{ "wall": "north", "position": [0, 0, -4], "width": 1.2, "height": 2.2 }]),
    );
    project.set(HALL, "/windows", json!([]));
    let palette = json!([{ "name": "pitting" }, { "name": "hairline-crack", "weight": 1e-6 }]);
    project.set(TINY, "/decals/palette/wall", palette);
    project.run("bake --age 3").ok();
    let room = project.room("hall");
    for side in [-1.0, 1.0] {
        let hand = |x: f32, y: f32| stroked(&room, Hand, vec3(side * x, y, -4.0));
        assert!(hand(0.65, 1.2) > 0.4 && hand(0.65, 0.3) + hand(0.65, 2.1) + hand(1.5, 1.2) == 0.0);
        assert!(stroked(&room, Edge, vec3(side * 0.61, 1.0, -4.0)) > 0.4);
    }
    assert_eq!(stroked(&room, Crease, vec3(0.0, 0.0, -4.0)), 0.0, "a threshold is no crease");

    let cracks: Vec<_> = room.decoded_decals().filter(|it| it.name == "hairline-crack").collect();
    assert!(!cracks.is_empty());
    for crack in cracks {
        let (centre, side) = (Vec3::from(crack.position), crack.position[0].signum());
        let from_corner = centre - vec3(0.6 * side, 2.2, -4.0);
        assert!(from_corner.normalize().dot(vec3(side, 1.0, 0.0).normalize()) > 0.99, "{centre}");
        // It is painted from the top left to the bottom right.
        let corners = crack.polygons.iter().flatten();
        let tip = corners.max_by_key(|it| u32::from(it.uv[0]) + u32::from(it.uv[1])).unwrap();
        assert!(
            (Vec3::from(tip.position) - centre).normalize().dot(from_corner.normalize()) > 0.98
        );
    }
}
