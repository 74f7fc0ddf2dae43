//! `--strip`, `--compress` and `--texture-quality`.

use std::fs;

use grime_format::{DecalStyle, Room, Texture};

use crate::harness::{Project, rebuilt, repository};

fn texture(project: &Project, path: &str) -> Texture {
    Texture::from_bytes(&project.read(path)).unwrap()
}

#[test]
fn compression_changes_nothing_but_the_size() {
    let project = Project::baked();
    project.run("bake --compress --out ../small").ok();
    project.run("verify ../small").ok();
    for path in project.manifest().files.keys() {
        let [plain, small] = ["out", "../small"].map(|out| project.read(&format!("{out}/{path}")));
        if path.ends_with(".room") {
            assert!(small.len() < plain.len(), "{path}");
            assert_eq!(Room::from_bytes(&small).unwrap(), Room::from_bytes(&plain).unwrap());
        } else if path.ends_with(".ktx2") {
            assert_ne!(small, plain, "{path}");
            assert_eq!(Texture::from_bytes(&small).unwrap(), Texture::from_bytes(&plain).unwrap());
        }
    }
}

#[test]
fn a_stripped_folder_keeps_what_a_game_needs_and_comes_back_whole() {
    let project = Project::baked();
    let whole = project.room("ramp");
    project.run("bake --strip").ok();
    project.run("verify").ok();
    project.run("bake --strip --check").ok();
    let files = project.files("out/textures/tiny");
    let names: Vec<_> = files.keys().map(|name| name.trim_end_matches(".ktx2")).collect();
    assert_eq!(names, ["atlas-normal", "atlas-roughness", "atlas", "detail-normal", "grunge"]);
    let room = project.room("ramp");
    assert!(room.info.stripped && room.stage == Default::default());
    assert_eq!((&room.decals, &room.wear), (&whole.decals, &whole.wear));
    let corners = |room: &Room| -> Vec<_> {
        room.shell
            .indices
            .iter()
            .map(|&index| room.shell.vertices[index as usize].position)
            .collect()
    };
    assert_eq!((corners(&room), room.shell.vertices.len()), (corners(&whole), 8));
    project.run("export ramp --output ../ramp.glb").fails(&["is stripped", "without --strip"]);
    #[cfg(feature = "viewer")]
    project.run("preview ramp --output ../ramp.png").fails(&["is stripped", "without --strip"]);

    let one = project.run("bake --strip rooms/cell.json --json").ok().json();
    assert!(rebuilt(&one).is_empty() && project.manifest().rooms.len() == 3);
    project.run("bake --strip=all").ok();
    assert_eq!(project.room("ramp").shell, Default::default());
    project.bake();
    project.assert_equals_clean_bake();
}

#[test]
fn a_room_names_every_picture_of_its_atlas() {
    let info = Project::baked().room("cell").info;
    let blood = info.decal_kinds["blood-stain"];
    assert!(!info.decal_names.contains(&"blood-stain".into()));
    assert_eq!(
        (info.layers.atlas.unwrap().tile(blood.slot), blood.flags),
        ([6, 1], DecalStyle::DARKENS)
    );
    assert_eq!(info.decal_kinds["moss-patch"].flags, 0);
}

#[test]
fn the_great_hall_is_under_three_megabytes_with_its_decals_at_full_size() {
    let project = Project::empty();
    project.write("rooms/great-hall.json", fs::read(repository("rooms/great-hall.json")).unwrap());
    project.run("bake --strip --out ../high").ok();
    project.run("bake --strip --compress --texture-quality medium").ok();
    project.run("verify").ok();
    let (manifest, layers) = (project.manifest(), project.room("great-hall").info.layers);
    let paths = layers.textures().chain(["rooms/great-hall.room"]);
    let download: u64 = paths.map(|path| manifest.files[path].size).sum();
    assert!(download <= 3_000_000, "{download} bytes");
    let sides = layers.textures().map(|path| texture(&project, &format!("out/{path}")).size(0)[0]);
    assert_eq!(sides.collect::<Vec<_>>(), [512, 512, 256, 128, 64]);

    let color = layers.atlas.unwrap().color;
    let [high, medium] = ["../high", "out"].map(|out| texture(&project, &format!("{out}/{color}")));
    let over_grey =
        |texel: &[u8], c: usize| (f64::from(texel[c]) - 118.0) * f64::from(texel[3]) / 255.0;
    for slot in 0..high.layers() {
        let (before, after) = (high.decode(0, slot), medium.decode(0, slot));
        let errors = (before.chunks(4).zip(after.chunks(4)))
            .flat_map(|(a, b)| (0..3).map(move |c| over_grey(a, c) - over_grey(b, c)));
        let mean = errors.map(|error| error * error).sum::<f64>() / (3 * 256 * 256) as f64;
        assert!(mean < 4.0, "slot {slot} is off by a mean square of {mean}");
    }
}
