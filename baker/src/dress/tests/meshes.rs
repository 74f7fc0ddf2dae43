//! Decals, routes and wear on meshes.

use std::f32::consts::{PI, TAU};

use glam::vec3;

use super::*;
use grime_place::off_surface;
use grime_testing::Shape;

fn plain() -> Value {
    one_in_five("crazing", json!([]))
}

/// Bakes one override of side 1 on `shape`, and nothing else.
fn stamp(shape: &Shape, position: Vec3) -> Mark {
    let level = Level::load(Path::new("level.glb"), &mut |_| Ok(Gltf::of(shape).glb())).unwrap();
    let room = json!({ "decalOverrides": [{ "name": "hay", "position": position.to_array(), "rotation": 0.4 }] });
    bake_with(&json!({}), &room, Some(&level)).marks.remove(0)
}

/// The inside of a round tower, with a dome.
fn tower(radius: f32) -> Shape {
    let round = |radius: f32, turn: f32, y: f32| {
        vec3(radius * libm::sinf(TAU * turn), y, -radius * libm::cosf(TAU * turn))
    };
    let mut shape = Shape::default();
    shape.sheet([32, 3], |u, v| round(radius, u, 4.0 * v));
    shape.sheet([32, 8], |u, v| {
        round(radius * libm::cosf(PI / 2.0 * v), u, 4.0 + radius * libm::sinf(PI / 2.0 * v))
    });
    shape.sheet([32, 1], |u, v| round(radius * v, u, 0.0));
    shape
}

#[test]
fn curved_walls_and_vaults_get_their_count_with_bounded_stretch() {
    let baked = bake_level(&plain(), &Gltf::of(&tower(3.0)));
    assert_eq!(off_surface(&baked.room), Vec::<String>::new());
    for tally in baked.room.stage.tallies {
        assert!(tally.placed == tally.target && tally.placed > 20, "{tally:?}");
    }
    for mark in &baked.marks {
        for triangle in &mark.polygons {
            let [a, b, c] = [0, 1, 2].map(|i| Vec3::from(triangle[i].position));
            let across = (b - a).cross(c - a);
            assert!(across.length() < 1e-5 || across.normalize().dot(mark.normal) > 0.59);
        }
    }
}

#[test]
fn a_decal_covers_its_whole_picture_across_facets_without_a_crack() {
    let mark = stamp(&tower(2.0), vec3(1.2, 2.0, -1.5));
    assert!(mark.polygons.len() > 4 && (1.0..1.03).contains(&mark.area()), "{}", mark.area());
    // An edge is either on the picture's border, or shared to the bit with another triangle.
    let edges: Vec<_> = mark
        .polygons
        .iter()
        .flat_map(|triangle| [0, 1, 2].map(|i| (triangle[i], triangle[(i + 1) % 3])))
        .collect();
    for (a, b) in &edges {
        let on_border = (0..2).any(|i| a.uv[i].max(b.uv[i]) < 2 || a.uv[i].min(b.uv[i]) > 65_533);
        assert!(on_border || edges.contains(&(*b, *a)), "{a:?} to {b:?}");
    }
}

#[test]
fn a_decal_crosses_a_t_junction() {
    let mut shape = Shape::default();
    shape.quad(vec3(-2.0, 0.0, 2.0), Vec3::X * 2.0, Vec3::NEG_Z * 4.0);
    shape.sheet([1, 7], |u, v| vec3(2.0 * u, 0.0, 2.1 - 4.1 * v));
    assert!((stamp(&shape, vec3(0.1, 0.0, 0.1)).area() - 1.0).abs() < 1e-3);
}

#[test]
fn a_decal_reaches_no_far_side_no_second_layer_and_no_way_round_a_corner() {
    let mut shape = Shape::default();
    shape
        .block(vec3(-2.0, 0.0, -0.02), vec3(2.0, 3.0, 0.0))
        .block(vec3(-3.0, 0.0, -0.12), vec3(3.0, 3.0, -0.1));
    let mark = stamp(&shape, vec3(1.8, 1.5, 0.05));
    assert!(mark.corners().all(|corner| corner.z == 0.0 && corner.x <= 2.0) && mark.area() > 0.6);
}

