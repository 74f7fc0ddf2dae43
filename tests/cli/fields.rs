//! Every field of the schemas is documented, and changes some output.

use std::collections::BTreeSet;

use glam::Vec3;
use grime_testing::{Gltf, Shape};
use serde_json::{Value, json};

use crate::harness::{CELL, HALL, Project, TINY, repository};

/// Edits that are made one after another, as `pointer value`. `{surface}` stands for each in turn.
const TEMPLATE_EDITS: &str = r##"
/id "other"
/name "Renamed"
/description "Described"
/seed 1
/extends "base"
/shaderLayers/detailNormal/resolution 36
/shaderLayers/detailNormal/texture "art/1.png"
/shaderLayers/detailNormal/directx true
/shaderLayers/detailNormal/scale 2
/shaderLayers/detailNormal/intensity 1
/shaderLayers/grunge/resolution 36
/shaderLayers/grunge/texture "art/1.png"
/shaderLayers/grunge/scale 2
/shaderLayers/grunge/intensity 1
/shaderLayers/grunge/tint "#804020"
/shaderLayers/tilingBreakup/appliesTo ["ceiling"]
/shaderLayers/tilingBreakup/rate 2
/shaderLayers/tilingBreakup/contrast 0.1
/shaderLayers/tilingBreakup/enabled false
/shaderLayers/wearMap/dirt 0.5
/shaderLayers/wearMap/soot 0.5
/shaderLayers/wearMap/polish 0.5
/shaderLayers/wearMap/damp 0.5
/shaderLayers/wearMap/risingDamp 0.5
/shaderLayers/weather/edges 0.2
/shaderLayers/weather/creases 0.2
/shaderLayers/weather/hands 0.2
/shaderLayers/weather/rain 0.2
/shaderLayers/weather/rust 0.2
/shaderLayers/weather/growth 0.2
/shaderLayers/weather/dust 0.2
/shaderLayers/weather/cover "sand"
/shaderLayers/weather/cover {"kind": "ash"}
/shaderLayers/weather/cover/kind "moss"
/shaderLayers/weather/cover/amount 0.4
/shaderLayers/weather/cover/sheltered 1
/shaderLayers/weather/cover/color "#804020"
/age 1.2
/materials/{surface}/builtin "planks"
/materials/{surface}/color "#804020"
/materials/{surface}/seed 1
/materials/{surface}/resolution 36
/materials/{surface}/texture "art/1.png"
/materials/{surface}/normal "art/2.png"
/materials/{surface}/directx true
/materials/{surface}/roughness "art/2.png"
/materials/{surface}/size [4, 2]
/materials/{surface}/period 0.5
/decals/density/{surface} 6
/decals/palette/{surface}/0/tile [5, 2]
/decals/palette/{surface}/0/name "straw"
/decals/palette/{surface}/0/weight 3
/decals/palette/{surface}/0/scaleRange [0.2, 0.3]
/decals/palette/{surface}/0/minAge 0.5
/decals/palette/{surface}/0/like "wide-crack"
/decals/palette/{surface}/0/opacity [0.2, 0.3]
/decals/palette/{surface}/0/blend "darken"
/decals/palette/{surface}/0/mirror false
/decals/palette/{surface}/0/layer "litter"
/decals/palette/{surface}/0/habit "square"
/decals/palette/{surface}/0/cause "water"
/decals/palette/{surface}/0/clumping 1
/decals/palette/{surface}/0/glow "bright"
/decals/palette/{surface}/0/substances ["glass"]
/decals/palette/{surface}/0/substances ["wood", "unknown"]
/decals/palette/{surface}/0/gentle true
/decals/keepOff ["stone"]
/standIns "sci-fi"
/zones/0/cause "water"
/zones/0/cause "fire"
/zones/0/radius 3.5
/zones/0/effects/decalBoost/straw 20
/zones/0/effects/excludeDecals ["soot-circle"]
/zones/0/effects/grungeBoost 0.5
/triggerWords/fire-source ["oak"]
/surfaces [{ "node": "*", "substance": "metal" }]
/surfaces/0/substance "wood"
/surfaces/0/role "furnishing"
/surfaces/0/clean true
/surfaces/0/within [[-9, -1, -1.5], [9, 9, 9]]
/surfaces/0/node "absent"
/surfaces [{ "material": "*", "substance": "metal" }]
/surfaces/0/material 0
/zones/0/trigger "door"
/decals/maxDecals 100
/decals/tileSize 24
/decals/gutter 1
/decals/gridSize 9
/decals/tiles/hay/painter "moss-patch"
/decals/tiles/hay/color "#2040f0"
/decals/tiles/hay/coverage 0.5
/decals/tiles/hay/seed 1
/decals/tiles/hay/roughness 0.1
/decals/tiles/hay/relief 3
/decals/tiles/hay/image "art/1.png"
/decals/tiles/hay/normal "art/2.png"
/decals/tiles/hay/directx true
/decals/atlas "art/1.png"
/decals/normalAtlas "art/2.png"
/decals/directx true
"##;

