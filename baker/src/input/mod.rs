//! Reads templates, rooms and levels, and says what is wrong with them.

pub(crate) mod file;
pub(crate) mod json;
pub(crate) mod problem;
pub(crate) mod project;
pub(crate) mod room;
mod surfaces;
pub(crate) mod template;
mod value;

pub(crate) use problem::{Problem, did_you_mean};
pub(crate) use room::RoomSpec;
pub(crate) use surfaces::SurfaceRule;
pub(crate) use template::Template;
pub(crate) use value::{Color, PerSurface, Vector};
