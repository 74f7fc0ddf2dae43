//! Vents, pipes, drains, sinks and machines pull their marks, where a zone says what they are.

use grime_testing::Shape;

use super::*;

const CAUSES: [&str; 5] = ["vent", "pipe", "drain", "sink", "machine"];

/// Each cause has a mark of its name, too rare to turn up by chance.
fn template() -> Value {
    let palette = |habit: &str| {
        let mark = |name| json!({ "name": name, "tile": [1, 1], "cause": name, "habit": habit, "weight": 1e-6 });
        Value::from_iter(CAUSES.map(mark).into_iter().chain([json!({ "name": "crazing" })]))
    };
    json!({
        "decals": {
            "density": { "floor": 3, "wall": 3, "ceiling": 3 },
            "palette": { "floor": palette("loose"), "wall": palette("hanging"), "ceiling": palette("loose") },
        },
        "zones": CAUSES.map(|cause| json!({ "trigger": cause, "cause": cause })),
        "triggerWords": Value::from_iter(CAUSES.map(|cause| (cause, [cause]))),
    })
}

fn room() -> Value {
    let prop = |word, position, size: Value| json!({ "type": word, "positions": [position], "size": size });
    let props = [
        prop("vent", [-5.0, 3.0, -6.0], Value::Null),
        prop("vent", [3.0, 8.0, 1.0], Value::Null),
        prop("pipe", [0.0, 2.5, 5.9], json!([3, 0.1, 0.1])),
        prop("drain", [-3.0, 0.0, 0.0], Value::Null),
        prop("sink", [7.7, 0.0, 0.0], json!([0.6, 0.9, 0.6])),
        prop("machine", [3.0, 0.0, -2.0], json!([2, 1, 1])),
    ];
    with(&hall(), "props", json!(props))
}

#[track_caller]
fn assert_marks(baked: &Baked, expected: &[(&str, [f32; 3], f32)]) {
    let caused: Vec<_> = baked.marks.iter().filter(|mark| mark.name != "crazing").collect();
    let places: Vec<_> = caused.iter().map(|mark| (&mark.name, mark.position)).collect();
    for &(name, at, within) in expected {
        let is_it = |mark: &&Mark| mark.name == name && mark.position.distance(at.into()) < within;
        assert!(caused.iter().any(is_it), "no {name} at {at:?} in {places:?}");
    }
    assert_eq!(caused.len(), expected.len(), "{places:?}");
}

#[test]
fn each_prop_has_its_marks_where_they_belong() {
    let baked = bake(&template(), &room());
    let expected = [
        ("vent", [-5.0, 3.0, -6.0], 0.01),
        ("vent", [3.0, 8.0, 1.0], 0.01),
        ("pipe", [0.0, 2.07, 6.0], 0.1),
        ("pipe", [0.0, 0.0, 5.9], 0.1),
        ("drain", [-3.0, 0.0, 0.0], 0.01),
        ("sink", [8.0, 1.05, 0.0], 0.1),
        ("sink", [7.3, 0.0, 0.0], 0.15),
        ("machine", [3.0, 0.0, -1.3], 0.15),
    ];
    assert_marks(&baked, &expected);
    assert!(baked.wear([0.0, 0.0, 5.7], Vec3::Y, DAMP) > 0.3);
}

#[test]
fn a_levels_own_meshes_mark_what_is_behind_and_under_them() {
    let mut level = Gltf::of(Shape::default().room(Vec3::ZERO, Vec3::new(12.0, 3.0, 6.0)));
    for (name, low, high) in [
        ("SM_WallVent_02", [2.0, 2.0, 0.0], [2.6, 2.4, 0.05]),
        ("CeilingPipes", [5.0, 2.7, 3.0], [11.0, 2.8, 3.1]),
        ("HeatSink", [1.0, 0.0, 5.5], [1.5, 0.9, 6.0]),
    ] {
        level.add(Shape::default().block(low.into(), high.into()), json!({ "name": name }));
    }
    let leaks = [5.0, 11.0].map(|x| ("pipe", [x, 0.0, 3.0], 0.2));
    assert_marks(
        &bake_level(&template(), &level),
        &[("vent", [2.3, 2.2, 0.0], 0.01), leaks[0], leaks[1]],
    );
}

#[test]
fn a_template_that_names_no_cause_takes_no_notice_of_them() {
    let mut plain = room();
    plain["props"]
        .as_array_mut()
        .unwrap()
        .iter_mut()
        .for_each(|prop| prop["type"] = json!("thing"));
    assert_eq!(bake(&grand(), &room()).marks, bake(&grand(), &plain).marks);

    let mut uncaused = template();
    uncaused["zones"] = json!(CAUSES.map(|cause| json!({ "trigger": cause })));
    assert_marks(&bake(&uncaused, &room()), &[]);
}
