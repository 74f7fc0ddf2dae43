//! Unevenness at three scales, and the ragged region in which a mark is strong.

use crate::*;

/// The noises that nearly every mark is roughened with.
pub struct Mottling {
    /// Cloudy, from a fifth of the canvas down.
    pub mottle: Field,
    /// Crumbly, from a twentieth down.
    pub crumb: Field,
    /// A texel or two wide.
    pub grain: Field,
}

impl Mottling {
    pub fn new(canvas: &Canvas, rng: &mut Rng) -> Self {
        Self {
            mottle: canvas.fractal_noise(rng, 5, 0.62),
            crumb: canvas.fractal_noise(rng, 20, 0.9),
            grain: grain(canvas, rng),
        }
    }
}

fn grain(canvas: &Canvas, rng: &mut Rng) -> Field {
    let sand = canvas.sandy_noise(rng);
    canvas.field(shade!(|_, sand| 0.75 * sand))
}

/// About 1 in the middle, falling unevenly through 0 about `half` away, and well below 0 at the
/// canvas's edge. It widens with coverage.
pub fn blot(canvas: &Canvas, rng: &mut Rng, half: Vec2) -> Field {
    const UNEVENNESS: f32 = 0.16;
    let (per_half, swell) = (1.0 / (half * canvas.width_scale()), canvas.smooth_noise(rng, 4));
    canvas.field(shade!(|p, swell| {
        1.0 - length(p.at() * per_half) + UNEVENNESS * swell - 1.2 * p.edge_falloff()
    }))
}

/// Specks where `noise` peaks, few and faint at a low `density`, and nearly solid at 1.
#[inline(always)]
pub fn speckle(density: f32, noise: f32) -> f32 {
    smoothstep(-1.0, 1.5, noise - 2.1 + 4.2 * density) * ramp(0.0, 0.15, density)
}

/// The depth of a point in a rectangle that reaches `half` from the origin.
#[inline(always)]
pub fn in_rectangle(at: Vec2, half: Vec2) -> f32 {
    min(half.x - at.x.abs(), half.y - at.y.abs())
}

/// 1 at depth 0, falling quickly and then slowly to nothing at `reach`, which may be negative.
#[inline(always)]
pub fn near_edge(depth: f32, reach: f32) -> f32 {
    let near = ramp(reach, 0.0, depth);
    near * near
}
