//! Drives the real window, as an artist would.
#![cfg(target_os = "linux")]

mod desktop;

use std::fs;
use std::path::Path;

use glam::{Vec3, vec3};
use grime_format::{Room, Substance};
use grime_testing::{Gltf, Shape};
use serde_json::json;
use tempfile::TempDir;

use desktop::{Desktop, grime};

/// The cheapest frames.
const FLAGS: &str = "--quality 6 --render-scale 50";
/// The middle of the window, where the first camera has the floor.
const FLOOR: [u32; 2] = [640, 400];

/// A folder with `level.glb`, whose floor is `Paving stone`, and the template `tiny`.
fn folder() -> TempDir {
    let (folder, mut level) = (tempfile::tempdir().unwrap(), Gltf::default());
    let (mut floor, mut walls) = (Shape::default(), Shape::default());
    floor.quad(vec3(-3.0, 0.0, 3.0), Vec3::X * 6.0, Vec3::NEG_Z * 6.0);
    walls.room(vec3(-3.0, -0.1, -3.0), vec3(3.0, 2.6, 3.0));
    for (shape, name) in [(&floor, "Paving stone"), (&walls, "Plaster")] {
        let mesh = level.add(shape, json!({}));
        level.paint(mesh, json!({ "name": name, "pbrMetallicRoughness": { "metallicFactor": 0 } }));
    }
    fs::write(folder.path().join("level.glb"), level.glb()).unwrap();
    fs::create_dir(folder.path().join("templates")).unwrap();
    let tiny =
        Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/cli/project/templates/tiny.json");
    fs::copy(tiny, folder.path().join("templates/tiny.json")).unwrap();
    folder
}

fn bake(folder: &Path, input: &str) -> Room {
    assert!(grime(folder).args(["bake", input, "--quiet"]).status().unwrap().success());
    Room::from_bytes(&fs::read(folder.join("out/rooms/level.room")).unwrap()).unwrap()
}

#[test]
fn a_surface_is_changed_and_saved_and_the_next_bake_obeys() {
    let folder = folder();
    let (folder, file) = (folder.path(), folder.path().join("level.json"));
    let mut window = Desktop::view(folder, &format!("level.glb --template tiny {FLAGS}"));
    window.click_at(FLOOR);
    window.find("Paving stone");
    window.find("stone");
    window.choose("substance", "wood");
    window.find("a rule says so");
    window.find("1 unsaved");
    assert!(!file.exists());

    // A save that fails keeps the change, and the window will not close over it.
    fs::create_dir(&file).unwrap();
    window.find("cannot read level.json");
    window.click("Save");
    window.find("the changes are still here");
    window.input("key Escape");
    window.find("are not saved");
    fs::remove_dir(&file).unwrap();
    window.find("Baked in");
    window.next_frames();
    window.click("Save and quit");
    assert!(window.has_quit_well());

    for input in ["level.json", "level.glb"] {
        let room = bake(folder, input);
        let floor = room.shell.parts.iter().find(|part| part.name == "Paving stone").unwrap();
        assert_eq!(
            (floor.substance, room.info.template.as_deref()),
            (Substance::Wood, Some("tiny"))
        );
        assert_eq!(room.weather.age, 1.0);
    }
}

#[test]
fn a_rooms_file_keeps_its_comments_and_gains_a_fire_an_age_and_a_swap() {
    const WRITTEN: &str = r#"{
  // The game reads this.
  "music": "drip.ogg",
  "mesh": "level.glb", /* from the kit */
  "textureTemplate": "tiny",
  "decalOverrides": [{ "name": "water-stain", "position": [0, 0, 0], "scale": 5.5 }]
}
"#;
    let folder = folder();
    let (folder, file) = (folder.path(), folder.path().join("level.json"));
    fs::write(&file, WRITTEN).unwrap();
    let mut window = Desktop::view(folder, &format!("level.json {FLAGS}"));
    let decals = |window: &mut Desktop| {
        window.next_frames();
        let count =
            |text: &str| text.strip_prefix("decals ")?.split(',').next()?.parse::<u32>().ok();
        window.wait("count", |texts| texts.iter().find_map(|it| count(it.0)))
    };

    // The released keys work.
    let dressed = decals(&mut window);
    window.input("key b");
    window.next_frames();
    assert!(dressed > 100 && decals(&mut window) == 0);
    window.input("key b");

    window.click_at(FLOOR);
    window.find("its room's file places it");
    window.click("water-stain");
    window.click("ale-ring");
    window.find("1 unsaved");
    window.click("Drop fire");
    window.click_at([560, 420]);
    window.find("2 unsaved");
    window.find("fire");
    // The far end of the slider.
    let [_, y] = window.find("age");
    window.act_at([1186, y], &["mousedown 1", "mouseup 1"]);
    window.find("3 unsaved");
    assert!(decals(&mut window) > 2 * dressed);

    // Another program saves the file meanwhile.
    fs::write(&file, WRITTEN.replace("drip.ogg", "wind.ogg")).unwrap();
    window.input("key ctrl+s");
    window.wait("save", |texts| texts.iter().find(|it| it.0 == "level.json").map(drop));
    window.click("Dress");
    window.find("Wrote level-dressed.glb");
    window.input("key Escape");
    assert!(window.has_quit_well());

    let saved = fs::read_to_string(&file).unwrap();
    assert!(
        saved.starts_with(WRITTEN.replace("drip.ogg", "wind.ogg").trim_end_matches(['}', '\n'])),
        "{saved}"
    );
    let room = bake(folder, "level.json");
    let overrides: Vec<_> =
        room.decoded_decals().filter(|it| it.style.rank == 0).map(|it| it.name).collect();
    assert!(overrides == ["ale-ring"] && room.weather.age > 2.5, "{saved}");
    assert!(
        room.stage.zones.iter().any(|zone| zone.trigger == "fire-source" && zone.position[1] < 0.3)
    );
    assert!(fs::read(folder.join("level-dressed.glb")).unwrap().starts_with(b"glTF"));
}
