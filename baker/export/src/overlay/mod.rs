//! The dressing as blended layers that lie just over a level.

mod areas;
mod blend;
mod bridge;
mod coat;
mod coat_maps;
mod decals;
mod layer;
mod lift;
mod nodes;
mod sheet;
mod simplify;
mod vary;

pub(crate) use nodes::{Overlay, Split};
