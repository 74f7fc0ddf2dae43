//! A room on the GPU, and its three draw calls.

use bytemuck::{bytes_of, cast_slice};
use grime_format::{DecalInstance, DecalStyle};
use wgpu::BufferUsages;

use super::parsed::{ParsedRoom, Summary};
use super::pool::Pool;
use crate::bindings::Views;
use crate::context::Context;
use crate::quality::Quality;
use crate::resources::create_buffer;
use crate::textures::Textures;
use crate::transfer::Transfers;
use crate::uniform::RoomUniform;
use crate::{DecalPipeline, RoomStats};

const RECORD: usize = size_of::<DecalInstance>();

pub(crate) struct GpuRoom {
    pub(super) summary: Summary,
    instances: Option<wgpu::Buffer>,
    vertices: Option<wgpu::Buffer>,
    indices: Option<wgpu::Buffer>,
    pool: wgpu::Buffer,
    pooled: u32,
    uniform: wgpu::Buffer,
    written: Option<RoomUniform>,
    wear: [wgpu::TextureView; 2],
    bound: Option<(Views, wgpu::BindGroup)>,
    pub stats: RoomStats,
}

impl GpuRoom {
    /// Makes the room's buffers and textures, and the transfers that will fill them.
    pub(super) fn new(context: &Context, parsed: ParsedRoom) -> (Self, Transfers) {
        let Context { device, bindings, options, .. } = context;
        let ParsedRoom { summary, instances, vertices, indices, wear } = parsed;
        let pool_size = usize::from(options.decal_pool) * RECORD;
        let maps = wear.iter().flatten().map(|map| &map.bytes);
        let baked: usize = maps.chain([&instances, &vertices, &indices]).map(Vec::len).sum();
        let bytes = (baked + pool_size + size_of::<RoomUniform>()) as u64;

        let mut transfers = Transfers::default();
        let mut buffer = |usage, bytes: Vec<u8>| {
            (!bytes.is_empty()).then(|| {
                let buffer = create_buffer(device, "grime decals", usage, bytes.len());
                transfers.buffer(&buffer, bytes);
                buffer
            })
        };
        let room = Self {
            summary,
            instances: buffer(BufferUsages::VERTEX, instances),
            vertices: buffer(BufferUsages::VERTEX, vertices),
            indices: buffer(BufferUsages::INDEX, indices),
            pool: create_buffer(device, "grime play decals", BufferUsages::VERTEX, pool_size),
            pooled: 0,
            uniform: create_buffer(
                device,
                "grime room",
                BufferUsages::UNIFORM,
                size_of::<RoomUniform>(),
            ),
            written: None,
            wear: match wear {
                Some(maps) => maps.map(|map| map.create(device, &mut transfers)),
                None => bindings.blanks.wear.clone(),
            },
            bound: None,
            stats: RoomStats { bytes, ..RoomStats::default() },
        };
        (room, transfers)
    }

    /// Brings bind group, uniform, play decals and counts up to date, writing only what changed.
    pub(super) fn refresh(
        &mut self,
        context: &Context,
        textures: &Textures,
        quality: Quality,
        pool: &mut Pool,
    ) {
        let Context { device, queue, bindings, .. } = context;
        let (summary, on) = (&self.summary, quality.layers());
        let residents = textures.of(&summary.info.layers);
        let shared = std::array::from_fn(|kind| {
            residents[kind].map_or(&bindings.blanks.shared[kind], |texture| &texture.view).clone()
        });
        let views = Views { wear: self.wear.clone(), shared };
        if self.bound.as_ref().is_none_or(|(bound, _)| *bound != views) {
            let group = bindings.group(device, &self.uniform, &views);
            self.bound = Some((views, group));
        }

        let mut uniform = context.bare.dressed(&summary.info, on, &residents);
        uniform.max_rank = quality.max_rank(summary.median_floor_rank).map(u32::from);
        if let Some(grid) = summary.wear_grid.filter(|_| on.wear) {
            (uniform.wear_origin, uniform.wear_cell_size, uniform.wear_cells) = grid;
        }
        if self.written.replace(uniform) != Some(uniform) {
            queue.write_buffer(&self.uniform, 0, bytes_of(&uniform));
        }
        if std::mem::take(&mut pool.changed) && !pool.records.is_empty() {
            queue.write_buffer(&self.pool, 0, cast_slice(pool.records.make_contiguous()));
        }
        self.pooled = pool.records.len() as u32;
        self.count(&uniform, on.decals, pool);
    }

    /// Counts the decals that the vertex stage will let through.
    fn count(&mut self, uniform: &RoomUniform, on: bool, pool: &Pool) {
        let drawn = |style: &&DecalStyle| {
            let max_rank = uniform.max_rank[style.surface() as usize];
            on && u32::from(style.rank) <= max_rank && uniform.has_picture(style.slot)
        };
        let played = pool.records.iter().map(|record| &record.style);
        self.stats.decals = self.summary.styles.iter().chain(played).filter(drawn).count() as u32;
        let calls = [self.instances.is_some(), self.indices.is_some(), self.pooled > 0];
        let calls = calls.into_iter().map(u32::from).sum();
        self.stats.draw_calls = if self.stats.decals > 0 { calls } else { 0 };
    }

    pub(crate) fn info(&self) -> &grime_format::RoomInfo {
        &self.summary.info
    }

    pub(crate) fn bind_group(&self) -> Option<&wgpu::BindGroup> {
        self.bound.as_ref().map(|(_, group)| group)
    }

    pub(crate) fn draw(&self, pass: &mut wgpu::RenderPass<'_>, pipeline: &DecalPipeline) {
        if self.stats.draw_calls == 0 {
            return;
        }
        pass.set_bind_group(pipeline.group, self.bind_group(), &[]);
        if let Some(instances) = &self.instances {
            pipeline.draw_instances(pass, instances, (instances.size() / RECORD as u64) as u32);
        }
        if let (Some(vertices), Some(indices)) = (&self.vertices, &self.indices) {
            pass.set_pipeline(&pipeline.triangles);
            pass.set_vertex_buffer(0, vertices.slice(..));
            pass.set_index_buffer(indices.slice(..), wgpu::IndexFormat::Uint32);
            pass.draw_indexed(0..(indices.size() / size_of::<u32>() as u64) as u32, 0, 0..1);
        }
        if self.pooled > 0 {
            pipeline.draw_instances(pass, &self.pool, self.pooled);
        }
    }
}
