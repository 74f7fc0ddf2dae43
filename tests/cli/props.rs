//! A prop's `modelPath` is opened where it exists.

use glam::Vec3;
use grime_format::{Role, Room};
use grime_testing::{Gltf, Shape};
use serde_json::{Value, json};

use crate::harness::{HALL, Project, rebuilt};

const YARD: &str = "rooms/yard.json";

fn blocks(corners: &[[[f32; 3]; 2]]) -> Vec<u8> {
    let mut shape = Shape::default();
    for &[low, high] in corners {
        shape.block(low.into(), high.into());
    }
    Gltf::of(&shape).glb()
}

/// A room with a door at each end of the X axis.
fn with_props(props: Value) -> Project {
    let project = Project::new();
    let room = json!({
        "textureTemplate": "tiny",
        "dimensions": { "width": 12, "depth": 8, "height": 5 },
        "doors": [{ "position": [-6, 0, 0] }, { "position": [6, 0, 0] }],
        "props": props,
    });
    project.write(YARD, room.to_string());
    project
}

fn furniture(room: &Room) -> Vec<Vec3> {
    let parts = room.shell.parts.iter().filter(|part| part.role == Role::Furnishing);
    let indices =
        parts.flat_map(|part| part.indices.clone()).map(|at| room.shell.indices[at as usize]);
    indices.map(|index| room.shell.vertices[index as usize].position.into()).collect()
}

/// How far from the X axis the way between the doors is as it passes the middle.
fn detour(room: &Room) -> f32 {
    let legs = room.stage.routes.iter().flat_map(|route| route.windows(2));
    let crossing = legs.filter(|leg| (leg[0][0] < 0.0) != (leg[1][0] < 0.0));
    let z = |leg: &[[f32; 3]]| {
        leg[0][2] + (leg[1][2] - leg[0][2]) * leg[0][0] / (leg[0][0] - leg[1][0])
    };
    crossing.map(|leg| z(leg).abs()).reduce(f32::max).unwrap()
}

#[test]
fn a_model_is_placed_by_its_origin_and_measured_unless_it_has_a_size() {
    let copy = json!({ "modelPath": "models/desk.glb", "positions": [[1, 0, 2]], "scale": 2, "rotationY": std::f32::consts::FRAC_PI_2 });
    let project = with_props(json!([copy]));
    // Beside the room, where it must not be taken for a room of its own.
    project.write("rooms/models/desk.glb", blocks(&[[[1.0, 0.0, 0.0], [2.0, 0.4, 0.5]]]));
    project.bake();
    assert!(!project.path("out/rooms/desk.room").exists());
    let room = project.room("yard");
    let (prop, corners) = (&room.stage.props[0], furniture(&room));
    assert!(
        prop.in_shell && Vec3::from(prop.position).abs_diff_eq(Vec3::new(1.5, 0.0, -1.0), 1e-4)
    );
    assert_eq!((prop.size, corners.len()), (Some([2.0, 0.8, 1.0]), 36));
    let high = corners.into_iter().reduce(Vec3::max).unwrap();
    assert!(high.abs_diff_eq(Vec3::new(2.0, 0.8, 0.0), 1e-4), "{high}");

    project.set(YARD, "/props/0/size", json!([0.5, 0.5, 0.5]));
    project.bake();
    let prop = &project.room("yard").stage.props[0];
    assert_eq!((prop.in_shell, prop.position, prop.size), (true, [1.0, 0.0, 2.0], Some([1.0; 3])));
}

#[test]
fn people_go_round_a_table_but_over_a_rug_and_under_an_arch() {
    let project = with_props(json!([{ "modelPath": "/thing.glb", "positions": [[0, 0, 0]] }]));
    let detour_round = |corners: &[[[f32; 3]; 2]]| {
        project.write("thing.glb", blocks(corners));
        project.bake();
        detour(&project.room("yard"))
    };
    let post = |z: f32| [[-0.2, 0.0, z - 0.2], [0.2, 2.4, z + 0.2]];
    assert!(detour_round(&[[[-1.0, 0.7, -1.5], [1.0, 0.8, 1.5]], post(0.0)]) > 1.5);
    assert!(detour_round(&[[[-1.0, 0.0, -1.5], [1.0, 0.02, 1.5]]]) < 0.7);
    assert!(detour_round(&[post(-1.8), post(1.8), [[-0.2, 2.4, -2.0], [0.2, 2.8, 2.0]]]) < 0.7);
}

#[test]
fn a_room_depends_on_its_models_and_none_is_an_error() {
    let project = with_props(json!([{ "modelPath": "crate.glb", "positions": [[0, 0, 2]] }]));
    project.remove(HALL);
    assert_eq!(project.bake()["diagnostics"], json!([]));
    project.write("crate.glb", blocks(&[[[0.0; 3], [1.0; 3]]]));
    assert_eq!(rebuilt(&project.bake()), ["yard"]);
    assert_eq!(rebuilt(&project.bake()), [""; 0]);
    project.assert_equals_clean_bake();
    project.write("crate.glb", "glTF, cut short");
    project.run("bake").ok().says(&["`crate.glb` cannot be read", "rooms/yard.json"]);
    assert!(!project.room("yard").stage.props[0].in_shell);
}

#[test]
fn many_copies_of_a_heavy_model_are_simplified_and_keep_their_shape() {
    let positions: Vec<_> = (0..400)
        .map(|at| [(at % 20) as f32 / 2.0 - 5.0, 0.0, (at / 20) as f32 / 3.0 - 3.5])
        .collect();
    let project =
        with_props(json!([{ "modelPath": "mound.glb", "positions": positions, "scale": 0.2 }]));
    let mound = |u: f32, v: f32| Vec3::new(u, 16.0 * u * (1.0 - u) * v * (1.0 - v), -v);
    project.write("mound.glb", Gltf::of(Shape::default().sheet([100, 100], mound)).glb());
    project.bake();
    let corners = furniture(&project.room("yard"));
    assert!((100_000..=300_000).contains(&(corners.len() / 3)), "{}", corners.len() / 3);
    let top = corners.iter().map(|corner| corner.y).fold(0.0, f32::max);
    assert!((0.19..=0.2).contains(&top), "{top}");
}
