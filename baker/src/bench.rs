//! Parts of a bake, for the benchmark to time alone. Not part of the stable API.

use serde_json::Value;

use crate::dress::{Job, dress};
pub use crate::textures::bench::{core_textures, fill_noise};
use grime_input::{RoomSpec, Template};

/// Returns a function that dresses a box room from inputs in memory and counts its decals.
///
/// The template must not extend another.
pub fn dresser(template: Value, room: Value) -> impl Fn() -> usize {
    let template: Template = serde_json::from_value(template).expect("the template is valid");
    let room: RoomSpec = serde_json::from_value(room).expect("the room is valid");
    move || {
        let job = Job {
            name: "room",
            room: &room,
            template: Some(&template),
            age: None,
            level: None,
            layers: &Default::default(),
            materials: &Default::default(),
            models: &Default::default(),
            ceiling_openings: &[],
        };
        dress(&job).expect("the room is within the limits").room.decals.len()
    }
}
