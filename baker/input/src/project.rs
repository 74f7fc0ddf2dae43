//! Finds a project's folder and the rooms and templates in it.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::{env, fs};

use super::{file, json};
use crate::diagnostic::Diagnostic;
use grime_core::limits;

pub const ROOMS: &str = "rooms";
pub const TEMPLATES: &str = "templates";

/// A project's folder, and the one file in it that was asked for, if any.
#[derive(Debug, Clone)]
pub struct Project {
    /// Absolute.
    pub root: PathBuf,
    pub only: Option<InputFile>,
    /// What stands for the content of that file, which then need not be there.
    pub draft: Option<Vec<u8>>,
}

/// A room's or a template's file.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct InputFile {
    /// Relative to the project, with `/`.
    pub path: String,
    /// Its stem.
    pub name: String,
}

impl InputFile {
    fn new(root: &Path, file: &Path) -> Result<Self, Diagnostic> {
        let relative = file.strip_prefix(root).unwrap_or(file);
        let refuse =
            |why: &str| Diagnostic::error(why).in_file(relative.display()).help("rename the file");
        let steps: Option<Vec<_>> = relative.iter().map(|step| step.to_str()).collect();
        let path = steps.ok_or_else(|| refuse("its path is not valid Unicode"))?.join("/");
        let name = file.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        if name.contains(|c: char| c.is_control() || matches!(c, '\\' | ':'))
            || name.starts_with('.')
        {
            return Err(refuse(
                "a name cannot start with `.`, or hold `\\`, `:` or a control character",
            ));
        }
        if name.len() > limits::NAME_BYTES {
            return Err(refuse(&format!(
                "its name is past the limit of {} bytes",
                limits::NAME_BYTES
            )));
        }
        Ok(Self { path, name })
    }

    /// Whether it is a glTF or an OBJ file, and not JSON.
    pub fn is_level(&self) -> bool {
        is_level(Path::new(&self.path))
    }

    /// Reads a JSON file.
    pub fn read(&self, root: &Path) -> Result<Vec<u8>, Diagnostic> {
        file::read(&root.join(&self.path), limits::JSON_BYTES).map_err(|error| {
            Diagnostic::error(format!("cannot read it: {error}")).in_file(&self.path)
        })
    }
}

fn is_json(path: &Path) -> bool {
    let is_schema = path.file_stem().is_some_and(|stem| file::extension(stem) == "schema");
    matches!(&*file::extension(path), "json" | "jsonc") && !is_schema
}

pub fn is_obj(path: impl AsRef<Path>) -> bool {
    file::extension(path.as_ref()) == "obj"
}

pub fn is_level(path: &Path) -> bool {
    is_obj(path) || matches!(&*file::extension(path), "gltf" | "glb")
}

fn is_room(path: &Path) -> bool {
    is_json(path) || is_level(path)
}

/// The project of a file in `folder`: around `rooms` or `templates`, or else the folder itself.
fn root_of(folder: &Path) -> &Path {
    let holds = |folder: &Path, name| folder.join(name).is_dir();
    if holds(folder, ROOMS) || holds(folder, TEMPLATES) {
        return folder;
    }
    let beside = folder.parent().filter(|_| folder.ends_with(TEMPLATES));
    let above = |folder: &'_ Path| folder.ends_with(ROOMS);
    beside
        .or_else(|| folder.ancestors().find(|folder| above(folder))?.parent())
        .or_else(|| folder.ancestors().find(|up| holds(up, ROOMS) && holds(up, TEMPLATES)))
        .unwrap_or(folder)
}

impl Project {
    /// The project that `path` is, or is a file of.
    pub fn find(path: &Path) -> Result<Self, Diagnostic> {
        let unreadable = |error| Diagnostic::io("read", path, error);
        if fs::metadata(path).map_err(unreadable)?.is_dir() {
            let root = path.canonicalize().map_err(unreadable)?;
            if !root.join(ROOMS).is_dir() && !root.join(TEMPLATES).is_dir() {
                let message =
                    format!("{} is not a project: it has no `rooms` folder", path.display());
                return Err(Diagnostic::error(message)
                    .help("name the folder that holds `rooms`, or one file; `grime init` starts a project"));
            }
            return Ok(Self { root, only: None, draft: None });
        }
        if let Some((format, advice)) = grime_level::export_advice(path) {
            let message =
                format!("{} is {format}, and grime reads glTF, GLB and OBJ", path.display());
            return Err(Diagnostic::error(message).help(advice));
        }
        if !is_room(path) {
            return Err(Diagnostic::error(format!(
                "{} is not a room, a template or a level",
                path.display()
            ))
            .help("give a project's folder, or a .json, .gltf, .glb or .obj file"));
        }
        Self::of_file(path, None)
    }

