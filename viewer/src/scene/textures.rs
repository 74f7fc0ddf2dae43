//! Colour maps that do not come baked: a level's own images, and the stand-ins' wood and stone.

use glam::{Vec2, Vec3, Vec4, vec2};

use crate::geometry::hashed;
use crate::gpu::Gpu;

/// A level's larger images are halved until they fit in this many texels.
const LARGEST: u32 = 2048;
const PATTERN_SIZE: u32 = 256;

/// A colour map with roughness in alpha, and its average colour.
#[derive(Clone)]
pub(super) struct Map {
    pub view: wgpu::TextureView,
    pub mean: Vec3,
}

pub(crate) fn decode_srgb(byte: u8) -> f32 {
    let value = f32::from(byte) / 255.0;
    if value <= 0.04045 { value / 12.92 } else { ((value + 0.055) / 1.055).powf(2.4) }
}

pub(crate) fn encode_srgb(linear: f32) -> u8 {
    let value =
        if linear <= 0.003_130_8 { 12.92 * linear } else { 1.055 * linear.powf(1.0 / 2.4) - 0.055 };
    (value * 255.0).round() as u8
}

impl Map {
    pub fn white(gpu: &Gpu) -> Self {
        Self::upload(gpu, [1; 2], vec![Vec4::ONE])
    }

    /// From a PNG or JPEG file.
    pub fn decode(gpu: &Gpu, file: &[u8]) -> Result<Self, image::ImageError> {
        let mut image = image::load_from_memory(file)?;
        if image.width().max(image.height()) > LARGEST {
            image = image.thumbnail(LARGEST, LARGEST);
        }
        let linear: Vec<_> = (0..=u8::MAX).map(decode_srgb).collect();
        let image = image.into_rgb8();
        let texels = image
            .pixels()
            .map(|pixel| Vec3::from(pixel.0.map(|c| linear[usize::from(c)])).extend(1.0));
        Ok(Self::upload(gpu, image.dimensions().into(), texels.collect()))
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
        let texels = (0..PATTERN_SIZE * PATTERN_SIZE)
            .map(|texel| Vec3::splat(brightness(at(texel))).extend(1.0));
        Self::upload(gpu, [PATTERN_SIZE; 2], texels.collect())
    }

    /// Takes linear texels, and averages their mips in linear light.
    fn upload(gpu: &Gpu, size: [u32; 2], mut texels: Vec<Vec4>) -> Self {
        let [mut width, mut height] = size.map(|side| side as usize);
        let mut levels = Vec::new();
        loop {
            levels
                .push(texels.iter().flat_map(|texel| texel.to_array().map(encode_srgb)).collect());
            if texels.len() == 1 {
                let view = gpu.image(size, wgpu::TextureFormat::Rgba8UnormSrgb, &levels);
                return Self { view, mean: texels[0].truncate() };
            }
            let texel = |x: usize, y: usize| texels[y.min(height - 1) * width + x.min(width - 1)];
            let (across, down) = ((width / 2).max(1), (height / 2).max(1));
            let corners = (0..across * down).map(|index| (index % across * 2, index / across * 2));
            texels = corners
                .map(|(x, y)| {
                    (texel(x, y) + texel(x + 1, y) + texel(x, y + 1) + texel(x + 1, y + 1)) / 4.0
                })
                .collect();
            (width, height) = (across, down);
        }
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
