//! The built-in decals. A [`Painter`] is found by its name, and a [`Sheet`] is a list of names.

mod alphabet;
mod deposit;
mod finish;
mod fracture;
mod hardware;
mod inks;
mod lettering;
mod liquid;
mod metal;
mod mottling;
mod painter;
mod painters;
mod paving;
mod scraps;
mod sheets;
#[cfg(test)]
mod tests;
mod tile;
mod trickle;
mod weathering;

pub use painter::Painter;
pub use sheets::{CASTLE, LIVED_IN, SHEETS, Sheet};
pub use tile::{Tile, Tuning};
