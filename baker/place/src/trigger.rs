//! What causes marks: fires, water, doors and gathering places.

use glam::{Vec2, Vec3};

pub const FIRE: &str = "fire-source";
pub const WATER: &str = "water-source";
pub const DOOR: &str = "door";
pub const TRAFFIC: &str = "high-traffic";

/// Something that raises a zone.
#[derive(Debug, Clone, PartialEq)]
pub struct Trigger {
    /// The word that zone rules name it by.
    pub kind: String,
    pub position: Vec3,
    /// Metres from `position` up to the flame, for a fire known by its base.
    pub lift: f32,
    /// Replaces the radius of the zone rules.
    pub radius: Option<f32>,
    /// A fire's strength, where a torch is 1.
    pub strength: f32,
    /// Half the width and height of a window, in metres.
    pub half_size: Vec2,
    /// Metres around it that its own mesh fills.
    pub body: f32,
    /// For a door or window, the way into the room.
    pub inward: Vec3,
}

impl Trigger {
    pub fn new(kind: &str, position: Vec3) -> Self {
        Self {
            kind: kind.into(),
            position,
            lift: 0.0,
            radius: None,
            strength: 1.0,
            half_size: Vec2::new(0.4, 0.0),
            body: 0.0,
            inward: Vec3::ZERO,
        }
    }

    pub(crate) fn top(&self) -> Vec3 {
        self.position + Vec3::Y * self.lift
    }
}
