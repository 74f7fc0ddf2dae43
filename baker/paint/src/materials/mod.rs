//! The built-in base materials.
//!
//! A material with regular joints lays them out over one period and repeats that twice each way,
//! with other tones and damage in each repeat. The runtime may then shift it by whole periods.
//!
//! Lengths are in metres, except in constants whose names end in `_MM`.

mod bond;
mod dressed_block;
mod flagstone;
mod masonry;
mod piece;
mod planks;
mod plaster;
mod rough_stone;

use super::canvas::{Canvas, shade};
use super::shading::{Rgb, max, min};
use grime_core::math::Seed;
use grime_texture::{Edge, Plane, normals};

/// Every built-in material.
pub const MATERIALS: [&Recipe; 5] = [
    &flagstone::RECIPE,
    &dressed_block::RECIPE,
    &rough_stone::RECIPE,
    &plaster::RECIPE,
    &planks::RECIPE,
];

/// A built-in material.
pub struct Recipe {
    pub name: &'static str,
    /// Along a side of one repeat.
    pub metres: f32,
    /// As [`grime_format::Material::period`].
    pub period: Option<[f32; 2]>,
    /// The mean albedo, in linear RGB.
    pub color: [f32; 3],
    /// Gives the planes of [`Texel::planes`], with colour relative to the mean.
    paint: fn(Canvas) -> [Plane; 5],
}

/// What a recipe says of one texel.
#[derive(Debug, Clone, Copy)]
struct Texel {
    color: Rgb,
    roughness: f32,
    /// In metres.
    height: f32,
}

impl Texel {
    #[inline(always)]
    fn mix(self, other: Self, amount: f32) -> Self {
        Self {
            color: self.color.mix(other.color, amount),
            roughness: grime_core::math::lerp(self.roughness, other.roughness, amount),
            height: grime_core::math::lerp(self.height, other.height, amount),
        }
    }

    #[inline(always)]
    fn planes(self) -> [f32; 5] {
        [self.color.0, self.color.1, self.color.2, self.roughness, self.height]
    }
}

/// A painted material's heights, which take a third of the memory of its normals.
pub struct Relief {
    heights: Plane,
    texel: f32,
}

impl Relief {
    pub fn normals(self) -> [Plane; 3] {
        normals::from_height(&self.heights, 1.0 / self.texel, Edge::Wrap)
    }
}

impl Recipe {
    /// The built-in material of this name.
    pub fn named(name: &str) -> Option<&'static Self> {
        MATERIALS.into_iter().find(|recipe| recipe.name == name)
    }

    /// Paints one repeat: linear RGB whose mean is about `color`, roughness, and relief.
    pub fn paint(&self, resolution: usize, seed: Seed, color: [f32; 3]) -> ([Plane; 4], Relief) {
        let canvas = Canvas { resolution, metres: self.metres, seed: seed.named(self.name) };
        let [red, green, blue, roughness, heights] = (self.paint)(canvas);
        let mut rgb = [red, green, blue];
        weather(&mut rgb, color, &heights, canvas.texel());
        let [red, green, blue] = rgb;
        ([red, green, blue, roughness], Relief { heights, texel: canvas.texel() })
    }
}

/// Tints the planes, darkens hollows and lightens ridges, as dirt and wear do. This is what keeps
/// relief visible where the light is flat.
fn weather(rgb: &mut [Plane; 3], tint: [f32; 3], heights: &Plane, texel: f32) {
    /// Metres at which a texel's height is compared with its surroundings.
    const REACH: f32 = 0.008;
    /// Change in albedo for each unit of slope up to the surroundings.
    const STRENGTH: f32 = 1.1;
    const DARKEST: f32 = 0.6;
    const LIGHTEST: f32 = 1.22;

    let side = heights.width;
    let reach = ((REACH / texel).round() as usize).clamp(1, side);
    let gain = STRENGTH / (reach as f32 * texel);
    let mut light = vec![0.0; side];
    for y in 0..side {
        let row = heights.row(y);
        let wide = [&row[side - reach..], row, &row[..reach]].concat();
        let [above, below] = [side - reach, reach].map(|down| heights.row((y + down) % side));
        shade(
            [row, above, below, &wide, &wide[2 * reach..]],
            [&mut light],
            #[inline(always)]
            |[here, above, below, left, right]| {
                let proud = here - (above + below + left + right) * 0.25;
                [min(max(1.0 + proud * gain, DARKEST), LIGHTEST)]
            },
        );
        for (plane, tint) in rgb.iter_mut().zip(tint) {
            for (value, light) in plane.values[y * side..].iter_mut().zip(&light) {
                *value *= light * tint;
            }
        }
    }
}
