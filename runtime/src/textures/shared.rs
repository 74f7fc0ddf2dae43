//! One shared texture's way from its file to the GPU.

use std::sync::Arc;

use grime_format::Texture;

use super::Role;
use super::cut::{Cut, Support};
use crate::Cause;
use crate::bindings::view;
use crate::runtime::Context;
use crate::transfer::{Allowance, Transfers};
use crate::worker::Task;

/// The longest side of the mip that a [`Tone`] is measured on.
const TONE_SIDE: u32 = 256;

/// The mean and standard deviation of a texture's first channel. They let the shader make the
/// same grain from a faint grunge as from a harsh one.
#[derive(Clone, Copy, Default)]
pub(crate) struct Tone {
    pub mean: f32,
    pub deviation: f32,
}

impl Tone {
    fn of(file: &Texture) -> Self {
        let small = |&level: &u32| file.size(level).iter().all(|&side| side <= TONE_SIDE);
        let texels = file.decode((0..file.levels()).find(small).unwrap_or(file.levels() - 1), 0);
        let values = texels.iter().step_by(file.format().channels());
        let values = values.map(|&value| f64::from(value) / 255.0);
        let count = values.len() as f64;
        let mean = values.clone().sum::<f64>() / count;
        let variance = values.map(|value| (value - mean) * (value - mean)).sum::<f64>() / count;
        Self { mean: mean as f32, deviation: variance.sqrt() as f32 }
    }
}

/// A texture on the GPU.
pub(crate) struct Resident {
    pub view: wgpu::TextureView,
    /// The atlas slot that each layer holds.
    pub slots: Vec<u8>,
    pub bytes: u64,
    /// Measured for the grunge only.
    pub tone: Tone,
}

enum Step {
    Reading(Task<Result<Texture, Cause>>),
    Unplanned,
    Extracting(Cut, Task<(Vec<Vec<u8>>, Tone)>),
    Uploading(Resident, Transfers),
    Settled,
}

pub(super) struct Shared {
    role: Role,
    step: Step,
    /// Kept after the upload only under a budget, which may call for another cut.
    pub file: Option<Arc<Texture>>,
    planned: Option<Cut>,
    /// Stays in use until its replacement is complete.
    pub resident: Option<Resident>,
    /// Why the file could not be read, until that is reported.
    pub failure: Option<Cause>,
}

impl Shared {
    /// Starts to read the file.
    pub(super) fn read(context: &Context, role: Role, path: &str, old: Option<Resident>) -> Self {
        let (source, support, path) = (context.source.clone(), context.support, path.to_owned());
        let task = context.worker.spawn(move || usable(&source.read(&path)?, support));
        Self {
            role,
            step: Step::Reading(task),
            file: None,
            planned: None,
            resident: old,
            failure: None,
        }
    }

    pub(super) fn is_reading(&self) -> bool {
        matches!(self.step, Step::Reading(_))
    }

    /// Whether it has arrived, failed or been dropped.
    pub(super) fn is_settled(&self) -> bool {
        matches!(self.step, Step::Settled)
    }

    /// Takes the file if it has been read.
    pub(super) fn receive(&mut self) {
        let Step::Reading(task) = &self.step else { return };
        match task.take() {
            None => {}
            Some(Ok(file)) => (self.file, self.step) = (Some(Arc::new(file)), Step::Unplanned),
            Some(Err(cause)) => (self.failure, self.step) = (Some(cause), Step::Settled),
        }
    }

    /// Starts on `cut`, unless that is already the plan. `None` drops the texture.
    pub(super) fn aim_for(&mut self, context: &Context, cut: Option<Cut>) {
        if cut == self.planned && !matches!(self.step, Step::Unplanned) {
            return;
        }
        self.planned.clone_from(&cut);
        let (Some(cut), Some(file)) = (cut, self.file.clone()) else {
            (self.resident, self.step) = (None, Step::Settled);
            return;
        };
        let (wanted, measured) = (cut.clone(), self.role == Role::Grunge);
        let task = context.worker.spawn(move || {
            (wanted.extract(&file), if measured { Tone::of(&file) } else { Tone::default() })
        });
        self.step = Step::Extracting(cut, task);
    }

    pub(super) fn upload(&mut self, context: &Context, allowance: &mut Allowance) {
        if let (Step::Extracting(cut, task), Some(file)) = (&self.step, &self.file)
            && let Some((mips, tone)) = task.take()
        {
            let dimension = self.role.dimension();
            let (texture, transfers) = cut.create(&context.device, file, dimension, mips);
            let (slots, bytes) = (cut.layers.clone(), cut.bytes(file));
            let resident = Resident { view: view(&texture, dimension), slots, bytes, tone };
            self.step = Step::Uploading(resident, transfers);
            self.file.take_if(|_| context.options.texture_budget.is_none());
        }
        if let Step::Uploading(_, transfers) = &mut self.step
            && transfers.send(&context.queue, allowance)
            && let Step::Uploading(resident, _) = std::mem::replace(&mut self.step, Step::Settled)
        {
            self.resident = Some(resident);
        }
    }
}

fn usable(bytes: &[u8], support: Support) -> Result<Texture, Cause> {
    let file = Texture::from_bytes(bytes)?;
    Cut::whole(&file, support).map(|_| file)
}
