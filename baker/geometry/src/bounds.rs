//! Boxes, each as its lowest and highest corner.

use glam::Vec3;

/// The box that reaches `reach` metres around `point`.
#[inline]
pub fn around(point: Vec3, reach: f32) -> [Vec3; 2] {
    grown([point; 2], reach)
}

/// A box with each side moved out by `margin`.
#[inline]
pub fn grown([low, high]: [Vec3; 2], margin: f32) -> [Vec3; 2] {
    [low - margin, high + margin]
}

/// The box around some points.
pub fn bounds_of(points: impl IntoIterator<Item = Vec3>) -> Option<[Vec3; 2]> {
    points
        .into_iter()
        .map(|point| [point; 2])
        .reduce(|[low, high], [at, _]| [low.min(at), high.max(at)])
}

/// Whether one box holds all of another.
#[inline]
pub fn contains(outer: [Vec3; 2], inner: [Vec3; 2]) -> bool {
    outer[0].cmple(inner[0]).all() && inner[1].cmple(outer[1]).all()
}

/// The distance between two boxes; 0 if they touch.
#[inline]
pub fn gap_between(a: [Vec3; 2], b: [Vec3; 2]) -> f32 {
    (a[0] - b[1]).max(b[0] - a[1]).max(Vec3::ZERO).length()
}
