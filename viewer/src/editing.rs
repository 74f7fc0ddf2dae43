//! What the window asks of whatever edits and bakes its room, and what it is told. It serves
//! the `grime` command alone, and may change in any release.

use grime_format::{Role, Substance};

/// Holds the changes to one room's file. It runs on a thread of its own.
pub trait Editor: Send {
    /// Carries out a request. If the room changes, it is baked before this returns.
    fn handle(&mut self, request: Request);

    /// Catches up with files that have changed, and says whether any had.
    fn refresh(&mut self) -> bool;

    fn state(&self) -> State;
}

#[derive(Debug, Clone, PartialEq)]
pub enum Request {
    /// Describes what is at a point of the room, at the age that is shown.
    Pick([f32; 3], f32),
    Template(String),
    Seed(u64),
    Age(f32),
    /// Changes the picked surface, and those that the scope takes with it.
    Surface(Scope, Change),
    /// Makes one of the picked decals another kind, or removes it.
    Swap(usize, Option<String>),
    /// Puts a marker on the surface at a point, which is seen from this eye.
    Drop(Marker, [[f32; 3]; 2]),
    Undo,
    Save,
    /// Writes a GLB, in baked mode or else as an overlay.
    Dress {
        is_baked: bool,
    },
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Material,
    Node,
    Piece,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Change {
    Role(Role),
    Substance(Substance),
    Clean(bool),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Marker {
    Fire,
    Water,
    Start,
}

/// All that the panel shows of the room's file.
#[derive(Debug, Clone, Default)]
pub struct State {
    /// Where saving writes.
    pub file: String,
    /// The changes that are not saved.
    pub changes: usize,
    pub is_mesh: bool,
    pub templates: Vec<String>,
    pub template: String,
    pub seed: Option<u64>,
    pub age: f32,
    /// The names that a decal can take.
    pub kinds: Vec<String>,
    /// In the room's coordinates.
    pub markers: Vec<(Marker, [f32; 3])>,
    pub surface: Option<PickedSurface>,
    /// The topmost first.
    pub decals: Vec<PickedDecal>,
    /// What the last request did, or why it failed.
    pub outcome: Option<Result<String, String>>,
    pub warnings: Vec<String>,
}

#[derive(Debug, Clone)]
pub struct PickedSurface {
    /// Empty if it has no name.
    pub node: String,
    pub material: String,
    /// Each with the reason for it.
    pub role: (Role, String),
    pub substance: (Substance, String),
    pub is_clean: bool,
    /// Of its piece, in the room's coordinates.
    pub bounds: [[f32; 3]; 2],
}

#[derive(Debug, Clone)]
pub struct PickedDecal {
    pub name: String,
    pub cause: String,
}
