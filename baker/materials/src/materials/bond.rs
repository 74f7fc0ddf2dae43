//! Bonds: ways to divide a repeating square into rectangles.

use std::ops::RangeInclusive;

use grime_core::math::{Rng, Seed};

/// The place of one stone or board, in fractions of the square. It may hang over the edge.
#[derive(Debug, Clone, Copy)]
pub(super) struct BondCell {
    pub corner: [f32; 2],
    pub size: [f32; 2],
}

/// `count` + 1 marks that span 1 from a random start. Gaps differ by up to `spread` of the mean.
pub(super) fn marks(rng: &mut Rng, count: usize, spread: f32) -> Vec<f32> {
    let gaps: Vec<_> = (0..count).map(|_| rng.range(1.0 - spread, 1.0 + spread)).collect();
    let total: f32 = gaps.iter().sum();
    let mut marks = vec![rng.unit()];
    for (number, gap) in gaps.iter().enumerate() {
        marks.push(marks[number] + gap / total);
    }
    marks
}

/// Level courses of differing heights, in which no upright joint stands on another.
///
/// `joints` proposes the marks along one course.
pub(super) fn coursed(
    seed: Seed,
    courses: usize,
    joints: impl Fn(&mut Rng) -> Vec<f32>,
) -> Vec<BondCell> {
    const TRIES: usize = 12;
    const HEIGHT_SPREAD: f32 = 0.3;
    let mut rng = seed.rng();
    let beds = marks(&mut rng, courses, HEIGHT_SPREAD);
    let mut laid: Vec<Vec<f32>> = Vec::new();
    for course in 0..courses {
        let first = laid.first().filter(|_| course == courses - 1);
        let neighbours: Vec<_> = laid.last().into_iter().chain(first).flatten().copied().collect();
        let overlap = |marks: &Vec<f32>| {
            let apart = marks.iter().flat_map(|a| neighbours.iter().map(move |b| a - b));
            apart.map(|apart| (apart - apart.round()).abs()).fold(1.0, f32::min)
        };
        let best =
            (0..TRIES).map(|_| joints(&mut rng)).max_by(|a, b| overlap(a).total_cmp(&overlap(b)));
        laid.extend(best);
    }
    let course = |(bed, joints): (&[f32], Vec<f32>)| {
        let place = |ends: &[f32]| BondCell {
            corner: [ends[0], bed[0]],
            size: [ends[1] - ends[0], bed[1] - bed[0]],
        };
        joints.windows(2).map(place).collect::<Vec<_>>()
    };
    beds.windows(2).zip(laid).flat_map(course).collect()
}

/// The cells from `cell` on, of a grid whose lines lie at `lines` and then repeat.
fn on_grid(lines: &[Vec<f32>; 2], cell: [usize; 2], span: [usize; 2]) -> BondCell {
    let at = |axis: usize, line: usize| {
        let count = lines[axis].len() - 1;
        lines[axis][line % count] + (line / count) as f32
    };
    BondCell {
        corner: [0, 1].map(|axis| at(axis, cell[axis])),
        size: [0, 1].map(|axis| at(axis, cell[axis] + span[axis]) - at(axis, cell[axis])),
    }
}

/// Large stones wheeling round small ones, so that no joint runs far.
///
/// This is the Pythagorean tiling on a very uneven grid, with some of its large stones divided.
pub(super) fn pinwheel(seed: Seed) -> Vec<BondCell> {
    const WHEELS: usize = 5;
    const GRID_SPREAD: f32 = 0.36;
    /// The smaller part's share of a divided stone, at least and at most.
    const DIVIDED: [f32; 2] = [0.36, 0.42];
    let mut rng = seed.rng();
    let lines = [(); 2].map(|()| marks(&mut rng, WHEELS, GRID_SPREAD));
    let mut places = Vec::new();
    for wheel in 0..WHEELS {
        let mut large = on_grid(&lines, [2 * wheel, wheel], [2, 2]);
        if wheel % 2 == 1 {
            let axis = wheel / 2;
            let mut rest = large;
            large.size[axis] *= rng.range(DIVIDED[0], DIVIDED[1]);
            rest.corner[axis] += large.size[axis];
            rest.size[axis] -= large.size[axis];
            places.push(rest);
        }
        places.extend([large, on_grid(&lines, [2 * wheel + 2, wheel], [1, 1])]);
    }
    places
}

