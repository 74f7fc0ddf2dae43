//! Cuts an overlay's layers into areas, which engines can cull.

use std::collections::BTreeMap;

use glam::Vec3;
use grime_geometry::bounds_of;
use rayon::prelude::*;

use crate::grid::Grid;
use crate::mesh::{Mesh, Vertex};

/// A grid for a level of these bounds, with areas of about a large room.
pub(super) fn grid(bounds @ [low, high]: [Vec3; 2]) -> Grid {
    const METRES: f32 = 16.0;
    const MOST_ACROSS: f32 = 8.0;
    Grid::new(bounds, METRES.max((high - low).max_element() / MOST_ACROSS))
}

/// For each area that is not empty, its piece of each mesh.
///
/// Engines sort blended meshes by the centres of their boxes, so two layers on one wall would swap
/// as the camera moved. Here no two areas overlap, and all the pieces of one have the same box.
pub(super) fn split(meshes: &[&Mesh], grid: Grid) -> Vec<Vec<Mesh>> {
    let mut areas: BTreeMap<_, Vec<Vec<[Vertex; 3]>>> = BTreeMap::new();
    for (layer, mesh) in meshes.iter().enumerate() {
        for corners in mesh.corners() {
            grid.cut(corners, &mut |cell, piece| {
                areas.entry(cell.to_array()).or_insert_with(|| vec![Vec::new(); meshes.len()])
                    [layer]
                    .push(piece);
            });
        }
    }
    let join = |(_, layers): (_, Vec<Vec<[Vertex; 3]>>)| {
        let mut pieces: Vec<_> = layers.into_par_iter().map(Mesh::welded).collect();
        let bounds =
            bounds_of(pieces.iter().flat_map(|piece| &piece.vertices).map(|it| it.position));
        if meshes.len() > 1 {
            for piece in pieces.iter_mut().filter(|piece| !piece.triangles.is_empty()) {
                let model = piece.vertices[0];
                piece.vertices.extend(
                    bounds.into_iter().flatten().map(|position| Vertex { position, ..model }),
                );
            }
        }
        pieces
    };
    areas.into_par_iter().map(join).collect()
}
