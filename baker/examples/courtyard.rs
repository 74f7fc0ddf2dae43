//! Models the sample courtyard: a well, an arcade, stairs up to its terrace, and ironwork. And a barrel.
//!
//! `cargo run --example courtyard -- rooms/meshes/courtyard.glb props/barrel.glb`

use std::f32::consts::{PI, TAU};

use glam::{Vec3, vec3};
use grime_testing::{Gltf, Shape};
use serde_json::json;

/// Half the court's width, and where its back and front walls stand.
const HALF: f32 = 6.0;
const NORTH: f32 = -6.5;
const SOUTH: f32 = 6.0;
const WALL: f32 = 0.5;
const HEIGHT: f32 = 6.4;
/// The arcade's front, its bays, its piers' width, and the height from which its arches spring.
const ARCADE: f32 = -3.6;
const BAYS: u32 = 4;
const BAY: f32 = 2.6;
const PIER: f32 = 0.5;
const SPRING: f32 = 1.9;
const TERRACE: f32 = 3.6;
const STEPS: u32 = 20;
const TREAD: f32 = 0.3;
/// The west side of the stairs, which climb north along the east wall.
const STAIRS: f32 = -HALF + BAYS as f32 * BAY;
const WELL: Vec3 = vec3(-1.2, 0.0, 1.2);

/// Turns a profile of radii and heights about an upright axis. From the bottom up it faces out.
fn lathe(shape: &mut Shape, foot: Vec3, facets: u32, profile: &[[f32; 2]]) {
    for pair in profile.windows(2) {
        shape.sheet([facets, 1], |u, v| {
            let [radius, height] = [0, 1].map(|at| pair[0][at] + (pair[1][at] - pair[0][at]) * v);
            let (sin, cos) = libm::sincosf(TAU * u);
            foot + vec3(radius * sin, height, radius * cos)
        });
    }
}

/// A square iron bar.
fn bar(iron: &mut Shape, from: Vec3, to: Vec3, side: f32) {
    let along = to - from;
    let right = along.cross(if along.x == 0.0 && along.z == 0.0 { Vec3::Z } else { Vec3::Y });
    let [x, y] = [right, along.cross(right)].map(|axis| axis.normalize() * side);
    let (low, high) = (from - (x + y) / 2.0, to + (x + y) / 2.0);
    for (right, up) in [(x, y), (y, along), (along, x)] {
        iron.quad(low, up, right).quad(high, -right, -up);
    }
}

/// Posts along a line on the floor, with a rail on them.
fn railing(iron: &mut Shape, from: Vec3, to: Vec3, gaps: u32) {
    const RAIL: Vec3 = vec3(0.0, 0.98, 0.0);
    for post in (0..=gaps).map(|at| from.lerp(to, at as f32 / gaps as f32)) {
        bar(iron, post - Vec3::Y * 0.05, post + RAIL, 0.04);
    }
    bar(iron, from + RAIL, to + RAIL, 0.065);
    bar(iron, from + RAIL * 0.5, to + RAIL * 0.5, 0.028);
}

/// A wall from `start` along `along`, behind which it is thick, with holes of `[left, bottom, right, top]`
/// in order from its start. Each hole is closed at the back, and one above the ground has a sill and bars.
fn wall([stone, iron, wood]: [&mut Shape; 3], start: Vec3, along: Vec3, holes: &[[f32; 4]]) {
    let (right, length) = (along.normalize(), along.length());
    let front = right.cross(Vec3::Y);
    let block = |shape: &mut Shape, [left, bottom, end, top]: [f32; 4], [back, out]: [f32; 2]| {
        let at = |x: f32, y: f32, z: f32| start + right * x + Vec3::Y * y + front * z;
        let (a, b) = (at(left, bottom, back), at(end, top, out));
        shape.block(a.min(b), a.max(b));
    };
    let mut from = -WALL;
    for &hole @ [left, bottom, end, top] in holes {
        block(stone, [from, 0.0, left, HEIGHT], [-WALL, 0.0]);
        block(stone, [left, top, end, HEIGHT], [-WALL, 0.0]);
        block(wood, hole, [-WALL, -0.3]);
        from = end;
        if bottom > 0.0 {
            block(stone, [left, 0.0, end, bottom], [-WALL, 0.0]);
        }
        if bottom > 0.0 && bottom != TERRACE {
            block(stone, [left - 0.12, bottom - 0.12, end + 0.12, bottom + 0.01], [-0.3, 0.1]);
            for x in [0.25, 0.5, 0.75].map(|share| left + (end - left) * share) {
                block(iron, [x - 0.015, bottom, x + 0.015, top], [-0.05, -0.02]);
            }
        }
    }
    block(stone, [from, 0.0, length, HEIGHT], [-WALL, 0.0]);
    block(stone, [-WALL, HEIGHT, length, HEIGHT + 0.18], [-WALL - 0.1, 0.12]);
}

