//! One room, on the GPU and ready to draw.

use std::collections::BTreeMap;

use bytemuck::{Zeroable, bytes_of, cast_slice};
use glam::Vec3;
use grime_format::{Camera, Room};
use wgpu::BufferUsages;

use super::material_loader::MaterialLoader;
use super::mesh::{Batch, GpuMesh, Sides};
use super::probe::Probe;
use super::rig::{self, Lamp, MAX_LAMPS, Rig, RigUniform};
use super::roofs::Roofs;
use super::shadows::Shadows;
use super::storeys::{Location, bounds_of};
use super::transparency::Transparency;
use super::uniforms::{Frame, ViewUniform};
use super::{Resources, daylight, meter};
use crate::camera::Eye;
use crate::geometry::{Bounds, Chunk};
use crate::gpu::Gpu;
use crate::legend::{self, Legend};
use crate::panel::Line;
use crate::props::{Flame, Props, Raycaster};
use crate::{DebugView, Effect, Error};

pub(crate) struct GpuRoom {
    pub name: String,
    /// That it was baked at.
    pub age: f32,
    pub origin: Vec3,
    /// In the world.
    pub bounds: Bounds,
    pub location: Location,
    pub cameras: BTreeMap<String, Camera>,
    legend: Legend,
    pub view_group: wgpu::BindGroup,
    pub rig_group: wgpu::BindGroup,
    pub probe: Probe,
    /// As of the last [`update`](Self::update).
    view: ViewUniform,
    moved: bool,
    needs_motion: bool,
    rig: Rig,
    shadows: Shadows,
    roofs: Roofs,
    mesh: GpuMesh,
    transparency: Transparency,
    /// Whether see-through parts are drawn as solid ones, for a debug view.
    all_solid: bool,
    /// The centre and side of each walkable cell, and how many there are.
    walkable: (wgpu::Buffer, u32),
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
        let samples = meter::samples(&room.shell, &parts);
        let mut rig = Rig::new(&room, &props, &samples);
        rig.day = daylight::of(&room, &rig, &samples, props.is_closed_box);
        let mesh = GpuMesh::new(gpu, &room.shell, &props.builder, &parts, &prop_materials);
        let shadows = Shadows::draw(resources, &mesh, bounds, &mut rig);
        let roofs = Roofs::new(gpu, &room.shell, bounds, props.is_box);
        let probe = Probe::new(gpu, &room.stage, bounds, props.is_closed_box);

        let view_buffer = gpu.empty_buffer(size_of::<ViewUniform>(), BufferUsages::UNIFORM);
        let rig_buffer = gpu.empty_buffer(
            size_of::<RigUniform>() + size_of::<[Lamp; MAX_LAMPS]>(),
            BufferUsages::UNIFORM,
        );
        let legend = Legend::new(&room, !props.builder.pieces.is_empty());
        let capsules =
            gpu.buffer(&legend::capsules(&room.stage, &legend.triggers), BufferUsages::STORAGE);
        let bindings = [
            rig_buffer.as_entire_binding(),
            Sampler(&resources.shadow_test),
            TextureView(&shadows.key),
            TextureView(&shadows.lamps),
            capsules.as_entire_binding(),
            TextureView(&probe.environment),
        ];
        let shapes: Vec<_> = props.builder.flames.iter().map(|flame| flame.shape).collect();
        let cell = |&center| Vec3::from(center).extend(room.stage.walkable_spacing);
        let cells: Vec<_> = room.stage.walkable.iter().map(cell).collect();
        Self {
            name: room.info.name,
            age: room.weather.age,
            origin,
            bounds: bounds.moved(origin),
            location,
            cameras: room.stage.cameras,
            legend,
            view_group: gpu.bind(
                &resources.view_layout,
                [
                    view_buffer.as_entire_binding(),
                    Sampler(&resources.bilinear),
                    TextureView(&roofs.cuts),
                ],
            ),
            rig_group: gpu.bind(&resources.rig_layout, bindings),
            probe,
            view: ViewUniform::zeroed(),
            moved: false,
            needs_motion: false,
            rig,
            shadows,
            roofs,
            transparency: Transparency::new(gpu, &room.shell, &mesh),
            mesh,
            all_solid: false,
            walkable: (gpu.buffer(&cells, BufferUsages::VERTEX), cells.len() as u32),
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
        self.legend.lines(view, self.location.storey)
    }

    /// Writes the room's uniforms for a frame.
    pub fn update(&mut self, gpu: &Gpu, frame: &Frame) {
        self.view = ViewUniform::new(frame, self.origin, self.location, &self.roofs);
        let (rig, lamps) = self.rig.for_frame(
            &self.view,
            &self.shadows,
            &self.probe,
            &self.roofs,
            self.bounds,
            frame.settings,
        );
        self.moved = frame.sample.moved;
        self.needs_motion = self.moved
            || [Effect::DepthOfField, Effect::MotionBlur]
                .into_iter()
                .any(|it| frame.settings.runs(it));
        self.all_solid = frame.settings.shows_survey();
        self.transparency.sort(gpu, self.view.eye);
        gpu.queue.write_buffer(&self.view_buffer, 0, bytes_of(&self.view));
        gpu.queue.write_buffer(&self.rig_buffer, 0, &[bytes_of(&rig), cast_slice(&lamps)].concat());
    }

    /// Whether the eye or the time differs from the frame before.
    pub fn has_moved(&self) -> bool {
        self.moved
    }

    /// Whether any pass of this frame reads motion vectors.
    pub fn needs_motion(&self) -> bool {
        self.needs_motion
    }

    pub fn has_sky(&self) -> bool {
        self.rig.day.is_some()
    }

    pub fn has_lamps(&self) -> bool {
        !self.rig.lamps.is_empty()
    }

    pub fn has_flames(&self) -> bool {
        !self.flames.is_empty()
    }

    pub fn has_sunny_windows(&self) -> bool {
        !self.rig.sunny.is_empty()
    }

    /// `pipelines` are for one-sided and two-sided parts.
    pub fn draw_surfaces(
        &self,
        pass: &mut wgpu::RenderPass,
        pipelines: &[wgpu::RenderPipeline; 2],
    ) {
        self.mesh.bind(pass);
        let drawn = |batch: &&Batch| {
            (batch.material.is_solid() || self.all_solid)
                && batch.visibility.includes(self.view.eye)
        };
        for batch in self.mesh.batches.iter().filter(drawn) {
            let two_sided = match batch.sides {
                Sides::BothFromInside => self.view.outside == 0.0,
                sides => sides == Sides::Both,
            };
            pass.set_pipeline(&pipelines[usize::from(two_sided)]);
            pass.set_bind_group(1, &batch.material.group, &[]);
            for run in
                Chunk::runs(&batch.chunks, |bounds| bounds.in_view(&self.view.clip_from_room))
            {
                pass.draw_indexed(run, 0, 0..1);
            }
        }
    }

    pub fn draw_transparent(
        &self,
        pass: &mut wgpu::RenderPass,
        [tint, blend]: &[[wgpu::RenderPipeline; 2]; 2],
    ) {
        self.transparency.draw(pass, &self.mesh, tint, blend);
    }

    pub fn draw_walkable(&self, pass: &mut wgpu::RenderPass) {
        pass.set_vertex_buffer(0, self.walkable.0.slice(..));
        pass.draw(0..6, 0..self.walkable.1);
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
