//! Finds templates by id, in the project or built in, and follows `extends`.

use std::path::Path;

use serde_json::{Value, json};

use super::Template;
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
/// The fields that a template keeps to itself.
const NOT_INHERITED: [&str; 3] = ["/id", "/name", "/description"];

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
        let mut merged = json!({});
        for document in chain.iter().rev() {
            for pointer in
                NOT_INHERITED.into_iter().chain(document.nulls.iter().map(String::as_str))
            {
                json::remove(&mut merged, pointer);
            }
            merge(&mut merged, &document.value);
        }
        let refuse = |error| found.push(Diagnostic::error(error).in_file(&chain[0].source.file));
        let mut template: Template = serde_json::from_value(merged).map_err(refuse).ok()?;
        let problems = template.check(id);
        template.id = id.into();
        if template.name.is_empty() {
            template.name = id.into();
        }
        let loaded = Self { template, chain };
        found.extend(loaded.place(problems));
        Some(loaded)
    }

    /// Points each problem into the file that gave the value.
    pub fn place(&self, problems: Vec<Problem>) -> Vec<Diagnostic> {
        let (mut shares, mut inherited) = (vec![Vec::new(); self.chain.len()], Vec::new());
        for problem in problems {
            let giver = self.chain.iter().position(|file| file.decides(&problem.pointer));
            match giver.unwrap_or(0) {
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

/// Objects merge, and anything else replaces.
fn merge(base: &mut Value, change: &Value) {
    // Only a material can be text or an object, and the text is short for this.
    if base.is_string() && change.is_object() {
        *base = json!({ "builtin": base.take() });
    }
    match (base, change) {
        (Value::Object(base), Value::Object(change)) => {
            for (key, value) in change {
                merge(base.entry(key).or_insert(Value::Null), value);
            }
        }
        (base, change) => *base = change.clone(),
    }
}
