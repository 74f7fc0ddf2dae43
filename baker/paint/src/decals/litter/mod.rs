//! Loose things on the floor, each with its own shape, colour and contact shadow.

mod foliage;
mod stalks;
mod stones;

pub(super) use foliage::{leaf_shadow, leaves};
pub(super) use stalks::{hay, rushes};
pub(super) use stones::{RUBBLE, gravel, pebble};

use crate::kit::Ink;

pub(super) const SHADOW: Ink = Ink::new(0x17130e, 1.0);
