//! What thin deposits share: they catch on a surface's tooth, and break up where they run out.

use crate::*;

/// Ordinary dirt, which has no colour to speak of. It darkens.
pub const DIRT: Ink = Ink::new(0x57524a, 0.85);
pub const OLD_DIRT: Ink = Ink::new(0x38342f, 0.8);

/// How high the surface stands at each texel, mostly as single grains.
pub fn tooth(canvas: &Canvas, rng: &mut Rng) -> Field {
    canvas.fractal_noise(rng, 24, 1.5)
}

/// The opacity of a deposit of `amount`: specks on the high points when thin, and a film when thick.
#[inline(always)]
pub fn caught(amount: f32, tooth: f32) -> f32 {
    let amount = saturate(amount);
    let specks = smoothstep(0.0, 1.6, tooth - 1.7 + 3.2 * amount) * ramp(0.0, 0.12, amount);
    0.72 * amount + 0.28 * specks * (0.45 + 0.55 * amount)
}

/// Dirt of `amount`, darker where it is thick.
#[inline(always)]
pub fn soiled(amount: f32, tooth: f32) -> Ink {
    DIRT.mix(OLD_DIRT, amount + 0.12 * tooth + 0.1).lift(0.003).fade(caught(amount, tooth))
}

/// 1 over most of the canvas, and 0 at its edge.
#[inline(always)]
pub fn margin(p: Texel) -> f32 {
    smoothstep(0.985, 0.86, max(p.x.abs(), p.y.abs()))
}
