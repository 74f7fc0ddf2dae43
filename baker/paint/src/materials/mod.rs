//! The built-in base materials.
//!
//! A material with regular joints lays them out over one period and repeats that at least twice
//! each way, with other tones and damage in each repeat. The runtime may then shift it by whole
//! periods.
//!
//! Lengths are in metres, except in constants whose names end in `_MM`.

mod asphalt;
mod bond;
mod brick;
mod carpet;
mod ceramic_tile;
mod concrete;
mod dressed_block;
mod flagstone;
mod grid;
mod masonry;
mod metal_plate;
mod piece;
mod planks;
mod plaster;
mod recipe;
mod rough_stone;
mod screed;
mod skim_coat;

pub use recipe::{MaterialRecipe, Relief};

/// Every built-in material.
pub const MATERIALS: [&MaterialRecipe; 13] = [
    &flagstone::RECIPE,
    &dressed_block::RECIPE,
    &rough_stone::RECIPE,
    &plaster::RECIPE,
    &planks::RECIPE,
    &screed::RECIPE,
    &skim_coat::RECIPE,
    &concrete::RECIPE,
    &brick::RECIPE,
    &ceramic_tile::RECIPE,
    &metal_plate::RECIPE,
    &asphalt::RECIPE,
    &carpet::RECIPE,
];

impl MaterialRecipe {
    /// The built-in material of this name.
    pub fn named(name: &str) -> Option<&'static Self> {
        MATERIALS.into_iter().find(|recipe| recipe.name == name)
    }
}
