//! A baked room as one self-contained GLB that needs no extension.

mod baked;
mod columns;
mod decals;
mod document;
mod mesh;
mod shell;

use std::path::Path;

use baked::Baked;
use document::Document;

/// Why a room could not be exported.
#[derive(Debug, thiserror::Error, miette::Diagnostic)]
#[error("{message}")]
pub(crate) struct ExportError {
    message: String,
    #[help]
    help: String,
}

impl ExportError {
    fn new(message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { message: message.into(), help: help.into() }
    }
}

/// Exports the room called `name` from the output folder `out`, with or without its shell.
pub(crate) fn export(out: &Path, name: &str, decals_only: bool) -> Result<Vec<u8>, ExportError> {
    let baked = Baked::open(out)?;
    let room = baked.room(name)?;
    if decals_only && room.decals.is_empty() {
        let help = "give it a textureTemplate, or leave out --decals-only";
        return Err(ExportError::new(format!("the room `{name}` has no decals to export"), help));
    }
    let mut document = Document::default();
    if !decals_only {
        shell::add(&mut document, &baked, &room)?;
    }
    decals::add(&mut document, &baked, &room)?;
    document.finish(&room.info)
}
