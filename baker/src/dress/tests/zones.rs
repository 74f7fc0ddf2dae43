//! Each effect of a trigger, against a control without it.

use glam::{Vec3Swizzles, vec3};

use super::*;

fn zone(trigger: &str, radius: f32, effects: Value) -> Value {
    json!([{ "trigger": trigger, "radius": radius, "effects": effects }])
}

fn boosting(name: &str, trigger: &str, radius: f32) -> Value {
    one_in_five(name, zone(trigger, radius, json!({ "decalBoost": { name: 8 } })))
}

fn hinted(hints: Value) -> Value {
    with(&hall(), "textureLayer", json!({ "overrides": { "zoneHints": hints } }))
}

/// Asserts that `name` is over twice as common in `region` of `room` as in an empty one.
fn assert_gathers(template: &Value, room: &Value, name: &str, region: impl Fn(&Mark) -> bool) {
    let [found, control] =
        [room, &hall()].map(|room| share(&over_seeds(template, room), name, &region));
    assert!(found > 2.0 * control, "{name}: {found} against {control}");
}

#[test]
fn soot_climbs_the_wall_over_a_torch_and_spreads_on_the_ceiling() {
    let flame = vec3(2.0, 3.0, -5.7);
    let room = with(&hall(), "lights", json!([torch(flame.into())]));
    let template = boosting("soot-deposit", "fire-source", 3.0);
    assert_gathers(&template, &room, "soot-deposit", |mark| mark.position.distance(flame) < 2.0);
    let overhead =
        |mark: &Mark| mark.is_on(Surface::Ceiling) && (mark.position - flame).xz().length() < 1.5;
    assert_gathers(&boosting("smoke-stain", "fire-source", 3.0), &room, "smoke-stain", overhead);

    for seed in SEEDS {
        let baked = bake(&template, &with(&room, "seed", seed.into()));
        let is_plume = |mark: &Mark| {
            mark.name == "soot-deposit"
                && (mark.position.x - 2.0).abs() < 0.01
                && (3.1..4.0).contains(&mark.position.y)
        };
        assert!(baked.marks.iter().any(is_plume), "seed {seed} has no plume right over the flame");
        let soot = |x, y| baked.wear([x, y, -6.0], Vec3::Z, SOOT);
        assert!(soot(2.0, 3.6) > 0.4 && soot(2.0, 2.2) == 0.0 && soot(4.5, 3.6) == 0.0);
        assert!(
            baked.wear([2.0, 8.0, -5.5], Vec3::NEG_Y, SOOT) > 0.3
                && baked.wear([-4.0, 8.0, 0.0], Vec3::NEG_Y, SOOT) == 0.0
        );
    }
}

#[test]
fn a_high_chandelier_leaves_the_floor_as_it_was() {
    let template = boosting("soot-circle", "fire-source", 3.0);
    let room = with(&hall(), "lights", json!([torch([0.0, 6.5, 0.0])]));
    let floor = |room: &Value| {
        over_seeds(&template, room)
            .into_iter()
            .filter(|mark| mark.is_on(Surface::Floor))
            .collect::<Vec<_>>()
    };
    assert!(floor(&room) == floor(&hall()));
    let baked = bake(&template, &room);
    assert!(
        baked.wear([0.0; 3], Vec3::Y, SOOT) == 0.0
            && baked.wear([0.0, 8.0, 0.0], Vec3::NEG_Y, SOOT) > 0.5
    );
}

#[test]
fn damp_runs_down_from_a_window_to_the_floor() {
    let room =
        with(&hall(), "windows", json!([{ "position": [3, 6, -6], "width": 1.5, "height": 1.5 }]));
    let template = boosting("water-stain", "water-source", 2.0);
    let under_sill = |mark: &Mark| {
        let Vec3 { x, y, .. } = mark.position;
        mark.normal == Vec3::Z && (x - 3.0).abs() < 0.8 && (3.5..5.25).contains(&y)
    };
    assert_gathers(&template, &room, "water-stain", under_sill);
    let baked = bake(&template, &room);
    let damp = |x, y| baked.wear([x, y, -6.0], Vec3::Z, DAMP);
    assert!(
        damp(3.0, 4.9) > 0.5
            && damp(3.0, 2.0) > 0.15
            && damp(3.0, 7.3) == 0.0
            && damp(0.0, 4.9) == 0.0
    );
    assert!(baked.wear([3.0, 0.0, -5.7], Vec3::Y, DAMP) > 0.4);
}

#[test]
fn wear_follows_the_route_between_doors_and_lies_along_it() {
    let room =
        with(&hall(), "doors", json!([{ "position": [-8, 0, 2] }, { "position": [8, 0, 2] }]));
    let template = boosting("boot-cluster", "high-traffic", 1.5);
    let on_route = |mark: &Mark| {
        mark.is_on(Surface::Floor)
            && (mark.position.z - 2.0).abs() < 0.7
            && mark.position.x.abs() < 5.0
    };
    assert_gathers(&template, &room, "boot-cluster", on_route);
    let prints = over_seeds(&template, &room)
        .into_iter()
        .filter(|mark| mark.name == "boot-cluster" && on_route(mark));
    assert!(prints.map(|mark| mark.up().x.abs()).fold(1.0, f32::min) > 0.95);
    let baked = bake(&template, &room);
    let polish = [2.0, -1.0].map(|z| baked.wear([0.0, 0.0, z], Vec3::Y, POLISH));
    assert!(polish[0] > 0.5 && polish[1] == 0.0, "{polish:?} {:?}", baked.room.stage.routes);
}

