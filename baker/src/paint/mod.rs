//! Paints textures.

pub(crate) mod decals;
pub(crate) mod noise;
