//! Each command and flag does what its help says.

use serde_json::json;

use crate::harness::{CELL, HALL, Project, TINY, rebuilt};

#[test]
fn init_writes_a_working_project_and_never_overwrites() {
    let project = Project::empty();
    project.run("init game").ok();
    project.run("validate game").ok().says(&["1 room and 1 template"]);
    assert!(project.text("game/rooms/hall.json").contains("../templates/room.schema.json"));
    assert_eq!(project.text("game/templates/room.schema.json"), project.run("schema room").stdout);

    project.write("game/rooms/hall.json", "mine");
    let before = project.files("game");
    project.remove("game/templates/my-keep.json");
    project.run("init game").ok().says(&["kept"]);
    assert_eq!(project.files("game"), before);
}

#[test]
fn wrong_usage_exits_with_2_and_bad_input_with_1() {
    let project = Project::empty();
    for usage in [
        "",
        "bak",
        "bake --nope",
        "bake --jobs 0",
        "bake --check --watch",
        "schema",
        "completions dos",
    ] {
        assert_eq!(project.run(usage).code, Some(2), "{usage}");
    }
    project.run("bake").fails(&["not a project", "grime init"]);
    for command in ["bake", "validate", "inspect", "verify"] {
        let document = project.run(&format!("{command} nowhere --json")).fails(&["nowhere"]).json();
        assert_eq!(
            (&document["ok"], &document["diagnostics"][0]["severity"]),
            (&json!(false), &json!("error"))
        );
    }
    assert!(project.files("").is_empty());
}

#[test]
fn messages_go_to_standard_error_unless_quiet() {
    let project = Project::new();
    project.set(CELL, "/textureTemplate", json!(null));
    let run = project.run("bake").ok().says(&[
        "warning",
        "baked bare",
        "generated from the recipe",
        "Baked 3 rooms",
    ]);
    assert_eq!(run.stdout, "");
    assert!(!run.stderr.contains(['\x1b', '\r']), "colour and bars are for terminals");
    project.run("bake").ok().says(&["baked bare", "up to date"]);
    assert_eq!(project.run("bake --quiet").ok().stderr, "");
}

#[test]
fn template_serves_only_rooms_that_name_none() {
    let project = Project::new();
    project.write("templates/other.json", r#"{ "extends": "tiny" }"#);
    project.set(CELL, "/textureTemplate", json!(null));
    project.bake();
    assert!(project.room("cell").decals.is_empty());
    project.run("bake --template other").ok();
    let template = |name| project.room(name).info.template.unwrap();
    assert_eq!([template("cell"), template("hall")], ["other", "tiny"]);
    assert_eq!(
        project.run("validate --template other --json").ok().json()["diagnostics"],
        json!([])
    );
    project.run("bake --template othre").fails(&["did you mean `other`"]);
}

#[test]
fn force_rebuilds_and_rewrites_everything() {
    let project = Project::baked();
    let before = project.files("out");
    let summary = project.run("bake --force --json").ok().json();
    assert_eq!(rebuilt(&summary).len(), 3 + 6);
    assert_eq!(summary["written"].as_array().unwrap().len(), before.len());
    assert_eq!(project.files("out"), before);
}

#[test]
fn the_summary_says_what_each_texture_is_made_from() {
    let project = Project::new();
    project.picture("art/dirt.png", 1);
    project.set(TINY, "/shaderLayers/grunge/texture", json!("art/dirt.png"));
    let summary = project.bake();
    let sources = |name: &str| {
        &summary["textures"].as_array().unwrap().iter().find(|each| each["name"] == name).unwrap()["sources"]
    };
    assert_eq!(*sources("grunge"), json!([{ "file": "art/dirt.png" }]));
    assert_eq!(*sources("floor"), json!([{ "recipe": "flagstone" }]));
}

#[test]
fn check_lists_what_differs_and_writes_nothing() {
    let project = Project::new();
    let before = project.files("..");
    project.run("bake --check").fails(&["missing manifest.json"]);
    assert!(project.files("..") == before && !project.path("out").exists());

    project.bake();
    project.run("bake --check").ok();
    project.set(HALL, "/seed", json!(4));
    project.remove(CELL);
    project.remove("out/textures/tiny/grunge.png");
    let before = project.files("..");
    let document =
        project.run("bake --check --json --quiet").fails(&["changed rooms/hall.room\n"]).json();
    let expected = [
        ("manifest.json", "changed"),
        ("report.html", "changed"),
        ("rooms/cell.room", "extra"),
        ("rooms/hall.room", "changed"),
        ("textures/tiny/grunge.png", "missing"),
    ];
    assert_eq!(
        document["differences"],
        json!(expected.map(|(path, state)| json!({ "path": path, "state": state })))
    );
    assert_eq!(project.files(".."), before);
}

#[test]
fn inspect_describes_every_kind_of_file() {
    let project = Project::baked();
    let inspect = |path: &str| project.run(&format!("inspect out/{path} --json")).ok().json();
    let room = inspect("rooms/hall.room");
    let decals = room["decals"].as_array().unwrap();
    assert_eq!(decals.len(), project.manifest().rooms["hall"].decals as usize);
    let last = &decals[decals.len() - 1];
    let expected = json!({ "name": "wine-stain", "tile": [4, 1], "surface": "floor", "position": [1.0, 0.0, 0.0], "normal": [0.0, 1.0, 0.0] });
    expected.as_object().unwrap().iter().for_each(|(field, value)| assert_eq!(last[field], *value));
    assert_eq!(last["polygons"][0].as_array().unwrap().len(), 4);
    assert_eq!(inspect("textures/tiny/atlas.ktx2")["layers"], 64);
    let sheet = inspect("textures/tiny/atlas.png");
    assert_eq!([&sheet["width"], &sheet["format"]], [&json!(128), &json!("RGBA8")]);
    assert_eq!([&room["ok"], &sheet["ok"]], [true; 2]);
    assert_eq!(inspect("manifest.json")["rooms"]["cell"]["template"], "tiny");
    for (path, part) in [
        ("rooms/hall.room", "6.0×4.0×3.0 m"),
        ("textures/tiny/grunge.ktx2", "BC4"),
        ("", "ramp: tiny"),
    ] {
        assert!(project.run(&format!("inspect out/{path}")).ok().stdout.contains(part), "{path}");
    }
    project.write("cut.room", &project.read("out/rooms/hall.room")[..100]);
    project.run("inspect cut.room").fails(&["cut.room", "100 bytes"]);
    project.run("inspect out/report.html").fails(&["not a level, a .room"]);
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(
            Project::empty().run(&format!("completions {shell}")).ok().stdout.contains("template")
        );
    }
}

