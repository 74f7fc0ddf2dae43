//! Finds the rooms, and what each needs of the rest of the project, parsing only those that changed.

use std::collections::BTreeSet;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use grime_core::limits;
use grime_level::{Level, Units};
use rayon::prelude::*;

use super::cache::Cache;
use super::facts::Facts;
use crate::output::hash;
use grime_input::diagnostic::Diagnostic;
use grime_input::json::{self, Document, Source};
use grime_input::project::{self, InputFile, Project, ROOMS};
use grime_input::{RoomSpec, file};

/// A room's file.
pub(super) struct RoomFile {
    pub file: InputFile,
    /// Its JSON; empty for a level that stands alone.
    bytes: Vec<u8>,
    /// Differs whenever its facts could.
    pub hash: String,
    pub facts: Facts,
    /// What reading it gave, and its problems. Only a room that has changed is read.
    parsed: OnceLock<(Option<Box<Parsed>>, Vec<Diagnostic>)>,
}

/// A room's file, read.
pub(super) struct Parsed {
    pub spec: RoomSpec,
    /// `None` for a level that stands alone.
    pub source: Option<Source>,
}

impl RoomFile {
    /// Where its facts cannot be had they are empty, and [`Self::parse`] says why.
    fn read(file: InputFile, project: &Project, cache: &Cache) -> Result<Self, Diagnostic> {
        let bytes = match project.draft.as_ref().filter(|_| project.only.as_ref() == Some(&file)) {
            Some(draft) => draft.clone(),
            None if file.is_level() => Vec::new(),
            None => file.read(&project.root)?,
        };
        let hash = if file.is_level() { format!("level {}", file.path) } else { hash(&bytes) };
        let mut room = Self { file, bytes, hash, facts: Facts::default(), parsed: OnceLock::new() };
        let fresh = || room.parse(&mut Vec::new()).map(|parsed| Facts::of(&parsed.spec));
        room.facts = cache.facts.get(&room.hash).cloned().or_else(fresh).unwrap_or_default();
        Ok(room)
    }

    /// Reads it against the schema, adding its problems to `found`. It may be given in spite of them.
    pub(super) fn parse(&self, found: &mut Vec<Diagnostic>) -> Option<&Parsed> {
        let (parsed, problems) = self.parsed.get_or_init(|| {
            let mut problems = Vec::new();
            (self.parse_afresh(&mut problems).map(Box::new), problems)
        });
        found.extend_from_slice(problems);
        parsed.as_deref()
    }

    fn parse_afresh(&self, found: &mut Vec<Diagnostic>) -> Option<Parsed> {
        if self.file.is_level() {
            let spec = RoomSpec { mesh: Some(self.file.path.clone()), ..RoomSpec::default() };
            return Some(Parsed { spec, source: None });
        }
        let Document { source, value, .. } =
            Document::read(&self.file.path, &self.bytes, &json::ROOM, found)?;
        let refuse = |error| found.push(Diagnostic::error(error).in_file(&self.file.path));
        Some(Parsed {
            spec: serde_json::from_value(value).map_err(refuse).ok()?,
            source: Some(source),
        })
    }

    /// Where a prop's model may be, relative to the project. Web games start such paths with `/`.
    pub(super) fn model_paths(&self, written: &str) -> [PathBuf; 2] {
        let written = written.trim_start_matches('/');
        [written.into(), Path::new(&self.file.path).with_file_name(written)]
    }

    /// Its level's file, relative to the project: looked for there first, and then beside the room.
    pub(super) fn mesh(&self, root: &Path) -> Option<PathBuf> {
        let written = Path::new(self.facts.mesh.as_ref()?);
        let beside = Path::new(&self.file.path).with_file_name(written);
        Some(if !root.join(written).exists() && root.join(&beside).exists() {
            beside
        } else {
            written.into()
        })
    }
}

/// The rooms that were asked for, in order, and the rest of the project's.
#[derive(Default)]
pub(super) struct RoomFiles {
    pub chosen: Vec<RoomFile>,
    pub others: Vec<RoomFile>,
}

