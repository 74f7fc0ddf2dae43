//! The roles that a file declares.

use grime_format::Role::{self, Backdrop, Ignored, Moving};

use super::*;

/// The role of each batch.
fn roles(gltf: &Gltf) -> Vec<Option<Role>> {
    load(gltf).unwrap().batches.iter().map(|batch| batch.declared.map(|(role, _)| role)).collect()
}

/// A square on each of `nodes`, whose children are among them.
fn squares(nodes: Value) -> Gltf {
    let mut gltf = with(with(square(), "/scenes", json!([])), "/nodes", nodes);
    for node in gltf.json["nodes"].as_array_mut().unwrap() {
        node.as_object_mut().unwrap().entry("mesh").or_insert(0.into());
    }
    gltf
}

#[test]
fn the_names_of_nodes_follow_their_engines_conventions() {
    let cases: [(&str, Option<Role>); 4] = [
        (
            "Fence-colonly Crate-convcolonly.001 Walk-navmesh Wall_OccOnly2 Ref-noimp Box$colonly UCX_Statue_00 \
             UBX_Bed Wall_Collider CollisionMesh Collision_Stairs NavMesh trigger_once Door_TriggerVolume",
            Some(Ignored),
        ),
        ("Crate-rigid func_door", Some(Moving)),
        ("SkyDome SM_SkySphere sky", Some(Backdrop)),
        (
            "Floor-col Rock-convcol Wall-occ Colonly Col_01 Wall_NoCollision Trigger_Plate func_wall Skylight \
             Skyscraper Rock_LOD2",
            None,
        ),
    ];
    for (names, role) in cases {
        for name in names.split_whitespace() {
            assert_eq!(roles(&with(square(), "/nodes/0/name", name.into())), [role], "{name}");
        }
    }
}

#[test]
fn tool_textures_are_ignored_and_skies_are_backdrop() {
    let cases: [(&str, Option<Role>); 3] = [
        (
            "clip special/trigger skip TOOLS/TOOLSNODRAW common/caulk M_Invisible NULL",
            Some(Ignored),
        ),
        ("sky1 Sky M_Sky_Night skies/hellsky tools/toolsskybox", Some(Backdrop)),
        ("Sky_Blue LightSkyBlue paperclip clip_board null tools/toolsblack", None),
    ];
    for (names, role) in cases {
        for name in names.split_whitespace() {
            assert_eq!(roles(square().paint(0, json!({ "name": name }))), [role], "{name}");
        }
    }
}

#[test]
fn only_the_finest_level_of_detail_is_shown() {
    let named =
        |names: &str| names.split(' ').map(|name| json!({ "name": name })).collect::<Value>();
    let gltf = squares(named(
        "Room_LOD1 Room_LOD0 Room_LOD2 Rock.001 Rock_lod1.001 Tree_LOD2 TreeLOD3 Explod1",
    ));
    let expected =
        [Some(Ignored), None, Some(Ignored), None, Some(Ignored), None, Some(Ignored), None];
    assert_eq!(roles(&gltf), expected);

    let groups = json!([
        { "name": "LOD0", "mesh": null, "children": [1] }, {},
        { "name": "LOD1", "mesh": null, "children": [3] }, {},
        { "extensions": { "MSFT_lod": { "ids": [5] } } }, {},
    ]);
    assert_eq!(roles(&squares(groups)), [None, Some(Ignored), None, Some(Ignored)]);
}

#[test]
fn hiding_and_moving_reach_descendants_and_a_proxys_name_does_not() {
    let visible = |visible| json!({ "KHR_node_visibility": { "visible": visible } });
    let mut gltf = squares(json!([
        { "extensions": visible(false), "children": [1] }, { "extensions": visible(true) },
        { "name": "Gate", "children": [3] }, {},
        { "name": "Ramp-colonly", "children": [5] }, {},
        { "name": "Keyed, but still" },
        { "name": "Pointed at" },
    ]));
    gltf.lift(2, 2.0).lift(6, 0.0).lift(7, 1.0);
    let pointer = json!({ "KHR_animation_pointer": { "pointer": "/nodes/7/translation" } });
    gltf.json["animations"][2]["channels"][0]["target"] =
        json!({ "path": "pointer", "extensions": pointer });
    let (ignored, moving) = (Some(Ignored), Some(Moving));
    assert_eq!(roles(&gltf), [ignored, ignored, moving, moving, ignored, None, None, moving]);
    let level = load(&gltf).unwrap();
    assert_eq!((facing_area(&level), level.triangles(true).count()), (Vec3::Y * 2.0, 0));
    assert_eq!(level.batches[4].declared, Some((Ignored, "its name ends in -colonly")));
}

#[test]
fn a_physics_collider_is_ignored_unless_it_was_made_to_be_seen() {
    let body = |body| json!({ "extensions": { "KHR_physics_rigid_bodies": body } });
    let mut gltf = squares(json!([
        body(json!({ "collider": { "geometry": { "mesh": 0 } } })),
        body(json!({ "collider": { "geometry": { "node": 2 } }, "motion": {} })),
        { "mesh": 1 },
        { "extensions": { "OMI_physics_body": { "motion": { "type": "static" } } } },
    ]));
    gltf.mesh(Shape::default().quad(Vec3::ZERO, Vec3::X, Vec3::Y));
    assert_eq!(roles(gltf.paint(0, json!({}))), [None, Some(Moving), Some(Ignored), None]);
}

#[test]
fn nothing_that_is_wrong_with_an_ignored_mesh_fails_the_level() {
    let mut gltf = square();
    let vast =
        gltf.push("accessors", json!({ "componentType": 5126, "type": "VEC3", "count": 1e9 }));
    for positions in [vast, 99] {
        let mesh = gltf
            .push("meshes", json!({ "primitives": [{ "attributes": { "POSITION": positions } }] }));
        gltf.place(json!({ "name": "UCX_Broken", "mesh": mesh }));
    }
    gltf.place(json!({ "name": "UCX_Far", "mesh": 0, "translation": [1e9, 0, 0] }));
    gltf.place(json!({ "name": "UCX_Lost", "mesh": 42 }));
    let level = load(&gltf).unwrap();
    assert_sound(&level);
    assert_eq!((level.batches.len(), level.warnings), (1, vec![]));
}

#[test]
fn a_level_with_nothing_to_dress_says_why() {
    let level = load(&with(square(), "/nodes/0/name", "Map-colonly".into())).unwrap();
    assert!(
        level.warnings[0].ends_with("(Map-colonly) is ignored, since its name ends in -colonly")
    );
}
