//! Bakes decals, grunge and wear that make game rooms look lived in.

mod dress;
mod input;
mod math;
mod output;
mod paint;
mod place;

#[doc(hidden)]
pub use paint::bench;
