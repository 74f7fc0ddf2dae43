//! An output folder as it was found: locked, with what is known of its files.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use grime_format::{FileEntry, Manifest};
use serde::{Deserialize, Serialize};

use super::{describe, ownership};
use crate::Error;
use grime_core::limits;
use grime_input::file;

/// Stands in for the manifest while that is withdrawn, and lists every file that may be grime's.
pub(super) const JOURNAL: &str = ".grime-journal";
/// A file that was written this lately could be written again without its time changing.
const CLOCK_TICK: Duration = Duration::from_millis(20);

/// The files that the last bake left, by path.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Ledger(BTreeMap<String, (FileEntry, Option<Stamp>)>);

/// What changes when a file is written, and can be had without reading it.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
struct Stamp(u64, Duration, [i64; 2]);

impl Stamp {
    fn of(path: &Path) -> Option<Self> {
        let metadata = fs::symlink_metadata(path).ok().filter(fs::Metadata::is_file)?;
        let modified = metadata.modified().ok()?;
        let settled = modified.elapsed().map_or(true, |age| age > CLOCK_TICK);
        // Unlike the time of modification, this cannot be set back.
        #[cfg(unix)]
        let changed = {
            use std::os::unix::fs::MetadataExt;
            [metadata.ctime(), metadata.ctime_nsec()]
        };
        #[cfg(not(unix))]
        let changed = [0; 2];
        let modified = modified.duration_since(SystemTime::UNIX_EPOCH).ok()?;
        settled.then_some(Self(metadata.len(), modified, changed))
    }
}

/// An output folder that no other bake is writing.
pub(crate) struct Folder {
    pub root: PathBuf,
    /// `None` if it is missing or damaged.
    pub manifest: Option<Manifest>,
    /// The files that grime wrote, or was about to when it was killed.
    pub owned: BTreeSet<String>,
    ledger: Ledger,
    _lock: Option<File>,
}

impl Folder {
    /// Makes the folder and takes it for one bake, calling `waiting` if another has it.
    pub(crate) fn to_write(root: &Path, ledger: Ledger, waiting: impl Fn()) -> Result<Self, Error> {
        fs::create_dir_all(root).map_err(|error| {
            Error::io("create", root, error).help("name another folder with --out")
        })?;
        let lock = lock_file(root).map_err(|error| Error::io("lock", root, error))?;
        // Where the file system has no locks at all, a bake is still better than none.
        if let Err(TryLockError::WouldBlock) = lock.try_lock() {
            waiting();
            lock.lock().map_err(|error| Error::io("lock", root, error))?;
        }
        Ok(Self::survey(root, ledger, Some(lock)))
    }

    /// Waits for any bake to finish, and keeps others off. The folder need not exist.
    pub(crate) fn to_read(root: &Path) -> Self {
        let lock = lock_file(root).ok().filter(|lock| lock.lock_shared().is_ok());
        Self::survey(root, Ledger::default(), lock)
    }

    fn survey(root: &Path, ledger: Ledger, lock: Option<File>) -> Self {
        let mut folder =
            Self { root: root.into(), manifest: None, owned: BTreeSet::new(), ledger, _lock: lock };
        folder.manifest = folder
            .read(Manifest::FILE_NAME)
            .ok()
            .and_then(|bytes| Manifest::from_bytes(&bytes).ok());
        let journal =
            folder.read(JOURNAL).ok().and_then(|bytes| serde_json::from_slice(&bytes).ok());
        let mut owned: BTreeSet<String> = journal.unwrap_or_default();
        if let Some(manifest) = &folder.manifest {
            owned.extend(manifest.files.keys().cloned());
        }
        // These make up for a manifest that was lost or edited.
        for (path, (entry, _)) in &folder.ledger.0 {
            if !owned.contains(path) && folder.has(path, entry) {
                owned.insert(path.clone());
            }
        }
        owned.retain(|path| ownership::could_be_baked(path));
        Self { owned, ..folder }
    }

    pub(crate) fn read(&self, path: &str) -> io::Result<Vec<u8>> {
        file::read(&self.root.join(path), limits::BAKED_BYTES)
    }

    /// Whether a bake was stopped while it was replacing files.
    pub(crate) fn is_interrupted(&self) -> bool {
        self.root.join(JOURNAL).exists()
    }

    /// Whether grime wrote the file at `path`, and it is as `entry` describes it.
    pub(crate) fn holds(&self, path: &str, entry: &FileEntry) -> bool {
        self.owned.contains(path) && self.has(path, entry)
    }

    /// A file in the ledger is trusted by its size and time; any other is read.
    pub(super) fn has(&self, path: &str, entry: &FileEntry) -> bool {
        let file = self.root.join(path);
        match self.ledger.0.get(path) {
            Some((known, stamp @ Some(_))) if *stamp == Stamp::of(&file) => known == entry,
            _ => {
                fs::metadata(file).is_ok_and(|metadata| metadata.len() == entry.size)
                    && self.read(path).is_ok_and(|bytes| describe(&bytes) == *entry)
            }
        }
    }

    /// Notes the files of a manifest that has just been made true.
    pub(crate) fn ledger(&self, manifest: &Manifest) -> Ledger {
        let note = |(path, entry): (&String, &FileEntry)| {
            (path.clone(), (entry.clone(), Stamp::of(&self.root.join(path))))
        };
        Ledger(manifest.files.iter().map(note).collect())
    }
}

/// The folder is its own lock, so bakes agree on it whatever their project, user or cache.
#[cfg(unix)]
fn lock_file(root: &Path) -> io::Result<File> {
    // The `.` makes this fail, and not wait, if the path is a pipe.
    File::open(root.join("."))
}

/// A folder cannot be locked here, so a file in the temporary folder stands for it.
#[cfg(not(unix))]
fn lock_file(root: &Path) -> io::Result<File> {
    let name = super::hash(root.canonicalize()?.as_os_str().as_encoded_bytes());
    let path = std::env::temp_dir().join(format!("grime-{name}.lock"));
    File::options().create(true).write(true).truncate(false).open(path)
}
