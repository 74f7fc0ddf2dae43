//! Divides faces into sets that can each be projected onto a plane.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use glam::{Vec2, Vec3};
use grime_geometry::main_axis;

use super::overlap::clear_of_earlier;
use crate::face::Face;
use crate::layers::frame;
use crate::mesh::weld;

/// The cosine of the most that a face may tilt from its chart's plane. It lets bevels in.
const STEEPEST: f32 = 0.64;

/// Faces, and the unit normal of the plane that they are projected onto.
pub(super) struct Segment {
    pub faces: Vec<u32>,
    pub normal: Vec3,
}

/// Grows a segment across shared edges from each largest face that is left. With `keep_seams` it
/// stops where the level's own look jumps, so that filtering does not blur that edge.
pub(super) fn grow(faces: &[Face], keep_seams: bool) -> Vec<Segment> {
    let neighbours = neighbours(faces);
    let mut seeds: Vec<u32> = (0..faces.len() as u32).collect();
    seeds.sort_by_cached_key(|&seed| Reverse(faces[seed as usize].area().to_bits()));
    let (mut taken, mut segments) = (vec![false; faces.len()], Vec::new());
    for seed in seeds {
        if std::mem::replace(&mut taken[seed as usize], true) {
            continue;
        }
        let Face { normal, group, .. } = faces[seed as usize];
        let (mut members, mut next, mut is_flat) = (vec![seed], 0, true);
        while let Some(&member) = members.get(next) {
            for other in neighbours[member as usize].into_iter().flatten() {
                let face = &faces[other as usize];
                let fits = face.group == group
                    && face.normal.dot(normal) >= STEEPEST
                    && !(keep_seams && is_seam(&faces[member as usize], face));
                if fits && !std::mem::replace(&mut taken[other as usize], true) {
                    members.push(other);
                    is_flat &= face.normal.dot(normal) > 0.9999;
                }
            }
            next += 1;
        }
        // A spiral ramp lies over itself. What is dropped is smaller than the seed, so its own
        // turn is still to come.
        if !is_flat && members.len() > 4 {
            let ([right, up], origin) = (frame(normal), faces[seed as usize].corners[0].position);
            let flat = |at: Vec3| Vec2::new((at - origin).dot(right), (at - origin).dot(up));
            let projected: Vec<_> =
                members.iter().map(|&it| faces[it as usize].positions().map(flat)).collect();
            for (&member, is_clear) in members.iter().zip(clear_of_earlier(&projected)) {
                taken[member as usize] = is_clear;
            }
            members.retain(|&member| taken[member as usize]);
        }
        segments.push(Segment { faces: members, normal });
    }
    segments
}

/// Whether two neighbours meet in a change of colour, or in a crease across which their UVs jump.
fn is_seam(a: &Face, b: &Face) -> bool {
    let is_crease = a.normal.dot(b.normal) < 0.95;
    let pairs = a.corners.iter().flat_map(|own| b.corners.iter().map(move |other| (own, other)));
    pairs.filter(|(own, other)| own.position.abs_diff_eq(other.position, 2e-4)).any(
        |(own, other)| {
            !own.color.abs_diff_eq(other.color, 0.02)
                || (is_crease && !own.uv.abs_diff_eq(other.uv, 0.02))
        },
    )
}

/// For each edge of each face, the face most like it that runs the other way along that edge.
fn neighbours(faces: &[Face]) -> Vec<[Option<u32>; 3]> {
    /// More faces than this on one edge are a pile of copies.
    const MOST: usize = 16;
    let points = weld(faces.iter().flat_map(Face::positions));
    let ends = |corner: usize| [points[corner], points[corner / 3 * 3 + (corner + 1) % 3]];
    let key = |[from, to]: [u32; 2]| u64::from(from.min(to)) << 32 | u64::from(from.max(to));
    let mut edges: Vec<_> = (0..points.len()).map(|corner| (key(ends(corner)), corner)).collect();
    edges.sort_unstable();
    let mut neighbours = vec![[None; 3]; faces.len()];
    for run in edges.chunk_by(|a, b| a.0 == b.0).flat_map(|run| run.chunks(MOST)) {
        for &(_, own) in run {
            let likeness = |&other: &usize| faces[other / 3].normal.dot(faces[own / 3].normal);
            let opposite = run.iter().map(|it| it.1).filter(|&other| ends(other) != ends(own));
            let best = opposite.max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
            neighbours[own / 3][own % 3] = best.map(|corner| corner as u32 / 3);
        }
    }
    neighbours
}

/// Joins the small segments of a part that face one way and lie close together, though they may
/// overlap. It suits what depends only on place, and spares each brick a gutter of its own.
pub(super) fn pool(faces: &[Face], segments: Vec<Segment>) -> Vec<Segment> {
    /// Square metres.
    const SMALL: f32 = 0.3;
    /// Metres across and through the box whose faces are pooled.
    const BOX: [f32; 2] = [2.0, 0.4];
    let area =
        |segment: &Segment| segment.faces.iter().map(|&it| faces[it as usize].area()).sum::<f32>();
    let (small, mut kept): (Vec<_>, Vec<_>) = segments.into_iter().partition(|it| area(it) < SMALL);
    let mut pools: BTreeMap<_, Segment> = BTreeMap::new();
    for number in small.into_iter().flat_map(|segment| segment.faces) {
        let face = &faces[number as usize];
        let axis = main_axis(face.normal);
        let mut size = Vec3::splat(BOX[0]);
        size[axis] = BOX[1];
        let cell = (face.positions().iter().sum::<Vec3>() / 3.0 / size + 0.31).floor().as_ivec3();
        let normal = Vec3::AXES[axis] * face.normal[axis].signum();
        let key = (face.group, face.part, axis, normal[axis] > 0.0, cell.to_array());
        pools.entry(key).or_insert(Segment { faces: Vec::new(), normal }).faces.push(number);
    }
    kept.extend(pools.into_values());
    kept
}
