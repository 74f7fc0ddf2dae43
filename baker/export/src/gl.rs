//! The numbers that glTF takes from OpenGL.

/// A filter that blends texels.
pub(crate) const LINEAR: u32 = 9729;
/// A filter that blends texels and mips.
pub(crate) const LINEAR_MIPMAP_LINEAR: u32 = 9987;

/// An accessor's `componentType`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum DataType {
    U8 = 5121,
    U16 = 5123,
    U32 = 5125,
    F32 = 5126,
}

/// A buffer view's `target`.
#[derive(Clone, Copy)]
pub(crate) enum Target {
    ArrayBuffer = 34962,
    ElementArrayBuffer = 34963,
}

/// A sampler's `wrapS` and `wrapT`.
#[derive(Clone, Copy)]
pub(crate) enum WrappingMode {
    ClampToEdge = 33071,
    MirroredRepeat = 33648,
    Repeat = 10497,
}

impl DataType {
    /// In bytes.
    pub(crate) fn size(self) -> usize {
        match self {
            Self::U8 => 1,
            Self::U16 => 2,
            Self::U32 | Self::F32 => 4,
        }
    }
}
