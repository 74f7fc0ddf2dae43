//! One room, on the GPU and ready to draw.

use std::collections::BTreeMap;

use bytemuck::{Zeroable, bytes_of, cast_slice};
use glam::Vec3;
use grime_format::{Camera, Room};
use wgpu::BufferUsages;

use super::materials::MaterialLoader;
use super::mesh::GpuMesh;
use super::rig::{self, Lamp, MAX_LAMPS, Rig, RigUniform};
use super::roofs::Roofs;
use super::shadows::Shadows;
use super::storeys::{Location, bounds_of};
use super::uniforms::{Frame, ViewUniform};
use super::{Resources, meter};
use crate::camera::Eye;
use crate::geometry::{Bounds, Chunk};
use crate::gpu::Gpu;
use crate::panel::Line;
use crate::props::{Flame, Props, Raycaster};
use crate::{DebugView, Error, legend};

pub(crate) struct GpuRoom {
    pub name: String,
    pub origin: Vec3,
    /// In the world.
    pub bounds: Bounds,
    pub location: Location,
    pub cameras: BTreeMap<String, Camera>,
    /// The kinds of zone that it has, for the legend.
    triggers: Vec<String>,
    pub view_group: wgpu::BindGroup,
    pub rig_group: wgpu::BindGroup,
    /// As of the last [`update`](Self::update).
    view: ViewUniform,
    rig: Rig,
    shadows: Shadows,
    roofs: Roofs,
    mesh: GpuMesh,
    flames: Vec<Flame>,
    flame_buffer: wgpu::Buffer,
    view_buffer: wgpu::Buffer,
    rig_buffer: wgpu::Buffer,
}

impl GpuRoom {
    pub(super) fn new(
        resources: &Resources,
        loader: &mut MaterialLoader,
        room: Room,
        location: Location,
    ) -> Self {
        use wgpu::BindingResource::{Sampler, TextureView};
        let gpu = &resources.gpu;
        let (origin, bounds) = (Vec3::from(room.info.origin), bounds_of(&room));
        let (parts, prop_materials) = loader.materials(&room);
        let props = Props::build(
            &room.stage,
            &Raycaster::new(&room.shell, bounds),
            location.cutaway,
            rig::daylight(&room.stage),
        );
        let albedos: Vec<_> = parts.iter().map(|material| material.albedo).collect();
        let mut rig = Rig::new(&room.stage, &props, &meter::samples(&room.shell, &albedos));
        let mesh = GpuMesh::new(gpu, &room.shell, &props.builder, &parts, &prop_materials);
        let shadows = Shadows::draw(resources, &mesh, bounds, &mut rig);
        let roofs = Roofs::new(gpu, &room.shell, bounds, props.is_box);

        let view_buffer = gpu.empty_buffer(size_of::<ViewUniform>(), BufferUsages::UNIFORM);
        let rig_buffer = gpu.empty_buffer(
            size_of::<RigUniform>() + size_of::<[Lamp; MAX_LAMPS]>(),
            BufferUsages::UNIFORM,
        );
        let triggers = legend::triggers(&room.stage);
        let capsules = gpu.buffer(&legend::capsules(&room.stage, &triggers), BufferUsages::STORAGE);
        let bindings = [
            rig_buffer.as_entire_binding(),
            Sampler(&resources.shadow_test),
            TextureView(&shadows.key),
            TextureView(&shadows.lamps),
            capsules.as_entire_binding(),
        ];
        let shapes: Vec<_> = props.builder.flames.iter().map(|flame| flame.shape).collect();
        Self {
            name: room.info.name,
            origin,
            bounds: bounds.moved(origin),
            location,
            cameras: room.stage.cameras,
            triggers,
            view_group: gpu.bind(
                &resources.view_layout,
                [
                    view_buffer.as_entire_binding(),
                    Sampler(&resources.bilinear),
                    TextureView(&roofs.cuts),
                ],
            ),
            rig_group: gpu.bind(&resources.rig_layout, bindings),
            view: ViewUniform::zeroed(),
            rig,
            shadows,
            roofs,
            mesh,
            flames: props.builder.flames,
            flame_buffer: gpu.buffer(&shapes, BufferUsages::VERTEX),
            view_buffer,
            rig_buffer,
        }
    }

    /// One of the room's named cameras, in the world.
    pub fn camera(&self, name: &str) -> Result<Eye, Error> {
        let unknown = || Error::Unknown {
            kind: "camera",
            name: name.into(),
            known: self.cameras.keys().cloned().collect(),
        };
        Ok(Eye::new(self.cameras.get(name).ok_or_else(unknown)?).moved(self.origin))
    }

    /// What the colours of a debug view mean, looking at this room.
    pub fn legend(&self, view: Option<DebugView>) -> Vec<Line> {
        legend::lines(view, &self.triggers, self.location.storey)
    }

    /// Writes the room's uniforms for a frame.
    pub fn update(&mut self, gpu: &Gpu, frame: &Frame) {
        self.view = ViewUniform::new(frame, self.origin, self.location, &self.roofs);
        let (rig, lamps) =
            self.rig.for_frame(&self.view, &self.shadows, self.bounds, frame.settings);
        gpu.queue.write_buffer(&self.view_buffer, 0, bytes_of(&self.view));
        gpu.queue.write_buffer(&self.rig_buffer, 0, &[bytes_of(&rig), cast_slice(&lamps)].concat());
    }

    /// `pipelines` are for one-sided and two-sided parts.
    pub fn draw_surfaces(
        &self,
        pass: &mut wgpu::RenderPass,
        pipelines: &[wgpu::RenderPipeline; 2],
    ) {
        self.mesh.bind(pass);
        for batch in
            self.mesh.batches.iter().filter(|batch| batch.visibility.includes(self.view.eye))
        {
            // From outside, even two-sided walls are cut away.
            pass.set_pipeline(&pipelines[usize::from(batch.two_sided && self.view.outside == 0.0)]);
            pass.set_bind_group(1, &batch.material, &[]);
            for run in
                Chunk::runs(&batch.chunks, |bounds| bounds.in_view(&self.view.clip_from_room))
            {
                pass.draw_indexed(run, 0, 0..1);
            }
        }
    }

    pub fn draw_flames(&self, pass: &mut wgpu::RenderPass) {
        pass.set_vertex_buffer(0, self.flame_buffer.slice(..));
        let mut first = 0;
        for alike in self.flames.chunk_by(|a, b| a.visibility == b.visibility) {
            let run = first..first + alike.len() as u32;
            first = run.end;
            if alike[0].visibility.includes(self.view.eye) {
                pass.draw(0..6, run);
            }
        }
    }
}
