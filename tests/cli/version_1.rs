//! What version 1 wrote must always load. `tests/fixtures/v1` is never edited or baked again.

use std::fs;

use grime_format::{Manifest, Room};
use serde_json::json;

use crate::harness::{Project, Run, repository};

/// Runs `grime` on a path within the fixture.
fn run(project: &Project, arguments: &str, path: &str) -> Run {
    let path = repository("tests/fixtures/v1").join(path);
    Run::from(project.command(arguments).arg(path).output().unwrap()).ok()
}

fn read(path: &str) -> Vec<u8> {
    fs::read(repository("tests/fixtures/v1/out").join(path)).unwrap()
}

#[test]
fn its_output_verifies_and_opens_whole() {
    run(&Project::empty(), "verify", "out");
    let manifest = Manifest::from_bytes(&read("manifest.json")).unwrap();
    let [cell, ramp] =
        ["cell", "ramp"].map(|name| Room::from_bytes(&read(&manifest.rooms[name].file)).unwrap());
    assert_eq!((cell.decals.len(), ramp.decals.mesh_decals.len()), (100, 50));
    assert_eq!((cell.info.origin, cell.info.building.as_deref()), ([0.0, 4.0, 0.0], Some("tower")));
    assert_eq!(cell.info.layers.grunge.unwrap().intensity, 0.5);
    let stage = cell.stage;
    assert_eq!(
        [stage.lights.len(), stage.props.len(), stage.openings.len(), stage.cameras.len()],
        [1, 2, 3, 6]
    );
    let [_, soot, ..] = cell.wear.unwrap().sample([0.0, 2.5, -2.0], [0.0, 0.0, 1.0]);
    assert!(soot > 0.4, "{soot}");
}

#[test]
fn its_records_still_mean_the_same_geometry() {
    let room = run(&Project::empty(), "inspect --json", "out/rooms/cell.room").json();
    let ring = room["decals"].as_array().unwrap().last().unwrap();
    assert_eq!(
        [&ring["name"], &ring["tile"], &ring["surface"]],
        [&json!("ale-ring"), &json!([1, 1]), &json!("floor")]
    );
    // Half a metre square about (0.5, 0, 0.25), turned by one radian.
    let corner = &ring["polygons"][0][0];
    for (axis, expected) in [0.5753, 0.0, 0.5954].into_iter().enumerate() {
        assert!((corner[axis].as_f64().unwrap() - expected).abs() < 1e-3, "{corner}");
    }
}

#[test]
fn its_template_and_rooms_still_bake_and_only_a_missing_texture_warns() {
    let summary = run(&Project::empty(), "bake --json --out baked", "").json();
    let diagnostics = summary["diagnostics"].as_array().unwrap();
    assert_eq!(
        diagnostics.iter().map(|found| &found["field"]).collect::<Vec<_>>(),
        ["floorTexture"]
    );
    assert!(
        summary["rooms"].as_array().unwrap().iter().all(|room| room["decals"].as_u64() > Some(10))
    );
}
