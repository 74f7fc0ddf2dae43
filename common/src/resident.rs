//! What a room's uniform needs to know of a texture that is on the GPU.

use grime_format::Texture;

use crate::outline::Outline;

/// The longest side of the mip that a [`MeanDeviation`] is measured on.
const MEASURED_SIDE: u32 = 256;

/// The mean and standard deviation of a texture's first channel. They let the shader make the
/// same grain from a faint grunge as from a harsh one.
#[derive(Clone, Copy, Default)]
pub struct MeanDeviation {
    pub mean: f32,
    pub deviation: f32,
}

impl MeanDeviation {
    pub fn of(file: &Texture) -> Self {
        let small = |&level: &u32| file.size(level).iter().all(|&side| side <= MEASURED_SIDE);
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
#[derive(Clone, Default)]
pub struct Resident {
    /// The atlas slot that each layer holds.
    pub slots: Vec<u8>,
    /// Measured for the grunge only.
    pub statistics: MeanDeviation,
    /// For a colour atlas, one for each slot of its file.
    pub outlines: Vec<Outline>,
}
