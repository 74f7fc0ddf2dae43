//! Wear along convex edges, most where people pass, and dirt along creases.

use glam::{Vec3, Vec3Swizzles};
use grime_core::math::{lerp, smoothstep};
use grime_format::{Stroke, StrokeKind, Strokes};
use grime_geometry::{closest_on_segment, grown};
use rayon::prelude::*;

use crate::index::Index;
use crate::receivers::Edge;
use crate::{Model, WeatherRules};

/// The wear on an edge that is out of reach, on one within reach, and on one beside a route.
const WEAR: [f32; 3] = [0.42, 0.62, 1.0];
/// That of a prop, which is handled all over.
const PROP_WEAR: f32 = 0.9;
/// Metres over the floor that people reach.
const ARMS_REACH: f32 = 2.1;
/// Metres from the middle of a route within which edges get knocked.
const ROUTE_REACH: f32 = 1.6;
/// Metres that wear reaches from an edge, and from the nose of a step that is trodden on.
const WIDEST_WEAR: [f32; 2] = [0.08, 0.22];
/// The dirt in a crease at a floor and in any other, and the metres that it reaches.
const FLOOR_DIRT: (f32, f32) = (0.8, 0.2);
const OTHER_DIRT: (f32, f32) = (0.62, 0.13);

/// The legs of the walking routes, by place.
pub(super) struct Traffic {
    legs: Vec<[Vec3; 2]>,
    index: Index,
}

impl Traffic {
    pub(super) fn new(routes: &[Vec<Vec3>]) -> Self {
        let legs: Vec<_> =
            routes.iter().flat_map(|it| it.windows(2)).map(|leg| [leg[0], leg[1]]).collect();
        let bounds = |&[a, b]: &[Vec3; 2]| grown([a.min(b), a.max(b)], ARMS_REACH);
        Self { index: Index::new(legs.iter().map(bounds)), legs }
    }

    /// From 0 to 1: how near a point is to someone who walks by.
    fn at(&self, point: Vec3) -> f32 {
        let nearness = |leg: usize| {
            let offset = point - closest_on_segment(self.legs[leg], point);
            let height = smoothstep(-0.8, -0.4, offset.y) * smoothstep(ARMS_REACH, 1.4, offset.y);
            height * smoothstep(ROUTE_REACH, 0.3 * ROUTE_REACH, offset.xz().length())
        };
        self.index.touching([point; 2]).map(nearness).fold(0.0, f32::max)
    }
}

pub(super) fn strokes(
    model: &Model,
    edges: &[Edge],
    traffic: &Traffic,
    rules: &WeatherRules,
) -> Vec<Stroke> {
    let (receivers, scale) = (model.receivers, model.fineness().sqrt());
    let worn = |edge: Edge| {
        let before = edge.at(0.5) + (edge.normals[0] + edge.normals[1]) * 0.08;
        let is_reached = receivers
            .cast(before, Vec3::NEG_Y, ARMS_REACH)
            .is_some_and(|floor| receivers.is_playable(floor.position));
        let base = if model.is_prop { PROP_WEAR } else { WEAR[usize::from(is_reached)] };
        let passing = edge.ends.map(|end| traffic.at(end));
        let is_nose = edge.brink().is_some() && edge.normals.iter().any(|normal| normal.y > 0.9);
        let widest = lerp(
            WIDEST_WEAR[0],
            WIDEST_WEAR[1],
            if is_nose { passing[0].midpoint(passing[1]) } else { 0.0 },
        );
        Stroke {
            kind: StrokeKind::Edge,
            ends: edge.ends.map(Into::into),
            reach: (edge.size * (0.05 + 4.0 * widest)).min(widest * scale).max(0.006),
            strengths: passing.map(|passing| rules.edges * lerp(base, WEAR[2], passing)),
        }
    };
    let dirty = |edge: Edge| {
        let (dirt, widest) =
            if edge.normals.iter().any(|it| it.y > 0.7) { FLOOR_DIRT } else { OTHER_DIRT };
        Stroke {
            kind: StrokeKind::Crease,
            ends: edge.ends.map(Into::into),
            reach: (1.4 * edge.size).min(widest * scale).max(0.02),
            strengths: [rules.creases * dirt; 2],
        }
    };
    let of_edge = |edge: &Edge| {
        /// Metres between the places where a convex edge's wear is judged.
        const JUDGED: f32 = 0.7;
        let longest = if edge.is_convex { JUDGED } else { 0.99 * Strokes::LONGEST };
        edge.parts(longest).map(|part| if part.is_convex { worn(part) } else { dirty(part) })
    };
    // Where there is no room for all, the broad and long ones matter most.
    let mut edges: Vec<_> = edges.iter().collect();
    edges.sort_by_cached_key(|edge| !(edge.length().min(1.0) * edge.size.min(0.3)).to_bits());
    edges.into_par_iter().with_min_len(256).flat_map_iter(of_edge).collect()
}
