//! Picks the playable floor: what can be walked to from the starts, or else what is enclosed.

use std::collections::BTreeMap;

use glam::{Vec3, Vec3Swizzles};
use grime_geometry::bounds_of;
use grime_level::Level;
use grime_level::words::{self, Mention};
use rayon::prelude::*;

use crate::floor::Floor;
use crate::tracer::Scene;

/// Square metres. A smaller floor is a ledge or a cupboard's.
const SMALLEST: f32 = 2.0;
/// Square metres of shelter that make any floor that they are part of playable.
const ROOM: f32 = 6.0;
/// Square metres of floor that are a level in themselves.
const WHOLE_LEVEL: f32 = 1000.0;

/// Why the playable floor is where it is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Basis {
    /// The settings' `starts`.
    Starts,
    SpawnNodes,
    Cameras,
    /// It has walls or a ceiling around it.
    Enclosure,
    /// Nothing is enclosed, and it is the ground.
    OpenGround,
    /// Nothing can be walked on, so the level is a prop.
    Prop,
}

/// Which cells of a floor are playable.
pub(crate) struct Playable {
    pub cells: Vec<bool>,
    pub basis: Basis,
    /// The starts that have no floor under them.
    pub lost_starts: Vec<Vec3>,
    /// A point in the largest enclosed floor that is not playable, and its square metres.
    pub left_out: Option<(Vec3, f32)>,
}

/// Cells that can all be walked between.
#[derive(Default)]
struct Region {
    cells: Vec<usize>,
    /// In square metres.
    area: f32,
    /// The share of it that is enclosed by the fronts of surfaces, and by any side that is drawn.
    enclosed: [f32; 2],
    /// The share of it that has a ceiling.
    sheltered: f32,
    /// The share of it that lies within a solid.
    buried: f32,
    /// The share of it that is under the sky, with another floor beneath: a proper one, or any.
    roof: [f32; 2],
    /// The share of it that is under the sky, with a floor beneath that is not buried.
    over_room: f32,
    /// The share of it from which the front of anything is seen.
    furnished: f32,
}

/// What surrounds a cell, as shares of the directions looked in.
#[derive(Default)]
struct Surroundings {
    fronts: f32,
    /// The backs of double-sided surfaces.
    backs: f32,
    /// The backs of the others.
    undrawn: f32,
}

impl Surroundings {
    fn is_buried(&self) -> bool {
        self.undrawn > 0.3 && self.undrawn > self.fronts + self.backs
    }
}

fn look_around(scene: Scene, floor: &Floor, at: usize) -> Surroundings {
    const HEADINGS: usize = 12;
    /// A ceiling counts for this many headings.
    const CEILING: f32 = 5.0;
    let (cell, mut seen) = (&floor.cells[at], Surroundings::default());
    let eye = cell.position + Vec3::Y * 1.3;
    let headings = (0..HEADINGS).map(|heading| {
        let (sin, cos) =
            libm::sincosf((heading as f32 + 0.3) * std::f32::consts::TAU / HEADINGS as f32);
        (Vec3::new(cos, 0.0, sin), 1.0)
    });
    for (direction, weight) in headings.chain([(Vec3::Y, CEILING)]) {
        if let Some(hit) = scene.cast(eye, direction, 60.0) {
            *match hit.is_front {
                true => &mut seen.fronts,
                false if scene.pieces[hit.piece].double_sided => &mut seen.backs,
                false => &mut seen.undrawn,
            } += weight / HEADINGS as f32;
        }
    }
    seen
}

