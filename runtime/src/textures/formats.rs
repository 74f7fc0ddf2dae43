//! What each kind of shared texture is on the GPU.

use grime_common::kind::TextureKind;

/// The format that the baker's texture of a kind decodes to.
pub(crate) fn decoded_format(kind: TextureKind) -> wgpu::TextureFormat {
    match kind {
        TextureKind::Color => wgpu::TextureFormat::Rgba8UnormSrgb,
        TextureKind::Detail | TextureKind::Normal => wgpu::TextureFormat::Rg8Unorm,
        TextureKind::Grunge | TextureKind::Roughness => wgpu::TextureFormat::R8Unorm,
    }
}

pub(crate) fn dimension(kind: TextureKind) -> wgpu::TextureViewDimension {
    if kind.is_atlas() {
        wgpu::TextureViewDimension::D2Array
    } else {
        wgpu::TextureViewDimension::D2
    }
}
