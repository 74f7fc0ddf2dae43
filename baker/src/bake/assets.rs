//! The levels and models that rooms read. A file that many rooms share is read once.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::room_files::{Parsed, RoomFile};
use crate::dress::{PropModel, PropModels};
use crate::output::hash;
use grime_core::limits;
use grime_input::diagnostic::Diagnostic;
use grime_input::{Problem, file};
use grime_level::Level;

/// The files that were looked for, and the hashes of those that were found.
pub(super) type Meshes = BTreeMap<PathBuf, Option<String>>;

/// Reads a file of the project, and notes that in `meshes`.
pub(super) fn read_noted(root: &Path, path: &Path, meshes: &mut Meshes) -> io::Result<Vec<u8>> {
    let bytes = file::read(&root.join(path), limits::ASSET_BYTES);
    meshes.insert(path.into(), bytes.as_deref().ok().map(hash));
    bytes
}

/// A value for each path, made by the first thread that asks.
struct Memo<T>(Mutex<BTreeMap<PathBuf, Arc<OnceLock<T>>>>);

impl<T> Default for Memo<T> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T: Clone> Memo<T> {
    /// `make` must not use the thread pool, since other threads wait for it.
    fn get(&self, path: &Path, make: impl FnOnce() -> T) -> T {
        let mut cells = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let cell = Arc::clone(cells.entry(path.into()).or_default());
        drop(cells);
        cell.get_or_init(make).clone()
    }
}

/// What one bake has read.
#[derive(Default)]
pub(super) struct Assets {
    hashes: Memo<Option<String>>,
    models: Memo<(Result<Arc<PropModel>, String>, Meshes)>,
}

impl Assets {
    /// Whether each file is still as it was, or still missing.
    pub(super) fn are_unchanged(&self, root: &Path, meshes: &Meshes) -> bool {
        meshes.iter().all(|(path, known)| {
            let read = || file::read(&root.join(path), limits::ASSET_BYTES).ok();
            self.hashes.get(path, || read().as_deref().map(hash)) == *known
        })
    }

    /// The models of a room's props. One that is there but cannot be read adds a warning.
    pub(super) fn models(
        &self,
        root: &Path,
        (room, parsed): (&RoomFile, &Parsed),
        meshes: &mut Meshes,
        found: &mut Vec<Diagnostic>,
    ) -> PropModels {
        let mut models = PropModels::new();
        for (at, prop) in parsed.spec.props.iter().enumerate() {
            let Some(written) = &prop.model_path else { continue };
            let mut paths = room.model_paths(written).into_iter();
            let is_there = |path: &PathBuf| {
                meshes.entry(path.clone()).or_default();
                root.join(path).is_file()
            };
            let Some(path) = paths.find(is_there) else { continue };
            let (model, read) = self.models.get(&path, || read_model(root, &path));
            meshes.extend(read);
            match model {
                Ok(model) => drop(models.insert(written.clone(), model)),
                Err(reason) => {
                    let message =
                        format!("`{written}` cannot be read, so the prop has no model: {reason}");
                    let problem = Problem::warning(format!("/props/{at}/modelPath"), message);
                    found.extend(
                        parsed.source.iter().flat_map(|source| source.place(vec![problem.clone()])),
                    );
                }
            }
        }
        models
    }
}

fn read_model(root: &Path, path: &Path) -> (Result<Arc<PropModel>, String>, Meshes) {
    let mut meshes = Meshes::new();
    let level = Level::load(path, &mut |path| read_noted(root, path, &mut meshes));
    let model = level.map_err(|error| error.to_string()).and_then(|level| {
        PropModel::new(&level).map(Arc::new).ok_or_else(|| "all of it is hidden".into())
    });
    (model, meshes)
}
