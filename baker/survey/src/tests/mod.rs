//! The survey is tested from outside: a glTF file goes in.

mod openings;
mod roles;
mod space;

use std::path::Path;

use glam::{Vec3, vec3};
use grime_format::{Role, Substance};
use grime_level::Level;
use grime_testing::{Gltf, Shape};
use serde_json::{Value, json};

use crate::{Basis, Piece, Settings, Survey};

/// The corners of a room with 48 m² of floor, 84 of wall and 48 of ceiling.
const ROOM: [Vec3; 2] = [vec3(-4.0, 0.0, -3.0), vec3(4.0, 3.0, 3.0)];

fn room() -> Shape {
    Shape::default().room(ROOM[0], ROOM[1]).clone()
}

fn block(low: [f32; 3], high: [f32; 3]) -> Shape {
    Shape::default().block(low.into(), high.into()).clone()
}

/// A level of one unnamed mesh with no material, so that only shape can tell.
fn merged(shapes: &[Shape]) -> Gltf {
    let mut all = Shape::default();
    for shape in shapes {
        let first = all.positions.len() as u32;
        all.positions.extend(&shape.positions);
        all.indices.extend(shape.indices.iter().map(|index| first + index));
    }
    Gltf::of(&all)
}

/// Adds a node, with a material of its own unless that is null.
fn add(gltf: &mut Gltf, shape: &Shape, mut node: Value, material: Value) {
    let mesh = gltf.mesh(shape);
    if !material.is_null() {
        gltf.json["meshes"][mesh]["primitives"][0]["material"] =
            gltf.push("materials", material).into();
    }
    node["mesh"] = mesh.into();
    gltf.place(node);
}

fn survey_with(gltf: &Gltf, settings: &Settings) -> Survey {
    Survey::new(&Level::load(Path::new("level.glb"), &mut |_| Ok(gltf.glb())).unwrap(), settings)
}

fn survey(gltf: &Gltf) -> Survey {
    survey_with(gltf, &Settings::default())
}

/// The smallest piece whose box holds a point.
fn piece_at(survey: &Survey, point: [f32; 3]) -> &Piece {
    let holds =
        |piece: &&Piece| grime_geometry::gap_between(piece.bounds, [point.into(); 2]) < 1e-3;
    survey.pieces.iter().filter(holds).min_by(|a, b| a.diagonal().total_cmp(&b.diagonal())).unwrap()
}

fn verdict_at(survey: &Survey, point: [f32; 3]) -> (Role, Substance) {
    let piece = piece_at(survey, point);
    (piece.role.value, piece.substance.value)
}

/// Floor, wall and ceiling, each to within 2%.
#[track_caller]
fn assert_areas(survey: &Survey, expected: [f64; 3]) {
    let areas = survey.dressed_areas();
    let is_near = areas
        .iter()
        .zip(expected)
        .all(|(area, expected)| (area - expected).abs() <= 0.02 * expected);
    assert!(is_near, "{areas:?} should be {expected:?}");
}

/// A wall across the room at x = 0 and 0.2 m thick, with a hole from `z` and `y` to their ends.
fn partition(z: [f32; 2], y: [f32; 2]) -> Vec<Shape> {
    let mut blocks = vec![
        block([-0.1, 0.0, -3.0], [0.1, 3.0, z[0]]),
        block([-0.1, 0.0, z[1]], [0.1, 3.0, 3.0]),
        block([-0.1, y[1], z[0]], [0.1, 3.0, z[1]]),
    ];
    blocks.extend((y[0] > 0.0).then(|| block([-0.1, 0.0, z[0]], [0.1, y[0], z[1]])));
    blocks
}
