//! The type that a host holds.

use std::collections::BTreeMap;
use std::fmt;

use grime_format::{DecalVertex, RoomInfo, Texture};
use wgpu::BufferUsages;

use crate::bindings::Bindings;
use crate::context::Context;
use crate::quality::{NO_DECALS, Quality};
use crate::resources::create_buffer;
use crate::rooms::{GpuRoom, Request};
use crate::textures::{MipSubset, Needs, TextureSupport, Textures};
use crate::transfer::UploadBudget;
use crate::uniform::RoomUniform;
use crate::worker::Worker;
use crate::{
    DecalPipeline, DecalPipelineDescriptor, Error, Options, PlayDecal, RoomState, RoomStats,
    Source, Stats, Switches, shader,
};

/// Streams baked rooms to the GPU, and draws their decals.
///
/// Changes take effect at the next [`prepare`](Self::prepare) or [`wait`](Self::wait).
pub struct Runtime {
    context: Context,
    rooms: BTreeMap<String, Request>,
    textures: Textures,
    quality: Quality,
    /// Bound in place of a room that is not ready.
    bare: wgpu::BindGroup,
    /// One triangle's worth of empty records, for [`warm`](Self::warm).
    empty_records: wgpu::Buffer,
    /// Whether `prepare` has anything to do.
    busy: bool,
    uploaded_bytes: u64,
}

/// Setting up.
impl Runtime {
    /// Makes the bind group layout and samplers, and starts the loading thread.
    pub fn new(
        device: &wgpu::Device,
        queue: &wgpu::Queue,
        source: Source,
        options: Options,
    ) -> Self {
        let anisotropy = options.anisotropy_for(device);
        let (bindings, bare) = (Bindings::new(device, anisotropy), RoomUniform::bare(anisotropy));
        let uniform =
            create_buffer(device, "grime bare", BufferUsages::UNIFORM, size_of::<RoomUniform>());
        queue.write_buffer(&uniform, 0, bytemuck::bytes_of(&bare));
        let (limits, blocks) = (device.limits(), options.compression.keeps_blocks(device));
        Self {
            bare: bindings.group(device, &uniform, &bindings.blanks),
            empty_records: create_buffer(
                device,
                "grime warm-up",
                BufferUsages::VERTEX,
                size_of::<[DecalVertex; 3]>(),
            ),
            context: Context {
                device: device.clone(),
                queue: queue.clone(),
                source,
                options,
                worker: Worker::new(),
                bindings,
                bare,
                support: TextureSupport { blocks, max_side: limits.max_texture_dimension_2d },
                max_buffer_size: limits.max_buffer_size,
            },
            rooms: BTreeMap::new(),
            textures: Textures::default(),
            quality: Quality::default(),
            busy: false,
            uploaded_bytes: 0,
        }
    }

    /// The layout of [`bind_group`](Self::bind_group), for the host's own pipelines. It takes one
    /// uniform buffer, seven textures and three samplers.
    pub fn bind_group_layout(&self) -> &wgpu::BindGroupLayout {
        &self.context.bindings.layout
    }

    /// Compiles the host's WGSL with [grime's module](crate::wgsl) appended, bound at `group`.
    ///
    /// An error comes back as [`Error::Shader`], and not to the device's error handler. Only a
    /// browser's WebGPU makes this future wait.
    pub async fn create_shader(
        &self,
        source: &str,
        group: u32,
    ) -> Result<wgpu::ShaderModule, Error> {
        shader::compile(&self.context.device, source, group, "").await
    }

    /// Builds what [`render`](Self::render) draws with. Errors come back as from
    /// [`create_shader`](Self::create_shader).
    pub async fn create_decal_pipeline(
        &self,
        descriptor: &DecalPipelineDescriptor<'_>,
    ) -> Result<DecalPipeline, Error> {
        DecalPipeline::new(&self.context.device, self.bind_group_layout(), descriptor).await
    }

