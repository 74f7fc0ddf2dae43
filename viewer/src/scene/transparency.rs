//! A room's see-through triangles, sorted from far to near for each frame.

use std::ops::Range;

use glam::Vec3;
use grime_format::Shell;

use super::mesh::{Batch, GpuMesh, Sides};
use crate::gpu::Gpu;

struct Triangle {
    center: Vec3,
    corners: [u32; 3],
    batch: usize,
}

pub(super) struct Transparency {
    triangles: Vec<Triangle>,
    indices: wgpu::Buffer,
    /// Runs of `indices`, each with the number of its batch.
    runs: Vec<(usize, Range<u32>)>,
}

impl Transparency {
    pub fn new(gpu: &Gpu, shell: &Shell, mesh: &GpuMesh) -> Self {
        let mut triangles = Vec::new();
        for (batch, Batch { material, chunks, .. }) in mesh.batches.iter().enumerate() {
            for chunk in chunks.iter().filter(|_| material.is_transparent()) {
                let run = &shell.indices[chunk.indices.start as usize..chunk.indices.end as usize];
                triangles.extend(run.as_chunks::<3>().0.iter().map(|&corners| {
                    let points = corners.map(|at| Vec3::from(shell.vertices[at as usize].position));
                    Triangle { center: points.iter().sum::<Vec3>() / 3.0, corners, batch }
                }));
            }
        }
        let bytes = triangles.len().max(1) * size_of::<[u32; 3]>();
        let indices = gpu.empty_buffer(bytes, wgpu::BufferUsages::INDEX);
        Self { triangles, indices, runs: Vec::new() }
    }

    /// `eye` is in the room's coordinates.
    pub fn sort(&mut self, gpu: &Gpu, eye: Vec3) {
        let distance = |triangle: &Triangle| triangle.center.distance_squared(eye);
        self.triangles.sort_unstable_by(|a, b| {
            let by_order = || (a.batch, a.corners).cmp(&(b.batch, b.corners));
            distance(b).total_cmp(&distance(a)).then_with(by_order)
        });
        self.runs.clear();
        for alike in self.triangles.chunk_by(|a, b| a.batch == b.batch) {
            let start = self.runs.last().map_or(0, |(_, run)| run.end);
            self.runs.push((alike[0].batch, start..start + 3 * alike.len() as u32));
        }
        let indices: Vec<_> = self.triangles.iter().map(|triangle| triangle.corners).collect();
        if !indices.is_empty() {
            gpu.queue.write_buffer(&self.indices, 0, bytemuck::cast_slice(&indices));
        }
    }

    /// `tint` colours what is behind glass, and `blend` lays the surface over that. Each has a
    /// pipeline for one-sided and for two-sided parts.
    pub fn draw(
        &self,
        pass: &mut wgpu::RenderPass,
        mesh: &GpuMesh,
        tint: &[wgpu::RenderPipeline; 2],
        blend: &[wgpu::RenderPipeline; 2],
    ) {
        pass.set_vertex_buffer(0, mesh.vertices.slice(..));
        pass.set_index_buffer(self.indices.slice(..), wgpu::IndexFormat::Uint32);
        for (batch, run) in &self.runs {
            let Batch { material, sides, .. } = &mesh.batches[*batch];
            pass.set_bind_group(1, &material.group, &[]);
            for pipelines in material.transmits().then_some(tint).into_iter().chain([blend]) {
                pass.set_pipeline(&pipelines[usize::from(*sides != Sides::Front)]);
                pass.draw_indexed(run.clone(), 0, 0..1);
            }
        }
    }
}
