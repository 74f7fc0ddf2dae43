//! What a game may change at any time.

use bevy::prelude::*;
use grime_format::Weather;

/// How all rooms are shown. A change compiles and loads nothing.
#[derive(Resource, Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct GrimeSettings {
    /// From 0, the best and the default, to 11, the bare room. The levels are the runtime's.
    pub quality: u8,
    /// From 0, new, to 3, a ruin. No room shows more than it was baked at, which is the default.
    pub age: f32,
}

impl Default for GrimeSettings {
    fn default() -> Self {
        Self { quality: 0, age: Weather::RUIN }
    }
}
