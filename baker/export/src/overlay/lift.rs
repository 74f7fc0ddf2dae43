//! Lifts a layer off its surface, since glTF has no depth bias.

use glam::Vec3;

use crate::mesh::weld;

/// For each point and its unit normal, the step that lifts it by one. Points that meet take the
/// same step, a mitre, so that no clean line opens along an edge.
pub(super) fn mitres(points: &[(Vec3, Vec3)]) -> Vec<Vec3> {
    /// More directions than this at one point are a smooth surface, and say nothing new.
    const MOST_NORMALS: usize = 12;
    const LONGEST: f32 = 2.5;
    /// The cosine past which two faces are the two sides of a sheet, and part.
    const OPPOSED: f32 = -0.6;
    let mut order: Vec<_> =
        weld(points.iter().map(|point| point.0)).into_iter().zip(0usize..).collect();
    order.sort_unstable();
    let (mut steps, mut normals) = (vec![Vec3::ZERO; points.len()], Vec::<Vec3>::new());
    for run in order.chunk_by(|a, b| a.0 == b.0) {
        normals.clear();
        for normal in run.iter().map(|&(_, at)| points[at].1) {
            if normals.len() < MOST_NORMALS && normals.iter().all(|it| it.dot(normal) < 0.995) {
                normals.push(normal);
            }
        }
        for &(_, at) in run {
            let own = points[at].1;
            let near = normals.iter().filter(|normal| normal.dot(own) > OPPOSED);
            let clear =
                |step: Vec3, normal: &Vec3| step + normal * (1.0 - step.dot(*normal)).max(0.0);
            let start = near.clone().sum::<Vec3>().normalize_or(own);
            let step = near.clone().chain(near).fold(start, clear).clamp_length_max(LONGEST);
            steps[at] = if step.dot(own) < 0.5 { own } else { step };
        }
    }
    steps
}

/// Metres to lift the coat by in a level of these bounds. Depth is coarser the further one can
/// stand; but the coat lies double along creases and outlines, so it goes no higher than it must.
pub(super) fn coat_height([low, high]: [[f32; 3]; 2]) -> f32 {
    let size = Vec3::from(low).distance(high.into());
    (size * 6e-5).clamp(0.002, 0.02).min(size * 1e-3).max(1e-4)
}

/// Likewise for decals, which lie over the coat, and as high as the runtime's unless on a prop.
pub(super) fn decal_height(bounds: [[f32; 3]; 2]) -> f32 {
    let coat = coat_height(bounds);
    (2.5 * coat).min(coat + 0.003)
}

/// Metres over a layer's `height` that what is drawn last in it lies.
pub(super) fn spread(height: f32) -> f32 {
    (0.3 * height).min(0.0015)
}
