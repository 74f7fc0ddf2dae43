//! Finds which triangles of a mesh form one smooth sheet, from their corners' positions alone.

use glam::Vec3;
use grime_format::Direction;
use rayon::prelude::*;

use crate::Patch;
use grime_geometry::UnionFind;

/// The cosine of the sharpest bend that still counts as smooth: 50°.
const SMOOTH: f32 = 0.643;

pub(super) struct Sheets {
    /// For each triangle, a number that it shares with the rest of its sheet.
    pub sheet: Vec<u32>,
    /// For each corner of each triangle, the normal of the sheet there. Triangles that meet
    /// smoothly agree on it, so a decal lifted along it opens no crack.
    pub normals: Vec<[Direction; 3]>,
}

/// The triangles that meet smoothly at one point.
struct Fan {
    first: u32,
    /// The sum of their normals, weighted by area.
    normal: Vec3,
}

impl Sheets {
    pub(super) fn new(patches: &[Patch]) -> Self {
        // Adding zero turns -0 into 0, which has other bits.
        let key = |corner: Vec3| (corner + 0.0).to_array().map(f32::to_bits);
        let mut corners: Vec<([u32; 3], u32)> =
            patches.iter().flat_map(|patch| patch.corners.map(key)).zip(0..).collect();
        corners.par_sort_unstable();

        let mut groups = UnionFind::new(patches.len());
        let mut normals = vec![[Direction::default(); 3]; patches.len()];
        let (mut fans, mut members) = (Vec::<Fan>::new(), Vec::new());
        for meeting in corners.chunk_by(|a, b| a.0 == b.0) {
            fans.clear();
            members.clear();
            for &(_, corner) in meeting {
                let (triangle, patch) = (corner / 3, &patches[corner as usize / 3]);
                let smooth =
                    |fan: &Fan| patches[fan.first as usize].normal.dot(patch.normal) > SMOOTH;
                let fan = fans.iter().position(smooth).unwrap_or_else(|| {
                    fans.push(Fan { first: triangle, normal: Vec3::ZERO });
                    fans.len() - 1
                });
                fans[fan].normal += patch.normal * patch.area();
                groups.join(fans[fan].first, triangle);
                members.push((corner as usize, fan));
            }
            for &(corner, fan) in &members {
                normals[corner / 3][corner % 3] = Direction::new(fans[fan].normal.into());
            }
        }
        Self {
            sheet: (0..patches.len() as u32).map(|triangle| groups.find(triangle)).collect(),
            normals,
        }
    }
}
