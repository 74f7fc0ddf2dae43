//! Finds templates by id, in the project or built in, and follows `extends`.

use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::Template;
use super::merge::Merged;
use crate::diagnostic::{Diagnostic, shortened};
use crate::json::{self, Document};
use crate::project::{self, InputFile, Project};
use crate::wording::counted;
use crate::{Problem, did_you_mean};
use grime_core::limits;

/// Each `(id, text)`.
const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/templates.rs"));
/// Where messages say that they are.
const BUILT_IN_FOLDER: &str = "<built-in>";
/// The fields that lead an object in a printed template.
const FIELD_ORDER: [&str; 17] = [
    "$schema",
    "name",
    "trigger",
    "tile",
    "description",
    "seed",
    "shaderLayers",
    "materials",
    "atlas",
    "gridSize",
    "tileSize",
    "density",
    "weight",
    "radius",
    "floor",
    "wall",
    "ceiling",
];

/// The templates that a project can use.
pub struct Library<'a> {
    root: &'a Path,
    files: Vec<InputFile>,
}

#[derive(Clone, Copy, PartialEq)]
enum Entry<'a> {
    File(&'a InputFile),
    BuiltIn(&'static (&'static str, &'static str)),
}

/// A template with all that it extends merged in.
pub struct Loaded {
    pub template: Template,
    /// Its own file, and then those that it extends.
    chain: Vec<Document>,
    merged: Merged,
}

/// What a list of templates says of one.
#[derive(Serialize)]
pub struct Listing {
    pub id: String,
    pub name: String,
    pub description: String,
    /// Relative to the project; `None` for a built-in one.
    pub file: Option<String>,
}

impl Entry<'_> {
    fn id(&self) -> &str {
        match self {
            Self::File(file) => &file.name,
            Self::BuiltIn((id, _)) => id,
        }
    }
}

impl<'a> Library<'a> {
    pub fn new(project: &'a Project, found: &mut Vec<Diagnostic>) -> Self {
        let mut files = project.templates(found);
        found.extend(project::collisions(&files).into_iter().map(project::collision));
        if let Some(only) = project.only_template() {
            files.insert(0, only.clone());
        }
        Self { root: &project.root, files }
    }

    /// The ids of the project's own templates.
    pub fn own_ids(&self) -> impl Iterator<Item = &str> {
        self.files.iter().map(|file| &file.name[..])
    }

    /// The project's templates, and then the built-in ones.
    fn entries(&self) -> impl Iterator<Item = Entry<'_>> {
        self.files.iter().map(Entry::File).chain(BUILT_IN.iter().map(Entry::BuiltIn))
    }

    fn named(&self, id: &str) -> impl Iterator<Item = Entry<'_>> {
        let id = id.trim().to_lowercase();
        self.entries().filter(move |entry| entry.id().to_lowercase() == id)
    }

    /// A template's id as its file spells it.
    pub fn find(&self, id: &str) -> Option<String> {
        self.named(id).next().map(|entry| entry.id().into())
    }

    /// Each template that its id leads to. One that cannot be read has only its id and file.
    pub fn list(&self) -> Vec<Listing> {
        let listing = |entry: Entry| {
            let value = self.read(entry, &mut Vec::new()).map(|it| it.value).unwrap_or_default();
            Listing {
                id: entry.id().into(),
                name: value["name"].as_str().unwrap_or(entry.id()).into(),
                description: value["description"].as_str().unwrap_or_default().into(),
                file: if let Entry::File(file) = entry { Some(file.path.clone()) } else { None },
            }
        };
        self.entries()
            .filter(|entry| self.named(entry.id()).next() == Some(*entry))
            .map(listing)
            .collect()
    }

    /// The problem of a field that names no template.
    pub fn unknown(&self, id: &str, pointer: &str) -> Problem {
        let known = self.own_ids().chain(BUILT_IN.iter().map(|&(id, _)| id));
        Problem::error(pointer, format!("there is no template `{}`", shortened(id)))
            .help(did_you_mean(id, known))
    }

    /// Reads and checks a template, adding its problems to `found`. It may be given in spite of them.
    pub fn load(&self, id: &str, found: &mut Vec<Diagnostic>) -> Option<Loaded> {
        let mut entries = vec![self.named(id).next()?];
        let mut chain = Vec::new();
        while let Some(&entry) = entries.get(chain.len()) {
            let document = self.read(entry, found)?;
            if let Some(parent) = document.value["extends"].as_str() {
                let refuse = |problem| found.extend(document.source.place(vec![problem]));
                entries.push(self.parent(parent, &entries).map_err(refuse).ok()?);
            }
            chain.push(document);
        }
        Loaded::new(entries[0].id(), chain, found)
    }

    fn read(&self, entry: Entry, found: &mut Vec<Diagnostic>) -> Option<Document> {
        let (file, bytes) = match entry {
            Entry::File(file) => {
                (file.path.clone(), file.read(self.root).map_err(|f| found.push(f)).ok()?)
            }
            Entry::BuiltIn((id, text)) => {
                (format!("{BUILT_IN_FOLDER}/{id}.json"), text.as_bytes().into())
            }
        };
        Document::read(&file, &bytes, &json::TEMPLATE, found)
    }

    /// What the last of `chain` extends. A project's template may extend the built-in one that it
    /// hides, and a built-in one never depends on the project.
    fn parent<'b>(&'b self, id: &str, chain: &[Entry]) -> Result<Entry<'b>, Problem> {
        let last = chain[chain.len() - 1];
        let built_in_only =
            matches!(last, Entry::BuiltIn(_)) || last.id().to_lowercase() == id.to_lowercase();
        let parent =
            (self.named(id).find(|entry| !built_in_only || matches!(entry, Entry::BuiltIn(_))))
                .or_else(|| self.named(id).next())
                .ok_or_else(|| self.unknown(id, "/extends"))?;
        if chain.contains(&parent) {
            let circle: Vec<_> = chain.iter().chain([&parent]).map(Entry::id).collect();
            return Err(Problem::error(
                "/extends",
                format!("`extends` goes in a circle: {}", circle.join(" → ")),
            ));
        }
        if chain.len() == limits::EXTENDS {
            let message = format!(
                "the chain of `extends` is past the limit of {} templates",
                limits::EXTENDS
            );
            return Err(Problem::error("/extends", message));
        }
        Ok(parent)
    }
}

