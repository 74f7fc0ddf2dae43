//! Small solid things: rods and wires, beads, and the heads of fasteners.

use super::inks::SHADOW;
use super::metal::{GREASE, VOID, rust};
use crate::*;

/// Anything round and long that lies on the surface.
#[derive(Clone, Copy)]
pub struct Rod {
    pub ink: Ink,
    pub radius: f32,
    /// Turns of thread or ribs to a unit of length, or 0 if it is smooth.
    pub ribs: f32,
    /// From 0 to 1, how much dirt dulls it.
    pub dirt: f32,
}

impl Rod {
    pub const fn new(ink: Ink, radius: f32) -> Self {
        Self { ink, radius, ribs: 0.0, dirt: 0.35 }
    }

    pub fn lay_straight(self, canvas: &mut Canvas, rng: &mut Rng, from: Vec2, to: Vec2) {
        self.lay(canvas, rng, &Path::through([from, to]));
    }

    /// Lays it along a path, with its contact shadow.
    pub fn lay(self, canvas: &mut Canvas, rng: &mut Rng, path: &Path) {
        let Self { ink, radius, ribs, dirt } = self;
        let (spots, reach) = (ValueNoise::new(rng), 0.014 + 0.8 * radius);
        let pieces = || {
            path.segments().map(|(from, to)| {
                let heading = (to.at - from.at).normalize_or(Vec2::X);
                (Frame::new(from.at.midpoint(to.at), heading), 0.5 * length(to.at - from.at))
            })
        };
        for (frame, half) in pieces() {
            canvas.stamp(
                frame.area(half, radius + reach),
                shade!(|p| {
                    let at = frame.local(p);
                    let near = smoothstep(radius + reach, radius * 0.6, at.y.abs());
                    SHADOW.fade(0.85 * near * ramp(0.01, -0.01, at.x.abs() - half))
                }),
            );
        }
        let ribbed = if ribs > 0.0 { 1.0 } else { 0.0 };
        for (frame, half) in pieces() {
            canvas.stamp(
                frame.area(half, radius * 1.2 + 0.01),
                shade!(|p| {
                    let at = frame.local(p);
                    let groove = ribbed * 2.0 * distance_to_integer((at.x + 0.2 * at.y) * ribs);
                    let side = at.y.abs() / radius;
                    let round = positive(1.0 - side * side).sqrt();
                    let spot = 0.7 * spots.at(p.x * 13.0, p.y * 13.0)
                        + 0.6 * spots.at(p.x * 110.0, p.y * 110.0);
                    let crown = round * round * round;
                    let tone =
                        (0.3 + 0.45 * crown + 0.55 * bump(0.45, side)) * (1.0 - 0.75 * groove);
                    let body = ink.brightness(tone).mix(GREASE, dirt * (0.6 + 0.55 * spot));
                    let depth =
                        min(radius * (1.0 - 0.16 * groove) - at.y.abs(), half + 0.004 - at.x.abs());
                    body.lift(0.7 * radius * round).fade(p.inside(depth))
                }),
            );
        }
    }
}

/// A dome with its contact shadow: a rivet, a grain, or a drop of melted metal.
pub fn bead(canvas: &mut Canvas, at: Vec2, radius: f32, ink: Ink) {
    canvas.stamp(
        Area::around(at, radius * 1.6),
        shade!(|p| {
            let out = p.distance(at) / radius;
            let dome = positive(1.0 - out * out);
            let body = ink.brightness(0.65 + 0.5 * dome).lift(0.55 * radius * dome);
            let contact = SHADOW.fade(0.55 * smoothstep(1.6, 0.8, out));
            contact.under(body.fade(p.inside(radius - out * radius)))
        }),
    );
}

/// A fastener seen from above.
#[derive(Clone, Copy)]
pub struct Fastener {
    pub ink: Ink,
    /// From 0, round, to 1, hexagonal.
    pub hexagonal: f32,
    /// The radius of its hole or socket, as a share of its own.
    pub bore: f32,
    /// From 0, a hole that shows the floor, to 1, a black socket.
    pub socket: f32,
    /// From 0 to 1.
    pub rust: f32,
}

impl Fastener {
    pub const fn bolt(ink: Ink, rust: f32) -> Self {
        Self { ink, hexagonal: 1.0, bore: 0.0, socket: 0.6, rust }
    }

    pub const fn screw(ink: Ink, rust: f32) -> Self {
        Self { ink, hexagonal: 0.0, bore: 0.42, socket: 0.6, rust }
    }

    pub fn fix(self, canvas: &mut Canvas, rng: &mut Rng, at: Vec2, radius: f32) {
        let (frame, spots) = (Frame::new(at, rng.direction()), ValueNoise::new(rng));
        let (ink, reach) = (self.ink.brightness(rng.range(0.75, 1.1)), 0.012 + 0.3 * radius);
        let (bevel, rusty) = (0.22 * radius, self.rust * rng.range(0.5, 1.4));
        canvas.stamp(
            Area::around(at, radius * 1.16 + reach),
            shade!(|p| {
                let local = frame.local(p);
                let out = length(local);
                let across_flats = max(local.y.abs(), 0.866 * local.x.abs() + 0.5 * local.y.abs());
                let outer = radius - lerp(out, across_flats, self.hexagonal);
                let inner = if self.bore > 0.0 { out - self.bore * radius } else { radius };
                let top = shoulder(min(min(outer, 1.04 * radius - out), inner * 1.3), bevel);
                let spot =
                    spots.at(p.x * 22.0, p.y * 22.0) + 0.6 * spots.at(p.x * 110.0, p.y * 110.0);
                let metal = ink.mix(rust(0.55 + 0.16 * spot), rusty * (1.0 + 0.6 * spot));
                let body =
                    metal.brightness(0.5 + 0.5 * top + 0.09 * spot).lift(0.6 * bevel * (1.0 + top));
                let contact =
                    SHADOW.fade(0.85 * smoothstep(-reach, 0.3 * reach, min(outer, inner)));
                let socket = VOID.fade(self.socket * p.inside(outer));
                contact.under(socket).under(body.fade(p.inside(min(outer, inner))))
            }),
        );
    }
}

/// The four corners of a rectangle in a frame.
pub fn corners(frame: Frame, half: Vec2) -> [Vec2; 4] {
    [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]
        .map(|(x, y)| frame.place(x * half.x, y * half.y))
}
