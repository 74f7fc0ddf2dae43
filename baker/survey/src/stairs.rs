//! Finds flights of stairs: runs of level cells, each a step above the last.

use std::collections::BTreeMap;

use glam::Vec3;

use crate::floor::Floor;

/// Metres. A smaller rise is a bump.
const LOWEST_STEP: f32 = 0.08;
/// Square metres of unbroken floor that are somewhere for a short flight to lead to.
const LANDING: f32 = 8.0;

/// A flight of stairs, by the middles of its two ends.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Stairs {
    pub bottom: Vec3,
    pub top: Vec3,
}

/// Each flight, with the cells of its treads and ends.
pub(crate) fn find(floor: &Floor) -> Vec<(Stairs, Vec<usize>)> {
    let cells = &floor.cells;
    let is_step = |a: usize, b: usize| {
        let rise = (cells[a].position.y - cells[b].position.y).abs();
        cells[a].is_level && cells[b].is_level && rise >= LOWEST_STEP
    };
    let at_step: Vec<bool> =
        (0..cells.len()).map(|at| cells[at].neighbours().any(|other| is_step(at, other))).collect();
    let (areas, mut flights) = (floor.unbroken_areas(), BTreeMap::<_, Vec<_>>::new());
    // A deep tread or a small landing has cells that are at no step.
    let in_flight = |at: usize| at_step[at] || areas[at] < LANDING;
    let regions =
        floor.regions(|a, b| in_flight(a) && in_flight(b) && areas[a].min(areas[b]) < LANDING);
    for at in (0..cells.len()).filter(|&at| at_step[at]) {
        flights.entry(regions[at]).or_default().push(at);
    }
    let flight = |mut members: Vec<usize>| {
        let height = |at: &usize| cells[*at].position.y;
        members.sort_by(|a, b| height(a).total_cmp(&height(b)));
        let treads: Vec<_> = members.chunk_by(|a, b| height(b) - height(a) < LOWEST_STEP).collect();
        let ends = [treads.first()?, treads.last()?];
        let [bottom, top] = ends.map(|tread| {
            tread.iter().map(|&at| cells[at].position).sum::<Vec3>() / tread.len() as f32
        });
        let landings =
            ends.iter().filter(|tread| tread.iter().any(|&at| areas[at] >= LANDING)).count();
        // A chair, a table and what lies on it are steps too, but few, and they lead nowhere.
        let is_flight =
            treads.len() >= 3 && landings == 2 || treads.len() >= 6 && top.y - bottom.y > 1.3;
        is_flight.then(|| (Stairs { bottom, top }, members.clone()))
    };
    flights.into_values().filter_map(flight).collect()
}
