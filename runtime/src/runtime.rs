//! The type that a host holds.

use std::collections::BTreeMap;
use std::fmt;

use grime_common::culling::View;
use grime_common::play::{self, Names, Receivers};
use grime_common::quality::{NOTHING, Quality};
use grime_common::uniform::RoomUniform;
use grime_format::{DecalVertex, RoomInfo, Substance, Texture};
use wgpu::BufferUsages;

use crate::bindings::Bindings;
use crate::context::Context;
use crate::resources::create_buffer;
use crate::rooms::{GpuRoom, Request};
use crate::textures::{MipSubset, Needs, TextureSupport, Textures};
use crate::transfer::UploadBudget;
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
    views: Vec<View>,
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
                anisotropy,
                support: TextureSupport { blocks, max_side: limits.max_texture_dimension_2d },
                max_buffer_size: limits.max_buffer_size,
            },
            rooms: BTreeMap::new(),
            textures: Textures::default(),
            quality: Quality::default(),
            views: Vec::new(),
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
        self.create_shader_for_quality(source, group, 0).await
    }

    /// Like [`create_shader`](Self::create_shader), but without the code of the layers that a
    /// [quality level](Self::set_quality) drops. It serves that level and those after it.
    ///
    /// A GPU skips a layer that is off anyway, and gains only registers. A software adapter may run
    /// every line of a shader, so there this is what makes levels 9 to 11 cheaper.
    pub async fn create_shader_for_quality(
        &self,
        source: &str,
        group: u32,
        level: u8,
    ) -> Result<wgpu::ShaderModule, Error> {
        shader::compile(&self.context.device, source, &shader::wgsl_for_quality(group, level)).await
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
        let problems = self.advance(self.context.options.upload_budget);
        self.cull();
        problems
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
        self.cull();
        problems
    }

    /// A view cannot wait for its decals, so this keeps to no budget.
    fn cull(&mut self) {
        for room in self.rooms.values_mut() {
            self.uploaded_bytes += room.cull(&self.context, &self.views);
        }
    }

    fn advance(&mut self, upload_budget: u64) -> Vec<Error> {
        let Self { context, rooms, textures, quality, busy: true, .. } = self else {
            return Vec::new();
        };
        let failure = |(name, room): (&String, &mut Request)| {
            room.receive().err().map(|cause| Error::Room { name: name.clone(), cause })
        };
        let mut problems: Vec<_> = rooms.iter_mut().filter_map(failure).collect();
        let mut needs = Needs::default();
        rooms.values().for_each(|room| room.add_needs(&mut needs, &context.options.preload_decals));
        problems.append(&mut textures.fetch(context, &needs));
        textures.plan(context, &needs);

        let mut budget = UploadBudget::new(upload_budget);
        let mut replaced = false;
        textures.upload(context, &needs, &mut budget);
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
        if let Some(room) = self.rooms.get(room) {
            room.draw(pass, pipeline);
        }
    }

    /// Records draws that change no pixel, for drivers that finish compiling at a pipeline's first
    /// use. Call it once at load, as you would [`render`](Self::render).
    pub fn warm(&self, pass: &mut wgpu::RenderPass<'_>, pipeline: &DecalPipeline) {
        pass.set_bind_group(pipeline.group, &self.bare, &[]);
        pipeline.draw_instances(pass, &self.empty_records, 1);
        pipeline.set_triangles(pass, &self.empty_records);
        pass.draw(0..3, 0..1);
    }

    /// Gives the matrices from the world to clip space, by columns, of every camera that the coming
    /// frame draws decals for. Rooms of over 2,048 decals then leave out the areas that none of
    /// them sees. With none, which is the default, nothing is left out.
    pub fn set_views(&mut self, world_to_clip: &[[[f32; 4]; 4]]) {
        world_to_clip.clone_into(&mut self.views);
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
    /// | 11 | All decals, wear and weather |
    pub fn set_quality(&mut self, level: u8) {
        let level = level.min(NOTHING);
        self.busy |= std::mem::replace(&mut self.quality.level, level) != level;
    }

    /// Shows every room at this age, or at the one that it was baked at if that is less, as it is by
    /// default. At 0 a room is bare but for the marks added during play. Nothing is compiled or loaded.
    pub fn set_age(&mut self, age: f32) {
        let age = age.max(0.0);
        self.busy |= std::mem::replace(&mut self.quality.age, age) != age;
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

/// Decals during play.
impl Runtime {
    /// A square mark of a ready room's atlas by its name, such as `blood-stain`, `size` metres
    /// across. It darkens and glows as the baked ones do. Change it as you like, then add it.
    pub fn named_decal(
        &self,
        room: &str,
        name: &str,
        position: [f32; 3],
        normal: [f32; 3],
        size: f32,
    ) -> Result<PlayDecal, Error> {
        self.for_play(room)?.1.decal(name, position, normal, size).map_err(Error::Decal)
    }

    /// Adds a mark on top of a ready room's decals. When the room's
    /// [pool](Options::decal_pool) is full, its oldest mark goes.
    ///
    /// Within 2 cm of the room's own triangles it follows them: it is clipped at edges and
    /// openings, and wraps over curves. Anywhere else it is flat, and clipped to the room's box.
    pub fn add_decal(&mut self, room: &str, decal: &PlayDecal) -> Result<(), Error> {
        let (info, _, receivers) = self.for_play(room)?;
        self.add_mark(room, play::lay_in_room(decal, info, receivers))
    }

    /// Like [`add_decal`](Self::add_decal), but the mark follows the host's `triangles`, and is
    /// weathered as `substance` is. They are in world space and counter-clockwise from the front.
    /// One must lie under the mark's centre, within half its size.
    pub fn add_decal_on(
        &mut self,
        room: &str,
        decal: &PlayDecal,
        substance: Substance,
        triangles: impl IntoIterator<Item = [[f32; 3]; 3]>,
    ) -> Result<(), Error> {
        self.add_mark(room, play::lay_on(decal, self.for_play(room)?.0, substance, triangles))
    }

    /// Removes the marks that were added to a room during play.
    pub fn clear_decals(&mut self, room: &str) {
        self.rooms.get_mut(room).into_iter().for_each(Request::clear_decals);
        self.busy = true;
    }

    fn for_play(&self, room: &str) -> Result<(&RoomInfo, &Names, &Receivers), Error> {
        let not_ready = || Error::Decal(format!("the room {room:?} is not ready"));
        self.rooms.get(room).and_then(Request::for_play).ok_or_else(not_ready)
    }

    fn add_mark(
        &mut self,
        room: &str,
        mark: Result<Vec<DecalVertex>, String>,
    ) -> Result<(), Error> {
        let (corners, capacity) = (mark.map_err(Error::Decal)?, self.context.options.decal_pool);
        self.rooms.get_mut(room).into_iter().for_each(|room| room.add_mark(&corners, capacity));
        self.busy = true;
        Ok(())
    }
}

impl fmt::Debug for Runtime {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Runtime").field("stats", &self.stats()).finish_non_exhaustive()
    }
}
