//! A small yard, and readings of what was baked on it.

use glam::{Vec3, vec3};
use grime_format::{Room, StrokeKind};
use grime_testing::{Gltf, Shape};
use serde_json::{Value, json};

use crate::harness::{Project, TINY};

/// A stone floor of 12 m by 12 m under the open sky, with a wall 4 m high whose face is at Z = -4.
pub fn yard() -> Shape {
    let mut stone = Shape::default();
    stone.quad(vec3(-6.0, 0.0, 7.5), Vec3::X * 12.0, Vec3::NEG_Z * 12.0);
    stone.block(vec3(-6.0, 0.0, -4.5), vec3(6.0, 4.0, -4.0));
    stone
}

/// Shapes, each of a material of its name.
pub fn level(parts: &[(&str, &Shape)]) -> Gltf {
    let mut level = Gltf::default();
    for (name, shape) in parts {
        let mesh = level.add(shape, json!({}));
        let surface = json!({ "baseColorFactor": [0.4, 0.4, 0.4, 1], "metallicFactor": 0 });
        level.paint(mesh, json!({ "name": name, "pbrMetallicRoughness": surface }));
    }
    level
}

/// A project whose only room is `yard`, of which all stone is structure. `template` is `pointer value` pairs.
pub fn project(level: &Gltf, template: &[(&str, Value)]) -> Project {
    let project = Project::new();
    project.remove("rooms");
    project.write("levels/yard.glb", level.glb());
    let surfaces = json!([{ "material": "Stone", "role": "structure" }]);
    let grime = json!({ "starts": [[0, 0, 3]], "scale": 1, "surfaces": surfaces });
    let room = json!({ "textureTemplate": "tiny", "mesh": "levels/yard.glb", "grime": grime });
    project.write("rooms/yard.json", room.to_string());
    template.iter().for_each(|(pointer, value)| project.set(TINY, pointer, value.clone()));
    project
}

pub fn baked(level: &Gltf, template: &[(&str, Value)]) -> Room {
    let project = project(level, template);
    project.bake();
    project.room("yard")
}

/// The wear map at a point.
#[derive(Debug, Default)]
pub struct Reading {
    pub dirt: f32,
    pub damp: f32,
    pub runoff: f32,
    pub growth: f32,
    pub dust: f32,
    pub cover: f32,
}

/// The mean along a line.
pub fn along(room: &Room, [from, to]: [Vec3; 2], normal: Vec3) -> Reading {
    const POINTS: u8 = 24;
    let wear = room.wear.as_ref().unwrap();
    let point = |at: u8| from.lerp(to, (f32::from(at) + 0.5) / f32::from(POINTS));
    let mean = |plane: usize, channel: usize| {
        let level = |at| wear.sample_with_weather(point(at).into(), normal.into())[plane][channel];
        (0..POINTS).map(level).sum::<f32>() / f32::from(POINTS)
    };
    let [runoff, growth, dust, cover] = [0, 1, 2, 3].map(|channel| mean(1, channel));
    Reading { dirt: mean(0, 0), damp: mean(0, 3), runoff, growth, dust, cover }
}

/// How strongly the strokes of one kind mark a point.
pub fn stroked(room: &Room, kind: StrokeKind, point: Vec3) -> f32 {
    let own = room.weather.strokes.near(point.into()).filter(|stroke| stroke.kind == kind);
    let levels = own.map(|stroke| {
        let [from, to] = stroke.ends.map(Vec3::from);
        let share =
            ((point - from).dot(to - from) / from.distance_squared(to).max(1e-9)).clamp(0.0, 1.0);
        let strength = stroke.strengths[0] + (stroke.strengths[1] - stroke.strengths[0]) * share;
        strength * (1.0 - point.distance(from.lerp(to, share)) / stroke.reach)
    });
    levels.fold(0.0, f32::max)
}

/// Points 4 cm apart over a rectangle.
pub fn grid(corner: Vec3, across: Vec3, up: Vec3) -> impl Iterator<Item = Vec3> {
    let steps = |side: Vec3| {
        (0..=(side.length() / 0.04) as u32).map(move |at| side.normalize() * (0.04 * at as f32))
    };
    steps(across).flat_map(move |x| steps(up).map(move |y| corner + x + y))
}

/// Hints that raise a door at each point.
pub fn add_doors(level: &mut Gltf, doors: &[Vec3]) {
    for door in doors {
        level.place(
            json!({ "translation": door.to_array(), "extras": { "grime_trigger": "door" } }),
        );
    }
}
