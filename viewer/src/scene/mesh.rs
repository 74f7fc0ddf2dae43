//! A room's shell and stand-ins in one pair of buffers, as batches that share a material.

use grime_format::Shell;

use super::materials::Material;
use crate::geometry::Chunk;
use crate::gpu::Gpu;
use crate::props::{MeshBuilder, PropMaterial, Vertex, Visibility};

pub(super) struct Batch {
    pub material: wgpu::BindGroup,
    pub chunks: Vec<Chunk>,
    pub visibility: Visibility,
    pub two_sided: bool,
    casts_shadow: bool,
}

pub(super) struct GpuMesh {
    /// Stand-ins come first, since they hide the shell and never the other way round.
    pub batches: Vec<Batch>,
    vertices: wgpu::Buffer,
    indices: wgpu::Buffer,
}

impl GpuMesh {
    /// `parts` has a material for each of the shell's parts, and `prop_materials` for each [`PropMaterial`].
    pub fn new(
        gpu: &Gpu,
        shell: &Shell,
        builder: &MeshBuilder,
        parts: &[Material],
        prop_materials: &[Material; PropMaterial::ALL.len()],
    ) -> Self {
        let white = |v: &grime_format::ShellVertex| Vertex {
            position: v.position,
            normal: v.normal,
            uv: v.uv,
            color: [255; 4],
        };
        let vertices: Vec<_> =
            shell.vertices.iter().map(white).chain(builder.vertices.iter().copied()).collect();
        let position = |index: usize| vertices[index].position.into();
        let mut indices = shell.indices.clone();
        let mut batches = Vec::new();
        for piece in &builder.pieces {
            let start = indices.len() as u32;
            indices.extend(piece.indices.iter().map(|index| index + shell.vertices.len() as u32));
            batches.push(Batch {
                material: prop_materials[piece.material as usize].group.clone(),
                chunks: Chunk::split(start..indices.len() as u32, &indices, position),
                visibility: piece.visibility,
                two_sided: false,
                casts_shadow: piece.casts_shadow,
            });
        }
        batches.extend(shell.parts.iter().zip(parts).map(|(part, material)| Batch {
            material: material.group.clone(),
            chunks: Chunk::split(part.indices.clone(), &indices, position),
            visibility: Visibility::ALWAYS,
            two_sided: part.double_sided,
            casts_shadow: true,
        }));
        Self {
            batches,
            vertices: gpu.buffer(&vertices, wgpu::BufferUsages::VERTEX),
            indices: gpu.buffer(&indices, wgpu::BufferUsages::INDEX),
        }
    }

    pub fn casters(&self) -> impl Iterator<Item = &Chunk> {
        self.batches.iter().filter(|batch| batch.casts_shadow).flat_map(|batch| &batch.chunks)
    }

    pub fn bind(&self, pass: &mut wgpu::RenderPass) {
        pass.set_vertex_buffer(0, self.vertices.slice(..));
        pass.set_index_buffer(self.indices.slice(..), wgpu::IndexFormat::Uint32);
    }
}
