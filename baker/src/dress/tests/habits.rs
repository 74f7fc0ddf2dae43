//! Decals know where they belong, and which way up.

use glam::vec3;

use super::*;

/// The marks called `name` on one kind of surface of the empty hall.
fn marks(name: &str, surface: Surface) -> Vec<Mark> {
    let all = over_seeds(&one_in_five(name, json!([])), &hall());
    let marks: Vec<_> =
        all.into_iter().filter(|mark| mark.name == name && mark.is_on(surface)).collect();
    assert!(marks.len() > 50);
    marks
}

fn assert_mostly(marks: &[Mark], least: f32, holds: impl Fn(&Mark) -> bool) {
    let share = marks.iter().filter(|mark| holds(mark)).count() as f32 / marks.len() as f32;
    assert!(share >= least, "only {share}");
}

/// Metres to the nearest east or west wall, the ceiling, and the nearest north or south wall.
fn margins(mark: &Mark) -> Vec3 {
    vec3(8.0, 8.0, 6.0) - mark.position.abs()
}

#[test]
fn streaks_hang_with_gravity() {
    assert_mostly(&marks("rust-streak", Surface::Wall), 1.0, |mark| mark.up().y > 0.999);
}

#[test]
fn moss_starts_low() {
    assert_mostly(&marks("wall-moss", Surface::Wall), 0.9, |mark| {
        mark.corners().any(|corner| corner.y < 0.15) && mark.up().y > 0.99
    });
}

#[test]
fn carvings_are_within_reach() {
    assert_mostly(&marks("tally-marks", Surface::Wall), 0.99, |mark| {
        (0.7..2.0).contains(&mark.position.y)
    });
}

#[test]
fn dust_lies_along_edges() {
    assert_mostly(&marks("dust-pile", Surface::Floor), 0.9, |mark| {
        let (margins, up) = (margins(mark), mark.up().abs());
        (margins.x < 0.15 && up.x > 0.99) || (margins.z < 0.15 && up.z > 0.99)
    });
}

#[test]
fn cobwebs_hang_from_high_corners_by_their_own_corner() {
    for surface in [Surface::Wall, Surface::Ceiling] {
        assert_mostly(&marks("cobweb", surface), 0.97, |mark| {
            let anchor = mark.polygons[0]
                .iter()
                .min_by_key(|vertex| u32::from(vertex.uv[0]) + u32::from(vertex.uv[1]));
            Vec3::from(anchor.unwrap().position).abs().distance(vec3(8.0, 8.0, 6.0)) < 0.1
        });
    }
}
