//! Exports a baked room with the pictures of its output folder.

use std::path::Path;

use grime_export::{Blending, Job, Options};
use grime_format::Room;

use super::verify::read_manifest;
use super::{Folder, describe, png_beside};
use crate::Error;
use grime_input::diagnostic::Diagnostic;
use grime_input::wording::count;

/// Exports a room whose textures are in the output folder `out`, with or without its shell. Only
/// pictures that match the manifest are used.
pub(crate) fn export(
    room: &Room,
    out: &Path,
    decals_only: bool,
    blending: Blending,
) -> Result<Vec<u8>, Error> {
    if room.info.stripped {
        let error = Error::new(format!("the room `{}` is stripped", room.info.name));
        return Err(error.help("bake it again without --strip"));
    }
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
    let options = Options { blending, ..Options::default() };
    let job = Job { room, read_png: &read_png, options, progress: &|_, _| {} };
    job.export(decals_only).map_err(|error| explain(error, &folder.root).into())
}

/// Words an error. `folder` is where the pictures are.
pub(crate) fn explain(error: grime_export::Error, folder: &Path) -> Diagnostic {
    match error {
        grime_export::Error::Picture { ktx2, problem } => {
            let path = folder.join(png_beside(&ktx2));
            Diagnostic::error(format!("cannot use {}: {problem}", path.display()))
                .help("run `grime bake` again")
        }
        grime_export::Error::TooLarge => {
            Diagnostic::error("the result is over a GLB's limit of 4 GiB").help("split the level")
        }
        grime_export::Error::TooManyTexels { area, asked, fits } => {
            let area = count(area.ceil() as u64);
            let message = format!(
                "the level is too large: {area} m² at {asked} texels a metre do not fit in four 4096² textures"
            );
            let smaller = fits.map_or(
                "it has too many small faces for any density, so split it".into(),
                |fits| format!("`--texels-per-metre {fits}` would fit"),
            );
            let overlay = "`--mode overlay`, with no density given, suits a level of any size";
            Diagnostic::error(message).help(format!("{smaller}; {overlay}"))
        }
        grime_export::Error::Level(problem) => {
            Diagnostic::error(problem).help("export the level again")
        }
    }
}
