//! The triangles of a named thing, and the separate things among them.

use glam::Vec3;
use grime_level::{Bounds, union};

/// Metres within which two parts are of one thing.
const GAP: f32 = 0.3;
/// The most things that are told apart; the last takes all that is left.
const MOST_THINGS: usize = 1024;

#[derive(Clone, Copy)]
pub(super) struct Facet {
    pub corners: [Vec3; 3],
    /// It is see-through, or its material is named as glass.
    pub is_glass: bool,
}

/// At least one facet.
pub(super) struct Shape {
    pub facets: Vec<Facet>,
    pub bounds: Bounds,
}

impl Facet {
    fn bounds(&self) -> Bounds {
        let [a, b, c] = self.corners;
        [a.min(b).min(c), a.max(b).max(c)]
    }
}

impl Shape {
    pub(super) fn new(facets: Vec<Facet>) -> Option<Self> {
        Some(Self { bounds: facets.iter().map(Facet::bounds).reduce(union)?, facets })
    }

    pub(super) fn size(&self) -> Vec3 {
        self.bounds[1] - self.bounds[0]
    }

    pub(super) fn centre(&self) -> Vec3 {
        self.bounds[0].midpoint(self.bounds[1])
    }
}

/// Groups facets whose boxes are near each other.
pub(super) fn separate(facets: impl Iterator<Item = Facet>) -> Vec<Shape> {
    let mut shapes: Vec<Shape> = Vec::new();
    for facet in facets {
        let mut joined = Shape { facets: vec![facet], bounds: facet.bounds() };
        while let Some(at) =
            (shapes.iter().rposition(|shape| are_near(shape.bounds, joined.bounds)))
                .or((shapes.len() == MOST_THINGS).then_some(MOST_THINGS - 1))
        {
            let mut other = shapes.remove(at);
            if other.facets.len() > joined.facets.len() {
                std::mem::swap(&mut other, &mut joined);
            }
            joined.facets.append(&mut other.facets);
            joined.bounds = union(joined.bounds, other.bounds);
        }
        shapes.push(joined);
    }
    shapes
}

fn are_near(a: Bounds, b: Bounds) -> bool {
    (a[0] - b[1]).max(b[0] - a[1]).max_element() < GAP
}
