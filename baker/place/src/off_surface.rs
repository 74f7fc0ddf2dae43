//! Checks from a baked room alone that its decals lie on its shell.

use glam::Vec3;
use grime_format::{Room, ShellPart};
use rayon::prelude::*;

use super::Patch;
use grime_geometry::{Bvh, around};

/// Metres by which a point may miss the shell.
const TOLERANCE: f32 = 0.01;

/// A line for each decal that overhangs, crosses an opening or lies on the back of a surface.
pub fn off_surface(room: &Room) -> Vec<String> {
    let shell = &room.shell;
    let corner = |index: u32| Vec3::from(shell.vertices[index as usize].position);
    let sides = |part: &ShellPart| {
        let indices =
            shell.indices[part.indices.start as usize..part.indices.end as usize].as_chunks().0;
        let fronts = indices.iter().filter_map(|triangle| Patch::of_triangle(triangle.map(corner)));
        let count = 1 + usize::from(part.double_sided);
        fronts.flat_map(move |front| [front, front.flipped()].into_iter().take(count))
    };
    let patches: Vec<_> = shell.parts.iter().flat_map(sides).collect();
    let index = Bvh::new(patches.iter().map(Patch::bounds));
    let is_on_shell = |point: Vec3, normal: Vec3| {
        let mut found = false;
        index.visit(around(point, TOLERANCE), |item| {
            let patch = &patches[item];
            found = found
                || (patch.normal.dot(normal) > 0.0
                    && patch.closest(point).distance(point) <= TOLERANCE);
        });
        found
    };
    let decals: Vec<_> = room.decoded_decals().collect();
    let complaint = |(number, decal): (usize, &grime_format::Decal)| {
        let mut points = decal.polygons.iter().flat_map(|polygon| {
            let corners = polygon.iter().map(|vertex| Vec3::from(vertex.position));
            corners.clone().chain([corners.sum::<Vec3>() / polygon.len() as f32])
        });
        let Vec3 { x, y, z } = points.find(|&point| !is_on_shell(point, decal.normal.into()))?;
        Some(format!(
            "decal {number} ({}) leaves its surface at [{x:.3}, {y:.3}, {z:.3}]",
            decal.name
        ))
    };
    decals.par_iter().enumerate().filter_map(complaint).collect()
}
