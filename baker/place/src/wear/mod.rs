//! Bakes the wear map: finds the surface behind each texel of each tile, and asks how worn it is.

mod outdoors;
mod paint;
mod ripples;
mod settling;
mod stains;

use glam::{IVec2, UVec3, Vec3, Vec4};
use grime_format::WearMap;
use rayon::prelude::*;

use self::paint::WearPainter;
use super::sources::Source;
use super::tile::{TEXELS, WearTile};
use super::weather::{Shape, sky};
use super::{Model, Obstacles, Patch, Rules};
use grime_core::math::floor;
use grime_geometry::{FlatPatch, bounds_of};

/// A cell's side in metres, unless the room is too large for it. Texels are 0.3 m.
const CELL: f32 = 2.1;
/// Metres of grid around the room, for a host's walls that stand a little outside it.
const BORDER: f32 = 0.3;
/// Metres before and behind a surface within which it must be found: bumps, and lifted decals.
const THICKNESS: f32 = 0.05;
/// A surface is recorded under each axis that its normal has this much of, since a smoothed
/// normal may lean to another axis than the triangle's own.
const LEAN: f32 = 0.42;
/// Keeps a map under 16 MiB, index included.
const MAX_TILES: usize = 24_000;

pub(crate) fn bake(
    model: &Model,
    rules: &Rules,
    sources: &[Source],
    routes: &[Vec<Vec3>],
    shape: &Shape,
) -> WearMap {
    let extra: Vec<Patch> = model.obstacles.patches().collect();
    let mut patches: Vec<&Patch> = model.receivers.wear_patches().iter().chain(&extra).collect();
    // Furniture takes only what falls from the sky.
    let own = patches.len() as u32;
    let is_weathered = |patch: &&Patch| {
        let is_wet = || sky::exposure(model.receivers, &patch.spot(patch.centre())) > 0.0;
        rules.weather.cover.is_some() && patch.normal.y > 0.3
            || model.has_sky && rules.weather.rain > 0.0 && is_wet()
    };
    patches.par_extend(model.receivers.furnishing_patches().par_iter().filter(is_weathered));
    // What takes no wear must not stretch the grid.
    let corners =
        patches.iter().filter(|it| !Obstacles::owns(it.face)).flat_map(|patch| patch.corners);
    let worn = bounds_of(corners).filter(|_| !model.receivers.is_box());
    let (grid, entries) =
        fit_grid(worn.unwrap_or(model.receivers.bounds()), &patches, model.fineness());
    let painter = WearPainter::new(model, rules, stains::gather(rules, sources, routes), shape);

    let tiles: Vec<&[(u32, u32)]> = entries.chunk_by(|a, b| a.0 == b.0).collect();
    let paint = |tile: &&[(u32, u32)]| {
        let mut seen: Vec<&Patch> = tile.iter().map(|entry| patches[entry.1 as usize]).collect();
        // The room's own surfaces come first, and keep a tile to themselves.
        let is_furniture = Obstacles::owns(seen[0].face);
        seen.retain(|patch| Obstacles::owns(patch.face) == is_furniture);
        let spare = seen.len().saturating_sub(tile.iter().filter(|entry| entry.1 >= own).count());
        let is_flat = is_furniture || model.receivers.is_box();
        paint::paint(&painter, &grid.tile(tile[0].0, (&seen, spare), is_flat))
    };
    let painted: Vec<_> = tiles.par_iter().with_min_len(16).map(paint).collect();

    let mut map = WearMap::default();
    (map.origin, map.cell_size, map.cells) = (grid.origin.into(), grid.cell, grid.cells.into());
    map.index = vec![0; grid.cells.element_product() as usize * 6];
    map.texels.reserve(painted.len() * TEXELS);
    map.weather = map.texels.clone();
    for (tile, [texels, weather]) in
        tiles.iter().zip(painted).filter(|(_, planes)| *planes != [[[0; 4]; TEXELS]; 2])
    {
        map.index[tile[0].0 as usize] = (map.texels.len() / TEXELS) as u16;
        map.texels.extend_from_slice(&texels);
        map.weather.extend_from_slice(&weather);
    }
    if map.weather.iter().all(|&texel| texel == [0; 4]) {
        map.weather = Vec::new();
    }
    map
}

