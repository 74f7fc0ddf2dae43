//! What a room is dressed from.

use grime_format::{Layers, Material};
use grime_level::Level;

use super::models::PropModels;
use grime_input::room::FloorOpening;
use grime_input::{RoomSpec, Template};

/// One room and all that it depends on.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub name: &'a str,
    pub room: &'a RoomSpec,
    /// `None` bakes the room bare.
    pub template: Option<&'a Template>,
    /// Overrules the room's and the template's.
    pub age: Option<f32>,
    pub level: Option<&'a Level>,
    pub models: &'a PropModels,
    pub layers: &'a Layers,
    pub materials: &'a [Material; 3],
    /// The holes in the floor of the storey above, in this room's coordinates.
    pub ceiling_openings: &'a [FloorOpening],
}
