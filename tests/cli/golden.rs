//! The output is a pure function of the inputs, and changes only on purpose.

use std::{env, fs};

use crate::harness::{Project, Run, repository};

/// Compares `actual` with a file of the repository, or with `GRIME_BLESS=1` rewrites that file.
#[track_caller]
fn assert_pinned(path: &str, actual: &str) {
    if env::var_os("GRIME_BLESS").is_some_and(|value| value == "1") {
        fs::write(repository(path), actual).unwrap();
    }
    let pinned = fs::read_to_string(repository(path)).unwrap().replace('\r', "");
    let changed: Vec<_> =
        actual.lines().filter(|line| !pinned.lines().any(|old| old == *line)).collect();
    assert!(
        pinned == actual,
        "{path} is out of date; if that is meant, test with GRIME_BLESS=1\n{changed:#?}"
    );
}

#[test]
fn the_hashes_are_pinned() {
    let files = Project::baked().files("out");
    assert_pinned(
        "tests/cli/golden.txt",
        &files.iter().map(|(path, hash)| format!("{hash}  {path}\n")).collect::<String>(),
    );
}

#[test]
fn the_published_schemas_are_current() {
    for kind in ["template", "room"] {
        assert_pinned(
            &format!("templates/{kind}.schema.json"),
            &Project::empty().run(&format!("schema {kind}")).ok().stdout,
        );
    }
}

#[test]
fn threads_place_and_locale_change_no_byte() {
    let expected = Project::baked().files("out");
    for jobs in [1, 2, 7] {
        let (project, elsewhere) = (Project::new(), Project::empty());
        let mut bake = elsewhere.command(&format!("bake --out baked --jobs {jobs}"));
        Run::from(
            bake.arg(project.path(""))
                .env("LC_ALL", "de_DE.UTF-8")
                .env("TZ", "Asia/Tokyo")
                .output()
                .unwrap(),
        )
        .ok();
        assert_eq!(elsewhere.files("baked"), expected, "{jobs} threads");
    }
}
