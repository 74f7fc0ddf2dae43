//! The five kinds of shared texture.

use grime_format::Layers;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum TextureKind {
    Detail,
    Grunge,
    Color,
    Normal,
    Roughness,
}

impl TextureKind {
    /// In the order of their bindings.
    pub(crate) const ALL: [Self; 5] =
        [Self::Detail, Self::Grunge, Self::Color, Self::Normal, Self::Roughness];

    /// The texture of this kind in a room.
    pub(crate) fn path(self, layers: &Layers) -> Option<&String> {
        match self {
            Self::Detail => Some(&layers.detail_normal.as_ref()?.texture),
            Self::Grunge => Some(&layers.grunge.as_ref()?.texture),
            Self::Color => Some(&layers.atlas.as_ref()?.color),
            Self::Normal => layers.atlas.as_ref()?.normal.as_ref(),
            Self::Roughness => layers.atlas.as_ref()?.roughness.as_ref(),
        }
    }

    /// Whether it has one layer for each slot of the atlas.
    pub(crate) fn is_atlas(self) -> bool {
        !matches!(self, Self::Detail | Self::Grunge)
    }

    /// The format that the baker's texture for it decodes to.
    pub(crate) fn decoded_format(self) -> wgpu::TextureFormat {
        match self {
            Self::Color => wgpu::TextureFormat::Rgba8UnormSrgb,
            Self::Detail | Self::Normal => wgpu::TextureFormat::Rg8Unorm,
            Self::Grunge | Self::Roughness => wgpu::TextureFormat::R8Unorm,
        }
    }

    pub(crate) fn dimension(self) -> wgpu::TextureViewDimension {
        if self.is_atlas() {
            wgpu::TextureViewDimension::D2Array
        } else {
            wgpu::TextureViewDimension::D2
        }
    }
}
