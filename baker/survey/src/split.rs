//! Splits a level into pieces, by which triangles share a corner.

use glam::{Vec2, Vec3, Vec3Swizzles};
use grime_format::{Role, Substance};
use grime_geometry::{Patch, UnionFind, bounds_of, contains};
use grime_level::{Bounds, Level};
use rayon::prelude::*;

use crate::piece::{Piece, Verdict};

/// A level's triangles, in the order of their pieces.
pub(crate) struct Split {
    pub pieces: Vec<Piece>,
    /// Each one's `face` is its piece.
    pub triangles: Vec<Patch>,
    /// For each, its position among all the triangles of the level's batches.
    pub sources: Vec<u32>,
}

/// Triangles that lie in different ones of `boxes` are different pieces.
pub(crate) fn split(level: &Level, boxes: &[Bounds]) -> Split {
    let batches = (0..level.batches.len()).into_par_iter();
    let batches: Vec<_> = batches.map(|batch| split_batch(level, batch, boxes)).collect();
    let mut all = Split { pieces: Vec::new(), triangles: Vec::new(), sources: Vec::new() };
    for Split { pieces, triangles, sources } in batches {
        let (first_piece, first) = (all.pieces.len() as u32, all.triangles.len());
        all.pieces.extend(pieces.into_iter().map(|piece| Piece {
            triangles: first + piece.triangles.start..first + piece.triangles.end,
            ..piece
        }));
        let renumbered = |patch: Patch| Patch { face: first_piece + patch.face, ..patch };
        all.triangles.extend(triangles.into_iter().map(renumbered));
        all.sources.extend(sources.into_iter().map(|source| first as u32 + source));
    }
    all
}

fn split_batch(level: &Level, index: usize, boxes: &[Bounds]) -> Split {
    let batch = &level.batches[index];
    let vertices = &level.vertices[batch.vertices.clone()];
    let local = |vertex: u32| vertex - batch.vertices.start as u32;
    // Adding zero turns -0 into 0, which has other bits.
    let keys = vertices.iter().map(|vertex| vertex.position.map(|c| (c + 0.0).to_bits()));
    let mut welded: Vec<([u32; 3], u32)> = keys.zip(0..).collect();
    welded.sort_unstable();
    let mut connected = UnionFind::new(vertices.len());
    for pair in welded.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
        connected.join(pair[0].1, pair[1].1);
    }
    for &[a, b, c] in &batch.triangles {
        connected.join(local(a), local(b));
        connected.join(local(a), local(c));
    }
    let patch = |source: u32| {
        Patch::of_triangle(level.corners(batch.triangles[source as usize]))
            .expect("a level has no degenerate triangles")
    };
    let key = |(source, triangle): (u32, &[u32; 3])| {
        let holds = |&(_, bounds): &(usize, &Bounds)| contains(*bounds, patch(source).bounds());
        let holders: Vec<usize> = boxes.iter().enumerate().filter(holds).map(|(i, _)| i).collect();
        ((connected.find(local(triangle[0])), holders), source)
    };
    let mut keyed: Vec<_> = (0..).zip(&batch.triangles).map(key).collect();
    keyed.sort_unstable();

    let mut split = Split { pieces: Vec::new(), triangles: Vec::new(), sources: Vec::new() };
    for run in keyed.chunk_by(|a, b| a.0 == b.0) {
        let (face, first) = (split.pieces.len() as u32, split.triangles.len());
        split.sources.extend(run.iter().map(|&(_, source)| source));
        split.triangles.extend(run.iter().map(|&(_, source)| Patch { face, ..patch(source) }));
        let piece = measure(level, index, &split.triangles[first..]);
        split.pieces.push(Piece { triangles: first..split.triangles.len(), ..piece });
    }
    split
}

fn measure(level: &Level, index: usize, triangles: &[Patch]) -> Piece {
    const UPRIGHT: f32 = 0.5;
    let batch = &level.batches[index];
    let corners = || triangles.iter().flat_map(|triangle| triangle.corners);
    let bounds = bounds_of(corners()).unwrap_or_default();
    let (mut area, mut upright, mut doubled) = (0.0, 0.0, Vec2::ZERO);
    for triangle in triangles {
        let (own, plan) = (triangle.area(), triangle.normal.xz());
        area += own;
        upright += if triangle.normal.y.abs() < UPRIGHT { own } else { 0.0 };
        // Doubling the angle makes opposite faces agree.
        doubled += plan.rotate(plan) * own;
    }
    let [x, z] = (doubled.normalize_or(Vec2::X) + Vec2::X).normalize_or(Vec2::Y).to_array();
    let extent = |axis: Vec3| {
        let along = corners().map(|corner| (corner - bounds[0]).dot(axis));
        let [low, high] = along.fold([f32::MAX, f32::MIN], |[l, h], at| [l.min(at), h.max(at)]);
        high - low
    };
    // A square has no thinnest way, and a fold of cloth may mislead: the axes may do better.
    let footprint = |facing: &Vec3| extent(*facing) * extent(Vec3::Y.cross(*facing));
    let by_faces = Vec3::new(x, 0.0, z);
    let facing = if footprint(&by_faces) <= footprint(&Vec3::X) { by_faces } else { Vec3::X };
    let across = Vec3::Y.cross(facing);
    let (facing, across) =
        if extent(facing) <= extent(across) { (facing, across) } else { (across, facing) };
    Piece {
        batch: index,
        node: batch.node,
        material: batch.material,
        role: Verdict::new(Role::Structure, ""),
        substance: Verdict::new(Substance::Unknown, "nothing tells"),
        clean: batch.clean,
        bounds,
        area,
        dressed_area: 0.0,
        triangles: 0..0,
        double_sided: batch.material.is_some_and(|at| level.materials[at].part.double_sided),
        see_through: batch.see_through,
        is_mat: false,
        has_given_role: false,
        has_given_substance: false,
        facing,
        size: Vec3::new(extent(across), bounds[1].y - bounds[0].y, extent(facing)),
        upright: upright / area,
    }
}
