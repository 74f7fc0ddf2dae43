//! Triangles, and finding them by place.

mod bounds;
mod bvh;
mod lattice;
mod surface;
mod union_find;

pub use bounds::{around, bounds_of, contains, gap_between, grown};
pub use bvh::Bvh;
pub use lattice::{FlatPatch, main_axis};
pub use surface::{Patch, Spot, closest_on_segment};
pub use union_find::UnionFind;
