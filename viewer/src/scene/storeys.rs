//! Stacks a building's rooms into storeys.

use glam::Vec3;
use grime_format::Room;

use crate::geometry::Bounds;
use crate::props::Cutaway;

/// Rooms whose origins are within this many metres in height share a storey.
const SAME_LEVEL: f32 = 0.01;
/// The G-buffer numbers a storey's rooms in one byte; more than this go into a further layer.
const ROOMS_PER_LAYER: usize = 255;

/// Where a room is in its building.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Location {
    /// From 0 at the bottom.
    pub storey: usize,
    /// Its number among the rooms that are drawn together with it.
    pub number: u32,
    pub cutaway: Cutaway,
}

/// Drops the storeys over a room's own, which never show from it.
pub(crate) fn keep_up_to(rooms: &mut Vec<Room>, name: &str) {
    let storeys: Vec<_> = rooms.chunk_by(same_storey).collect();
    let top = storeys.iter().position(|storey| storey.iter().any(|room| room.info.name == name));
    rooms.truncate(
        storeys.iter().take(top.map_or(0, |top| top + 1)).map(|storey| storey.len()).sum(),
    );
}

/// The location of each room of a building, given from the bottom up.
pub(super) fn locations(rooms: &[Room]) -> Vec<Location> {
    let storeys = rooms.chunk_by(same_storey).enumerate();
    storeys
        .flat_map(|(storey, rooms)| {
            (0..rooms.len()).map(move |index| location(storey, rooms, index))
        })
        .collect()
}

fn same_storey(lower: &Room, higher: &Room) -> bool {
    higher.info.origin[1] - lower.info.origin[1] < SAME_LEVEL
}

/// A room's walls are as thick as leaves room for its neighbours'.
fn location(storey: usize, rooms: &[Room], index: usize) -> Location {
    const THINNEST: f32 = 0.04;
    let in_world = |room: &Room| bounds_of(room).moved(room.info.origin.into());
    let neighbours = rooms.iter().enumerate().filter(|&(other, _)| other != index);
    let gaps = neighbours.map(|(_, room)| in_world(room).gap(in_world(&rooms[index])) / 2.0);
    let wall_thickness = gaps.fold(Cutaway::FREE_STANDING.wall_thickness, f32::min).max(THINNEST);
    Location {
        storey,
        number: (index % ROOMS_PER_LAYER) as u32,
        cutaway: Cutaway { wall_thickness, on_ground: storey == 0 },
    }
}

pub(super) fn bounds_of(room: &Room) -> Bounds {
    Bounds::around(room.info.bounds.map(Vec3::from))
}
