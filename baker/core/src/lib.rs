//! The maths, limits and terms that the baker's stages share.

pub mod behaviour;
pub mod limits;
pub mod math;
