//! What follows a room's shape: worn edges, dirty creases, runoff, rust, growth, dust and cover.

use glam::{Vec3, Vec4, Vec4Swizzles};
use grime_core::math::{coats, lerp, max, min, saturate, smoothstep};
use grime_format::{Cover, Weather};

use super::noise::{noise, resolved};
use super::point::Point;
use super::strokes::{Stroked, stroked};
use super::substances::{Decay, log_color};
use super::weather::{DUST_COLOR, Weathered, roughen};

const CLUMPS: Vec4 = Vec4::new(2.3, 6.7, 19.0, 53.0);
const STREAKS: Vec4 = Vec4::new(1.3, 3.7, 10.3, 29.0);
const STREAK_LENGTH: f32 = 16.0;

const CREASE_COLOR: [f32; 3] = [0.27, 0.235, 0.19];
const GREASE_COLOR: [f32; 3] = [0.52, 0.47, 0.4];
const RUNOFF_COLOR: [f32; 3] = [0.33, 0.325, 0.3];
const RUST_STAIN_COLOR: [f32; 3] = [0.8, 0.36, 0.13];
const FILM_COLOR: [f32; 3] = [0.56, 0.7, 0.34];
const RUST_COLOR: Vec3 = Vec3::new(0.1, 0.036, 0.014);
const MOSS_COLORS: [Vec3; 2] = [Vec3::new(0.022, 0.04, 0.01), Vec3::new(0.105, 0.135, 0.025)];

/// `GrimePattern`.
struct Pattern {
    clumps: Vec4,
    lost: Vec4,
    streaks: f32,
    crevice: f32,
}

impl Pattern {
    #[inline(always)]
    fn new(position: Vec3, footprint: f32, upward: f32, slope: f32) -> Self {
        let runs = noise(position * Vec3::new(1.0, 1.0 / STREAK_LENGTH, 1.0), STREAKS);
        let on_wall = (runs * resolved(STREAKS, footprint)).dot(Vec4::new(0.5, 0.6, 0.5, 0.35));
        let shown = resolved(CLUMPS, footprint);
        Self {
            clumps: noise(position, CLUMPS) * shown,
            lost: 1.0 - shown,
            streaks: lerp(on_wall, 0.45 * runs.x + 0.2 * runs.y, upward * upward),
            crevice: smoothstep(0.1, 0.6, slope),
        }
    }

    #[inline(always)]
    fn sum(&self, weights: [f32; 4]) -> f32 {
        self.clumps.dot(weights.into())
    }

    #[inline(always)]
    fn ragged(&self, level: f32, weights: [f32; 4], softness: f32) -> f32 {
        let width = softness + 1.7 * (self.lost * Vec4::from(weights)).length();
        smoothstep(-width, width, level + self.sum(weights))
    }
}

/// A room's weather. Colours are logarithms.
pub(super) struct Ageing<'a> {
    weather: &'a Weather,
    coats: f32,
    crease: Vec3,
    grease: Vec3,
    runoff: Vec3,
    rust_stain: Vec3,
    film: Vec3,
}

impl<'a> Ageing<'a> {
    pub fn new(weather: &'a Weather) -> Self {
        let [crease, grease, runoff, rust_stain, film] =
            [CREASE_COLOR, GREASE_COLOR, RUNOFF_COLOR, RUST_STAIN_COLOR, FILM_COLOR].map(log_color);
        Self {
            weather,
            coats: Weather::coats(weather.age),
            crease,
            grease,
            runoff,
            rust_stain,
            film,
        }
    }

    /// `grime_age`. `sky` is the wear map's weather, as at age 1.
    pub fn age(
        &self,
        aged: &mut Weathered,
        bare: &Point,
        decay: &Decay,
        (sky, relief): (Vec4, Vec3),
        across: f32,
    ) {
        let strokes = stroked(&self.weather.strokes, bare.position, across);
        let levels = strokes.levels * self.coats.sqrt() * decay.strokes;
        let usual = self.coats;
        let counts = [usual, usual * usual, usual, min(usual, 0.8 + 0.2 * usual)];
        let amounts = Vec4::from([0, 1, 2, 3].map(|it| coats(sky[it], counts[it]))) * decay.weather;
        if levels.max(amounts).cmple(Vec4::ZERO).all() {
            return;
        }
        let (zoom, upward) = (self.weather.fineness.sqrt().recip(), bare.geometric_normal.y);
        let pattern = &Pattern::new(bare.position * zoom, across * zoom, upward, relief.length());
        let grit = pattern.sum([0.3, 0.3, 0.25, 0.25]) + pattern.crevice;
        let Stroked { levels: found, to_edge } = strokes;

        let unworn = saturate(1.0 - 1.1 * levels.x);
        if levels.x > 0.0 {
            let open = levels.x * saturate(1.0 - 1.3 * found.y * found.y);
            wear_edge(aged, bare.color, decay, pattern, (open, to_edge));
        }
        let crease = roughen(levels.y, 0.22 * grit);
        aged.layer(self.crease, 1.0, crease * crease);
        let grease = smoothstep(0.0, 1.1, roughen(levels.w, 0.25 * grit));
        aged.layer(self.grease, min(aged.roughness, 0.4), grease);

        let runoff =
            smoothstep(0.05, 1.15, roughen(amounts.x, 0.3 * pattern.streaks + 0.08 * grit));
        aged.layer(self.runoff, aged.roughness, runoff * unworn * (1.0 - 0.7 * decay.rusts));
        let carried = levels.z * max(1.0 + 0.35 * pattern.streaks + 0.2 * grit, 0.0);
        aged.layer(self.rust_stain, 1.0, 1.3 * smoothstep(0.0, 0.9, carried));
        if decay.rusts > 0.0 {
            let corroded = (0.55 * amounts.x + 0.4 * levels.y + 0.15 * levels.x + 0.3 * carried)
                * self.weather.rust;
            let crust = pattern.ragged(corroded - 0.6, [0.11, 0.1, 0.07, 0.035], 0.2)
                * smoothstep(0.0, 0.3, corroded);
            aged.mix(RUST_COLOR * (1.0 + pattern.sum([0.0, 0.25, 0.2, 0.08])), 1.0, 0.85 * crust);
        }
        if amounts.y > 0.0 {
            self.grow(aged, pattern, amounts.y * unworn * (1.0 + 0.9 * found.y));
        }
        let dust = amounts.z * (1.0 + found.y) * smoothstep(0.4, 0.95, upward);
        aged.mix(DUST_COLOR, 1.0, saturate(0.55 * roughen(dust, 0.14 * grit)));
        if let Some(kind) = self.weather.cover.as_ref().filter(|_| amounts.w > 0.0) {
            let drifted = amounts.w * (1.0 + 1.2 * found.y - 0.4 * found.x);
            cover(aged, kind, pattern, (drifted, relief), upward + found.y);
        }
        aged.settle();
    }

