//! Finds which triangles of a mesh form one smooth sheet.

use grime_format::Direction;
use grime_projection::{Triangle, smooth_normals};
use rayon::prelude::*;

use crate::Patch;
use grime_geometry::UnionFind;

pub(super) struct Sheets {
    /// For each triangle, a number that it shares with the rest of its sheet.
    pub sheet: Vec<u32>,
    /// For each corner of each triangle, the normal of the sheet there.
    pub normals: Vec<[Direction; 3]>,
}

pub(super) fn triangle(patch: &Patch) -> Triangle {
    Triangle { corners: patch.corners, normal: patch.normal }
}

impl Sheets {
    pub(super) fn new(patches: &[Patch]) -> Self {
        let mut groups = UnionFind::new(patches.len());
        let normals = smooth_normals(
            patches.len(),
            |number| triangle(&patches[number]),
            |corners| corners.par_sort_unstable(),
            |a, b| _ = groups.join(a, b),
        );
        Self {
            sheet: (0..patches.len() as u32).map(|triangle| groups.find(triangle)).collect(),
            normals,
        }
    }
}