/// Edits of the hall, whose template is `tiny`. `{decals}` stands for each list of overrides.
const ROOM_EDITS: &str = r##"
/seed 1
/dimensions/width 6.2
/dimensions/depth 4.2
/dimensions/height 3.2
/doors/0/position [-3, 0, 1.4]
/doors/0/wall "south"
/doors/1/halfExtents/x 0.6
/doors/1 {"position": [3, 0, 1], "halfExtents": {"x": 1, "z": 1}}
/doors/1/halfExtents/z 0.4
/doors/1/width 1
/doors/1/height 2.5
/windows/0/position [2.5, 2, -1.5]
/windows/0/wall "north"
/windows/0/width 0.5
/windows/0/height 0.5
/lights/0/position [0, 2, 0]
/lights/0/color 255
/lights/0/intensity 2
/lights/0/distance 5
/lights/0/decay 1
/lights/0/flicker false
/lights/0/type "directional"
/ambientLight/color 255
/ambientLight/intensity 2
/props/0/modelPath "brazier.glb"
/props/0/type "column"
/props/0/positions/0 {"x": 1, "y": 0, "z": 0}
/props/0/scale 0.5
/props/0/rotationY 1
/props/0/positions/0/rotationY 2
/props/0/size [1, 1, 2]
/textureLayer/overrides/decals [{"name": "hay", "position": [0, 0, 1]}]
{decals}/0/name "gravel"
{decals}/0/tile [0, 0]
{decals}/0/position [-1, 0, 0]
{decals}/0/rotation 1
{decals}/0/scale 0.5
/textureLayer/overrides/shaderLayers/grungeIntensity 0.1
/textureLayer/overrides/shaderLayers/grungeScale 1
/textureLayer/overrides/shaderLayers/grungeTint 255
/textureLayer/overrides/shaderLayers/detailNormalIntensity 1
/textureLayer/overrides/shaderLayers/detailNormalScale 1
/textureLayer/overrides/zoneHints [{"type": "door", "position": [0, 0, 0]}]
/textureLayer/overrides/zoneHints/0/type "fire-source"
/textureLayer/overrides/zoneHints/0/position {"x": -2, "z": -1}
/textureLayer/overrides/zoneHints/0/radius 1
/{surface}Color 255
/{surface}Texture/basePath "art/1"
/{surface}Texture/repeat {"x": 5, "y": 7}
/building "keep"
/origin [0, 5, 0]
/floorOpenings [{"position": [0, 0, 0], "width": 1, "depth": 1}]
/floorOpenings/0/position [-1, 0, -1]
/floorOpenings/0/width 0.5
/floorOpenings/0/depth 0.5
/cameras/mine {"position": [0, 1, 0], "target": [1, 1, 1]}
/cameras/mine/position [0, 2, 0]
/cameras/mine/target [2, 1, 1]
/cameras/mine/fov 0.5
/grime/open ["ceiling"]
/grime/outdoors false
/decalOverrides [{"name": "wine-stain", "position": [1, 0, 0]}]
/grime/swaps [{"at": [1, 0, 0], "from": "wine-stain"}]
/grime/swaps/0/to "hay"
/grime/swaps/0/at [1, 0, 1]
/grime/swaps/0/at [1, 0, 0]
/grime/swaps/0/from "ivy"
/grime/age 2
/textureTemplate "other"
/textureLayer/template "tiny"
"##;

