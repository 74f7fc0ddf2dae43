//! A surface's colour, coverage, height and roughness at one texel.

use super::shader::{LANES, Lanes, Value};
use grime_core::math::{lerp, saturate};

/// Paint. Everything is held multiplied by alpha, so its adjustments may come in any order.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Ink {
    red: f32,
    green: f32,
    blue: f32,
    alpha: f32,
    height: f32,
    roughness: f32,
}

impl Ink {
    /// Opaque and flat, in the sRGB colour `0xRRGGBB`. Bare stone is `0x767676`.
    pub const fn new(color: u32, roughness: f32) -> Self {
        /// Ian Taylor's cubic fit to the sRGB curve, which can be worked out at compile time.
        const fn linear(byte: u32) -> f32 {
            let c = (byte & 0xff) as f32 / 255.0;
            c * (c * (c * 0.305_306 + 0.682_171) + 0.012_523)
        }
        let (red, green, blue) = (linear(color >> 16), linear(color >> 8), linear(color));
        Self { red, green, blue, alpha: 1.0, height: 0.0, roughness }
    }

    /// Multiplies the brightness.
    #[inline(always)]
    pub fn brightness(self, factor: f32) -> Self {
        let k = super::positive(factor);
        Self { red: self.red * k, green: self.green * k, blue: self.blue * k, ..self }
    }

    /// Raises the surface, or sinks it.
    #[inline(always)]
    pub fn lift(self, height: f32) -> Self {
        Self { height: self.height + height * self.alpha, ..self }
    }

    /// Multiplies the coverage by a factor, which is clamped to 0..=1.
    #[inline(always)]
    pub fn fade(self, factor: f32) -> Self {
        let k = saturate(factor);
        self.zip(self, |value, _| value * k)
    }

    /// Blends towards `other` by a share, which is clamped to 0..=1.
    #[inline(always)]
    pub fn mix(self, other: Self, share: f32) -> Self {
        let t = saturate(share);
        self.zip(other, |a, b| lerp(a, b, t))
    }

    /// This ink with `top` laid on it.
    #[inline(always)]
    pub fn under(self, top: Self) -> Self {
        let shows = 1.0 - top.alpha;
        self.zip(top, |below, top| top + below * shows)
    }

    #[inline(always)]
    fn zip(self, other: Self, f: impl Fn(f32, f32) -> f32) -> Self {
        Self {
            red: f(self.red, other.red),
            green: f(self.green, other.green),
            blue: f(self.blue, other.blue),
            alpha: f(self.alpha, other.alpha),
            height: f(self.height, other.height),
            roughness: f(self.roughness, other.roughness),
        }
    }
}

/// A block of [`Ink`].
#[derive(Clone)]
#[repr(align(64))]
pub struct Inks {
    pub(crate) color: [Lanes; 3],
    pub(crate) alpha: Lanes,
    pub(crate) height: Lanes,
    pub(crate) roughness: Lanes,
}

impl Value for Ink {
    type Block = Inks;
    const ZEROS: Inks = Inks {
        color: [[0.0; LANES]; 3],
        alpha: [0.0; LANES],
        height: [0.0; LANES],
        roughness: [0.0; LANES],
    };

    #[inline(always)]
    fn store(self, block: &mut Inks, lane: usize) {
        block.color[0][lane] = self.red;
        block.color[1][lane] = self.green;
        block.color[2][lane] = self.blue;
        block.alpha[lane] = self.alpha;
        block.height[lane] = self.height;
        block.roughness[lane] = self.roughness;
    }

    #[inline(always)]
    fn copy(from: Inks, to: &mut Inks) {
        to.color[0] = from.color[0];
        to.color[1] = from.color[1];
        to.color[2] = from.color[2];
        to.alpha = from.alpha;
        to.height = from.height;
        to.roughness = from.roughness;
    }
}
