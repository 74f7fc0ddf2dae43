//! Finds the ways that people walk: from door to door, and on to where they gather.

mod dijkstra;
mod floor;

use std::cmp::Reverse;
use std::collections::BTreeMap;

use glam::Vec3;

use self::dijkstra::{Reached, shortest_paths};
use self::floor::Floor;
use super::sources::Source;
use super::{DOOR, Model, TRAFFIC};
use grime_geometry::UnionFind;

/// Up to this many doors are all joined to each other. More join only their neighbours, which
/// keeps the cost linear.
const FEW_DOORS: usize = 4;
/// Metres that people walk straight in from a door before they turn.
const DOORSTEP: f32 = 1.3;
/// Metres within which a door or gathering place must have walkable floor.
const SNAP: f32 = 4.0;
/// Square metres under which a patch of floor is a table top or a ledge.
const SMALLEST_FLOOR: f32 = 5.0;
/// Metres between the open spaces that stand in for doors in a level that names none.
const CLEARING_SPACING: f32 = 9.0;
/// The most doors, the most gathering places and the most open spaces that routes join.
const MOST_STOPS: usize = 96;

/// Where a route ends.
#[derive(Clone, Copy)]
struct Stop {
    node: u32,
    /// For a door in a known wall, the middle of its sill.
    sill: Option<Vec3>,
}

/// Every route, as a smooth line of points on the floor.
pub(crate) fn find(model: &Model, sources: &[Source]) -> Vec<Vec<Vec3>> {
    let named = |kind: &'static str| sources.iter().filter(move |source| source.lead.kind == kind);
    if !model.infer_routes && named(DOOR).chain(named(TRAFFIC)).next().is_none() {
        return Vec::new();
    }
    let floor = Floor::new(model);
    let is_on_large_floor = on_large_floors(&floor);
    let stop = |source: &Source| {
        let foot = source.floor.map_or(source.lead.position, |spot| spot.position);
        let node = floor.nearest(foot + source.lead.inward * DOORSTEP, SNAP, |node| {
            is_on_large_floor[node as usize]
        })?;
        Some(Stop {
            node,
            sill: (source.lead.kind == DOOR && source.lead.inward != Vec3::ZERO).then_some(foot),
        })
    };
    let doors: Vec<Stop> = thinned(named(DOOR).filter_map(stop).collect());
    let mut stops = doors.clone();
    stops.extend(thinned(named(TRAFFIC).filter_map(stop).collect()));
    if stops.len() < 2 {
        let wanted = if model.infer_routes { MOST_STOPS } else { stops.len() };
        stops.extend(clearings(&floor).take(wanted));
    }

    let mut walks = Vec::new();
    if doors.len() > FEW_DOORS {
        walks.extend(RouteGraph::new(&floor, &doors).walks(|_, _| true));
    } else {
        for (later, &door) in doors.iter().enumerate() {
            walks.extend(
                doors[..later]
                    .iter()
                    .flat_map(|&other| RouteGraph::new(&floor, &[other, door]).walks(|_, _| true)),
            );
        }
    }
    if stops.len() > doors.len() {
        // A minimum spanning tree (Kruskal, 1956) in which the doors are joined already.
        let mut joined = UnionFind::new(stops.len());
        (1..doors.len() as u32).for_each(|door| _ = joined.join(0, door));
        walks.extend(RouteGraph::new(&floor, &stops).walks(|a, b| joined.join(a, b)));
    }
    walks
}

/// At most [`MOST_STOPS`] of them, from all through the list.
fn thinned(stops: Vec<Stop>) -> Vec<Stop> {
    let stride = stops.len().div_ceil(MOST_STOPS).max(1);
    stops.into_iter().step_by(stride).collect()
}

/// For each node, whether it is part of a floor large enough to walk on.
fn on_large_floors(floor: &Floor) -> Vec<bool> {
    let mut groups = UnionFind::new(floor.nodes.len());
    for (from, node) in (0..).zip(&floor.nodes) {
        node.neighbours().take(2).for_each(|to| _ = groups.join(from, to));
    }
    let group: Vec<usize> =
        (0..floor.nodes.len() as u32).map(|node| groups.find(node) as usize).collect();
    let mut area = vec![0.0; group.len()];
    group.iter().for_each(|&group| area[group] += floor.spacing * floor.spacing);
    let enough = area.iter().copied().fold(0.0, f32::max).min(SMALLEST_FLOOR);
    group.iter().map(|&group| area[group] >= enough).collect()
}

