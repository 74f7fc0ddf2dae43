//! Reads a baked folder.

use std::path::Path;

use grime_format::{Manifest, Room};

use crate::Error;

/// Reads and parses a baked file.
pub(crate) fn read<T>(
    path: &Path,
    parse: fn(&[u8]) -> Result<T, grime_format::Error>,
) -> Result<T, Error> {
    let failed = |reason: String| Error::Read {
        path: path.into(),
        reason: reason.replace("; bake again", ""),
    };
    let bytes = std::fs::read(path).map_err(|error| failed(error.to_string()))?;
    parse(&bytes).map_err(|error| failed(error.to_string()))
}

pub(crate) fn read_manifest(out: &Path) -> Result<Manifest, Error> {
    read(&out.join(Manifest::FILE_NAME), Manifest::from_bytes)
}

/// Reads a room and the others of its building, from the bottom up.
pub(crate) fn read_building(
    out: &Path,
    manifest: &Manifest,
    name: &str,
) -> Result<Vec<Room>, Error> {
    let unknown = || Error::Unknown {
        kind: "room",
        name: name.into(),
        known: manifest.rooms.keys().cloned().collect(),
    };
    let building = &manifest.rooms.get(name).ok_or_else(unknown)?.building;
    let mut rooms = Vec::new();
    for (other, entry) in &manifest.rooms {
        if other == name || (building.is_some() && entry.building == *building) {
            let mut room = read(&out.join(&entry.file), Room::from_bytes)?;
            if room.info.stripped {
                return Err(Error::Stripped(other.clone()));
            }
            room.info.name.clone_from(other);
            rooms.push(room);
        }
    }
    rooms.sort_by(|a, b| a.info.origin[1].total_cmp(&b.info.origin[1]));
    Ok(rooms)
}
