//! Decals added during play.

mod decal;
mod laying;
mod names;
mod pool;
mod receivers;

pub use decal::PlayDecal;
pub use laying::{lay_in_room, lay_on, surface_at};
pub use names::Names;
pub use pool::Pool;
pub use receivers::Receivers;
