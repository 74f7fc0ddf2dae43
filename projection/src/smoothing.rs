//! Finds which triangles meet smoothly, from their corners' positions alone.

use glam::Vec3;
use grime_format::Direction;

use crate::triangle::Triangle;

/// The cosine of the sharpest bend that still counts as smooth: 50°.
const SMOOTH: f32 = 0.643;

/// The bits of a corner's position, and its number.
pub type CornerKey = ([u32; 3], u32);

/// The triangles that meet smoothly at one point.
struct Fan {
    first: u32,
    /// The sum of their normals, weighted by area.
    normal: Vec3,
}

/// For each corner of each of `count` triangles, the normal of the surface there. Triangles that
/// meet smoothly agree on it, so a decal lifted along it opens no crack.
///
/// `sort` sorts, on as many threads as the caller likes. `join` is told of pairs that meet smoothly.
pub fn smooth_normals(
    count: usize,
    triangle: impl Fn(usize) -> Triangle,
    sort: impl FnOnce(&mut [CornerKey]),
    mut join: impl FnMut(u32, u32),
) -> Vec<[Direction; 3]> {
    // Adding zero turns -0 into 0, which has other bits.
    let key = |corner: Vec3| (corner + 0.0).to_array().map(f32::to_bits);
    let mut corners: Vec<CornerKey> =
        (0..count).flat_map(|number| triangle(number).corners.map(key)).zip(0..).collect();
    sort(&mut corners);

    let mut normals = vec![[Direction::default(); 3]; count];
    let (mut fans, mut members) = (Vec::<Fan>::new(), Vec::new());
    for meeting in corners.chunk_by(|a, b| a.0 == b.0) {
        fans.clear();
        members.clear();
        for &(_, corner) in meeting {
            let (number, own) = (corner / 3, triangle(corner as usize / 3));
            let smooth = |fan: &Fan| triangle(fan.first as usize).normal.dot(own.normal) > SMOOTH;
            let fan = fans.iter().position(smooth).unwrap_or_else(|| {
                fans.push(Fan { first: number, normal: Vec3::ZERO });
                fans.len() - 1
            });
            fans[fan].normal += own.normal * own.area();
            join(fans[fan].first, number);
            members.push((corner as usize, fan));
        }
        for &(corner, fan) in &members {
            normals[corner / 3][corner % 3] = Direction::new(fans[fan].normal.into());
        }
    }
    normals
}
