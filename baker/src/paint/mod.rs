//! Paints textures.

pub(crate) mod decals;
