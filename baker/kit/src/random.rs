//! Random choices that painters often make.

use glam::{Vec2, vec2};

use super::{Rng, lerp, turn};

/// More ways to draw from an [`Rng`].
pub trait RngExt {
    /// Evenly from `-reach` to `reach`.
    fn within(&mut self, reach: f32) -> f32;
    /// From `-reach` to `reach`, mostly near 0.
    fn bell(&mut self, reach: f32) -> f32;
    /// From `small` to `large`, mostly small, as the sizes of drops and stones are.
    fn mostly_small(&mut self, small: f32, large: f32) -> f32;
    /// -1 or 1.
    fn sign(&mut self) -> f32;
    /// A unit vector.
    fn direction(&mut self) -> Vec2;
    /// A point anywhere within `radius` of the origin.
    fn in_disc(&mut self, radius: f32) -> Vec2;
    /// A point within `radius` of the origin, thinning outwards.
    fn in_heap(&mut self, radius: f32) -> Vec2;
    /// `count` points that share a disc between them, from the middle outwards.
    fn spaced(&mut self, count: u32, radius: f32) -> Vec<Vec2>;
    /// `heading`, swung by up to so many turns either way.
    fn veer(&mut self, heading: Vec2, turns: f32) -> Vec2;
    /// One of the items.
    fn pick<T: Copy>(&mut self, items: &[T]) -> T;
}

impl RngExt for Rng {
    fn within(&mut self, reach: f32) -> f32 {
        self.range(-reach, reach)
    }

    fn bell(&mut self, reach: f32) -> f32 {
        (self.unit() - self.unit()) * reach
    }

    fn mostly_small(&mut self, small: f32, large: f32) -> f32 {
        let t = self.unit();
        lerp(small, large, t * t * t)
    }

    fn sign(&mut self) -> f32 {
        if self.chance(0.5) { 1.0 } else { -1.0 }
    }

    fn direction(&mut self) -> Vec2 {
        turn(self.unit())
    }

    fn in_disc(&mut self, radius: f32) -> Vec2 {
        loop {
            let point = vec2(self.within(1.0), self.within(1.0));
            if point.length_squared() <= 1.0 {
                return point * radius;
            }
        }
    }

    fn in_heap(&mut self, radius: f32) -> Vec2 {
        self.in_disc(radius) * self.unit().sqrt().sqrt() * self.range(0.7, 1.0)
    }

    fn spaced(&mut self, count: u32, radius: f32) -> Vec<Vec2> {
        // Vogel's sunflower, shaken.
        const GOLDEN_TURN: f32 = 0.382;
        let first = self.unit();
        let point = |index: u32| {
            let out = ((index as f32 + self.range(0.1, 0.9)) / count as f32).sqrt();
            turn(first + index as f32 * GOLDEN_TURN + self.within(0.05)) * radius * out
        };
        (0..count).map(point).collect()
    }

    fn veer(&mut self, heading: Vec2, turns: f32) -> Vec2 {
        heading.rotate(turn(self.within(turns)))
    }

    fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len() as u32) as usize]
    }
}
