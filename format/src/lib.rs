//! The files that grime bakes: their types, reader and writer. No GPU and no baking.
//!
//! | File | Type |
//! |---|---|
//! | `manifest.json` | [`Manifest`] |
//! | `rooms/<room>.room` | [`Room`] |
//! | `textures/<template>/*.ktx2` | [`Texture`] |
//!
//! Lengths are metres and angles radians; Y is up and axes are right-handed. Every reader checks
//! its input and answers damage with an [`Error`], never a panic.
//!
//! ```
//! use grime_format::Room;
//!
//! let mut room = Room::default();
//! room.info.name = "cellar".into();
//! let bytes = room.to_bytes()?;
//! assert_eq!(Room::from_bytes(&bytes)?.info.name, "cellar");
//! assert!(Room::from_bytes(&bytes[..bytes.len() - 1]).is_err());
//! # Ok::<(), grime_format::Error>(())
//! ```

#[cfg(target_endian = "big")]
compile_error!("grime's records are little-endian and are used in place");

mod container;
mod decals;
mod error;
mod info;
mod manifest;
mod records;
mod room;
mod shell;
mod stage;
mod strokes;
mod survey;
mod texture;
mod vector;
mod wear;
mod weather;
mod zlib;

pub use container::SectionInfo;
pub use decals::{Decal, Decals};
pub use error::Error;
pub use info::{Atlas, DecalKind, DetailNormal, Grunge, Layers, RoomInfo, TilingBreakup};
pub use manifest::{FileEntry, Manifest, RoomEntry, TemplateEntry};
pub use records::{
    DecalInstance, DecalStyle, DecalVertex, Direction, Glow, MeshDecal, Surface, Tint,
};
pub use room::Room;
pub use shell::{Alpha, Shell, ShellMap, ShellPart, ShellVertex, Wrap};
pub use stage::{
    Camera, Light, LightKind, Material, Opening, OpeningKind, Prop, Stage, StandIns, Tally, Zone,
};
pub use strokes::{Stroke, StrokeKind, Strokes};
pub use survey::{Role, Substance};
pub use texture::{Texture, TextureFormat};
pub use wear::WearMap;
pub use weather::{Cover, Weather};

/// The version of the `.room` and manifest formats that this crate writes.
pub const FORMAT_VERSION: u32 = 1;
