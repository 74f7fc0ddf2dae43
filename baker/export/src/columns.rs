//! Columns, which are the only props that a room file gives the shape of.

use std::f32::consts::TAU;

use glam::{Vec2, Vec3};
use grime_format::{Room, Surface};

use crate::face::Face;
use crate::mesh::{Mesh, Vertex, area_vector};

const SIDES: u32 = 24;
/// The `batch` of their faces, where the shell's have 0.
pub(crate) const BATCH: u32 = 1;

/// A plain shaft for each column that is not a game's own model. UVs are in metres.
pub(crate) fn mesh(room: &Room) -> Mesh {
    let mut mesh = Mesh::default();
    let columns = room.stage.props.iter().filter(|prop| prop.words == ["column"]);
    for (base, [width, height, _]) in columns.filter_map(|prop| Some((prop.position, prop.size?))) {
        let top = (base[1] + height).min(room.info.bounds[1][1]);
        let first = mesh.vertices.len() as u32;
        for side in 0..=SIDES {
            let turn = TAU * side as f32 / SIDES as f32;
            let (sin, cos) = libm::sincosf(turn);
            let outward = Vec3::new(sin, 0.0, cos);
            for y in [base[1], top] {
                let position = Vec3::from(base).with_y(y) + outward * width * 0.5;
                mesh.vertices.push(Vertex::new(
                    position,
                    outward,
                    Vec2::new(turn * width * 0.5, -y),
                ));
            }
        }
        let quad = |side| [[0, 2, 3], [0, 3, 1]].map(|it| it.map(|at| first + 2 * side + at));
        mesh.triangles.extend((0..SIDES).flat_map(quad));
    }
    mesh
}

/// Their faces, as if they were part of the walls.
pub(crate) fn faces(room: &Room) -> Vec<Face> {
    let walls = room.shell.parts.iter().position(|part| part.base == Some(Surface::Wall));
    let face = |corners: [Vertex; 3]| {
        let normal = area_vector(corners.map(|corner| corner.position)).try_normalize()?;
        Some(Face { corners, normal, part: walls? as u32, group: 0, batch: BATCH })
    };
    mesh(room).corners().filter_map(face).collect()
}
