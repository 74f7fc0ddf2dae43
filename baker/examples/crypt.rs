//! Models the sample crypt: a ribbed barrel vault with a round apse, a dais and a stair.
//!
//! `cargo run --example crypt -- rooms/meshes/crypt.glb`

use std::f32::consts::{FRAC_PI_2, PI};

use glam::{Vec3, vec3};
use grime_testing::{Gltf, Shape};
use serde_json::json;

/// Where the nave starts and ends along X.
const WEST: f32 = -7.0;
const EAST: f32 = 5.0;
/// Half the nave's width, which is also the radius of the vault and the apse.
const RADIUS: f32 = 3.6;
/// The height at which the vault springs from the walls.
const SPRING: f32 = 2.6;
/// Facets in a half circle.
const FACETS: u32 = 20;
const RIBS: [f32; 3] = [-3.0, 1.0, 4.7];
const RIB_WIDTH: f32 = 0.6;
const RIB_DEPTH: f32 = 0.3;
const RISE: f32 = 0.18;
const STEPS: u32 = 5;
const SILL: f32 = RISE * STEPS as f32;
const DOOR_HEIGHT: f32 = 2.2;

/// The section of a vault of `radius`, from the north wall's top at 0 to the south's at 1.
fn arch(x: f32, radius: f32, t: f32) -> Vec3 {
    let (sin, cos) = libm::sincosf(PI * t);
    vec3(x, SPRING + radius * sin, -radius * cos)
}

/// The plan of an apse of `radius`, from north at 0 through east to south at 1.
fn round(y: f32, radius: f32, t: f32) -> Vec3 {
    let (sin, cos) = libm::sincosf(PI * t);
    vec3(EAST + radius * sin, y, -radius * cos)
}

/// Two walls and the vault between them.
fn tunnel(shape: &mut Shape, from: f32, to: f32, radius: f32) {
    let (length, height) = (Vec3::X * (to - from), Vec3::Y * SPRING);
    shape.quad(vec3(from, 0.0, -radius), length, height).quad(
        vec3(to, 0.0, radius),
        -length,
        height,
    );
    shape.sheet([1, FACETS], |u, v| arch(from, radius, v) + length * u);
}

fn rib(shape: &mut Shape, middle: f32) {
    let (west, east, inner) =
        (middle - RIB_WIDTH / 2.0, middle + RIB_WIDTH / 2.0, RADIUS - RIB_DEPTH);
    tunnel(shape, west, east, inner);
    shape.sheet([1, FACETS], |u, v| arch(west, RADIUS - RIB_DEPTH * u, v));
    shape.sheet([1, FACETS], |u, v| arch(east, inner + RIB_DEPTH * u, v));
    for z in [-RADIUS, inner] {
        let (across, height) = (Vec3::Z * RIB_DEPTH, Vec3::Y * SPRING);
        shape.quad(vec3(west, 0.0, z), across, height).quad(
            vec3(east, 0.0, z) + across,
            -across,
            height,
        );
    }
}

fn apse(shape: &mut Shape) {
    shape.sheet([FACETS, 1], |u, v| round(SPRING * v, RADIUS, u));
    shape.sheet([FACETS, FACETS / 2], |u, v| {
        let (sin, cos) = libm::sincosf(FRAC_PI_2 * v);
        round(SPRING + RADIUS * sin, RADIUS * cos, u)
    });
    shape.sheet([FACETS, 1], |u, v| round(0.0, RADIUS * v, u));
    // A round dais of two steps, each run backwards so that it faces out.
    for (outer, inner, top) in [(2.5, 2.05, RISE), (2.05, 0.0, 2.0 * RISE)] {
        shape.sheet([2 * FACETS, 1], |u, v| round(top - RISE * (1.0 - v), outer, -2.0 * u));
        shape.sheet([2 * FACETS, 1], |u, v| round(top, outer + (inner - outer) * v, -2.0 * u));
    }
}

/// The west wall, its doorway, the passage behind and the stair down from it.
fn entrance(shape: &mut Shape) {
    const TREAD: f32 = 0.38;
    const PASSAGE: f32 = 1.6;
    let edge = |facet: u32| arch(WEST, RADIUS, facet as f32 / FACETS as f32);
    let doorway = FACETS / 2 - 1..FACETS / 2 + 1;
    for facet in 0..FACETS {
        let foot = if doorway.contains(&facet) { SILL + DOOR_HEIGHT } else { 0.0 };
        shape.sheet([1, 1], |u, v| {
            let top = edge(facet + 1).lerp(edge(facet), u);
            top.with_y(foot + (top.y - foot) * v)
        });
    }
    let half = edge(doorway.end).z;
    let (back, across, height) = (Vec3::X * PASSAGE, Vec3::Z * 2.0 * half, Vec3::Y * DOOR_HEIGHT);
    let corner = vec3(WEST - PASSAGE, SILL, -half);
    shape
        .quad(corner, across, back)
        .quad(corner + height, back, across)
        .quad(corner, height, across);
    shape.quad(corner, back, height).quad(corner + across, height, back);
    for step in 0..STEPS {
        let (top, width) = (SILL - RISE * step as f32, Vec3::Z * 2.6);
        let (corner, tread) =
            (vec3(WEST + TREAD * step as f32, top, 0.0) - width / 2.0, Vec3::X * TREAD);
        shape.quad(corner, width, tread).quad(corner + tread, width, Vec3::NEG_Y * RISE);
        shape.quad(corner, tread, Vec3::NEG_Y * top).quad(corner + width, Vec3::NEG_Y * top, tread);
    }
}

fn main() -> std::io::Result<()> {
    let mut shape = Shape::default();
    shape.quad(vec3(WEST, 0.0, RADIUS), Vec3::X * (EAST - WEST), Vec3::NEG_Z * 2.0 * RADIUS);
    tunnel(&mut shape, WEST, EAST, RADIUS);
    RIBS.into_iter().for_each(|middle| rib(&mut shape, middle));
    apse(&mut shape);
    entrance(&mut shape);

    let mut crypt = Gltf::of(&shape);
    crypt.place(json!({ "name": "Door", "translation": [WEST - 0.5, SILL, 0.0] }));
    crypt.place(json!({ "name": "Mourners", "translation": [3.4, 0.4, 0.0], "extras": { "grime_trigger": "high-traffic" } }));
    crypt.place(json!({ "name": "Leak", "translation": [-5.0, 2.6, -3.5], "extras": { "grime_trigger": "water-source" } }));
    let torches = [
        vec3(-1.0, 1.9, 0.3 - RADIUS),
        vec3(3.0, 1.9, RADIUS - 0.3),
        vec3(WEST + 0.3, 2.5, 1.9),
        round(2.0, RADIUS - 0.3, 0.5),
    ];
    for torch in torches {
        let flame =
            json!({ "type": "point", "color": [1.0, 0.42, 0.12], "intensity": 40, "range": 10 });
        crypt.light(flame, json!({ "name": "Torch", "translation": torch.to_array() }));
    }
    std::fs::write(std::env::args().nth(1).as_deref().unwrap_or("crypt.glb"), crypt.glb())
}
