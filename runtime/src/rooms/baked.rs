//! A room's baked decals on the GPU: two of its three draw calls.

use bytemuck::cast_slice;
use grime_common::culling::{Culling, View};
use grime_common::outline::{self, Outline};
use grime_format::{DecalInstance, Decals};
use wgpu::BufferUsages;

use crate::DecalPipeline;
use crate::resources::create_buffer;
use crate::transfer::Transfers;

/// The bytes of the three buffers.
pub(super) struct Geometry {
    instances: Vec<u8>,
    vertices: Vec<u8>,
    indices: Vec<u8>,
    culling: Option<Culling>,
}

fn buffers(decals: &Decals) -> [&[u8]; 3] {
    [cast_slice(&decals.instances), cast_slice(&decals.vertices), cast_slice(&decals.indices)]
}

pub(super) fn fits(decals: &Decals, max_buffer_size: u64) -> bool {
    buffers(decals).iter().all(|buffer| buffer.len() as u64 <= max_buffer_size)
}

impl Geometry {
    /// Trims the triangles to `outlines`, unless they would then not fit. The vertex stage trims
    /// the instances.
    pub(super) fn new(mut decals: Decals, outlines: &[Outline], max_buffer_size: u64) -> Self {
        let mut trimmed = outline::trim(&decals, outlines);
        if fits(&trimmed, max_buffer_size) {
            trimmed.instances = decals.instances;
            decals = trimmed;
        }
        let [instances, vertices, indices] = buffers(&decals).map(<[u8]>::to_vec);
        Self { instances, vertices, indices, culling: Culling::new(&decals) }
    }

    pub(super) fn bytes(&self) -> usize {
        self.instances.len() + self.vertices.len() + self.indices.len()
    }
}

pub(super) struct BakedDecals {
    instances: Option<wgpu::Buffer>,
    vertices: Option<wgpu::Buffer>,
    indices: Option<wgpu::Buffer>,
    /// How many instances and indices are drawn, from the start of their buffers.
    drawn: [u32; 2],
    culling: Option<Culling>,
}

impl BakedDecals {
    pub(super) fn new(
        device: &wgpu::Device,
        geometry: Geometry,
        transfers: &mut Transfers,
    ) -> Self {
        let Geometry { instances, vertices, indices, culling } = geometry;
        let drawn =
            [instances.len() / size_of::<DecalInstance>(), indices.len() / size_of::<u32>()];
        let mut buffer = |usage, bytes: Vec<u8>| {
            (!bytes.is_empty()).then(|| {
                let buffer = create_buffer(device, "grime decals", usage, bytes.len());
                transfers.buffer(&buffer, bytes);
                buffer
            })
        };
        Self {
            instances: buffer(BufferUsages::VERTEX, instances),
            vertices: buffer(BufferUsages::VERTEX, vertices),
            indices: buffer(BufferUsages::INDEX, indices),
            drawn: drawn.map(|count| count as u32),
            culling,
        }
    }

    /// Brings the decals near `views` to the front of the buffers. If that changed anything, gives
    /// the bytes that it wrote.
    pub(super) fn cull(
        &mut self,
        queue: &wgpu::Queue,
        views: &[View],
        origin: [f32; 3],
    ) -> Option<u64> {
        let culling = self.culling.as_mut()?;
        let (instances, indices) = culling.update(views, origin).then(|| culling.buffers())?;
        self.drawn = [instances.len() as u32, indices.len() as u32];
        let write = |buffer: &Option<wgpu::Buffer>, bytes: &[u8]| {
            buffer.iter().for_each(|buffer| queue.write_buffer(buffer, 0, bytes));
            bytes.len() as u64
        };
        Some(
            write(&self.instances, cast_slice(&instances))
                + write(&self.indices, cast_slice(&indices)),
        )
    }

    /// Whether the decal with this number in the draw order is left in by culling.
    pub(super) fn shows(&self, decal: usize) -> bool {
        self.culling.as_ref().is_none_or(|culling| culling.shows(decal))
    }

    pub(super) fn draw_calls(&self) -> u32 {
        self.drawn.iter().map(|&count| u32::from(count > 0)).sum()
    }

    pub(super) fn draw(&self, pass: &mut wgpu::RenderPass<'_>, pipeline: &DecalPipeline) {
        if let (Some(instances), count @ 1..) = (&self.instances, self.drawn[0]) {
            pipeline.draw_instances(pass, instances, count);
        }
        if let (Some(vertices), Some(indices), count @ 1..) =
            (&self.vertices, &self.indices, self.drawn[1])
        {
            pipeline.set_triangles(pass, vertices);
            pass.set_index_buffer(indices.slice(..), wgpu::IndexFormat::Uint32);
            pass.draw_indexed(0..count, 0, 0..1);
        }
    }
}
