//! The size of a box room.

use grime_core::limits;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The inside of a box room.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Dimensions {
    /// Metres along X, from west to east.
    #[schemars(range(min = 0.1, max = limits::ROOM_SIDE))]
    pub width: f32,
    /// Metres along Z, from north to south.
    #[schemars(range(min = 0.1, max = limits::ROOM_SIDE))]
    pub depth: f32,
    /// Metres from floor to ceiling.
    #[schemars(range(min = 0.1, max = limits::ROOM_SIDE))]
    pub height: f32,
}
