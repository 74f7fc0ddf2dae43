//! Levels are built, written as files and read back.

mod compression;
mod core;
mod extensions;
mod materials;
mod obj;
mod roles;
mod units;

use std::io;
use std::path::Path;

use glam::{Vec3, vec3};
use serde_json::{Value, json};

use crate::*;
use grime_core::math::Seed;
use grime_testing::{Gltf, Shape};

/// Loads the first of `files`.
fn load_from(files: &[(&str, &[u8])]) -> Result<Level, LevelError> {
    Level::load(Path::new(files[0].0), &mut |path| {
        let file = files.iter().find(|(name, _)| Path::new(name) == path);
        file.map(|(_, bytes)| bytes.to_vec()).ok_or(io::ErrorKind::NotFound.into())
    })
}

fn load(gltf: &Gltf) -> Result<Level, LevelError> {
    load_from(&[("level.glb", &gltf.glb())])
}

/// One square metre of floor, from the origin to (1, 0, -1).
fn square() -> Gltf {
    Gltf::of(Shape::default().quad(Vec3::ZERO, Vec3::X, Vec3::NEG_Z))
}

/// The sum of the triangles' normals, each as long as its area.
fn facing_area(level: &Level) -> Vec3 {
    level.triangles(false).map(|[a, b, c]| (b - a).cross(c - a) / 2.0).sum()
}

fn with(mut gltf: Gltf, pointer: &str, value: Value) -> Gltf {
    let (parent, key) = pointer.rsplit_once('/').unwrap();
    gltf.json.pointer_mut(parent).unwrap()[key] = value;
    gltf
}

fn refusal(gltf: &Gltf) -> String {
    load(gltf).unwrap_err().to_string()
}

/// `bytes` cut at every length, and then with a few of them changed at random, many times over.
fn mutations(bytes: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let mut random = Seed::new(14).rng();
    let changed = move |round: u32| {
        let mut changed = bytes.to_vec();
        for _ in 0..=round % 3 {
            let choices = [0, 0xff, b'-', b'9', random.below(256) as u8];
            changed[random.below(bytes.len() as u32) as usize] = choices[random.below(5) as usize];
        }
        changed
    };
    (0..bytes.len()).map(|length| bytes[..length].to_vec()).chain((0..2000).map(changed))
}

/// Asserts what the rest of the baker relies on.
#[track_caller]
fn assert_sound(level: &Level) {
    let numbers: &[f32] = bytemuck::cast_slice(&level.vertices);
    assert!(numbers.iter().all(|number| number.is_finite()) && facing_area(level).is_finite());
    assert!([0, level.vertices.len()].contains(&level.colors.len()));
}
