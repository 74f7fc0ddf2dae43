//! Makes Bevy's images from a room's textures.

use bevy::asset::RenderAssetUsages;
use bevy::image::{ImageAddressMode, ImageSampler, ImageSamplerDescriptor};
use bevy::prelude::*;
use bevy::render::render_resource::{
    Extent3d, TextureDimension, TextureFormat as Gpu, TextureViewDescriptor, TextureViewDimension,
};
use grime_format::{Texture, TextureFormat};

/// One of the runtime's samplers.
#[derive(Clone, Copy, PartialEq)]
pub enum Sampling {
    Repeat,
    Clamp,
    Bilinear,
}

/// What a device can take, and the game wants.
#[derive(Clone, Copy)]
pub struct Support {
    /// Whether textures stay block-compressed.
    pub blocks: bool,
    pub max_side: u32,
    pub anisotropy: u16,
}

/// An image without mips.
pub fn plain([width, height]: [u32; 2], format: Gpu, bytes: Vec<u8>, sampling: Sampling) -> Image {
    let size = Extent3d { width, height, depth_or_array_layers: 1 };
    let mut image =
        Image::new_uninit(size, TextureDimension::D2, format, RenderAssetUsages::RENDER_WORLD);
    let mut sampler = ImageSamplerDescriptor::linear();
    if sampling == Sampling::Repeat {
        sampler.set_address_mode(ImageAddressMode::Repeat);
    }
    (image.data, image.sampler) = (Some(bytes), ImageSampler::Descriptor(sampler));
    image
}

/// A stand-in for an absent texture, which the shader never reads.
pub fn blank(format: Gpu, sampling: Sampling, is_array: bool) -> Image {
    let texel = vec![0; format.block_copy_size(None).unwrap_or(0) as usize];
    viewed(plain([1, 1], format, texel, sampling), is_array)
}

/// Some layers of a file, with their mips.
pub fn of_file(
    file: &Texture,
    layers: &[u8],
    sampling: Sampling,
    is_array: bool,
    support: Support,
) -> Image {
    let fits = |&level: &u32| file.size(level).iter().all(|&side| side <= support.max_side);
    let top = (0..file.levels()).find(fits).unwrap_or(file.levels() - 1);
    // A compressed texture's top level must be whole blocks.
    let blocks = support.blocks && file.size(top).iter().all(|side| side.is_multiple_of(4));
    let (compressed, decoded) = match file.format() {
        TextureFormat::Bc4 => (Gpu::Bc4RUnorm, Gpu::R8Unorm),
        TextureFormat::Bc5 => (Gpu::Bc5RgUnorm, Gpu::Rg8Unorm),
        _ => (Gpu::Bc3RgbaUnormSrgb, Gpu::Rgba8UnormSrgb),
    };
    let mut bytes = Vec::new();
    for layer in layers.iter().map(|&layer| u32::from(layer)) {
        for level in top..file.levels() {
            match blocks {
                true => bytes.extend_from_slice(file.blocks(level, layer)),
                false => bytes.append(&mut file.decode(level, layer)),
            }
        }
    }
    let mut image =
        plain(file.size(top), if blocks { compressed } else { decoded }, bytes, sampling);
    image.texture_descriptor.size.depth_or_array_layers = layers.len() as u32;
    image.texture_descriptor.mip_level_count = file.levels() - top;
    image.sampler.get_or_init_descriptor().anisotropy_clamp = support.anisotropy;
    viewed(image, is_array)
}

fn viewed(mut image: Image, is_array: bool) -> Image {
    let dimension =
        Some(if is_array { TextureViewDimension::D2Array } else { TextureViewDimension::D2 });
    image.texture_view_descriptor = Some(TextureViewDescriptor { dimension, ..default() });
    image
}
