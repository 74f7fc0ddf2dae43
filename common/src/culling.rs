//! Leaves out the decals of a large level that no camera sees, and keeps the rest in their order.

use std::collections::BTreeMap;

use glam::{Mat4, Vec3, Vec4};
use grime_format::{DecalInstance, DecalStyle, Decals};

use crate::bounds::{self, Bounds};

/// A room with no more decals than this is drawn whole.
const LARGEST_WHOLE: usize = 2048;
/// The side of an area, in metres.
const AREA_SIDE: f32 = 8.0;
/// What is chosen reaches past the view by these metres and this share of its distance, so that
/// a choice lasts for many frames.
const SLACK: (f32, f32) = (2.0, 0.2);
/// Metres by which a decal may be drawn outside its stored place.
const LIFT: f32 = 0.05;

/// A camera's matrix from the world to clip space, by columns, with depth from 0 to 1 either way.
pub type View = [[f32; 4]; 4];

struct Area {
    bounds: Bounds,
    decals: usize,
}

/// A room's decals, grouped by the cube of space that each one's centre is in.
pub struct Culling {
    areas: Vec<Area>,
    /// For each decal in draw order: its area, and how many instances or indices it has.
    decals: Vec<(u32, u32)>,
    /// How many of those are instances.
    flat: usize,
    instances: Vec<DecalInstance>,
    indices: Vec<u32>,
    /// For each area, whether it is drawn.
    chosen: Vec<bool>,
}

impl Culling {
    /// Starts with everything chosen. `None` for a room that is too small to gain.
    pub fn new(all: &Decals) -> Option<Self> {
        let flat = || all.instances.chunk_by(|_, next| next.style.has(DecalStyle::CONTINUES));
        if flat().count() + all.mesh_decals.len() <= LARGEST_WHOLE {
            return None;
        }
        let (mut numbers, mut areas, mut decals) = (BTreeMap::new(), Vec::new(), Vec::new());
        let mut add = |centre: [f32; 3], [low, high]: Bounds, records: usize| {
            let cube = centre.map(|along| (along / AREA_SIDE).floor() as i32);
            let number = *numbers.entry(cube).or_insert_with(|| {
                areas.push(Area { bounds: [centre.into(); 2], decals: 0 });
                areas.len() - 1
            });
            let Area { bounds, decals: count } = &mut areas[number];
            (*bounds, *count) = ([bounds[0].min(low), bounds[1].max(high)], *count + 1);
            decals.push((number as u32, records as u32));
        };
        for pieces in flat() {
            let corners = pieces.iter().flat_map(DecalInstance::outline);
            add(
                pieces[0].position,
                bounds::around(corners.map(|it| it.position.into())),
                pieces.len(),
            );
        }
        let mut rest = &all.indices[..];
        for decal in &all.mesh_decals {
            let own = rest.split_off(..decal.index_count as usize)?;
            let corners = own.iter().map(|&index| all.vertices[index as usize].position.into());
            add(decal.position, bounds::around(corners), own.len());
        }
        Some(Self {
            chosen: vec![true; areas.len()],
            flat: flat().count(),
            instances: all.instances.clone(),
            indices: all.indices.clone(),
            areas,
            decals,
        })
    }

    /// Makes sure that all that `views` show of a room at `origin` is chosen, and not far more.
    /// With no views, all is. Returns whether the choice has changed.
    pub fn update(&mut self, views: &[View], origin: [f32; 3]) -> bool {
        let frusta: Vec<_> = views.iter().map(|view| Frustum::new(view, origin.into())).collect();
        let seen = |area: &Area, slack| {
            frusta.is_empty() || frusta.iter().any(|frustum| frustum.touches(area.bounds, slack))
        };
        let wanted: Vec<_> = self.areas.iter().map(|area| seen(area, SLACK)).collect();
        let decals = |choice: &[bool]| -> usize {
            self.areas.iter().zip(choice).filter(|(_, on)| **on).map(|(area, _)| area.decals).sum()
        };
        let missing = |number: usize| {
            wanted[number] && !self.chosen[number] && seen(&self.areas[number], (LIFT, 0.0))
        };
        let stale =
            (0..wanted.len()).any(missing) || 2 * decals(&self.chosen) > 3 * decals(&wanted);
        if stale {
            self.chosen = wanted;
        }
        stale
    }

    /// Whether the decal with this number in the draw order is chosen.
    pub fn shows(&self, decal: usize) -> bool {
        self.chosen[self.decals[decal].0 as usize]
    }

    /// The chosen decals' instances and indices.
    pub fn buffers(&self) -> (Vec<DecalInstance>, Vec<u32>) {
        let (flat, meshed) = self.decals.split_at(self.flat);
        (self.choose(flat, &self.instances), self.choose(meshed, &self.indices))
    }

    fn choose<T: Copy>(&self, decals: &[(u32, u32)], mut records: &[T]) -> Vec<T> {
        let mut kept = Vec::new();
        for &(area, count) in decals {
            let own = records.split_off(..count as usize).filter(|_| self.chosen[area as usize]);
            kept.extend_from_slice(own.unwrap_or_default());
        }
        kept
    }
}

/// A view's planes in a room's coordinates, after Gribb and Hartmann, "Fast Extraction of Viewing
/// Frustum Planes from the World-View-Projection Matrix" (2001).
struct Frustum {
    planes: [Vec4; 6],
    depth: Vec4,
}

impl Frustum {
    fn new(view: &View, origin: Vec3) -> Self {
        let matrix = Mat4::from_cols_array_2d(view) * Mat4::from_translation(origin);
        let [x, y, z, w] = [0, 1, 2, 3].map(|row| matrix.row(row));
        let planes = [w + x, w - x, w + y, w - y, z, w - z];
        Self { planes: planes.map(|plane| plane / plane.truncate().length()), depth: w }
    }

    fn touches(&self, [low, high]: Bounds, (metres, share): (f32, f32)) -> bool {
        let (centre, half) = (low.midpoint(high).extend(1.0), (high - low) / 2.0);
        let slack = metres + share * self.depth.dot(centre).max(0.0);
        // A plane at infinity, or of a broken matrix, is not a number and leaves out nothing.
        let outside = |plane: &Vec4| plane.dot(centre) + plane.truncate().abs().dot(half) < -slack;
        !self.planes.iter().any(outside)
    }
}
