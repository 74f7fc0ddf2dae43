//! The largest inputs that are accepted. Each is refused before memory is taken for it.

/// Bytes in a template or a room file.
pub const JSON_BYTES: u64 = 16 << 20;
/// Bytes in an image, a glTF file or one of its buffers.
pub const ASSET_BYTES: u64 = 1 << 30;
/// Keys and values in a template or a room file.
pub const JSON_VALUES: usize = 500_000;
/// Objects and lists within each other.
pub const NESTING: usize = 64;
/// Templates in a chain of `extends`.
pub const EXTENDS: usize = 16;
/// Metres along a side of a box room.
pub const ROOM_SIDE: f32 = 1000.0;
/// Metres from the origin along an axis.
pub const COORDINATE: f32 = 100_000.0;
/// Decals per square metre.
pub const DENSITY: f32 = 100.0;
/// Decals in a room.
pub const DECALS: u32 = 1_000_000;
/// Metres along a side of a decal.
pub const DECAL_SIDE: f32 = 50.0;
/// Entries in one list of a room or a template.
pub const LIST: usize = 4096;
/// Triangles in all the copies of a room's props. Past it the heaviest are simplified.
pub const PROP_TRIANGLES: usize = 300_000;
/// Texels along a side of a user's image or of the atlas.
pub const IMAGE_SIDE: u32 = 8192;
/// The largest seed: every JSON tool keeps whole numbers exact up to here.
pub const SEED: u64 = (1 << 53) - 1;
/// Bytes in the name of a room or a template.
pub const NAME_BYTES: usize = 200;
/// Bytes in a baked file.
pub const BAKED_BYTES: u64 = 4 << 30;
/// Errors and warnings that are shown for one file.
pub const PROBLEMS_SHOWN: usize = 200;
