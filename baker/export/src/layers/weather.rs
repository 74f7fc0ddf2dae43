//! What grunge, dirt, soot, polish and damp do to a material.

use glam::{Vec3, Vec4};
use grime_core::math::{lerp, max, min, saturate, smoothstep};

use super::point::{Grain, Point};
use super::substances::{Effect, Response, log_color};
use crate::image::luminance;

const GRUNGE_SHADE: f32 = 0.2;
const DIRT_COLOR: [f32; 3] = [0.44, 0.36, 0.26];
const SOOT_COLOR: [f32; 3] = [0.08, 0.076, 0.074];
const TIDE_COLOR: [f32; 3] = [0.68, 0.64, 0.54];
const SALT_COLOR: [f32; 3] = [1.45, 1.45, 1.4];
const PLAIN_TINT: Vec3 = Vec3::new(1.08, 0.99, 0.86);
pub(super) const DUST_COLOR: Vec3 = Vec3::new(0.4, 0.37, 0.32);
const POLISH_ROUGHNESS: f32 = 0.42;
const PUDDLE_ROUGHNESS: f32 = 0.22;
const SEEP_ROUGHNESS: f32 = 0.52;
const FRONTS: [f32; 2] = [0.2, 0.48];

/// The room's grunge. All zeros if it has none.
#[derive(Clone, Copy, Default)]
pub(super) struct GrungeLevels {
    pub tint: Vec3,
    pub intensity: f32,
    pub mean_dirt: f32,
}

/// How one substance weathers in one role and one room. Colours are logarithms.
pub(super) struct Weather {
    response: Response,
    levels: GrungeLevels,
    grunge: Vec3,
    dirt: Vec3,
    soot: Vec3,
    tide: Vec3,
    salt: Vec3,
}

pub(super) struct Weathered {
    pub color: Vec3,
    pub roughness: f32,
    /// How much of the detail normal remains.
    pub detail: f32,
    /// What is added to the normal.
    pub tilt: Vec3,
    /// The logarithm of the layers that `color` has yet to be multiplied by.
    pending: Vec3,
}

impl Weathered {
    #[inline(always)]
    pub fn layer(&mut self, log_color: Vec3, roughness: f32, amount: f32) {
        self.pending += log_color * amount;
        self.roughness = lerp(self.roughness, roughness, saturate(amount));
    }

    #[inline(always)]
    pub fn settle(&mut self) {
        if self.pending != Vec3::ZERO {
            self.color *= std::mem::take(&mut self.pending).map(libm::expf);
        }
    }

    /// `grime_mix`.
    #[inline(always)]
    pub fn mix(&mut self, color: Vec3, roughness: f32, amount: f32) {
        if amount > 0.0 {
            self.settle();
            self.color = self.color.lerp(color, amount);
            self.roughness = lerp(self.roughness, roughness, amount);
        }
    }

    #[inline(always)]
    fn apply(&mut self, effect: &Effect, glossy: f32, amount: f32) {
        let extreme = if effect.gloss > 0.0 { min(self.roughness, glossy) } else { 1.0 };
        let roughness = lerp(extreme, self.roughness, 1.0 - effect.gloss.abs());
        let bleach = effect.bleach * saturate(amount);
        if bleach > 0.0 {
            self.settle();
            self.color = self.color.lerp(Vec3::splat(luminance(self.color)), bleach);
        }
        self.layer(effect.log_color, roughness, amount);
    }
}

#[inline(always)]
pub(super) fn roughen(level: f32, noise: f32) -> f32 {
    max(level + noise * smoothstep(0.0, 0.3, level) * (1.0 - 0.6 * level), 0.0)
}

#[inline(always)]
fn band(level: f32, centre: f32, width: f32) -> f32 {
    1.0 - smoothstep(0.0, width, (level - centre).abs())
}

