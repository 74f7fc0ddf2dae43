//! The largest inputs that are accepted. Each is refused before memory is taken for it.

/// Bytes in a template or a room file.
pub(crate) const JSON_BYTES: u64 = 16 << 20;
/// Bytes in an image, a glTF file or one of its buffers.
pub(crate) const ASSET_BYTES: u64 = 1 << 30;
/// Keys and values in a template or a room file.
pub(crate) const JSON_VALUES: usize = 500_000;
/// Objects and lists within each other.
pub(crate) const NESTING: usize = 64;
/// Templates in a chain of `extends`.
pub(crate) const EXTENDS: usize = 16;
/// Metres along a side of a box room.
pub(crate) const ROOM_SIDE: f32 = 1000.0;
/// Metres from the origin along an axis.
pub(crate) const COORDINATE: f32 = 100_000.0;
/// Decals per square metre.
pub(crate) const DENSITY: f32 = 100.0;
/// Decals in a room.
pub(crate) const DECALS: u32 = 1_000_000;
/// Metres along a side of a decal.
pub(crate) const DECAL_SIDE: f32 = 50.0;
/// Entries in one list of a room or a template.
pub(crate) const LIST: usize = 4096;
/// Texels along a side of a user's image or of the atlas.
pub(crate) const IMAGE_SIDE: u32 = 8192;
/// The largest seed: every JSON tool keeps whole numbers exact up to here.
pub(crate) const SEED: u64 = (1 << 53) - 1;
/// Bytes in the name of a room or a template.
pub(crate) const NAME_BYTES: usize = 200;
/// Bytes in a baked file.
pub(crate) const BAKED_BYTES: u64 = 4 << 30;