/// Edits of a room that has a mesh.
const MESH_EDITS: &str = r#"
/mesh "levels/moved.gltf"
/grime/scale 2
/grime/up "z"
/grime {}
/grime/surfaces [{ "node": "*", "substance": "metal" }]
/grime/surfaces/0/substance "wood"
/grime/surfaces/0/role "furnishing"
/grime/surfaces/0/clean true
/grime/surfaces/0/within [[-9, -1, -1.5], [9, 9, 9]]
/grime/surfaces/0/node "absent"
/grime/surfaces [{ "material": "*", "substance": "metal" }]
/grime/surfaces/0/material 0
/mesh "levels/two.glb"
/grime/starts [[0, 1, 0]]
/grime/view "all"
"#;

fn schema(kind: &str) -> Value {
    Project::empty().run(&format!("schema {kind}")).ok().json()
}

/// Each named field under `schema`, by its pointer. A list's items and a map's keys are `*`.
fn fields<'a>(schema: &'a Value, pointer: &str, found: &mut Vec<(String, &'a Value)>) {
    // A vector's coordinates are not fields of their own.
    let is_vector = schema["minItems"].is_u64();
    for (name, field) in schema["properties"].as_object().into_iter().flatten() {
        if !(is_vector && name.len() == 1) {
            found.push((format!("{pointer}/{name}"), field));
            fields(field, &format!("{pointer}/{name}"), found);
        }
    }
    for inner in ["items", "additionalProperties"].iter().filter_map(|keyword| schema.get(keyword))
    {
        fields(inner, &format!("{pointer}/*"), found);
    }
}

fn all_fields(schema: &Value) -> Vec<(String, &Value)> {
    let mut found = Vec::new();
    fields(schema, "", &mut found);
    found
}

/// Makes each edit to `file`, expecting a change every time. Gives the pointers that it edited.
fn edit_all(project: &Project, file: &str, edits: &str) -> Vec<String> {
    let expand = |line: &str, marker: &str, words: &[&str]| {
        words.iter().map(|word| line.replace(marker, word)).collect::<BTreeSet<_>>()
    };
    let lines = (edits.trim().lines())
        .flat_map(|line| expand(line, "{surface}", &["floor", "wall", "ceiling"]))
        .flat_map(|line| {
            expand(&line, "{decals}", &["/decalOverrides", "/textureLayer/overrides/decals"])
        });
    project.bake();
    let edit = |line: String| {
        let (pointer, value) = line.split_once(' ').unwrap();
        project.set(file, pointer, serde_json::from_str(value).unwrap());
        let summary = project.bake();
        let is_label = ["/id", "/name", "/description"].contains(&pointer);
        let counts = |path: &Value| is_label || path != "report.html" && path != "manifest.json";
        assert!(
            summary["written"].as_array().unwrap().iter().any(counts),
            "{line} changes nothing"
        );
        pointer.to_owned()
    };
    lines.map(edit).collect()
}

#[track_caller]
fn assert_covered(kind: &str, edited: &[String]) {
    let reaches = |edit: &String, field: &str| {
        let mut steps = edit.split('/');
        field
            .split('/')
            .all(|step| steps.next().is_some_and(|edited| step == "*" || step == edited))
    };
    let fields =
        all_fields(&schema(kind)).into_iter().map(|(pointer, _)| pointer).collect::<Vec<_>>();
    let missed: Vec<_> = fields
        .iter()
        .filter(|field| *field != "/$schema" && !edited.iter().any(|edit| reaches(edit, field)))
        .collect();
    assert!(missed.is_empty(), "add an edit for each of {missed:#?}");
}

fn project() -> Project {
    let project = Project::new();
    project.picture("art/1.png", 1);
    project.picture("art/2.png", 2);
    project.remove(CELL);
    project
}

