//! Lays a decal on triangles: clipped at their edges, and wrapped over their curves. The baker and
//! the renderers share it, so a decal that is added during play lies as a baked one does.

mod projection;
mod smoothing;
mod triangle;

pub use projection::Projection;
pub use smoothing::{CornerKey, smooth_normals};
pub use triangle::Triangle;