impl RoomFiles {
    pub(super) fn new(
        project: &Project,
        out: &Path,
        units: Units,
        cache: &Cache,
        found: &mut Vec<Diagnostic>,
    ) -> Self {
        let (root, only) = (&project.root, project.only.as_ref());
        let mut problems = Vec::new();
        let mut files = match only {
            Some(only) if only.is_level() || !only.path.starts_with(&format!("{ROOMS}/")) => {
                Vec::new()
            }
            _ => project.rooms(out, &mut problems),
        };
        files.extend(only.filter(|only| !files.contains(only)).cloned());
        let read: Vec<_> =
            files.into_par_iter().map(|file| RoomFile::read(file, project, cache)).collect();
        let mut rooms: Vec<_> =
            read.into_iter().filter_map(|room| room.map_err(|f| problems.push(f)).ok()).collect();
        let is_chosen = |path: Option<&String>| only.is_none_or(|only| Some(&only.path) == path);
        found.extend(problems.into_iter().filter(|problem| is_chosen(problem.file.as_ref())));

        drop_meshes_of_others(&mut rooms, root);
        if only.is_none_or(|only| !only.is_level()) {
            let strays = drop_stray_objs(&mut rooms, root, units, only.is_none());
            found.extend(strays);
        }
        let pairs = project::collisions(rooms.iter().map(|room| &room.file)).into_iter();
        found.extend(
            pairs
                .filter(|pair| pair.iter().any(|file| is_chosen(Some(&file.path))))
                .map(project::collision),
        );
        let (chosen, others) = rooms.into_iter().partition(|room| is_chosen(Some(&room.file.path)));
        Self { chosen, others }
    }
}

/// A level among the rooms is a room of its own only if no other names it as its `mesh` or a model.
fn drop_meshes_of_others(rooms: &mut Vec<RoomFile>, root: &Path) {
    let real = |room: &RoomFile| root.join(room.mesh(root)?).canonicalize().ok();
    let mut named: BTreeSet<_> =
        rooms.iter().filter(|room| !room.file.is_level()).filter_map(real).collect();
    if rooms.iter().any(|room| room.file.is_level()) {
        let models = rooms
            .iter()
            .flat_map(|room| room.facts.models.iter().map(move |path| room.model_paths(path)));
        named.extend(
            models.filter_map(|paths| {
                paths.iter().find_map(|path| root.join(path).canonicalize().ok())
            }),
        );
    }
    rooms.retain(|room| {
        !room.file.is_level() || real(room).is_none_or(|mesh| !named.contains(&mesh))
    });
}

/// Games keep other things than rooms as OBJ, so one that lies among the rooms never fails a bake.
/// It is a room only if no other has its name and, where `is_wanted`, if it can be read. Gives a
/// warning for each that cannot.
fn drop_stray_objs(
    rooms: &mut Vec<RoomFile>,
    root: &Path,
    units: Units,
    is_wanted: bool,
) -> Vec<Diagnostic> {
    let is_obj = |room: &RoomFile| project::is_obj(&room.file.path);
    let name = |room: &RoomFile| room.file.name.to_lowercase();
    let mut taken: BTreeSet<_> = rooms.iter().filter(|room| !is_obj(room)).map(name).collect();
    let mut warnings = Vec::new();
    rooms.retain(|room| {
        let path = Path::new(&room.file.path);
        let mut read = |asked: &Path| match asked == path {
            true => file::read(&root.join(path), limits::ASSET_BYTES),
            false => Err(io::ErrorKind::NotFound.into()),
        };
        let mut is_readable = || {
            let error = Level::load_in(units, path, &mut read).err();
            let warning = |error| Diagnostic::warning(format!("it is ignored: {error}"));
            warnings.extend(error.as_ref().map(|error| warning(error).in_file(&room.file.path)));
            error.is_none()
        };
        !is_obj(room) || (taken.insert(name(room)) && (!is_wanted || is_readable()))
    });
    warnings
}