fn arcade(stone: &mut Shape) {
    const FACETS: u32 = 16;
    let (radius, back, top) = ((BAY - PIER) / 2.0, ARCADE - PIER, TERRACE - 0.2);
    for x in (0..=BAYS).map(|pier| -HALF + BAY * pier as f32) {
        let pier = |stone: &mut Shape, out: f32, [bottom, top]: [f32; 2]| {
            let half = PIER / 2.0 + out;
            stone.block(vec3(x - half, bottom, back - out), vec3(x + half, top, ARCADE + out));
        };
        pier(stone, 0.0, [0.0, top]);
        pier(stone, 0.06, [0.0, 0.4]);
        pier(stone, 0.07, [SPRING - 0.16, SPRING]);
    }
    for middle in (0..BAYS).map(|bay| -HALF + BAY * (bay as f32 + 0.5)) {
        let arch = |t: f32, z: f32| {
            let (sin, cos) = libm::sincosf(PI * t);
            vec3(middle - radius * cos, SPRING + radius * sin, z)
        };
        let above = |foot: Vec3, v: f32| foot.lerp(foot.with_y(top), v);
        stone.sheet([FACETS, 1], |u, v| arch(u, back + PIER * v));
        stone.sheet([FACETS, 1], |u, v| above(arch(u, ARCADE), v));
        stone.sheet([FACETS, 1], |u, v| above(arch(1.0 - u, back), v));
    }
    stone.block(vec3(-HALF, top, NORTH), vec3(HALF, TERRACE, ARCADE + 0.12));
}

fn courtyard() -> Gltf {
    let [mut stone, mut iron, mut wood] = std::array::from_fn(|_| Shape::default());
    let (width, depth) = (2.0 * HALF, SOUTH - NORTH);
    stone.quad(
        vec3(-HALF - WALL, 0.0, SOUTH + WALL),
        Vec3::X * (width + 1.0),
        Vec3::NEG_Z * (depth + 1.0),
    );
    let window = |left: f32, bottom: f32| [left, bottom, left + 1.0, bottom + 1.3];
    let walls = [
        (
            vec3(-HALF, 0.0, NORTH),
            Vec3::X * width,
            vec![
                window(1.2, 4.5),
                [3.3, 0.0, 4.5, 2.2],
                window(5.6, 4.5),
                [8.4, TERRACE, 9.5, 5.7],
            ],
        ),
        (vec3(HALF, 0.0, NORTH), Vec3::Z * depth, vec![window(6.4, 4.4), window(10.0, 1.6)]),
        (vec3(HALF, 0.0, SOUTH), Vec3::NEG_X * width, vec![[4.8, 0.0, 7.0, 2.8]]),
        (
            vec3(-HALF, 0.0, SOUTH),
            Vec3::NEG_Z * depth,
            vec![window(2.0, 4.2), [4.2, 0.0, 5.4, 2.2], window(6.9, 1.7)],
        ),
    ];
    for (start, along, holes) in walls {
        wall([&mut stone, &mut iron, &mut wood], start, along, &holes);
    }
    arcade(&mut stone);

    let (rise, head) = (TERRACE / STEPS as f32, ARCADE + 0.12);
    let nose =
        |step: u32| vec3(STAIRS, rise * (step + 1) as f32, head + TREAD * (STEPS - step) as f32);
    for step in 0..STEPS {
        stone.block(nose(step).with_y(0.0) - Vec3::Z * TREAD, nose(step).with_x(HALF));
    }
    let inset = vec3(0.12, 0.0, -0.15);
    railing(&mut iron, nose(1) + inset, nose(STEPS - 1) + inset, 6);
    railing(
        &mut iron,
        vec3(-HALF + 0.2, TERRACE, ARCADE),
        vec3(STAIRS + inset.x, TERRACE, ARCADE),
        10,
    );

    lathe(
        &mut stone,
        WELL,
        24,
        &[
            [0.85, 0.0],
            [0.85, 0.72],
            [0.93, 0.72],
            [0.93, 0.86],
            [0.6, 0.86],
            [0.6, 0.1],
            [0.0, 0.1],
        ],
    );
    let hoist = [-0.8, 0.8].map(|x| WELL + vec3(x, 2.2, 0.0));
    hoist.into_iter().for_each(|top| bar(&mut iron, top.with_y(0.8), top, 0.05));
    bar(&mut iron, hoist[0], hoist[1], 0.05);
    // Wall anchors, and the bracket of a lantern.
    for z in [-2.2, 0.4, 4.8] {
        iron.block(vec3(-HALF - 0.1, 3.4, z - 0.035), vec3(-HALF + 0.04, 3.95, z + 0.035));
    }
    bar(&mut iron, vec3(-HALF - 0.1, 2.7, 2.4), vec3(-HALF + 0.6, 2.7, 2.4), 0.05);

    let mut level = Gltf::of(&stone);
    let paint = |name: &str, color: [f32; 4], roughness: f32| json!({ "name": name, "pbrMetallicRoughness": { "baseColorFactor": color, "metallicFactor": 0, "roughnessFactor": roughness } });
    let ironwork = level.add(&iron, json!({ "name": "Ironwork" }));
    level.paint(ironwork, paint("Painted iron", [0.025, 0.04, 0.04, 1.0], 0.5));
    let shutters = level.add(&wood, json!({ "name": "Shutters" }));
    level.paint(shutters, paint("Painted wood", [0.06, 0.12, 0.13, 1.0], 0.7));
    for door in [
        vec3(0.1, 0.0, SOUTH - 0.2),
        vec3(-HALF + 0.2, 0.0, 1.2),
        vec3(-2.1, 0.0, NORTH + 0.2),
        vec3(2.95, TERRACE, NORTH + 0.2),
    ] {
        level.place(
            json!({ "translation": door.to_array(), "extras": { "grime_trigger": "door" } }),
        );
    }
    level
}

