//! What a part of a level is, and what it is made of.

use serde::{Deserialize, Serialize};

/// What a part of a level is for, which decides what it is dressed with. Shaders know each by its
/// number, `role as u32`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Role {
    /// Floors, walls, ceilings, stairs and pillars.
    #[default]
    Structure,
    /// What stands in or hangs on the structure.
    Furnishing,
    /// Animated or skinned, or a door's leaf. It takes no decals and blocks nothing.
    Moving,
    /// Sky and distant ground. It takes nothing, and plays no part in sizes.
    Backdrop,
    /// Collision, navigation and tool meshes, hidden nodes and lower levels of detail.
    Ignored,
}

impl Role {
    /// Every role, in the order of their numbers.
    pub const ALL: &[Self] =
        &[Self::Structure, Self::Furnishing, Self::Moving, Self::Backdrop, Self::Ignored];

    /// As JSON writes it.
    pub fn name(self) -> &'static str {
        ["structure", "furnishing", "moving", "backdrop", "ignored"][self as usize]
    }
}

/// What a surface is made of. Shaders know each by its number, `substance as u32`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
#[repr(u8)]
pub enum Substance {
    /// Nothing tells.
    #[default]
    Unknown = 0,
    /// Stone and brick.
    Stone = 1,
    /// Concrete and asphalt.
    Concrete = 2,
    /// Plaster, paint and wallpaper.
    Plaster = 3,
    /// Glazed tile and porcelain.
    Tile = 4,
    /// Wood.
    Wood = 5,
    /// Bare or painted metal.
    Metal = 6,
    /// Plastic and rubber.
    Plastic = 7,
    /// Cloth, carpet, leather and paper.
    Fabric = 8,
    /// Glass, and whatever else is seen through.
    Glass = 9,
    /// Earth, sand and grass.
    Ground = 10,
    /// Leaves and plants.
    Foliage = 11,
    /// Water.
    Water = 12,
}

impl Substance {
    /// Every substance, in the order of their numbers.
    pub const ALL: &[Self] = &[
        Self::Unknown,
        Self::Stone,
        Self::Concrete,
        Self::Plaster,
        Self::Tile,
        Self::Wood,
        Self::Metal,
        Self::Plastic,
        Self::Fabric,
        Self::Glass,
        Self::Ground,
        Self::Foliage,
        Self::Water,
    ];

    /// As JSON writes it.
    pub fn name(self) -> &'static str {
        [
            "unknown", "stone", "concrete", "plaster", "tile", "wood", "metal", "plastic",
            "fabric", "glass", "ground", "foliage", "water",
        ][self as usize]
    }
}
