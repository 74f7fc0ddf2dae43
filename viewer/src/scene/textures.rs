//! Maps that do not come baked: a level's own images, and the stand-ins' wood and stone.

use glam::{Vec2, Vec3, vec2};

use super::mips::{self, Content};
use crate::color::{decode_srgb, encode_srgb};
use crate::geometry::hashed;
use crate::gpu::Gpu;

/// A level's larger images are halved until they fit in this many texels.
const LARGEST: u32 = 2048;
const PATTERN_SIZE: u32 = 256;

/// A texture with its mips, and its average colour.
#[derive(Clone)]
pub(super) struct Map {
    pub view: wgpu::TextureView,
    pub mean: Vec3,
}

impl Map {
    pub fn white(gpu: &Gpu) -> Self {
        Self::upload(gpu, [1; 2], vec![[255; 4]], Content::Color)
    }

    /// From a PNG or JPEG file.
    pub fn decode(gpu: &Gpu, file: &[u8], content: Content) -> Result<Self, image::ImageError> {
        let mut image = image::load_from_memory(file)?;
        if image.width().max(image.height()) > LARGEST {
            image = image.thumbnail(LARGEST, LARGEST);
        }
        let image = image.into_rgba8();
        let texels = image.pixels().map(|pixel| pixel.0).collect();
        Ok(Self::upload(gpu, image.dimensions().into(), texels, content))
    }

    /// Grain that runs across the picture: wavering growth rings, and fibres.
    pub fn wood(gpu: &Gpu) -> Self {
        Self::pattern(gpu, |at| {
            let rings =
                (at.y * 14.0 + 1.6 * noise(at, [2, 5]) + 0.3 * noise(at, [5, 16])).rem_euclid(1.0);
            0.8 - 0.3 * rings.powi(3) + 0.2 * noise(at, [6, 128]) + 0.18 * noise(at, [2, 12])
        })
    }

    /// Mottled and pitted.
    pub fn stone(gpu: &Gpu) -> Self {
        Self::pattern(gpu, |at| {
            let mottle: f32 = [3, 7, 16, 37, 90].map(|cells| noise(at, [cells; 2])).iter().sum();
            0.74 + 0.15 * mottle - 1.4 * (noise(at, [64; 2]) - 0.33).max(0.0)
        })
    }

    fn pattern(gpu: &Gpu, brightness: impl Fn(Vec2) -> f32) -> Self {
        let at = |texel: u32| {
            vec2((texel % PATTERN_SIZE) as f32, (texel / PATTERN_SIZE) as f32) / PATTERN_SIZE as f32
        };
        let grey = |texel| {
            let value = encode_srgb(brightness(at(texel)));
            [value, value, value, 255]
        };
        let texels = (0..PATTERN_SIZE * PATTERN_SIZE).map(grey).collect();
        Self::upload(gpu, [PATTERN_SIZE; 2], texels, Content::Color)
    }

    fn upload(gpu: &Gpu, size: [u32; 2], texels: Vec<[u8; 4]>, content: Content) -> Self {
        use wgpu::TextureFormat::{Rgba8Unorm, Rgba8UnormSrgb};
        let levels = mips::chain(size, texels, content);
        let [r, g, b, _] = levels[levels.len() - 1][0].map(decode_srgb);
        let levels: Vec<_> = levels.into_iter().map(Vec::into_flattened).collect();
        let format = if content == Content::Data { Rgba8Unorm } else { Rgba8UnormSrgb };
        Self { view: gpu.image(size, format, &levels), mean: Vec3::new(r, g, b) }
    }
}

/// Value noise from -0.5 to 0.5 that repeats after `cells` each way.
fn noise(at: Vec2, cells: [u32; 2]) -> f32 {
    let cells = glam::UVec2::from(cells);
    let scaled = at * cells.as_vec2();
    let value = |x, y| {
        let cell = (scaled.as_uvec2() + glam::uvec2(x, y)) % cells;
        hashed(cell.x + (cell.y << 8) + (cells.x << 16) + (cells.y << 24)) - 0.5
    };
    let ease = scaled.fract().map(|t| t * t * (3.0 - 2.0 * t));
    let row = |y| value(0, y) + (value(1, y) - value(0, y)) * ease.x;
    row(0) + (row(1) - row(0)) * ease.y
}

/// The maps that every room uses.
pub(super) struct DefaultMaps {
    pub white: Map,
    pub wood: Map,
    pub stone: Map,
    pub flat: wgpu::TextureView,
}

impl DefaultMaps {
    pub fn new(gpu: &Gpu) -> Self {
        let flat = gpu.image([1; 2], wgpu::TextureFormat::Rg8Unorm, &[vec![128; 2]]);
        Self { white: Map::white(gpu), wood: Map::wood(gpu), stone: Map::stone(gpu), flat }
    }
}
