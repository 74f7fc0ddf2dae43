//! The room's file that lies beside a level and goes with it.

use std::path::{Path, PathBuf};

use grime_core::limits;

use super::RoomSpec;
use crate::diagnostic::Diagnostic;
use crate::file;
use crate::json::{Document, ROOM};

/// The second is for a level whose own name is taken by other data.
fn candidates(level: &Path) -> [PathBuf; 2] {
    let stem = level.file_stem().unwrap_or_default().to_string_lossy();
    [".json", "-grime.json"].map(|end| level.with_file_name(format!("{stem}{end}")))
}

/// As much of a room's file as can be read.
pub fn read(path: &Path) -> Option<RoomSpec> {
    let bytes = file::read(path, limits::JSON_BYTES).ok()?;
    serde_json::from_value(Document::read("", &bytes, &ROOM, &mut Vec::new())?.value).ok()
}

fn has_as_mesh(room: &RoomSpec, level: &Path) -> bool {
    room.mesh.as_ref().is_some_and(|mesh| Path::new(mesh).file_name() == level.file_name())
}

/// The file that asks to stand in for `level`.
pub fn find(level: &Path) -> Option<PathBuf> {
    let asks = |room: RoomSpec| room.grime.sidecar && has_as_mesh(&room, level);
    candidates(level).into_iter().find(|path| read(path).is_some_and(asks))
}

/// Where the rules for `level` are, or would be written.
pub fn place(level: &Path) -> Result<PathBuf, Diagnostic> {
    let all = candidates(level);
    let own = all.iter().find(|path| read(path).is_some_and(|room| has_as_mesh(&room, level)));
    own.or_else(|| all.iter().find(|path| !path.exists())).cloned().ok_or_else(|| {
        Diagnostic::error(format!(
            "{} and {} are both taken by something else",
            all[0].display(),
            all[1].display()
        ))
        .help("write a room's file whose `mesh` is the level, and open that")
    })
}
