//! Local coordinates and angular shapes for stamps.

use glam::{Vec2, vec2};

use super::{Area, Rng, RngExt, Texel, min, turn};

/// A stamp's own coordinates: x along its heading and y across it, in canvas units.
#[derive(Debug, Clone, Copy)]
pub struct Frame {
    pub origin: Vec2,
    /// A unit vector.
    pub heading: Vec2,
}

impl Frame {
    pub fn new(origin: Vec2, heading: Vec2) -> Self {
        Self { origin, heading }
    }

    /// Where a texel lies in this frame.
    #[inline(always)]
    pub fn local(self, texel: Texel) -> Vec2 {
        let offset = texel.at() - self.origin;
        vec2(offset.dot(self.heading), self.heading.perp_dot(offset))
    }

    /// Where a point of this frame lies on the canvas.
    pub fn place(self, along: f32, across: f32) -> Vec2 {
        self.origin + self.heading.rotate(vec2(along, across))
    }

    /// The area within `reach` of the axis, from `-half_length` to `half_length`.
    pub fn area(self, half_length: f32, reach: f32) -> Area {
        Area::along(self.place(-half_length, 0.0), self.place(half_length, 0.0), reach)
    }
}

const SIDES: usize = 6;

/// A random convex polygon: a flake, a chip or a stone.
#[derive(Debug, Clone, Copy)]
pub struct Shard {
    pub centre: Vec2,
    pub radius: f32,
    /// Each side's outward normal and its distance from the centre.
    sides: [(Vec2, f32); SIDES],
}

impl Shard {
    /// A shard whose corners lie about `radius` from its centre.
    pub fn new(rng: &mut Rng, centre: Vec2, radius: f32) -> Self {
        let (mut normal, step) = (rng.direction(), turn(1.0 / SIDES as f32));
        let slimness = rng.range(0.55, 0.9);
        let sides = std::array::from_fn(|side| {
            normal = normal.rotate(step);
            let skewed = (normal + normal.perp() * rng.within(0.4)).normalize();
            (skewed, radius * rng.range(0.65, 0.95) * if side % 3 == 0 { slimness } else { 1.0 })
        });
        Self { centre, radius, sides }
    }

    /// How far inside it a texel is. As a height, this is a pyramid with flat facets.
    #[inline(always)]
    pub fn depth(&self, texel: Texel) -> f32 {
        let offset = texel.at() - self.centre;
        let side = |k: usize| self.sides[k].1 - offset.dot(self.sides[k].0);
        min(min(min(side(0), side(1)), min(side(2), side(3))), min(side(4), side(5)))
    }

    /// The area within `margin` of it.
    pub fn area(&self, margin: f32) -> Area {
        Area::around(self.centre, (self.radius + margin) * 1.3)
    }
}
