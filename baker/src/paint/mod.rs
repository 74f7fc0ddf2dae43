//! Paints textures.
//!
//! [`plan`] decides what each of a template's textures is made from, and a [`TextureJob`] makes it.

mod atlas;
#[cfg(feature = "unstable-internals")]
pub(crate) mod bench;
mod canvas;
pub(crate) mod decals;
mod job;
mod kit;
mod layers;
mod materials;
pub(crate) mod noise;
mod plan;
mod shading;
mod supplied;

pub(crate) use job::{Origin, TextureJob};
pub(crate) use plan::{Look, plan, plan_own_material};
