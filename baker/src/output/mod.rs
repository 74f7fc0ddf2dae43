//! Encodes what was baked, and puts it on disk safely.

mod compare;
pub(crate) mod export;
mod folder;
mod ownership;
pub(crate) mod report;
mod staging;
pub(crate) mod verify;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use grime_format::{FileEntry, Room};

use crate::Error;
pub(crate) use compare::{Comparison, Difference};
pub(crate) use folder::{Folder, Ledger};
pub(crate) use staging::{Changes, Staging};

/// Where a bake's files go.
pub(crate) trait Sink: Sync {
    /// Takes the file at `path`, which is relative to the output folder, and describes it.
    fn put(&self, path: &str, bytes: &[u8]) -> Result<FileEntry, Error>;
}

/// Keeps nothing.
pub(crate) struct Discard;

impl Sink for Discard {
    fn put(&self, _: &str, _: &[u8]) -> Result<FileEntry, Error> {
        Ok(FileEntry::default())
    }
}

/// The BLAKE3 hash of `bytes`, in hexadecimal.
pub(crate) fn hash(bytes: &[u8]) -> String {
    blake3::hash(bytes).to_string()
}

/// What the manifest says of a file with these bytes.
pub(crate) fn describe(bytes: &[u8]) -> FileEntry {
    let mut entry = FileEntry::default();
    (entry.hash, entry.size) = (hash(bytes), bytes.len() as u64);
    entry
}

/// Where a room goes in the output folder.
pub(crate) fn room_path(name: &str) -> String {
    format!("rooms/{name}.room")
}

/// The room that a path in the output folder holds.
pub(crate) fn room_name(path: &str) -> Option<&str> {
    path.strip_prefix("rooms/")?.strip_suffix(".room")
}

/// The PNG that lies beside a KTX2 file.
pub(crate) fn png_beside(ktx2: &str) -> String {
    format!("{}.png", ktx2.strip_suffix(".ktx2").unwrap_or(ktx2))
}

/// The files that a room needs of one texture: the KTX2, and its PNG unless the room is stripped.
pub(crate) fn texture_files(ktx2: &str, stripped: bool) -> impl Iterator<Item = String> + use<> {
    (!stripped).then(|| png_beside(ktx2)).into_iter().chain([ktx2.into()])
}

/// Writes a file whole or not at all, making its folder if need be.
pub(crate) fn write_file(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let failed = |error| Error::io("write", path, error);
    // A device or a pipe, such as standard output, must not be replaced by a file.
    if fs::metadata(path).is_ok_and(|metadata| !metadata.is_file()) {
        return fs::write(path, bytes).map_err(failed);
    }
    let path = path.canonicalize().unwrap_or_else(|_| path.into());
    let folder = path.parent().unwrap_or(Path::new(""));
    let draft =
        folder.join(format!(".grime-{}-{:?}.tmp", std::process::id(), std::thread::current().id()));
    let written = fs::create_dir_all(folder).and_then(|()| fs::write(&draft, bytes));
    // A file that is replaced keeps who may read and write it.
    fs::metadata(&path).and_then(|old| fs::set_permissions(&draft, old.permissions())).ok();
    written.and_then(|()| fs::rename(&draft, &path)).map_err(|error| {
        fs::remove_file(&draft).ok();
        failed(error)
    })
}

/// The KTX2 files that a room's layers and base materials use, in order.
pub(crate) fn room_textures(room: &Room) -> BTreeSet<String> {
    let maps = room
        .stage
        .materials
        .iter()
        .flat_map(|material| material.color.iter().chain(&material.normal));
    room.info.layers.textures().map(Into::into).chain(maps.cloned()).collect()
}
