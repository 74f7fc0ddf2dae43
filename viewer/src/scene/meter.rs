//! A light meter: chooses a room's exposure from points spread over its floors and walls.

use glam::Vec3;
use grime_format::{Role, Shell, ShellPart};

use super::material::Material;
use crate::color::{decode_srgb, luminance};
use crate::geometry::{hashed, triangles};

const SAMPLES: usize = 512;
/// The light that the better-lit parts of a room are brought to, where 1 shows a surface's own colour.
const TARGET: f32 = 1.15;
/// The light and the albedo of an ordinary room, which metering leaves in the middle of its range.
const USUAL_LIGHT: f32 = 0.8;
const USUAL_ALBEDO: f32 = 0.2;

/// A point on the shell.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Sample {
    pub position: Vec3,
    pub normal: Vec3,
    pub albedo: f32,
}

/// Points spread by area over what is lit, solid and in sight, more thickly on floors. `materials`
/// has one for each of the shell's parts.
pub(super) fn samples(shell: &Shell, materials: &[Material]) -> Vec<Sample> {
    let counts = |(part, material): &(&ShellPart, &Material)| {
        let absent = matches!(part.role, Role::Backdrop | Role::Ignored) || part.unseen;
        material.is_solid() && !part.unlit && !absent
    };
    let vertex_color = |index: u32| {
        let color = shell.colors.get(shell.indices[index as usize] as usize);
        color.map_or(1.0, |&[r, g, b, _]| luminance([r, g, b].map(decode_srgb).into()))
    };
    let faces = || {
        shell.parts.iter().zip(materials).filter(counts).flat_map(|(part, material)| {
            let albedos =
                part.indices.clone().step_by(3).map(|at| material.albedo * vertex_color(at));
            triangles(shell, part.indices.clone()).zip(albedos)
        })
    };
    let area_normal = |[a, b, c]: [Vec3; 3]| (b - a).cross(c - a);
    let weight = |normal: Vec3| {
        f64::from(normal.length() + normal.y * if normal.y > 0.0 { 3.0 } else { 0.9 })
    };
    let spacing =
        faces().map(|(corners, _)| weight(area_normal(corners))).sum::<f64>() / SAMPLES as f64;
    let (mut samples, mut passed) = (Vec::new(), 0.0);
    for ([a, b, c], albedo) in faces() {
        let normal = area_normal([a, b, c]);
        passed += weight(normal);
        while (samples.len() as f64 + 0.5) * spacing < passed && samples.len() < SAMPLES {
            let key = 2 * samples.len() as u32;
            let position = a.lerp(b.lerp(c, hashed(key)), hashed(key + 1).sqrt());
            samples.push(Sample { position, normal: normal.normalize_or(Vec3::Y), albedo });
        }
    }
    samples
}

/// The light on the better-lit parts: the upper quartile, or more where a few pools are far brighter.
pub(super) fn level(samples: &[Sample], light_on: impl Fn(&Sample) -> f32) -> f32 {
    let mut readings: Vec<_> = samples.iter().map(light_on).collect();
    readings.sort_by(f32::total_cmp);
    let at =
        |share: f32| readings.get((readings.len() as f32 * share) as usize).copied().unwrap_or(0.0);
    at(0.75).max(at(0.97) / 3.0).max(at(0.999) / 12.0)
}

/// What to multiply the lights by. A dim room stays a little darker than a bright one, and dark
/// materials darker than pale ones.
pub(super) fn gain(level: f32, samples: &[Sample]) -> f32 {
    let albedo =
        samples.iter().map(|sample| sample.albedo).sum::<f32>() / samples.len().max(1) as f32;
    let dimness = (level / USUAL_LIGHT).powf(0.2).clamp(0.8, 1.15);
    TARGET * dimness * (USUAL_ALBEDO / albedo.max(0.04)).powf(0.55) / level.max(1e-9)
}
