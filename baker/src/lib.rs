//! Bakes decals, grunge and wear that make game rooms look lived in.

mod math;
mod paint;
mod place;
