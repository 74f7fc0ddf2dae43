//! Things spilt on floors.

mod drinks;
mod fats;
mod gore;
mod iron;

pub(super) use drinks::{ale_ring, wine};
pub(super) use fats::{grease, oil};
pub(super) use gore::blood;
pub(super) use iron::{RUST, RUST_SCALE, RUST_WASH, rust};
