//! The cheapest way to every node of the floor, from the nearest of several starts.
//!
//! This is Dijkstra's search (1959) with buckets in place of a heap. A bucket spans the cost of
//! the cheapest step, so no node in it can improve another, and they need no sorting (Dinitz, 1978).

use super::floor::Floor;

/// The lengths of a straight and of a diagonal step.
const LENGTHS: [u32; 2] = [10, 14];
/// The cost of a length at 0, 1 and 2 nodes from an edge, and in the open.
const RATES: [u32; 4] = [8, 5, 4, 3];
const CHEAPEST_STEP: u32 = LENGTHS[0] * RATES[3];
/// Enough that the dearest step never comes round to the bucket that it started from.
const BUCKETS: usize = (LENGTHS[1] * RATES[0] / CHEAPEST_STEP + 2).next_power_of_two() as usize;

/// How a node is reached.
#[derive(Clone, Copy)]
pub(super) struct Reached {
    pub cost: u32,
    /// Which start, by its position in the list.
    pub start: u32,
    /// The node before; a start names itself.
    pub previous: u32,
}

/// For each node, how it is reached. Of equal ways, that by the cheapest node before it wins, and
/// then that by the lowest.
pub(super) fn shortest_paths(floor: &Floor, starts: &[u32]) -> Vec<Option<Reached>> {
    let mut reached: Vec<Option<Reached>> = vec![None; floor.nodes.len()];
    let rates: Vec<u32> = floor
        .nodes
        .iter()
        .map(|node| RATES[(node.clearance as usize).min(RATES.len() - 1)])
        .collect();
    // The cost of the best way so far to each node, and that of the node before it.
    let mut best = vec![u64::MAX; floor.nodes.len()];
    let mut buckets: [Vec<(u32, u32)>; BUCKETS] = Default::default();
    for (start, &node) in (0..).zip(starts) {
        reached[node as usize].get_or_insert(Reached { cost: 0, start, previous: node });
        best[node as usize] = 0;
        buckets[0].push((node, 0));
    }
    let mut current = 0;
    while buckets.iter().any(|bucket| !bucket.is_empty()) {
        while let Some((from, cost)) = buckets[current].pop() {
            let Some(here) = reached[from as usize].filter(|here| here.cost == cost) else {
                continue;
            };
            for (step, &to) in floor.node(from).links.iter().enumerate() {
                let Some(rate) = rates.get(to as usize) else { continue };
                let cost = here.cost + LENGTHS[step / 4] * rate;
                let way = u64::from(cost) << 32 | u64::from(here.cost);
                let (best, known) = (&mut best[to as usize], &mut reached[to as usize]);
                if way < *best || way == *best && known.is_some_and(|known| from < known.previous) {
                    if u64::from(cost) < *best >> 32 {
                        buckets[(cost / CHEAPEST_STEP) as usize % BUCKETS].push((to, cost));
                    }
                    (*best, *known) = (way, Some(Reached { cost, previous: from, ..here }));
                }
            }
        }
        current = (current + 1) % BUCKETS;
    }
    reached
}
