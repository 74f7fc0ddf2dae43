//! Small loose things that lie among larger litter: grit, crumbs and splinters.

use super::inks::SHADOW;
use super::mottling::near_edge;
use crate::*;

/// Sand and soil.
pub const GRIT: &[Ink] = &[
    Ink::new(0x4a453e, 0.9),
    Ink::new(0x6f675b, 0.9),
    Ink::new(0x969085, 0.9),
    Ink::new(0x35322e, 0.9),
];

/// Lumps of one kind, mostly small.
pub struct Lumps<'a> {
    pub count: u32,
    pub largest: f32,
    pub inks: &'a [Ink],
}

impl Lumps<'_> {
    /// Lays each where `place` says, unless that is at the canvas's edge.
    pub fn strew(&self, canvas: &mut Canvas, rng: &mut Rng, place: &dyn Fn(&mut Rng) -> Vec2) {
        const SMALLEST: f32 = 0.004;
        for _ in 0..canvas.count(self.count) {
            let radius = SMALLEST + rng.mostly_small(0.0, self.largest) * rng.range(0.3, 1.0);
            let (at, ink) = (place(rng), rng.pick(self.inks));
            if at.abs().max_element() + 2.0 * radius < 0.96 {
                lump(canvas, rng, at, radius, ink);
            }
        }
    }
}

/// A rough piece of something brittle.
fn lump(canvas: &mut Canvas, rng: &mut Rng, at: Vec2, radius: f32, ink: Ink) {
    let (shard, pores) = (Shard::new(rng, at, radius), ValueNoise::new(rng));
    let (ink, tilt) = (ink.brightness(rng.range(0.75, 1.2)), rng.in_disc(0.4));
    let (shadow_reach, pores_per_unit) = (0.005 + 0.4 * radius, (4.5 / radius).min(100.0));
    canvas.stamp(
        shard.area(shadow_reach),
        shade!(|p| {
            let pore = pores.at(p.x * pores_per_unit, p.y * pores_per_unit);
            let depth = min(shard.depth(p), radius - p.distance(at)) + 0.075 * radius * pore;
            let top =
                0.7 * min(depth, 0.3 * radius + (p.at() - at).dot(tilt)) + 0.03 * radius * pore;
            let body = ink.brightness(1.0 + 0.1 * pore).lift(top);
            contact_shadow(depth, shadow_reach).under(body.fade(p.inside(depth)))
        }),
    );
}

/// The darkness close round something that lies on the surface.
#[inline(always)]
pub fn contact_shadow(depth: f32, reach: f32) -> Ink {
    SHADOW.fade(0.55 * near_edge(depth, -reach))
}

/// Gives points in a few uneven heaps, with strays between, all within about `reach`.
pub fn heaps(rng: &mut Rng, count: u32, reach: f32) -> impl Fn(&mut Rng) -> Vec2 + use<> {
    const STRAYS: f32 = 0.2;
    let axis = Frame::new(Vec2::ZERO, rng.veer(Vec2::X, 0.1));
    let along = |index: u32| lerp(-0.85, 0.85, (index as f32 + 0.5) / count as f32);
    let middles: Vec<_> =
        (0..count).map(|index| axis.place(along(index), rng.within(0.4)) * reach).collect();
    move |rng| match rng.chance(STRAYS) {
        true => rng.in_disc(reach),
        false => rng.pick(&middles) + vec2(rng.bell(0.5), rng.bell(0.5)) * reach,
    }
}

/// A sharp convex polygon, often long: a piece of glass, tile or paint.
#[derive(Clone, Copy)]
pub struct Splinter {
    pub frame: Frame,
    pub radius: f32,
    /// Each side's outward normal and its distance from the middle.
    sides: [(Vec2, f32); 4],
}

impl Splinter {
    pub fn new(rng: &mut Rng, at: Vec2, radius: f32) -> Self {
        let (frame, slimness) = (Frame::new(at, rng.direction()), rng.range(0.35, 0.95));
        let corners = rng
            .pick(&[[0.0, 0.3, 0.5, 0.72], [0.0, 0.38, 0.57, 0.76], [0.1, 0.4, 0.6, 0.9]])
            .map(|turns| {
                frame.heading.rotate(turn(turns + rng.within(0.09)) * vec2(1.0, slimness)) * radius
            });
        let sides = std::array::from_fn(|side| {
            let normal = (corners[side] - corners[(side + 1) % 4]).perp().normalize_or(Vec2::X);
            (normal, normal.dot(corners[side]))
        });
        Self { frame, radius, sides }
    }

    /// How far inside each side a texel is.
    #[inline(always)]
    pub fn depths(&self, p: Texel) -> [f32; 4] {
        let offset = p.at() - self.frame.origin;
        let side = |k: usize| self.sides[k].1 - offset.dot(self.sides[k].0);
        [side(0), side(1), side(2), side(3)]
    }

    #[inline(always)]
    pub fn depth(&self, p: Texel) -> f32 {
        let [a, b, c, d] = self.depths(p);
        min(min(min(a, b), min(c, d)), self.radius - p.distance(self.frame.origin))
    }

    pub fn area(&self, margin: f32) -> Area {
        Area::around(self.frame.origin, self.radius + margin)
    }
}
