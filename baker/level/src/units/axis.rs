//! Guesses whether a level has Z up.
//!
//! A building is wider than it is high, has more floor than any one wall, and usually stands at
//! height 0. Y is given the benefit of every doubt.

use glam::Vec3;

use super::faces::{Face, core_bounds};
use super::setting::Up;

pub(super) fn guess(faces: &[Face]) -> Up {
    if has_z_up(faces) == Some(true) { Up::Z } else { Up::Y }
}

fn has_z_up(faces: &[Face]) -> Option<bool> {
    // The area that faces one way, and how far along Z it lies on average.
    let facing = |way: Vec3| {
        let along = faces.iter().filter(|face| face.faces(way));
        let (area, moment) = along.fold((0.0, 0.0), |(area, moment), face| {
            (area + face.area, moment + face.area * f64::from(face.centre().z))
        });
        (area, (moment / area) as f32)
    };
    let ((floor, floor_z), (_, ceiling_z)) = (facing(Vec3::Z), facing(Vec3::NEG_Z));
    let (rival, opposite) = (facing(Vec3::Y).0, facing(Vec3::NEG_Y).0);
    // With no faces both ways along Y it is a facade, or a floor and one wall.
    if floor < 0.5 * rival || rival.min(opposite) <= 0.2 * rival.max(opposite) {
        return Some(false);
    }
    // What would be its walls, so that ground that runs to the horizon does not count.
    let [low, high] = core_bounds(faces.iter().filter(|face| face.normal.z.abs() < 0.7))?;
    let size = high - low;
    // A door or a wall piece is flat too, and its faces look outwards.
    let is_solid = floor_z - ceiling_z > 0.5 * size.z;
    let rests_on_zero = |axis: usize| low[axis].abs() < 0.1 * size[axis];
    let flatness = match (rests_on_zero(2), rests_on_zero(1)) {
        (false, true) => 0.15,
        // A flat of many small rooms has more wall than floor.
        _ if floor < 1.2 * rival => 0.35,
        (true, false) => 0.85,
        _ => 0.45,
    };
    Some(!is_solid && size.z < flatness * size.y && size.z < 1.2 * size.x)
}
