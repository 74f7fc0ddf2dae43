//! A glTF file that is added to, and keeps whatever grime does not understand.

mod document;
mod glb;
mod level_material;
mod open;
mod primitive;
mod prune;
mod record;

pub(crate) use document::Document;
pub(crate) use level_material::{
    EMISSIVE_STRENGTH, LevelMaterials, fractions, present, set_emission,
};
pub(crate) use open::open;
pub(crate) use primitive::{Precision, Writer};
pub(crate) use prune::prune;
pub(crate) use record::{Record, dressing_extras};