    /// Uploads a texture of the host's at once, such as a baked base material, as blocks or
    /// decoded like grime's own. Mips past the device's size limit are left out. It counts towards
    /// neither budget.
    pub fn upload_texture(&self, file: &Texture) -> Result<wgpu::Texture, Error> {
        let Context { device, queue, support, .. } = &self.context;
        let subset = MipSubset::whole(file, *support).map_err(Error::Upload)?;
        let dimension = match file.layers() {
            1 => wgpu::TextureViewDimension::D2,
            _ => wgpu::TextureViewDimension::D2Array,
        };
        let (texture, mut transfers) = subset.create(device, file, dimension, subset.extract(file));
        transfers.send(queue, &mut UploadBudget::new(u64::MAX));
        Ok(texture)
    }

    /// A repeating, anisotropic sampler, which suits `grime_tile`.
    pub fn sampler(&self) -> &wgpu::Sampler {
        &self.context.bindings.repeat
    }
}

/// Streaming.
impl Runtime {
    /// Starts to load a room, without blocking. Does nothing if it is loading or ready.
    pub fn request(&mut self, room: &str) {
        if matches!(self.state(room), RoomState::Absent | RoomState::Failed) {
            self.rooms.entry(room.to_owned()).or_default().read(&self.context, room);
            self.busy = true;
        }
    }

    /// Drops a room or cancels its load. Textures go with the last room that uses them.
    pub fn release(&mut self, room: &str) {
        self.busy |= self.rooms.remove(room).is_some();
    }

    /// Reads every room and texture again, after a new bake. Each stays as it is until its new
    /// version is complete, and decals added during play remain.
    pub fn reload(&mut self) {
        self.rooms.iter_mut().for_each(|(name, room)| room.read(&self.context, name));
        self.textures.reload(&self.context);
        self.busy = true;
    }

    /// Does a frame's share of uploading, and applies changes. Call it before each frame's passes.
    ///
    /// Returns the rooms and textures that have failed since the last call.
    #[must_use = "rooms and textures that fail are reported here and nowhere else"]
    pub fn prepare(&mut self) -> Vec<Error> {
        self.uploaded_bytes = 0;
        self.advance(self.context.options.upload_budget)
    }

    /// Like [`prepare`](Self::prepare), but blocks until nothing is loading. For loading screens,
    /// tools and tests.
    #[must_use = "rooms and textures that fail are reported here and nowhere else"]
    pub fn wait(&mut self) -> Vec<Error> {
        self.uploaded_bytes = 0;
        let mut problems = Vec::new();
        while self.busy {
            self.context.worker.drain();
            problems.append(&mut self.advance(u64::MAX));
        }
        problems
    }

    fn advance(&mut self, upload_budget: u64) -> Vec<Error> {
        let Self { context, rooms, textures, quality, busy: true, .. } = self else {
            return Vec::new();
        };
        let failure = |(name, room): (&String, &mut Request)| {
            room.receive(context).err().map(|cause| Error::Room { name: name.clone(), cause })
        };
        let mut problems: Vec<_> = rooms.iter_mut().filter_map(failure).collect();
        let needs = needs_of(rooms);
        problems.append(&mut textures.fetch(context, &needs));
        textures.plan(context, &needs);

        let mut budget = UploadBudget::new(upload_budget);
        let mut replaced = false;
        textures.upload(context, &mut budget);
        for room in rooms.values_mut() {
            replaced |= room.upload(context, textures, &mut budget);
            room.refresh(context, textures, *quality);
        }
        // A room that is still being read may need the textures of one that has just gone.
        if !rooms.values().any(Request::is_reading) {
            textures.drop_unneeded(&needs);
        }
        // One more round follows a reload, to free what only the old version needed.
        self.busy = replaced || rooms.values().any(Request::is_loading) || !textures.is_settled();
        self.uploaded_bytes += budget.spent;
        problems
    }

    /// How far a room has come.
    pub fn state(&self, room: &str) -> RoomState {
        self.rooms.get(room).map_or(RoomState::Absent, Request::state)
    }

    /// The name, place and layers of a room that is ready.
    pub fn info(&self, room: &str) -> Option<&RoomInfo> {
        self.ready(room).map(GpuRoom::info)
    }

    fn ready(&self, room: &str) -> Option<&GpuRoom> {
        self.rooms.get(room)?.ready.as_ref()
    }
}