#[test]
fn the_report_is_self_contained_and_users_text_stays_text() {
    let project = Project::new();
    let markup = "<script>alert('x')</script>";
    for pointer in ["/name", "/description", "/decals/palette/floor/1/name"] {
        project.set(TINY, pointer, json!(markup));
    }
    project.set(
        HALL,
        "/textureLayer/overrides/zoneHints",
        json!([{ "type": markup, "position": [0, 0, 0] }]),
    );
    project.write("rooms/a&b.json", project.read(CELL));
    project.bake();
    let page = project.text("out/report.html");
    assert!(
        !page.contains("<script")
            && !page.contains("http:")
            && !page.contains("https:")
            && !page.contains("href")
    );
    assert_eq!(page.matches("&lt;script&gt;").count(), 4);
    for part in [
        "a&amp;b",
        "data:image/jpeg;base64,",
        "hairline-crack",
        "<circle class=\"z0\"",
        "<td>24 m²<td>96",
    ] {
        assert!(page.contains(part), "{part}");
    }
}

#[test]
fn the_report_takes_about_a_kilobyte_a_room_in_a_large_project() {
    let project = Project::new();
    let mut sizes = [30, 50].map(|count| {
        (0..count).for_each(|number| {
            project.write(&format!("rooms/hall-{number}.json"), project.read(HALL))
        });
        project.bake();
        project.read("out/report.html").len()
    });
    sizes[1] -= sizes[0];
    assert!(sizes[1] < 20 * 1024, "20 more rooms took {} bytes", sizes[1]);
}

#[test]
fn the_library_bakes_as_the_command_does() {
    let project = Project::new();
    project.set(CELL, "/textureTemplate", json!(null));
    let bake = grime::Bake::new(project.path("")).cache_dir(project.path("../cache")).jobs(2);
    let warnings: Vec<_> = bake.run().unwrap().warnings().collect();
    assert!(matches!(&warnings[..], [only] if only.contains("cell.json") && only.contains("bare")));
    project.assert_equals_clean_bake();
    let error = bake.template("tinny").out(project.path("other")).run().unwrap_err();
    assert!(error.to_string().contains("did you mean `tiny`"));
}
