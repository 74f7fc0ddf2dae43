//! Why a room could not be shown.

use std::path::PathBuf;

/// A failure, with a message for the user that includes its cause.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A baked file is missing or damaged.
    #[error("cannot read {}: {reason}; run `grime bake`, and give --out the folder that it wrote", path.display())]
    #[non_exhaustive]
    Read {
        /// The file.
        path: PathBuf,
        /// What is wrong with it.
        reason: String,
    },
    /// The room of this name was baked with `--strip`.
    #[error("the room {0:?} is stripped of what the viewer needs; bake it again without --strip")]
    Stripped(String),
    /// There is no room or camera of that name.
    #[error("there is no {kind} called {name:?}; {}", choices(known))]
    #[non_exhaustive]
    Unknown {
        /// `room` or `camera`.
        kind: &'static str,
        /// The name that was asked for.
        name: String,
        /// The names that there are.
        known: Vec<String>,
    },
    /// The manifest, at this path, lists no rooms.
    #[error("{} lists no rooms; add one to the project's rooms folder and bake again", .0.display())]
    NoRooms(PathBuf),
    /// The picture's size is past what can be drawn.
    #[error("cannot draw {}x{} pixels; each side must be from 1 to {limit}", size[0], size[1])]
    #[non_exhaustive]
    Size {
        /// The width and height that were asked for.
        size: [u32; 2],
        /// The longest side.
        limit: u32,
    },
    /// The machine has no graphics adapter, not even a software one.
    #[error(
        "found no graphics adapter ({0}); without a GPU, install a software one: on Debian and Ubuntu, mesa-vulkan-drivers and libvulkan1"
    )]
    NoAdapter(String),
    /// The graphics device refused some work, or was lost.
    #[error("the graphics device failed: {0}")]
    Gpu(String),
    /// No window could be opened.
    #[error("cannot open a window ({0}); `grime preview` needs no display")]
    Window(String),
    /// The runtime could not load a room.
    #[error(transparent)]
    Runtime(#[from] grime_runtime::Error),
    /// The alpha check found an effect that breaks its rules.
    #[error("the effect {effect:?} {problem} at pixel {},{} of storey {storey} ({rooms})", pixel[0], pixel[1])]
    #[non_exhaustive]
    Alpha {
        /// The pass's name.
        effect: &'static str,
        /// What it did.
        problem: &'static str,
        /// The first pixel that it did so to, at the render scale.
        pixel: [u32; 2],
        /// The storey's number, from 0 at the bottom.
        storey: usize,
        /// The names of the storey's rooms.
        rooms: String,
    },
}

fn choices(known: &[String]) -> String {
    const LISTED: usize = 12;
    match known.len() {
        0 => "there are none".into(),
        1..=LISTED => format!("choose from {}", known.join(", ")),
        all => format!("choose from {} and {} more", known[..LISTED].join(", "), all - LISTED),
    }
}
