//! Gives faces texels of their own: flat charts, packed into pages.

mod chart;
mod layout;
mod overlap;
pub(crate) mod pack;
mod segment;

pub(crate) use chart::{Band, Chart};
pub(crate) use layout::{Density, Layout, Page, Purpose};
