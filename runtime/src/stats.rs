//! Figures for a debug overlay.

/// The whole runtime, as of the last [`prepare`](crate::Runtime::prepare).
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct Stats {
    /// Rooms that are ready to draw.
    pub rooms: u32,
    /// Rooms that are being loaded or reloaded.
    pub loading: u32,
    /// Draw calls that rendering every ready room takes.
    pub draw_calls: u32,
    /// Decals that those calls draw.
    pub decals: u32,
    /// Shared textures on the GPU.
    pub textures: u32,
    /// Their bytes, which [`Options::texture_budget`](crate::Options::texture_budget) limits.
    pub texture_bytes: u64,
    /// Bytes of the ready rooms' own buffers and wear maps.
    pub room_bytes: u64,
    /// Bytes of rooms and textures that the last `prepare` streamed.
    pub uploaded_bytes: u64,
    /// The quality level.
    pub quality: u8,
}

/// One room, as of the last [`prepare`](crate::Runtime::prepare). All zero if it is not ready.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[non_exhaustive]
pub struct RoomStats {
    /// Draw calls that [`render`](crate::Runtime::render) records; at most 3.
    pub draw_calls: u32,
    /// Decals that they draw, those added during play included.
    pub decals: u32,
    /// Bytes of its own buffers and wear map.
    pub bytes: u64,
}
