//! The wear map: a sparse record of dirt, soot, polish and damp over a room's surfaces.

use bytemuck::{Pod, Zeroable};

use crate::Error;
use crate::error::{ensure, ensure_finite};

const PART: &str = "the wear map";

/// Large-scale wear, found from position and normal alone.
///
/// Space is a grid of cubic cells. For each of six facings (+X, −X, +Y, −Y, +Z, −Z) a cell names a
/// small square tile, which holds the wear of the surface that faces that way there. So the two
/// sides of a wall differ, storeys do not mix, and size follows area and not volume.
/// [`sample`](Self::sample) defines the look-up.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct WearMap {
    /// The grid's lowest corner, in metres.
    pub origin: [f32; 3],
    /// A cell's side, in metres.
    pub cell_size: f32,
    /// Cells along X, Y and Z.
    pub cells: [u32; 3],
    /// The tile of each cell and facing, at `((z * cells[1] + y) * cells[0] + x) * 6 + facing`.
    pub index: Vec<u16>,
    /// Tiles one after another, each [`TILE`](Self::TILE)² texels in rows. A texel is
    /// `[dirt, soot, polish, damp]`, where 255 is the most. Tile 0 is all zeros.
    pub texels: Vec<[u8; 4]>,
    /// Empty, or `[runoff, growth, dust, cover]` for each of `texels`. These are as at age 1, where
    /// those are as at the room's own age.
    pub weather: Vec<[u8; 4]>,
}

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct WearGrid {
    origin: [f32; 3],
    cell_size: f32,
    cells: [u32; 3],
}

/// One clean cell.
impl Default for WearMap {
    fn default() -> Self {
        Self {
            origin: [0.0; 3],
            cell_size: 1.0,
            cells: [1; 3],
            index: vec![0; 6],
            texels: vec![[0; 4]; Self::TILE * Self::TILE],
            weather: Vec::new(),
        }
    }
}

impl WearMap {
    /// Texels along a tile's side. The first and last lie on the cell's faces, so neighbouring
    /// tiles repeat each other's edge and filtering needs no gutter.
    pub const TILE: usize = 8;
    /// The most cells that a map may have.
    pub const MAX_CELLS: usize = 1 << 19;
    /// The most tiles that a map may have.
    pub const MAX_TILES: usize = 1 << 16;
    /// For a facing along X, Y or Z: the axis that a tile's columns run along, and its rows.
    pub const TILE_AXES: [[usize; 2]; 3] = [[2, 1], [0, 2], [0, 1]];

    /// `[dirt, soot, polish, damp]`, each from 0 to 1, at a point in the room's coordinates.
    ///
    /// The facing is that of the normal's largest component; Y wins a tie, then X. Outside the
    /// grid all is zero.
    pub fn sample(&self, position: [f32; 3], normal: [f32; 3]) -> [f32; 4] {
        self.sample_with_weather(position, normal)[0]
    }

    /// The same, and then `[runoff, growth, dust, cover]`.
    pub fn sample_with_weather(&self, position: [f32; 3], normal: [f32; 3]) -> [[f32; 4]; 2] {
        self.try_sample(position, normal).unwrap_or_default()
    }

    fn try_sample(&self, position: [f32; 3], normal: [f32; 3]) -> Option<[[f32; 4]; 2]> {
        let at = [0, 1, 2].map(|axis| (position[axis] - self.origin[axis]) / self.cell_size);
        if !(0..3).all(|axis| (0.0..self.cells[axis] as f32).contains(&at[axis])) {
            return None;
        }
        let [x, y, z] = normal.map(f32::abs);
        let axis = if y >= x && y >= z { 1 } else { 2 * usize::from(z > x) };
        let facing = 2 * axis + usize::from(normal[axis] < 0.0);
        let cell = (0..3).rev().fold(0, |cell, a| cell * self.cells[a] as usize + at[a] as usize);
        let tile = usize::from(*self.index.get(cell * 6 + facing)?);
        let [u, v] = Self::TILE_AXES[axis].map(|a| at[a].fract() * (Self::TILE - 1) as f32);
        let [column, row] = [u, v].map(|c| (c as usize).min(Self::TILE - 2));
        let first = (tile * Self::TILE + row) * Self::TILE + column;
        let mix = |a: [f32; 4], b: [f32; 4], t: f32| [0, 1, 2, 3].map(|c| a[c] + (b[c] - a[c]) * t);
        Some([&self.texels, &self.weather].map(|plane| {
            let Some(texels) = plane.get(first..first + Self::TILE + 2) else { return [0.0; 4] };
            let texel = |at: usize| texels[at].map(|level| f32::from(level) / 255.0);
            let along = |at: usize| mix(texel(at), texel(at + 1), u - column as f32);
            mix(along(0), along(Self::TILE), v - row as f32)
        }))
    }

    pub(crate) fn grid(&self) -> WearGrid {
        WearGrid { origin: self.origin, cell_size: self.cell_size, cells: self.cells }
    }

    pub(crate) fn assemble(
        grid: &[WearGrid],
        index: Vec<u16>,
        [texels, weather]: [Vec<[u8; 4]>; 2],
    ) -> Result<Option<Self>, Error> {
        match *grid {
            [] => Ok(None),
            [WearGrid { origin, cell_size, cells }] => {
                Ok(Some(Self { origin, cell_size, cells, index, texels, weather }))
            }
            _ => Err(Error::invalid(PART, "it has more than one grid")),
        }
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        ensure_finite(self.origin.into_iter().chain([self.cell_size]), PART)?;
        ensure(self.cell_size > 0.0, PART, "its cells have no size")?;
        let cells = self.cells.iter().fold(1usize, |all, &n| all.saturating_mul(n as usize));
        ensure((1..=Self::MAX_CELLS).contains(&cells), PART, "it has no cells, or too many")?;
        ensure(self.index.len() == cells * 6, PART, "its index does not fit its grid")?;
        let area = Self::TILE * Self::TILE;
        let tiles = self.texels.len() / area;
        let whole = self.texels.len().is_multiple_of(area) && tiles <= Self::MAX_TILES;
        ensure(whole, PART, "its texels are not whole tiles, or are too many")?;
        let fits = self.weather.len() == self.texels.len() && 2 * tiles <= Self::MAX_TILES;
        ensure(fits || self.weather.is_empty(), PART, "its weather does not fit its texels")?;
        let highest = self.index.iter().copied().max().unwrap_or(0);
        ensure(usize::from(highest) < tiles, PART, "its index names a tile that is not there")
    }
}
