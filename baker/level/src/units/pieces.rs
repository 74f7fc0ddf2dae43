//! Splits faces into the pieces that hang together, to leave out a sky and to measure walls.

use glam::Vec3;

use super::faces::Face;
use crate::level::{Bounds, union};

/// A sky is at least this many times as wide as any piece under it is high or, if upright, wide.
const SKY_RATIO: f32 = 5.0;

pub(super) struct Piece {
    pub faces: Vec<Face>,
    pub bounds: Bounds,
}

impl Piece {
    pub(super) fn size(&self) -> Vec3 {
        self.bounds[1] - self.bounds[0]
    }

    pub(super) fn area(&self, counts: impl Fn(&Face) -> bool) -> f64 {
        self.faces.iter().filter(|face| counts(face)).map(|face| face.area).sum()
    }

    /// A dome, a sphere, a drum or a cube. A square room is none, since it is boxy and low.
    fn is_shaped_as_sky(&self) -> bool {
        let size = self.size();
        let is_near = |a: f32, b: f32| (a - b).abs() < 0.05 * a;
        let is_round = || {
            self.area(|face| face.normal.abs().max_element() > 0.999) < 0.7 * self.area(|_| true)
        };
        is_near(size.x, size.z) && size.y > 0.15 * size.x && (is_near(size.x, size.y) || is_round())
    }
}

/// Faces that share a corner are of one piece.
pub(super) fn split(faces: Vec<Face>) -> Vec<Piece> {
    let keyed = faces.iter().zip(0u32..).flat_map(|(face, index)| {
        // Adding zero makes -0 the same as 0.
        face.corners.map(|corner| ((corner + 0.0).to_array().map(f32::to_bits), index))
    });
    let mut corners: Vec<_> = keyed.collect();
    corners.sort_unstable();
    let mut parents: Vec<u32> = (0..faces.len() as u32).collect();
    for pair in corners.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
        let [a, b] = [pair[0].1, pair[1].1].map(|face| find_root(&mut parents, face));
        parents[a.max(b) as usize] = a.min(b);
    }
    let (mut pieces, mut numbers) = (Vec::<Piece>::new(), vec![0; faces.len()]);
    for (index, face) in faces.into_iter().enumerate() {
        let root = find_root(&mut parents, index as u32) as usize;
        if root == index {
            numbers[root] = pieces.len();
            pieces.push(Piece { faces: Vec::new(), bounds: [face.corners[0]; 2] });
        }
        let piece = &mut pieces[numbers[root]];
        piece.bounds = face.corners.into_iter().map(|it| [it; 2]).fold(piece.bounds, union);
        piece.faces.push(face);
    }
    pieces
}

/// Union-find, with path halving.
fn find_root(parents: &mut [u32], mut at: u32) -> u32 {
    while parents[at as usize] != at {
        parents[at as usize] = parents[parents[at as usize] as usize];
        at = parents[at as usize];
    }
    at
}

/// Removes what is shaped as a sky and dwarfs all the rest.
pub(super) fn remove_sky(pieces: &mut Vec<Piece>) {
    let others = pieces.iter().filter(|piece| !piece.is_shaped_as_sky());
    // Ground that runs to the horizon is as wide as the sky, and flat.
    let extent =
        |size: Vec3| if size.y < 0.01 * size.max_element() { size.y } else { size.max_element() };
    if let Some(largest) = others.map(|piece| extent(piece.size())).reduce(f32::max) {
        pieces.retain(|piece| !(piece.size().x > SKY_RATIO * largest && piece.is_shaped_as_sky()));
    }
}
