//! Decides where decals and wear go.

mod traits;

pub(crate) use traits::Traits;
