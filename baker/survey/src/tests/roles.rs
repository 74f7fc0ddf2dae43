//! Roles and substances.

use grime_format::Role::{Backdrop, Furnishing, Ignored, Structure};
use grime_format::Substance::{Fabric, Foliage, Glass, Metal, Stone, Tile, Unknown, Water, Wood};

use super::*;
use crate::{MaterialTest, Rule};

fn curtain() -> Shape {
    Shape::default()
        .sheet([40, 4], |u, v| vec3(2.0 * u, 0.1 + 2.85 * v, -2.8 + 0.06 * libm::sinf(40.0 * u)))
        .clone()
}

#[test]
fn shape_alone_tells_structure_from_furnishings() {
    let things = [
        ("bed", block([-3.9, 0.0, -2.9], [-1.9, 0.5, -0.9]), Furnishing),
        ("wardrobe", block([-3.95, 0.0, 0.5], [-3.35, 2.3, 2.5]), Furnishing),
        ("picture", block([3.96, 1.2, -0.5], [3.99, 2.0, 0.5]), Furnishing),
        ("table top", block([-1.0, 0.72, 1.0], [1.4, 0.76, 2.2]), Furnishing),
        ("lamp", block([-0.3, 2.3, -0.3], [0.3, 2.6, 0.3]), Furnishing),
        ("banner", block([-1.0, 0.6, -1.5], [0.0, 2.95, -1.49]), Furnishing),
        ("pole", block([0.5, 0.0, -1.0], [0.62, 3.0, -0.88]), Furnishing),
        ("pillar", block([2.0, 0.0, 1.0], [2.5, 3.0, 1.5]), Structure),
        ("partition", block([2.6, 0.0, -2.9], [2.75, 3.0, -1.0]), Structure),
    ];
    let shapes: Vec<_> =
        things.iter().map(|thing| thing.1.clone()).chain([room(), curtain()]).collect();
    let survey = survey(&merged(&shapes));
    for (name, shape, role) in things {
        assert_eq!(verdict_at(&survey, shape.positions[0]), (role, Unknown), "{name}");
    }
    assert_eq!(verdict_at(&survey, [1.0, 1.5, -2.8]), (Furnishing, Fabric));
    assert!(!survey.is_playable(vec3(-3.0, 0.5, -2.0)), "the bed is walked on");
}

#[test]
fn a_rug_is_fabric_that_is_walked_on_and_flooring_from_wall_to_wall_is_structure() {
    for (half, expected) in
        [([1.5, 1.0], (Furnishing, Fabric)), ([3.99, 2.99], (Structure, Unknown))]
    {
        let mut gltf = Gltf::of(&room());
        add(
            &mut gltf,
            &block([-half[0], 0.001, -half[1]], [half[0], 0.02, half[1]]),
            json!({}),
            json!({}),
        );
        let survey = survey(&gltf);
        assert_eq!(verdict_at(&survey, [0.0, 0.01, 0.0]), expected);
        assert!(survey.is_playable(Vec3::Y * 0.02) && !survey.sees(Vec3::ZERO, Vec3::Y));
    }
}

#[test]
fn many_like_blocks_in_a_wall_are_masonry() {
    let brick = |at: usize| {
        let (x, y) = (-3.6 + 0.7 * (at % 10) as f32, 1.0 + 0.7 * (at / 10) as f32);
        block([x, y, -3.05], [x + 0.4, y + 0.2, -2.92])
    };
    for (count, role) in [(2, Furnishing), (20, Structure)] {
        let shapes: Vec<_> = (0..count).map(brick).chain([room()]).collect();
        assert_eq!(verdict_at(&survey(&merged(&shapes)), [-3.4, 1.1, -2.95]).0, role);
    }
}

#[test]
fn names_outrank_materials_and_materials_outrank_shape() {
    let metal = json!({ "metallicFactor": 1, "roughnessFactor": 0.4 });
    let half_clear = json!({ "baseColorFactor": [1, 1, 1, 0.4] });
    let cases = [
        (
            json!({}),
            json!({ "name": "OakPlanks", "pbrMetallicRoughness": metal }),
            (Structure, Wood),
        ),
        (json!({}), json!({ "pbrMetallicRoughness": metal }), (Structure, Metal)),
        (json!({}), json!({ "pbrMetallicRoughness": {} }), (Structure, Unknown)),
        (
            json!({}),
            json!({ "alphaMode": "BLEND", "pbrMetallicRoughness": half_clear }),
            (Structure, Glass),
        ),
        (json!({ "name": "SM_Statue" }), json!({ "name": "marble" }), (Furnishing, Stone)),
        (json!({ "name": "Tree.003" }), Value::Null, (Furnishing, Foliage)),
        (
            json!({ "name": "Tree", "extras": { "grime_role": "structure", "grime_substance": "tile" } }),
            Value::Null,
            (Structure, Tile),
        ),
    ];
    for (node, material, expected) in cases {
        let mut gltf = Gltf::of(&room());
        add(&mut gltf, &block([0.0; 3], [0.6, 3.0, 0.6]), node.clone(), material.clone());
        let survey = survey(&gltf);
        assert_eq!(verdict_at(&survey, [0.3, 1.0, 0.3]), expected, "{node} {material}");
        let is_dressed = piece_at(&survey, [0.3, 1.0, 0.3]).dressed_area > 0.0;
        assert_eq!(is_dressed, !matches!(expected.1, Glass | Foliage), "{node} {material}");
    }
}

