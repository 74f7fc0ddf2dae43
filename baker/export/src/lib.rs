//! A baked room as one self-contained GLB that requires no extension.

mod columns;
mod decals;
mod document;
mod error;
mod gl;
mod level_material;
mod mesh;
mod pictures;
mod shell;

use grime_format::Room;

use document::Document;
pub use error::Error;
use pictures::Pictures;
pub use pictures::ReadPng;

/// Exports a room, with or without its shell.
pub fn export(room: &Room, read_png: ReadPng, decals_only: bool) -> Result<Vec<u8>, Error> {
    let (pictures, mut document) = (Pictures(read_png), Document::default());
    if !decals_only {
        shell::add(&mut document, &pictures, room)?;
    }
    decals::add(&mut document, &pictures, room)?;
    document.finish(&room.info)
}
