//! The game's meshes, materials, lights and camera. A real game has its own; this one borrows the
//! shell and stage that a baked room carries for viewers.

use std::ops::Range;
use std::path::Path;

use bytemuck::cast_slice;
use glam::camera::rh::{proj::directx, view};
use glam::{Vec3, Vec4};
use grime_runtime::format::{Camera, Material, Room, ShellVertex, Surface, Texture};
use grime_runtime::{Runtime, wgpu};
use wgpu::util::{BufferInitDescriptor, DeviceExt};
use wgpu::{BindingResource, BindingType, BufferUsages};

use super::{Game, Result};

pub const VERTICES: wgpu::VertexBufferLayout = wgpu::VertexBufferLayout {
    array_stride: size_of::<ShellVertex>() as u64,
    step_mode: wgpu::VertexStepMode::Vertex,
    attributes: &wgpu::vertex_attr_array![0 => Float32x3, 1 => Float32x3, 2 => Float32x2],
};
const LIGHTS: usize = 4;

pub struct Level {
    vertices: wgpu::Buffer,
    indices: wgpu::Buffer,
    parts: Vec<(Range<u32>, wgpu::BindGroup)>,
}

impl Level {
    /// Loads a room as seen from one of its cameras.
    pub fn load(
        game: &Game,
        grime: &Runtime,
        folder: &str,
        name: &str,
        camera: &str,
    ) -> Result<Self> {
        let read = |path: &str| {
            let path = Path::new(folder).join(path);
            std::fs::read(&path)
                .map_err(|error| format!("{}: {error}; run `grime bake`", path.display()))
        };
        let room = Room::from_bytes(&read(&format!("rooms/{name}.room"))?)?;
        let camera = room.stage.cameras.get(camera).ok_or("the room has no such camera")?;
        let map = |path: &Option<String>| -> Result<_> {
            let file =
                Texture::from_bytes(&read(path.as_ref().ok_or("the room has no materials")?)?)?;
            Ok(grime.upload_texture(&file)?.create_view(&Default::default()))
        };
        let buffer = |usage, contents: &[u8]| {
            game.device.create_buffer_init(&BufferInitDescriptor { label: None, contents, usage })
        };
        let aspect = game.color.width() as f32 / game.color.height() as f32;
        let mut parts = Vec::new();
        for part in &room.shell.parts {
            let material = &room.stage.materials[part.base.unwrap_or(Surface::Wall) as usize];
            let scene =
                buffer(BufferUsages::UNIFORM, cast_slice(&scene(&room, camera, aspect, material)));
            let resources = [
                scene.as_entire_binding(),
                BindingResource::TextureView(&map(&material.color)?),
                BindingResource::TextureView(&map(&material.normal)?),
                BindingResource::Sampler(grime.sampler()),
            ];
            let entry = |(binding, resource)| wgpu::BindGroupEntry { binding, resource };
            let entries: Vec<_> = (0..).zip(resources).map(entry).collect();
            let group =
                wgpu::BindGroupDescriptor { label: None, layout: &game.layout, entries: &entries };
            parts.push((part.indices.clone(), game.device.create_bind_group(&group)));
        }
        Ok(Self {
            vertices: buffer(BufferUsages::VERTEX, cast_slice(&room.shell.vertices)),
            indices: buffer(BufferUsages::INDEX, cast_slice(&room.shell.indices)),
            parts,
        })
    }

    pub fn draw(&self, pass: &mut wgpu::RenderPass, material: &wgpu::RenderPipeline) {
        pass.set_pipeline(material);
        pass.set_vertex_buffer(0, self.vertices.slice(..));
        pass.set_index_buffer(self.indices.slice(..), wgpu::IndexFormat::Uint32);
        for (indices, group) in &self.parts {
            pass.set_bind_group(0, group, &[]);
            pass.draw_indexed(indices.clone(), 0, 0..1);
        }
    }
}

/// `Scene` in `game.wgsl`.
fn scene(room: &Room, camera: &Camera, aspect: f32, material: &Material) -> Vec<Vec4> {
    let origin = Vec3::from(room.info.origin);
    let [eye, target] = [camera.position, camera.target].map(|point| origin + Vec3::from(point));
    let up = if (target - eye).normalize().y.abs() > 0.999 { Vec3::NEG_Z } else { Vec3::Y };
    let matrix =
        directx::perspective(camera.fov, aspect, 0.1, 500.0) * view::look_at_mat4(eye, target, up);
    let ([width, height], [across, down]) = (material.size, material.period.unwrap_or_default());
    let mut rows = vec![matrix.x_axis, matrix.y_axis, matrix.z_axis, matrix.w_axis];
    rows.extend([origin, eye, material.tint.into()].map(|vector| vector.extend(0.0)));
    rows.push(Vec4::new(width, height, across, down));
    let length = rows.len() + 2 * LIGHTS;
    let lights =
        room.stage.lights.iter().flat_map(|l| [origin + Vec3::from(l.position), l.color.into()]);
    rows.extend(lights.map(|vector| vector.extend(0.0)));
    rows.resize(length, Vec4::ZERO);
    rows
}

pub fn layout(device: &wgpu::Device) -> wgpu::BindGroupLayout {
    let texture = BindingType::Texture {
        sample_type: wgpu::TextureSampleType::Float { filterable: true },
        view_dimension: wgpu::TextureViewDimension::D2,
        multisampled: false,
    };
    let uniform = BindingType::Buffer {
        ty: wgpu::BufferBindingType::Uniform,
        has_dynamic_offset: false,
        min_binding_size: None,
    };
    let sampler = BindingType::Sampler(wgpu::SamplerBindingType::Filtering);
    let visibility = wgpu::ShaderStages::VERTEX_FRAGMENT;
    let entry = |(binding, ty)| wgpu::BindGroupLayoutEntry { binding, visibility, ty, count: None };
    let entries: Vec<_> = (0..).zip([uniform, texture, texture, sampler]).map(entry).collect();
    device.create_bind_group_layout(&wgpu::BindGroupLayoutDescriptor {
        label: None,
        entries: &entries,
    })
}
