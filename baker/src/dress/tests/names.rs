//! Which names raise triggers, and where.

use glam::vec3;
use grime_level::Level;
use grime_place::{DOOR, FIRE, Trigger, WATER};
use grime_testing::Shape;

use super::*;

fn hall() -> Gltf {
    Gltf::of(Shape::default().room(vec3(-10.0, 0.0, -4.0), vec3(10.0, 4.0, 4.0)))
}

fn triggers_of(template: Value, gltf: &Gltf) -> Vec<Trigger> {
    let level = Level::load(Path::new("level.glb"), &mut |_| Ok(gltf.glb())).unwrap();
    let (room, template) = (Default::default(), serde_json::from_value(template).unwrap());
    let survey = grime_survey::Survey::new(&level, &Default::default());
    crate::dress::triggers(&room, Some(&template), &level, &survey)
}

fn triggers(gltf: &Gltf) -> Vec<Trigger> {
    triggers_of(json!({ "zones": [{ "trigger": "door" }] }), gltf)
}

/// A hall with a node called `name`, over a post at each of `children`'s X.
fn group(name: &str, children: &[(&str, f32)]) -> Gltf {
    let mut gltf = hall();
    let post = gltf.mesh(Shape::default().block(vec3(-0.25, 1.0, -0.25), vec3(0.25, 2.0, 0.25)));
    let child = |(name, x): &(&str, f32)| {
        gltf.push("nodes", json!({ "name": name, "mesh": post, "translation": [x, 0, 0] }))
    };
    let children: Vec<_> = children.iter().map(child).collect();
    gltf.place(json!({ "name": name, "children": children }));
    gltf
}

#[test]
fn plurals_and_compounds_raise_triggers_and_negations_do_not() {
    let cases = [
        ("Door.001 SM_Door_01 DoorFrame wall_doorway Door-col func_door", Some(DOOR)),
        ("SM_Torch01 torches TORCH_A Fire_Place", Some(FIRE)),
        ("Windows old_well", Some(WATER)),
        (
            "Stair_Well StairWell Wall_NoWindow Torch_Unlit Torch_NotLit Door_Handle Dry_Well Door-colonly",
            None,
        ),
    ];
    for (names, kind) in cases {
        for name in names.split(' ') {
            let found = triggers(hall().place(json!({ "name": name })));
            assert_eq!(
                found.iter().map(|it| &it.kind[..]).collect::<Vec<_>>(),
                kind.as_slice(),
                "{name}"
            );
        }
    }
}

#[test]
fn an_accent_matches_however_it_is_composed() {
    let template = json!({ "triggerWords": { "fire-source": ["chemin\u{e9}e"] } });
    let found = triggers_of(template, hall().place(json!({ "name": "Chemine\u{301}e.001" })));
    assert_eq!(found.len(), 1);
}

#[test]
fn a_name_on_a_parent_finds_the_meshes_beneath_it() {
    let flames = |name, children: &[(&str, f32)]| {
        let found = triggers(&group(name, children));
        found.iter().map(|it| [it.position.x, it.position.y + it.lift]).collect::<Vec<_>>()
    };
    assert_eq!(flames("Torch", &[("", 5.0), ("Cube", 5.5)]), [[5.25, 2.0]]);
    assert_eq!(
        flames("Torches", &[("", -5.0), ("", 5.0), ("Torch_Unlit", 8.0)]),
        [[-5.0, 2.0], [5.0, 2.0]]
    );
    assert_eq!(flames("Torches", &[("Torch.001", 3.0)]), [[3.0, 2.0]]);
    assert_eq!(flames("Torch_Unlit", &[("Torch_Mesh", 3.0)]), [[0.0; 2]; 0]);
}

#[test]
fn each_gpu_instance_raises_its_own_trigger() {
    let mut gltf = group("", &[("Torch", 0.0)]);
    let places = json!({ "TRANSLATION": gltf.floats(&[[-6.0, 0.0, 0.0], [6.0, 0.0, 0.0]]) });
    gltf.json["nodes"][1]["extensions"] =
        json!({ "EXT_mesh_gpu_instancing": { "attributes": places } });
    assert_eq!(triggers(&gltf).iter().map(|it| it.position.x).collect::<Vec<_>>(), [-6.0, 6.0]);
}

#[test]
fn a_windows_trigger_is_at_its_hole_or_its_pane() {
    // Around a hole from (1, 1.5) to (2, 2.7), with a bar down the middle.
    let mut wall = Shape::default();
    for [left, low, right, high] in [
        [-1.0, 0.0, 1.0, 4.0],
        [2.0, 0.0, 3.0, 4.0],
        [1.0, 0.0, 2.0, 1.5],
        [1.0, 2.7, 2.0, 4.0],
        [1.45, 1.5, 1.55, 2.7],
    ] {
        wall.block(vec3(left, low, -0.4), vec3(right, high, 0.0));
    }
    let on_west_wall =
        json!({ "name": "Wall_Window", "translation": [-10, 0, 0], "rotation": [0, 1, 0, 1] });
    let mut holed = hall();
    holed.add(&wall, on_west_wall.clone());

    let mut glazed = hall();
    let mesh = glazed
        .add(Shape::default().block(vec3(-1.0, 0.0, -0.4), vec3(3.0, 4.0, 0.0)), on_west_wall);
    let pane = glazed.mesh(Shape::default().quad(vec3(1.0, 1.5, 0.01), Vec3::X, Vec3::Y * 1.2));
    let pane = glazed.paint(pane, json!({ "name": "Glass" })).json["meshes"][pane]["primitives"][0]
        .clone();
    glazed.json["meshes"][mesh]["primitives"].as_array_mut().unwrap().push(pane);

    for gltf in [holed, glazed] {
        let [window] = &triggers(&gltf)[..] else { panic!("{:?}", triggers(&gltf)) };
        assert!(window.position.abs_diff_eq(vec3(-10.0, 2.1, -1.5), 0.05), "{window:?}");
        assert!(window.half_size.abs_diff_eq(glam::vec2(0.5, 0.6), 0.05), "{window:?}");
        assert!(window.inward.abs_diff_eq(Vec3::X, 1e-3), "{window:?}");
    }
}
