//! Finds triangles that would share texels.

use glam::Vec2;
use grime_geometry::Bvh;

/// Metres by which neighbours may overlap through rounding.
const SLACK: f32 = 2e-4;

/// For each counter-clockwise triangle, whether it is clear of the earlier ones that are.
pub(super) fn clear_of_earlier(triangles: &[[Vec2; 3]]) -> Vec<bool> {
    let bounds =
        |&[a, b, c]: &[Vec2; 3]| [a.min(b).min(c), a.max(b).max(c)].map(|it| it.extend(0.0));
    let (tree, mut clear) = (Bvh::new(triangles.iter().map(bounds)), vec![false; triangles.len()]);
    for (number, own) in triangles.iter().enumerate() {
        let mut is_clear = true;
        tree.visit(bounds(own), |other| {
            let theirs = &triangles[other];
            is_clear =
                is_clear && (!clear[other] || separates(own, theirs) || separates(theirs, own));
        });
        clear[number] = is_clear;
    }
    clear
}

/// Whether `other` is wholly outside one of the edges of `own`.
fn separates(own: &[Vec2; 3], other: &[Vec2; 3]) -> bool {
    (0..3).any(|at| {
        let (from, along) = (own[at], own[(at + 1) % 3] - own[at]);
        let slack = SLACK * along.length();
        other.iter().all(|&corner| along.perp_dot(corner - from) <= slack)
    })
}
