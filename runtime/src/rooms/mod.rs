//! One requested room's way from its file to the GPU.

mod baked;
mod gpu_room;
mod parsed;
mod played;

use grime_common::culling::View;
use grime_common::play::{Names, Receivers};
use grime_common::quality::Quality;
use grime_common::summary::Summary;
use grime_format::{DecalVertex, Decals, RoomInfo};

pub(crate) use gpu_room::GpuRoom;

use crate::context::Context;
use crate::textures::{Needs, Textures};
use crate::transfer::{Transfers, UploadBudget};
use crate::worker::Task;
use crate::{Cause, DecalPipeline};
use baked::Geometry;
use parsed::ParsedRoom;
use played::PlayedDecals;

/// How far a room has come.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum RoomState {
    /// It was never requested, or has been released.
    Absent,
    /// It is on its way.
    Loading,
    /// It can be drawn. It stays so through a reload.
    Ready,
    /// It did not load. Request it again to retry.
    Failed,
}

/// The steps of a load, in order.
enum Load {
    Reading(Task<Result<(ParsedRoom, Decals), Cause>>),
    /// For the outlines of its atlas.
    Waiting(ParsedRoom, Decals),
    Trimming(ParsedRoom, Task<Geometry>),
    Uploading(Box<GpuRoom>, Transfers),
}

impl Load {
    fn summary(&self) -> Option<&Summary> {
        match self {
            Self::Reading(_) => None,
            Self::Waiting(room, _) | Self::Trimming(room, _) => Some(&room.summary),
            Self::Uploading(room, _) => Some(&room.summary),
        }
    }

    /// Goes on as far as it can towards uploading.
    fn shape(self, context: &Context, textures: &Textures) -> Self {
        let limit = context.max_buffer_size;
        let upload = |room, geometry| {
            let (room, transfers) = GpuRoom::new(context, room, geometry);
            Self::Uploading(Box::new(room), transfers)
        };
        match self {
            Self::Waiting(room, decals) if decals.indices.is_empty() => {
                upload(room, Geometry::new(decals, &[], limit))
            }
            Self::Waiting(room, decals) => match textures.outlines(&room.summary.info.layers) {
                Some(outlines) => {
                    let outlines = room.summary.outlines(outlines);
                    let trim = move || Geometry::new(decals, &outlines, limit);
                    Self::Trimming(room, context.worker.spawn(trim))
                }
                None => Self::Waiting(room, decals),
            },
            Self::Trimming(room, task) => match task.take() {
                Some(geometry) => upload(room, geometry),
                None => Self::Trimming(room, task),
            },
            other => other,
        }
    }
}

#[derive(Default)]
pub(crate) struct Request {
    load: Option<Load>,
    /// Stays in use until a reloaded version is complete.
    pub ready: Option<GpuRoom>,
    played: PlayedDecals,
}

impl Request {
    /// Starts to read the file, giving up any load that is under way.
    pub(crate) fn read(&mut self, context: &Context, name: &str) {
        let (source, name) = (context.source.clone(), name.to_owned());
        let (limit, for_play) = (context.max_buffer_size, context.options.decal_pool > 0);
        let read = move || ParsedRoom::from_bytes(&source.read_room(&name)?, limit, for_play);
        self.load = Some(Load::Reading(context.worker.spawn(read)));
    }

    pub(crate) fn is_reading(&self) -> bool {
        matches!(self.load, Some(Load::Reading(_)))
    }

    pub(crate) fn is_loading(&self) -> bool {
        self.load.is_some()
    }

    pub(crate) fn state(&self) -> RoomState {
        match self.ready {
            Some(_) => RoomState::Ready,
            None if self.is_loading() => RoomState::Loading,
            None => RoomState::Failed,
        }
    }

    /// Takes the file if it has been read. A failure comes once.
    pub(crate) fn receive(&mut self) -> Result<(), Cause> {
        if let Some(Load::Reading(task)) = &self.load
            && let Some(result) = task.take()
        {
            self.load = None;
            self.load = Some(result.map(|(room, decals)| Load::Waiting(room, decals))?);
        }
        Ok(())
    }

    /// `preload` names pictures that are needed though nothing shows them yet.
    pub(crate) fn add_needs(&self, needs: &mut Needs, preload: &[String]) {
        let ready = self.ready.iter().map(|room| (&room.summary, !self.is_loading()));
        let coming = self.load.as_ref().and_then(Load::summary).map(|summary| (summary, true));
        for (summary, lasts) in ready.chain(coming) {
            let mut slots = summary.slots.clone();
            slots.extend(self.played.pool().styles().map(|style| style.slot));
            slots.extend(preload.iter().flat_map(|name| summary.names.slots(name)));
            needs.add(&summary.info.layers, &slots, lasts);
        }
    }

    /// Uploads what it may. The room becomes ready when it and its textures are complete.
    /// Returns whether it has just replaced an older version.
    pub(crate) fn upload(
        &mut self,
        context: &Context,
        textures: &Textures,
        budget: &mut UploadBudget,
    ) -> bool {
        self.load = self.load.take().map(|load| load.shape(context, textures));
        let complete = |load: &mut Load| {
            let Load::Uploading(room, transfers) = load else { return false };
            transfers.send(&context.queue, budget) && textures.is_settled_for(&room.info().layers)
        };
        let Some(Load::Uploading(room, _)) = self.load.take_if(complete) else { return false };
        self.ready.replace(*room).is_some()
    }

    pub(crate) fn refresh(&mut self, context: &Context, textures: &Textures, quality: Quality) {
        self.played.refresh(context);
        if let Some(room) = &mut self.ready {
            room.refresh(context, textures, quality, &self.played);
        }
    }

    /// Returns the bytes that it wrote.
    pub(crate) fn cull(&mut self, context: &Context, views: &[View]) -> u64 {
        self.ready.as_mut().map_or(0, |room| room.cull(context, views, &self.played))
    }

    pub(crate) fn draw(&self, pass: &mut wgpu::RenderPass<'_>, pipeline: &DecalPipeline) {
        self.ready.iter().for_each(|room| room.draw(pass, pipeline, &self.played));
    }

    /// What a mark is made from, once the room is ready.
    pub(crate) fn for_play(&self) -> Option<(&RoomInfo, &Names, &Receivers)> {
        let Summary { info, names, receivers, .. } = &self.ready.as_ref()?.summary;
        Some((info, names, receivers))
    }

    pub(crate) fn add_mark(&mut self, corners: &[DecalVertex], capacity: u16) {
        self.played.pool_mut().push(corners, capacity);
    }

    pub(crate) fn clear_decals(&mut self) {
        *self.played.pool_mut() = Default::default();
    }
}
