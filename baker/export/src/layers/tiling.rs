//! Stochastic hex tiling: each point blends three randomly shifted copies of a texture.

use glam::{IVec2, Vec2, Vec3, Vec4};
use grime_core::math::{floor, lerp};
use grime_format::{TilingBreakup, Wrap};

use super::point::prune;
use crate::image::Texture;

const SHARPNESS: [f32; 2] = [2.0, 12.0];

/// Where to read a material's textures.
pub struct Tiling {
    uvs: [Vec2; 3],
    weights: Vec3,
}

fn hash(cell: IVec2) -> Vec2 {
    let mut v = [cell.x as u32, cell.y as u32, 0]
        .map(|part| part.wrapping_mul(1_664_525).wrapping_add(1_013_904_223));
    let stir = |v: &mut [u32; 3], at: usize| {
        v[at] = v[at].wrapping_add(v[(at + 1) % 3].wrapping_mul(v[(at + 2) % 3]));
    };
    (0..3).for_each(|at| stir(&mut v, at));
    v = v.map(|part| part ^ part >> 16);
    (0..2).for_each(|at| stir(&mut v, at));
    Vec2::new((v[0] >> 8) as f32, (v[1] >> 8) as f32) / 16_777_216.0
}

fn cell_shift(cell: IVec2, period: Vec2) -> Vec2 {
    let free = hash(cell);
    let along = |axis: usize| match period[axis] {
        ..=0.0 => free[axis],
        step => floor(free[axis] * floor(1.0 / step.max(1e-4) + 0.5) as f32) as f32 * step,
    };
    Vec2::new(along(0), along(1))
}

impl Tiling {
    /// `uv` counts repeats of the material. Without `breakup` it repeats plainly.
    pub fn new(uv: Vec2, period: Vec2, breakup: Option<&TilingBreakup>) -> Self {
        let Some(breakup) = breakup else { return Self { uvs: [uv; 3], weights: Vec3::X } };
        let at = uv * breakup.rate;
        let skewed = Vec2::new(at.x - 0.577_350_26 * at.y, 1.154_700_5 * at.y);
        let cell = IVec2::new(floor(skewed.x), floor(skewed.y));
        let within = skewed - cell.as_vec2();
        let diagonal = 1.0 - within.x - within.y;
        let (first, nearness) = if diagonal < 0.0 {
            (IVec2::ONE, Vec3::new(-diagonal, 1.0 - within.y, 1.0 - within.x))
        } else {
            (IVec2::ZERO, Vec3::new(diagonal, within.x, within.y))
        };
        let sharpness = lerp(SHARPNESS[0], SHARPNESS[1], breakup.contrast.clamp(0.0, 1.0));
        Self {
            uvs: [first, IVec2::X, IVec2::Y]
                .map(|to| uv + cell_shift(cell.wrapping_add(to), period)),
            weights: prune(nearness.map(|near| libm::powf(near.max(1e-3), sharpness))),
        }
    }

    /// Blends the copies, and gives back the contrast about `mean` that averaging took.
    pub fn read(&self, texture: &Texture, footprint: f32, mean: Vec4) -> Vec4 {
        let copies = [0, 1, 2].map(|copy| match self.weights[copy] {
            ..=0.0 => Vec4::ZERO,
            _ => texture.sample(self.uvs[copy], footprint, [Wrap::Repeat; 2]),
        });
        let weighted =
            |[a, b, c]: [Vec4; 3]| a * self.weights.x + b * self.weights.y + c * self.weights.z;
        let blend = weighted(copies);
        let spread = weighted(copies.map(|copy| (copy - blend) * (copy - blend))).map(f32::sqrt);
        let lost = (blend - mean) * (self.weights.length_recip() - 1.0);
        blend + lost.max(-spread).min(spread)
    }
}
