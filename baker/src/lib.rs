//! Bakes decals, grunge and wear that make game rooms look lived in.

mod dress;
mod input;
mod math;
mod paint;
mod place;
