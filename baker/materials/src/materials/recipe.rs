//! What every base material has, and the steps that finish it.

use crate::kit::*;
use grime_core::math::Seed;
use grime_texture::{Edge, Plane, normals};

/// A built-in material.
pub struct MaterialRecipe {
    pub name: &'static str,
    /// Along a side of one repeat.
    pub metres: f32,
    /// As `grime_format::Material::period`.
    pub period: Option<[f32; 2]>,
    /// The mean albedo, in linear RGB.
    pub color: [f32; 3],
    /// Gives the planes of [`Sample::planes`], with colour relative to the mean.
    pub(super) paint: fn(TilingCanvas) -> [Plane; 5],
}

/// What a recipe says of one texel.
#[derive(Debug, Clone, Copy)]
pub(super) struct Sample {
    pub color: Rgb,
    pub roughness: f32,
    /// In metres.
    pub height: f32,
}

impl Sample {
    #[inline(always)]
    pub fn mix(self, other: Self, amount: f32) -> Self {
        Self {
            color: self.color.mix(other.color, amount),
            roughness: lerp(self.roughness, other.roughness, amount),
            height: lerp(self.height, other.height, amount),
        }
    }

    #[inline(always)]
    pub fn planes(self) -> [f32; 5] {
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

impl MaterialRecipe {
    /// Paints one repeat: linear RGB whose mean is about `color`, roughness, and relief.
    pub fn paint(&self, resolution: usize, seed: Seed, color: [f32; 3]) -> ([Plane; 4], Relief) {
        let canvas = TilingCanvas { resolution, metres: self.metres, seed: seed.named(self.name) };
        let [red, green, blue, roughness, heights] = (self.paint)(canvas);
        let mut rgb = [red, green, blue];
        shade_cavities(&mut rgb, color, &heights, canvas.texel());
        let [red, green, blue] = rgb;
        ([red, green, blue, roughness], Relief { heights, texel: canvas.texel() })
    }
}

/// Tints the planes, darkens hollows and lightens ridges, as dirt and wear do. This is what keeps
/// relief visible where the light is flat.
fn shade_cavities(rgb: &mut [Plane; 3], tint: [f32; 3], heights: &Plane, texel: f32) {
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
        map_texels(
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
