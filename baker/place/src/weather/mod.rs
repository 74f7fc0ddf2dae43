//! The weather that follows a room's shape: its strokes, and the water that the wear map shows.

mod edges;
mod flow;
mod hands;
mod runoff;
mod rust;
pub(crate) mod sky;

use glam::Vec3;
use grime_format::{Stroke, Strokes};
use grime_geometry::gap_between;

pub(crate) use runoff::Wetting;

use crate::receivers::Edge;
use crate::{Model, Rules};
use edges::Traffic;

/// Metres between the places where water is traced, and across a cell of strokes in a mesh and in a box.
const FLOW_SPACING: f32 = 0.3;
const STROKE_CELL: [f32; 2] = [0.4, 0.8];

/// A room's edges, and the water that runs over it.
pub(crate) struct Shape {
    edges: Vec<Edge>,
    pub wettings: Vec<Wetting>,
    /// Metres between wettings.
    pub spacing: f32,
}

impl Shape {
    pub(crate) fn new(model: &Model, rules: &Rules) -> Self {
        let (receivers, spacing) = (model.receivers, FLOW_SPACING * model.fineness());
        let mut edges = receivers.edges(model.fineness());
        edges.extend(model.obstacles.feet());
        let is_rained_on = model.has_sky && rules.weather.rain > 0.0;
        let wettings = if is_rained_on {
            runoff::trace(receivers, &edges, spacing, rules.seed)
        } else {
            Vec::new()
        };
        Self { edges, wettings, spacing }
    }

    pub(crate) fn strokes(&self, model: &Model, rules: &Rules, routes: &[Vec<Vec3>]) -> Strokes {
        let (receivers, weather) = (model.receivers, &rules.weather);
        let mut strokes = rust::strokes(model, &self.edges, self.spacing, weather.rust, rules.seed);
        strokes.extend(hands::strokes(model, weather.hands, rules.seed));
        strokes.extend(edges::strokes(model, &self.edges, &Traffic::new(routes), weather));
        strokes.retain(|Stroke { ends, reach, strengths, .. }| {
            let [a, b] = ends.map(Vec3::from);
            let is_clear = |&clean: &[Vec3; 2]| gap_between(clean, [a.min(b), a.max(b)]) > *reach;
            strengths.iter().any(|&strength| strength > 0.01) && rules.clean.iter().all(is_clear)
        });
        Strokes::new(&strokes, STROKE_CELL[usize::from(receivers.is_box())] * model.fineness())
    }
}