fn barrel() -> Gltf {
    const STAVES: u32 = 16;
    const TALL: f32 = 0.92;
    const THICK: f32 = 0.03;
    /// Between staves, as a share of one.
    const JOINT: f32 = 0.025;
    let belly = |height: f32| 0.27 + 0.065 * libm::sinf(PI * height / TALL);
    let [mut wood, mut iron] = std::array::from_fn(|_| Shape::default());
    for stave in 0..STAVES {
        let at = |u: f32, v: f32, depth: f32| {
            let (sin, cos) = libm::sincosf(
                TAU * (stave as f32 + JOINT + u * (1.0 - 2.0 * JOINT)) / STAVES as f32,
            );
            (vec3(sin, 0.0, cos) * (belly(TALL * v) - THICK * depth)).with_y(TALL * v)
        };
        wood.sheet([1, 8], |u, v| at(u, v, 0.0)).sheet([1, 8], |u, v| at(1.0 - u, v, 1.0));
        wood.sheet([1, 8], |u, v| at(1.0, v, u)).sheet([1, 8], |u, v| at(0.0, v, 1.0 - u));
        wood.sheet([1, 1], |u, v| at(u, 1.0, v));
    }
    let lining = (0..=8).map(|at| 0.86 * at as f32 / 8.0).map(|it| [belly(it) - 0.012, it]);
    lathe(&mut wood, Vec3::ZERO, STAVES, &lining.chain([[0.0, 0.86]]).collect::<Vec<_>>());
    for [low, high] in [[0.03, 0.1], [0.24, 0.3], [0.62, 0.68], [0.82, 0.89]] {
        let profile = [[-0.01, low], [0.008, low], [0.008, high], [-0.01, high]];
        lathe(
            &mut iron,
            Vec3::ZERO,
            STAVES,
            &profile.map(|[out, height]| [belly(height) + out, height]),
        );
    }
    let mut prop = Gltf::of(&wood);
    let hoops = prop.add(&iron, json!({ "name": "Hoops" }));
    let finish = |color: [f32; 4], metal: f32| json!({ "baseColorFactor": color, "metallicFactor": metal, "roughnessFactor": 0.6 });
    prop.paint(
        0,
        json!({ "name": "Oak", "pbrMetallicRoughness": finish([0.2, 0.1, 0.04, 1.0], 0.0) }),
    );
    prop.paint(
        hoops,
        json!({ "name": "Iron", "pbrMetallicRoughness": finish([0.05, 0.052, 0.058, 1.0], 0.3) }),
    );
    prop
}

fn main() -> std::io::Result<()> {
    let mut files = std::env::args().skip(1).zip([courtyard(), barrel()]);
    files.try_for_each(|(path, level)| std::fs::write(path, level.glb()))
}
