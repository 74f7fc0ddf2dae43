//! Tells grime's files from other people's when no manifest does.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use grime_format::Manifest;

use super::{report, room_name};

/// Every file of grime's but a PNG names its maker within this many bytes.
const HEAD: u64 = 1024;

/// Whether a bake could have made this path. Nothing else is removed, whatever a manifest says.
pub(super) fn could_be_baked(path: &str) -> bool {
    let plain = |step: &str| !matches!(step, "" | "." | "..") && !step.contains(['\\', ':']);
    let is_texture =
        path.starts_with("textures/") && (path.ends_with(".png") || path.ends_with(".ktx2"));
    let is_room = room_name(path).is_some_and(|name| !name.contains('/'));
    path.split('/').all(plain) && (is_texture || is_room || path == report::FILE_NAME)
}

/// Whether the file at `path` in `root`, or the one that is always written with it, has grime's mark.
pub(super) fn looks_baked(root: &Path, path: &str) -> bool {
    let marked = |path: &str, mark: &str| {
        let (file, mut head) = (root.join(path), Vec::new());
        let read = file.is_file()
            && File::open(file).and_then(|file| file.take(HEAD).read_to_end(&mut head)).is_ok();
        read && head.windows(mark.len()).any(|window| window == mark.as_bytes())
    };
    match path.rsplit_once('.') {
        Some((_, "room")) => marked(path, "GRIMROOM"),
        Some((stem, "png" | "ktx2")) => marked(&format!("{stem}.ktx2"), "KTXwriter\0grime"),
        _ if path == Manifest::FILE_NAME && marked(path, "\"generator\": \"grime") => true,
        _ => marked(report::FILE_NAME, report::MARK),
    }
}
