//! Paints decals, shader layers and base materials. It reads and writes no files.

pub mod decals;
mod kit;
pub mod layers;
pub mod materials;
pub mod noise;
