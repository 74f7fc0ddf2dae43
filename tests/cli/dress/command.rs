//! The command: its inputs, its flags and its refusals.

use serde_json::json;

use super::support::*;
use crate::harness::{CELL, Project};

#[test]
fn it_needs_no_project_and_writes_one_file() {
    let project = Project::empty();
    project.write("level.glb", room(6.0).glb());
    let run = project.run("dress level.glb --output new/dressed.glb").ok();
    run.says(&[
        "as lived-in",
        "guessed `--scale 1`",
        "1 fire-source",
        "texels a metre",
        "Wrote new/dressed.glb",
    ]);
    assert_eq!(project.files("").keys().collect::<Vec<_>>(), ["level.glb", "new/dressed.glb"]);
}

#[test]
fn threads_and_the_cache_change_no_byte() {
    let project = Project::new();
    for mode in ["overlay", "baked --texels-per-metre 40"] {
        let file = |jobs: u32| {
            dress(&project, &room(20.0), &format!("--mode {mode} --jobs {jobs}"));
            project.read("dressed.glb")
        };
        let (first, cached) = (file(1), file(5));
        project.forget_cache();
        assert!(first == cached && first == file(2));
    }
}

#[test]
fn it_never_writes_over_an_input() {
    let project = Project::new();
    project.write("level.glb", room(6.0).glb());
    project.write("rooms/own.json", json!({ "mesh": "level.glb" }).to_string());
    for input in ["level.glb", "rooms/own.json"] {
        project
            .run(&format!("dress {input} --template tiny --output rooms/../level.glb"))
            .fails(&["is an input"]);
    }
    assert_eq!(project.read("level.glb"), room(6.0).glb());
}

#[test]
fn a_failure_says_why_and_leaves_the_last_output() {
    let project = Project::new();
    project.write("dressed.glb", "the last");
    project.write("cut.glb", &room(6.0).glb()[..300]);
    for (arguments, reason) in [
        ("cut.glb", "should have"),
        ("missing.glb", "cannot read"),
        (".", "is not a level or a room"),
        ("rooms/cell.json --template tyni", "no template `tyni`"),
        ("rooms/cell.json --texels-per-metre 16000", "would fit"),
    ] {
        let run =
            project.run(&format!("dress {arguments} --output dressed.glb --json")).fails(&[reason]);
        assert_eq!(run.json()["ok"], false);
    }
    for usage in ["--mode baked --overlay-only", "--texels-per-metre 0", "--blending gamma"] {
        assert_eq!(
            project.run(&format!("dress {CELL} --output dressed.glb {usage}")).code,
            Some(2)
        );
    }
    assert_eq!(project.text("dressed.glb"), "the last");
}

#[test]
fn the_template_is_the_flags_or_else_the_rooms() {
    let project = Project::new();
    project.write("templates/other.json", json!({ "extends": "tiny" }).to_string());
    let template = |flag| {
        project.run(&format!("dress {CELL} --output a.glb --json{flag}")).ok().json()["template"]
            .take()
    };
    assert_eq!([template(""), template(" --template other")], ["tiny", "other"]);
}

#[test]
fn a_box_room_comes_with_its_shell_in_both_modes() {
    let project = Project::new();
    let [overlay, alone, baked] = ["", "--overlay-only", "--mode baked --texels-per-metre 32"]
        .map(|it| dress_file(&project, CELL, it).1);
    let shell = area(&overlay.triangles("shell"));
    assert!(shell > 10.0 && (area(&baked.triangles("")) - shell).abs() < 0.01);
    assert!(alone.triangles("shell").is_empty());
    for file in [overlay, alone] {
        assert!(
            area(&file.triangles("coat")) > 0.9 * shell && !file.triangles("decals").is_empty()
        );
    }
}

#[test]
fn an_obj_keeps_its_objects_and_their_materials() {
    let project = Project::new();
    let mut walls = grime_testing::Shape::default();
    walls.room(glam::Vec3::ZERO, glam::Vec3::new(6.0, 3.0, 4.0));
    let points = walls.positions.iter().map(|[x, y, z]| format!("v {x} {y} {z}\n"));
    let faces =
        walls.indices.chunks(3).map(|it| format!("f {} {} {}\n", it[0] + 1, it[1] + 1, it[2] + 1));
    let body: String = points.chain(faces).collect();
    project.write(
        "hut.obj",
        format!("mtllib hut.mtl\no Hut\nusemtl Brick\n{body}o UCX_Hut\nf 1 2 3\n"),
    );
    project.write("hut.mtl", "newmtl Brick\nKd 0.6 0.3 0.2\n");
    for flags in ["", "--mode baked --texels-per-metre 32"] {
        let (_, file) = dress_file(&project, "hut.obj", flags);
        let hut = file.triangles("Hut");
        assert!((area(&hut) - 108.0).abs() < 0.01 && file.triangles("UCX_Hut").len() == 1);
        assert_eq!(file.json["materials"][hut[0].material.unwrap()]["name"], "Brick");
        assert_eq!(file.triangles("coat").is_empty(), !flags.is_empty());
    }
}
