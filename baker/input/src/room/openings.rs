//! Doors, windows and holes in the floor.

use glam::Vec3;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Dimensions;
use crate::Vector;
use grime_core::limits;

/// A side of a box room.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Wall {
    North,
    East,
    South,
    West,
}

impl Wall {
    pub const ALL: [Self; 4] = [Self::North, Self::East, Self::South, Self::West];

    pub fn name(self) -> &'static str {
        ["north", "east", "south", "west"][self as usize]
    }

    /// The unit normal, which points into the room.
    pub fn normal(self) -> Vec3 {
        [Vec3::Z, Vec3::NEG_X, Vec3::NEG_Z, Vec3::X][self as usize]
    }

    /// Whether the wall's length lies along X, and not along Z.
    pub fn runs_along_x(self) -> bool {
        matches!(self, Self::North | Self::South)
    }

    /// Metres from the wall's plane to `point`, on either side.
    pub fn distance(self, point: Vec3, room: &Dimensions) -> f32 {
        let across = if self.runs_along_x() { room.depth } else { room.width };
        (point.dot(self.normal()) + across / 2.0).abs()
    }

    /// The wall of an opening that names none.
    pub fn nearest(point: Vec3, room: &Dimensions) -> Self {
        let nearer = |a: Self, b: Self| b.distance(point, room) < a.distance(point, room);
        Self::ALL.into_iter().fold(Self::North, |a, b| if nearer(a, b) { b } else { a })
    }
}

/// A doorway.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Door {
    /// The middle of the sill, in metres.
    pub position: Vector,
    /// The wall that it is in. Default: the nearest.
    pub wall: Option<Wall>,
    /// Metres along the wall. Default: from halfExtents, or else 1.2.
    #[schemars(range(min = 0.01, max = limits::ROOM_SIDE))]
    pub width: Option<f32>,
    /// Metres above the sill. Default: 4/3 of the width, at least 2.1, within the wall.
    #[schemars(range(min = 0.01, max = limits::ROOM_SIDE))]
    pub height: Option<f32>,
    /// Half the size of a game's trigger box; the part along the wall is half the door's width.
    /// Default: none.
    pub half_extents: Option<HalfExtents>,
}

/// Half the footprint of a box.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct HalfExtents {
    /// Metres along X.
    #[schemars(range(min = 0, max = limits::ROOM_SIDE))]
    pub x: f32,
    /// Metres along Z.
    #[schemars(range(min = 0, max = limits::ROOM_SIDE))]
    pub z: f32,
}

impl Door {
    const USUAL_WIDTH: f32 = 1.2;
    const LEAST_HEIGHT: f32 = 2.1;

    /// Its wall in a box room.
    pub fn wall(&self, room: &Dimensions) -> Wall {
        self.wall.unwrap_or_else(|| Wall::nearest(self.position.get(), room))
    }

    /// Its width and height in a box room, in metres.
    pub fn size(&self, room: &Dimensions) -> [f32; 2] {
        let along =
            |half: HalfExtents| if self.wall(room).runs_along_x() { half.x } else { half.z };
        let boxed = self.half_extents.map(|half| 2.0 * along(half));
        let width = self.width.or(boxed).unwrap_or(Self::USUAL_WIDTH);
        let height = self.height.unwrap_or((width * 4.0 / 3.0).max(Self::LEAST_HEIGHT));
        [width, height.min(room.height - self.position.y).max(0.0)]
    }
}

/// A window.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Window {
    /// Its centre, in metres.
    pub position: Vector,
    /// The wall that it is in. Default: the nearest.
    pub wall: Option<Wall>,
    /// Metres along the wall.
    #[serde(default = "window_width")]
    #[schemars(range(min = 0.01, max = limits::ROOM_SIDE))]
    pub width: f32,
    /// Metres from sill to head.
    #[serde(default = "window_height")]
    #[schemars(range(min = 0.01, max = limits::ROOM_SIDE))]
    pub height: f32,
}

fn window_width() -> f32 {
    1.0
}

fn window_height() -> f32 {
    1.5
}

impl Window {
    /// Its wall in a box room.
    pub fn wall(&self, room: &Dimensions) -> Wall {
        self.wall.unwrap_or_else(|| Wall::nearest(self.position.get(), room))
    }
}

/// A rectangular hole in a floor.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct FloorOpening {
    /// Its centre, in metres; y may be left out.
    #[serde(deserialize_with = "super::layer::on_floor")]
    #[schemars(with = "super::layer::PlanPosition")]
    pub position: Vector,
    /// Metres along X.
    #[schemars(range(min = 0.01, max = limits::ROOM_SIDE))]
    pub width: f32,
    /// Metres along Z.
    #[schemars(range(min = 0.01, max = limits::ROOM_SIDE))]
    pub depth: f32,
}
