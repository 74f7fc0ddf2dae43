//! Replaces an output folder's files so that no moment shows a torn file or a manifest that lies.
//!
//! New files are first written whole, beside the old ones. Only when all of them are there is the
//! manifest withdrawn; then each is renamed into place, and the new manifest comes last.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::{fs, io};

use grime_format::{FileEntry, Manifest};

use super::folder::JOURNAL;
use super::{Folder, Sink, describe, hash, ownership};
use crate::Error;

/// Holds the new files. It is inside the output folder, since a rename cannot cross file systems.
const STAGING: &str = ".grime-staging";

/// Files that are ready to go into an output folder. Dropping it leaves that folder as it was.
pub(crate) struct Staging<'a> {
    folder: &'a Folder,
    /// Files are written even where the same bytes are there already.
    force: bool,
    staged: Mutex<BTreeSet<String>>,
}

/// What a bake did to its output folder.
#[derive(Debug, Default, serde::Serialize)]
pub(crate) struct Changes {
    pub written: Vec<String>,
    pub removed: Vec<String>,
}

/// One change that the file system makes whole or not at all.
enum Step {
    Place(String),
    Remove(String),
}

impl Sink for Staging<'_> {
    fn put(&self, path: &str, bytes: &[u8]) -> Result<FileEntry, Error> {
        let entry = describe(bytes);
        if self.force || !self.folder.holds(path, &entry) {
            self.claim(path, &entry)?;
            self.write_draft(path, bytes)?;
            self.staged.lock().expect("no holder panics").insert(path.into());
        }
        Ok(entry)
    }
}

impl<'a> Staging<'a> {
    pub(crate) fn new(folder: &'a Folder, force: bool) -> Self {
        let staging = Self { folder, force, staged: Mutex::default() };
        staging.clear();
        staging
    }

    fn clear(&self) {
        fs::remove_dir_all(self.folder.root.join(STAGING)).ok();
    }

    fn draft(&self, path: &str) -> PathBuf {
        self.folder.root.join(STAGING).join(hash(path.as_bytes()))
    }

    fn write_draft(&self, path: &str, bytes: &[u8]) -> Result<(), Error> {
        let draft = self.draft(path);
        let written = fs::write(&draft, bytes).or_else(|error| match error.kind() {
            io::ErrorKind::NotFound => fs::create_dir_all(self.folder.root.join(STAGING))
                .and_then(|()| fs::write(&draft, bytes)),
            _ => Err(error),
        });
        written.map_err(|error| {
            Error::io("write", &self.folder.root.join(path), error).help("the output is as it was")
        })
    }

    /// Refuses a path where something lies that grime did not write.
    fn claim(&self, path: &str, entry: &FileEntry) -> Result<(), Error> {
        let Folder { root, owned, .. } = self.folder;
        let Ok(metadata) = fs::symlink_metadata(root.join(path)) else { return Ok(()) };
        let known =
            if path == Manifest::FILE_NAME { !owned.is_empty() } else { owned.contains(path) };
        if !metadata.is_dir()
            && (known || ownership::looks_baked(root, path) || self.folder.has(path, entry))
        {
            return Ok(());
        }
        Err(Error::new(format!(
            "{} is in the way, and grime did not write it",
            root.join(path).display()
        ))
        .help("move it, or bake into another folder with --out"))
    }

    /// Makes the folder what `manifest` says it is.
    pub(crate) fn commit(self, manifest: &Manifest) -> Result<Changes, Error> {
        let (steps, changes) = self.prepare(manifest)?;
        steps.iter().try_for_each(|step| self.take(step))?;
        let emptied: BTreeSet<_> =
            changes.removed.iter().flat_map(|path| Path::new(path).ancestors().skip(1)).collect();
        for folder in emptied.into_iter().rev().filter(|folder| !folder.as_os_str().is_empty()) {
            // This fails, as it should, on a folder that still holds something.
            fs::remove_dir(self.folder.root.join(folder)).ok();
        }
        Ok(changes)
    }

