//! Rust, from where iron meets something else down the way that water takes.

use std::collections::BTreeMap;

use glam::Vec3;
use grime_core::math::{Seed, lerp};
use grime_format::{Stroke, StrokeKind, Surface};
use grime_geometry::{around, bounds_of, closest_on_segment};
use rayon::prelude::*;

use super::flow::step;
use super::sky::exposure;
use crate::index::Index;
use crate::receivers::Edge;
use crate::{Model, Receivers, Spot};

/// The shortest and longest run in the open, in steps.
const RUN: [f32; 2] = [2.0, 7.0];
/// The narrowest and widest run, as a share of a step.
const WIDTH: [f32; 2] = [0.17, 0.36];
/// What is left of rust where no rain falls.
const INDOORS: f32 = 0.3;

/// `spacing` is the length of a step, in metres, and `gain` multiplies the strength.
pub(super) fn strokes(
    model: &Model,
    edges: &[Edge],
    spacing: f32,
    gain: f32,
    seed: Seed,
) -> Vec<Stroke> {
    let receivers = model.receivers;
    let brinks: Vec<_> = edges.iter().filter_map(|edge| Some((edge, edge.brink()?))).collect();
    let index = Index::new(brinks.iter().filter_map(|(edge, _)| bounds_of(edge.ends)));
    // From the foot of a railing it goes over the nearest edge.
    let over_the_edge = |point: Vec3| {
        let near = index.touching(around(point, spacing)).map(|at| brinks[at]);
        let near = near.map(|(edge, side)| (closest_on_segment(edge.ends, point), side));
        let near = near.filter(|(at, _)| at.distance(point) < spacing && at.y < point.y + 0.01);
        let (at, side) = near.min_by(|a, b| a.0.distance(point).total_cmp(&b.0.distance(point)))?;
        Some(Spot { position: at, normal: side, face: 0 })
    };
    let of_source = |(place, (source, length)): ([i32; 3], (Spot, f32))| {
        let rng =
            &mut place.iter().fold(seed.named("rust"), |seed, &it| seed.with(it as u64)).rng();
        let wetness =
            if model.has_sky { lerp(INDOORS, 1.0, exposure(receivers, &source)) } else { INDOORS };
        // Along a band or a frame it runs only here and there.
        let is_skipped = length > 2.0 * spacing && rng.chance(0.6);
        let strength = gain * wetness * rng.range(0.65, 1.0);
        let reach = spacing * rng.range(WIDTH[0], WIDTH[1]);
        let steps =
            (lerp(RUN[0], RUN[1], rng.unit() * rng.unit().sqrt()) * lerp(0.5, 1.0, wetness)) as u32;
        let (blot, start) = match source.surface() {
            _ if is_skipped => (None, None),
            Surface::Floor => {
                (Some(blot(source.position, 1.3 * reach, strength)), over_the_edge(source.position))
            }
            Surface::Wall => (None, Some(source)),
            Surface::Ceiling => (None, None),
        };
        let run =
            start.map(|start| run(receivers, start, spacing, (steps.max(1), reach, strength)));
        blot.into_iter().chain(run.into_iter().flatten())
    };
    sources(edges, spacing).into_par_iter().flat_map_iter(of_source).collect()
}

/// For each small cell, the lowest point where iron meets something else, and that edge's length.
fn sources(edges: &[Edge], spacing: f32) -> BTreeMap<[i32; 3], (Spot, f32)> {
    let mut sources: BTreeMap<_, (Spot, f32)> = BTreeMap::new();
    for edge in edges.iter().filter(|edge| edge.is_iron) {
        // Water leaves a fixture at its underside.
        let is_underside = edge.normals[0].y > 0.7 || edge.normals[1].y < -0.5;
        for part in edge.parts(spacing).filter(|_| is_underside) {
            let spot = Spot { position: part.at(0.5), normal: edge.normals[0], face: 0 };
            let place = (spot.position / (0.5 * spacing) + 0.23).floor().as_ivec3().to_array();
            let known = sources.entry(place).or_insert((spot, edge.length()));
            if spot.position.y < known.0.position.y {
                *known = (spot, edge.length());
            }
        }
    }
    sources
}

fn blot(at: Vec3, reach: f32, strength: f32) -> Stroke {
    Stroke { kind: StrokeKind::Rust, ends: [at.into(); 2], reach, strengths: [strength; 2] }
}

/// A run that thins out over so many `steps`.
fn run(
    receivers: &dyn Receivers,
    mut spot: Spot,
    length: f32,
    (steps, reach, strength): (u32, f32, f32),
) -> Vec<Stroke> {
    let left = |taken: u32| strength * lerp(1.0, 0.08, taken as f32 / steps as f32);
    let mut strokes = Vec::new();
    for taken in 0..steps {
        let Some(next) = step(receivers, &spot, length) else { break };
        // A stroke's end is round, and must not reach above the iron.
        let from = if taken == 0 {
            spot.position.move_towards(next.to.position, 0.7 * reach)
        } else {
            spot.position
        };
        let ends = [from, next.to.position].map(Into::into);
        let strengths = [taken, taken + 1].map(left);
        strokes.push(if next.fell {
            blot(next.to.position, 1.5 * reach, strengths[1])
        } else {
            Stroke { kind: StrokeKind::Rust, ends, reach, strengths }
        });
        spot = next.to;
    }
    strokes
}