/// The most open point of each stretch of floor, the most open first.
fn clearings(floor: &Floor) -> impl Iterator<Item = Stop> {
    let mut nodes: Vec<u32> =
        (0..floor.nodes.len() as u32).filter(|&n| floor.node(n).clearance > 0).collect();
    nodes.sort_by_key(|&n| Reverse(floor.node(n).clearance));
    let side = floor.spacing * (floor.nodes.len() as f32 / MOST_STOPS as f32).sqrt();
    let spacing = CLEARING_SPACING.max(side);
    let mut claimed_by = vec![u32::MAX; floor.nodes.len()];
    nodes.into_iter().filter_map(move |node| {
        if claimed_by[node as usize] != u32::MAX {
            return None;
        }
        let mut frontier = vec![node];
        while let Some(from) = frontier.pop() {
            for to in floor.node(from).neighbours() {
                let is_near = floor.node(to).position.distance(floor.node(node).position) < spacing;
                if is_near && std::mem::replace(&mut claimed_by[to as usize], node) != node {
                    frontier.push(to);
                }
            }
        }
        Some(Stop { node, sill: None })
    })
}

/// The cheapest walks between stops whose surroundings touch, all found in one search
/// (Mehlhorn, "A faster approximation algorithm for the Steiner problem in graphs", 1988).
struct RouteGraph<'a> {
    floor: &'a Floor,
    stops: &'a [Stop],
    reached: Vec<Option<Reached>>,
}

impl<'a> RouteGraph<'a> {
    fn new(floor: &'a Floor, stops: &'a [Stop]) -> Self {
        let starts: Vec<u32> = stops.iter().map(|stop| stop.node).collect();
        Self { floor, stops, reached: shortest_paths(floor, &starts) }
    }

    /// The walks that `wanted` accepts; it is asked about pairs of stops, the nearest first.
    fn walks(&self, mut wanted: impl FnMut(u32, u32) -> bool) -> Vec<Vec<Vec3>> {
        let mut bridges = BTreeMap::new();
        for (from, node) in (0..).zip(&self.floor.nodes) {
            let Some(a) = self.reached[from as usize] else { continue };
            for to in node.neighbours() {
                if let Some(b) = self.reached[to as usize]
                    && a.start < b.start
                {
                    let bridge = (a.cost + b.cost, from, to);
                    let best = bridges.entry((a.start, b.start)).or_insert(bridge);
                    *best = bridge.min(*best);
                }
            }
        }
        let mut bridges: Vec<_> =
            bridges.into_iter().map(|(pair, bridge)| (bridge, pair)).collect();
        bridges.sort_unstable();
        bridges.retain(|&(_, (a, b))| wanted(a, b));
        let walk = |((_, from, to), (a, b)): ((u32, u32, u32), (u32, u32))| {
            let mut nodes: Vec<u32> = self.path_to_start(from).collect();
            nodes.reverse();
            nodes.extend(self.path_to_start(to));
            let [first, last] = [a, b].map(|stop| Some((self.stops[stop as usize].sill?, 0.0)));
            round_corners(first.into_iter().chain(self.pull_taut(&nodes)).chain(last).collect())
        };
        bridges.into_iter().map(walk).collect()
    }

    fn path_to_start(&self, node: u32) -> impl Iterator<Item = u32> {
        std::iter::successors(Some(node), |&node| {
            Some(self.reached[node as usize]?.previous).filter(|&back| back != node)
        })
    }

    /// Replaces the lattice's staircase with the longest straight legs that keep clear of things.
    fn pull_taut(&self, nodes: &[u32]) -> Vec<Bend> {
        const LONGEST_LEG: usize = 40;
        let bend = |node: u32| {
            let node = self.floor.node(node);
            (node.position, 0.1 + 0.2 * node.clearance.min(3) as f32)
        };
        let mut corners = vec![bend(nodes[0])];
        let mut at = 0;
        while at + 1 < nodes.len() {
            let mut ends = (at + 2..nodes.len().min(at + LONGEST_LEG)).rev();
            let clearance = |end: usize| {
                nodes[at + 1..end]
                    .iter()
                    .map(|&n| self.floor.node(n).clearance)
                    .fold(2, u32::min)
                    .max(1)
            };
            at = ends
                .find(|&end| self.floor.is_straight(nodes[at], nodes[end], clearance(end)))
                .unwrap_or(at + 1);
            corners.push(bend(nodes[at]));
        }
        corners
    }
}

/// A corner of a route, and how many metres it may be cut by.
type Bend = (Vec3, f32);

/// Two rounds of corner cutting (Chaikin, 1974), each within the room that a corner has.
fn round_corners(mut line: Vec<Bend>) -> Vec<Vec3> {
    /// The sine of half the turn under which a corner is left alone.
    const GENTLE: f32 = 0.1;
    for _ in 0..2 {
        let mut rounded = vec![line[0]];
        for run in line.windows(3) {
            let (before, (corner, room), after) = (run[0].0, run[1], run[2].0);
            let turn = (corner - before)
                .normalize_or_zero()
                .distance((after - corner).normalize_or_zero())
                / 2.0;
            let cut = |to: Vec3| {
                (corner.move_towards(to, (room / turn).min(0.3 * corner.distance(to))), room / 3.0)
            };
            if turn > GENTLE {
                rounded.extend([cut(before), cut(after)]);
            } else {
                rounded.push(run[1]);
            }
        }
        rounded.extend(line.last());
        line = rounded;
    }
    line.into_iter().map(|(point, _)| point).collect()
}
