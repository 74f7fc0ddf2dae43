//! The five kinds of shared texture.

use grime_format::Layers;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum TextureKind {
    Detail,
    Grunge,
    Color,
    Normal,
    Roughness,
}

impl TextureKind {
    /// In the order of their bindings.
    pub const ALL: [Self; 5] =
        [Self::Detail, Self::Grunge, Self::Color, Self::Normal, Self::Roughness];

    /// The texture of this kind in a room.
    pub fn path(self, layers: &Layers) -> Option<&String> {
        match self {
            Self::Detail => Some(&layers.detail_normal.as_ref()?.texture),
            Self::Grunge => Some(&layers.grunge.as_ref()?.texture),
            Self::Color => Some(&layers.atlas.as_ref()?.color),
            Self::Normal => layers.atlas.as_ref()?.normal.as_ref(),
            Self::Roughness => layers.atlas.as_ref()?.roughness.as_ref(),
        }
    }

    /// Whether it has one layer for each slot of the atlas.
    pub fn is_atlas(self) -> bool {
        !matches!(self, Self::Detail | Self::Grunge)
    }
}
