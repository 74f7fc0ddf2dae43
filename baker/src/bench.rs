//! Parts of a bake, for the benchmark to time alone. Not part of the stable API.

use std::path::Path;

use serde_json::Value;

use crate::dress::{Job, dress};
use crate::input::level::Level;
use crate::input::{RoomSpec, Template};
pub use crate::paint::bench::{core_textures, fill_noise};

/// Returns a function that dresses a room from inputs in memory and counts its decals.
///
/// The template must not extend another. `glb` is parsed on every call.
pub fn dresser(template: Value, room: Value, glb: Option<Vec<u8>>) -> impl Fn() -> usize {
    let template: Template = serde_json::from_value(template).expect("the template is valid");
    let room: RoomSpec = serde_json::from_value(room).expect("the room is valid");
    move || {
        let load = |glb: &Vec<u8>| Level::load(Path::new("level.glb"), &mut |_| Ok(glb.clone()));
        let level = glb.as_ref().map(load).transpose().expect("the level is valid");
        let job = Job {
            name: "room",
            room: &room,
            template: Some(&template),
            level: level.as_ref(),
            layers: &Default::default(),
            materials: &Default::default(),
            ceiling_openings: &[],
        };
        dress(&job).expect("the room is within the limits").room.decals.len()
    }
}
