//! What feet and furniture do to a floor. The way of travel is up the picture.

mod marks;
mod rubbing;

pub(super) use marks::{bundle, drag, scratches, scuffs};
pub(super) use rubbing::{path, polish};

use crate::kit::Ink;

const TRODDEN_DIRT: Ink = Ink::new(0x484034, 0.9);
