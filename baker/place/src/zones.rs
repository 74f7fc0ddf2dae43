//! Where the zone rules apply, and how strongly.

use glam::Vec3;
use grime_format::{Surface, Zone};
use smallvec::SmallVec;

use super::index::Index;
use super::sources::{Source, reaches};
use super::{Receivers, Rules, Spot, TRAFFIC};
use grime_core::behaviour::Cause;
use grime_core::math::saturate;
use grime_geometry::closest_on_segment;

/// Metres added to the radius of an exclusion, so that rounding never breaks one.
const EXCLUSION_MARGIN: f32 = 0.002;

/// All points within `radius` of a segment.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Capsule {
    pub ends: [Vec3; 2],
    pub radius: f32,
}

impl Capsule {
    pub(crate) fn sphere(centre: Vec3, radius: f32) -> Self {
        Self { ends: [centre; 2], radius }
    }

    pub(crate) fn bounds(&self) -> [Vec3; 2] {
        let ([a, b], reach) = (self.ends, self.radius + EXCLUSION_MARGIN);
        [a.min(b) - reach, a.max(b) + reach]
    }

    /// 1 on the segment and 0 at the radius: 1 - (distance / radius)².
    #[inline(always)]
    pub(crate) fn falloff(&self, squared_distance: f32) -> f32 {
        saturate(1.0 - squared_distance * (1.0 / (self.radius * self.radius)))
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    /// Around a source with this origin and body.
    Around(Vec3, f32),
    /// Where a source's smoke or water drifts: it boosts this much, and excludes nothing.
    Drift(f32),
    Route,
}

struct Influence {
    rule: usize,
    /// Of the influences with one rule and one source, only the strongest counts.
    source: usize,
    cause: Cause,
    capsule: Capsule,
    shape: Shape,
}

/// What the zones make of one spot.
#[derive(Debug, Default)]
pub(crate) struct Conditions {
    /// For each rule that applies: its index, the sum of its falloffs, and whether it excludes.
    pub rules: SmallVec<[(usize, f32, bool); 4]>,
    /// How near fire, water and feet are, from 0 to 1.
    pub fire: f32,
    pub water: f32,
    pub feet: f32,
    /// Likewise for vents, pipes, drains, sinks and machines.
    pub fixture: f32,
    /// The way to the middle of the nearest route, and its heading there.
    pub route: Option<(Vec3, Vec3)>,
}

pub(crate) struct Zones {
    /// In order of rule, then source.
    influences: Vec<Influence>,
    index: Index,
}

impl Zones {
    pub(crate) fn new(rules: &Rules, sources: &[Source], routes: &[Vec<Vec3>]) -> Self {
        let mut influences = Vec::new();
        for (rule, zone) in rules.zones.iter().enumerate() {
            for (id, source) in
                sources.iter().enumerate().filter(|(_, source)| source.lead.kind == zone.trigger)
            {
                let influence = |(capsule, shape)| Influence {
                    rule,
                    source: id,
                    cause: source.cause,
                    capsule,
                    shape,
                };
                influences.extend(shapes(source, zone.radius).map(influence));
            }
            let legs = routes
                .iter()
                .filter(|_| zone.trigger == TRAFFIC)
                .flat_map(|route| route.windows(2));
            influences.extend(legs.map(|leg| Influence {
                rule,
                source: sources.len(),
                cause: Cause::Feet,
                capsule: Capsule { ends: [leg[0], leg[1]], radius: zone.radius },
                shape: Shape::Route,
            }));
        }
        Self {
            index: Index::new(influences.iter().map(|influence| influence.capsule.bounds())),
            influences,
        }
    }

    pub(crate) fn at(&self, receivers: &dyn Receivers, spot: &Spot) -> Conditions {
        let mut found = Conditions::default();
        let near = self.index.touching([spot.position; 2]);
        let mut near = near.map(|item| &self.influences[item]).peekable();
        while let Some(&first) = near.peek() {
            let (mut strongest, mut excludes) = (0.0, false);
            while let Some(&Influence { capsule, shape, .. }) =
                near.next_if(|next| (next.rule, next.source) == (first.rule, first.source))
            {
                let closest = closest_on_segment(capsule.ends, spot.position);
                let squared = closest.distance_squared(spot.position);
                let reach = capsule.radius + EXCLUSION_MARGIN;
                if squared > reach * reach {
                    continue;
                }
                excludes |= !matches!(shape, Shape::Drift(_));
                let (strength, seen_from) = match shape {
                    Shape::Around(origin, body) => (1.0, Some((origin, body))),
                    Shape::Drift(strength) => (strength, Some((closest, 0.0))),
                    Shape::Route => (1.0, None),
                };
                let falloff = capsule.falloff(squared) * strength;
                if falloff > strongest
                    && seen_from.is_none_or(|(origin, body)| reaches(receivers, origin, body, spot))
                {
                    strongest = falloff;
                }
                if shape == Shape::Route && spot.surface() == Surface::Floor {
                    found.note_route(capsule.ends, closest - spot.position);
                }
            }
            found.add(first, strongest, excludes);
        }
        found
    }
}

impl Conditions {
    fn add(&mut self, influence: &Influence, falloff: f32, excludes: bool) {
        match self.rules.last_mut() {
            Some((rule, sum, excluding)) if *rule == influence.rule => {
                *sum += falloff;
                *excluding |= excludes;
            }
            _ => self.rules.push((influence.rule, falloff, excludes)),
        }
        match influence.cause {
            Cause::Fire => self.fire = self.fire.max(falloff),
            Cause::Water => self.water = self.water.max(falloff),
            Cause::Feet => self.feet = self.feet.max(falloff),
            Cause::Age | Cause::Neglect => {}
            _ => self.fixture = self.fixture.max(falloff),
        }
    }

    fn note_route(&mut self, leg: [Vec3; 2], way: Vec3) {
        if self.route.is_none_or(|(nearest, _)| way.length_squared() < nearest.length_squared()) {
            self.route = Some((way, (leg[1] - leg[0]).normalize_or(Vec3::X)));
        }
    }
}

/// The spaces that a source affects under a rule of `radius`.
fn shapes(source: &Source, radius: f32) -> impl Iterator<Item = (Capsule, Shape)> {
    /// Water keeps to a narrower band as it runs down than it wets at the sill.
    const RUN_WIDTH: f32 = 0.75;
    let around = source.members.iter().map(move |member| {
        let capsule = Capsule {
            ends: [member.position, member.top()],
            radius: member.radius.unwrap_or(radius),
        };
        (capsule, Shape::Around(source.origin + Vec3::Y * 0.1, source.body))
    });
    let smoke = source.smoke(radius).map(|(ceiling, spread, thickness)| {
        (Capsule::sphere(ceiling.position + ceiling.normal * 0.1, spread), Shape::Drift(thickness))
    });
    let run =
        source.floor.filter(|_| matches!(source.cause, Cause::Water | Cause::Pipe)).map(|floor| {
            let ends = [source.origin, floor.position + Vec3::Y * 0.1];
            (Capsule { ends, radius: source.radius(radius) * RUN_WIDTH }, Shape::Drift(1.0))
        });
    around.chain(smoke).chain(run)
}

/// The zones as an author would draw them.
pub(crate) fn describe(rules: &Rules, sources: &[Source]) -> Vec<Zone> {
    let zone = |source: &Source| {
        let mut zone = Zone::default();
        zone.radius = source.radius(rules.reach_of(&source.lead.kind)?);
        zone.trigger.clone_from(&source.lead.kind);
        zone.position = source.lead.top().into();
        Some(zone)
    };
    sources.iter().filter_map(zone).collect()
}
