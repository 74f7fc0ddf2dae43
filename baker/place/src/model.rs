//! The one picture of a room that placement sees, whether it came from a box or from a mesh.

use grime_format::{Opening, Surface};

use crate::receivers::Sides;
use crate::{Obstacles, Receivers, Spot, Trigger};

/// Surfaces, what stands on them, and what happens there.
pub struct Model<'a> {
    pub receivers: &'a dyn Receivers,
    pub obstacles: Obstacles,
    pub triggers: Vec<Trigger>,
    /// Each once for each of its sides that is seen.
    pub openings: Vec<Opening>,
    /// Rain falls on what has nothing overhead.
    pub has_sky: bool,
    /// It is one thing that is seen from all round, and not a place.
    pub is_prop: bool,
    /// With no doors or gathering places, guess routes from the shape of the floor.
    pub infer_routes: bool,
}

impl Model<'_> {
    /// What the lengths that suit a room are multiplied by: under 1 for a small prop.
    pub fn fineness(&self) -> f32 {
        /// Metres across the smallest thing that is weathered as a room is.
        const ROOM_SIZED: f32 = 4.0;
        let [low, high] = self.receivers.bounds();
        if self.is_prop { ((high - low).max_element() / ROOM_SIZED).clamp(0.1, 1.0) } else { 1.0 }
    }

    /// The edges around `spot`, counting the feet of obstacles.
    pub(crate) fn sides(&self, spot: &Spot) -> Sides {
        let mut sides = self.receivers.sides(spot);
        if spot.surface() == Surface::Floor {
            sides.obstacle = self.obstacles.nearest(spot.position);
        }
        sides
    }
}
