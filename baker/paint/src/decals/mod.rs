//! The built-in decals. A [`Painter`] is found by its name, and a [`Sheet`] is a list of names.

mod finish;
mod painter;
mod painters;
mod sheets;
#[cfg(test)]
mod tests;
mod tile;

use grime_kit::motifs::*;

pub use painter::Painter;
pub use sheets::{CASTLE, LIVED_IN, SHEETS, Sheet};
pub use tile::{Tile, Tuning};
