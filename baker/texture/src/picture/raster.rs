//! A decoded picture.

use super::error::Error;
use super::exif::Orientation;

const WHITE: f32 = u16::MAX as f32;

/// Texels in rows from the top, with straight alpha.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Picture {
    size: [u32; 2],
    /// Grey; grey and alpha; RGB; or RGBA.
    channels: usize,
    samples: Samples,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Samples {
    Bytes(Vec<u8>),
    Words(Vec<u16>),
    /// From floats, whose colour is linear light and not sRGB.
    Linear(Vec<u16>),
}

/// A float as a sample. What lies outside 0 to 1 is clamped.
pub(super) fn quantize(value: f32) -> u16 {
    (value * WHITE + 0.5) as u16
}

fn linear_to_srgb(value: f32) -> f32 {
    if value <= 0.003_130_8 { value * 12.92 } else { 1.055 * libm::powf(value, 1.0 / 2.4) - 0.055 }
}

/// Room for samples, whose lack is an error and not an abort.
pub(super) fn zeroed<T: bytemuck::Zeroable>(length: usize) -> Result<Vec<T>, Error> {
    bytemuck::try_zeroed_vec(length).map_err(|()| Error::OutOfMemory)
}

impl Picture {
    pub(super) fn new(size: [u32; 2], channels: usize, samples: Samples) -> Result<Self, Error> {
        let length = match &samples {
            Samples::Bytes(bytes) => bytes.len(),
            Samples::Words(words) | Samples::Linear(words) => words.len(),
        };
        if !(1..=4).contains(&channels) || length != size[0] as usize * size[1] as usize * channels
        {
            return Err(Error::damaged("its texels do not fit its size"));
        }
        Ok(Self { size, channels, samples })
    }

    /// Width and height.
    pub fn size(&self) -> [u32; 2] {
        self.size
    }

    /// Its colour is linear light, where most files hold sRGB.
    pub fn is_linear(&self) -> bool {
        matches!(self.samples, Samples::Linear(_))
    }

    /// RGBA as it is stored, at `y * width + x`.
    #[inline(always)]
    pub fn texel(&self, at: usize) -> [u16; 4] {
        let sample = |channel: usize| match &self.samples {
            Samples::Bytes(bytes) => u16::from(bytes[at * self.channels + channel]) * 257,
            Samples::Words(words) | Samples::Linear(words) => words[at * self.channels + channel],
        };
        match self.channels {
            1 => [sample(0), sample(0), sample(0), u16::MAX],
            2 => [sample(0), sample(0), sample(0), sample(1)],
            3 => [sample(0), sample(1), sample(2), u16::MAX],
            _ => [sample(0), sample(1), sample(2), sample(3)],
        }
    }

    /// Every texel, as it is stored.
    pub fn texels(&self) -> impl ExactSizeIterator<Item = [u16; 4]> {
        (0..self.size[0] as usize * self.size[1] as usize).map(|at| self.texel(at))
    }

    /// Every texel as sRGB and alpha.
    pub fn to_srgba8(&self) -> Vec<[u8; 4]> {
        let byte = |word: u16| ((u32::from(word) + 128) / 257) as u8;
        if !self.is_linear() {
            return self.texels().map(|texel| texel.map(byte)).collect();
        }
        let encode = |word| byte(quantize(linear_to_srgb(f32::from(word) / WHITE)));
        let table: Vec<_> = (0..=u16::MAX).map(encode).collect();
        let srgb = |word: u16| table[usize::from(word)];
        self.texels().map(|[r, g, b, alpha]| [srgb(r), srgb(g), srgb(b), byte(alpha)]).collect()
    }

    pub(super) fn oriented(self, orientation: Orientation) -> Self {
        if orientation == Orientation::default() {
            return self;
        }
        let samples = match &self.samples {
            Samples::Bytes(bytes) => Samples::Bytes(self.turn(bytes, orientation)),
            Samples::Words(words) => Samples::Words(self.turn(words, orientation)),
            Samples::Linear(words) => Samples::Linear(self.turn(words, orientation)),
        };
        Self { size: orientation.size(self.size), channels: self.channels, samples }
    }

    fn turn<T: Copy>(&self, samples: &[T], orientation: Orientation) -> Vec<T> {
        let [width, height] = orientation.size(self.size);
        let mut turned = Vec::with_capacity(samples.len());
        for at in 0..width * height {
            let stored = orientation.size([at % width, at / width]);
            let [x, y] = [0, 1].map(|axis| match orientation.mirrored[axis] {
                true => self.size[axis] - 1 - stored[axis],
                false => stored[axis],
            });
            let start = (y * self.size[0] + x) as usize * self.channels;
            turned.extend_from_slice(&samples[start..][..self.channels]);
        }
        turned
    }
}

/// Makes texels opaque if all are clear, which is how old formats leave a fourth byte unused.
pub(super) fn fill_unused_alpha(texels: &mut [[u8; 4]]) {
    if texels.iter().all(|texel| texel[3] == 0) {
        texels.iter_mut().for_each(|texel| texel[3] = u8::MAX);
    }
}

/// Divides a texel's colour by its last sample.
pub(super) fn unpremultiply(texel: &mut [u16]) {
    if let [color @ .., alpha] = texel
        && *alpha > 0
    {
        color.iter_mut().for_each(|part| *part = quantize(f32::from(*part) / f32::from(*alpha)));
    }
}
