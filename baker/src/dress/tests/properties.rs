//! Random rooms, however odd, keep every decal on its face and out of its openings.

use glam::Vec2;
use grime_format::Direction;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;

fn side() -> impl Strategy<Value = f32> {
    prop_oneof![0.1_f32..1.0, 1.0_f32..20.0, 2.0_f32..8.0, 20.0_f32..1000.0]
}

/// A fraction that is often at an end, for doors in corners and fires in walls.
fn fraction() -> impl Strategy<Value = f32> {
    prop_oneof![3 => -0.5_f32..0.5, 1 => Just(-0.5), 1 => Just(0.5)]
}

prop_compose! {
    fn room()(
        size in [side(), side(), side()],
        things in prop::collection::vec((0..8, [fraction(), fraction(), fraction()], 0.05_f32..4.0, 0.05_f32..4.0), 0..14),
        seed in 0..1000,
    ) -> Value {
        let [width, height, depth] = size;
        let mut room = json!({ "dimensions": { "width": width, "height": height, "depth": depth }, "seed": seed });
        let mut hints = Vec::new();
        for (kind, [x, y, z], a, b) in things {
            let position = [x * width, (y + 0.5) * height, z * depth];
            let (list, thing) = match kind {
                0 => ("doors", json!({ "position": [position[0], 0, position[2]], "width": a })),
                1 | 2 => ("windows", json!({ "position": position, "width": a, "height": b })),
                3 => ("floorOpenings", json!({ "position": position, "width": a, "depth": b })),
                4 => ("lights", torch(position)),
                5 => ("props", json!({ "type": "table", "positions": [[position[0], 0, position[2]]], "size": [a, 1, b], "rotationY": a })),
                6 => ("decalOverrides", json!({ "name": "hay", "position": position, "scale": a, "rotation": b })),
                _ => {
                    hints.push(json!({ "type": "high-traffic", "position": { "x": position[0], "z": position[2] }, "radius": a }));
                    continue;
                }
            };
            room[list] = room[list].as_array().into_iter().flatten().cloned().chain([thing]).collect();
        }
        with(&room, "textureLayer", json!({ "overrides": { "zoneHints": hints } }))
    }
}

prop_compose! {
    fn template()(densities in prop::array::uniform3(prop_oneof![Just(0.0_f32), 0.0_f32..6.0]), emptied in 0..8_usize) -> Value {
        let mut template = grand();
        for (surface, density) in Surface::ALL.into_iter().zip(densities) {
            template["decals"]["density"][surface.name()] = density.into();
            if emptied == surface as usize {
                template["decals"]["palette"][surface.name()] = json!([]);
            }
        }
        template
    }
}

/// Whether a convex polygon and a rectangle about the origin overlap by more than rounding.
fn overlaps(polygon: &[Vec2], half: Vec2) -> bool {
    let edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
    let mut axes = edges.filter_map(|(a, b)| (*b - *a).perp().try_normalize()).chain(Vec2::AXES);
    !axes.any(|axis| {
        let reach = half.dot(axis.abs()) - 2e-4;
        polygon.iter().all(|point| point.dot(axis) >= reach)
            || polygon.iter().all(|point| point.dot(axis) <= -reach)
    })
}

proptest! {
    #![proptest_config(Config { cases: 64, rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_shrink_iters: 32, ..Config::default() })]

    #[test]
    fn no_decal_is_astray(room in room(), template in template()) {
        // Baking also writes and reads the file, which refuses any NaN.
        let baked = bake(&template, &room);
        let [low, high] = baked.room.info.bounds.map(Vec3::from);
        for mark in &baked.marks {
            let face = if mark.normal.element_sum() > 0.0 { low } else { high };
            prop_assert!(!mark.polygons.is_empty());
            for corner in mark.corners() {
                prop_assert!(corner.clamp(low, high).distance(corner) < 2e-4 && (corner - face).dot(mark.normal).abs() < 2e-4, "{mark:?}");
            }
            for opening in baked.room.stage.openings.iter().filter(|opening| mark.normal == opening.normal.into()) {
                let frame = Direction::new(opening.normal).frame().map(Vec3::from);
                let flatten = |vertex: &DecalVertex| Vec2::from(frame.map(|axis| axis.dot(Vec3::from(vertex.position) - Vec3::from(opening.center))));
                for polygon in &mark.polygons {
                    prop_assert!(!overlaps(&polygon.iter().map(flatten).collect::<Vec<_>>(), Vec2::from(opening.size) / 2.0), "{mark:?}");
                }
            }
        }
        for name in ["eye-level", "floor-detail", "wall-decals"] {
            let eye = Vec3::from(baked.room.stage.cameras[name].position);
            prop_assert!(eye.clamp(low, high) == eye, "{name} is outside, at {eye}");
        }
        prop_assert_eq!(grime_place::off_surface(&baked.room), Vec::<String>::new());

        let scattered = baked.marks.iter().filter(|mark| mark.style.rank > 0).count();
        prop_assert!(scattered <= 2000);
        for (surface, tally) in Surface::ALL.into_iter().zip(baked.room.stage.tallies) {
            let stocked = template["decals"]["palette"][surface.name()] != json!([]);
            let expected = if stocked { tally.target } else { 0 };
            prop_assert!(!baked.warnings.is_empty() || tally.placed.abs_diff(expected) <= 2, "{surface:?}: {tally:?}");
        }
    }
}

#[test]
fn the_containment_check_finds_an_overhang_a_covered_opening_and_a_far_side() {
    let window = json!([{ "position": [0, 4, -6], "width": 2, "height": 2 }]);
    let mut room = with(&hall(), "windows", window);
    room["decalOverrides"] = json!([{ "name": "hay", "position": [4, 4, -6] }]);
    let baked = bake(&json!({}), &room).room;
    assert!(grime_place::off_surface(&baked).is_empty());
    for (position, normal) in
        [([7.8, 4.0, -6.0], Vec3::Z), ([0.8, 4.0, -6.0], Vec3::Z), ([4.0, 4.0, -6.0], Vec3::NEG_Z)]
    {
        let mut damaged = baked.clone();
        let decal = &mut damaged.decals.instances[0];
        (decal.position, decal.normal) = (position, Direction::new(normal.into()));
        assert_eq!(grime_place::off_surface(&damaged).len(), 1, "{position:?}");
    }
}

#[test]
fn a_prop_that_dwarfs_its_room_leaves_the_count_as_it_was() {
    let giant =
        json!([{ "positions": [[0, 0, -40_000]], "size": [2000, 1000, 800], "scale": 100 }]);
    assert_eq!(bake(&grand(), &with(&hall(), "props", giant)).count(Surface::Floor), 480);
}

#[test]
fn a_room_that_is_mostly_windows_keeps_to_forty_bytes_a_decal() {
    let windows = (0..40).map(|i| json!({ "position": [i as f32 % 8.0 - 3.5, (i / 8) as f32 + 0.5, -0.05], "wall": "north", "width": 0.5, "height": 0.5 }));
    let room = json!({ "dimensions": { "width": 8, "depth": 0.1, "height": 5 }, "windows": windows.collect::<Value>() });
    let baked = bake(&grand(), &room).room;
    assert!((baked.stage.tallies[Surface::Wall as usize].area - 71.0).abs() < 0.01);
    let decals = baked.decals;
    let bytes = size_of_val(&decals.instances[..]) + size_of_val(&decals.names[..]);
    assert!((39 * decals.len()..=40 * decals.len()).contains(&bytes));
}
