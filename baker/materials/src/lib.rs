//! Paints base materials and shader layers, which are the pictures that repeat.

pub mod layers;
pub mod materials;

use grime_kit::{self as kit, noise};
