//! Lays a wear map out as the two textures that `shaders/wear.wgsl` reads.

use bytemuck::cast_slice;
use grime_format::WearMap;

use crate::resources::{create_texture, view};
use crate::transfer::Transfers;

/// The widest texture that WebGL2 promises. The largest wear map fits a square of this side.
const MAX_WIDTH: usize = 2048;
const TILE: usize = WearMap::TILE;
/// Rows of this many tiles waste little at the end, and meet wgpu's alignment for copies.
const TILES_PER_ROW_STEP: usize = 16;

/// Texels in rows, ready to upload.
pub(super) struct WearTexture {
    format: wgpu::TextureFormat,
    size: [usize; 2],
    pub bytes: Vec<u8>,
}

impl WearTexture {
    /// The tile numbers, wrapped into rows.
    pub(super) fn index(wear: &WearMap) -> Self {
        let width = wear.index.len().min(MAX_WIDTH);
        let height = wear.index.len().div_ceil(width);
        let mut bytes = cast_slice(&wear.index).to_vec();
        bytes.resize(width * height * size_of::<u16>(), 0);
        Self { format: wgpu::TextureFormat::R16Uint, size: [width, height], bytes }
    }

    /// The tiles, side by side in rows.
    pub(super) fn tiles(wear: &WearMap) -> Self {
        const MOST: usize = MAX_WIDTH / TILE;
        let count = wear.texels.len() / (TILE * TILE);
        let across = count.div_ceil(MOST).next_multiple_of(TILES_PER_ROW_STEP);
        let size = [across * TILE, count.div_ceil(across) * TILE];
        let mut bytes = vec![0; size[0] * size[1] * size_of::<[u8; 4]>()];
        let runs: &mut [[[u8; 4]; TILE]] = bytemuck::cast_slice_mut(&mut bytes);
        for (number, &run) in wear.texels.as_chunks::<TILE>().0.iter().enumerate() {
            let (tile, row) = (number / TILE, number % TILE);
            runs[(tile / across * TILE + row) * across + tile % across] = run;
        }
        Self { format: wgpu::TextureFormat::Rgba8Unorm, size, bytes }
    }

    pub(super) fn create(
        self,
        device: &wgpu::Device,
        transfers: &mut Transfers,
    ) -> wgpu::TextureView {
        let (size, flat) =
            ([self.size[0] as u32, self.size[1] as u32, 1], wgpu::TextureViewDimension::D2);
        let texture = create_texture(device, "grime wear", self.format, size, 1, flat);
        transfers.mip(&texture, 0, self.bytes);
        view(&texture, flat)
    }
}