#[test]
fn the_name_of_a_whole_level_says_nothing_of_its_parts() {
    let mut gltf = Gltf::default();
    add(&mut gltf, &room(), json!({ "name": "Water_Temple" }), Value::Null);
    assert_eq!(verdict_at(&survey(&gltf), [0.0; 3]), (Structure, Unknown));
}

#[test]
fn rules_pick_by_material_node_and_place_and_the_last_wins() {
    let mut gltf = Gltf::of(&room());
    for (x, name) in [(-2.0, "Blockout_A"), (0.0, "Thing"), (2.0, "Proxy-colonly")] {
        add(
            &mut gltf,
            &block([x, 0.0, 0.0], [x + 1.0, 1.0, 1.0]),
            json!({ "name": name }),
            json!({ "name": format!("{name}Skin") }),
        );
    }
    let material = |pattern: &str| Some(MaterialTest::Name(pattern.into()));
    let rules = vec![
        Rule { material: material("*skin"), substance: Some(Metal), ..Rule::default() },
        Rule { material: Some(MaterialTest::Index(1)), substance: Some(Water), ..Rule::default() },
        Rule { node: Some("blockout*".into()), role: Some(Ignored), ..Rule::default() },
        Rule {
            within: Some([vec3(1.9, -0.1, -0.1), vec3(3.1, 1.1, 1.1)]),
            role: Some(Structure),
            ..Rule::default()
        },
        Rule { material: material("absent"), role: Some(Backdrop), ..Rule::default() },
    ];
    let survey = survey_with(&gltf, &Settings { rules, ..Settings::default() });
    let verdicts = [-1.5, 0.5, 2.5].map(|x| verdict_at(&survey, [x, 0.5, 0.5]));
    assert_eq!(verdicts, [(Ignored, Metal), (Furnishing, Water), (Structure, Metal)]);
    assert_eq!(survey.used_rules, [true, true, true, true, false]);
    assert!(survey.is_playable(vec3(-1.5, 0.0, 0.5)), "what is ignored is as if absent");
}

#[test]
fn only_a_compact_glow_of_a_flames_colour_is_a_fire() {
    let cases = [
        ([1.0, 0.3, 0.02], 0.3, 1),
        ([1.0, 0.85, 0.6], 0.3, 0),
        ([1.0, 0.0, 0.0], 0.3, 0),
        ([1.0, 0.3, 0.02], 0.01, 0),
    ];
    for (glow, depth, flames) in cases {
        let mut gltf = Gltf::of(&room());
        add(
            &mut gltf,
            &block([0.0, 1.0, 0.0], [0.3, 1.4, depth]),
            json!({}),
            json!({ "emissiveFactor": glow }),
        );
        assert_eq!(survey(&gltf).flames.len(), flames, "{glow:?} {depth}");
    }
}

#[test]
fn paint_is_plaster_on_a_wall_but_not_on_a_car() {
    let mut gltf = Gltf::of(&room());
    let paint = json!({ "name": "BluePaint" });
    add(&mut gltf, &block([2.6, 0.0, -2.9], [2.75, 3.0, -1.0]), json!({}), paint.clone());
    add(&mut gltf, &block([-3.0, 0.2, 0.0], [1.0, 1.4, 1.7]), json!({ "name": "Car" }), paint);
    let survey = survey(&gltf);
    assert_eq!(verdict_at(&survey, [2.6, 1.0, -2.0]), (Structure, Substance::Plaster));
    assert_eq!(verdict_at(&survey, [0.0, 1.4, 1.0]), (Furnishing, Unknown));
}

#[test]
fn an_opaque_pane_is_glass() {
    let black = |roughness| json!({ "pbrMetallicRoughness": { "baseColorFactor": [0.01, 0.01, 0.01, 1], "metallicFactor": 0, "roughnessFactor": roughness } });
    let cases = [
        (black(0.2), Glass),
        (black(0.8), Unknown),
        (json!({ "name": "Light.001" }), Glass),
        (json!({ "name": "Light_Grey" }), Unknown),
    ];
    for (material, expected) in cases {
        let mut gltf = Gltf::of(&room());
        add(&mut gltf, &block([3.96, 1.2, -0.5], [3.99, 2.0, 0.5]), json!({}), material);
        assert_eq!(verdict_at(&survey(&gltf), [3.97, 1.5, 0.0]).1, expected);
    }
}
