//! Bonds: ways to divide a repeating square into rectangles.

use std::ops::RangeInclusive;

use crate::math::{Rng, Seed};

/// The place of one stone or board, in fractions of the square. It may hang over the edge.
#[derive(Debug, Clone, Copy)]
pub(super) struct Place {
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
) -> Vec<Place> {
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
        let place = |ends: &[f32]| Place {
            corner: [ends[0], bed[0]],
            size: [ends[1] - ends[0], bed[1] - bed[0]],
        };
        joints.windows(2).map(place).collect::<Vec<_>>()
    };
    beds.windows(2).zip(laid).flat_map(course).collect()
}

/// Stones of mixed sizes fitted together on an uneven grid, with few long or crossing joints.
pub(super) struct Random {
    /// Grid cells across and down.
    pub grid: [usize; 2],
    /// The cells that a stone should span, across and down.
    pub spans: [RangeInclusive<usize>; 2],
    /// Layouts to choose the best from.
    pub tries: usize,
}

/// A stone's first cell and its span.
type Piece = [[usize; 2]; 2];

impl Random {
    pub fn lay(&self, seed: Seed) -> Vec<Place> {
        const GRID_SPREAD: f32 = 0.2;
        let mut rng = seed.rng();
        let lines = self.grid.map(|count| marks(&mut rng, count, GRID_SPREAD));
        let at = |axis: usize, line: usize| {
            lines[axis][line % self.grid[axis]] + (line / self.grid[axis]) as f32
        };
        let place = |[cell, span]: Piece| Place {
            corner: [0, 1].map(|axis| at(axis, cell[axis])),
            size: [0, 1].map(|axis| at(axis, cell[axis] + span[axis]) - at(axis, cell[axis])),
        };
        let best = (0..self.tries)
            .map(|_| self.fill(&mut rng))
            .min_by_key(|(pieces, owners)| self.faults(pieces, owners));
        best.unwrap_or_default().0.into_iter().map(place).collect()
    }

    fn index(&self, [x, y]: [usize; 2]) -> usize {
        y % self.grid[1] * self.grid[0] + x % self.grid[0]
    }

    /// Fills the grid from the top, starting on a ragged line so that no joint runs right round.
    fn fill(&self, rng: &mut Rng) -> (Vec<Piece>, Vec<usize>) {
        const FREE: usize = usize::MAX;
        let [across, down] = self.grid;
        let (mut pieces, mut owners) = (Vec::new(), vec![FREE; across * down]);
        let footing = [rng.below(across as u32) as usize, down - 1 - rng.below(2) as usize];
        let cells = (0..across * down).map(|at| [(at + footing[0]) % across, at / across]);
        for [x, y] in std::iter::once(footing).chain(cells) {
            let free = |dx: usize, dy: usize| owners[self.index([x + dx, y + dy])] == FREE;
            if !free(0, 0) {
                continue;
            }
            let width = self.span(rng, 0, (0..across).take_while(|&dx| free(dx, 0)).count());
            let room = (0..down).take_while(|&dy| (0..width).all(|dx| free(dx, dy))).count();
            let height = self.span(rng, 1, room);
            for cell in 0..width * height {
                owners[self.index([x + cell % width, y + cell / width])] = pieces.len();
            }
            pieces.push([[x, y], [width, height]]);
        }
        (pieces, owners)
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

    /// A mason's objections: slivers, long thin stones, four corners that meet, unbroken joints.
    fn faults(&self, pieces: &[Piece], owners: &[usize]) -> usize {
        let [across, down] = self.grid;
        let owner = |x, y| owners[self.index([x, y])];
        let sliver =
            |[_, span]: &&Piece| (0..2).any(|axis| !self.spans[axis].contains(&span[axis]));
        let thin = |[_, [width, height]]: &&Piece| *width >= 2 * height || *height >= 2 * width;
        let crossing = |at: &usize| {
            let (x, y) = (at % across, at / across);
            let around = [owner(x, y), owner(x + 1, y), owner(x + 1, y + 1), owner(x, y + 1)];
            (0..4).all(|corner| around[corner] != around[(corner + 1) % 4])
        };
        let level = (0..down).filter(|&y| (0..across).all(|x| owner(x, y) != owner(x, y + 1)));
        let upright = (0..across).filter(|&x| (0..down).all(|y| owner(x, y) != owner(x + 1, y)));
        6 * pieces.iter().filter(sliver).count()
            + pieces.iter().filter(thin).count()
            + 2 * (0..across * down).filter(crossing).count()
            + 5 * (level.count() + upright.count())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_bond_covers_each_point_once() {
        for seed in (0..20).map(Seed::new) {
            let random = Random { grid: [9, 7], spans: [2..=4, 2..=3], tries: 3 };
            for places in [random.lay(seed), coursed(seed, 5, |rng| marks(rng, 3, 0.4))] {
                let mut rng = seed.named("points").rng();
                for point in (0..100).map(|_| [rng.unit(), rng.unit()]) {
                    let covers = |place: &&Place| {
                        (0..2).all(|i| (point[i] - place.corner[i]).rem_euclid(1.0) < place.size[i])
                    };
                    assert_eq!(places.iter().filter(covers).count(), 1);
                }
            }
        }
    }
}
