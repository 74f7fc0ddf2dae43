//! The one picture of a room that placement sees, whether it came from a box or from a mesh.

use grime_format::Surface;

use crate::receivers::Sides;
use crate::{Obstacles, Receivers, Spot, Trigger};

/// Surfaces, what stands on them, and what happens there.
pub struct Model<'a> {
    pub receivers: &'a dyn Receivers,
    pub obstacles: Obstacles,
    pub triggers: Vec<Trigger>,
    /// With no doors or gathering places, guess routes from the shape of the floor.
    pub infer_routes: bool,
}

impl Model<'_> {
    /// The edges around `spot`, counting the feet of obstacles.
    pub(crate) fn sides(&self, spot: &Spot) -> Sides {
        let mut sides = self.receivers.sides(spot);
        if spot.surface() == Surface::Floor {
            sides.obstacle = self.obstacles.nearest(spot.position);
        }
        sides
    }
}
