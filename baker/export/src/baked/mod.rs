//! The dressing in opaque maps, on surfaces that get UVs of their own.

mod decals;
mod level;
mod maps;
mod surfaces;

pub(crate) use level::bake_level;
pub(crate) use surfaces::bake_box;
