//! Opens a level, and the files that it names.

use std::io;
use std::path::Path;

use super::error::LevelError;

/// Opens a file for the reader, so that the caller learns what a level depends on.
pub type Read<'a> = &'a mut dyn FnMut(&Path) -> io::Result<Vec<u8>>;

pub(crate) fn read_level(path: &Path, read: Read) -> Result<Vec<u8>, LevelError> {
    read(path).map_err(|error| {
        LevelError::new("the file", format!("it cannot be read ({error})"), "check its path")
    })
}

/// Reads the file that the part of the level called `place` names, from the level's `folder`.
pub(crate) fn read_beside(
    folder: &Path,
    name: &str,
    place: &str,
    read: Read,
) -> Result<Vec<u8>, LevelError> {
    let relative = name.replace('\\', "/");
    if relative.starts_with('/') || relative.split('/').next().is_some_and(|it| it.contains(':')) {
        return Err(LevelError::new(
            place,
            format!("{name:?} is a URL or an absolute path, and grime never fetches those"),
            "put the file beside the level and name it by a relative path, or export a .glb",
        ));
    }
    read(&folder.join(&relative)).map_err(|error| {
        let problem = format!("{relative:?} cannot be read ({error})");
        LevelError::new(place, problem, "keep it beside the level, or export a .glb")
    })
}

/// A path without its extension.
pub(crate) fn without_extension(path: &str) -> &str {
    let split = path.rsplit_once('.').filter(|(_, extension)| !extension.contains(['/', '\\']));
    split.map_or(path, |(rest, _)| rest)
}

/// A path without its folders.
pub(crate) fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}