#[test]
fn stairs_and_slopes_take_decals_and_a_route_climbs_them_through_a_doorway() {
    let mut shape = Shape::default();
    shape.room(vec3(-8.0, 0.0, -4.0), vec3(8.0, 6.0, 4.0));
    shape.block(vec3(-3.1, 0.0, -4.0), vec3(-2.9, 6.0, 2.0));
    for step in 0..8 {
        shape.block(
            vec3(2.0 + 0.35 * step as f32, 0.2 * step as f32, -4.0),
            vec3(8.0, 0.2 * (step + 1) as f32, 4.0),
        );
    }
    shape.quad(vec3(-2.0, 0.0, -2.0), Vec3::X * 3.0, vec3(0.0, 1.0, -2.0));
    let mut gltf = Gltf::of(&shape);
    gltf.place(json!({ "name": "Door.001", "translation": [-7.8, 0, -2] }))
        .place(json!({ "name": "OakThrone", "translation": [7, 1.6, -2] }));
    let baked = bake_level(&grand(), &gltf);

    assert_eq!(off_surface(&baked.room), Vec::<String>::new());
    assert!(
        baked.marks.iter().any(|mark| (0.8..0.95).contains(&mark.normal.y)),
        "the slope is bare"
    );
    assert!(baked.marks.iter().any(|mark| mark.normal == Vec3::Y
        && (mark.position.y - 0.8).abs() < 0.01
        && mark.position.x < 3.4));
    // From the door to the foot of the stairs, up them, and on to the throne.
    let routes = &baked.room.stage.routes;
    assert!(routes.len() == 3 && routes.iter().flatten().any(|point| point[2] > 2.1), "{routes:?}");
    assert!(
        routes.iter().any(|route| (route[0][1] - route[route.len() - 1][1]).abs() > 1.59),
        "{routes:?}"
    );
    assert!(
        baked.wear([-3.0, 0.0, 3.0], Vec3::Y, POLISH) > 0.4
            && baked.wear([7.0, 1.6, -2.0], Vec3::Y, POLISH) > 0.4
    );
}

#[test]
fn a_level_that_names_no_doors_is_still_walked() {
    let baked = bake_level(
        &grand(),
        &Gltf::of(Shape::default().room(vec3(0.0, 0.0, 0.0), vec3(40.0, 3.0, 5.0))),
    );
    assert!(
        baked.wear([15.0, 0.0, 2.5], Vec3::Y, POLISH) > 0.5
            && baked.wear([15.0, 0.0, 0.2], Vec3::Y, POLISH) == 0.0
    );
}

#[test]
fn soot_stays_on_its_own_side_of_a_wall_and_in_its_own_storey() {
    let mut shape = Shape::default();
    shape
        .room(vec3(-4.0, 0.0, -4.0), vec3(4.0, 3.0, 0.0))
        .room(vec3(-4.0, 0.0, 0.1), vec3(4.0, 3.0, 4.0));
    shape.room(vec3(-4.0, 3.2, -4.0), vec3(4.0, 6.2, 0.0));
    let mut gltf = Gltf::of(&shape);
    gltf.light(
        json!({ "type": "point", "color": [1, 0.5, 0.2] }),
        json!({ "translation": [0, 1.8, -0.25] }),
    );
    let baked = bake_level(&grand(), &gltf);
    assert!(
        baked.wear([0.0, 2.4, 0.0], Vec3::NEG_Z, SOOT) > 0.4
            && baked.wear([0.0, 3.0, -0.4], Vec3::NEG_Y, SOOT) > 0.4
    );
    assert_eq!(baked.wear([0.0, 2.4, 0.1], Vec3::Z, SOOT), 0.0);
    assert_eq!(baked.wear([0.0, 3.0, 0.7], Vec3::NEG_Y, SOOT), 0.0);
    assert_eq!(baked.wear([0.0, 3.9, 0.0], Vec3::NEG_Z, SOOT), 0.0);
}

