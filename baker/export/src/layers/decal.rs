//! A decal's texel as a layer that covers.

use glam::{Vec3, Vec4};
use grime_core::math::{lerp, smoothstep};

/// The linear colour of the stone that the atlas shows its decals on.
pub const MID_GREY: f32 = 0.18;
/// The roughness of a decal whose atlas has no map for it.
pub const PLAIN_ROUGHNESS: f32 = 0.85;
const WET_SHOW_THROUGH: f32 = 0.6;

/// `grime_darken`: the colour and alpha of a layer that multiplies mid grey as `texel` does.
/// `flatness` is the cosine of its normal's tilt.
pub fn darken(texel: Vec4, roughness: f32, flatness: f32) -> Vec4 {
    let color: Vec3 = texel.truncate();
    let through = (color.min_element() / MID_GREY)
        .min((1.0 - color.max_element()) / (1.0 - MID_GREY))
        * lerp(WET_SHOW_THROUGH, 1.0, smoothstep(0.2, 0.5, roughness));
    let through = (through * flatness * flatness).clamp(0.0, 0.99);
    ((color - MID_GREY * through) / (1.0 - through)).extend(texel.w * (1.0 - through))
}
