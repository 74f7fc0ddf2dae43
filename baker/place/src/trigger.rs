//! What causes marks: fires, water, doors, fixtures and gathering places.

use glam::{Vec2, Vec3};
use grime_core::behaviour::Cause;

pub const FIRE: &str = "fire-source";
pub const WATER: &str = "water-source";
pub const DOOR: &str = "door";
pub const TRAFFIC: &str = "high-traffic";

/// Something that raises a zone.
#[derive(Debug, Clone, PartialEq)]
pub struct Trigger {
    /// The word that zone rules name it by.
    pub kind: String,
    /// What it is, which decides the marks that it pulls and the wear that it leaves.
    pub cause: Cause,
    pub position: Vec3,
    /// Metres from `position` up to the flame, for a fire known by its base.
    pub lift: f32,
    /// Replaces the radius of the zone rules.
    pub radius: Option<f32>,
    /// A fire's strength, where a torch is 1.
    pub strength: f32,
    /// Half the width and height of a window or a fixture, in metres.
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
            cause: match kind {
                FIRE => Cause::Fire,
                WATER => Cause::Water,
                DOOR | TRAFFIC => Cause::Feet,
                _ => Cause::Age,
            },
            position,
            lift: 0.0,
            radius: None,
            strength: 1.0,
            half_size: Vec2::new(0.4, 0.0),
            body: 0.0,
            inward: Vec3::ZERO,
        }
    }

    /// Whether a cause is a fixture, whose shape decides where its marks come from.
    pub fn is_fixture(cause: Cause) -> bool {
        matches!(cause, Cause::Vent | Cause::Pipe | Cause::Drain | Cause::Sink | Cause::Machine)
    }

    pub(crate) fn top(&self) -> Vec3 {
        self.position + Vec3::Y * self.lift
    }
}
