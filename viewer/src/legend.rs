//! The colours of the debug views, and their legends.

use bytemuck::{Pod, Zeroable};
use glam::Vec3;
use grime_format::Stage;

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

/// The kinds of zone in a room, in order.
pub(crate) fn triggers(stage: &Stage) -> Vec<String> {
    let kinds: std::collections::BTreeSet<_> =
        stage.zones.iter().map(|zone| zone.trigger.clone()).collect();
    kinds.into_iter().collect()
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

/// What the colours of a debug view mean, in a room of this storey and with these kinds of zone.
pub(crate) fn lines(view: Option<DebugView>, triggers: &[String], storey: usize) -> Vec<Line> {
    let numbered = |count: usize, text: &dyn Fn(usize) -> String, colors: &[[f32; 3]]| {
        (0..count).map(|index| Line::swatch(colors[index % colors.len()], text(index))).collect()
    };
    match view {
        Some(DebugView::Zones) => {
            let zones =
                triggers.iter().map(|trigger| Line::swatch(zone_color(trigger, triggers), trigger));
            zones.chain([Line::swatch(ROUTE, "route")]).collect()
        }
        Some(DebugView::Wear) => WEAR.map(|(name, color)| Line::swatch(color, name)).into(),
        Some(DebugView::Overdraw) => {
            let more = |count| if count + 1 == OVERDRAW.len() { " or more" } else { "" };
            numbered(OVERDRAW.len(), &|count| format!("{count}{}", more(count)), &OVERDRAW)
        }
        Some(DebugView::Storeys) => {
            numbered(storey + 1, &|storey| format!("storey {storey}"), &TINTS)
        }
        _ => Vec::new(),
    }
}
