//! Paints decals. It reads and writes no files.

pub mod decals;

use grime_kit::{self as kit, noise};
