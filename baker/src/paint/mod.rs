//! Paints textures.

pub(crate) mod decals;
mod kit;
pub(crate) mod noise;
