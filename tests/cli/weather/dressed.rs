//! The weather shows in both modes of `dress`.

use glam::{Vec3, vec3};
use grime_core::math::srgb_to_linear;
use grime_testing::Shape;
use serde_json::json;

use super::support::*;
use crate::dress::support::{Glb, dress_file, sample};

const BARE: f32 = 0.4;

/// The mean linear colour along a line, of a baked surface or of the bare one under the coat.
fn shown(file: &Glb, [from, to]: [Vec3; 2]) -> Vec3 {
    const POINTS: u8 = 20;
    let mut layers = file.triangles("");
    layers.retain(|it| {
        file.json["materials"][it.material.unwrap()]["pbrMetallicRoughness"]
            .get("baseColorTexture")
            .is_some()
    });
    layers.sort_by_key(|it| it.material);
    let mut colors = [Vec3::splat(BARE); POINTS as usize];
    for layer in layers.chunk_by(|a, b| a.material == b.material) {
        let picture = file.picture(layer[0].material);
        for (at, color) in (0..POINTS).zip(&mut colors) {
            let point = from.lerp(to, (f32::from(at) + 0.5) / f32::from(POINTS));
            if let Some(uv) = layer.iter().find_map(|it| it.uv_at(point)) {
                let [r, g, b, alpha] = sample(&picture, uv, 0);
                *color = color.lerp(vec3(r, g, b).map(srgb_to_linear), alpha);
            }
        }
    }
    colors.iter().sum::<Vec3>() / f32::from(POINTS)
}

#[test]
fn snow_rust_edges_and_creases_show_in_both_modes_and_not_when_new() {
    let (mut stone, mut iron) = (yard(), Shape::default());
    stone.block(vec3(0.0, 2.6, -4.0), vec3(6.0, 2.8, 3.0));
    stone.block(vec3(2.5, 0.0, -2.5), vec3(3.5, 2.6, -1.5));
    iron.block(vec3(-3.05, 2.5, -4.1), vec3(-2.95, 2.6, -3.7));
    let template = [
        ("/decals/density", json!({ "floor": 0, "wall": 0, "ceiling": 0 })),
        ("/shaderLayers/grunge/intensity", json!(0)),
        ("/shaderLayers/wearMap/dirt", json!(0)),
        ("/shaderLayers/weather", json!({ "cover": "snow", "creases": 1, "edges": 1.5 })),
    ];
    let project = project(&level(&[("Stone", &stone), ("Iron", &iron)]), &template);
    for mode in ["overlay", "baked"] {
        let dress = |age| {
            dress_file(
                &project,
                "rooms/yard.json",
                &format!("--mode {mode} --age {age} --texels-per-metre 64"),
            )
            .1
        };
        let lines = [
            [vec3(-5.0, 0.0, -2.0), vec3(-2.0, 0.0, -2.0)],
            [vec3(-3.0, 2.4, -4.0), vec3(-3.0, 2.2, -4.0)],
            [vec3(2.52, 0.5, -1.5), vec3(2.52, 2.0, -1.5)],
            [vec3(2.7, 0.0, -1.47), vec3(3.3, 0.0, -1.47)],
            [vec3(3.0, 0.5, -1.5), vec3(3.0, 2.0, -1.5)],
        ];
        let (old, new) = (dress(1), dress(0));
        let [snow, rust, edge, crease, face] = lines.map(|line| shown(&old, line));
        assert!(snow.min_element() > 0.65, "{mode}: {snow}");
        assert!(rust.x > 1.5 * rust.z, "{mode}: {rust}");
        assert!(edge.x > 1.15 * BARE && crease.x < 0.75 * BARE, "{mode}: {edge}, {crease}");
        for bare in lines.map(|line| shown(&new, line)).into_iter().chain([face]) {
            assert!(bare.abs_diff_eq(Vec3::splat(BARE), 0.03), "{mode}: {bare}");
        }
    }
}
