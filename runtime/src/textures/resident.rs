//! A shared texture once it is on the GPU.

use grime_common::outline::Outline;
use grime_format::Texture;

/// The longest side of the mip that a [`MeanDeviation`] is measured on.
const MEASURED_SIDE: u32 = 256;

/// The mean and standard deviation of a texture's first channel. They let the shader make the
/// same grain from a faint grunge as from a harsh one.
#[derive(Clone, Copy, Default)]
pub(crate) struct MeanDeviation {
    pub mean: f32,
    pub deviation: f32,
}

impl MeanDeviation {
    pub(super) fn of(file: &Texture) -> Self {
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
pub(crate) struct GpuTexture {
    pub view: wgpu::TextureView,
    /// The atlas slot that each layer holds.
    pub slots: Vec<u8>,
    pub bytes: u64,
    /// Measured for the grunge only.
    pub statistics: MeanDeviation,
    /// For a colour atlas, one for each slot of its file.
    pub outlines: Vec<Outline>,
}
