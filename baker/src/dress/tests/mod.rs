//! Placement is tested from outside: JSON goes in, and the decals are decoded from the baked bytes.

mod declared;
mod fixtures;
mod habits;
mod locality;
mod meshes;
mod names;
mod open_sides;
mod properties;
mod scatter;
mod surveyed;
mod zones;

use std::path::Path;

use glam::Vec3;
use grime_format::{Atlas, DecalStyle, DecalVertex, Layers, Room, Surface};
use serde_json::{Value, json};

use crate::dress::{Job, dress};
use grime_level::Level;
use grime_testing::Gltf;

/// Enough seeds that an effect cannot be luck.
const SEEDS: std::ops::Range<u64> = 0..16;
const DIRT: usize = 0;
const SOOT: usize = 1;
const POLISH: usize = 2;
const DAMP: usize = 3;

#[derive(Debug, Clone, PartialEq)]
struct Mark {
    name: String,
    style: DecalStyle,
    position: Vec3,
    normal: Vec3,
    polygons: Vec<Vec<DecalVertex>>,
}

impl Mark {
    fn is_on(&self, surface: Surface) -> bool {
        self.style.surface() == surface
    }

    fn corners(&self) -> impl Iterator<Item = Vec3> {
        self.polygons.iter().flatten().map(|vertex| vertex.position.into())
    }

    /// The way that the top of the picture points.
    fn up(&self) -> Vec3 {
        let flip = if self.style.has(DecalStyle::MIRRORED) { -1.0 } else { 1.0 };
        self.normal.cross(self.polygons[0][0].tangent.get().into()) * flip
    }

    /// In square metres.
    fn area(&self) -> f32 {
        let fan = |polygon: &Vec<DecalVertex>| {
            let spoke = |vertex: &DecalVertex| {
                Vec3::from(vertex.position) - Vec3::from(polygon[0].position)
            };
            polygon
                .windows(2)
                .map(|pair| spoke(&pair[0]).cross(spoke(&pair[1])).length() / 2.0)
                .sum::<f32>()
        };
        self.polygons.iter().map(fan).sum()
    }
}

struct Baked {
    bytes: Vec<u8>,
    room: Room,
    marks: Vec<Mark>,
    warnings: Vec<String>,
}

impl Baked {
    fn wear(&self, position: [f32; 3], normal: Vec3, channel: usize) -> f32 {
        self.room.wear.as_ref().unwrap().sample(position, normal.into())[channel]
    }

    fn count(&self, surface: Surface) -> usize {
        self.marks.iter().filter(|mark| mark.is_on(surface)).count()
    }
}

fn bake_with(template: &Value, room: &Value, level: Option<&Level>) -> Baked {
    let mut atlas = Atlas::default();
    (atlas.color, atlas.grid_size, atlas.tile_size) = ("atlas.ktx2".into(), 8, 256);
    let mut layers = Layers::default();
    layers.atlas = Some(atlas);
    let dressed = dress(&Job {
        name: "room",
        room: &serde_json::from_value(room.clone()).unwrap(),
        template: Some(&serde_json::from_value(template.clone()).unwrap()),
        age: None,
        level,
        layers: &layers,
        materials: &Default::default(),
        models: &Default::default(),
        ceiling_openings: &[],
    })
    .unwrap();
    let bytes = dressed.room.to_bytes().unwrap();
    let room = Room::from_bytes(&bytes).unwrap();
    let mark = |decal: grime_format::Decal| Mark {
        name: decal.name.into(),
        style: decal.style,
        position: decal.position.into(),
        normal: decal.normal.into(),
        polygons: decal.polygons,
    };
    Baked {
        bytes,
        marks: room.decoded_decals().map(mark).collect(),
        room,
        warnings: dressed.warnings,
    }
}

fn bake(template: &Value, room: &Value) -> Baked {
    bake_with(template, room, None)
}

fn bake_level(template: &Value, gltf: &Gltf) -> Baked {
    let level = Level::load(Path::new("level.glb"), &mut |_| Ok(gltf.glb())).unwrap();
    bake_with(template, &json!({}), Some(&level))
}

/// The marks of one room under every seed.
fn over_seeds(template: &Value, room: &Value) -> Vec<Mark> {
    SEEDS.flat_map(|seed| bake(template, &with(room, "seed", seed.into())).marks).collect()
}

/// The share of the marks in `region` that bear `name`.
fn share(marks: &[Mark], name: &str, region: impl Fn(&Mark) -> bool) -> f32 {
    let inside: Vec<_> = marks.iter().filter(|mark| region(mark)).collect();
    assert!(inside.len() >= 40, "only {} marks to judge {name} by", inside.len());
    inside.iter().filter(|mark| mark.name == name).count() as f32 / inside.len() as f32
}

fn with(object: &Value, key: &str, value: Value) -> Value {
    let mut object = object.clone();
    object[key] = value;
    object
}

fn grand() -> Value {
    serde_json::from_str(include_str!("../../../../templates/northern-grand.json")).unwrap()
}

fn great_hall() -> Value {
    serde_json::from_str(include_str!("../../../../rooms/great-hall.json")).unwrap()
}

/// An empty room, 16 m by 12 m and 8 m high.
fn hall() -> Value {
    json!({ "dimensions": { "width": 16, "depth": 12, "height": 8 } })
}

/// A template in which `name` is one decal in five on every surface, and cracks are the rest.
fn one_in_five(name: &str, zones: Value) -> Value {
    let palette = json!([{ "name": name, "weight": 1 }, { "name": "hairline-crack", "weight": 4 }]);
    json!({
        "decals": {
            "density": { "floor": 2.5, "wall": 2, "ceiling": 2 },
            "palette": { "floor": palette, "wall": palette, "ceiling": palette },
        },
        "zones": zones,
    })
}

fn torch(position: [f32; 3]) -> Value {
    json!({ "position": position, "intensity": 4, "flicker": true })
}
