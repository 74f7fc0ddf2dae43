//! Draws the rooms that grime bakes in Bevy: their decals, and their wear on your own
//! [`StandardMaterial`]s.
//!
//! ```no_run
//! use bevy::prelude::*;
//! use bevy_grime::{Dress, GrimePlugin, GrimeRoom};
//!
//! fn dress(mut commands: Commands, assets: Res<AssetServer>) {
//!     let room = commands.spawn(GrimeRoom(assets.load("out/rooms/great-hall.room"))).id();
//!     // Every mesh at or under this entity, such as those of a glTF scene.
//!     commands.spawn((Transform::default(), Visibility::default(), Dress::by(room)));
//! }
//!
//! App::new().add_plugins((DefaultPlugins, GrimePlugin::default())).add_systems(Startup, dress).run();
//! ```

mod assets;
mod bindings;
mod decals;
mod dress;
mod images;
mod layers;
mod plugin;
mod ready;
mod residents;
mod room;
mod settings;
mod surface;
mod survey;

pub use assets::{LoadError, RoomAsset};
pub use dress::Dress;
pub use grime_common::play::PlayDecal;
pub use grime_format as format;
pub use plugin::GrimePlugin;
pub use ready::{DecalError, ReadyRoom};
pub use room::GrimeRoom;
pub use settings::GrimeSettings;
