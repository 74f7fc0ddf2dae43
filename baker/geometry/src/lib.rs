//! Triangles, and finding them by place.

mod bvh;
mod lattice;
mod surface;
mod union_find;

pub use bvh::{Bvh, around};
pub use lattice::{FlatPatch, main_axis};
pub use surface::{Patch, Spot, closest_on_segment};
pub use union_find::UnionFind;
