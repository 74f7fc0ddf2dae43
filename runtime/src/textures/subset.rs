//! The part of a texture file that goes to the GPU, as blocks or decoded.

use grime_format::{Texture, TextureFormat};
use wgpu::TextureFormat as Gpu;

use crate::Cause;
use crate::resources::create_texture;
use crate::transfer::Transfers;

/// What a device can take.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TextureSupport {
    /// Whether textures stay block-compressed.
    pub blocks: bool,
    /// The most texels along a side.
    pub max_side: u32,
}

/// Some layers of a texture, from one mip level down.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct MipSubset {
    top_level: u32,
    pub layers: Vec<u8>,
    format: Gpu,
}

impl MipSubset {
    /// The largest mips that `support` allows; `None` if even the smallest is too large.
    pub(crate) fn new(file: &Texture, layers: Vec<u8>, support: TextureSupport) -> Option<Self> {
        let fits = |&level: &u32| file.size(level).iter().all(|&side| side <= support.max_side);
        let top_level = (0..file.levels()).find(fits)?;
        // A compressed texture's top level must be whole blocks.
        let whole = file.size(top_level).iter().all(|side| side.is_multiple_of(4));
        let (compressed, decoded) = formats(file.format())?;
        let format = if support.blocks && whole { compressed } else { decoded };
        Some(Self { top_level, layers, format })
    }

    /// Every layer, for a texture that has no budget to keep to.
    pub(crate) fn whole(file: &Texture, support: TextureSupport) -> Result<Self, Cause> {
        Self::new(file, every_layer(file).collect(), support).ok_or(Cause::TooLarge)
    }

    /// Its size on the GPU.
    pub(crate) fn bytes(&self, file: &Texture) -> u64 {
        let level_bytes = |level| {
            let [width, height] = file.size(level);
            let size = wgpu::Extent3d { width, height, depth_or_array_layers: 1 };
            self.format.theoretical_memory_footprint(size)
        };
        (self.top_level..file.levels()).map(level_bytes).sum::<u64>() * self.layers.len() as u64
    }

    /// The bytes of each mip level. Decoding makes this slow.
    pub(crate) fn extract(&self, file: &Texture) -> Vec<Vec<u8>> {
        let level_bytes = |level| {
            let layers = self.layers.iter().map(|&layer| u32::from(layer));
            if self.format.is_compressed() {
                layers.map(|layer| file.blocks(level, layer)).collect::<Vec<_>>().concat()
            } else {
                layers.map(|layer| file.decode(level, layer)).collect::<Vec<_>>().concat()
            }
        };
        (self.top_level..file.levels()).map(level_bytes).collect()
    }

    /// Makes the texture, and queues the mips that [`extract`](Self::extract) gave.
    pub(crate) fn create(
        &self,
        device: &wgpu::Device,
        file: &Texture,
        dimension: wgpu::TextureViewDimension,
        mips: Vec<Vec<u8>>,
    ) -> (wgpu::Texture, Transfers) {
        let [width, height] = file.size(self.top_level);
        let (size, levels) = ([width, height, self.layers.len() as u32], mips.len() as u32);
        let texture = create_texture(device, "grime texture", self.format, size, levels, dimension);
        let mut transfers = Transfers::default();
        (0..).zip(mips).for_each(|(level, bytes)| transfers.mip(&texture, level, bytes));
        (texture, transfers)
    }
}

pub(crate) fn every_layer(file: &Texture) -> impl Iterator<Item = u8> {
    (0..=u8::MAX).take(file.layers() as usize)
}

/// The GPU's format for the blocks, and for the texels that they decode to.
fn formats(format: TextureFormat) -> Option<(Gpu, Gpu)> {
    match format {
        TextureFormat::Bc3Srgb => Some((Gpu::Bc3RgbaUnormSrgb, Gpu::Rgba8UnormSrgb)),
        TextureFormat::Bc4 => Some((Gpu::Bc4RUnorm, Gpu::R8Unorm)),
        TextureFormat::Bc5 => Some((Gpu::Bc5RgUnorm, Gpu::Rg8Unorm)),
        _ => None,
    }
}
