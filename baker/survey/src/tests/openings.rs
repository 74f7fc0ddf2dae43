//! Doorways, their leaves, and windows.

use glam::{Quat, vec2};

use super::*;
use crate::OpeningKind::{Doorway, Window};

fn started_in_the_west(gltf: &Gltf, turn: Quat) -> Survey {
    survey_with(
        gltf,
        &Settings { starts: vec![turn * vec3(-2.0, 0.0, 0.0)], ..Settings::default() },
    )
}

#[test]
fn a_shut_door_with_no_name_is_found_at_any_angle_and_is_walked_through() {
    for turn in [0.0, 0.6].map(Quat::from_rotation_y) {
        let leaf = [
            block([-0.02, 0.01, 0.52], [0.02, 2.08, 1.38]),
            block([0.021, 1.0, 0.6], [0.09, 1.04, 0.75]),
        ];
        let mut gltf = merged(&[&partition([0.5, 1.4], [0.0, 2.1])[..], &leaf, &[room()]].concat());
        gltf.json["nodes"][0]["rotation"] = json!(turn.to_array());
        let survey = started_in_the_west(&gltf, turn);
        assert_eq!(survey.openings.len(), 2, "{:?}", survey.openings);
        for opening in &survey.openings {
            let is_right = opening.sill().distance(turn * vec3(0.0, 0.0, 0.95)) < 0.15
                && opening.size.distance(vec2(0.9, 2.1)) < 0.15;
            assert!(opening.kind == Doorway && is_right, "{opening:?}");
        }
        assert_eq!(
            survey.pieces.iter().filter(|piece| piece.role.value == Role::Moving).count(),
            2
        );
        assert!(survey.is_playable(turn * vec3(2.0, 0.0, 0.0)));
    }
}

#[test]
fn a_hole_to_the_open_air_is_a_window_and_one_between_rooms_is_not() {
    let wall = partition([-0.7, 0.7], [1.0, 2.2]);
    let mut west = Shape::default();
    west.room(ROOM[0], ROOM[1].with_x(0.0));
    let is_east =
        |triangle: &[u32; 3]| triangle.iter().all(|&at| west.positions[at as usize][0] == 0.0);
    west.indices =
        west.indices.as_chunks().0.iter().filter(|it| !is_east(it)).flatten().copied().collect();
    let survey = started_in_the_west(&merged(&[&wall[..], &[west]].concat()), Quat::IDENTITY);
    let [window] = survey.openings[..] else { panic!("{:?}", survey.openings) };
    assert!(window.kind == Window && window.normal.x < -0.99, "{window:?}");
    assert!(
        window.centre.distance(vec3(-0.1, 1.6, 0.0)) < 0.1
            && window.size.distance(vec2(1.4, 1.2)) < 0.15,
        "{window:?}"
    );

    let survey = started_in_the_west(&merged(&[&wall[..], &[room()]].concat()), Quat::IDENTITY);
    assert!(survey.openings.is_empty() && !survey.is_playable(Vec3::X * 2.0));
}

#[test]
fn a_wide_gap_up_to_the_ceiling_is_a_doorway_only_if_it_leads_outside() {
    let doorways = |roofed_to: f32| {
        let mut shapes = partition([-1.4, 1.4], [0.0, 3.0])[..2].to_vec();
        shapes.extend([
            block([-4.0, -0.2, -3.0], [4.0, 0.0, 3.0]),
            block([-4.0, 3.0, -3.0], [roofed_to, 3.2, 3.0]),
            block([-4.2, 0.0, -3.0], [-4.0, 3.0, 3.0]),
            block([4.0, 0.0, -3.0], [4.2, 3.0, 3.0]),
        ]);
        let survey = started_in_the_west(&merged(&shapes), Quat::IDENTITY);
        survey.openings.iter().filter(|opening| opening.kind == Doorway).count()
    };
    assert!(doorways(0.1) > 0);
    assert_eq!(doorways(4.0), 0);
}

#[test]
fn a_niche_and_the_gaps_between_pillars_are_no_openings() {
    let mut shapes = partition([0.5, 1.4], [0.0, 2.1]);
    shapes.extend([room(), block([0.1, 0.0, -3.0], [0.4, 3.0, 3.0])]);
    shapes.extend([-2.0, 0.0, 2.0].map(|z| block([-2.8, 0.0, z - 0.4], [-2.0, 3.0, z + 0.4])));
    assert_eq!(survey(&merged(&shapes)).openings, []);
}

#[test]
fn the_sky_behind_a_wall_makes_no_doorway_of_the_pillars_before_it() {
    let pillars = [-2.0, 0.0, 2.0].map(|x| block([x - 0.3, 0.0, 2.0], [x + 0.3, 3.0, 2.6]));
    assert_eq!(survey(&merged(&[&pillars[..], &[room()]].concat())).openings, []);
}
