//! Problems are all found in one run, and each names its file, line, field and cure.

use serde_json::{Value, json};

use crate::harness::{CELL, HALL, Project, TINY};

/// Each diagnostic as `file:line:column field`.
fn places(document: &Value) -> Vec<String> {
    let place = |each: &Value| {
        format!("{}:{}:{} {}", each["file"], each["line"], each["column"], each["field"])
    };
    document["diagnostics"]
        .as_array()
        .unwrap()
        .iter()
        .map(|each| place(each).replace('"', ""))
        .collect()
}

#[test]
fn one_run_finds_problems_of_syntax_schema_and_meaning_in_every_file() {
    let project = Project::new();
    project.write(
        "templates/child.json",
        r#"{
  "extends": "parent",
  "sead": 1,
  "decals": { "palette": { "floor": [
    { "name": "ivy", "weight": "heavy" },
    7,
    { "tile": [8, 0] }
  ] } }
}"#,
    );
    project.write("templates/parent.json", "{ \"zones\": [\n  { \"trigger\": \"door\", \"effects\": { \"excludeDecals\": [\"ivi\"] } }] }");
    project.write("rooms/cut.json", "{\n  \"seed\": 1 \"mesh\"");
    project.write("rooms/junk.glb", "glTF");
    project.write(
        CELL,
        "{ \"textureTemplate\": \"tiny\",\n  \"dimensions\": { \"width\": 2, \"depth\": 2 } }",
    );
    let expected = [
        "rooms/cell.json:2:17 dimensions",
        "rooms/cut.json:2:12 null",
        "rooms/junk.glb:null:null null",
        "rooms/junk.glb:null:null null",
        "templates/child.json:3:3 sead",
        "templates/child.json:5:32 decals.palette.floor[0].weight",
        "templates/child.json:6:5 decals.palette.floor[1]",
        "templates/child.json:7:15 decals.palette.floor[2].tile",
        "templates/parent.json:2:55 zones[0].effects.excludeDecals[0]",
    ];
    for command in ["validate --json", "bake --json"] {
        let shown = [
            "templates/child.json:3:3",
            "\"sead\": 1,",
            "did you mean `seed`",
            "did you mean `ivy`",
            "0 to 7",
            "8 errors",
        ];
        assert_eq!(places(&project.run(command).fails(&shown).json()), expected);
    }
    assert!(!project.path("out").exists());
}

#[test]
fn each_problem_of_meaning_is_refused_with_its_cure() {
    let cases = [
        (TINY, "/decals/palette/floor/0/name", json!("mos-patch"), "did you mean `moss-patch`"),
        (TINY, "/decals/palette/floor/0/like", json!("cobweeb"), "did you mean `cobweb`"),
        (TINY, "/decals/palette/floor/0/scaleRange", json!([2, 1]), "write [1, 2]"),
        (TINY, "/decals/palette/floor/0", json!({}), "needs a `tile` or a `name`"),
        (TINY, "/decals/gridSize", json!(4), "outside the 4×4 atlas"),
        (TINY, "/decals/gutter", json!(5), "at most 4"),
        (TINY, "/decals/tiles/8,0", json!({}), "each from 0 to 7"),
        (TINY, "/decals/tiles/poster", json!({}), "needs an `image` or a `painter`"),
        (TINY, "/decals/tiles/hay/painter", json!("gravle"), "did you mean `gravel`"),
        (TINY, "/decals/atlas", json!("art/atlas.png"), "no file `art/atlas.png`"),
        (TINY, "/materials/wall", json!("planck"), "did you mean `planks`"),
        (TINY, "/shaderLayers/grunge/tint", json!("red"), "#rrggbb"),
        (TINY, "/extends", json!("tiny"), "tiny → tiny"),
        (TINY, "/extends", json!("northern-grnd"), "did you mean `northern-grand`"),
        (HALL, "/textureTemplate", json!("../templates/tiny"), "there is no template"),
        (HALL, "/dimensions", json!(null), "needs `dimensions` or a `mesh`"),
        (HALL, "/mesh", json!("ramp.gltf"), "not both"),
        (HALL, "/doors/0/wall", json!("east"), "did you mean the wall `west`"),
        (HALL, "/doors/0/position", json!([-3, 0, 2.5]), "past the end of the west wall"),
        (HALL, "/windows/0/position", json!([3, 4, 0]), "above the east wall"),
        (HALL, "/decalOverrides/0/name", json!("wine"), "did you mean `wine-stain`"),
        (
            HALL,
            "/floorOpenings",
            json!([{ "position": [9, 0, 0], "width": 1, "depth": 1 }]),
            "misses the floor",
        ),
        (
            HALL,
            "/cameras/a",
            json!({ "position": [0, 1, 0], "target": [1, 1, 1], "fov": 60 }),
            "write 1.047",
        ),
        (
            HALL,
            "/cameras/a",
            json!({ "position": [0, 1, 0], "target": [0, 1, 0] }),
            "its own position",
        ),
        ("rooms/ramp.json", "/mesh", json!("gone.glb"), "no file `gone.glb`"),
    ];
    for (file, pointer, value, cure) in cases {
        let project = Project::new();
        project.set(file, pointer, value);
        project.run("validate").fails(&[&format!("--> {file}:"), cure]);
    }
}

