//! Merges triggers that are really one thing, and finds the surfaces that each one touches.

use glam::Vec3;
use grime_format::{Role, Surface};

use super::index::Index;
use super::{Model, Receivers, Spot, Trigger};
use grime_core::behaviour::Cause;
use grime_geometry::UnionFind;

/// Triggers of one kind within this many metres count once.
const SAME_THING: f32 = 1.0;
/// The radius, in metres, of the lamp or lantern that a shut-in light is taken to be in.
const LAMP: f32 = 0.4;
/// Metres that smoke rises and water falls, at most.
const FARTHEST_DRIFT: f32 = 30.0;

/// One cause of marks, such as a hearth together with its light.
pub(crate) struct Source<'a> {
    pub members: Vec<&'a Trigger>,
    /// The member that stands for all: the widest, and of those the highest.
    pub lead: &'a Trigger,
    pub cause: Cause,
    /// That of the strongest member.
    pub strength: f32,
    /// A flame, or where water leaves a sill; in the open air.
    pub origin: Vec3,
    /// Metres around `origin` in which geometry is its own lamp, basin or leaf.
    pub body: f32,
    /// The wall that it is mounted on or stands against; for a vent or a drain, any surface.
    pub wall: Option<Spot>,
    /// Straight below it.
    pub floor: Option<Spot>,
    /// Straight above it, for a fire.
    pub ceiling: Option<Spot>,
}

impl<'a> Source<'a> {
    fn new(members: Vec<&'a Trigger>, receivers: &dyn Receivers) -> Self {
        let prominence = |trigger: &Trigger| [trigger.half_size.x, trigger.top().y];
        let lead = members
            .iter()
            .copied()
            .reduce(|a, b| if prominence(b) > prominence(a) { b } else { a });
        let lead = lead.expect("a group has a member");
        let strength = members.iter().map(|member| member.strength).fold(0.0, f32::max);
        let cause = lead.cause;

        let [low, high] = receivers.bounds();
        let mut origin = lead.top() - Vec3::Y * lead.half_size.y;
        let wall = match cause {
            Cause::Fire => receivers.nearest(origin, 0.9 * strength, Some(Surface::Wall)),
            Cause::Water => receivers.nearest(origin - Vec3::Y * 0.1, 0.7, Some(Surface::Wall)),
            Cause::Pipe | Cause::Sink => {
                // From below it, so that the rays miss a level pipe.
                let below = Vec3::Y * 0.3;
                let wall = mount(receivers, origin - below, &[Vec3::X, Vec3::Z], lead.body + 0.3);
                wall.map(|wall| Spot { position: wall.position + below, ..wall })
            }
            Cause::Vent | Cause::Drain => mount(receivers, origin, &Vec3::AXES, lead.body + 0.2),
            _ => None,
        };
        if let Some(wall) = wall {
            const STAND_OFF: f32 = 0.15;
            origin +=
                wall.normal * (STAND_OFF - (origin - wall.position).dot(wall.normal)).max(0.0);
        }
        origin = origin.move_towards(origin.clamp(low, high), SAME_THING);
        let is_shut = |way: &Vec3| receivers.separates(origin, origin + *way * LAMP);
        let shut_ways =
            Vec3::AXES.into_iter().flat_map(|axis| [axis, -axis]).filter(is_shut).count();
        let lamp = if shut_ways > 3 { LAMP } else { 0.0 };
        let body = members.iter().map(|member| member.body).fold(lamp, f32::max);
        let floor = receivers.cast(origin + Vec3::Y * 0.1, Vec3::NEG_Y, FARTHEST_DRIFT);
        // Start above the flame's own lamp or hood.
        let rise = || receivers.cast(origin + Vec3::Y * 0.3, Vec3::Y, FARTHEST_DRIFT);
        let ceiling = if cause == Cause::Fire {
            rise().or_else(|| receivers.cast(origin, Vec3::Y, 0.3))
        } else {
            None
        };
        Self { members, lead, cause, strength, origin, body, wall, floor, ceiling }
    }

    /// Its radius under a rule whose own is `radius`.
    pub(crate) fn radius(&self, radius: f32) -> f32 {
        self.members.iter().map(|member| member.radius.unwrap_or(radius)).fold(0.0, f32::max)
    }

    /// For a fire: where its smoke meets the ceiling, the radius that it spreads to under a zone
    /// of `radius`, and how thick it still is, from 0 to 1.
    pub(crate) fn smoke(&self, radius: f32) -> Option<(Spot, f32, f32)> {
        /// Metres over which smoke thins to half.
        const HALVING_RISE: f32 = 7.0;
        let ceiling = self.ceiling?;
        let rise = ceiling.position.y - self.origin.y;
        let spread = (1.5 * self.strength + 0.3 * rise).min(self.radius(radius));
        let thinning = rise / (HALVING_RISE * self.strength);
        Some((ceiling, spread, 1.0 / (1.0 + thinning * thinning)))
    }
}

/// The nearest structure along `axes` from the middle of a fixture. A ray from there passes out
/// through its own mesh, which the nearest point would be on.
fn mount(receivers: &dyn Receivers, middle: Vec3, axes: &[Vec3], reach: f32) -> Option<Spot> {
    /// Metres by which a point may be sunk in its surface.
    const SUNK: f32 = 0.02;
    let ways = axes.iter().flat_map(|&axis| [axis, -axis]);
    let hits = ways.filter_map(|way| receivers.cast(middle - way * SUNK, way, reach));
    let structure = hits.filter(|hit| receivers.receiver(hit.face).role == Role::Structure);
    structure.min_by_key(|hit| hit.position.distance_squared(middle).to_bits())
}

/// Whether `origin` is on or before the surface at `position`.
#[inline(always)]
pub(crate) fn is_in_front(origin: Vec3, position: Vec3, normal: Vec3) -> bool {
    (origin - position).dot(normal) > -0.02
}

/// Whether something at `origin` can mark `spot`: it is in front, with no wall between.
/// Geometry within `body` metres of the origin is the thing itself.
pub(crate) fn reaches(receivers: &dyn Receivers, origin: Vec3, body: f32, spot: &Spot) -> bool {
    let start = spot.position + spot.normal * 0.1;
    is_in_front(origin, spot.position, spot.normal)
        && !receivers.separates(start, origin.move_towards(start, body + 0.02))
}

/// The model's triggers as sources, in the order of their first members.
pub(crate) fn gather<'a>(model: &'a Model) -> Vec<Source<'a>> {
    let triggers = &model.triggers;
    let index = Index::new(triggers.iter().map(|trigger| [trigger.position, trigger.top()]));
    let mut groups = UnionFind::new(triggers.len());
    for (a, trigger) in (0..).zip(triggers) {
        for b in index.touching([trigger.position - SAME_THING, trigger.top() + SAME_THING]) {
            let other = &triggers[b];
            let gap = (other.position - trigger.top())
                .max(trigger.position - other.top())
                .max(Vec3::ZERO);
            if other.kind == trigger.kind && gap.length() <= SAME_THING {
                groups.join(a, b as u32);
            }
        }
    }
    let mut sorted: Vec<_> =
        (0..).zip(triggers).map(|(i, trigger)| (groups.find(i), trigger)).collect();
    sorted.sort_by_key(|&(group, _)| group);
    let source = |group: &[(u32, &'a Trigger)]| {
        Source::new(group.iter().map(|member| member.1).collect(), model.receivers)
    };
    sorted.chunk_by(|a, b| a.0 == b.0).map(source).collect()
}
