//! Where on a vent, a pipe, a drain, a sink or a machine its marks come from.

use std::collections::BTreeMap;

use glam::{Quat, Vec2, Vec3, Vec3Swizzles};
use grime_core::behaviour::Cause;
use grime_format::Prop;
use grime_level::Bounds;
use grime_place::Trigger;

use super::shapes::Shape;

/// Metres of pipe for each leak.
const LEAK_SPACING: f32 = 4.0;
/// The most leaks in one prop.
const MOST_LEAKS: f32 = 64.0;
/// Half the widest that a fixture is taken to be, in metres.
const LARGEST_HALF: f32 = 2.0;

/// The triggers of a prop.
pub(super) fn of_prop(kind: &str, cause: Cause, prop: &Prop) -> Vec<Trigger> {
    let usual = match cause {
        Cause::Sink => Vec3::new(0.6, 0.9, 0.5),
        Cause::Machine => Vec3::ONE,
        _ => Vec3::ZERO,
    };
    let (base, size) =
        (Vec3::from(prop.position), prop.size.map_or(usual * prop.scale, Vec3::from));
    let turn = Quat::from_rotation_y(prop.rotation_y);
    let run = turn * if size.x > size.z { Vec3::X * size.x } else { Vec3::Z * size.z };
    let count = (run.length() / LEAK_SPACING).ceil().clamp(1.0, MOST_LEAKS);
    let joints = (0..count as u32).map(|at| base + run * ((at as f32 + 0.5) / count - 0.5));
    let half = (size / 2.0).with_y(0.0);
    triggers(kind, cause, [base - half, base + half + Vec3::Y * size.y], joints.collect())
}

/// The triggers of something in a level. Without a shape it is only a point.
pub(super) fn of_thing(
    kind: &str,
    cause: Cause,
    position: Vec3,
    shape: Option<&Shape>,
) -> Vec<Trigger> {
    let Some(shape) = shape else { return triggers(kind, cause, [position; 2], vec![position]) };
    // A pipe has vertices at its joints and bends, which is where it leaks.
    let mut lowest = BTreeMap::new();
    let facets = shape.facets.iter().filter(|_| cause == Cause::Pipe);
    for corner in facets.flat_map(|facet| facet.corners) {
        let cell = ((corner - shape.bounds[0]).xz() / LEAK_SPACING).as_uvec2().to_array();
        let rank = |point: Vec3| (point.y, point.distance_squared(shape.centre()));
        let known = lowest.entry(cell).or_insert(corner);
        *known = if rank(corner) < rank(*known) { corner } else { *known };
    }
    triggers(kind, cause, shape.bounds, lowest.into_values().collect())
}

/// `joints` are low points along a pipe.
fn triggers(kind: &str, cause: Cause, [low, high]: Bounds, joints: Vec<Vec3>) -> Vec<Trigger> {
    let (size, middle) = (high - low, low.midpoint(high));
    let at = |position, half_width: f32| {
        let half_width = half_width.min(LARGEST_HALF);
        let (half_size, body) = (Vec2::new(half_width, 0.0), half_width + 0.1);
        Trigger { cause, half_size, body, ..Trigger::new(kind, position) }
    };
    let (base, half_width) = (middle.with_y(low.y), size.xz().max_element() / 2.0);
    match cause {
        Cause::Pipe if size.y > 2.0 * size.xz().max_element() => {
            vec![at(base + Vec3::Y * (0.6 * size.y).min(1.8), half_width)]
        }
        Cause::Pipe => joints.into_iter().map(|joint| at(joint, 0.15)).collect(),
        Cause::Vent | Cause::Drain => vec![at(middle, (size.max_element() / 2.0).max(0.15))],
        Cause::Sink => vec![Trigger { lift: size.y.min(1.2), ..at(base, half_width) }],
        _ => vec![at(base, half_width)],
    }
}
