//! An edit changes only what is near it.

use glam::{Vec3Swizzles, vec3};

use super::*;

/// The share of the marks of `before`, among those that `is_far` accepts, that `after` has unchanged.
fn kept(before: &Baked, after: &Baked, is_far: impl Fn(Vec3) -> bool) -> f32 {
    let far: Vec<_> = before.marks.iter().filter(|mark| is_far(mark.position)).collect();
    assert!(far.len() > 800);
    far.iter().filter(|mark| after.marks.contains(mark)).count() as f32 / far.len() as f32
}

#[test]
fn moving_a_torch_leaves_the_decals_outside_its_reach() {
    for seed in 0..6 {
        let ends = [vec3(-2.0, 3.0, 6.7), vec3(0.5, 3.0, 6.7)];
        let [before, after] = ends.map(|end| {
            let mut room = with(&great_hall(), "seed", seed.into());
            room["lights"].as_array_mut().unwrap().push(torch(end.into()));
            bake(&grand(), &room)
        });
        // Its reach is its zone, and as much again of the ceiling that its smoke rises to.
        let is_near = |point: Vec3, end: Vec3| {
            point.distance(end) < 3.0 || (point.y > 7.0 && (point - end).xz().length() < 3.0)
        };
        let share = kept(&before, &after, |point| !ends.iter().any(|&end| is_near(point, end)));
        assert!(share >= 0.997, "seed {seed} keeps {share}");
        assert!(before.marks != after.marks);
    }
}

#[test]
fn moving_a_window_leaves_the_far_side_of_the_room() {
    let mut room = great_hall();
    let before = bake(&grand(), &room);
    room["windows"][0]["position"][0] = (-7.5).into();
    assert!(kept(&before, &bake(&grand(), &room), |point| point.x > -3.0) >= 0.99);
}

#[test]
fn an_override_is_snapped_drawn_on_top_and_changes_nothing_else() {
    let mut template = grand();
    template["decals"]["maxDecals"] = 300.into();
    let mut room = great_hall();
    let before = bake(&template, &room);
    // Moss beside the hearth, where the template excludes it.
    let moss = json!({ "name": "wall-moss", "position": [1.0, 1.0, -6.8], "rotation": std::f32::consts::FRAC_PI_2, "scale": 0.5 });
    room["textureLayer"] = json!({ "overrides": { "decals": [moss] } });
    let after = bake(&template, &room);

    let (added, others) = after.marks.split_last().unwrap();
    assert!(others == before.marks && after.room.wear == before.room.wear);
    assert_eq!((&added.name[..], added.style.rank, added.normal), ("wall-moss", 0, Vec3::Z));
    assert!(
        added.position.distance(vec3(1.0, 1.0, -7.0)) < 1e-5
            && added.up().distance(Vec3::NEG_X) < 1e-3
    );
    assert!((added.area() - 0.25).abs() < 1e-3);
}
