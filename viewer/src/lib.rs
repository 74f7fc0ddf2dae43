//! The reference renderer behind `grime preview` and `grime view`.
//!
//! It is a deferred renderer that uses only the public API of `grime-runtime`. Each storey of a
//! building is drawn and lit alone, storeys are composited from the bottom up, and the global
//! effects run once on the result.
//!
//! ```no_run
//! let options = grime_viewer::PreviewOptions::default();
//! let picture = grime_viewer::preview("out".as_ref(), "great-hall", &options)?;
//! assert_eq!(picture.pixels.len(), 1280 * 720 * 3);
//! # Ok::<(), grime_viewer::Error>(())
//! ```

mod alpha;
mod camera;
mod color;
#[doc(hidden)]
pub mod editing;
mod error;
mod geometry;
mod gpu;
mod graph;
mod history;
mod legend;
mod panel;
mod preview;
mod props;
mod renderer;
mod scene;
mod settings;
mod unwind;
mod window;

pub use error::Error;
pub use preview::{Preview, PreviewOptions, preview};
pub use settings::{DebugView, Effect, Settings};
#[doc(hidden)]
pub use window::edit;
pub use window::view;

#[cfg(test)]
mod tests;
