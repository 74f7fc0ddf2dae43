//! Normals from heights.

use multiversion::multiversion;

use super::{Edge, Plane};

/// Tangent-space unit normals as X, Y and Z planes, with +Y up the picture.
///
/// `texels_per_unit` says how many texel widths one unit of height is.
#[multiversion(targets("x86_64+avx2"))]
pub fn from_height(heights: &Plane, texels_per_unit: f32, edge: Edge) -> [Plane; 3] {
    let (width, scale) = (heights.width, 0.5 * texels_per_unit);
    let mut planes = [(); 3].map(|()| Plane::filled(heights.size(), 0.0));
    let mut line = vec![0.0; width + 2];
    for y in 0..heights.height {
        let row = heights.row(y);
        line[1..=width].copy_from_slice(row);
        line[0] = row[edge.index(-1, width)];
        line[width + 1] = row[edge.index(width as isize, width)];
        let (left, right) = (&line[..width], &line[2..][..width]);
        let above = &heights.row(edge.index(y as isize - 1, heights.height))[..width];
        let below = &heights.row(edge.index(y as isize + 1, heights.height))[..width];
        let [xs, ys, zs] = planes.each_mut().map(|plane| &mut plane.values[y * width..]);
        let (xs, ys, zs) = (&mut xs[..width], &mut ys[..width], &mut zs[..width]);
        for at in 0..width {
            let (x, y) = ((left[at] - right[at]) * scale, (below[at] - above[at]) * scale);
            let z = 1.0 / (x * x + y * y + 1.0).sqrt();
            (xs[at], ys[at], zs[at]) = (x * z, y * z, z);
        }
    }
    planes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bump_faces_up_above_its_peak_and_right_beside_it() {
        let mut heights = Plane::filled([3, 3], 0.0);
        heights.values[4] = 2.0;
        let [x, y, _] = from_height(&heights, 1.0, Edge::Mirror);
        let (above, left, right, below) = (1, 3, 5, 7);
        for part in [y.values[above], -y.values[below], x.values[right], -x.values[left]] {
            assert!((part - 0.5f32.sqrt()).abs() < 1e-6);
        }
    }
}
