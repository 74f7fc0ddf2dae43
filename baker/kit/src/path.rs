//! Lines of varying width: cracks, stems, runs and scratches.

use std::sync::LazyLock;

use glam::Vec2;
use noise::{NoiseFn, Perlin};

use super::{Rng, RngExt, length, turn};

/// Curves are made of straight segments about this long.
const SEGMENT: f32 = 0.05;
/// A confined path ends before it is this far out on either axis.
const CONFINES: f32 = 0.93;

/// A point on a path, and half the path's width there.
#[derive(Debug, Clone, Copy)]
pub struct Knot {
    pub at: Vec2,
    pub radius: f32,
}

/// A line through at least two knots. It has no width until given a [`Path::radius`].
#[derive(Debug, Clone)]
pub struct Path(Vec<Knot>);

impl Path {
    /// Straight segments through two or more points.
    pub fn through(points: impl IntoIterator<Item = Vec2>) -> Self {
        Self(points.into_iter().map(|at| Knot { at, radius: 0.0 }).collect())
    }

    /// An arc whose middle stands off the straight line by `bend` times its length.
    pub fn bow(from: Vec2, to: Vec2, bend: f32) -> Self {
        let segments = (length(to - from) / SEGMENT) as u32 / 2 + 4;
        let point = |t: f32| from.lerp(to, t) + (to - from).perp() * (4.0 * bend * t * (1.0 - t));
        Self::through((0..=segments).map(|segment| point(segment as f32 / segments as f32)))
    }

    /// A smooth meander that strays from `heading` by up to about `sway` turns.
    pub fn wander(rng: &mut Rng, from: Vec2, heading: Vec2, reach: f32, sway: f32) -> Self {
        const BENDS_PER_UNIT: f32 = 3.0;
        static PERLIN: LazyLock<Perlin> = LazyLock::new(|| Perlin::new(0));
        let (start, track) = (rng.range(0.0, 200.0), rng.range(0.0, 200.0));
        let segments = (reach / SEGMENT) as u32 + 2;
        let stride = reach / segments as f32;
        let onward = (0..segments).scan(from, |at, segment| {
            let along = start + segment as f32 * stride * BENDS_PER_UNIT;
            let swing = PERLIN.get([along.into(), track.into()]) as f32 * sway;
            *at += heading.rotate(turn(swing)) * stride;
            Some(*at)
        });
        Self::through(std::iter::once(from).chain(onward))
    }

    /// Breaks each segment into straight runs with sharp kinks, by displacing uneven midpoints by up
    /// to `wildness` times a run's length.
    pub fn kinked(self, rng: &mut Rng, wildness: f32) -> Self {
        fn split(rng: &mut Rng, from: Vec2, to: Vec2, wildness: f32, points: &mut Vec<Vec2>) {
            let run = length(to - from);
            if run > rng.range(1.0, 4.5) * SEGMENT {
                let offset = rng.sign() * rng.range(0.35, 1.0) * wildness / (1.0 + run * 1.5);
                let kink = from.lerp(to, rng.range(0.22, 0.78)) + (to - from).perp() * offset;
                split(rng, from, kink, wildness, points);
                split(rng, kink, to, wildness, points);
            } else {
                points.push(to);
            }
        }
        let mut points = vec![self.0[0].at];
        for (from, to) in self.segments() {
            split(rng, from.at, to.at, wildness, &mut points);
        }
        Self::through(points)
    }

    /// Ends the path where it would come near the canvas's edge, so that it can taper there.
    pub fn confined(mut self) -> Self {
        let is_outside = |knot: &Knot| knot.at.abs().max_element() > CONFINES;
        let end =
            self.0.iter().skip(1).position(is_outside).map_or(self.0.len(), |first| first + 2);
        self.0.truncate(end);
        for knot in &mut self.0 {
            knot.at = knot.at.clamp(Vec2::splat(-CONFINES), Vec2::splat(CONFINES));
        }
        self
    }

    /// Sets half the width from the share of the way along.
    pub fn radius(mut self, mut profile: impl FnMut(f32) -> f32) -> Self {
        let last = (self.0.len() - 1) as f32;
        for (index, knot) in self.0.iter_mut().enumerate() {
            knot.radius = profile(index as f32 / last);
        }
        self
    }

    /// The knot a share of the way along, and the path's unit heading there.
    pub fn at(&self, share: f32) -> (Knot, Vec2) {
        let along = share * (self.0.len() - 1) as f32;
        let index = (along as usize).min(self.0.len() - 2);
        let (from, to, t) = (self.0[index], self.0[index + 1], along - index as f32);
        let radius = super::lerp(from.radius, to.radius, t);
        (Knot { at: from.at.lerp(to.at, t), radius }, (to.at - from.at).normalize_or(Vec2::X))
    }

    /// The ends of each straight segment.
    pub fn segments(&self) -> impl ExactSizeIterator<Item = (Knot, Knot)> {
        self.0.windows(2).map(|pair| (pair[0], pair[1]))
    }
}