#[test]
fn triggers_come_from_lights_names_and_extras() {
    let mut gltf = Gltf::of(Shape::default().room(vec3(-10.0, 0.0, -4.0), vec3(10.0, 3.0, 4.0)));
    let at = |x: f32| json!({ "translation": [x, 1, 0] });
    let flame = json!({ "type": "point", "color": [1, 0.5, 0.2] });
    gltf.light(flame.clone(), at(-8.0)).light(json!({ "type": "point" }), at(-7.0));
    gltf.light(json!({ "type": "point", "color": [0.2, 0.4, 1] }), at(-6.0));
    gltf.light(flame, with(&at(-4.0), "extras", json!({ "grime_trigger": "none" })));
    gltf.place(with(&at(0.0), "name", "stone_fountain".into())).place(with(
        &at(2.0),
        "name",
        "Stairwell".into(),
    ));
    gltf.place(with(
        &at(6.0),
        "extras",
        json!({ "grime": { "trigger": "Fire-Source", "radius": 1.25 } }),
    ));
    let zones = bake_level(&grand(), &gltf).room.stage.zones;
    let found: Vec<_> =
        zones.iter().map(|zone| (&zone.trigger[..], zone.position[0], zone.radius)).collect();
    assert_eq!(
        found,
        [("fire-source", -8.0, 3.0), ("water-source", 0.0, 2.2), ("fire-source", 6.0, 1.25)]
    );
}

#[test]
fn a_clean_node_takes_no_decals_and_no_wear() {
    let mut gltf = Gltf::of(Shape::default().room(vec3(-4.0, 0.0, -4.0), vec3(0.0, 3.0, 4.0)));
    gltf.place(json!({ "mesh": 0, "translation": [4, 0, 0], "extras": { "grime_clean": true } }));
    let baked = bake_level(&plain(), &gltf);
    assert!(
        baked.marks.len() > 200
            && baked.marks.iter().flat_map(Mark::corners).all(|corner| corner.x <= 0.0)
    );
    assert!(
        baked.wear([-3.9, 0.0, 3.9], Vec3::Y, DIRT) > 0.2
            && baked.wear([3.9, 0.0, 3.9], Vec3::Y, DIRT) == 0.0
    );
    assert_eq!(baked.room.shell.indices.len(), 72);
}

#[test]
fn how_a_floor_is_cut_into_triangles_does_not_move_its_decals() {
    let positions = |cuts| {
        let gltf = Gltf::of(Shape::default().sheet(cuts, |u, v| vec3(8.0 * u, 0.0, -8.0 * v)));
        bake_level(&plain(), &gltf).marks.iter().map(|mark| mark.position).collect::<Vec<_>>()
    };
    let (coarse, fine) = (positions([1, 1]), positions([37, 90]));
    assert!(coarse.len() == 160 && coarse.iter().zip(&fine).all(|(a, b)| a.distance(*b) < 1e-4));
}

#[test]
fn heaps_of_coincident_triangles_and_vast_ones_are_survived() {
    let mut shape = Shape::default();
    (0..300).for_each(|_| _ = shape.quad(Vec3::ZERO, Vec3::X * 0.2, Vec3::NEG_Z * 0.2));
    assert_eq!(off_surface(&bake_level(&plain(), &Gltf::of(&shape)).room), Vec::<String>::new());

    let mut template = grand();
    template["decals"]["maxDecals"] = 500.into();
    let vast = bake_level(
        &template,
        &Gltf::of(Shape::default().quad(
            vec3(-9e4, 0.0, 9e4),
            Vec3::X * 1.8e5,
            Vec3::NEG_Z * 1.8e5,
        )),
    );
    assert!((450..=500).contains(&vast.marks.len()));
}

#[test]
fn a_mark_takes_all_of_a_flat_face_beside_it_or_none() {
    let (length, slope) = (Vec3::X * 0.5, vec3(0.0, 0.06, -0.15));
    let shares = (1..30).map(|centimetres| {
        let mut shape = Shape::default();
        shape.quad(vec3(-2.0, 0.0, 2.0), Vec3::X * 4.0, Vec3::NEG_Z * 2.0);
        shape.quad(vec3(-0.25, 0.01 * centimetres as f32, 0.0), length, slope);
        let areas = stamp(&shape, Vec3::Z * 0.1).polygons.into_iter().map(|triangle| {
            let [a, b, c] = [0, 1, 2].map(|i| Vec3::from(triangle[i].position));
            if a.y > 0.0 { (b - a).cross(c - a).length() / 2.0 } else { 0.0 }
        });
        (100.0 * areas.sum::<f32>() / length.cross(slope).length()).round() as u32
    });
    let mut shares: Vec<_> = shares.collect();
    shares.dedup();
    assert_eq!(shares, [100, 0]);
}
