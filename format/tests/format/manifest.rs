//! `manifest.json`.

use grime_format::{FileEntry, Manifest, RoomEntry, TemplateEntry};

use crate::assert_refused;
use crate::sample::with;

fn manifest() -> Manifest {
    with(|manifest: &mut Manifest| {
        manifest.rooms.insert(
            "hall".into(),
            with(|room: &mut RoomEntry| room.file = "rooms/hall.room".into()),
        );
        let textures = vec!["textures/a.png".into()];
        manifest
            .templates
            .insert("keep".into(), with(|entry: &mut TemplateEntry| entry.textures = textures));
        manifest
            .files
            .insert("report.html".into(), with(|file: &mut FileEntry| file.size = 1 << 40));
    })
}

fn edited(from: &str, to: &str) -> Result<Manifest, grime_format::Error> {
    let text = String::from_utf8(manifest().to_bytes().unwrap()).unwrap();
    assert!(text.contains(from));
    Manifest::from_bytes(text.replace(from, to).as_bytes())
}

#[test]
fn a_manifest_survives_a_round_trip_and_new_fields() {
    assert_eq!(edited("\"generator\"", "\"new\": {}, \"generator\"").unwrap(), manifest());
}

#[test]
fn other_files_and_versions_are_told_apart() {
    assert_refused(Manifest::from_bytes(b"{\"name\": \"my-app\"}"), "not a grime manifest");
    assert_refused(Manifest::from_bytes(b"{\"formatVersion\": 2}"), "format version 2");
    assert_refused(edited("\"rooms\"", "\"halls\""), "missing field `rooms`");
    let bytes = manifest().to_bytes().unwrap();
    for length in 0..bytes.trim_ascii_end().len() {
        assert_refused(Manifest::from_bytes(&bytes[..length]), "the manifest is invalid");
    }
}

#[test]
fn no_path_can_leave_the_folder() {
    for path in ["rooms/hall.room", "textures/a.png", "report.html"] {
        assert_refused(edited(path, "../x"), "leaves the output folder");
    }
    let mut manifest = manifest();
    manifest.files.insert("/x".into(), FileEntry::default());
    assert_refused(manifest.to_bytes(), "leaves the output folder");
}
