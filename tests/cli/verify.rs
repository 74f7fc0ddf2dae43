//! `verify` fails on each kind of damage that it claims to find.

use grime_format::{Manifest, Room};
use image::RgbaImage;
use serde_json::json;

use crate::harness::{Project, hash};

/// Damages a fresh bake, and expects `verify` to say all of `message`.
#[track_caller]
fn assert_found(damage: impl FnOnce(&Project), message: &[&str]) {
    let project = Project::baked();
    assert_eq!(project.run("verify out --json").ok().json()["ok"], true);
    damage(&project);
    project.run("verify").fails(message);
}

fn edit_manifest(project: &Project, edit: impl FnOnce(&mut Manifest)) {
    let mut manifest = project.manifest();
    edit(&mut manifest);
    project.write("out/manifest.json", manifest.to_bytes().unwrap());
}

/// Replaces a file and its hash, so that only a check of its content can tell.
fn forge(project: &Project, path: &str, bytes: &[u8]) {
    project.write(&format!("out/{path}"), bytes);
    edit_manifest(project, |manifest| {
        let entry = manifest.files.get_mut(path).unwrap();
        (entry.hash, entry.size) = (hash(bytes), bytes.len() as u64);
    });
}

fn forge_picture(project: &Project, path: &str, edit: impl FnOnce(&mut RgbaImage)) {
    let mut picture =
        image::load_from_memory(&project.read(&format!("out/{path}"))).unwrap().to_rgba8();
    edit(&mut picture);
    let mut bytes = std::io::Cursor::new(Vec::new());
    picture.write_to(&mut bytes, image::ImageFormat::Png).unwrap();
    forge(project, path, bytes.get_ref());
}

fn forge_room(project: &Project, name: &str, edit: impl FnOnce(&mut Room)) {
    let mut room = project.room(name);
    edit(&mut room);
    forge(project, &format!("rooms/{name}.room"), &room.to_bytes().unwrap());
}

#[test]
fn files_that_differ_from_the_manifest() {
    let damage = |project: &Project| {
        project.remove("out/rooms/cell.room");
        project.write("out/report.html", "short");
        project.write(
            "out/textures/tiny/wall.png",
            vec![0; project.read("out/textures/tiny/wall.png").len()],
        );
    };
    assert_found(
        damage,
        &["cell.room: it is missing", "report.html: its size is 5", "wall.png: its hash differs"],
    );
}

#[test]
fn a_manifest_that_is_missing_damaged_or_wrong() {
    assert_found(|project| project.write("out/manifest.json", "{"), &["manifest is invalid"]);
    let interrupt = |project: &Project| {
        project.remove("out/manifest.json");
        project.write("out/.grime-journal", "[]");
    };
    assert_found(interrupt, &["stopped before it finished"]);
    assert_found(
        |project| project.set("out/manifest.json", "/rooms/hall/decals", json!(1)),
        &["count of decals"],
    );
    let unlist = |manifest: &mut Manifest| {
        manifest.files.remove("textures/tiny/grunge.ktx2");
        manifest.rooms.remove("cell");
    };
    assert_found(
        |project| edit_manifest(project, unlist),
        &["which the manifest lacks", "no hash for", "lacks the room `cell`"],
    );
}

#[test]
fn files_that_cannot_be_read_for_all_their_hashes() {
    let damage = |project: &Project| {
        forge(project, "rooms/hall.room", &project.read("out/rooms/hall.room")[..500]);
        forge(project, "textures/tiny/floor.ktx2", b"not a texture");
        forge(project, "textures/tiny/atlas.ktx2", &project.read("out/textures/tiny/wall.ktx2"));
    };
    assert_found(
        damage,
        &["hall.room: the file has 500 bytes", "floor.ktx2", "its rooms expect 64"],
    );
}

#[test]
fn a_seam() {
    let ramp = |picture: &mut RgbaImage| {
        picture.enumerate_pixels_mut().for_each(|(x, _, texel)| texel.0 = [x as u8 * 8; 4])
    };
    assert_found(
        |project| forge_picture(project, "textures/tiny/grunge.png", ramp),
        &["grunge.png: it has a seam"],
    );
}

#[test]
fn a_gutter_that_does_not_repeat_its_edge() {
    let blot = |picture: &mut RgbaImage| picture[(32, 20)].0[0] ^= 0x80;
    assert_found(
        |project| forge_picture(project, "textures/tiny/atlas.png", blot),
        &["gutter of slot [2, 1]"],
    );
}

#[test]
fn a_decal_off_its_surface() {
    let damage = |project: &Project| {
        forge_room(project, "hall", |room| {
            room.decals.instances.last_mut().unwrap().position[0] = 2.9
        });
        forge_room(project, "ramp", |room| room.decals.vertices[0].position = [0.0, 2.0, 1.0]);
    };
    assert_found(damage, &["hall.room", "wine-stain", "ramp.room"]);
}
