//! One requested room's way from its file to the GPU.

mod gpu_room;
mod parsed;
mod pool;
mod wear;

pub(crate) use gpu_room::GpuRoom;
pub use pool::PlayDecal;

use crate::context::Context;
use crate::quality::Quality;
use crate::textures::{Needs, Textures};
use crate::transfer::{Transfers, UploadBudget};
use crate::worker::Task;
use crate::{Cause, Error};
use parsed::ParsedRoom;
use pool::Pool;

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

#[derive(Default)]
pub(crate) struct Request {
    reading: Option<Task<Result<ParsedRoom, Cause>>>,
    arriving: Option<(GpuRoom, Transfers)>,
    /// Stays in use until a reloaded version is complete.
    pub ready: Option<GpuRoom>,
    pool: Pool,
}

impl Request {
    /// Starts to read the file, giving up any load that is under way.
    pub(crate) fn read(&mut self, context: &Context, name: &str) {
        let (source, name) = (context.source.clone(), name.to_owned());
        let limit = context.max_buffer_size;
        let read = move || ParsedRoom::from_bytes(&source.read_room(&name)?, limit);
        (self.reading, self.arriving) = (Some(context.worker.spawn(read)), None);
    }

    pub(crate) fn is_reading(&self) -> bool {
        self.reading.is_some()
    }

    pub(crate) fn is_loading(&self) -> bool {
        self.is_reading() || self.arriving.is_some()
    }

    pub(crate) fn state(&self) -> RoomState {
        match self.ready {
            Some(_) => RoomState::Ready,
            None if self.is_loading() => RoomState::Loading,
            None => RoomState::Failed,
        }
    }

    /// Takes the file if it has been read. A failure comes once.
    pub(crate) fn receive(&mut self, context: &Context) -> Result<(), Cause> {
        if let Some(result) = self.reading.as_ref().and_then(Task::take) {
            self.reading = None;
            self.arriving = Some(GpuRoom::new(context, result?));
        }
        Ok(())
    }

    pub(crate) fn add_needs(&self, needs: &mut Needs) {
        let played = self.pool.records.iter().map(|record| record.style.slot);
        let ready = self.ready.iter().map(|room| (room, !self.is_loading()));
        for (room, lasts) in ready.chain(self.arriving.iter().map(|(room, _)| (room, true))) {
            let slots = room.summary.slots.iter().copied().chain(played.clone());
            needs.add(&room.info().layers, slots, lasts);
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
        let complete = |(room, transfers): &mut (GpuRoom, Transfers)| {
            transfers.send(&context.queue, budget) && textures.is_settled_for(&room.info().layers)
        };
        let Some((room, _)) = self.arriving.take_if(complete) else { return false };
        self.pool.changed = true;
        self.ready.replace(room).is_some()
    }

    pub(crate) fn refresh(&mut self, context: &Context, textures: &Textures, quality: Quality) {
        if let Some(room) = &mut self.ready {
            room.refresh(context, textures, quality, &mut self.pool);
        }
    }

    /// Returns `None` if the room is not ready.
    pub(crate) fn add_decal(
        &mut self,
        decal: &PlayDecal,
        capacity: u16,
    ) -> Option<Result<(), Error>> {
        let record = decal.record(self.ready.as_ref()?.info());
        Some(record.map(|record| self.pool.push(record, capacity)))
    }

    pub(crate) fn clear_decals(&mut self) {
        self.pool.records.clear();
    }
}