    fn grow(&self, grown: &mut Weathered, pattern: &Pattern, level: f32) {
        let film = roughen(level, 0.12 * pattern.streaks + 0.06 * pattern.clumps.y);
        let hold = level * (1.0 + 0.9 * pattern.crevice) - 0.72;
        let moss =
            pattern.ragged(hold, [0.11, 0.09, 0.08, 0.06], 0.04) * smoothstep(0.1, 0.35, level);
        let lushness = saturate(0.45 + pattern.sum([-0.1, 0.1, 0.14, 0.22]));
        grown.layer(self.film, grown.roughness, film * (0.6 + 1.3 * film));
        grown.mix(MOSS_COLORS[0].lerp(MOSS_COLORS[1], lushness), 1.0, moss);
        grown.tilt += pattern.clumps.zwy() * (0.25 * moss);
    }
}

fn wear_edge(
    worn: &mut Weathered,
    bare: Vec3,
    decay: &Decay,
    pattern: &Pattern,
    (level, to_edge): (f32, Vec3),
) {
    const WEIGHTS: [f32; 4] = [0.0, 0.11, 0.11, 0.04];
    let uneven = level * (1.0 + pattern.sum([0.3, 0.14, 0.0, 0.0]));
    let rubbed = decay.rubbed * pattern.ragged(uneven - 0.42, [0.0, 0.03, 0.06, 0.04], 0.32);
    let depth = uneven * decay.chipped - 0.62;
    let chip = pattern.ragged(depth, WEIGHTS, 0.025);
    let rim = pattern.ragged(depth + 0.11, WEIGHTS, 0.06) - chip;
    let near = smoothstep(0.0, 0.15, level);
    let core = decay.core.lerp((bare * 1.75).min(Vec3::splat(0.8)), decay.own);
    worn.layer(decay.rim, 1.0, saturate(rim) * near);
    worn.mix(
        core * (1.0 + pattern.sum([0.0, 0.0, 0.06, 0.04])),
        decay.roughness,
        max(rubbed, chip) * near,
    );
    let facets = Vec3::new(pattern.clumps.z, pattern.clumps.y, -pattern.clumps.z) * 0.22;
    let toward = to_edge / max(to_edge.length(), 0.08);
    let rounding = 0.5 * smoothstep(0.25, 1.0, uneven) + 0.4 * chip;
    worn.tilt += (toward * rounding + facets * chip) * decay.rounded * near;
}

fn cover(
    covered: &mut Weathered,
    cover: &Cover,
    pattern: &Pattern,
    (level, relief): (f32, Vec3),
    upward: f32,
) {
    let (clumping, clumps) = (cover.clumping, pattern.clumps);
    let lying = level * smoothstep(cover.steepest - 0.1, cover.steepest + 0.25, upward);
    let depth = lying * (1.0 + 0.8 * pattern.crevice) - 0.45;
    let weights = [0.07, 0.05, 0.045, 0.04].map(|weight| weight * (1.0 + clumping));
    let amount =
        pattern.ragged(depth, weights, lerp(0.2, 0.05, clumping)) * smoothstep(0.0, 0.2, lying);
    let shade = 1.0 + pattern.sum([0.2, 0.14, 0.16, 0.2]) * (0.06 + clumping);
    covered.mix(Vec3::from(cover.color) * max(shade, 0.3), cover.roughness, amount);
    let deep = amount * smoothstep(0.4, 0.9, lying);
    let lumps = clumps.xyz() * Vec3::new(0.07, 0.0, 0.02) + clumps.wzy() * (0.035 + 0.2 * clumping);
    covered.tilt = covered.tilt.lerp(lumps - 0.9 * relief, deep);
    covered.detail *= 1.0 - 0.8 * deep;
}