/// Stones of mixed sizes, fitted one at a time as a waller does.
pub(super) struct Rubble {
    /// Grid cells across and down.
    pub grid: [usize; 2],
    /// The cells that a stone should span, across and down.
    pub spans: [RangeInclusive<usize>; 2],
}

impl Rubble {
    /// Sizes that are weighed up for each stone.
    const TRIES: usize = 5;
    const GRID_SPREAD: f32 = 0.25;

    pub fn lay(&self, seed: Seed) -> Vec<BondCell> {
        let mut rng = seed.rng();
        let [across, down] = self.grid;
        let lines = self.grid.map(|count| marks(&mut rng, count, Self::GRID_SPREAD));
        let mut places = Vec::new();
        let mut owners = vec![None; across * down];
        let index = |x: usize, y: usize| y % down * across + x % across;
        // Coordinates are one repeat on, so that there is always a cell before.
        while let Some(free) = owners.iter().position(Option::is_none) {
            let owner = |x, y| owners[index(x, y)];
            let y = down + free / across;
            let gap =
                (across..2 * across).find(|&x| owner(x, y).is_none() && owner(x - 1, y).is_some());
            let x = gap.unwrap_or_else(|| across + rng.below(across as u32) as usize);
            let sizes = [(); Self::TRIES].map(|()| self.size(&mut rng, [x, y], owner));
            let best = sizes.into_iter().min_by_key(|&span| Self::defects([x, y], span, owner));
            let [width, height] = best.unwrap_or([1, 1]);
            for cell in 0..width * height {
                owners[index(x + cell % width, y + cell / width)] = Some(places.len());
            }
            places.push(on_grid(&lines, [x, y], [width, height]));
        }
        places
    }

    /// A size of stone that fits at a free cell.
    fn size(
        &self,
        rng: &mut Rng,
        [x, y]: [usize; 2],
        owner: impl Fn(usize, usize) -> Option<usize>,
    ) -> [usize; 2] {
        let free = |dx: usize, dy: usize| owner(x + dx, y + dy).is_none();
        let width = self.span(rng, 0, (0..self.grid[0]).take_while(|&dx| free(dx, 0)).count());
        let room = (0..self.grid[1]).take_while(|&dy| (0..width).all(|dx| free(dx, dy))).count();
        [width, self.span(rng, 1, room)]
    }

    /// A span that fits in `room` and, if it can, leaves no sliver.
    fn span(&self, rng: &mut Rng, axis: usize, room: usize) -> usize {
        let (least, most) = self.spans[axis].clone().into_inner();
        let wanted = least + rng.below((most - least + 1) as u32) as usize;
        match room.saturating_sub(wanted) {
            left if left >= least => wanted,
            _ if room <= most => room,
            _ => (room - least).max(least),
        }
    }

    /// A waller's objections: a joint in line with the last, a stone on end, and a bed that is
    /// level with neither neighbour's, so that no later stone can bridge them.
    fn defects(
        [x, y]: [usize; 2],
        [width, height]: [usize; 2],
        owner: impl Fn(usize, usize) -> Option<usize>,
    ) -> u32 {
        let running = owner(x + width - 1, y - 1) != owner(x + width, y - 1);
        let level = |x| owner(x, y + height - 1).is_some() && owner(x, y + height).is_none();
        let on_end = height > width;
        let unbridgeable = !level(x - 1) && !level(x + width);
        3 * u32::from(running) + 2 * u32::from(on_end) + u32::from(unbridgeable)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_bond_covers_each_point_once() {
        for seed in (0..20).map(Seed::new) {
            let rubble = Rubble { grid: [19, 17], spans: [2..=4, 2..=3] };
            for places in
                [rubble.lay(seed), pinwheel(seed), coursed(seed, 5, |rng| marks(rng, 3, 0.4))]
            {
                let mut rng = seed.named("points").rng();
                for point in (0..100).map(|_| [rng.unit(), rng.unit()]) {
                    let covers = |place: &&BondCell| {
                        (0..2).all(|i| (point[i] - place.corner[i]).rem_euclid(1.0) < place.size[i])
                    };
                    assert_eq!(places.iter().filter(covers).count(), 1);
                }
            }
        }
    }
}
