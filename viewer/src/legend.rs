//! The colours of the debug views, and their legends.

use std::collections::BTreeSet;

use bytemuck::{Pod, Zeroable};
use glam::Vec3;
use grime_format::{Role, Room, Stage, Substance};

use crate::DebugView;
use crate::panel::Line;

/// Linear colours that are easy to tell apart, for storeys and zones.
pub(crate) const TINTS: [[f32; 3]; 8] = [
    [1.0, 0.2, 0.04],
    [0.05, 0.35, 1.0],
    [0.08, 0.75, 0.12],
    [0.95, 0.75, 0.03],
    [0.85, 0.12, 0.8],
    [0.04, 0.8, 0.8],
    [1.0, 0.45, 0.5],
    [0.35, 0.2, 1.0],
];
/// The triggers that always take the first of [`TINTS`].
const USUAL_TRIGGERS: [&str; 4] = ["fire-source", "water-source", "door", "high-traffic"];
const ROUTE: [f32; 3] = [1.0; 3];
pub(crate) const WEAR: [(&str, [f32; 3]); 4] =
    [("dirt", TINTS[3]), ("soot", TINTS[0]), ("polish", TINTS[2]), ("damp", TINTS[1])];
/// For no decals at a pixel, one, two and so on; the last is also for more.
pub(crate) const OVERDRAW: [[f32; 3]; 8] = [
    [0.03, 0.03, 0.035],
    [0.02, 0.07, 0.35],
    [0.02, 0.35, 0.5],
    [0.08, 0.6, 0.1],
    [0.85, 0.75, 0.03],
    [1.0, 0.3, 0.02],
    [0.9, 0.02, 0.02],
    [1.0, 1.0, 1.0],
];

/// By each role's number.
pub(crate) const ROLES: [[f32; 3]; Role::ALL.len()] =
    [[0.3, 0.45, 0.75], [1.0, 0.42, 0.05], TINTS[4], [0.1, 0.4, 0.14], [0.0; 3]];
/// By each substance's number. Where it can, a colour recalls its substance.
pub(crate) const SUBSTANCES: [[f32; 3]; Substance::ALL.len()] = [
    [0.85, 0.12, 0.8],
    [0.2, 0.25, 0.36],
    [0.5, 0.5, 0.46],
    [0.95, 0.85, 0.55],
    [0.02, 0.5, 0.42],
    [0.85, 0.28, 0.03],
    [0.3, 0.12, 0.9],
    [0.95, 0.75, 0.01],
    [0.8, 0.02, 0.04],
    [0.4, 0.9, 1.0],
    [0.2, 0.09, 0.025],
    [0.12, 0.65, 0.03],
    [0.01, 0.12, 0.9],
];
pub(crate) const REACH: [(&str, [f32; 3]); 3] =
    [("seen", [0.7, 0.7, 0.66]), ("unseen", [0.05, 0.035, 0.06]), ("walkable", TINTS[2])];
/// What the viewer built itself, and the survey never saw.
pub(crate) const STAND_IN: [f32; 3] = [0.11; 3];

/// The shader's `Capsule`.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Capsule {
    pub start: Vec3,
    pub radius: f32,
    pub end: Vec3,
    pub padding: f32,
    pub color: Vec3,
    pub more_padding: f32,
}

fn zone_color(trigger: &str, triggers: &[String]) -> [f32; 3] {
    let own = triggers.iter().map(String::as_str).filter(|other| !USUAL_TRIGGERS.contains(other));
    let index = USUAL_TRIGGERS.into_iter().chain(own).position(|other| other == trigger);
    TINTS[index.unwrap_or(0) % TINTS.len()]
}

/// A room's zones, kind by kind, and then its routes.
pub(crate) fn capsules(stage: &Stage, triggers: &[String]) -> Vec<Capsule> {
    const ROUTE_RADIUS: f32 = 0.05;
    let capsule = |start: [f32; 3], end: [f32; 3], radius, color: [f32; 3]| Capsule {
        start: start.into(),
        end: end.into(),
        radius,
        color: color.into(),
        ..Zeroable::zeroed()
    };
    let by_kind = triggers
        .iter()
        .flat_map(|trigger| stage.zones.iter().filter(move |zone| zone.trigger == *trigger));
    let zones = by_kind.map(|zone| {
        capsule(zone.position, zone.position, zone.radius, zone_color(&zone.trigger, triggers))
    });
    let stretches = stage.routes.iter().flat_map(|route| route.windows(2));
    zones.chain(stretches.map(|ends| capsule(ends[0], ends[1], ROUTE_RADIUS, ROUTE))).collect()
}

/// What a room has that a legend names.
pub(crate) struct Legend {
    /// The kinds of zone, in order.
    pub triggers: Vec<String>,
    roles: BTreeSet<Role>,
    substances: BTreeSet<Substance>,
    has_stand_ins: bool,
}

impl Legend {
    pub fn new(room: &Room, has_stand_ins: bool) -> Self {
        let triggers: BTreeSet<_> = room.stage.zones.iter().map(|zone| &zone.trigger).collect();
        let drawn = || room.shell.parts.iter().filter(|part| part.role != Role::Ignored);
        Self {
            triggers: triggers.into_iter().cloned().collect(),
            roles: drawn().map(|part| part.role).collect(),
            substances: drawn().map(|part| part.substance).collect(),
            has_stand_ins,
        }
    }

    /// What the colours of a debug view mean, looking at a room of this storey.
    pub fn lines(&self, view: Option<DebugView>, storey: usize) -> Vec<Line> {
        let numbered = |count: usize, text: &dyn Fn(usize) -> String, colors: &[[f32; 3]]| {
            (0..count)
                .map(|index| Line::swatch(colors[index % colors.len()], text(index)))
                .collect()
        };
        let stand_in = self.has_stand_ins.then(|| Line::swatch(STAND_IN, "stand-in"));
        let named = |(name, color): (&str, [f32; 3])| Line::swatch(color, name);
        match view {
            Some(DebugView::Zones) => {
                let zone = |trigger: &String| named((trigger, zone_color(trigger, &self.triggers)));
                self.triggers.iter().map(zone).chain([named(("route", ROUTE))]).collect()
            }
            Some(DebugView::Wear) => WEAR.map(named).into(),
            Some(DebugView::Overdraw) => {
                let more = |count| if count + 1 == OVERDRAW.len() { " or more" } else { "" };
                numbered(OVERDRAW.len(), &|count| format!("{count}{}", more(count)), &OVERDRAW)
            }
            Some(DebugView::Storeys) => {
                numbered(storey + 1, &|storey| format!("storey {storey}"), &TINTS)
            }
            Some(DebugView::Role) => {
                let line = |&role: &Role| named((role.name(), ROLES[role as usize]));
                self.roles.iter().map(line).chain(stand_in).collect()
            }
            Some(DebugView::Substance) => {
                let line = |&kind: &Substance| named((kind.name(), SUBSTANCES[kind as usize]));
                self.substances.iter().map(line).chain(stand_in).collect()
            }
            Some(DebugView::Reach) => REACH.map(named).into_iter().chain(stand_in).collect(),
            _ => Vec::new(),
        }
    }
}
