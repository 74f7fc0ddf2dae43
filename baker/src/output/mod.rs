//! Writes what was baked.

pub(crate) mod export;
pub(crate) mod texture;
