//! Lays a wear map and strokes out as the two textures that the shaders read.

use bytemuck::cast_slice;
use grime_format::{Strokes, WearMap};

use crate::uniform::RoomUniform;

/// The widest texture that WebGL2 promises. The largest wear map fits a square of this side.
const MAX_WIDTH: usize = 2048;
const TILE: usize = WearMap::TILE;
/// The bytes of a texel of the look-up.
const ENTRY: usize = size_of::<[u32; 4]>();
/// Rows of this many tiles waste little at the end, and meet wgpu's alignment for copies.
const TILES_PER_ROW_STEP: usize = 16;

/// Texels in rows, ready to upload.
pub struct WearTexture {
    pub size: [usize; 2],
    pub bytes: Vec<u8>,
}

/// How a shader finds its way in the two textures.
#[derive(Clone, Copy)]
pub struct WearLayout {
    /// The wear map's origin, cell size and cells.
    grid: ([f32; 3], f32, [u32; 3]),
    weather_tiles: u32,
    /// The strokes' origin, unit, cell size and buckets.
    strokes: ([f32; 3], f32, f32, u32),
    stroke_start: u32,
}

impl WearLayout {
    pub fn new(wear: &WearMap, strokes: &Strokes) -> Self {
        Self {
            grid: (wear.origin, wear.cell_size, wear.cells),
            weather_tiles: (wear.weather.len() / (TILE * TILE)) as u32,
            strokes: (strokes.origin, strokes.unit, strokes.cell_size, strokes.buckets),
            stroke_start: size_of_val(&wear.index[..]).div_ceil(ENTRY) as u32,
        }
    }

    pub fn write(self, to: &mut RoomUniform) {
        (to.wear_origin, to.wear_cell_size, to.wear_cells) = self.grid;
        (to.stroke_origin, to.stroke_unit, to.stroke_cell_size, to.stroke_buckets) = self.strokes;
        (to.weather_tiles, to.stroke_start) = (self.weather_tiles, self.stroke_start);
    }
}

impl WearTexture {
    /// The tile numbers and then the strokes' table, wrapped into rows of four u32 a texel.
    pub fn lookup(wear: &WearMap, strokes: &Strokes) -> Self {
        let mut bytes = cast_slice(&wear.index).to_vec();
        bytes.resize(bytes.len().next_multiple_of(ENTRY), 0);
        bytes.extend_from_slice(cast_slice(&strokes.table));
        let entries = bytes.len() / ENTRY;
        let height = entries.div_ceil(MAX_WIDTH);
        let width = entries.div_ceil(height);
        bytes.resize(width * height * ENTRY, 0);
        Self { size: [width, height], bytes }
    }

    /// The tiles of wear and then those of weather, side by side in rows of four bytes a texel.
    pub fn tiles(wear: &WearMap) -> Self {
        const MOST: usize = MAX_WIDTH / TILE;
        let count = (wear.texels.len() + wear.weather.len()) / (TILE * TILE);
        let across = count.div_ceil(MOST).next_multiple_of(TILES_PER_ROW_STEP);
        let size = [across * TILE, count.div_ceil(across) * TILE];
        let mut bytes = vec![0; size[0] * size[1] * size_of::<[u8; 4]>()];
        let runs: &mut [[[u8; 4]; TILE]] = bytemuck::cast_slice_mut(&mut bytes);
        let planes = [&wear.texels, &wear.weather].map(|plane| plane.as_chunks::<TILE>().0);
        for (number, &run) in planes.into_iter().flatten().enumerate() {
            let (tile, row) = (number / TILE, number % TILE);
            runs[(tile / across * TILE + row) * across + tile % across] = run;
        }
        Self { size, bytes }
    }
}
