//! The built-in base materials.
//!
//! A material with joints lays them out over one period and repeats that, with other tones and
//! damage in each repeat. The runtime shifts it by whole periods only, so the copies that it blends
//! agree about where the joints are.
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
#[cfg(test)]
mod tests;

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
