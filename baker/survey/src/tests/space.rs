//! The playable floor, and what is seen from it.

use std::f32::consts::{FRAC_PI_2, TAU};

use super::*;
use crate::View;

const INSIDE: [f64; 3] = [48.0, 84.0, 48.0];

fn brushes() -> Vec<Shape> {
    vec![
        block([-4.3, -0.3, -3.3], [4.3, 0.0, 3.3]),
        block([-4.3, 3.0, -3.3], [4.3, 3.3, 3.3]),
        block([-4.3, 0.0, -3.3], [-4.0, 3.0, 3.3]),
        block([4.0, 0.0, -3.3], [4.3, 3.0, 3.3]),
        block([-4.0, 0.0, -3.3], [4.0, 3.0, -3.0]),
        block([-4.0, 0.0, 3.0], [4.0, 3.0, 3.3]),
    ]
}

fn yard() -> Shape {
    let mut yard = room();
    let is_ceiling =
        |triangle: &[u32; 3]| triangle.iter().all(|&at| yard.positions[at as usize][1] == 3.0);
    yard.indices =
        yard.indices.as_chunks().0.iter().filter(|it| !is_ceiling(it)).flatten().copied().collect();
    yard
}

#[test]
fn only_the_inside_of_solids_that_touch_is_area_and_their_roof_is_not_playable() {
    let survey = survey(&merged(&brushes()));
    assert_areas(&survey, INSIDE);
    assert!((44.0..50.0).contains(&survey.playable_area()), "{}", survey.playable_area());
    assert!(survey.is_playable(Vec3::ZERO) && !survey.is_playable(vec3(0.0, 3.3, 0.0)));
    assert!(
        survey.sees(vec3(3.9, 0.0, 0.0), Vec3::Y) && !survey.sees(vec3(4.1, 0.0, 0.0), Vec3::Y)
    );
}

#[test]
fn a_floor_of_blocks_is_structure_and_their_hidden_faces_are_no_area() {
    let mut gltf = Gltf::default();
    for [x, z] in (0..48).map(|at| [(at % 8 - 4) as f32, (at / 8 - 3) as f32]) {
        add(&mut gltf, &block([x, -1.0, z], [x + 1.0, 0.0, z + 1.0]), json!({}), Value::Null);
    }
    brushes()[1..].iter().for_each(|brush| add(&mut gltf, brush, json!({}), Value::Null));
    let survey = survey(&gltf);
    assert_areas(&survey, INSIDE);
    assert!(survey.pieces.iter().all(|piece| piece.role.value == Role::Structure));
}

#[test]
fn copies_and_overlaps_in_one_plane_count_once() {
    let mut gltf = merged(&[room(), room()]);
    let tile = Shape::default()
        .quad(vec3(-1.3, 0.0, 2.1), vec3(3.0, 0.0, -0.4), vec3(-0.4, 0.0, -3.0))
        .clone();
    add(&mut gltf, &tile, json!({}), Value::Null);
    let survey = survey(&gltf);
    assert_areas(&survey, INSIDE);
    let faces: f32 = survey.faces.iter().map(|face| face.area()).sum();
    assert!((faces - 180.0).abs() < 0.01, "a decal would be laid twice on {faces} m²");
}

#[test]
fn a_double_sided_surface_is_dressed_on_the_sides_that_are_seen() {
    let mut gltf = Gltf::default();
    add(
        &mut gltf,
        &block(ROOM[0].into(), ROOM[1].into()),
        json!({}),
        json!({ "doubleSided": true }),
    );
    assert_areas(&survey(&gltf), INSIDE);
    let screen = Shape::default().quad(vec3(0.0, 0.0, -1.0), Vec3::Z * 2.0, Vec3::Y * 3.0).clone();
    add(&mut gltf, &screen, json!({}), json!({ "doubleSided": true }));
    assert_areas(&survey(&gltf), [48.0, 84.0 + 12.0, 48.0]);
}

#[test]
fn a_sky_endless_ground_and_a_stray_cube_are_backdrops_that_add_no_size() {
    let mut dome = Shape::default();
    dome.sheet([16, 8], |u, v| {
        let ((sin, cos), (rise, out)) = (libm::sincosf(u * TAU), libm::sincosf(v * FRAC_PI_2));
        vec3(cos * out, rise, sin * out) * 500.0 - Vec3::Y
    });
    let mut ground = Shape::default();
    ground.quad(vec3(-900.0, -0.2, 900.0), Vec3::X * 1800.0, Vec3::Z * -1800.0);
    let survey =
        survey(&merged(&[yard(), dome, ground, block([4000.0, 0.0, 0.0], [4001.0, 1.0, 1.0])]));
    assert_areas(&survey, [48.0, 84.0, 0.0]);
    assert_eq!(survey.bounds, ROOM);
    assert_eq!(survey.pieces.iter().filter(|piece| piece.role.value == Role::Backdrop).count(), 3);
}

#[test]
fn endless_ground_that_is_the_only_floor_is_dressed_near_the_level() {
    let mut ground = Shape::default();
    ground.quad(vec3(-900.0, 0.0, 900.0), Vec3::X * 1800.0, Vec3::Z * -1800.0);
    let houses = [-9.0, 3.0].map(|x| block([x, 0.0, -3.0], [x + 6.0, 5.0, 3.0]));
    let survey = survey(&merged(&[&[ground][..], &houses].concat()));
    let [floor, wall, _] = survey.dressed_areas();
    assert!((300.0..900.0).contains(&floor) && (wall - 240.0).abs() < 5.0, "{floor} {wall}");
    assert!(survey.is_playable(Vec3::ZERO) && !survey.is_playable(vec3(6.0, 0.0, 0.0)));
}

