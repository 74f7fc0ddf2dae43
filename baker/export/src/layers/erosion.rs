//! Makes each copy of a picture its own.

use glam::{Vec2, Vec2Swizzles, Vec4, Vec4Swizzles};
use grime_core::math::{saturate, smoothstep};
use grime_format::{DecalStyle, Weather};

use super::noise::{noise, resolved, wave};

const WARP: f32 = 0.045;
const EROSION: Vec4 = Vec4::new(1.15, 2.9, 7.7, 21.0);

/// How one decal differs from its picture.
#[derive(Clone, Copy)]
pub struct Erosion {
    level: u8,
    darkens: bool,
    seed: f32,
}

impl Erosion {
    /// `color` is the decal's tint and opacity.
    pub fn new(weather: &Weather, style: DecalStyle, color: Vec4) -> Self {
        let level = weather.erosion.get(usize::from(style.slot)).filter(|_| style.rank > 0);
        Self {
            level: level.copied().unwrap_or(0),
            darkens: style.has(DecalStyle::DARKENS),
            seed: color.dot(Vec4::new(37.0, 59.0, 83.0, 71.0)),
        }
    }

    /// Whether the decal is just its picture.
    pub fn is_none(self) -> bool {
        self.level == 0
    }

    /// `grime_warp`.
    pub fn warp(self, uv: Vec2) -> Vec2 {
        let phases = uv.xyxy() * 0.5 + self.seed * Vec4::new(1.0, 1.3, 1.7, 2.1);
        let waves = wave(uv.yxyx() * Vec4::new(0.9, 0.9, 2.3, 2.3) + phases);
        let inside = (6.0 * uv.min(1.0 - uv)).clamp(Vec2::ZERO, Vec2::ONE);
        uv + (0.7 * waves.xy() + 0.3 * waves.zw())
            * inside
            * if self.is_none() { 0.0 } else { WARP }
    }

    /// `grime_erode`.
    pub fn erode(self, uv: Vec2, alpha: f32, footprint: f32) -> f32 {
        if self.level < 2 || alpha <= 0.0 {
            return 1.0;
        }
        let noise = noise(uv.extend(self.seed), EROSION) * resolved(EROSION, footprint);
        let hold = noise.dot(Vec4::new(0.62, 0.4, 0.24, 0.16)) + 0.5 * alpha;
        let softness = if self.darkens { 0.75 } else { 0.16 };
        smoothstep(-softness, softness, hold + if self.level == 3 { 0.25 } else { 0.6 })
    }

    /// `grime_catch`.
    pub fn catch(self, coverage: f32, slope: f32) -> f32 {
        saturate(
            coverage * if self.is_none() { 1.0 } else { 0.9 + 0.8 * smoothstep(0.03, 0.35, slope) },
        )
    }
}
