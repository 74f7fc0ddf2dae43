//! Painters by name: those that are on no sheet, and the layers that the report draws.

use serde_json::{Value, json};

use crate::project::Project;

/// A template that scatters only `entry`, and only on the floor.
fn scattering(entry: Value, tiles: Value) -> Value {
    let palette = json!({ "floor": [entry], "wall": [], "ceiling": [] });
    json!({ "decals": { "tiles": tiles, "palette": palette } })
}

/// The layers, from 0 for wear to 4 for litter, that have dots on the report's plans.
fn layers_drawn(project: &Project) -> Vec<usize> {
    let report = std::fs::read_to_string(project.path("out/report.html")).unwrap();
    (0..6).filter(|layer| report.contains(&format!("<path class=\"d{layer}\""))).collect()
}

#[test]
fn a_painter_on_no_sheet_can_be_given_a_slot_and_then_be_named() {
    let (project, name) = (Project::new(), json!({ "name": "pitch-spill" }));
    let plain = project.bake(json!({})).png("atlas");
    let baked = project.bake(scattering(name, json!({ "1,0": { "painter": "pitch-spill" } })));
    let (room, atlas) = (baked.room(), baked.png("atlas"));
    assert_eq!(room.info.decal_names, ["pitch-spill"]);
    assert!(!room.decals.is_empty() && room.decals.styles().all(|style| style.slot == 1));
    let half = atlas.width() / 2;
    let changed = atlas.enumerate_pixels().filter(|&(x, y, texel)| plain.get_pixel(x, y) != texel);
    let slots: Vec<_> = changed.map(|(x, y, _)| [x / half, y / half]).collect();
    assert!(!slots.is_empty() && slots.iter().all(|&slot| slot == [1, 0]));
}

#[test]
fn pictures_added_by_name_get_slots_beside_a_users_sheet_and_leave_it_whole() {
    let project = Project::new();
    for (path, texel) in [("sheet.png", [0, 0, 255, 255]), ("poster.png", [255, 0, 0, 255])] {
        image::RgbaImage::from_pixel(32, 32, texel.into()).save(project.path(path)).unwrap();
    }
    let floor = json!([{ "name": "poster" }, { "name": "pitch-spill" }, { "tile": [1, 1] }]);
    let decals = json!({
        "atlas": "sheet.png",
        "density": { "floor": 20 },
        "tiles": { "poster": { "image": "poster.png" } },
        "palette": { "floor": floor, "wall": [], "ceiling": [] },
    });
    let baked = project.bake(json!({ "decals": decals }));
    let (room, atlas) = (baked.room(), baked.png("atlas"));
    let (layout, side) = (room.info.layers.atlas.as_ref().unwrap(), atlas.width() / 3);
    let middle =
        |[column, row]: [u32; 2]| atlas[(column * side + side / 2, row * side + side / 2)].0;
    assert_eq!((layout.grid_size, room.info.decal_names.len()), (3, 3));
    for decal in room.decoded_decals() {
        let texel = middle(layout.tile(decal.style.slot));
        match decal.name {
            "poster" => assert_eq!(texel, [255, 0, 0, 255]),
            "pitch-spill" => assert!(texel[0] < 90 && texel[2] < 90 && texel[3] > 200, "{texel:?}"),
            _ => assert_eq!(texel, [0, 0, 255, 255]),
        }
    }
    assert_eq!(middle([0, 2])[3], 0, "a spare slot is clear");
}

#[test]
fn the_report_takes_a_decals_layer_from_its_behaviour() {
    let project = Project::new();
    for (entry, tiles, layer) in [
        (json!({ "name": "hairline-crack" }), json!({}), 2),
        (json!({ "tile": [0, 0], "name": "fissure" }), json!({}), 2),
        (json!({ "tile": [0, 0], "name": "slime", "like": "moss-patch" }), json!({}), 3),
        (json!({ "tile": [0, 0], "name": "tar", "like": "pitch-spill" }), json!({}), 1),
        (json!({ "name": "hairline-crack" }), json!({ "0,0": { "painter": "scuff-mark" } }), 0),
        // The name of a painter that is on no sheet is free for a template's own use.
        (json!({ "tile": [0, 0], "name": "pitch-spill" }), json!({}), 2),
    ] {
        project.bake(scattering(entry.clone(), tiles));
        assert_eq!(layers_drawn(&project), [layer], "{entry}");
    }
}

#[test]
fn a_cached_room_keeps_its_layers_when_its_plan_is_drawn_again() {
    let project = Project::new();
    let room = r#"{ "dimensions": { "width": 2, "depth": 2, "height": 2 } }"#;
    let others: Vec<_> = (0..24).map(|number| format!("rooms/bare-{number}.json")).collect();
    for path in &others {
        project.file(path, room);
    }
    let entry = json!({ "tile": [0, 0], "name": "slime", "like": "moss-patch" });
    let template = scattering(entry, json!({}));
    project.bake(template.clone());
    assert!(layers_drawn(&project).is_empty(), "so many rooms get only sketches");
    others.iter().for_each(|path| std::fs::remove_file(project.path(path)).unwrap());
    project.bake(template);
    assert_eq!(layers_drawn(&project), [3]);
}
