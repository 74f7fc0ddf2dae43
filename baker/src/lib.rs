//! Bakes decals, grunge and wear that make game rooms look lived in.
//!
//! This is the library behind the `grime` command. A `build.rs` can bake a project with it:
//!
//! ```no_run
//! fn main() -> Result<(), Box<dyn std::error::Error>> {
//!     let scratch = std::path::PathBuf::from(std::env::var("OUT_DIR")?);
//!     let bake = grime::Bake::new("levels").out(scratch.join("levels")).cache_dir(scratch);
//!     bake.run()?.tell_cargo();
//!     Ok(())
//! }
//! ```
//!
//! Depend on it with `default-features = false` to leave out the viewer, wgpu and winit. The
//! `grime-runtime` crate draws what was baked, and `grime-format` reads it.

mod bake;
#[cfg(feature = "unstable-internals")]
pub mod bench;
mod cli;
mod dress;
mod error;
#[cfg(feature = "unstable-internals")]
pub mod fuzz;
mod output;
mod package;
mod textures;

pub use bake::{Bake, Summary};
#[doc(hidden)] // For `main` alone.
pub use cli::run_command_line;
pub use error::Error;
pub use grime_level::{Scale, Up};
pub use package::{Strip, TextureQuality};