#[test]
fn a_games_own_fields_pass_and_near_misses_warn() {
    let project = Project::new();
    let own = [
        ("/id", json!(7)),
        ("/npcs", json!([{ "x": 1 }])),
        ("/mood", json!("grim")),
        ("/doors/0/targetRoomId", json!(2)),
    ];
    for (pointer, value) in own {
        project.set(HALL, pointer, value);
    }
    assert_eq!(
        project.run("validate --json").ok().json(),
        json!({ "ok": true, "diagnostics": [] })
    );
    project.set(HALL, "/widows", json!([]));
    project.set(HALL, "/lights/0/colour", json!(255));
    project.set(HALL, "/lights/0/type", json!("spot"));
    project.run("validate").ok().says(&[
        "did you mean `windows`",
        "did you mean `color`",
        "taken as a point light",
    ]);
}

#[test]
fn a_mistake_that_would_do_nothing_gets_one_warning() {
    let cases = [
        (HALL, "/zoneHints", json!([]), "`textureLayer.overrides.zoneHints`"),
        (HALL, "/textureLayer/zoneHints", json!([]), "`overrides.zoneHints`"),
        (HALL, "/textureLayer/overrides/shaderLayers/grunge", json!({}), "`grungeIntensity`"),
        (CELL, "/decals", json!([]), "`decalOverrides`"),
        (HALL, "/decalOverrides/0/size", json!(2), "`scale`"),
        (HALL, "/decalOverrides/0/position", json!([6, 0, 6]), "5.0 m outside the room"),
        (HALL, "/decalOverrides/0/rotation", json!(-45), "write -0.785"),
        (HALL, "/props/0/rotationY", json!(90), "write 1.571"),
        (
            HALL,
            "/props/0/positions/0",
            json!({ "x": 0, "y": 0, "z": 0, "rotationY": 180 }),
            "write 3.142",
        ),
        (TINY, "/zones/0/trigger", json!("fire"), "`fire-source`"),
        (TINY, "/triggerWords/water", json!(["cistern"]), "`water-source`"),
        (TINY, "/decals/palette", json!({}), "no decals are scattered"),
    ];
    for (file, pointer, value, cure) in cases {
        let project = Project::new();
        project.set(file, pointer, value);
        let run = project.run("validate --json").ok().says(&[&format!("--> {file}:"), cure]);
        assert_eq!(places(&run.json()).len(), 1, "{pointer}");
    }
}

#[test]
fn what_only_looks_like_a_mistake_gets_no_warning() {
    let project = Project::new();
    project.write("templates/base.json", "{}");
    project.set(HALL, "/template", json!("the game's own"));
    project.set(HALL, "/props/0/rotationY", json!(10));
    project.set(TINY, "/zones/0/trigger", json!("fire"));
    project.set(TINY, "/triggerWords/fire", json!(["stove"]));
    project.set(TINY, "/decals", json!({ "density": { "floor": 0, "wall": 0, "ceiling": 0 } }));
    assert_eq!(project.run("validate --json").ok().json()["diagnostics"], json!([]));
}

#[test]
fn a_change_that_breaks_a_built_in_template_is_one_error_in_the_users_file() {
    let project = Project::new();
    project.write(
        "templates/small.json",
        r#"{ "extends": "northern-grand", "decals": { "gridSize": 4 } }"#,
    );
    let run = project.run("validate --json").fails(&["outside the 4×4 atlas"]);
    assert_eq!(places(&run.json()), ["templates/small.json:1:14 extends"]);

    project.write(
        "templates/small.json",
        r#"{ "extends": "northern-grand", "decals": { "palette": null } }"#,
    );
    project.set(CELL, "/textureTemplate", json!("small"));
    assert_eq!(
        places(&project.run("validate --json").ok().json()),
        ["templates/small.json:1:55 decals.palette"]
    );
}

#[test]
fn validate_takes_single_files_wherever_they_lie() {
    let project = Project::new();
    project.write("draft.json", r#"{ "extends": "tiny", "zones": 3 }"#);
    project.write("loose.json", project.read(CELL));
    project.run("validate templates/tiny.json rooms/hall.json loose.json").ok().says(&["2 rooms"]);
    project
        .run("validate rooms/hall.json draft.json")
        .fails(&["draft.json:1:31", "expected a list"]);
    project.run("bake templates/tiny.json").fails(&["this is a template"]);
}

#[test]
fn names_that_collide_are_refused() {
    for (path, source) in [
        ("rooms/east/hall.json", HALL),
        ("rooms/east/HALL.json", HALL),
        ("templates/Tiny.jsonc", TINY),
    ] {
        let project = Project::new();
        project.write(path, project.read(source));
        project.run("bake").fails(&["collides", path, source]);
    }
}

#[test]
fn a_long_line_is_cut_around_the_problem_and_control_codes_are_not_echoed() {
    let project = Project::new();
    project.write(
        CELL,
        format!("{{\"notes\": \"{}\", \"textureTemplate\": \"\\u001b[2J\"}}", "é".repeat(100_000)),
    );
    let run = project.run("validate").fails(&["cell.json:1:100034"]);
    assert!(run.stderr.len() < 2000 && !run.stderr.contains('\x1b'), "{}", run.stderr);
}
