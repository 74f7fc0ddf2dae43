//! The marks added during play, on the GPU: a room's third draw call.

use bytemuck::cast_slice;
use grime_common::play::Pool;

use crate::DecalPipeline;
use crate::context::Context;
use crate::resources::create_buffer;

/// It outlives a reload of its room.
#[derive(Default)]
pub(crate) struct PlayedDecals {
    pool: Pool,
    /// Whether the buffer is out of date.
    changed: bool,
    buffer: Option<wgpu::Buffer>,
    corners: u32,
}

impl PlayedDecals {
    pub(super) fn pool(&self) -> &Pool {
        &self.pool
    }

    pub(super) fn pool_mut(&mut self) -> &mut Pool {
        self.changed = true;
        &mut self.pool
    }

    pub(super) fn refresh(&mut self, context: &Context) {
        if !std::mem::take(&mut self.changed) {
            return;
        }
        let bytes: &[u8] = cast_slice(self.pool.corners());
        self.corners = self.pool.corners().len() as u32;
        self.buffer.take_if(|buffer| bytes.is_empty() || buffer.size() < bytes.len() as u64);
        if !bytes.is_empty() {
            let size = bytes.len().next_power_of_two();
            let create = || {
                create_buffer(
                    &context.device,
                    "grime play decals",
                    wgpu::BufferUsages::VERTEX,
                    size,
                )
            };
            context.queue.write_buffer(self.buffer.get_or_insert_with(create), 0, bytes);
        }
    }

    pub(super) fn bytes(&self) -> u64 {
        self.buffer.as_ref().map_or(0, wgpu::Buffer::size)
    }

    pub(super) fn draw_calls(&self) -> u32 {
        self.buffer.is_some().into()
    }

    pub(super) fn draw(&self, pass: &mut wgpu::RenderPass<'_>, pipeline: &DecalPipeline) {
        if let Some(buffer) = &self.buffer {
            pipeline.set_triangles(pass, buffer);
            pass.draw(0..self.corners, 0..1);
        }
    }
}
