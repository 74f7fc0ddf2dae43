//! Block-compressed textures from a function, by a plain two-endpoint encoder.

use glam::{Vec3, Vec4};
use grime_runtime::format::{Texture, TextureFormat};

/// A square texture with box-filtered mips. `texel` gets layer, column and row, and returns
/// linear values.
pub fn paint(
    format: TextureFormat,
    side: u32,
    layers: Option<u32>,
    texel: impl Fn(u32, u32, u32) -> Vec4,
) -> Texture {
    let mut levels = vec![Vec::new(); side.ilog2() as usize + 1];
    for layer in 0..layers.unwrap_or(1) {
        let mut texels: Vec<_> =
            (0..side * side).map(|i| texel(layer, i % side, i / side)).collect();
        let mut side = side as usize;
        for level in &mut levels {
            encode(format, &texels, side, level);
            let half = side / 2;
            let mean = |i: usize| {
                let corner = i / half * 2 * side + i % half * 2;
                [0, 1, side, side + 1].iter().map(|step| texels[corner + step]).sum::<Vec4>() / 4.0
            };
            (texels, side) = ((0..half * half).map(mean).collect(), half);
        }
    }
    Texture::new(format, [side; 2], layers, levels).unwrap()
}

/// The texel that holds a tangent-space normal with this X and Y.
pub fn normal_texel(x: f32, y: f32) -> Vec4 {
    Vec4::new(x, y, 0.0, 0.0) * 0.5 + 0.5
}

fn encode(format: TextureFormat, texels: &[Vec4], side: usize, out: &mut Vec<u8>) {
    let across = side.div_ceil(4);
    for number in 0..across * across {
        let block: [Vec4; 16] = std::array::from_fn(|i| {
            let (x, y) = (number % across * 4 + i % 4, number / across * 4 + i / 4);
            texels[y.min(side - 1) * side + x.min(side - 1)]
        });
        let channel = |index: usize| channel_block(block.map(|texel| texel[index]));
        match format {
            TextureFormat::Bc4 => out.extend(channel(0)),
            TextureFormat::Bc5 => out.extend([channel(0), channel(1)].concat()),
            _ => out.extend([channel(3), color_block(block.map(srgb))].concat()),
        }
    }
}

fn srgb(linear: Vec4) -> Vec3 {
    linear
        .truncate()
        .map(|c| if c < 0.003_130_8 { c * 12.92 } else { 1.055 * c.powf(1.0 / 2.4) - 0.055 })
}

fn channel_block(values: [f32; 16]) -> [u8; 8] {
    let values = values.map(|value| (value * 255.0).round() as u64);
    let (high, low) = (values.into_iter().max().unwrap(), values.into_iter().min().unwrap());
    let span = (high - low).max(1);
    let code =
        |value: u64| [0, 2, 3, 4, 5, 6, 7, 1][(((high - value) * 7 + span / 2) / span) as usize];
    let codes = values.into_iter().rfold(0, |bits, value| bits << 3 | code(value));
    (codes << 16 | low << 8 | high).to_le_bytes()
}

fn color_block(colors: [Vec3; 16]) -> [u8; 8] {
    let pack = |color: Vec3| {
        let levels = (color * Vec3::new(31.0, 63.0, 31.0)).round().as_u64vec3();
        levels.x << 11 | levels.y << 5 | levels.z
    };
    let high = colors.into_iter().max_by_key(|&color| pack(color)).unwrap();
    let low = colors.into_iter().min_by_key(|&color| pack(color)).unwrap();
    let along = |color: Vec3| (color - high).dot(low - high) / high.distance_squared(low).max(1e-9);
    let code = |color| [0, 2, 3, 1][(along(color).clamp(0.0, 1.0) * 3.0).round() as usize];
    let codes = colors.into_iter().rfold(0, |bits, color| bits << 2 | code(color));
    (codes << 32 | pack(low) << 16 | pack(high)).to_le_bytes()
}
