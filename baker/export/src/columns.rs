//! Columns, which are the only props that a room file gives the shape of.

use std::f32::consts::TAU;

use glam::{Vec2, Vec3};
use grime_format::Room;

use super::mesh::Mesh;

const SIDES: u32 = 24;

/// A plain shaft for each column that is not a game's own model. UVs are in metres.
pub(crate) fn mesh(room: &Room) -> Mesh {
    let mut mesh = Mesh::default();
    let columns = room.stage.props.iter().filter(|prop| prop.words == ["column"]);
    for (base, [width, height, _]) in columns.filter_map(|prop| Some((prop.position, prop.size?))) {
        let top = (base[1] + height).min(room.info.bounds[1][1]);
        let first = mesh.positions.len() as u32;
        for side in 0..=SIDES {
            let turn = TAU * side as f32 / SIDES as f32;
            let (sin, cos) = libm::sincosf(turn);
            let outward = Vec3::new(sin, 0.0, cos);
            for y in [base[1], top] {
                let position = Vec3::from(base).with_y(y) + outward * width * 0.5;
                mesh.corner(position, outward, Vec2::new(turn * width * 0.5, -y));
            }
        }
        mesh.indices
            .extend((0..SIDES).flat_map(|side| [0, 2, 3, 0, 3, 1].map(|at| first + 2 * side + at)));
    }
    mesh
}