impl Weather {
    pub fn new(response: Response, levels: GrungeLevels) -> Self {
        let tint = levels.tint.lerp(PLAIN_TINT * luminance(levels.tint), 1.0 - response.tint);
        let [dirt, soot, tide, salt] =
            [DIRT_COLOR, SOOT_COLOR, TIDE_COLOR, SALT_COLOR].map(log_color);
        Self { response, levels, grunge: log_color(tint * GRUNGE_SHADE), dirt, soot, tide, salt }
    }

    /// `grime_weather` and `grime_dust`. `slope` is that of the material's own relief.
    pub fn weather(&self, bare: &Point, wear: Vec4, grain: &Grain, slope: f32) -> Weathered {
        let (response, upward) = (&self.response, bare.geometric_normal.y);
        let crevice = smoothstep(0.1, 0.6, slope);
        let [broad, fine] = [grain.broad, grain.fine].map(|score| score * response.contrast);
        let polished = roughen(wear.z, -0.05 * broad - 0.14 * fine);
        let polish = smoothstep(0.05, 0.6 + 0.5 * (1.0 - response.contrast), polished)
            * (1.0 - crevice)
            * response.wear.z;
        let dirt = roughen(wear.x, 0.14 * broad + 0.16 * fine + 0.4 * crevice) * response.wear.x;
        let soot = roughen(wear.y, 0.06 * broad + 0.12 * fine + 0.15 * crevice) * response.wear.y;
        let damp = roughen(wear.w, 0.06 * broad + 0.2 * fine + 0.1 * crevice) * response.wear.w;
        let pattern =
            lerp(grain.dirt, self.levels.mean_dirt, 1.0 - response.contrast) * response.grunge;
        let grunge = pattern * (self.levels.intensity + 0.35 * wear.x * response.wear.x);
        let kept =
            (1.0 - 0.95 * polish * saturate(response.track.gloss)) * (1.0 - 0.7 * saturate(damp));

        let mut weathered = Weathered {
            color: bare.color,
            roughness: bare.roughness,
            detail: (1.0 - 0.8 * polish) * response.detail,
            tilt: Vec3::ZERO,
            pending: Vec3::ZERO,
        };
        weathered.layer(self.grunge, 1.0, grunge * kept);
        weathered.layer(self.dirt, 1.0, dirt * kept);
        weathered.apply(&response.track, POLISH_ROUGHNESS, polish);
        if damp > 0.0 {
            self.damp(&mut weathered, damp, upward);
        }
        weathered.layer(self.soot, 1.0, soot);
        weathered.settle();
        weathered.color = weathered.color.min(bare.color.max(Vec3::ONE));
        self.dust(&mut weathered, grain, upward);
        weathered
    }

    fn damp(&self, weathered: &mut Weathered, level: f32, upward: f32) {
        let [outer, inner] = FRONTS.map(|front| smoothstep(front - 0.02, front + 0.02, level));
        let wet = 0.14 * outer + 0.2 * inner + 0.66 * smoothstep(0.0, 1.0, level);
        let tide = band(level, FRONTS[0], 0.04) + 0.5 * band(level, FRONTS[1], 0.04);
        let salt = band(level, FRONTS[0] - 0.07, 0.06);
        let glossy = lerp(SEEP_ROUGHNESS, PUDDLE_ROUGHNESS, saturate(upward));
        weathered.apply(&self.response.damp, glossy, wet);
        weathered.pending += self.tide * (tide * self.response.tide);
        weathered.pending += self.salt * (salt * self.response.salt);
        weathered.detail *= 1.0 - 0.5 * wet;
    }

    fn dust(&self, weathered: &mut Weathered, grain: &Grain, upward: f32) {
        let drift = (1.0 + 0.2 * grain.broad + 0.2 * grain.fine).clamp(0.3, 1.8);
        let level = self.response.dustiness * self.levels.intensity;
        let cover = saturate(level * drift * smoothstep(0.4, 0.95, upward));
        weathered.roughness = lerp(weathered.roughness, 1.0, saturate(2.0 * cover));
        weathered.color = weathered.color.lerp(DUST_COLOR, cover);
    }
}
