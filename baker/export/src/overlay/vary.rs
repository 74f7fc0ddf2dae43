//! Carries a decal's erosion on its vertices, since all its copies share one picture.

use glam::Vec2;
use grime_format::Decal;

use crate::layers::erosion::Erosion;
use crate::mesh::{Mesh, Vertex};

/// The triangles that a level's decals may have before dividing them is not worth its bytes.
const TRIANGLES: usize = 40_000;

/// Into how many parts to divide each side of a picture: 1, 2 or 4.
pub(super) fn divisions(decals: &[Decal], is_wanted: bool) -> u32 {
    let own: usize =
        decals.iter().flat_map(|it| &it.polygons).map(|it| it.len().saturating_sub(2)).sum();
    let fits = |side: &u32| own + decals.len() * 2 * (side * side) as usize <= TRIANGLES;
    [4, 2].into_iter().filter(|_| is_wanted).find(fits).unwrap_or(1)
}

/// Halves each side that is too long in the picture. Both triangles on it do, so no crack opens.
pub(super) fn subdivided(mesh: Mesh, erosion: Erosion, divisions: u32) -> Mesh {
    if erosion.is_none() || divisions == 1 {
        return mesh;
    }
    // A little over the diagonal of a part.
    let longest = 1.5 / divisions as f32;
    let (mut waiting, mut done): (Vec<[Vertex; 3]>, _) = (mesh.corners().collect(), Vec::new());
    while let Some([a, b, c]) = waiting.pop() {
        let length = |[from, to, _]: &[Vertex; 3]| from.uv.distance(to.uv);
        let turns = [[a, b, c], [b, c, a], [c, a, b]];
        match turns.into_iter().max_by(|p, q| length(p).total_cmp(&length(q))) {
            Some(corners @ [a, b, c]) if length(&corners) > longest => {
                let (position, normal) =
                    (a.position.midpoint(b.position), a.normal.midpoint(b.normal));
                let tangent = a.tangent.midpoint(b.tangent);
                let middle = Vertex { position, normal, uv: a.uv.midpoint(b.uv), tangent, ..a };
                waiting.extend([[a, middle, c], [middle, b, c]]);
            }
            _ => done.push([a, b, c]),
        }
    }
    Mesh::welded(done)
}

/// What is left of a stain at a vertex.
pub(super) fn fading(erosion: Erosion, uv: Vec2, divisions: u32) -> f32 {
    /// The alpha of a stain's typical texel.
    const TYPICAL: f32 = 0.5;
    erosion.erode(uv, TYPICAL, 0.4 / divisions as f32)
}
