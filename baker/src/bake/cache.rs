//! What the last bake into an output folder learnt. It only saves time: losing it is always safe.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::{env, fs};

use grime_format::FileEntry;
use serde::{Deserialize, Serialize};

use super::facts::Facts;
use crate::output::report::{RoomCard, TemplateCard};
use crate::output::{Ledger, hash, write_file};
use crate::textures::Periods;
use grime_core::limits;
use grime_input::diagnostic::Diagnostic;
use grime_input::file;

/// Differs whenever the baker's own code does.
const BUILD: &str = concat!(env!("CARGO_PKG_VERSION"), "+", env!("GRIME_BUILD"));
const EXTENSION: &str = "grime-cache";

#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Cache {
    /// By the hash of a room's JSON.
    pub facts: BTreeMap<String, Facts>,
    /// By name.
    pub rooms: BTreeMap<String, RoomRecord>,
    /// By key.
    pub textures: BTreeMap<String, TextureRecord>,
    /// By id.
    pub templates: BTreeMap<String, TemplateCard>,
    pub periods: Periods,
    pub ledger: Ledger,
}

/// A baked room.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(super) struct RoomRecord {
    /// A hash of all that it depends on, but for `meshes`.
    pub key: String,
    /// The files that its level and its props looked for, relative to the project, and the hashes of those it found.
    pub meshes: BTreeMap<PathBuf, Option<String>>,
    pub file: FileEntry,
    pub card: RoomCard,
    pub warnings: Vec<Diagnostic>,
    pub guess: Option<GuessRecord>,
}

/// What a level's units were taken for, where they were to be guessed.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct GuessRecord {
    /// Metres in a unit.
    pub scale: f64,
    pub reason: String,
}

/// A baked texture.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct TextureRecord {
    pub files: BTreeMap<String, FileEntry>,
    /// An atlas's picture for the report.
    pub thumbnail: Option<String>,
}

/// Where an output folder's cache is: a line with that folder's path, one with a checksum, and JSON.
pub(super) struct CacheFile {
    path: PathBuf,
    out: String,
}

impl CacheFile {
    pub(super) fn new(folder: Option<&Path>, out: &Path) -> Self {
        let out = real_path(out);
        let folder = folder.map(Into::into).or_else(usual_folder);
        let folder = folder.unwrap_or_else(|| out.parent().unwrap_or(&out).join(".grime"));
        let name = &hash(out.as_os_str().as_encoded_bytes())[..32];
        Self {
            path: folder.join(name).with_extension(EXTENSION),
            out: out.display().to_string().replace('\n', " "),
        }
    }

    /// Empty if there is none, or it is damaged, or another build of grime wrote it.
    pub(super) fn load(&self) -> Cache {
        let bytes = file::read(&self.path, limits::BAKED_BYTES).unwrap_or_default();
        let parts: Vec<_> = bytes.splitn(3, |&byte| byte == b'\n').collect();
        match parts[..] {
            [_, sum, json] if sum == checksum(json).as_bytes() => {
                serde_json::from_slice(json).unwrap_or_default()
            }
            _ => Cache::default(),
        }
    }

    /// A cache that cannot be written costs the next bake time and nothing else, so that is no error.
    pub(super) fn save(&self, cache: &Cache) {
        let Ok(json) = serde_json::to_vec(cache) else { return };
        if !self.path.exists() {
            self.sweep();
        }
        let head = format!("{}\n{}\n", self.out, checksum(&json));
        write_file(&self.path, &[head.as_bytes(), &json].concat()).ok();
    }

    /// Removes the caches of output folders that are gone.
    fn sweep(&self) {
        const LONGEST_PATH: u64 = 1 << 16;
        let entries =
            self.path.parent().and_then(|folder| fs::read_dir(folder).ok()).into_iter().flatten();
        for path in entries
            .flatten()
            .map(|entry| entry.path())
            .filter(|path| file::extension(path) == EXTENSION)
        {
            let head = fs::File::open(&path).map(|file| BufReader::new(file.take(LONGEST_PATH)));
            let out = head.ok().and_then(|head| head.lines().next()?.ok());
            if out.is_some_and(|out| !Path::new(&out).exists()) {
                fs::remove_file(path).ok();
            }
        }
    }
}