impl Region {
    fn new(scene: Scene, floor: &Floor, cells: Vec<usize>) -> Option<Self> {
        const MOST_SAMPLES: usize = 200;
        /// The share of the headings that must end at a wall.
        const WALLED: f32 = 0.74;
        let area = cells.len() as f32 * floor.cell_area();
        let inner: Vec<usize> =
            cells.iter().copied().filter(|&at| floor.cells[at].is_inner()).collect();
        // The top of a wall or a beam is nearly all edge.
        if area < SMALLEST || inner.len() < cells.len() / 8 + 1 {
            return None;
        }
        let samples: Vec<usize> =
            inner.iter().copied().step_by(inner.len().div_ceil(MOST_SAMPLES)).collect();
        let mut region = Self { cells, area, ..Self::default() };
        for &at in &samples {
            let (cell, around) = (&floor.cells[at], look_around(scene, floor, at));
            let Surroundings { fronts, backs, .. } = around;
            let is_under = |other: usize| floor.cells[other].position.y < cell.position.y - 1.5;
            let share = |is_so: bool| f32::from(is_so) / samples.len() as f32;
            let is_enclosed = fronts + backs >= WALLED;
            region.enclosed[0] += share(is_enclosed && fronts > backs);
            region.enclosed[1] += share(is_enclosed);
            region.sheltered += share(cell.headroom.is_finite());
            region.buried += share(around.is_buried());
            region.furnished += share(fronts > 0.0);
            let beneath = || {
                floor
                    .around(cell.position, 0)
                    .filter(|&other| cell.headroom.is_infinite() && is_under(other))
            };
            region.roof[0] += share(beneath().any(|other| !floor.cells[other].is_back));
            region.roof[1] += share(beneath().next().is_some());
            region.over_room +=
                share(beneath().any(|other| !look_around(scene, floor, other).is_buried()));
        }
        Some(region)
    }

    /// `sides` is 0 to go by fronts alone, and 1 by any side that is drawn.
    fn is_room(&self, sides: usize) -> bool {
        let enclosed = self.enclosed[sides];
        self.buried < 0.5 && self.roof[0] < 0.5 && (enclosed >= 0.5 || enclosed * self.area >= ROOM)
    }

    /// Whether it is open country around a whole level, whose floor has `other_area`.
    fn is_scenery(&self, other_area: f32) -> bool {
        other_area >= WHOLE_LEVEL && self.area > 10.0 * other_area && self.sheltered < 0.25
    }
}

/// The cell that someone at `point` stands on or would drop to, within `drop` metres.
fn cell_under(
    scene: Scene,
    floor: &Floor,
    regions: &[&Region],
    point: Vec3,
    drop: f32,
) -> Option<usize> {
    let rings = (1.0 / floor.spacing).ceil() as i32;
    let region_of =
        |cell: usize| regions.iter().position(|region| region.cells.binary_search(&cell).is_ok());
    let reachable = floor.around(point, rings).filter(|&at| {
        let position = floor.cells[at].position;
        (-0.5..=drop).contains(&(point.y - position.y))
            && !scene.blocks(position + Vec3::Y * 1.3, point.with_y(point.y.max(position.y + 1.3)))
    });
    let found =
        reachable.filter_map(|at| Some((floor.cells[at].position.distance(point), region_of(at)?)));
    found.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, region)| region)
}

fn is_spawn(name: &str) -> bool {
    let words = words::split(name);
    let says = |thing| words::mention(&words, thing) > Some(Mention::Denied);
    let is_other =
        words::has_any(&words, &["enemy", "item", "loot", "particle", "monster", "weapon"]);
    ["spawn", "spawnpoint", "playerstart", "playerspawn", "startpoint"].into_iter().any(says)
        && !is_other
}

/// The enclosed regions, and the open ground where they are only a small part of the level.
fn unaided(scene: Scene, floor: &Floor, regions: &[&Region]) -> (Vec<usize>, Basis) {
    let those = |wanted: &dyn Fn(&Region) -> bool| -> Vec<usize> {
        (0..regions.len()).filter(|&at| wanted(regions[at])).collect()
    };
    let area = |chosen: &[usize]| chosen.iter().map(|&at| regions[at].area).sum::<f32>();
    let is_ground = |region: &Region| {
        let backs = region.cells.iter().filter(|&&at| floor.cells[at].is_back).count();
        !region.is_room(1)
            && region.buried < 0.5
            && region.roof[1] < 0.5
            && 2 * backs < region.cells.len()
    };
    let largest = those(&is_ground).into_iter().map(|at| regions[at].area).fold(0.0, f32::max);
    let ground = those(&|region| is_ground(region) && region.area >= ROOM.max(0.1 * largest));
    // The inside of any hollow, double-sided thing looks like a room with its faces turned out.
    // Those count only where they are most of the level, and beside proper rooms only if furnished.
    let mut rooms = those(&|region| region.is_room(0));
    let all_rooms = area(&rooms);
    rooms.retain(|&at| !regions[at].is_scenery(all_rooms - regions[at].area));
    let needs_furniture = area(&rooms) >= ROOM;
    let inverted = those(&|region| {
        region.is_room(1) && !region.is_room(0) && (!needs_furniture || region.furnished > 0.8)
    });
    if area(&inverted) > area(&rooms) + area(&ground) {
        rooms.extend(inverted);
    }

    let built = scene.pieces.iter().filter(|piece| piece.is_solid() && piece.upright > 0.3);
    let [low, high] = bounds_of(built.flat_map(|piece| piece.bounds)).unwrap_or_default();
    let footprint = (high - low).xz().element_product();
    let heights =
        ground.iter().flat_map(|&at| &regions[at].cells).map(|&at| floor.cells[at].position.y);
    // The top of a crate is no ground: the level is under it, not on it.
    let lowest = heights.fold(f32::MAX, f32::min);
    let is_top = lowest - low.y > 0.5 && lowest > high.y - 1.0 && largest < 60.0;
    match (rooms.is_empty(), ground.is_empty() || is_top) {
        (true, true) => (rooms, Basis::Prop),
        (true, false) => (ground, Basis::OpenGround),
        (false, no_ground) => {
            if !no_ground && area(&rooms) < WHOLE_LEVEL.min(0.2 * footprint.min(largest)) {
                rooms.extend(ground);
            }
            (rooms, Basis::Enclosure)
        }
    }
}

