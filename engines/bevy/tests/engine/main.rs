//! The plugin in a real Bevy app, with no window. `make engines` runs these, with `GRIME_PLAIN`
//! naming the folder in which it has baked the plain room.

mod features;
mod game;
#[path = "../../examples/rooms/level.rs"]
mod level;
mod loading;
mod pictures;