#[test]
fn routes_go_round_obstacles_and_holes_and_on_to_gathering_places() {
    let mut room = hinted(json!([{ "type": "high-traffic", "position": { "x": 5, "z": -4.5 } }]));
    room["doors"] = json!([{ "position": [-8, 0, 0] }, { "position": [8, 0, 0] }]);
    room["props"] = json!([{ "type": "column", "positions": [[-3, 0, 0]] }, { "positions": [[0, 0, 0]], "size": [4, 1, 1], "rotationY": 1.55 }]);
    room["floorOpenings"] = json!([{ "position": [4, 0, 0], "width": 2, "depth": 2 }]);
    let baked = bake(&boosting("path-wear", "high-traffic", 1.0), &room);
    let legs = baked.room.stage.routes.iter().flat_map(|route| route.windows(2));
    let steps: Vec<Vec3> = legs
        .flat_map(|leg| (0..=20).map(|i| Vec3::from(leg[0]).lerp(leg[1].into(), i as f32 / 20.0)))
        .collect();
    let nearest =
        |point: Vec3| steps.iter().map(|step| step.distance(point)).fold(f32::MAX, f32::min);
    assert!(
        nearest(vec3(-8.0, 0.0, 0.0)) < 0.01
            && nearest(vec3(8.0, 0.0, 0.0)) < 0.01
            && nearest(vec3(5.0, 0.0, -4.5)) < 0.5
    );
    assert!(nearest(vec3(-3.0, 0.0, 0.0)) > 0.7 && nearest(vec3(4.0, 0.0, 0.0)) > 1.0);
    assert!(steps.iter().all(|step| step.x.abs() > 0.6 || step.z.abs() > 2.1));
    let under_table = |mark: &Mark| {
        mark.is_on(Surface::Floor) && mark.position.x.abs() < 0.44 && mark.position.z.abs() < 1.95
    };
    assert!(!baked.marks.iter().any(under_table));
}

#[test]
fn boosts_add_up_and_triggers_within_a_metre_count_once() {
    // The radius dwarfs the room, so the falloff is 1 throughout.
    let template =
        one_in_five("crazing", zone("altar", 100.0, json!({ "decalBoost": { "crazing": 4 } })));
    let share_with = |places: &[f32]| {
        let hints =
            places.iter().map(|x| json!({ "type": "altar", "position": [x, 1, 0] })).collect();
        share(&over_seeds(&template, &hinted(hints)), "crazing", |_| true)
    };
    for (places, weight) in [(&[0.0][..], 4.0), (&[0.0, 0.9], 4.0), (&[0.0, 1.1], 7.0)] {
        let (found, expected) = (share_with(places), weight / (weight + 4.0));
        assert!((found - expected).abs() < 0.025, "{places:?}: {found} against {expected}");
    }
}

#[test]
fn a_hearth_and_its_light_are_one_fire() {
    let mut room = with(&hall(), "lights", json!([torch([2.0, 1.0, -5.2])]));
    room["props"] = json!([{ "modelPath": "granite-hearth.glb", "positions": [[2, 0, -5.5]] }, { "modelPath": "hearthrug.glb", "positions": [[0, 0, 3]] }]);
    let mut template = boosting("soot-circle", "fire-source", 3.0);
    assert_eq!(bake(&template, &room).room.stage.zones.len(), 1);
    template["triggerWords"] = json!({ "fire-source": ["hearthrug"] });
    assert_eq!(bake(&template, &room).room.stage.zones.len(), 2);
}

#[test]
fn exclusions_beat_boosts_and_habits_without_exception() {
    let centre = vec3(-7.0, 0.0, -5.0);
    let room = hinted(
        json!([{ "type": "altar", "position": centre.to_array(), "radius": 2.5 }, { "type": "altar", "position": [-6.5, 0, -5] }]),
    );
    for name in ["wall-moss", "dust-pile", "cobweb"] {
        let effects = json!({ "decalBoost": { name: 100 }, "excludeDecals": [name] });
        let marks = over_seeds(&one_in_five(name, zone("altar", 1.0, effects)), &room);
        assert_eq!(share(&marks, name, |mark| mark.position.distance(centre) <= 2.5), 0.0);
        assert!(share(&marks, name, |_| true) > 0.0);
    }
    let template = one_in_five(
        "crazing",
        zone("altar", 1.0, json!({ "excludeDecals": ["crazing", "hairline-crack"] })),
    );
    assert!(over_seeds(&template, &room).iter().all(|mark| mark.position.distance(centre) > 2.5));
}

#[test]
fn the_wear_map_has_grunge_boosts_dirty_corners_and_rising_damp() {
    let mut template = one_in_five("crazing", zone("altar", 2.0, json!({ "grungeBoost": 0.2 })));
    let room = hinted(json!([{ "type": "altar", "position": { "x": 3, "z": 0 } }]));
    let baked = bake(&template, &room);
    let dirt = |x, z| baked.wear([x, 0.0, z], Vec3::Y, DIRT);
    assert!(dirt(3.0, 0.0) > 0.15 && dirt(-3.0, 0.0) == 0.0 && dirt(-7.9, -5.9) > 0.3);
    assert_eq!(baked.wear([0.0, 0.1, -6.0], Vec3::Z, DAMP), 0.0);
    template["shaderLayers"] = json!({ "wearMap": { "risingDamp": 1, "dirt": 0 } });
    let baked = bake(&template, &room);
    assert!(
        baked.wear([0.0, 0.1, -6.0], Vec3::Z, DAMP) > 0.6
            && baked.wear([0.0, 3.5, -6.0], Vec3::Z, DAMP) == 0.0
    );
    assert_eq!(baked.wear([3.0, 0.0, 0.0], Vec3::Y, DIRT), 0.0);
}
