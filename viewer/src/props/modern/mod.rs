//! Stand-ins for places later than a castle. One set of shapes serves them all, in three finishes.

pub(super) mod finish;
mod fixtures;
mod furniture;
mod machines;
pub(super) mod openings;
pub(super) mod placement;
