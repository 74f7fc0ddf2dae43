//! Tells hanging cloth by its shape: a thin, upright sheet with folds.

use glam::Vec3;
use grime_geometry::Patch;

use crate::piece::Piece;

/// Whether a piece with these `triangles` is shaped like a curtain or a banner.
pub(crate) fn is_hanging(piece: &Piece, triangles: &[Patch]) -> bool {
    /// The sines of the least and the greatest turn, from the sheet's plane, of the side of a fold.
    const FOLD: std::ops::Range<f32> = 0.12..0.98;
    /// Strips that the width is cut into, to follow the folds across it.
    const STRIPS: usize = 48;
    let Vec3 { x: width, y: height, z: depth } = piece.size;
    let is_sheet = height >= 0.5 && width >= 0.25 && depth <= 0.6 && depth <= 0.5 * width;
    if !is_sheet || piece.upright < 0.8 || triangles.len() < 12 {
        return false;
    }
    let across = Vec3::Y.cross(piece.facing);
    let (mut folded, mut slopes) = (0.0, [0.0; STRIPS]);
    for triangle in triangles {
        // Turned to the front, so that both faces of a sheet agree.
        let turn = triangle.normal.dot(across) * triangle.normal.dot(piece.facing).signum();
        if FOLD.contains(&turn.abs()) && triangle.normal.y.abs() < 0.5 {
            let at = (triangle.centre() - piece.centre()).dot(across) / width + 0.5;
            folded += triangle.area();
            slopes[((at * STRIPS as f32) as usize).min(STRIPS - 1)] += turn * triangle.area();
        }
    }
    // A curved wall or a column turns one way and then the other, once. Cloth does so again and again.
    let mut ways: Vec<bool> = (slopes.iter().filter(|slope| slope.abs() > 0.002 * piece.area))
        .map(|&slope| slope > 0.0)
        .collect();
    ways.dedup();
    folded > 0.35 * piece.area && ways.len() >= 4
}