/// Where the PNG files of one texture are kept for commands that have no output folder: a checksum,
/// and then each one's path and bytes, after their lengths.
pub(super) struct PictureCache(Option<PathBuf>);

impl PictureCache {
    /// The most textures that are kept. The oldest go first.
    const MOST: usize = 64;

    pub(super) fn new(key: &[u8; 32]) -> Self {
        Self(usual_folder().map(|folder| folder.join("textures").join(&hash(key)[..32])))
    }

    /// `None` if there are none, or they are damaged, or another build of grime wrote them.
    pub(super) fn load(&self) -> Option<Vec<(String, Vec<u8>)>> {
        let bytes = file::read(self.0.as_ref()?, limits::BAKED_BYTES).ok()?;
        let (sum, mut rest) = bytes.split_at_checked(2 * blake3::OUT_LEN)?;
        (sum == checksum(rest).as_bytes()).then_some(())?;
        let mut part = || {
            let length = u64::from_le_bytes(rest.split_off(..8)?.try_into().ok()?);
            Some(rest.split_off(..length as usize)?.to_vec())
        };
        Some(std::iter::from_fn(|| Some((String::from_utf8(part()?).ok()?, part()?))).collect())
    }

    pub(super) fn save(&self, files: &[(String, Vec<u8>)]) {
        let (Some(path), mut body) = (&self.0, Vec::new()) else { return };
        for part in files.iter().flat_map(|(name, bytes)| [name.as_bytes(), bytes]) {
            body.extend((part.len() as u64).to_le_bytes());
            body.extend_from_slice(part);
        }
        write_file(path, &[checksum(&body).as_bytes(), &body].concat()).ok();
        let entries =
            path.parent().and_then(|folder| fs::read_dir(folder).ok()).into_iter().flatten();
        let dated =
            |entry: fs::DirEntry| Some((entry.metadata().ok()?.modified().ok()?, entry.path()));
        let is_own = |entry: &fs::DirEntry| {
            let name = entry.file_name();
            name.len() == 32 && name.as_encoded_bytes().iter().all(u8::is_ascii_hexdigit)
        };
        let mut kept: Vec<_> = entries.flatten().filter(is_own).filter_map(dated).collect();
        kept.sort();
        for (_, old) in kept.iter().rev().skip(Self::MOST) {
            fs::remove_file(old).ok();
        }
    }
}

fn checksum(json: &[u8]) -> String {
    blake3::Hasher::new().update(BUILD.as_bytes()).update(json).finalize().to_string()
}

fn usual_folder() -> Option<PathBuf> {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let in_home = if cfg!(target_os = "macos") { "Library/Caches" } else { ".cache" };
    let shared = || {
        let named = variable("XDG_CACHE_HOME").or_else(|| variable("LOCALAPPDATA"));
        named.or_else(|| Some(variable("HOME")?.join(in_home)))
    };
    variable("GRIME_CACHE_DIR").or_else(|| Some(shared()?.join("grime")))
}

/// An output folder in the cache, for a file that is baked only to be looked at.
#[cfg(feature = "viewer")]
pub(crate) fn scratch_folder(input: &Path) -> PathBuf {
    let name = &hash(real_path(input).as_os_str().as_encoded_bytes())[..32];
    usual_folder().unwrap_or_else(|| env::temp_dir().join("grime")).join("levels").join(name)
}

/// The one name of a path whose last steps may not exist yet.
pub(super) fn real_path(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_else(|_| path.into());
    let through = |known: &Path| {
        let rest = path.strip_prefix(known).ok()?;
        Some(known.canonicalize().ok()?.components().chain(rest.components()).collect())
    };
    path.ancestors().find_map(through).unwrap_or_else(|| path.clone())
}
