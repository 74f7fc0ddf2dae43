//! Files as people save them bake as clean ones do, and what is ambiguous is refused by its cause.

use serde_json::{Value, json};

use crate::harness::{CELL, HALL, Project, TINY};

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn every_way_of_saving_a_file_gives_the_same_output() {
    type Respelling = fn(&str) -> Vec<u8>;
    let respellings: [(&str, Respelling); 14] = [
        ("a mark", |text| format!("\u{feff}{text}").into()),
        ("UTF-16LE", |text| utf16(&format!("\u{feff}{text}"), u16::to_le_bytes)),
        ("UTF-16BE", |text| utf16(&format!("\u{feff}{text}"), u16::to_be_bytes)),
        ("UTF-16 unmarked", |text| utf16(text, u16::to_le_bytes)),
        ("UTF-32", |text| {
            format!("\u{feff}{text}").chars().flat_map(|c| u32::from(c).to_le_bytes()).collect()
        }),
        ("CRLF", |text| text.replace('\n', "\r\n").into()),
        ("CR", |text| format!("// note\n{text}").replace('\n', "\r").into()),
        ("comments", |text| format!("/* a */\n{}", text.replace(",\n", ", // b\n")).into()),
        ("trailing commas", |text| text.replace(" }", ", }").into()),
        ("key order", |text| serde_json::from_str::<Value>(text).unwrap().to_string().into()),
        ("fractions", |text| {
            text.replace(": 32", ": 32.0")
                .replace(": 6,", ": 6e0,")
                .replace("[3, 1]", "[3.0, 1.00]")
                .into()
        }),
        ("backslashes", |text| text.replace('/', "\\\\").into()),
        ("vectors", |text| {
            text.replace("[1, 0, 0]", r#"{ "z": 0, "y": -0.0, "x": 1 }"#)
                .replace("\"#ff8a3c\"", "16747068")
                .into()
        }),
        ("letter case", |text| {
            let words = [
                "\"west\"",
                "\"point\"",
                "\"tiny\"",
                "\"wall\"]",
                "flagstone",
                "moss-patch",
                "soot-circle",
                "fire-source",
                "wine-stain",
                "ff8a3c",
            ];
            words
                .into_iter()
                .fold(text.to_owned(), |text, word| text.replace(word, &word.to_uppercase()))
                .into()
        }),
    ];
    let project = Project::new();
    project.picture("art/crème.png", 1);
    let template = project
        .text(TINY)
        .replace("\"intensity\"", "\"texture\": \"art/crème.png\", \"intensity\"");
    // The warning is in the report, which must not depend on its line.
    let room = project.text(HALL).replacen('{', "{ \"dors\": 1,", 1);
    let bake = |respell: Respelling| {
        project.write(TINY, respell(&template));
        project.write(HALL, respell(&room));
        project.bake();
        project.files("out")
    };
    let clean = bake(|text| text.into());
    for (name, respell) in respellings {
        assert!(
            respell(&template) != template.as_bytes() || respell(&room) != room.as_bytes(),
            "{name} changes nothing"
        );
        assert_eq!(bake(respell), clean, "{name}");
    }
}

#[test]
fn file_names_may_be_in_any_case_script_and_folder() {
    let project = Project::baked();
    let clean = project.files("out");
    for (old, new) in [
        (HALL, "rooms/ala este/hall.JSON"),
        (CELL, "rooms/cell.jsonc"),
        (TINY, "templates/tiny.Json"),
    ] {
        project.write(new, project.read(old));
        project.remove(old);
    }
    for litter in
        ["rooms/._hall.json", "rooms/cell.json~", "rooms/notes.txt", "rooms/room.schema.json"]
    {
        project.write(litter, "\0");
    }
    project.bake();
    assert_eq!(project.files("out"), clean);
    project.write("rooms/大広間 v1.2.json", project.read("rooms/cell.jsonc"));
    project.write("rooms/Stairs.GLTF", project.read("rooms/ramp.gltf"));
    project.bake();
    assert_eq!(
        project.manifest().rooms.keys().collect::<Vec<_>>(),
        ["Stairs", "cell", "hall", "ramp", "大広間 v1.2"]
    );
    project.run("verify").ok();
}

#[test]
fn what_is_ambiguous_is_refused_by_its_cause() {
    let cases: [(&[u8], &str); 11] = [
        (br#"{ "seed": 1, "seed": 2 }"#, "duplicate key `seed`"),
        (br#"{ "dimensions": { "width": 2,5 } }"#, "decimal comma"),
        (br#"{ "dimensions": { "width": "2,5" } }"#, "decimal comma"),
        (br#"{ "origin": [0, 2,5, 0] }"#, "decimal comma"),
        (br#"{ "seed": "7" }"#, "without quotes"),
        (b"{ \"name\": \"caf\xe9\" }", "legacy code page"),
        (br#"{ "mesh": "levels\tower.glb" }"#, "each backslash twice"),
        (br#"{ "mesh": "levels\crypt.glb" }"#, "each backslash twice"),
        ("{ “seed”: 1 }".as_bytes(), "straight double quotes"),
        (b"\xff\xfe{\0}", "UTF-16"),
        (b"", "empty"),
    ];
    let project = Project::new();
    for (bytes, cause) in cases {
        project.write(CELL, bytes);
        project.run("validate rooms/cell.json").fails(&["rooms/cell.json", cause]);
    }
    project.set(TINY, "/zones/0/effects/decalBoost", json!({ "Hay": 2, "hay": 3 }));
    project.run("validate templates/tiny.json").fails(&["duplicate key `hay`"]);
}
