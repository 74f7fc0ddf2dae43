//! Draws a room from above as SVG, north up: its surfaces, zones, routes and decals.

mod layers;
mod marks;
mod view;

use std::collections::{BTreeMap, BTreeSet};

use glam::{Vec2, Vec3};
use grime_format::{Direction, OpeningKind, Room, Surface};

use super::html::{Html, put, text};
use grime_input::template::TRIGGERS;
pub(crate) use layers::DecalLayers;
use marks::{FAMILIES, Mark};
use view::View;

/// Units along the longer side of a full plan and of a sketch. Coordinates are whole numbers.
const DETAILED_SIDE: f32 = 990.0;
const SKETCH_SIDE: f32 = 99.0;
/// The most decals on a full plan and on a sketch; those of the lowest ranks are an even sample.
const DETAILED_DECALS: usize = 5000;
const SKETCH_DECALS: usize = 40;
/// The most zones on a full plan and on a sketch.
const DETAILED_ZONES: usize = 1000;
const SKETCH_ZONES: usize = 24;

/// The key to the plans' colours.
pub(super) fn legend() -> String {
    let mut page = Html::default();
    put!(page, "<p class=\"legend\">Zones:");
    for (kind, trigger) in TRIGGERS.into_iter().chain(["other"]).enumerate() {
        put!(page, " <span class=\"ring z{kind}\">{trigger}</span>");
    }
    put!(page, "<br>Decals:");
    for (family, name) in FAMILIES.into_iter().enumerate() {
        put!(page, " <span class=\"d{family}\">{name}</span>");
    }
    page.0 + "</p>"
}

/// The floor, with a box's walls folded out around it, and then the ceiling.
pub(super) fn detailed(room: &Room, layers: &DecalLayers) -> String {
    let mut page = Html::default();
    for surface in [Surface::Floor, Surface::Ceiling] {
        let is_floor = surface == Surface::Floor;
        let view = View::new(room, DETAILED_SIDE, is_floor);
        put!(page, "<figure>");
        view.open(room, surface, &mut page);
        openings(room, surface, &view, &mut page);
        if is_floor {
            zones(room, &view, DETAILED_ZONES, &mut page);
            routes_and_props(room, &view, &mut page);
        }
        let is_shown = |surface| (surface == Surface::Ceiling) != is_floor;
        dots(&marks::sample(room, layers, DETAILED_DECALS, is_shown), &view, &mut page);
        let caption =
            if is_floor { "Floor and walls, north up; routes are dashed" } else { "Ceiling" };
        put!(page, "</svg><figcaption>{caption}</figcaption></figure>");
    }
    page.0
}

/// The floor with its zones and a few of its decals, in under a kilobyte.
pub(super) fn sketch(room: &Room, layers: &DecalLayers) -> String {
    let (mut page, view) = (Html::default(), View::new(room, SKETCH_SIDE, false));
    view.open(room, Surface::Floor, &mut page);
    zones(room, &view, SKETCH_ZONES, &mut page);
    put!(page, "<path class=\"s\" d=\"");
    for mark in marks::sample(room, layers, SKETCH_DECALS, |surface| surface == Surface::Floor) {
        put!(page, "M{}h0", view.above(mark.position));
    }
    page.0 + "\"/></svg>"
}

/// Strokes of no length and round ends, by class and width: the shortest way to write a disc.
#[derive(Default)]
struct Discs(BTreeMap<(usize, i32), BTreeSet<view::Point>>);

impl Discs {
    fn write(self, prefix: &str, page: &mut Html) {
        for ((class, width), points) in self.0 {
            put!(page, "<path class=\"{prefix}{class}\" stroke-width=\"{width}\" d=\"");
            points.into_iter().for_each(|point| put!(page, "M{point}h0"));
            put!(page, "\"/>");
        }
    }
}

fn zones(room: &Room, view: &View, most: usize, page: &mut Html) {
    let mut discs = Discs::default();
    for zone in room.stage.zones.iter().take(most) {
        let kind =
            TRIGGERS.iter().position(|&trigger| trigger == zone.trigger).unwrap_or(TRIGGERS.len());
        let (center, radius) = (view.above(zone.position.into()), view.length(zone.radius));
        if most == SKETCH_ZONES {
            discs.0.entry((kind, 2 * radius)).or_default().insert(center);
        } else {
            put!(
                page,
                "<circle class=\"z{kind}\" cx=\"{}\" cy=\"{}\" r=\"{radius}\">",
                center.0,
                center.1
            );
            put!(
                page,
                "<title>{} at a height of {:.1} m</title></circle>",
                text(&zone.trigger),
                zone.position[1]
            );
        }
    }
    discs.write("z", page);
}

fn dots(marks: &[Mark], view: &View, page: &mut Html) {
    /// A picture fills little of its square, so its dot is this much of its side.
    const DOT: f32 = 0.4;
    let mut discs = Discs::default();
    for mark in marks {
        let width = (view.length(mark.side * DOT) / 2 * 2).max(2);
        discs
            .0
            .entry((mark.family, width))
            .or_default()
            .insert(view.on_surface(mark.position, mark.normal));
    }
    discs.write("d", page);
}

fn openings(room: &Room, surface: Surface, view: &View, page: &mut Html) {
    for opening in &room.stage.openings {
        if (Surface::facing(opening.normal) == Surface::Ceiling) == (surface == Surface::Ceiling) {
            let [right, up] = Direction::new(opening.normal).frame().map(Vec3::from);
            let corner = |at: Vec2| Vec3::from(opening.center) + right * at.x + up * at.y;
            let corners = view::corners(opening.size.into())
                .map(|at| view.on_surface(corner(at), opening.normal.into()));
            let class = if opening.kind == OpeningKind::Window { "window" } else { "hole" };
            put!(page, "<path class=\"{class}\" d=\"{}z\"/>", view::line(corners));
        }
    }
}

fn routes_and_props(room: &Room, view: &View, page: &mut Html) {
    for route in &room.stage.routes {
        put!(
            page,
            "<path class=\"route\" d=\"{}\"/>",
            view::line(route.iter().map(|&at| view.above(at.into())))
        );
    }
    for prop in &room.stage.props {
        let Some([width, _, depth]) = prop.size else { continue };
        let (sin, cos) = libm::sincosf(prop.rotation_y);
        let corner = |at: Vec2| {
            Vec3::from(prop.position)
                + Vec3::new(at.x * cos + at.y * sin, 0.0, at.y * cos - at.x * sin)
        };
        let outline =
            view::line(view::corners(Vec2::new(width, depth)).map(|at| view.above(corner(at))));
        put!(
            page,
            "<path class=\"prop\" d=\"{outline}z\"><title>{}</title></path>",
            text(&prop.words.join(" "))
        );
    }
}
