//! Coarsens a model by vertex clustering (Rossignac and Borrel, 1993).

use std::collections::{BTreeMap, BTreeSet};

use glam::{UVec3, Vec3};
use grime_format::{Shell, ShellVertex};
use grime_geometry::main_axis;

use super::prop_model::PropModel;

/// The model in at most `most` triangles, without its images. Its parts stay, even if empty.
pub(super) fn simplified(model: &PropModel, most: usize) -> Shell {
    // A closed surface has a few triangles for each square of cells.
    let mut cells = (most as f32).sqrt();
    loop {
        let shell = clustered(model, cells);
        let excess = (shell.indices.len() / 3) as f32 / most as f32;
        if excess <= 1.0 {
            return shell;
        }
        cells /= excess.sqrt().max(1.1);
    }
}

/// Merges the vertices of each cube, of which there are `cells` along the longest side.
fn clustered(PropModel { shell: source, bounds: [low, high] }: &PropModel, cells: f32) -> Shell {
    let per_metre = cells / (*high - *low).max_element();
    let cell_of =
        |vertex: &ShellVertex| ((Vec3::from(vertex.position) - *low) * per_metre).as_uvec3();
    let cells: Vec<UVec3> = source.vertices.iter().map(cell_of).collect();
    let mut sums = BTreeMap::<_, (Vec3, f32)>::new();
    for (vertex, cell) in source.vertices.iter().zip(&cells) {
        let (sum, count) = sums.entry(cell.to_array()).or_default();
        (*sum, *count) = (*sum + Vec3::from(vertex.position), *count + 1.0);
    }

    let mut shell = Shell::default();
    for part in &source.parts {
        let (first, mut known, mut seen) =
            (shell.indices.len() as u32, BTreeMap::new(), BTreeSet::new());
        let run = part.indices.start as usize..part.indices.end as usize;
        for triangle in source.indices[run].as_chunks::<3>().0 {
            let corners @ [a, b, c] = triangle.map(|index| cells[index as usize].to_array());
            if a == b || b == c || c == a || !seen.insert(corners.min([b, c, a]).min([c, a, b])) {
                continue;
            }
            for (&index, cell) in triangle.iter().zip(corners) {
                let vertex = source.vertices[index as usize];
                // Hard edges and the seams of a texture stay apart.
                let axis = main_axis(vertex.normal.into());
                let side = (axis, vertex.normal[axis] > 0.0, vertex.uv.map(|at| (at * 8.0) as i32));
                shell.indices.push(*known.entry((cell, side)).or_insert_with(|| {
                    let (sum, count) = sums[&cell];
                    shell.vertices.push(ShellVertex { position: (sum / count).into(), ..vertex });
                    shell.colors.extend(source.colors.get(index as usize));
                    shell.vertices.len() as u32 - 1
                }));
            }
        }
        let mut part = part.clone();
        part.indices = first..shell.indices.len() as u32;
        shell.parts.push(part);
    }
    shell
}
