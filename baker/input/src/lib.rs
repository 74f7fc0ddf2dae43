//! Reads templates and rooms, and says what is wrong with them.

pub mod diagnostic;
pub mod file;
pub mod json;
pub mod problem;
pub mod project;
pub mod room;
mod surfaces;
pub mod template;
mod value;
pub mod wording;

pub use problem::{Problem, did_you_mean};
pub use room::RoomSpec;
pub use surfaces::SurfaceRule;
pub use template::Template;
pub use value::{Color, PerSurface, Vector};
