//! Exports a baked room with the pictures of its output folder.

use std::path::Path;

use grime_format::Room;

use super::verify::read_manifest;
use super::{Folder, describe, png_beside};
use crate::Error;

/// Exports a room whose textures are in the output folder `out`, with or without its shell. Only
/// pictures that match the manifest are used.
pub(crate) fn export(room: &Room, out: &Path, decals_only: bool) -> Result<Vec<u8>, Error> {
    if decals_only && room.decals.is_empty() {
        let error = Error::new(format!("the room `{}` has no decals to export", room.info.name));
        return Err(
            error.help("give it a textureTemplate with a palette, or leave out --decals-only")
        );
    }
    let folder = Folder::to_read(out);
    let manifest = read_manifest(&folder)?;
    let read_png = |ktx2: &str| {
        let path = png_beside(ktx2);
        let bytes = folder.read(&path).map_err(|error| error.to_string())?;
        if manifest.files.get(&path) != Some(&describe(&bytes)) {
            return Err("it is not the file that the manifest lists".into());
        }
        Ok(bytes)
    };
    grime_export::export(room, &read_png, decals_only).map_err(|error| match error {
        grime_export::Error::Picture { ktx2, problem } => {
            let path = folder.root.join(png_beside(&ktx2));
            Error::new(format!("cannot use {}: {problem}", path.display()))
                .help("run `grime bake` again")
        }
        grime_export::Error::TooLarge => {
            Error::new("the room is over a GLB's limit of 4 GiB").help("split the level")
        }
    })
}