    /// The project of a room's file, a template or a level.
    pub fn of_file(path: &Path, draft: Option<Vec<u8>>) -> Result<Self, Diagnostic> {
        let unreadable = |error| Diagnostic::io("read", path, error);
        let absolute = std::path::absolute(path).map_err(unreadable)?;
        let folder = absolute.parent().unwrap_or(&absolute).canonicalize().map_err(unreadable)?;
        let root = root_of(&folder).to_owned();
        let only = InputFile::new(&root, &folder.join(path.file_name().unwrap_or_default()))?;
        Ok(Self { root, only: Some(only), draft })
    }

    /// The file that was asked for, if it is a template: by its folder, or else by its fields.
    pub fn only_template(&self) -> Option<&InputFile> {
        self.only.as_ref().filter(|file| match file.path.split_once('/') {
            _ if file.is_level() || self.draft.is_some() => false,
            Some((TEMPLATES, _)) => true,
            Some((ROOMS, _)) => false,
            _ => file.read(&self.root).is_ok_and(|bytes| json::looks_like_template(&bytes)),
        })
    }

    /// Every JSON, glTF and OBJ file under `rooms`, in order, but for those in the output folder.
    pub fn rooms(&self, out: &Path, problems: &mut Vec<Diagnostic>) -> Vec<InputFile> {
        let mut seen: BTreeSet<_> = out.canonicalize().into_iter().collect();
        let (mut files, mut folders) = (Vec::new(), vec![self.root.join(ROOMS)]);
        while let Some(folder) = folders.pop() {
            // Links may lead in a circle.
            if folder.canonicalize().is_ok_and(|real| seen.insert(real)) {
                let inner = self.list(&folder, is_room, &mut files, problems);
                folders.extend(inner.into_iter().rev());
            }
        }
        files.sort();
        files
    }

    /// Every JSON file in `templates`, in order.
    pub fn templates(&self, problems: &mut Vec<Diagnostic>) -> Vec<InputFile> {
        let (mut files, folder) = (Vec::new(), self.root.join(TEMPLATES));
        if folder.is_dir() {
            self.list(&folder, is_json, &mut files, problems);
        }
        files.sort();
        files
    }

    /// Adds the wanted files of one folder, and gives its folders in order. Hidden ones are left out.
    fn list(
        &self,
        folder: &Path,
        wanted: fn(&Path) -> bool,
        files: &mut Vec<InputFile>,
        problems: &mut Vec<Diagnostic>,
    ) -> Vec<PathBuf> {
        let entries = fs::read_dir(folder).and_then(Iterator::collect::<Result<Vec<_>, _>>);
        let entries = entries.unwrap_or_else(|error| {
            problems.push(Diagnostic::io("list", folder, error));
            Vec::new()
        });
        let mut folders = Vec::new();
        for entry in entries.iter().filter(|e| !e.file_name().as_encoded_bytes().starts_with(b"."))
        {
            let path = entry.path();
            if !entry.file_type().is_ok_and(|kind| kind.is_file()) && path.is_dir() {
                folders.push(path);
            } else if wanted(&path) {
                match InputFile::new(&self.root, &path) {
                    Ok(file) => files.push(file),
                    // Games keep other things than rooms as OBJ.
                    Err(_) if is_obj(&path) => {}
                    Err(problem) => problems.push(problem),
                }
            }
        }
        folders.sort();
        folders
    }
}

/// A path as short as the working folder allows, for messages. The working folder itself is empty.
pub fn shown(path: &Path) -> &Path {
    let here = env::current_dir().and_then(|here| here.canonicalize());
    here.ok().and_then(|here| path.strip_prefix(here).ok()).unwrap_or(path)
}

/// Each file whose name an earlier one has, in any letter case, with that earlier one.
pub fn collisions<'a>(files: impl IntoIterator<Item = &'a InputFile>) -> Vec<[&'a InputFile; 2]> {
    let mut seen = BTreeMap::new();
    let pair = |file: &'a InputFile| [file, *seen.entry(file.name.to_lowercase()).or_insert(file)];
    files.into_iter().map(pair).filter(|[file, first]| file != first).collect()
}

/// The error for two files of one name.
pub fn collision([file, first]: [&InputFile; 2]) -> Diagnostic {
    Diagnostic::error(format!("the name `{}` collides with that of {}", file.name, first.path))
        .in_file(&file.path)
        .help("rename one of them; names must differ by more than folder, extension or letter case")
}
