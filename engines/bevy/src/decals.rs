//! The decals' material and meshes.

use bevy::asset::{RenderAssetUsages, uuid_handle};
use bevy::mesh::{
    Indices, MeshVertexAttribute, MeshVertexBufferLayoutRef, PrimitiveTopology, VertexFormat,
};
use bevy::pbr::{MaterialPipeline, MaterialPipelineKey};
use bevy::prelude::*;
use bevy::render::render_resource::{
    DepthBiasState, RenderPipelineDescriptor, SpecializedMeshPipelineError,
};
use bevy::shader::ShaderRef;
use grime_format::{DecalInstance, DecalVertex, Decals, MeshDecal};

use crate::bindings::DecalBindings;

const SHADER: Handle<Shader> = uuid_handle!("5d0c2f7e-91b4-4a63-8f1d-c3a7e6b04925");
/// The halves of a vertex as it is stored. With no position, rays pass through the mesh.
const HEAD: MeshVertexAttribute =
    MeshVertexAttribute::new("GrimeHead", 0x6772_696d_6501, VertexFormat::Uint32x4);
const TAIL: MeshVertexAttribute =
    MeshVertexAttribute::new("GrimeTail", 0x6772_696d_6502, VertexFormat::Uint32x4);

pub fn plugin(app: &mut App) {
    let source = concat!(include_str!("shaders/decal.wgsl"), include_str!("generated/decal.wgsl"));
    let shader = Shader::from_wgsl(source, "bevy_grime/decal.wgsl");
    app.add_plugins(MaterialPlugin::<DecalBindings>::default());
    app.world_mut()
        .resource_mut::<Assets<Shader>>()
        .insert(&SHADER, shader)
        .expect("a UUID is always a valid id");
}

impl Material for DecalBindings {
    fn vertex_shader() -> ShaderRef {
        SHADER.into()
    }

    fn fragment_shader() -> ShaderRef {
        SHADER.into()
    }

    fn alpha_mode(&self) -> AlphaMode {
        AlphaMode::Blend
    }

    fn depth_bias(&self) -> f32 {
        // The shader needs no look, so that word holds this.
        self.words.last().map_or(0.0, |look| f32::from_bits(look.x))
    }

    fn enable_prepass() -> bool {
        false
    }

    fn enable_shadows() -> bool {
        false
    }

    fn specialize(
        _: &MaterialPipeline,
        descriptor: &mut RenderPipelineDescriptor,
        layout: &MeshVertexBufferLayoutRef,
        _: MaterialPipelineKey<Self>,
    ) -> Result<(), SpecializedMeshPipelineError> {
        let attributes = [HEAD.at_shader_location(0), TAIL.at_shader_location(1)];
        descriptor.vertex.buffers = vec![layout.0.get_layout(&attributes)?];
        if let Some(depth) = &mut descriptor.depth_stencil {
            depth.bias = DepthBiasState { constant: 8, slope_scale: 0.5, clamp: 0.0 };
        }
        Ok(())
    }
}

/// The same decals in the same order, all as triangles.
pub fn as_triangles(mut decals: Decals) -> Decals {
    let (mut indices, mut pieces) = (Vec::new(), Vec::new());
    for instance in std::mem::take(&mut decals.instances) {
        let (outline, first) = (instance.outline(), decals.vertices.len() as u32);
        let corners = outline.len() as u32;
        indices.extend((2..corners).flat_map(|last| [first, first + last - 1, first + last]));
        let DecalInstance { position, normal, .. } = instance;
        pieces.push(MeshDecal { position, normal, index_count: 3 * corners.saturating_sub(2) });
        decals.vertices.extend(outline);
    }
    decals.indices.splice(..0, indices);
    decals.mesh_decals.splice(..0, pieces);
    decals
}

pub fn mesh(vertices: &[DecalVertex], indices: Option<&[u32]>) -> Mesh {
    let halves: &[[[u32; 4]; 2]] = bytemuck::cast_slice(vertices);
    let half = |at: usize| halves.iter().map(|record| record[at]).collect::<Vec<_>>();
    let mut mesh = Mesh::new(PrimitiveTopology::TriangleList, RenderAssetUsages::default())
        .with_inserted_attribute(HEAD, half(0))
        .with_inserted_attribute(TAIL, half(1));
    if let Some(indices) = indices {
        mesh.insert_indices(Indices::U32(indices.to_vec()));
    }
    mesh
}
