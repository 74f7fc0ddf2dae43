//! The large stains that sources and routes leave, each within a capsule.

use glam::Vec3;

use crate::sources::Source;
use crate::zones::Capsule;
use crate::{DOOR, Rules, TRAFFIC};
use grime_core::behaviour::Cause;

/// The dirt that a `grungeBoost` of 1 adds.
pub(super) const DIRT_PER_GRUNGE: f32 = 2.0;
/// Feet push dirt aside, out to this many times a route's radius, which makes it stand out.
pub(super) const VERGE: f32 = 1.6;

#[derive(Clone, Copy)]
pub(super) enum StainKind {
    /// A zone's `grungeBoost`.
    Grime,
    /// On walls, from a flame of this strength up the capsule, widening.
    Plume(f32),
    /// Soot on any surface, and less on walls.
    Smoke,
    /// Soot on the floor.
    Scorch,
    /// On walls, from a sill of this half width down the capsule, in streaks.
    Run(f32),
    /// Damp on any surface.
    Pool,
    /// Polish on the floor, and this much `grungeBoost`.
    Tread(f32),
}

#[derive(Clone, Copy)]
pub(super) struct Stain {
    pub kind: StainKind,
    pub capsule: Capsule,
    pub amount: f32,
    /// That of its source.
    pub body: f32,
}

pub(super) fn gather(rules: &Rules, sources: &[Source], routes: &[Vec<Vec3>]) -> Vec<Stain> {
    let mut stains = Vec::new();
    for source in sources {
        for (_, zone) in rules.zones_of(&source.lead.kind).filter(|(_, zone)| zone.grunge != 0.0) {
            let capsule =
                Capsule::sphere(source.origin + Vec3::Y * 0.1, source.radius(zone.radius));
            stains.push(Stain {
                kind: StainKind::Grime,
                capsule,
                amount: zone.grunge * DIRT_PER_GRUNGE,
                body: source.body,
            });
        }
        if let Some(radius) = rules.reach_of(&source.lead.kind) {
            add_traces(&mut stains, source, radius);
        }
    }
    if let Some(radius) = rules.reach_of(TRAFFIC) {
        let grunge: f32 = rules.zones_of(TRAFFIC).map(|(_, zone)| zone.grunge).sum();
        let legs = routes.iter().flat_map(|route| route.windows(2));
        let tread = |leg: &[Vec3]| Stain {
            kind: StainKind::Tread(grunge),
            capsule: Capsule { ends: [leg[0], leg[1]], radius: radius * VERGE },
            amount: 1.0,
            body: 0.0,
        };
        stains.extend(legs.map(tread));
    }
    stains
}

/// Adds what a source leaves behind under a zone of `rule_radius`.
fn add_traces(stains: &mut Vec<Stain>, source: &Source, rule_radius: f32) {
    let mut add = |kind, ends, radius, amount| {
        stains.push(Stain { kind, capsule: Capsule { ends, radius }, amount, body: source.body })
    };
    let (origin, strength, radius) = (source.origin, source.strength, source.radius(rule_radius));
    let floor = source.floor.map(|floor| floor.position + Vec3::Y * 0.05);
    match source.cause {
        Cause::Fire => {
            let height = 1.25 * radius * strength;
            add(
                StainKind::Plume(strength),
                [origin, origin + Vec3::Y * height],
                strength + 0.3 * height,
                1.0,
            );
            add(StainKind::Scorch, [origin; 2], (1.35 * strength).min(radius), 0.9);
            if let Some((ceiling, spread, thickness)) = source.smoke(rule_radius) {
                add(
                    StainKind::Smoke,
                    [ceiling.position + ceiling.normal * 0.1; 2],
                    spread,
                    0.85 * thickness,
                );
            }
        }
        Cause::Water | Cause::Pipe | Cause::Sink => {
            let half_width = source.lead.half_size.x;
            add(
                StainKind::Run(half_width),
                [origin, floor.unwrap_or(origin - Vec3::Y * radius)],
                half_width + 0.7,
                0.9,
            );
            let spread = if source.wall.is_some() { radius.min(half_width + 1.2) } else { radius };
            floor.into_iter().for_each(|floor| add(StainKind::Pool, [floor; 2], spread, 0.7));
        }
        Cause::Feet => {
            let spread = if source.lead.kind == DOOR { 0.6 * radius } else { radius };
            floor
                .into_iter()
                .for_each(|floor| add(StainKind::Tread(0.0), [floor; 2], spread * VERGE, 0.8));
        }
        _ => {}
    }
}
