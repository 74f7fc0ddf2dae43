//! Opens a baked room by its name.

use std::path::Path;

use grime_format::Room;

use crate::Error;
use crate::output::Folder;
use crate::output::verify::read_manifest;
use grime_input::diagnostic::Diagnostic;
use grime_input::did_you_mean;

/// Reads the room called `name` from the output folder `out`.
pub(super) fn open_room(out: &Path, name: &str) -> Result<Room, Error> {
    let folder = Folder::to_read(out);
    let manifest = read_manifest(&folder)?;
    let Some(entry) = manifest.rooms.get(name) else {
        let help = did_you_mean(name, manifest.rooms.keys().map(String::as_str));
        return Err(
            Error::new(format!("there is no room `{name}` in {}", out.display())).help(help)
        );
    };
    let path = out.join(&entry.file);
    let bytes = folder.read(&entry.file).map_err(|error| Error::io("read", &path, error))?;
    Room::from_bytes(&bytes)
        .map_err(|error| Diagnostic::error(error).in_file(path.display()).into())
}