#[test]
fn every_template_field_changes_some_output() {
    let project = project();
    project.write("rooms/yard.json", project.read(HALL));
    project.set("rooms/yard.json", "/grime/open", json!(["ceiling"]));
    project.write("templates/base.json", r#"{ "shaderLayers": { "grunge": { "scale": 0.5 } } }"#);
    let mut level = Gltf::of(Shape::default().room(Vec3::ZERO, Vec3::new(7.0, 3.5, 4.0)));
    level.paint(0, json!({ "name": "Stone" }));
    for (name, low) in [("Cabinet", Vec3::new(1.0, 0.0, 1.0)), ("Shelf", Vec3::new(4.0, 2.2, 1.0))]
    {
        let block = Shape::default().block(low, low + Vec3::new(2.0, 0.8, 2.0)).clone();
        let mesh = level.add(&block, json!({ "name": name }));
        level.paint(mesh, json!({ "name": "Wood" }));
    }
    project.write("levels/furnished.glb", level.glb());
    project.write(
        "rooms/furnished.json",
        r#"{ "textureTemplate": "tiny", "mesh": "levels/furnished.glb" }"#,
    );
    assert_covered("template", &edit_all(&project, TINY, TEMPLATE_EDITS));
    project.assert_equals_clean_bake();
}

#[test]
fn every_room_field_changes_some_output() {
    let project = project();
    project.write("templates/other.json", r#"{ "extends": "tiny" }"#);
    let mut edited = edit_all(&project, HALL, ROOM_EDITS);
    project.write(
        "levels/moved.gltf",
        project.text("rooms/ramp.gltf").replace("[0, 2, -2.8]", "[1, 1, 0]"),
    );
    let room = Shape::default().room(Vec3::new(-2.0, 0.0, -2.0), Vec3::splat(2.0)).clone();
    let mut two_rooms = Gltf::of(&room);
    two_rooms.add(&room, json!({ "translation": [5, 0, 0] }));
    project.write("levels/two.glb", two_rooms.glb());
    project.write("rooms/stairs.json", project.read("rooms/ramp.json"));
    edited.extend(edit_all(&project, "rooms/stairs.json", MESH_EDITS));

    // This field changes what a command on the level does.
    project.write("levels/two.json", r#"{ "mesh": "two.glb", "grime": { "age": 0.5 } }"#);
    let ages = [false, true].map(|is_sidecar| {
        project.set("levels/two.json", "/grime/sidecar", json!(is_sidecar));
        project.run("bake levels/two.glb --template tiny --out alone").ok();
        grime_format::Room::from_bytes(&project.read("alone/rooms/two.room")).unwrap().weather.age
    });
    assert_eq!(ages, [1.0, 0.5]);
    edited.push("/grime/sidecar".into());
    assert_covered("room", &edited);
    project.assert_equals_clean_bake();
}

#[test]
fn every_field_has_a_description_a_range_a_default_and_a_line_in_the_manual() {
    for kind in ["template", "room"] {
        let schema = schema(kind);
        let manual = std::fs::read_to_string(repository(&format!("docs/{kind}s.md"))).unwrap();
        let fields = all_fields(&schema);
        let required: BTreeSet<_> = (fields
            .iter()
            .flat_map(|(_, field)| [*field, &field["items"], &field["additionalProperties"]]))
        .flat_map(|object| {
            object["required"].as_array().into_iter().flatten().filter_map(Value::as_str)
        })
        .chain(["$schema", "dimensions", "mesh"])
        .collect();
        for (pointer, field) in &fields {
            let name = pointer.rsplit('/').next().unwrap();
            let description = field["description"]
                .as_str()
                .unwrap_or_else(|| panic!("{pointer} has no description"));
            let is_number = field["type"] == "number" || field["type"] == "integer";
            assert!(
                !is_number || field["minimum"].is_number() && field["maximum"].is_number(),
                "{pointer} has no range"
            );
            let has_default = field.get("default").is_some()
                || description.contains("Default")
                || field["type"] == "object";
            assert!(has_default || required.contains(name), "{pointer} has no default");
            assert!(manual.contains(&format!("{name}`")), "docs/{kind}s.md lacks {pointer}");
        }
    }
}