/// The finest grid within the limits, and the sorted pairs of index position and patch in it.
fn fit_grid([low, high]: [Vec3; 2], patches: &[&Patch], fineness: f32) -> (Grid, Vec<(u32, u32)>) {
    const COARSEN: f32 = 1.25;
    let area: f32 = patches.iter().map(|patch| patch.area()).sum();
    let extent = high - low + 2.0 * BORDER;
    let mut cell =
        (CELL * fineness).max((area / MAX_TILES as f32).sqrt().min(extent.max_element()));
    loop {
        let cells = (extent / cell).ceil();
        if cells.element_product() <= WearMap::MAX_CELLS as f32 / 2.0 {
            let grid = Grid { origin: low - BORDER, cell, cells: cells.as_uvec3() };
            let mut entries = Vec::with_capacity(patches.len());
            (0..)
                .zip(patches)
                .for_each(|(number, patch)| grid.cover(patch, |tile| entries.push((tile, number))));
            entries.par_sort_unstable();
            if entries.chunk_by(|a, b| a.0 == b.0).count() <= MAX_TILES {
                return (grid, entries);
            }
        }
        cell *= COARSEN;
    }
}

struct Grid {
    origin: Vec3,
    cell: f32,
    cells: UVec3,
}

impl Grid {
    /// Calls `visit` with the index position of each cell and facing that `patch` is seen in.
    fn cover(&self, patch: &Patch, mut visit: impl FnMut(u32)) {
        let [nearest, farthest] = patch.bounds();
        for axis in (0..3).filter(|&axis| patch.normal[axis].abs() >= LEAN) {
            let flat = FlatPatch::new(patch, axis, self.origin, self.cell);
            let [across, along] = WearMap::TILE_AXES[axis];
            let facing = 2 * axis as u32 + u32::from(patch.normal[axis] < 0.0);
            let last = IVec2::new(self.cells[across] as i32, self.cells[along] as i32) - 1;
            let layers = |[near, far]: [f32; 2]| {
                let layer = |depth: f32| floor((depth - self.origin[axis]) / self.cell);
                [
                    layer(near.max(nearest[axis]) - THICKNESS),
                    layer(far.min(farthest[axis]) + THICKNESS),
                ]
            };
            let of_whole = layers([nearest[axis], farthest[axis]]);
            flat.cells_within([IVec2::ZERO, last], |at| {
                let [first, last] = if of_whole[0] == of_whole[1] {
                    of_whole
                } else {
                    let depth = |x, y| flat.lift((at + IVec2::new(x, y)).as_vec2())[axis];
                    let depths = Vec4::new(depth(0, 0), depth(1, 0), depth(0, 1), depth(1, 1));
                    layers([depths.min_element(), depths.max_element()])
                };
                for layer in first.max(0)..=last.min(self.cells[axis] as i32 - 1) {
                    let mut cell = UVec3::ZERO;
                    (cell[across], cell[along], cell[axis]) =
                        (at.x as u32, at.y as u32, layer as u32);
                    visit(((cell.z * self.cells.y + cell.y) * self.cells.x + cell.x) * 6 + facing);
                }
            });
        }
    }

    /// The tile at an index position, which sees `patches`.
    fn tile(&self, position: u32, patches: (&[&Patch], usize), rectangles: bool) -> WearTile {
        let (number, axis) = (position / 6, position as usize % 6 / 2);
        let (column, row) = (number % self.cells.x, number / self.cells.x);
        let cell = UVec3::new(column, row % self.cells.y, row / self.cells.y);
        WearTile::new(
            patches,
            rectangles,
            axis,
            self.origin + cell.as_vec3() * self.cell,
            self.cell,
        )
    }
}