impl Loaded {
    /// Merges a chain of files, the child first, and checks the meaning of the result.
    pub fn new(id: &str, chain: Vec<Document>, found: &mut Vec<Diagnostic>) -> Option<Self> {
        let mut misfits = Vec::new();
        let mut merged = Merged::new(&chain, &mut misfits);
        for (file, problem) in misfits {
            found.extend(chain[file].source.place(vec![problem]));
        }
        let mut read = |value: &Value| {
            let refuse =
                |error| found.push(Diagnostic::error(error).in_file(&chain[0].source.file));
            let mut template = Template::deserialize(value).map_err(refuse).ok()?;
            template.decals.add_slots();
            Some(template)
        };
        let mut template = read(&merged.value)?;
        if merged.forget_removed(|| template.decals.names()) {
            template = read(&merged.value)?;
        }
        let problems = template.check(id);
        template.decals.resolve();
        template.id = id.into();
        if template.name.is_empty() {
            template.name = id.into();
        }
        let loaded = Self { template, chain, merged };
        found.extend(loaded.place(problems));
        Some(loaded)
    }

    /// Points each problem into the file that gave the value.
    pub fn place(&self, problems: Vec<Problem>) -> Vec<Diagnostic> {
        let (mut shares, mut inherited) = (vec![Vec::new(); self.chain.len()], Vec::new());
        for mut problem in problems {
            match self.merged.trace(&self.chain, &mut problem) {
                giver @ 1.. if self.chain[giver].source.file.starts_with(BUILT_IN_FOLDER) => {
                    inherited.push(problem)
                }
                giver => shares[giver].push(problem),
            }
        }
        shares[0].extend(broken_inheritance(&inherited));
        self.chain
            .iter()
            .zip(shares)
            .flat_map(|(file, problems)| file.source.place(problems))
            .collect()
    }

    /// One document that means the same under any file's name, and extends nothing.
    pub fn standalone(&self) -> Value {
        let mut value = self.merged.value.clone();
        json::remove(&mut value, "/id");
        json::remove(&mut value, "/extends");
        value
    }

    /// [`Self::standalone`], laid out for editing.
    pub fn text(&self) -> String {
        json::laid_out(&self.standalone(), &FIELD_ORDER)
    }

    /// Every text in its files that could be the path of an image.
    pub fn image_paths(&self) -> Vec<&str> {
        let mut values: Vec<_> = self.chain.iter().map(|document| &document.value).collect();
        let mut paths = Vec::new();
        while let Some(value) = values.pop() {
            values.extend(value.as_object().into_iter().flat_map(|fields| fields.values()));
            let is_image = |path: &&str| {
                grime_texture::picture::EXTENSIONS.contains(&&*crate::file::extension(path))
            };
            paths.extend(value.as_str().filter(is_image));
        }
        paths
    }
}

/// One problem for all that lie in built-in templates. Those are sound alone and cannot be edited,
/// so the cause is in the template that extends them.
fn broken_inheritance(problems: &[Problem]) -> Option<Problem> {
    let Problem { pointer, message, is_warning, .. } =
        problems.iter().min_by_key(|problem| problem.is_warning)?;
    let count = counted(problems.len(), "inherited value");
    let message = format!("this template does not suit {count}, such as {pointer}: {message}");
    let help = "replace what is inherited there with a value of its own, or undo the change";
    Some(Problem { is_warning: *is_warning, ..Problem::error("/extends", message).help(help) })
}