    /// Does all that needs disk space, and lists what is left to do.
    fn prepare(&self, manifest: &Manifest) -> Result<(Vec<Step>, Changes), Error> {
        let Folder { root, owned, .. } = self.folder;
        let staged = std::mem::take(&mut *self.staged.lock().expect("no holder panics"));
        let stale = owned
            .iter()
            .filter(|path| !manifest.files.contains_key(*path) && !root.join(path).is_dir());
        let mut changes =
            Changes { written: staged.into_iter().collect(), removed: stale.cloned().collect() };
        let bytes = manifest.to_bytes().map_err(Error::new)?;
        let settled = changes.written.is_empty()
            && changes.removed.is_empty()
            && !self.folder.is_interrupted();
        if settled && self.folder.read(Manifest::FILE_NAME).is_ok_and(|old| old == bytes) {
            return Ok((Vec::new(), changes));
        }
        self.claim(Manifest::FILE_NAME, &describe(&bytes))?;
        self.write_draft(Manifest::FILE_NAME, &bytes)?;
        let journal: BTreeSet<_> = owned.iter().chain(&changes.written).collect();
        self.write_draft(JOURNAL, &serde_json::to_vec(&journal).map_err(Error::new)?)?;
        let folders: BTreeSet<_> =
            changes.written.iter().filter_map(|path| Path::new(path).parent()).collect();
        for folder in folders.into_iter().map(|folder| root.join(folder)) {
            fs::create_dir_all(&folder).map_err(|error| Error::io("create", &folder, error))?;
        }

        let mut steps = vec![Step::Place(JOURNAL.into()), Step::Remove(Manifest::FILE_NAME.into())];
        // Removals come first: where letter case is ignored, an old name and a new one can be one file.
        steps.extend(changes.removed.iter().cloned().map(Step::Remove));
        changes.written.push(Manifest::FILE_NAME.into());
        steps.extend(changes.written.iter().cloned().map(Step::Place));
        steps.push(Step::Remove(JOURNAL.into()));
        Ok((steps, changes))
    }

    fn take(&self, step: &Step) -> Result<(), Error> {
        let (Step::Place(path) | Step::Remove(path)) = step;
        let target = self.folder.root.join(path);
        match step {
            Step::Place(_) => fs::rename(self.draft(path), &target)
                .map_err(|error| Error::io("replace", &target, error)),
            Step::Remove(_) => match fs::remove_file(&target) {
                Err(error) if error.kind() != io::ErrorKind::NotFound => {
                    Err(Error::io("remove", &target, error))
                }
                _ => Ok(()),
            },
        }
    }
}

impl Drop for Staging<'_> {
    fn drop(&mut self) {
        self.clear();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::output::Ledger;

    type Files<'a> = &'a [(&'a str, &'a str)];

    const OLD: Files = &[("rooms/a.room", "a"), ("rooms/b.room", "b"), ("textures/t/x.png", "x")];
    const NEW: Files = &[("rooms/a.room", "A!"), ("rooms/c.room", "c"), ("textures/u/x.png", "x")];
    const LAST: Files = &[("rooms/a.room", "a"), ("rooms/d.room", "d")];

    /// Bakes `files` as a process would that is killed after `steps` steps. Says whether it finished.
    fn bake(root: &Path, files: Files, steps: usize) -> bool {
        let folder = Folder::to_write(root, Ledger::default(), || {}).unwrap();
        let staging = Staging::new(&folder, false);
        let mut manifest = Manifest::default();
        for (path, text) in files {
            manifest.files.insert((*path).into(), staging.put(path, text.as_bytes()).unwrap());
        }
        let all = staging.prepare(&manifest).unwrap().0;
        all.iter().take(steps).for_each(|step| staging.take(step).unwrap());
        if steps < all.len() {
            std::mem::forget(staging);
        }
        steps >= all.len()
    }

    fn assert_honest(root: &Path) {
        let folder = Folder::to_read(root);
        for (path, entry) in folder.manifest.iter().flat_map(|manifest| &manifest.files) {
            assert!(folder.has(path, entry), "the manifest lies about {path}");
        }
    }

    #[test]
    fn two_kills_at_any_steps_leave_no_lie_and_no_orphan() {
        let mut finished = false;
        for (first, second) in (0..12).flat_map(|first| (0..12).map(move |second| (first, second)))
        {
            let root = tempfile::tempdir().unwrap();
            let root = root.path();
            assert!(bake(root, OLD, usize::MAX));
            finished = bake(root, NEW, first);
            assert_honest(root);
            finished &= bake(root, OLD, second);
            assert_honest(root);
            assert!(bake(root, LAST, usize::MAX));
            assert_honest(root);
            let gone = [
                "rooms/b.room",
                "rooms/c.room",
                "textures/t/x.png",
                "textures/u/x.png",
                JOURNAL,
                STAGING,
            ];
            for path in gone {
                assert!(!root.join(path).exists(), "{path} outlived kills at {first} and {second}");
            }
        }
        assert!(finished, "the last round must reach the last step");
    }
}
