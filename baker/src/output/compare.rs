//! Compares a fresh bake with an output folder, and writes nothing.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::{fmt, io};

use grime_format::{FileEntry, Manifest};

use super::{Folder, Sink, describe};
use crate::Error;

/// How a file in the output folder differs from a fresh bake.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Difference {
    Missing,
    Changed,
    /// A bake would remove it.
    Extra,
}

impl fmt::Display for Difference {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(["missing", "changed", "extra"][*self as usize])
    }
}

pub(crate) struct Comparison<'a> {
    folder: &'a Folder,
    differences: Mutex<BTreeMap<String, Difference>>,
}

impl Sink for Comparison<'_> {
    fn put(&self, path: &str, bytes: &[u8]) -> Result<FileEntry, Error> {
        let difference = match self.folder.read(path) {
            Ok(found) if found == bytes => None,
            Err(error) if error.kind() == io::ErrorKind::NotFound => Some(Difference::Missing),
            _ => Some(Difference::Changed),
        };
        let noted = difference.map(|difference| (path.into(), difference));
        self.differences.lock().expect("no holder panics").extend(noted);
        Ok(describe(bytes))
    }
}

impl<'a> Comparison<'a> {
    pub(crate) fn new(folder: &'a Folder) -> Self {
        Self { folder, differences: Mutex::default() }
    }

    /// Every difference, by path, from the folder that `manifest` describes.
    pub(crate) fn finish(self, manifest: &Manifest) -> Result<BTreeMap<String, Difference>, Error> {
        self.put(Manifest::FILE_NAME, &manifest.to_bytes().map_err(Error::new)?)?;
        let Folder { root, owned, .. } = self.folder;
        let extra = owned
            .iter()
            .filter(|path| !manifest.files.contains_key(*path) && root.join(path).exists());
        let mut differences = self.differences.into_inner().expect("no holder panics");
        differences.extend(extra.map(|path| (path.clone(), Difference::Extra)));
        Ok(differences)
    }
}
