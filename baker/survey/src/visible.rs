//! Measures what is seen of each piece. Large triangles are halved until they are small enough to
//! sample, and small ones are sampled together with their neighbours.

use grime_geometry::{Patch, main_axis};
use rayon::prelude::*;

use crate::overlap::uncovered;
use crate::sight::{Looker, Sight};
use crate::tracer::{Scene, spread_over};

/// Square metres under which a triangle is sampled with its neighbours.
const SMALL: f32 = 0.06;
/// Small triangles that face one way within a cube of this many metres are neighbours.
const CLUSTER: f32 = 0.6;
/// Triangles that one thread looks at in a run.
const RUN: usize = 2048;

/// What is seen of a run of triangles.
#[derive(Default)]
pub(crate) struct Visible {
    /// The numbers of the triangles of which anything is seen.
    pub seen: Vec<u32>,
    /// What takes decals: each seen side of a dressed triangle, less what others cover. Each one's
    /// `face` is its piece.
    pub faces: Vec<Patch>,
    /// For each of those, the number of its triangle.
    pub face_triangles: Vec<u32>,
    /// The parts of those that are seen. Each one's `face` is its index in `faces`.
    pub parts: Vec<Patch>,
    /// For each part, the square metres of it that are seen.
    pub areas: Vec<f32>,
}

/// `leaf` is the longest edge, in metres, of a triangle that a few samples can stand for.
pub(crate) fn measure(scene: Scene, sight: &Sight, leaf: f32) -> Visible {
    let mut runs = Vec::new();
    for piece in
        scene.pieces.iter().filter(|piece| piece.is_static() && sight.may_see(piece.bounds))
    {
        // A run ends early at a great area, so that threads share a level of few triangles too.
        let (mut start, mut area) = (piece.triangles.start, 0.0);
        for at in piece.triangles.clone() {
            area += scene.tracer.triangles[at].area();
            if at + 1 == piece.triangles.end || at + 1 - start == RUN || area > 200.0 {
                runs.push(start..at + 1);
                (start, area) = (at + 1, 0.0);
            }
        }
    }
    let measure_run = |run| {
        let mut measurer = Measurer {
            scene,
            sight,
            looker: Looker::new(scene, sight),
            leaf,
            found: Visible::default(),
        };
        measurer.run(run);
        measurer.found
    };
    let mut all = Visible::default();
    for run in runs.into_par_iter().map(measure_run).collect::<Vec<_>>() {
        let first = all.faces.len() as u32;
        all.seen.extend(run.seen);
        all.face_triangles.extend(run.face_triangles);
        all.faces.extend(run.faces);
        all.parts
            .extend(run.parts.into_iter().map(|part| Patch { face: first + part.face, ..part }));
        all.areas.extend(run.areas);
    }
    all
}

struct Measurer<'a> {
    scene: Scene<'a>,
    sight: &'a Sight,
    looker: Looker<'a>,
    leaf: f32,
    found: Visible,
}

impl Measurer<'_> {
    fn run(&mut self, run: std::ops::Range<usize>) {
        let piece = self.scene.piece_of(&self.scene.tracer.triangles[run.start]);
        let mut small = Vec::new();
        for is_back in [false, true].into_iter().take(1 + usize::from(piece.double_sided)) {
            for number in run.clone() {
                let triangle = self.scene.tracer.triangles[number];
                let side = if is_back { triangle.flipped() } else { triangle };
                if side.area() >= SMALL || side.longest_edge() > self.leaf {
                    self.add(number, &side, None);
                } else {
                    let (cube, axis) =
                        ((side.centre() / CLUSTER).floor().as_ivec3(), main_axis(side.normal));
                    small.push((
                        (cube.to_array(), axis, side.normal[axis] > 0.0, is_back),
                        number,
                        side,
                    ));
                }
            }
        }
        small.sort_by_key(|&(cluster, ..)| cluster);
        for cluster in small.chunk_by(|a, b| a.0 == b.0) {
            let sides = cluster.iter().map(|(.., side)| side);
            let count =
                (1.5 + 25.0 * sides.clone().map(Patch::area).sum::<f32>()).min(6.0) as usize;
            let seen = spread_over(sides, count)
                .filter(|(side, point)| self.looker.sees(*point, side.normal))
                .count();
            if seen > 0 {
                cluster.iter().for_each(|(_, number, side)| {
                    self.add(*number, side, Some(seen as f32 / count as f32))
                });
            }
        }
    }

    /// Records one side of triangle `number`, of which a `share` may be known to be seen.
    fn add(&mut self, number: usize, side: &Patch, share: Option<f32>) {
        let is_dressed = self.scene.piece_of(side).is_dressed();
        let faces = if is_dressed { uncovered(self.scene, number, side) } else { vec![*side] };
        // A copy is drawn wherever the triangle that covers it is.
        let mut is_seen =
            faces.is_empty() && (share.is_some() || self.looker.sees(side.centre(), side.normal));
        for face in faces {
            let (first, whole) =
                (self.found.parts.len(), Patch { face: self.found.faces.len() as u32, ..face });
            match share {
                Some(share) => self.keep(whole, share),
                None => _ = self.halve(whole),
            }
            let has_parts = self.found.parts.len() > first;
            is_seen |= has_parts;
            if has_parts && is_dressed {
                self.found.faces.push(face);
                self.found.face_triangles.push(number as u32);
            } else {
                self.found.parts.truncate(first);
                self.found.areas.truncate(first);
            }
        }
        self.found.seen.extend(is_seen.then_some(number as u32));
    }

    fn keep(&mut self, part: Patch, share: f32) {
        self.found.areas.push(part.area() * share);
        self.found.parts.push(part);
    }

    /// Keeps the parts of a triangle that are seen, and returns whether that is all of it.
    fn halve(&mut self, part: Patch) -> bool {
        if part.longest_edge() <= self.leaf || part.area() < SMALL {
            let share = self.sample(&part);
            if share > 0.0 {
                self.keep(part, share);
            }
            return share == 1.0;
        }
        if part.longest_edge() > 8.0 * self.leaf && !self.sight.may_see(part.bounds()) {
            return false;
        }
        let first = self.found.parts.len();
        let is_whole = part.halves().map(|half| self.halve(half)) == [true; 2];
        if is_whole {
            self.found.parts.truncate(first);
            self.found.areas.truncate(first);
            self.keep(part, 1.0);
        }
        is_whole
    }

    /// The share of a small triangle that is seen. Points near its corners say whether it is mixed.
    fn sample(&mut self, part: &Patch) -> f32 {
        const MIXED_SAMPLES: usize = 12;
        let (centre, area) = (part.centre(), part.area());
        let middle = self.looker.sees(centre, part.normal);
        let mut corners =
            part.corners.iter().filter(|_| area >= SMALL).map(|corner| corner.lerp(centre, 0.1));
        if corners.all(|point| self.looker.sees(point, part.normal) == middle) {
            return middle.into();
        }
        let points = (0..MIXED_SAMPLES).map(|number| part.even_point(number, MIXED_SAMPLES));
        let seen = points.filter(|&point| self.looker.sees(point, part.normal)).count();
        // Something of it is seen, and something not.
        (seen as f32 / MIXED_SAMPLES as f32).clamp(0.01, 0.999)
    }
}
