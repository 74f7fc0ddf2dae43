//! Settings that are fixed for a runtime's life.

/// How a [`Runtime`](crate::Runtime) loads and filters. Start from [`Options::default`].
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The most bytes that one [`prepare`](crate::Runtime::prepare) streams to the GPU. One row of
    /// a texture always goes, however small this is. Default: 2 MiB.
    pub upload_budget: u64,
    /// The most bytes of detail, grunge and atlas textures to keep on the GPU, over all rooms. To
    /// fit, unused atlas slots go first, then top mips and optional maps. Default: no limit.
    pub texture_budget: Option<u64>,
    /// Whether textures stay block-compressed. Default: [`Compression::Auto`].
    pub compression: Compression,
    /// The most taps of anisotropic filtering, from 1 to 16. Default: 0, which means 8, or 1 on a
    /// CPU adapter, where Mesa's filter can take minutes over one frame.
    pub anisotropy: u16,
    /// How many decals added during play each room keeps, up to 65,535. At 0, rooms also
    /// keep none of the triangles that those are laid on. Default: 256.
    pub decal_pool: u16,
    /// Names of decals to load with each atlas though no room shows them, so that the first one
    /// added during play appears at once. Default: none.
    pub preload_decals: Vec<String>,
    /// Whether to load every slot of an atlas. Otherwise it is read and uploaded again when a room
    /// or a mark needs a slot that nothing did before. Default: `false`.
    pub all_slots: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            upload_budget: 2 << 20,
            texture_budget: None,
            compression: Compression::Auto,
            anisotropy: 0,
            decal_pool: 256,
            preload_decals: Vec::new(),
            all_slots: false,
        }
    }
}

impl Options {
    pub(crate) fn anisotropy_for(&self, device: &wgpu::Device) -> u16 {
        match self.anisotropy {
            0 if is_cpu(device) => 1,
            0 => 8,
            taps => taps.min(16),
        }
    }
}

fn is_cpu(device: &wgpu::Device) -> bool {
    device.adapter_info().device_type == wgpu::DeviceType::Cpu
}

/// What becomes of block-compressed textures. A device that was made without
/// [`TEXTURE_COMPRESSION_BC`](wgpu::Features::TEXTURE_COMPRESSION_BC) always gets them decoded.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Compression {
    /// Decode them for a CPU adapter, which samples blocks very slowly, and keep them for others.
    #[default]
    Auto,
    /// Keep them compressed, even on a CPU adapter.
    Keep,
    /// Always decode them.
    Decode,
}

impl Compression {
    pub(crate) fn keeps_blocks(self, device: &wgpu::Device) -> bool {
        let wanted = match self {
            Self::Auto => !is_cpu(device),
            Self::Keep => true,
            Self::Decode => false,
        };
        wanted && device.features().contains(wgpu::Features::TEXTURE_COMPRESSION_BC)
    }
}
