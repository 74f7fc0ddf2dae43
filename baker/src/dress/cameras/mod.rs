//! The five views that every room has, found by looking around in it.

mod aim;
mod in_box;
mod in_level;

use std::collections::BTreeMap;

use glam::Vec3;
use grime_format::{Camera, Role};
use grime_geometry::{Patch, bounds_of};
use grime_place::Model;
use grime_survey::Survey;

use aim::camera;
use grime_input::RoomSpec;

/// Views from outside are framed for a picture this much wider than tall.
const ASPECT: f32 = 16.0 / 9.0;
/// From the room to the overview camera: south, a little west, and 37° up.
const OVERVIEW: Vec3 = Vec3::new(-0.3, 0.6, 0.74);
/// Metres left around and under a room for the walls' thickness and the base that a viewer adds.
const PLINTH: Vec3 = Vec3::new(0.7, 0.8, 0.7);
/// The default views, and the room's own over them.
pub(super) fn all(
    room: &RoomSpec,
    model: &Model,
    survey: Option<&Survey>,
) -> BTreeMap<String, Camera> {
    let [low, high] = survey.and_then(seen_structure).unwrap_or(model.receivers.bounds());
    let storeys_below = if room.building.is_some() { room.origin.y.clamp(0.0, 10.0) } else { 0.0 };
    let bounds = [low - PLINTH, high + PLINTH.with_y(0.0)];
    let around_prop = || {
        let backs = [[0.6, 0.25, 0.75], [-0.3, 0.9, 0.3], [-0.7, 0.1, -0.7]];
        backs.map(|back| from_outside([low, high], back.into(), 0.7))
    };
    let [eye_level, floor_detail, wall_decals] = match survey {
        Some(survey) => in_level::views(model, survey).unwrap_or_else(around_prop),
        None => in_box::views(model),
    };
    let defaults = [
        (
            "overview",
            from_outside([bounds[0] - Vec3::Y * storeys_below, bounds[1]], OVERVIEW, 0.55),
        ),
        ("top", from_outside(bounds, Vec3::new(0.0, 1.0, 0.02), 0.4)),
        ("eye-level", eye_level),
        ("floor-detail", floor_detail),
        ("wall-decals", wall_decals),
    ];
    let own = room.cameras.iter().map(|(name, spec)| {
        (name.clone(), camera(spec.position.get(), spec.target.get(), spec.fov))
    });
    defaults.into_iter().map(|(name, camera)| (name.into(), camera)).chain(own).collect()
}

/// The box around it, which a stray furnishing does not widen.
fn seen_structure(survey: &Survey) -> Option<[Vec3; 2]> {
    let is_structure =
        |face: &&Patch| survey.pieces[face.face as usize].role.value == Role::Structure;
    let corners = survey.faces.iter().filter(is_structure).flat_map(|face| face.corners);
    Some(bounds_of(corners)?.map(|corner| corner.clamp(survey.bounds[0], survey.bounds[1])))
}

/// From the direction `back`, just far enough to see the floor and the far walls, which are all
/// that is left when back faces are culled.
fn from_outside([low, high]: [Vec3; 2], back: Vec3, fov: f32) -> Camera {
    const MARGIN: f32 = 1.02;
    let (back, centre, half) = (back.normalize(), (low + high) / 2.0, (high - low) / 2.0);
    let right = Vec3::Y.cross(back).normalize();
    let (up, slope) = (back.cross(right), libm::tanf(fov / 2.0) / MARGIN);
    let corners = (0..8)
        .map(|i| half * Vec3::from([1, 2, 4].map(|bit| if i & bit == 0 { -1.0 } else { 1.0 })));
    // The nearest distance at which all corners fit along one axis of the picture, and the shift that centres them.
    let fit = |axis: Vec3, slope: f32| {
        let reach = |sign: f32| {
            corners
                .clone()
                .map(|c| sign * c.dot(axis) + slope * c.dot(back))
                .fold(f32::MIN, f32::max)
        };
        ((reach(1.0) + reach(-1.0)) / (2.0 * slope), axis * (reach(1.0) - reach(-1.0)) / 2.0)
    };
    let ((tall, rise), (wide, slide)) = (fit(up, slope), fit(right, slope * ASPECT));
    let target = centre + rise + slide;
    camera(target + back * tall.max(wide).max(0.1), target, fov)
}
