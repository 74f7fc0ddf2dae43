//! How the cost grows with decals, triggers and triangles.

use glam::vec3;
use serde_json::{Value, json};

use crate::project::Project;
use crate::{hall, median, template};
use grime_testing::{Gltf, Shape};

pub fn print() {
    println!("\n| Growing | Size | Time | For each |\n|---|---|---|---|");
    for gain in [1.0, 4.0, 16.0] {
        let mut template = template();
        template["decals"]["density"] =
            json!({ "floor": 2.5 * gain, "wall": gain, "ceiling": 0.5 * gain });
        template["decals"]["maxDecals"] = json!(100_000);
        let dress = grime::bench::dresser(template, hall());
        row("Decals in the hall", dress(), median(11, &dress), "");
    }
    for side in [16, 32, 64] {
        let dress = grime::bench::dresser(template(), field_of_fires(side));
        row("Fires in a 100 m room", side * side, median(5, dress), "");
    }
    for side in [1, 2, 4] {
        let project = Project::with_room(&hall());
        project.bake();
        let (glb, triangles) = vaults(side);
        project.write("level.glb", &glb);
        project.write(
            "rooms/level.json",
            br#"{ "mesh": "level.glb", "textureTemplate": "northern-grand" }"#,
        );
        let run = project.bake();
        row("Triangles in a level", triangles, run.seconds, &format!(", {:.0} MiB", run.mebibytes));
    }
}

fn row(what: &str, count: usize, seconds: f64, memory: &str) {
    println!(
        "| {what} | {count} | {:.1} ms{memory} | {:.1} µs |",
        seconds * 1e3,
        seconds * 1e6 / count as f64
    );
}

fn field_of_fires(side: usize) -> Value {
    let at = |step: usize| 100.0 * (step as f32 + 0.5) / side as f32 - 50.0;
    let fires = (0..side * side)
        .map(|i| json!({ "position": [at(i % side), 1, at(i / side)], "flicker": true }));
    json!({ "dimensions": { "width": 100, "depth": 100, "height": 4 }, "lights": fires.collect::<Value>() })
}

/// `side`² barrel-vaulted bays with uneven floors, and the triangles in them.
fn vaults(side: usize) -> (Vec<u8>, usize) {
    const BAY: f32 = 16.0;
    let mut bay = Shape::default();
    bay.sheet([125, 125], |u, v| {
        vec3(BAY * u, 0.05 * libm::sinf(40.0 * u) * libm::sinf(40.0 * v), -BAY * v)
    });
    bay.sheet([125, 125], |u, v| {
        let (sin, cos) = libm::sincosf(std::f32::consts::PI * v);
        vec3(BAY * u, 0.5 * BAY * sin, -0.5 * BAY * (1.0 + cos))
    });
    let mut level = Gltf::default();
    for i in 0..side * side {
        let mesh = level.mesh(&bay);
        level.place(json!({ "mesh": mesh, "translation": [(i % side) as f32 * BAY, 0.0, (i / side) as f32 * BAY] }));
    }
    (level.glb(), side * side * bay.indices.len() / 3)
}
