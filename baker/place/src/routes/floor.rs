//! The walkable floor as a graph: a lattice in plan, with as many levels as the room has.

use std::collections::VecDeque;

use glam::{IVec2, Vec3, Vec3Swizzles};
use grime_format::Surface;

use crate::{Model, Patch};
use grime_geometry::FlatPatch;

/// Metres between nodes, unless the floor is so large that there would be over `MAX_NODES`.
const SPACING: f32 = 0.5;
const MAX_NODES: f32 = 200_000.0;
/// Metres that a walker climbs per metre walked, allowing for the steps of a steep stair.
const CLIMB: f32 = 1.3;
/// The heights, in metres, at which something stops a walker: knee and head.
const BODY: [f32; 2] = [0.5, 1.4];
/// Metres that a walker keeps from furniture.
const ELBOW_ROOM: f32 = 0.2;
const NONE: u32 = u32::MAX;
/// The four straight steps, then the diagonals; diagonal `4 + i` is steps `i` and `i + 1`.
const STEPS: [[i32; 2]; 8] = [[1, 0], [0, 1], [-1, 0], [0, -1], [1, 1], [-1, 1], [-1, -1], [1, -1]];

pub(super) struct Node {
    pub position: Vec3,
    /// Steps to the nearest edge of the walkable floor.
    pub clearance: u32,
    cell: IVec2,
    /// The node that each of [`STEPS`] leads to. A step that is closed leads past the last node.
    pub links: [u32; 8],
}

impl Node {
    fn is_before(&self, cell: IVec2) -> bool {
        (self.cell.y, self.cell.x) < (cell.y, cell.x)
    }

    pub(super) fn neighbours(&self) -> impl Iterator<Item = u32> {
        self.links.into_iter().filter(|&link| link != NONE)
    }
}

pub(super) struct Floor {
    /// Sorted by row, column and height.
    pub nodes: Vec<Node>,
    pub spacing: f32,
}

impl Floor {
    pub(super) fn new(model: &Model) -> Self {
        let floors =
            || model.receivers.patches().iter().filter(|patch| patch.surface() == Surface::Floor);
        let spacing = SPACING.max((floors().map(Patch::area).sum::<f32>() / MAX_NODES).sqrt());
        let mut nodes = Vec::new();
        for patch in floors() {
            let flat = FlatPatch::new(patch, 1, Vec3::ZERO, spacing);
            flat.cells(|cell| {
                let middle = cell.as_vec2() + 0.5;
                let position = flat.lift(middle);
                let is_low = || {
                    model
                        .receivers
                        .separates(position + Vec3::Y * 0.05, position + Vec3::Y * BODY[1])
                };
                if flat.contains(middle)
                    && !model.obstacles.blocks(position, ELBOW_ROOM)
                    && model.receivers.is_playable(position)
                    && !is_low()
                {
                    nodes.push(Node { position, clearance: NONE, cell, links: [NONE; 8] });
                }
            });
        }
        nodes.sort_by(|a, b| {
            (a.cell.y, a.cell.x)
                .cmp(&(b.cell.y, b.cell.x))
                .then(a.position.y.total_cmp(&b.position.y))
        });
        nodes.dedup_by(|a, b| a.cell == b.cell && a.position.y - b.position.y < 0.1);
        let mut floor = Self { nodes, spacing };
        floor.link(model);
        floor.measure_clearance();
        floor
    }

    pub(super) fn node(&self, number: u32) -> &Node {
        &self.nodes[number as usize]
    }

    /// The nodes of one row from column `first.x` to column `last`.
    fn run(&self, first: IVec2, last: i32) -> impl Iterator<Item = u32> {
        self.run_from(self.nodes.partition_point(|node| node.is_before(first)), first, last)
    }

    /// The same, given that `start` is the first node that is not before `first`.
    fn run_from(&self, start: usize, first: IVec2, last: i32) -> impl Iterator<Item = u32> {
        (start as u32..self.nodes.len() as u32)
            .take_while(move |&n| self.node(n).cell.y == first.y && self.node(n).cell.x <= last)
    }

