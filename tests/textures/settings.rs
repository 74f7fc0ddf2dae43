//! Every setting of a texture changes what it should, and nothing else.

use image::{Rgb, RgbImage};
use serde_json::{Value, json};

use crate::project::{Project, merged};

/// A template that sets the field at a dotted path.
fn setting(path: &str, value: Value) -> Value {
    path.rsplit('.').fold(value, |value, key| json!({ key: value }))
}

/// Each setting, a value for it, and the files that it changes; `cell` is the room.
fn cases() -> Vec<(&'static str, Value, &'static str)> {
    vec![
        ("shaderLayers.detailNormal.texture", json!("wood-micro-normal"), "detail-normal"),
        ("shaderLayers.detailNormal.resolution", json!(32), "detail-normal"),
        ("shaderLayers.detailNormal.scale", json!(3), "cell"),
        ("shaderLayers.detailNormal.intensity", json!(1), "cell"),
        ("shaderLayers.grunge.texture", json!("damp-grunge"), "grunge"),
        ("shaderLayers.grunge.resolution", json!(32), "grunge"),
        ("shaderLayers.grunge.scale", json!(3), "cell"),
        ("shaderLayers.grunge.intensity", json!(1), "cell"),
        ("shaderLayers.grunge.tint", json!("#806040"), "cell"),
        ("shaderLayers.tilingBreakup.enabled", json!(false), "cell"),
        ("shaderLayers.tilingBreakup.appliesTo", json!(["wall"]), "cell"),
        ("shaderLayers.tilingBreakup.rate", json!(3), "cell"),
        ("shaderLayers.tilingBreakup.contrast", json!(0.1), "cell"),
        ("materials.floor.builtin", json!("planks"), "cell floor floor-normal"),
        ("materials.floor.color", json!("#806040"), "floor"),
        ("materials.floor.seed", json!(1), "floor floor-normal"),
        ("materials.floor.resolution", json!(32), "floor floor-normal"),
        ("materials.floor.size", json!([2, 3]), "cell"),
        ("materials.floor.normal", json!("a.png"), "floor-normal"),
        ("materials.floor.roughness", json!("a.png"), "floor"),
        ("materials.wall.texture", json!("b.png"), "wall"),
        ("materials.wall.color", json!("#806040"), "wall"),
        ("materials.wall.directx", json!(true), "wall-normal"),
        ("materials.wall.period", json!(0.5), "cell"),
        ("decals.atlas", json!("a.png"), "atlas atlas-normal atlas-roughness"),
        ("decals.normalAtlas", json!("a.png"), "atlas-normal"),
        ("decals.gutter", json!(4), "atlas atlas-normal atlas-roughness cell"),
        ("decals.tileSize", json!(40), "atlas atlas-normal atlas-roughness cell"),
        ("decals.gridSize", json!(3), "atlas atlas-normal atlas-roughness cell"),
        ("decals.tiles.1,0.painter", json!("gravel"), "atlas atlas-normal atlas-roughness"),
        ("decals.tiles.1,1.color", json!("#806040"), "atlas"),
        ("decals.tiles.1,1.coverage", json!(2), "atlas atlas-normal atlas-roughness"),
        ("decals.tiles.1,1.seed", json!(1), "atlas atlas-normal atlas-roughness"),
        ("decals.tiles.1,1.roughness", json!(0.1), "atlas-roughness"),
        ("decals.tiles.1,1.relief", json!(3), "atlas-normal"),
        ("decals.tiles.0,1.image", json!("b.png"), "atlas"),
        ("decals.tiles.0,1.color", json!("#806040"), "atlas"),
        ("decals.tiles.0,1.roughness", json!(0.1), "atlas-roughness"),
        ("decals.tiles.0,1.normal", json!("b.png"), "atlas-normal"),
        ("decals.tiles.0,1.relief", json!(3), "atlas-normal"),
        ("decals.tiles.0,1.directx", json!(true), "atlas-normal"),
    ]
}

/// The bakes share one folder, so this also shows that no change is lost to the cache.
#[test]
fn each_setting_changes_its_own_files_alone() {
    let project = Project::new();
    project.image("a.png", RgbImage::from_pixel(8, 8, Rgb([150, 170, 240])));
    project.image("b.png", RgbImage::from_pixel(8, 8, Rgb([100, 90, 240])));
    let base = json!({
        "materials": { "wall": { "texture": "a.png", "normal": "a.png" } },
        "decals": { "tiles": { "0,1": { "image": "a.png", "normal": "a.png" }, "1,1": { "painter": "moss-patch" } } },
    });
    let before = project.bake(base.clone()).files;
    for (path, value, expected) in cases() {
        let after = project.bake(merged(base.clone(), setting(path, value))).files;
        let changed = after
            .iter()
            .filter(|(path, bytes)| before[*path] != **bytes && !path.ends_with(".png"));
        let mut stems: Vec<_> =
            changed.filter_map(|(path, _)| path.rsplit(['/', '.']).nth(1)).collect();
        stems.sort_unstable();
        assert_eq!(stems.join(" "), expected, "{path}");
    }
}

#[test]
fn a_period_must_divide_the_repeat() {
    let floor = |period| setting("materials.floor", json!({ "size": 1, "period": period }));
    let room = Project::new().bake(floor([0.33, 1.0])).room();
    assert_eq!(room.stage.materials[0].period, Some([1.0 / 3.0, 1.0]));
    assert!(Project::new().refusal(floor([0.3, 1.0])).contains("whole number of periods"));
}
