//! What the viewer builds around a room's shell: stand-ins for its props, fixtures for its flames,
//! frames for its openings, and the cut walls and plinth of a diorama.

mod builder;
mod cutaway;
mod fire;
mod furniture;
mod masonry;
mod modern;
mod openings;
mod palette;
mod placement;
mod raycast;

pub(crate) use builder::{Flame, MeshBuilder, PropMaterial, Vertex, Visibility};
pub(crate) use cutaway::Cutaway;
pub(crate) use openings::WindowGlass;
pub(crate) use placement::Props;
pub(crate) use raycast::Raycaster;
