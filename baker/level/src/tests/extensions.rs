//! Instances, skins, morph targets, lights, and the extensions that are not read.

use super::*;

fn instanced(mut gltf: Gltf, attributes: Value) -> Gltf {
    gltf.json["nodes"][0]["extensions"] =
        json!({ "EXT_mesh_gpu_instancing": { "attributes": attributes } });
    gltf
}

#[test]
fn each_gpu_instance_is_a_node_placed_within_its_parent() {
    let mut gltf = with(square(), "/nodes/0/translation", json!([0, 5, 0]));
    let attributes = json!({
        "TRANSLATION": gltf.floats(&[[10.0, 0.0, 0.0], [20.0, 0.0, 0.0]]),
        "ROTATION": gltf.floats(&[[0.0, 0.0, 0.0, 1.0], [0.0, 1.0, 0.0, 0.0]]),
        "SCALE": gltf.floats(&[[1.0; 3], [2.0; 3]]),
    });
    for required in [json!([]), json!(["EXT_mesh_gpu_instancing"])] {
        let gltf =
            with(instanced(gltf.clone(), attributes.clone()), "/extensionsRequired", required);
        let level = load(&gltf).unwrap();
        let boxes: Vec<_> = level.nodes.iter().map(|node| (node.parent, node.bounds)).collect();
        let first = [vec3(10.0, 5.0, -1.0), vec3(11.0, 5.0, 0.0)];
        let second = [vec3(18.0, 5.0, 0.0), vec3(20.0, 5.0, 2.0)];
        assert_eq!(boxes, [(None, None), (Some(0), Some(first)), (Some(0), Some(second))]);
        assert_eq!(level.nodes[0].tree_bounds, Some([first[0], second[1]]));
    }
}

#[test]
fn instances_are_counted_before_they_are_read() {
    for (count, expected) in
        [(3e6, "limit of 1000000 nodes"), (1e12, "the limit is"), (9e5, "8000000 triangles")]
    {
        let mut gltf = Gltf::of(Shape::default().block(Vec3::ZERO, Vec3::ONE));
        let empty = gltf
            .push("accessors", json!({ "componentType": 5126, "type": "VEC3", "count": count }));
        let message = refusal(&instanced(gltf, json!({ "TRANSLATION": empty })));
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn default_morph_weights_apply_and_a_node_may_replace_them() {
    let mut gltf = with(square(), "/meshes/0/weights", json!([0.5]));
    let raised = gltf.floats(&[[0.0, 2.0, 0.0]; 4]);
    gltf.json["meshes"][0]["primitives"][0]["targets"] = json!([{ "POSITION": raised }]);
    gltf.place(json!({ "mesh": 0, "weights": [1] })).place(json!({ "mesh": 0 }));
    let heights: Vec<_> =
        load(&gltf).unwrap().nodes.iter().map(|it| it.bounds.unwrap()[0].y).collect();
    assert_eq!(heights, [1.0, 2.0, 1.0]);
}

#[test]
fn a_skin_is_placed_by_its_joints_and_not_by_its_node() {
    let mut gltf = with(square(), "/nodes/0/translation", json!([50, 0, 0]));
    gltf.place(json!({ "translation": [0, 3, 0] })).place(json!({ "translation": [0, 7, 0] }));
    let bound_at = glam::Mat4::from_translation(Vec3::NEG_Y).to_cols_array();
    let skin = json!({ "joints": [1, 2], "inverseBindMatrices": gltf.floats(&[bound_at; 2]) });
    gltf.json["nodes"][0]["skin"] = gltf.push("skins", skin).into();
    for (name, value) in [("JOINTS_0", [0.0, 1.0, 0.0, 0.0]), ("WEIGHTS_0", [0.75, 0.25, 0.0, 0.0])]
    {
        gltf.json["meshes"][0]["primitives"][0]["attributes"][name] =
            gltf.floats(&[value; 4]).into();
    }
    let level = load(&gltf).unwrap();
    assert_eq!(level.nodes[0].bounds, Some([vec3(0.0, 3.0, -1.0), vec3(1.0, 3.0, 0.0)]));
    assert_eq!(level.batches[0].declared, Some((grime_format::Role::Moving, "it is skinned")));
}

#[test]
fn only_a_lit_point_light_of_a_flames_colour_flickers() {
    let cases = [
        (json!({ "type": "point", "color": [1, 0.5, 0.2] }), Some(true)),
        (json!({ "type": "point", "intensity": 54351.4 }), Some(false)),
        (json!({ "type": "point", "color": [1, 0.9, 0.75] }), Some(false)),
        (json!({ "type": "point", "color": [1, 0, 0] }), Some(false)),
        (json!({ "type": "point", "color": [1, 0.5, 0.2], "name": "Bulb.001" }), Some(false)),
        (json!({ "type": "spot", "color": [1, 0.5, 0.2] }), Some(false)),
        (json!({ "type": "point", "color": [1, 0.5, 0.2], "intensity": 0 }), None),
    ];
    for (light, flickers) in cases {
        let level = load(square().light(light.clone(), json!({}))).unwrap();
        assert_eq!(level.nodes[1].light.as_ref().map(|it| it.flicker), flickers, "{light}");
    }
}

#[test]
fn only_what_may_change_the_shape_is_refused_and_what_is_lost_is_said() {
    let cases = [
        ("extensionsRequired", "OMI_physics_body", None),
        ("extensionsRequired", "KHR_audio_emitter", None),
        ("extensionsRequired", "KHR_texture_basisu", None),
        ("extensionsRequired", "KHR_materials_sheen", Some("previews and exports are without it")),
        ("extensionsRequired", "ACME_texture_astc", Some("previews and exports are without it")),
        ("extensionsUsed", "KHR_materials_sheen", None),
        ("extensionsUsed", "ACME_quests", None),
        ("extensionsUsed", "ACME_mesh_subdivision", Some("may change the level's shape")),
    ];
    for (list, name, expected) in cases {
        let warnings = load(&with(square(), &format!("/{list}"), json!([name]))).unwrap().warnings;
        assert_eq!(warnings.len(), usize::from(expected.is_some()), "{name}: {warnings:?}");
        assert!(
            expected.is_none_or(|text| warnings[0].contains(text) && warnings[0].contains(name))
        );
    }
    let bent = with(square(), "/meshes/0/primitives/0/extensions", json!({ "ACME_bend": {} }));
    assert!(load(&bent).unwrap().warnings[0].contains("ACME_bend, which may change"));
}
