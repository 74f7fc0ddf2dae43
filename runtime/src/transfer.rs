//! Copies to the GPU that can be spread over frames.

use std::collections::VecDeque;

/// The bytes that one frame may still upload.
pub(crate) struct UploadBudget {
    limit: u64,
    pub spent: u64,
}

impl UploadBudget {
    pub(crate) fn new(limit: u64) -> Self {
        Self { limit, spent: 0 }
    }

    /// How many pieces of `size` bytes fit. A frame's first always does, so that loading ends.
    fn pieces(&self, size: usize) -> usize {
        let fit = self.limit.saturating_sub(self.spent) / size as u64;
        usize::try_from(fit).unwrap_or(usize::MAX).max(usize::from(self.spent == 0))
    }
}

enum Target {
    Buffer(wgpu::Buffer),
    Mip(wgpu::Texture, u32),
}

struct Transfer {
    target: Target,
    bytes: Vec<u8>,
    sent: usize,
}

/// Copies that are waiting, in order.
#[derive(Default)]
pub(crate) struct Transfers(VecDeque<Transfer>);

impl Transfers {
    /// Queues a buffer's whole content.
    pub(crate) fn buffer(&mut self, buffer: &wgpu::Buffer, bytes: Vec<u8>) {
        self.0.push_back(Transfer { target: Target::Buffer(buffer.clone()), bytes, sent: 0 });
    }

    /// Queues one mip level, its layers end to end.
    pub(crate) fn mip(&mut self, texture: &wgpu::Texture, level: u32, bytes: Vec<u8>) {
        self.0.push_back(Transfer { target: Target::Mip(texture.clone(), level), bytes, sent: 0 });
    }

    /// Sends what the budget permits. Returns whether all has gone.
    pub(crate) fn send(&mut self, queue: &wgpu::Queue, budget: &mut UploadBudget) -> bool {
        while let Some(Transfer { target, bytes, sent }) = self.0.front_mut() {
            let rest = &bytes[*sent..];
            if rest.is_empty() {
                self.0.pop_front();
                continue;
            }
            let length = match target {
                Target::Buffer(buffer) => send_words(queue, buffer, *sent, rest, budget),
                Target::Mip(texture, level) => {
                    let mip =
                        wgpu::TexelCopyTextureInfo { mip_level: *level, ..texture.as_image_copy() };
                    send_rows(queue, mip, *sent, rest, budget)
                }
            };
            if length == 0 {
                return false;
            }
            *sent += length;
            budget.spent += length as u64;
        }
        true
    }
}

fn send_words(
    queue: &wgpu::Queue,
    buffer: &wgpu::Buffer,
    sent: usize,
    rest: &[u8],
    budget: &UploadBudget,
) -> usize {
    const WORD: usize = wgpu::COPY_BUFFER_ALIGNMENT as usize;
    let length = budget.pieces(WORD).min(rest.len() / WORD) * WORD;
    if length > 0 {
        queue.write_buffer(buffer, sent as u64, &rest[..length]);
    }
    length
}

/// Sends whole layers if it can, and otherwise rows of blocks within one layer.
fn send_rows(
    queue: &wgpu::Queue,
    mut mip: wgpu::TexelCopyTextureInfo<'_>,
    sent: usize,
    rest: &[u8],
    budget: &UploadBudget,
) -> usize {
    let format = mip.texture.format();
    let size = mip.texture.size().mip_level_size(mip.mip_level, wgpu::TextureDimension::D2);
    let size = size.physical_size(format);
    let (block_width, block_height) = format.block_dimensions();
    let block_bytes = format.block_copy_size(None).expect("colour formats have a block size");
    let row_bytes = (size.width / block_width * block_bytes) as usize;
    let layer_rows = size.height / block_height;

    let allowed = budget.pieces(row_bytes).min(rest.len() / row_bytes) as u32;
    if allowed == 0 {
        return 0;
    }
    let done = (sent / row_bytes) as u32;
    let (layer, row) = (done / layer_rows, done % layer_rows);
    let rows = allowed.min(layer_rows - row);
    let layers = if rows == layer_rows { allowed / layer_rows } else { 1 };
    let length = (rows * layers) as usize * row_bytes;
    mip.origin = wgpu::Origin3d { x: 0, y: row * block_height, z: layer };
    let layout = wgpu::TexelCopyBufferLayout {
        offset: 0,
        bytes_per_row: Some(row_bytes as u32),
        rows_per_image: Some(rows),
    };
    let part =
        wgpu::Extent3d { height: rows * block_height, depth_or_array_layers: layers, ..size };
    queue.write_texture(mip, &rest[..length], layout, part);
    length
}
