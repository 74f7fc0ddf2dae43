//! `bake --watch`.

use std::io::{BufRead, BufReader};
use std::process::{Child, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use serde_json::{Value, json};

use crate::harness::{CELL, HALL, Project, TINY, rebuilt};

/// Stops the process when the test ends, also by failing.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        self.0.kill().unwrap();
        self.0.wait().unwrap();
    }
}

#[test]
fn edits_are_baked_and_problems_are_outlived() {
    let project = Project::new();
    project.set(TINY, "/shaderLayers/grunge/texture", json!("art/dirt/northern-grunge.png"));
    let mut watch = Running(
        project
            .command("bake --watch --json --quiet")
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .unwrap(),
    );
    let (sender, bakes) = mpsc::channel();
    let lines = BufReader::new(watch.0.stdout.take().unwrap()).lines();
    thread::spawn(move || lines.map_while(Result::ok).try_for_each(|line| sender.send(line)));
    let await_bake = |wanted: &dyn Fn(&Value) -> bool| {
        while !wanted(
            &serde_json::from_str(&bakes.recv_timeout(Duration::from_secs(60)).unwrap()).unwrap(),
        ) {}
    };
    let await_rebuilt =
        |name: &str| await_bake(&|bake| bake["ok"] == true && rebuilt(bake).contains(&name));

    await_rebuilt("hall");
    let hall = project.text(HALL);
    project.write(HALL, "{");
    await_bake(&|bake| bake["ok"] == false);
    project.write("rooms/.swap", hall.replace("\"height\": 3", "\"height\": 4"));
    std::fs::rename(project.path("rooms/.swap"), project.path(HALL)).unwrap();
    await_rebuilt("hall");
    project.write("rooms/east/annex.json", project.read(CELL));
    await_rebuilt("annex");
    project.picture("art/dirt/northern-grunge.png", 1);
    await_rebuilt("grunge");
    project.remove(CELL);
    await_bake(&|bake| bake["removed"] == json!(["rooms/cell.room"]));
    drop(watch);
    project.assert_equals_clean_bake();
}