#[test]
fn starts_spawn_nodes_and_cameras_choose_among_sealed_rooms() {
    let other = Shape::default().room(ROOM[0] + Vec3::X * 10.0, ROOM[1] + Vec3::X * 10.0).clone();
    let gltf = merged(&[room(), other]);
    assert_areas(&survey(&gltf), INSIDE.map(|area| 2.0 * area));
    let with_node = |node: Value| {
        let mut gltf = gltf.clone();
        gltf.push(
            "cameras",
            json!({ "type": "perspective", "perspective": { "yfov": 1, "znear": 0.1 } }),
        );
        survey(gltf.place(node))
    };
    let starts = vec![vec3(10.0, 1.0, 0.0), vec3(50.0, 0.0, 0.0)];
    let started = survey_with(&gltf, &Settings { starts, ..Settings::default() });
    assert_eq!(started.lost_starts, [vec3(50.0, 0.0, 0.0)]);
    let surveys = [
        (started, Basis::Starts),
        (
            with_node(json!({ "name": "PlayerStart", "translation": [10, 0.9, 0] })),
            Basis::SpawnNodes,
        ),
        (with_node(json!({ "camera": 0, "translation": [10, 1.6, 0] })), Basis::Cameras),
    ];
    for (survey, basis) in surveys {
        assert_areas(&survey, INSIDE);
        assert!(survey.basis == basis && survey.is_playable(Vec3::X * 10.0), "{basis:?}");
        assert!(survey.left_out.is_some_and(|(point, area)| point.x < 4.0 && area > 40.0));
    }
    // A camera that looks on from outside says nothing of where one walks.
    assert_eq!(with_node(json!({ "camera": 0, "translation": [7, 9, 9] })).basis, Basis::Enclosure);
}

#[test]
fn stairs_lead_to_an_upper_storey_and_a_table_top_is_not_playable() {
    let hall = Shape::default().room(vec3(-6.0, 0.0, -4.0), vec3(6.0, 6.0, 4.0)).clone();
    let mut shapes = vec![
        hall,
        block([2.0, 2.8, -4.0], [6.0, 3.0, 4.0]),
        block([-5.0, 0.7, -3.0], [-2.0, 0.76, -1.5]),
    ];
    shapes.extend((0..15).map(|step| {
        let (x, y) = (-2.5 + 0.3 * step as f32, 0.2 * (step + 1) as f32);
        block([x, y - 0.19, 2.0], [x + 0.29, y, 3.5])
    }));
    let starts = vec![vec3(-4.0, 0.0, 1.0)];
    let survey = survey_with(&merged(&shapes), &Settings { starts, ..Settings::default() });
    assert!(
        survey.is_playable(vec3(4.0, 3.0, -2.0)) && !survey.is_playable(vec3(-3.5, 0.76, -2.2))
    );
    assert_eq!(verdict_at(&survey, [-0.3, 1.5, 3.0]).0, Role::Structure);
    let [stairs] = survey.stairs[..] else { panic!("{:?}", survey.stairs) };
    assert!(
        stairs.bottom.distance(vec3(-2.5, 0.0, 2.75)) < 0.8
            && stairs.top.distance(vec3(2.0, 3.0, 2.75)) < 1.2,
        "{stairs:?}"
    );
    assert!(
        !survey_with(&merged(&shapes[..3]), &Settings::default())
            .is_playable(vec3(-3.5, 0.76, -2.2))
    );
}

#[test]
fn the_view_decides_whether_the_outside_is_dressed() {
    let seen = |view| survey_with(&merged(&brushes()), &Settings { view, ..Settings::default() });
    let [roof, underside] = [(vec3(0.0, 3.3, 0.0), Vec3::Y), (vec3(0.0, -0.3, 0.0), Vec3::NEG_Y)];
    let verdicts = [View::Walk, View::Above, View::All]
        .map(|view| [roof, underside].map(|(at, normal)| seen(view).sees(at, normal)));
    assert_eq!(verdicts, [[false, false], [true, false], [true, true]]);
}

#[test]
fn what_has_nowhere_to_walk_is_a_prop_that_is_seen_from_all_round() {
    let survey = survey(&merged(&[block([0.0; 3], [1.0; 3])]));
    assert_eq!((survey.basis, survey.pieces[0].role.value), (Basis::Prop, Role::Structure));
    assert_areas(&survey, [1.0, 4.0, 1.0]);
}

#[test]
fn terrain_over_a_sealing_plane_is_no_roof() {
    let mut shape = Shape::default();
    for height in [-3.0, 0.0] {
        shape.quad(vec3(-20.0, height, 20.0), Vec3::X * 40.0, Vec3::NEG_Z * 40.0);
    }
    let survey = survey(&merged(&[shape, block([0.0, 0.0, 0.0], [3.0, 3.0, 3.0])]));
    assert!(survey.is_playable(Vec3::X * -5.0) && !survey.is_playable(vec3(-5.0, -3.0, 0.0)));
}

#[test]
fn open_country_around_a_whole_level_is_not_played_in() {
    let mut shape = Shape::default();
    shape.room(vec3(-20.0, 0.0, -20.0), vec3(20.0, 6.0, 20.0));
    shape.quad(vec3(-60.0, -9.0, 60.0), Vec3::X * 120.0, Vec3::NEG_Z * 120.0);
    let survey = survey(&merged(&[shape, block([50.0, -9.0, 50.0], [55.0, 0.0, 55.0])]));
    assert!((survey.playable_area() / 1600.0 - 1.0).abs() < 0.05 && survey.left_out.is_none());
}
