//! The game's own models for a room's props: what they block, and how they are drawn.

mod copies;
mod footprint;
mod prop_model;
mod simplify;

pub(super) use copies::{Placed, add_to_shell};
pub(super) use footprint::Footprints;
pub(crate) use prop_model::{PropModel, PropModels};
