//! A baked room as one self-contained GLB that needs no extension.

mod baked;
mod columns;
mod decals;
mod document;
mod mesh;
mod shell;

use std::path::Path;

use grime_format::Room;

use crate::Error;
use baked::Baked;
use document::Document;

/// Exports a room whose textures are in the output folder `out`, with or without its shell.
pub(crate) fn export(room: &Room, out: &Path, decals_only: bool) -> Result<Vec<u8>, Error> {
    if decals_only && room.decals.is_empty() {
        let error = Error::new(format!("the room `{}` has no decals to export", room.info.name));
        return Err(
            error.help("give it a textureTemplate with a palette, or leave out --decals-only")
        );
    }
    let baked = Baked::open(out)?;
    let mut document = Document::default();
    if !decals_only {
        shell::add(&mut document, &baked, room)?;
    }
    decals::add(&mut document, &baked, room)?;
    document.finish(&room.info)
}
