//! One shared texture's way from its file to the GPU.

use std::collections::BTreeSet;
use std::sync::Arc;

use grime_common::kind::TextureKind;
use grime_common::outline::Outline;
use grime_common::resident::{MeanDeviation, Resident};
use grime_format::Texture;

use super::formats::dimension;
use super::subset::{MipSubset, TextureSupport};
use crate::Cause;
use crate::context::Context;
use crate::resources::view;
use crate::transfer::{Transfers, UploadBudget};
use crate::worker::Task;

/// A texture on the GPU.
pub(crate) struct GpuTexture {
    pub view: wgpu::TextureView,
    pub bytes: u64,
    pub content: Resident,
}

enum LoadState {
    Reading(Task<Result<(Texture, Vec<Outline>), Cause>>),
    Unplanned,
    Extracting(MipSubset, Task<(Vec<Vec<u8>>, MeanDeviation)>),
    Uploading(GpuTexture, Transfers),
    Settled,
}

pub(super) struct SharedTexture {
    kind: TextureKind,
    step: LoadState,
    /// Kept after the upload only under a budget, which may call for another subset.
    pub file: Option<Arc<Texture>>,
    /// For a colour atlas, one for each slot.
    pub outlines: Vec<Outline>,
    planned: Option<MipSubset>,
    /// The slots that the plan was made for, if it left out others.
    planned_slots: Option<BTreeSet<u8>>,
    /// Stays in use until its replacement is complete.
    pub resident: Option<GpuTexture>,
    /// Why the file could not be read, until that is reported.
    pub failure: Option<Cause>,
}

impl SharedTexture {
    /// Starts to read the file.
    pub(super) fn read(
        context: &Context,
        kind: TextureKind,
        path: &str,
        old: Option<GpuTexture>,
    ) -> Self {
        let (source, support, path) = (context.source.clone(), context.support, path.to_owned());
        let task = context.worker.spawn(move || {
            let file = usable(&source.read(&path)?, support)?;
            let outlines =
                if kind == TextureKind::Color { Outline::of_slots(&file) } else { Vec::new() };
            Ok((file, outlines))
        });
        Self {
            kind,
            step: LoadState::Reading(task),
            file: None,
            outlines: Vec::new(),
            planned: None,
            planned_slots: None,
            resident: old,
            failure: None,
        }
    }

    pub(super) fn is_reading(&self) -> bool {
        matches!(self.step, LoadState::Reading(_))
    }

    /// Whether it has arrived, failed or been dropped.
    pub(super) fn is_settled(&self) -> bool {
        matches!(self.step, LoadState::Settled)
    }

    /// Whether only reading the file again can bring all of `slots`.
    pub(super) fn lacks(&self, slots: &BTreeSet<u8>) -> bool {
        let left_out = self.planned_slots.as_ref().is_some_and(|planned| !slots.is_subset(planned));
        left_out && self.is_settled() && self.file.is_none()
    }

    /// Takes the file if it has been read.
    pub(super) fn receive(&mut self) {
        let LoadState::Reading(task) = &self.step else { return };
        match task.take() {
            None => {}
            Some(Ok((file, outlines))) => {
                (self.file, self.outlines) = (Some(Arc::new(file)), outlines);
                self.step = LoadState::Unplanned;
            }
            Some(Err(cause)) => (self.failure, self.step) = (Some(cause), LoadState::Settled),
        }
    }

    /// Starts on `subset`, unless that is already the plan. `None` drops the texture.
    pub(super) fn retarget(
        &mut self,
        context: &Context,
        subset: Option<MipSubset>,
        slots: &BTreeSet<u8>,
    ) {
        self.planned_slots =
            (self.kind.is_atlas() && !context.options.all_slots).then(|| slots.clone());
        if subset == self.planned && !matches!(self.step, LoadState::Unplanned) {
            return;
        }
        self.planned.clone_from(&subset);
        let (Some(subset), Some(file)) = (subset, self.file.clone()) else {
            (self.resident, self.step) = (None, LoadState::Settled);
            self.file.take_if(|_| context.options.texture_budget.is_none());
            return;
        };
        let (wanted, measured) = (subset.clone(), self.kind == TextureKind::Grunge);
        let task = context.worker.spawn(move || {
            (
                wanted.extract(&file),
                if measured { MeanDeviation::of(&file) } else { MeanDeviation::default() },
            )
        });
        self.step = LoadState::Extracting(subset, task);
    }

    pub(super) fn upload(&mut self, context: &Context, budget: &mut UploadBudget) {
        if let (LoadState::Extracting(subset, task), Some(file)) = (&self.step, &self.file)
            && let Some((mips, statistics)) = task.take()
        {
            let dimension = dimension(self.kind);
            let (texture, transfers) = subset.create(&context.device, file, dimension, mips);
            let (slots, bytes) = (subset.layers.clone(), subset.bytes(file));
            let (view, outlines) = (view(&texture, dimension), self.outlines.clone());
            let resident =
                GpuTexture { view, bytes, content: Resident { slots, statistics, outlines } };
            self.step = LoadState::Uploading(resident, transfers);
            self.file.take_if(|_| context.options.texture_budget.is_none());
        }
        if let LoadState::Uploading(_, transfers) = &mut self.step
            && transfers.send(&context.queue, budget)
            && let LoadState::Uploading(resident, _) =
                std::mem::replace(&mut self.step, LoadState::Settled)
        {
            self.resident = Some(resident);
        }
    }
}

fn usable(bytes: &[u8], support: TextureSupport) -> Result<Texture, Cause> {
    let file = Texture::from_bytes(bytes)?;
    MipSubset::whole(&file, support).map(|_| file)
}