impl Playable {
    pub fn find(level: &Level, scene: Scene, floor: &Floor, starts: &[Vec3]) -> Self {
        /// Metres that a start may hang over its floor, and that a camera at eye level does.
        const DROPS: [f32; 2] = [30.0, 2.6];
        let mut members = BTreeMap::<_, Vec<_>>::new();
        for (cell, region) in floor.regions(|_, _| true).into_iter().enumerate() {
            members.entry(region).or_default().push(cell);
        }
        let members: Vec<_> = members.into_values().collect();
        let mut regions: Vec<Region> =
            members.into_par_iter().filter_map(|cells| Region::new(scene, floor, cells)).collect();
        // Terrain is often laid over a plane that seals the level, and is no roof for that.
        let open = regions.iter_mut().filter(|region| region.buried < 0.5);
        if let Some(widest) = open.max_by(|a, b| a.area.total_cmp(&b.area))
            && widest.area >= WHOLE_LEVEL
            && widest.over_room < 0.5
        {
            widest.roof = [0.0; 2];
        }
        let regions: Vec<&Region> = regions.iter().collect();
        let under = |point, drop| cell_under(scene, floor, &regions, point, drop);
        let nodes = || level.nodes.iter().filter(|node| node.tree_bounds.is_none());
        let spawns = nodes().filter(|node| is_spawn(&node.name));
        let cameras = nodes().filter(|node| node.is_camera);
        let aided: [(Vec<usize>, Basis); 3] = [
            (starts.iter().filter_map(|&start| under(start, DROPS[0])).collect(), Basis::Starts),
            (spawns.filter_map(|node| under(node.position, DROPS[1])).collect(), Basis::SpawnNodes),
            (
                cameras
                    .filter_map(|node| under(node.position, DROPS[1]))
                    .filter(|&at| regions[at].roof[0] < 0.5)
                    .collect(),
                Basis::Cameras,
            ),
        ];
        let (chosen, basis) = (aided.into_iter().find(|(chosen, _)| !chosen.is_empty()))
            .unwrap_or_else(|| unaided(scene, floor, &regions));

        let chosen_area = chosen.iter().map(|&at| regions[at].area).sum();
        let mut cells = vec![false; floor.cells.len()];
        chosen.iter().flat_map(|&at| &regions[at].cells).for_each(|&cell| cells[cell] = true);
        let others = regions
            .iter()
            .filter(|region| !cells[region.cells[0]] && region.is_room(0) && region.area >= ROOM)
            .filter(|region| !region.is_scenery(chosen_area));
        let left_out = others.max_by(|a, b| a.area.total_cmp(&b.area)).map(|region| {
            let inner: Vec<_> = region
                .cells
                .iter()
                .map(|&at| &floor.cells[at])
                .filter(|cell| cell.is_inner())
                .collect();
            (inner[inner.len() / 2].position, region.area)
        });
        let lost_starts =
            starts.iter().copied().filter(|&start| under(start, DROPS[0]).is_none()).collect();
        Self { cells, basis, lost_starts, left_out }
    }
}
