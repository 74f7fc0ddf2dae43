//! What an export is asked for, and what it reports.

/// How the dressing is put on.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Mode {
    /// As blended layers over the level, which stays as it is.
    #[default]
    Overlay,
    /// Those layers without the level.
    OverlayOnly,
    /// In opaque maps that replace the dressed surfaces' own.
    Baked,
}

/// The values that an engine mixes when it blends.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum Blending {
    /// Linear light, as glTF specifies.
    #[default]
    Linear,
    /// What it will display.
    Srgb,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Options {
    pub mode: Mode,
    pub blending: Blending,
    /// Of the coat or the baked maps. `None` chooses by the level's size.
    pub texels_per_metre: Option<f32>,
}

/// What was added to a level.
#[derive(Debug, Default)]
pub struct Report {
    /// Of the coat or the baked maps; `None` if there are none.
    pub texels_per_metre: Option<f32>,
    /// Of the overlay, or of the surfaces that were baked.
    pub triangles: usize,
    /// The width and height of each image.
    pub images: Vec<[u32; 2]>,
    /// The parts that an overlay is split into, for culling.
    pub areas: usize,
    pub warnings: Vec<String>,
}

/// Is told the step that is under way, and the share of it that is done.
pub type Progress<'a> = &'a (dyn Fn(&str, f32) + Sync);
