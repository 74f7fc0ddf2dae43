//! The textures that passes draw to and read.

use std::collections::BTreeMap;

use wgpu::TextureFormat as Format;

use crate::gpu::Gpu;
use crate::panel::Panel;

/// Pixels along a side of one of a probe's six views. It is no power of two, for which a software
/// adapter would compile every shader a second time.
pub(crate) const PROBE_VIEW: u32 = 96;
/// Texels along a side of each square of an environment map, and how many roughnesses have one.
pub(crate) const PROBE_SIZE: u32 = 120;
pub(crate) const PROBE_LEVELS: u32 = 5;

/// A texture of the frame.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Target {
    /// Reversed: 0 is infinitely far.
    Depth,
    Albedo,
    Normals,
    Material,
    Overdraw,
    RawOcclusion,
    Occlusion,
    /// One storey's light, premultiplied.
    Storey,
    /// The storey's alpha before its effects.
    Coverage,
    Reflections,
    RawBounce,
    Bounce,
    RawScattered,
    /// The lamps' light in the haze.
    Scattered,
    /// Of all storeys: the way that each pixel has come since the last frame, and its distance.
    Motion,
    /// The light of all storeys, premultiplied.
    Composite,
    /// The composite of the frames so far.
    History,
    /// Where a pass that reads the composite draws the next one.
    Spare,
    /// The six views of a probe, side by side.
    ProbeViews,
    /// A room's environment map, as it is made.
    Environment,
    /// Halved in size this many times.
    Bloom(u32),
    Defocused,
    /// This and those after it hold sRGB-encoded values.
    ToneMapped,
    Smoothed,
    Upscaled,
    Picture,
    Panel,
    /// The window's or the preview's own texture.
    Screen,
}

/// The sizes that targets are made for, in pixels.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Sizes {
    pub render: [u32; 2],
    pub output: [u32; 2],
}

impl Target {
    pub fn format(self, screen: Format) -> Format {
        use Target::*;
        match self {
            Depth => Format::Depth32Float,
            Albedo => Format::Rgba8UnormSrgb,
            Material | ToneMapped | Smoothed | Upscaled | Picture | Panel => Format::Rgba8Unorm,
            Overdraw | Coverage => Format::R16Float,
            Normals | RawOcclusion | Occlusion | RawBounce | Bounce | RawScattered | Scattered
            | Motion | History | Spare | ProbeViews | Environment | Storey | Reflections
            | Composite | Bloom(_) | Defocused => Format::Rgba16Float,
            Screen => screen,
        }
    }

    fn size(self, sizes: Sizes) -> [u32; 2] {
        use Target::*;
        let halved = |times: u32| sizes.render.map(|side| side.div_ceil(1 << times));
        match self {
            RawOcclusion | Occlusion | Reflections | Defocused => halved(1),
            RawBounce | Bounce | RawScattered | Scattered => halved(2),
            ProbeViews => [6 * PROBE_VIEW, PROBE_VIEW],
            Environment => [PROBE_SIZE, PROBE_LEVELS * PROBE_SIZE],
            Bloom(times) => halved(times),
            Upscaled | Picture | Screen => sizes.output,
            Panel => self::Panel::SIZE,
            _ => sizes.render,
        }
    }
}

/// One texture for each target but the screen. Storeys take turns with the same ones.
pub(crate) struct Targets {
    pub sizes: Sizes,
    views: BTreeMap<Target, wgpu::TextureView>,
}

impl Targets {
    pub fn new(gpu: &Gpu, sizes: Sizes, used: impl Iterator<Item = Target>) -> Self {
        let mut views = BTreeMap::new();
        for target in used.filter(|&target| target != Target::Screen) {
            let format = target.format(Format::Rgba8Unorm);
            views
                .entry(target)
                .or_insert_with(|| gpu.target(&format!("{target:?}"), target.size(sizes), format));
        }
        Self { sizes, views }
    }
}

impl std::ops::Index<Target> for Targets {
    type Output = wgpu::TextureView;

    fn index(&self, target: Target) -> &wgpu::TextureView {
        &self.views[&target]
    }
}
