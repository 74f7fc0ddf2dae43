//! A room's shell and stand-ins in one pair of buffers, as batches that share a material.

use std::ops::Range;

use grime_format::{Role, Shell, ShellPart, Substance};

use super::material::Material;
use crate::color::decode_srgb;
use crate::geometry::{Bounds, Chunk, is_opaque_structure};
use crate::gpu::Gpu;
use crate::props::{MeshBuilder, PropMaterial, Vertex, Visibility};

/// Which sides of a batch are drawn.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Sides {
    Front,
    Both,
    /// A two-sided wall, whose back is cut away for an eye or a sun outside the room.
    BothFromInside,
}

impl Sides {
    fn of(part: &ShellPart) -> Self {
        match part.double_sided {
            false => Self::Front,
            true if is_opaque_structure(part) && part.substance != Substance::Foliage => {
                Self::BothFromInside
            }
            true => Self::Both,
        }
    }
}

pub(super) struct Batch {
    pub material: Material,
    pub chunks: Vec<Chunk>,
    pub visibility: Visibility,
    pub sides: Sides,
    casts_shadow: bool,
}

/// Triangles for a shadow map, with their material if they need the pipeline for sheets.
pub(super) type Caster<'a> = (Option<&'a wgpu::BindGroup>, Range<u32>);

pub(super) struct GpuMesh {
    /// Stand-ins come first, since they hide the shell and never the other way round.
    pub batches: Vec<Batch>,
    pub vertices: wgpu::Buffer,
    indices: wgpu::Buffer,
}

impl GpuMesh {
    /// `parts` has a material for each of the shell's parts, and `prop_materials` for each
    /// [`PropMaterial`]. The shell's vertices and indices keep their numbers.
    pub fn new(
        gpu: &Gpu,
        shell: &Shell,
        builder: &MeshBuilder,
        parts: &[Material],
        prop_materials: &[Material; PropMaterial::ALL.len()],
    ) -> Self {
        let vertices: Vec<_> =
            shell_vertices(shell).chain(builder.vertices.iter().copied()).collect();
        let position = |index: usize| vertices[index].position.into();
        let mut indices = shell.indices.clone();
        let mut batches = Vec::new();
        for piece in &builder.pieces {
            let start = indices.len() as u32;
            indices.extend(piece.indices.iter().map(|index| index + shell.vertices.len() as u32));
            batches.push(Batch {
                material: prop_materials[piece.material as usize].clone(),
                chunks: Chunk::split(start..indices.len() as u32, &indices, position),
                visibility: piece.visibility,
                sides: Sides::Front,
                casts_shadow: piece.casts_shadow,
            });
        }
        let drawn = shell.parts.iter().zip(parts).filter(|(part, _)| part.role != Role::Ignored);
        batches.extend(drawn.map(|(part, material)| Batch {
            material: material.clone(),
            chunks: Chunk::split(part.indices.clone(), &indices, position),
            visibility: Visibility::ALWAYS,
            sides: Sides::of(part),
            casts_shadow: material.is_solid() && part.role != Role::Backdrop,
        }));
        Self {
            batches,
            vertices: gpu.buffer(&vertices, wgpu::BufferUsages::VERTEX),
            indices: gpu.buffer(&indices, wgpu::BufferUsages::INDEX),
        }
    }

    /// What casts shadows, among the chunks that `keep` accepts.
    pub fn casters(&self, keep: impl Fn(Bounds) -> bool) -> Vec<Caster<'_>> {
        let is_sheet = |batch: &&Batch| batch.material.is_cut_out() || batch.sides == Sides::Both;
        let (sheets, solids): (Vec<_>, Vec<_>) =
            self.batches.iter().filter(|batch| batch.casts_shadow).partition(is_sheet);
        let solids = Chunk::runs(solids.into_iter().flat_map(|batch| &batch.chunks), &keep);
        let mut casters: Vec<_> = solids.into_iter().map(|run| (None, run)).collect();
        for sheet in sheets {
            let runs = Chunk::runs(&sheet.chunks, &keep);
            casters.extend(runs.into_iter().map(|run| (Some(&sheet.material.group), run)));
        }
        casters
    }

    pub fn bind(&self, pass: &mut wgpu::RenderPass) {
        pass.set_vertex_buffer(0, self.vertices.slice(..));
        pass.set_index_buffer(self.indices.slice(..), wgpu::IndexFormat::Uint32);
    }
}

fn shell_vertices(shell: &Shell) -> impl Iterator<Item = Vertex> {
    let roots: Vec<_> =
        (0..=255).map(|byte| (decode_srgb(byte).sqrt() * 255.0).round() as u8).collect();
    shell.vertices.iter().enumerate().map(move |(index, vertex)| {
        let [r, g, b, alpha] = shell.colors.get(index).copied().unwrap_or([255; 4]);
        let [r, g, b] = [r, g, b].map(|byte| roots[usize::from(byte)]);
        let color = [r, g, b, alpha];
        Vertex { position: vertex.position, normal: vertex.normal, uv: vertex.uv, color }
    })
}
