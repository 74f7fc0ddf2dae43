//! Cracks that run free, in floors, walls and ceilings.

mod blows;
mod lines;
mod roots;

pub(super) use blows::{corner, impact};
pub(super) use lines::{branching, ceiling, hairline, stepped, wide};
pub(super) use roots::root;
