//! The faces of a box room, with its doors, windows and holes cut out.

use glam::{Vec2, Vec3};
use grime_format::{Opening, OpeningKind};

use grime_input::RoomSpec;
use grime_input::room::{Dimensions, FloorOpening, Wall};
use grime_place::{Panel, Panels};

/// The faces, and each opening as far as it lies on its face.
pub(super) fn panels(
    room: &RoomSpec,
    size: &Dimensions,
    ceiling_openings: &[FloorOpening],
) -> (Panels, Vec<Opening>) {
    let corner = Vec3::new(size.width / 2.0, 0.0, size.depth / 2.0);
    let bounds = [-corner, corner + Vec3::Y * size.height];

    let doors = room.doors.iter().map(|door| {
        let opening = Vec2::from(door.size(size));
        (
            OpeningKind::Door,
            door.wall(size).normal(),
            door.position.get() + Vec3::Y * opening.y / 2.0,
            opening,
        )
    });
    let windows = room.windows.iter().map(|window| {
        (
            OpeningKind::Window,
            window.wall(size).normal(),
            window.position.get(),
            Vec2::new(window.width, window.height),
        )
    });
    let hole = |normal| {
        move |hole: &FloorOpening| {
            (OpeningKind::Hole, normal, hole.position.get(), Vec2::new(hole.width, hole.depth))
        }
    };
    let holes = room
        .floor_openings
        .iter()
        .map(hole(Vec3::Y))
        .chain(ceiling_openings.iter().map(hole(Vec3::NEG_Y)));
    let cuts: Vec<_> = doors.chain(windows).chain(holes).collect();

    let mut openings = Vec::new();
    let face = |normal: Vec3| {
        let mut panel = Panel::of_box(bounds, normal);
        for &(kind, _, centre, size) in cuts.iter().filter(|cut| cut.1 == normal) {
            openings.extend(panel.cut(centre, size).map(|(centre, size)| {
                let mut opening = Opening::default();
                (opening.kind, opening.normal) = (kind, normal.into());
                (opening.center, opening.size) = (centre.into(), size.into());
                opening
            }));
        }
        panel
    };
    let faces = [Vec3::Y, Vec3::NEG_Y]
        .into_iter()
        .chain(Wall::ALL.map(Wall::normal))
        .filter(|&normal| !room.grime.is_open(normal))
        .map(face)
        .collect();
    (Panels::new(bounds, faces), openings)
}
