//! Bad input, kills, a full disk and other bakes never leave a torn file or a manifest that lies.

use std::fs::File;
use std::io::{BufRead, BufReader};
use std::process::Stdio;
use std::time::Instant;

use serde_json::json;

use crate::harness::{CELL, Files, HALL, Project, TINY};

/// Every file is whole, as one of the two bakes made it, and a manifest has only its own bake's.
#[track_caller]
fn assert_whole(project: &Project, bakes: [&Files; 2]) {
    let mut found = project.files("out");
    found.retain(|path, _| !path.starts_with(".grime-"));
    for (path, hash) in &found {
        assert!(bakes.iter().any(|bake| bake.get(path) == Some(hash)), "{path} is torn");
    }
    assert!(!found.contains_key("manifest.json") || bakes.contains(&&found), "the manifest lies");
}

#[test]
fn bad_input_leaves_the_last_good_output() {
    let project = Project::baked();
    let good = project.files("out");
    project.set(HALL, "/seed", json!(9));
    project.picture("art/cut.png", 1);
    let picture = project.read("art/cut.png");
    project.write("art/cut.png", &picture[..picture.len() / 2]);
    // The last two are found only after other files have been made.
    let problems = [
        (CELL, "/dimensions/width", json!(-1)),
        ("rooms/ramp.gltf", "/accessors/0/count", json!(999)),
        (TINY, "/shaderLayers/grunge/texture", json!("art/cut.png")),
    ];
    for (file, pointer, value) in problems {
        let sound = project.read(file);
        project.set(file, pointer, value);
        project.run("validate").fails(&[file]);
        project.run("bake").fails(&[file]);
        assert_eq!(project.files("out"), good);
        project.write(file, sound);
    }
}

#[test]
fn a_full_disk_leaves_the_last_good_output() {
    let project = Project::baked();
    let good = project.files("out");
    project.set(TINY, "/seed", json!(1));
    let next = project.clean_bake();
    // A limit on a file's size, in blocks, fails a write halfway as a full disk does.
    for blocks in [0, 1, 8, 32] {
        project
            .run_after(&format!("trap '' XFSZ; ulimit -f {blocks}"), "bake")
            .fails(&["cannot write"]);
        assert_eq!(project.files("out"), good);
    }
    assert_eq!(
        project.run_after("ulimit -c 0; ulimit -f 8", "bake").code,
        None,
        "the signal kills it"
    );
    assert_whole(&project, [&good, &next]);
    project.bake();
    assert_eq!(project.files("out"), next);
}

#[test]
fn the_next_bake_recovers_from_a_kill_at_any_moment() {
    const TIMED_KILLS: u32 = 10;
    let project = Project::new();
    let edit = |version: u32| {
        project.add_rooms(40, version);
        project.remove(&format!("rooms/many/{version}.json"));
    };
    let [old, new] = [0, 1].map(|version| {
        edit(version);
        project.bake();
        project.files("out")
    });
    let signs: [(&str, bool); 5] = [
        ("out/.grime-staging", true),
        ("out/.grime-journal", true),
        ("out/manifest.json", false),
        ("out/rooms/1.room", false),
        ("out/rooms/0.room", true),
    ];
    let mut killed = 0;
    for round in 0..TIMED_KILLS + signs.len() as u32 {
        edit(0);
        let start = Instant::now();
        project.bake();
        let whole = start.elapsed();
        assert_eq!(project.files("out"), old, "round {round}");

        edit(1);
        let mut bake = project.command("bake --quiet").spawn().unwrap();
        match signs.get(round as usize) {
            Some(&(path, there)) => {
                while project.path(path).exists() != there && bake.try_wait().unwrap().is_none() {}
            }
            None => std::thread::sleep(whole * (round - signs.len() as u32) / TIMED_KILLS),
        }
        bake.kill().unwrap();
        killed += u32::from(!bake.wait().unwrap().success());
        assert_whole(&project, [&old, &new]);
        if round % 2 == 0 {
            project.bake();
            assert_eq!(project.files("out"), new, "round {round}");
        }
    }
    assert!(killed > 0);
}

#[test]
fn a_bake_waits_for_the_one_that_has_the_folder() {
    let project = Project::baked();
    let before = project.files("out");
    project.set(HALL, "/seed", json!(3));
    let lock = File::open(project.path("out")).unwrap();
    lock.lock().unwrap();
    let mut bake = project.command("bake").stderr(Stdio::piped()).spawn().unwrap();
    let first = BufReader::new(bake.stderr.as_mut().unwrap()).lines().next().unwrap().unwrap();
    assert!(first.starts_with("Waiting for another grime"), "{first}");
    assert_eq!(project.files("out"), before);
    lock.unlock().unwrap();
    assert!(bake.wait().unwrap().success());
    project.assert_equals_clean_bake();
}

#[test]
fn bakes_of_two_projects_at_once_leave_one_or_the_other() {
    let [first, second] = [Project::new(), Project::new()];
    second.set(TINY, "/seed", json!(1));
    second.remove(CELL);
    let start = |project: &Project| {
        project.command("bake --quiet --out").arg(first.path("out")).spawn().unwrap()
    };
    for mut bake in [&first, &second, &first, &second].map(start) {
        assert!(bake.wait().unwrap().success());
    }
    assert!([first.clean_bake(), second.clean_bake()].contains(&first.files("out")));
}

#[test]
fn a_file_that_grime_did_not_write_is_never_replaced() {
    for path in
        ["manifest.json", "report.html", "rooms/hall.room", "textures/tiny/atlas.png", "textures"]
    {
        let project = Project::new();
        project.write(&format!("out/{path}"), r#"{ "name": "my web app" }"#);
        let before = project.files("out");
        project.run("bake --force").fails(&[path]);
        assert_eq!(project.files("out"), before);
    }
}

#[test]
fn names_and_manifests_cannot_reach_outside_the_output() {
    let project = Project::baked();
    project.write("out/notes.txt", "mine");
    project.write("keep.png", "mine");
    for path in ["notes.txt", "textures/../../keep.png"] {
        let mut manifest: serde_json::Value =
            serde_json::from_slice(&project.read("out/manifest.json")).unwrap();
        manifest["files"][path] = json!({ "hash": "", "size": 4 });
        project.write("out/manifest.json", manifest.to_string());
        project.write("out/.grime-journal", json!([path]).to_string());
        project.bake();
    }
    project.remove("out/notes.txt");
    assert_eq!(project.text("keep.png"), "mine");

    project.set(TINY, "/id", json!("../../up"));
    project.set(HALL, "/name", json!("../../up"));
    project.run("bake").ok().says(&["rooms know it as `tiny`"]);
    assert!(project.files("..").keys().all(|path| !path.contains("up")));
    project.write("rooms/a\\..\\b.json", project.read(CELL));
    project.run("bake").fails(&["rename the file"]);
}
