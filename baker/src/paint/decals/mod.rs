//! The built-in decals.

mod catalogue;

pub(crate) use catalogue::{CATALOGUE, Entry};
