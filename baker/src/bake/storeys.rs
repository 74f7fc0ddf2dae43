//! Carries the holes in a floor down to the ceiling below.

use std::collections::BTreeMap;

use super::facts::Facts;
use grime_input::Vector;
use grime_input::room::FloorOpening;

/// Rooms whose origins are nearer than this in height, in metres, are on one storey.
const SAME_STOREY: f32 = 0.01;

/// The rooms of each building, lowest first.
pub(super) struct Buildings<'a>(BTreeMap<&'a str, Vec<&'a Facts>>);

impl<'a> Buildings<'a> {
    pub(super) fn new(rooms: impl IntoIterator<Item = &'a Facts>) -> Self {
        let mut buildings = BTreeMap::<_, Vec<_>>::new();
        for room in rooms {
            if let Some(building) = &room.building {
                buildings.entry(&building[..]).or_default().push(room);
            }
        }
        for rooms in buildings.values_mut() {
            rooms.sort_by(|a, b| a.origin.y.total_cmp(&b.origin.y));
        }
        Self(buildings)
    }

    /// The floor openings of the next storey over a box room that reach it, in its coordinates.
    pub(super) fn ceiling_openings(&self, room: &Facts) -> Vec<FloorOpening> {
        let rooms = room.building.as_deref().and_then(|building| self.0.get(building));
        let Some((rooms, footprint)) = rooms.zip(room.footprint) else { return Vec::new() };
        let offset = |other: &Facts| other.origin.get() - room.origin.get();
        let overlaps = |[x, z]: [f32; 2], [width, depth]: [f32; 2]| {
            x.abs() * 2.0 < width + footprint[0] && z.abs() * 2.0 < depth + footprint[1]
        };
        // A wing beside the room, at a level between two storeys, is not over it.
        let higher = &rooms[rooms.partition_point(|other| offset(other).y < SAME_STOREY)..];
        let is_over = |other: &Facts| {
            other.footprint.is_none_or(|size| overlaps([offset(other).x, offset(other).z], size))
        };
        let Some(next) = higher.iter().position(|other| is_over(other)) else { return Vec::new() };
        let storey = higher[next..]
            .iter()
            .take_while(|other| other.origin.y - higher[next].origin.y < SAME_STOREY);
        let mut openings: Vec<_> = storey
            .flat_map(|above| {
                above.floor_openings.iter().map(|&opening| {
                    let at = opening.position.get() + offset(above);
                    FloorOpening { position: Vector { x: at.x, y: at.y, z: at.z }, ..opening }
                })
            })
            .filter(|opening| {
                overlaps([opening.position.x, opening.position.z], [opening.width, opening.depth])
            })
            .collect();
        // The order must not depend on which of the rooms were asked for.
        openings.sort_by_key(|hole| {
            [hole.position.x, hole.position.z, hole.width, hole.depth].map(f32::to_bits)
        });
        openings
    }
}
