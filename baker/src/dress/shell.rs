//! A room's own geometry, sorted by material, with coordinates for the base materials.

use std::collections::BTreeMap;

use glam::Vec3;
use grime_format::{Direction, Shell, ShellPart, ShellVertex, Surface};

use grime_geometry::{Patch, main_axis};
use grime_level::Level;

/// Lays a base material along the axis that `normal` is nearest to, so that courses run level
/// and meet from one triangle to the next. In metres.
fn projected(position: Vec3, normal: Vec3) -> [f32; 2] {
    let axis = main_axis(normal);
    let [right, up] =
        Direction::new((Vec3::AXES[axis] * normal[axis].signum()).into()).frame().map(Vec3::from);
    [position.dot(right), -position.dot(up)]
}

fn base_part(surface: Surface) -> ShellPart {
    let mut part = ShellPart::default();
    (part.base, part.color, part.roughness) = (Some(surface), [1.0; 3], 1.0);
    part
}

fn add_part(shell: &mut Shell, mut part: ShellPart, indices: Vec<u32>) {
    if !indices.is_empty() {
        part.indices = shell.indices.len() as u32..(shell.indices.len() + indices.len()) as u32;
        shell.indices.extend(indices);
        shell.parts.push(part);
    }
}

/// The shell of a box room.
pub(super) fn of_patches(patches: &[Patch]) -> Shell {
    let mut shell = Shell::default();
    let mut known = BTreeMap::new();
    for surface in Surface::ALL {
        let mut indices = Vec::new();
        for Patch { corners, normal, face } in
            patches.iter().filter(|patch| patch.surface() == surface)
        {
            indices.extend(corners.map(|corner| {
                *known.entry((*face, corner.to_array().map(f32::to_bits))).or_insert_with(|| {
                    shell.vertices.push(ShellVertex {
                        position: corner.into(),
                        normal: (*normal).into(),
                        uv: projected(corner, *normal),
                    });
                    shell.vertices.len() as u32 - 1
                })
            }));
        }
        add_part(&mut shell, base_part(surface), indices);
    }
    shell
}

/// The shell of a level. Triangles that bring no material take the template's.
pub(super) fn of_level(level: &Level) -> Shell {
    let mut shell = Shell::default();
    let mut parts: Vec<_> = Surface::ALL
        .map(base_part)
        .into_iter()
        .chain(level.materials.clone())
        .map(|part| (part, Vec::new()))
        .collect();
    // A vertex is written again only when a triangle needs another normal or UV than the last did.
    let mut latest = vec![u32::MAX; level.vertices.len()];
    for batch in &level.batches {
        for &triangle in &batch.triangles {
            let [a, b, c] = level.corners(triangle);
            let flat = (b - a).cross(c - a).normalize();
            let part = batch.material.map_or(Surface::facing(flat.into()) as usize, |material| {
                Surface::ALL.len() + material
            });
            parts[part].1.extend(triangle.map(|index| {
                let mut vertex = level.vertices[index as usize];
                if vertex.normal == [0.0; 3] {
                    vertex.normal = flat.into();
                }
                if batch.material.is_none() {
                    vertex.uv = projected(vertex.position.into(), flat);
                }
                let latest = &mut latest[index as usize];
                if shell.vertices.get(*latest as usize) != Some(&vertex) {
                    *latest = shell.vertices.len() as u32;
                    shell.vertices.push(vertex);
                }
                *latest
            }));
        }
    }
    parts.into_iter().for_each(|(part, indices)| add_part(&mut shell, part, indices));
    shell.images.clone_from(&level.images);
    shell
}