/// Drawing.
impl Runtime {
    /// What the host's material binds to be dressed as part of `room`. Until the room is ready,
    /// this is a group with every layer off.
    pub fn bind_group(&self, room: &str) -> &wgpu::BindGroup {
        self.ready(room).and_then(GpuRoom::bind_group).unwrap_or(&self.bare)
    }

    /// Records a room's decals in at most three draw calls; nothing if it is not ready.
    ///
    /// Call it after the opaque surfaces, with the host's bind groups set. It changes the pass's
    /// pipeline, vertex buffer 0, index buffer and grime's bind group.
    pub fn render(&self, pass: &mut wgpu::RenderPass<'_>, pipeline: &DecalPipeline, room: &str) {
        if let Some(room) = self.ready(room) {
            room.draw(pass, pipeline);
        }
    }

    /// Records draws that change no pixel, for drivers that finish compiling at a pipeline's first
    /// use. Call it once at load, as you would [`render`](Self::render).
    pub fn warm(&self, pass: &mut wgpu::RenderPass<'_>, pipeline: &DecalPipeline) {
        pass.set_bind_group(pipeline.group, &self.bare, &[]);
        pipeline.draw_instances(pass, &self.empty_records, 1);
        pass.set_pipeline(&pipeline.triangles);
        pass.draw(0..3, 0..1);
    }

    /// Adds a mark on top of a ready room's decals. When the room's
    /// [pool](Options::decal_pool) is full, its oldest mark goes.
    pub fn add_decal(&mut self, room: &str, decal: &PlayDecal) -> Result<(), Error> {
        self.busy = true;
        let capacity = self.context.options.decal_pool;
        (self.rooms.get_mut(room).and_then(|request| request.add_decal(decal, capacity)))
            .unwrap_or_else(|| Err(Error::Decal(format!("the room {room:?} is not ready"))))
    }

    /// Removes the marks that were added to a room during play.
    pub fn clear_decals(&mut self, room: &str) {
        self.rooms.get_mut(room).into_iter().for_each(Request::clear_decals);
        self.busy = true;
    }

    /// Sets the quality level, from 0, the best, to 11; more counts as 11. Each level also drops
    /// what those before it do. Nothing is compiled or loaded.
    ///
    /// | Level | Drops |
    /// |---|---|
    /// | 1–6 | Nothing here: these are the host's |
    /// | 7 | Ceiling decals, but for overrides and those added during play |
    /// | 8 | Half of the floor's decals, likewise |
    /// | 9 | Grunge |
    /// | 10 | Detail normal and tiling break-up |
    /// | 11 | All decals |
    pub fn set_quality(&mut self, level: u8) {
        let level = level.min(NO_DECALS);
        self.busy |= std::mem::replace(&mut self.quality.level, level) != level;
    }

    /// Switches layers on and off in every room.
    pub fn set_switches(&mut self, switches: Switches) {
        self.busy |= std::mem::replace(&mut self.quality.switches, switches) != switches;
    }

    /// Figures for all rooms together.
    pub fn stats(&self) -> Stats {
        let ready = || self.rooms.values().filter_map(|room| Some(room.ready.as_ref()?.stats));
        Stats {
            rooms: ready().count() as u32,
            loading: self.rooms.values().filter(|room| room.is_loading()).count() as u32,
            draw_calls: ready().map(|room| room.draw_calls).sum(),
            decals: ready().map(|room| room.decals).sum(),
            textures: self.textures.residents().count() as u32,
            texture_bytes: self.textures.residents().map(|texture| texture.bytes).sum(),
            room_bytes: ready().map(|room| room.bytes).sum(),
            uploaded_bytes: self.uploaded_bytes,
            quality: self.quality.level,
        }
    }

    /// Figures for one room.
    pub fn room_stats(&self, room: &str) -> RoomStats {
        self.ready(room).map(|room| room.stats).unwrap_or_default()
    }
}

impl fmt::Debug for Runtime {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Runtime").field("stats", &self.stats()).finish_non_exhaustive()
    }
}

fn needs_of(rooms: &BTreeMap<String, Request>) -> Needs {
    let mut needs = Needs::default();
    rooms.values().for_each(|room| room.add_needs(&mut needs));
    needs
}
