//! Finds the texels that a triangle covers. Coordinates are in texels, whose centres are at halves.

use glam::{UVec2, Vec2, Vec3};
use grime_core::math::{floor, saturate};

/// Calls `visit` for each texel of `window` whose centre is in the triangle, or within `margin` of
/// it. It also gets the centre's barycentric weights, of which some are negative outside.
#[inline]
pub(crate) fn cover(
    corners: [Vec2; 3],
    margin: f32,
    [first, end]: [UVec2; 2],
    mut visit: impl FnMut(UVec2, Vec3),
) {
    let [a, b, c] = corners;
    let (low, high) = (a.min(b).min(c) - margin, a.max(b).max(c) + margin);
    let range = |low: f32, high: f32, first: u32, end: u32| {
        (-floor(0.5 - low)).max(first as i32)..floor(high + 0.5).min(end as i32)
    };
    let (rows, area) = (range(low.y, high.y, first.y, end.y), (b - a).perp_dot(c - a));
    if rows.is_empty() || area.abs() < 1e-12 {
        return;
    }
    // For each corner, a point of the opposite edge and the gradient of the corner's weight.
    let edges = [[b, c], [c, a], [a, b]].map(|[from, to]| (from, (to - from).perp() / area));
    let slack = edges.map(|(_, gradient)| gradient.length() * margin);
    for y in rows {
        let (centre, mut span) = (y as f32 + 0.5, [low.x, high.x]);
        for ((from, gradient), slack) in edges.into_iter().zip(slack) {
            let at_from = gradient.y * (centre - from.y) + slack;
            match gradient.x {
                0.0 if at_from < 0.0 => span[1] = span[0] - 1.0,
                0.0 => {}
                rise @ 0.0.. => span[0] = span[0].max(from.x - at_from / rise),
                fall => span[1] = span[1].min(from.x - at_from / fall),
            }
        }
        for x in range(span[0].min(high.x + 1.0), span[1], first.x, end.x) {
            let at = Vec2::new(x as f32 + 0.5, centre);
            let weights = edges.map(|(from, gradient)| gradient.dot(at - from));
            visit(UVec2::new(x as u32, y as u32), weights.into());
        }
    }
}

/// The squared distance from a point outside a triangle, and the weights of the nearest point on it.
pub(crate) fn nearest(corners: [Vec2; 3], point: Vec2) -> (f32, Vec3) {
    let on_edge = |from: usize| {
        let to = (from + 1) % 3;
        let (along, offset) = (corners[to] - corners[from], point - corners[from]);
        let share = saturate(offset.dot(along) / along.length_squared());
        (offset.distance_squared(along * share), Vec3::AXES[from].lerp(Vec3::AXES[to], share))
    };
    [1, 2]
        .map(on_edge)
        .into_iter()
        .fold(on_edge(0), |best, it| if it.0 < best.0 { it } else { best })
}

/// Gives each empty texel the value of a full one near it, by two sweeps (Rosenfeld and Pfaltz, 1966).
pub(crate) fn dilate<T: Copy + Default>(texels: &[Option<T>], width: usize) -> Vec<T> {
    const FAR: u16 = u16::MAX - 1;
    let mut values: Vec<T> = texels.iter().map(|texel| texel.unwrap_or_default()).collect();
    let mut distances: Vec<u16> =
        texels.iter().map(|it| if it.is_some() { 0 } else { FAR }).collect();
    let (height, mut take) = (texels.len() / width, |to: usize, from: usize| {
        if distances[from] + 1 < distances[to] {
            (distances[to], values[to]) = (distances[from] + 1, values[from]);
        }
    });
    for start in (0..height).map(|y| y * width) {
        (start + 1..start + width).for_each(|at| take(at, at - 1));
        (start + 1..start + width).rev().for_each(|at| take(at - 1, at));
    }
    (width..texels.len()).for_each(|at| take(at, at - width));
    (width..texels.len()).rev().for_each(|at| take(at - width, at));
    values
}
