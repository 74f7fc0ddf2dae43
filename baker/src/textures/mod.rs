//! Makes a template's textures, from painters and from users' images.
//!
//! [`plan`] decides what each texture is made from, and a [`TextureJob`] makes it.

mod atlas;
#[cfg(feature = "unstable-internals")]
pub(crate) mod bench;
mod job;
mod periods;
mod plan;
mod supplied;

pub(crate) use job::{Origin, TextureJob};
pub(crate) use periods::{PeriodFinder, Periods};
pub(crate) use plan::{Look, plan, plan_own_material};
