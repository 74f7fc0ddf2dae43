//! Works out what the parts of a level are, where it is played, and what can be seen from there.
//!
//! A level is `split` into pieces. Each takes what is `given` by the file and the author, and then
//! what the `evidence` of its names and material says. Rays cast by `probes` tell the `roles` that
//! are left, and find the `openings` and their `doors`. The `floor` that remains gives the
//! `playable` space, whose `sight` decides what is `visible`.

mod backdrop;
mod cloth;
mod doors;
mod evidence;
mod fires;
mod floor;
mod given;
mod openings;
mod outdoors;
mod overlap;
mod piece;
mod playable;
mod probes;
mod roles;
mod settings;
mod sight;
mod split;
mod stairs;
mod survey;
#[cfg(test)]
mod tests;
mod tracer;
mod visible;
mod vocabulary;

pub use openings::{Opening, OpeningKind};
pub use piece::{Piece, Verdict};
pub use playable::Basis;
pub use settings::{MaterialTest, Rule, Settings, View};
pub use stairs::Stairs;
pub use survey::Survey;