    fn link(&mut self, model: &Model) {
        // The nodes are sorted, so the search for each step's cell goes on from the last.
        let mut cursors = [0; 2];
        for from in 0..self.nodes.len() {
            for (step, &offset) in STEPS[..2].iter().enumerate() {
                let (cell, here) =
                    (self.nodes[from].cell + IVec2::from(offset), self.nodes[from].position);
                let can_walk = |&to: &u32| {
                    let (there, knee) = (self.node(to).position, Vec3::Y * BODY[0]);
                    (there.y - here.y).abs() <= CLIMB * self.spacing
                        && !model.receivers.separates(here + knee, there + knee)
                };
                let cursor = &mut cursors[step];
                *cursor +=
                    self.nodes[*cursor..].iter().take_while(|node| node.is_before(cell)).count();
                let Some(to) = self.run_from(*cursor, cell, cell.x).find(can_walk) else {
                    continue;
                };
                self.nodes[from].links[step] = to;
                self.nodes[to as usize].links[step + 2] = from as u32;
            }
        }
        // A diagonal is open only if both ways round it are, so no route cuts a corner.
        for from in 0..self.nodes.len() {
            for first in 0..4 {
                let via = |a: usize, b: usize| {
                    self.nodes
                        .get(self.nodes[from].links[a] as usize)
                        .map_or(NONE, |node| node.links[b])
                };
                let second = (first + 1) % 4;
                let (one_way, other_way) = (via(first, second), via(second, first));
                self.nodes[from].links[4 + first] =
                    if one_way == other_way { one_way } else { NONE };
            }
        }
    }

    fn measure_clearance(&mut self) {
        let at_edge = (0..self.nodes.len() as u32).filter(|&n| self.node(n).links.contains(&NONE));
        let mut queue: VecDeque<u32> = at_edge.collect();
        queue.iter().for_each(|&n| self.nodes[n as usize].clearance = 0);
        while let Some(from) = queue.pop_front() {
            let Node { links, clearance, .. } = self.nodes[from as usize];
            for to in links.into_iter().filter(|&to| to != NONE) {
                if self.node(to).clearance == NONE {
                    self.nodes[to as usize].clearance = clearance + 1;
                    queue.push_back(to);
                }
            }
        }
    }

    /// The node nearest to `point` within `reach` metres, among those that `wanted` accepts.
    pub(super) fn nearest(
        &self,
        point: Vec3,
        reach: f32,
        wanted: impl Fn(u32) -> bool,
    ) -> Option<u32> {
        let [low, high] =
            [-reach, reach].map(|by| ((point.xz() + by) / self.spacing).floor().as_ivec2());
        let near = (low.y..=high.y).flat_map(|row| self.run(IVec2::new(low.x, row), high.x));
        let distance = |&n: &u32| self.node(n).position.distance(point);
        near.filter(|&n| wanted(n))
            .min_by_key(|n| distance(n).to_bits())
            .filter(|n| distance(n) <= reach)
    }

    /// Whether one can walk straight from `from` to `to`, on an even slope and with `clearance`.
    pub(super) fn is_straight(&self, from: u32, to: u32, clearance: u32) -> bool {
        /// Metres by which the floor may depart from the straight line's height.
        const UNEVENNESS: f32 = 0.3;
        let (start, end) = (self.node(from), self.node(to));
        let steps = (end.cell - start.cell).abs().max_element();
        let mut at = from;
        for step in 1..=steps {
            let t = step as f32 / steps as f32;
            let cell = start.cell + ((end.cell - start.cell).as_vec2() * t).round().as_ivec2();
            let Some(next) = self.node(at).neighbours().find(|&n| self.node(n).cell == cell) else {
                return false;
            };
            let height = grime_core::math::lerp(start.position.y, end.position.y, t);
            // A walk may begin or end at a wall, and has two steps to gain each node of room.
            let needed = clearance
                .min(start.clearance + step as u32 / 2)
                .min(end.clearance + (steps - step) as u32 / 2);
            if self.node(next).clearance < needed
                || (self.node(next).position.y - height).abs() > UNEVENNESS
            {
                return false;
            }
            at = next;
        }
        at == to
    }
}
