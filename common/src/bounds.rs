//! Boxes along the axes.

use glam::Vec3;

/// The lowest and the highest corner.
pub(crate) type Bounds = [Vec3; 2];

pub(crate) fn around(points: impl IntoIterator<Item = Vec3>) -> Bounds {
    points.into_iter().fold([Vec3::INFINITY, Vec3::NEG_INFINITY], |[low, high], point| {
        [low.min(point), high.max(point)]
    })
}

pub(crate) fn overlap(a: Bounds, b: Bounds) -> bool {
    a[0].cmple(b[1]).all() && b[0].cmple(a[1]).all()
}
