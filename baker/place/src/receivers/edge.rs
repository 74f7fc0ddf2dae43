//! Where two surfaces meet at an angle.

use std::collections::BTreeMap;

use glam::Vec3;

/// A straight run of an edge.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Edge {
    pub ends: [Vec3; 2],
    /// It stands out, as a step's nose does. Otherwise it is a crease.
    pub is_convex: bool,
    /// Of the two surfaces. Where iron meets something else, the iron's comes second.
    pub normals: [Vec3; 2],
    /// Metres that the smaller of them extends from it.
    pub size: f32,
    /// It is a crease where iron meets something else.
    pub is_iron: bool,
}

impl Edge {
    pub(crate) fn length(&self) -> f32 {
        self.ends[0].distance(self.ends[1])
    }

    /// The point that is `share` of the way along it.
    pub(crate) fn at(&self, share: f32) -> Vec3 {
        self.ends[0].lerp(self.ends[1], share)
    }

    /// In equal parts, of at most `longest` metres.
    pub(crate) fn parts(self, longest: f32) -> impl Iterator<Item = Self> {
        /// Ground that runs to the horizon has no edge worth so many.
        const MOST: f32 = 4096.0;
        let count = (self.length() / longest).ceil().max(1.0);
        let part = move |at: u32| [at, at + 1].map(|end| self.at(end as f32 / count));
        (0..if count > MOST { 0 } else { count as u32 })
            .map(move |at| Self { ends: part(at), ..self })
    }

    /// For the upper edge of something upright, which way that faces.
    pub(crate) fn brink(&self) -> Option<Vec3> {
        let [a, b] = self.normals;
        let (top, side) = if a.y > b.y { (a, b) } else { (b, a) };
        (self.is_convex && top.y > 0.45 && side.y.abs() < 0.75).then_some(side)
    }
}

/// Joins the edges that carry on where another ends, as long as they stray by under `tolerance`
/// metres from its line.
pub(crate) fn chain(edges: &[Edge], tolerance: f32) -> Vec<Edge> {
    let key = |edge: &Edge, end: usize| {
        let point = (edge.ends[end] / tolerance + 0.31).floor().as_ivec3();
        (point.to_array(), edge.is_convex, edge.is_iron)
    };
    let starts: BTreeMap<_, _> =
        edges.iter().enumerate().map(|(at, it)| (key(it, 0), at)).collect();
    let nexts: Vec<_> = edges.iter().map(|edge| starts.get(&key(edge, 1)).copied()).collect();
    let mut follows = vec![false; edges.len()];
    nexts.iter().flatten().for_each(|&next| follows[next] = true);

    let (mut is_used, mut chains) = (vec![false; edges.len()], Vec::new());
    // Those that follow none go first. The rest are past a bend, or in a ring.
    for mut at in (0..edges.len()).filter(|&at| !follows[at]).chain(0..edges.len()) {
        while !std::mem::replace(&mut is_used[at], true) {
            let mut run = edges[at];
            let heading = (run.ends[1] - run.ends[0]).normalize_or_zero();
            let is_in_line = |run: &Edge, next: &Edge| {
                let offset = next.ends[1] - run.ends[0];
                offset.dot(heading) > run.length()
                    && offset.reject_from_normalized(heading).length() < 2.0 * tolerance
            };
            while let Some(next) =
                nexts[at].filter(|&it| !is_used[it] && is_in_line(&run, &edges[it]))
            {
                (run.ends[1], run.size) = (edges[next].ends[1], run.size.max(edges[next].size));
                (is_used[next], at) = (true, next);
            }
            chains.push(run);
            at = nexts[at].unwrap_or(at);
        }
    }
    chains
}
