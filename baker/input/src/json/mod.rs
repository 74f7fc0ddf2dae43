//! Reads a JSON file against its schema, and points from a field back to its line.
//!
//! Bytes become text (`text`), a syntax tree (`syntax`), and a value in one spelling (`tidy`). That
//! is validated (`schema`, `explain`), and what fails is cut out (`repair`), so that the same run
//! can go on to check the meaning of the rest.

mod edit;
mod explain;
mod layout;
mod pointer;
mod repair;
mod schema;
mod syntax;
mod text;
mod tidy;

use grime_core::limits::PROBLEMS_SHOWN;
use serde_json::Value;

use super::Problem;
use crate::diagnostic::Diagnostic;
pub use edit::{Edit, edited};
pub use layout::laid_out;
use pointer::is_within;
pub use pointer::{remove, unescape};
pub use schema::{ROOM, Schema, TEMPLATE};

/// The text of a file, to point into.
#[derive(Debug, Clone)]
pub struct Source {
    /// Relative to the project.
    pub file: String,
    text: String,
    /// Pointers to the values that were cut out.
    refused: Vec<String>,
}

/// What could be read of a file.
pub struct Document {
    pub source: Source,
    /// It fits the schema.
    pub value: Value,
    /// Pointers to the fields that were null, and are left out of `value`.
    pub nulls: Vec<String>,
}

impl Document {
    /// Reads `bytes`, adding to `found` all that is wrong with them. `None` if nothing is of use.
    pub fn read(
        file: &str,
        bytes: &[u8],
        schema: &Schema,
        found: &mut Vec<Diagnostic>,
    ) -> Option<Self> {
        let mut refuse = |problem: Box<Diagnostic>| found.push(problem.in_file(file));
        let text = text::decode(bytes).map_err(&mut refuse).ok()?;
        let tree = syntax::parse(&text).map_err(&mut refuse).ok()?;
        let tidy::Tidied { mut value, nulls, mut problems } = tidy::tidy(&tree, &schema.json);
        let mut source = Source { file: file.into(), text, refused: Vec::new() };
        let mut refused = Vec::new();
        let mut usable = schema.validator.is_valid(&value);
        if !usable {
            let errors = schema.validator.iter_errors(&value).take(PROBLEMS_SHOWN + 1);
            let known = problems.len();
            problems.extend(errors.map(|error| explain::explain(&error, &schema.json)));
            usable = problems.len() - known <= PROBLEMS_SHOWN
                && repair::repair(&mut value, &schema.validator, &mut refused);
        }
        for problem in
            problems.iter_mut().filter(|it| !it.is_warning && schema.is_lenient(&it.pointer))
        {
            problem.is_warning = true;
            problem.message += ", so it is ignored";
        }
        refused.extend(
            problems.iter().filter(|problem| !problem.is_warning).map(|f| f.pointer.clone()),
        );
        found.extend(source.place(problems));
        source.refused = refused;
        usable.then_some(Self { source, value, nulls })
    }

    /// Whether it gives the value at `pointer`, or makes that null.
    pub fn decides(&self, pointer: &str) -> bool {
        self.value.pointer(pointer).is_some()
            || self.nulls.iter().any(|null| is_within(pointer, null))
    }
}

impl Source {
    /// Gives each problem its line. One that only follows from a value's being cut out is dropped.
    pub fn place(&self, mut problems: Vec<Problem>) -> Vec<Diagnostic> {
        // Errors first, so that no number of warnings can hide one.
        problems.sort_by(|a, b| (a.is_warning, &a.pointer).cmp(&(b.is_warning, &b.pointer)));
        problems.truncate(PROBLEMS_SHOWN * 2);
        problems
            .retain(|problem| !self.refused.iter().any(|cut| follows_from(&problem.pointer, cut)));
        if problems.is_empty() {
            return Vec::new();
        }
        let more = (problems.len() > PROBLEMS_SHOWN).then(|| {
            Diagnostic::warning(format!("only its first {PROBLEMS_SHOWN} problems are shown"))
        });
        let tree = syntax::parse(&self.text).ok();
        let place = |problem: Problem| {
            let (bytes, field) =
                tree.as_ref().map(|tree| syntax::locate(tree, &problem)).unwrap_or_default();
            let Problem { message, help, is_warning, .. } = problem;
            let bare =
                if is_warning { Diagnostic::warning(message) } else { Diagnostic::error(message) };
            let field = (!field.is_empty()).then_some(field);
            Diagnostic { field, help, ..bare }.at(&self.text, bytes)
        };
        let placed = problems.into_iter().take(PROBLEMS_SHOWN).map(place).chain(more);
        placed.map(|diagnostic| diagnostic.in_file(&self.file)).collect()
    }
}

/// Whether a problem at `pointer` is within the value at `cut`, or is the object that lost it.
fn follows_from(pointer: &str, cut: &str) -> bool {
    is_within(pointer, cut) && !cut.is_empty()
        || cut.rsplit_once('/').is_some_and(|(parent, _)| parent == pointer)
}

/// Whether a file's text names any of `fields`.
fn has_any(bytes: &[u8], fields: &[&str]) -> bool {
    let text = text::decode(bytes).unwrap_or_default();
    fields.iter().any(|field| text.contains(&format!("\"{field}\"")))
}

/// Whether a file has a room's fields, and is no manifest.
pub fn looks_like_room(bytes: &[u8]) -> bool {
    has_any(bytes, &["dimensions", "mesh", "textureTemplate", "textureLayer"])
        && !has_any(bytes, &["formatVersion"])
}

/// Whether a file that is in neither `rooms` nor `templates` has a template's fields.
pub fn looks_like_template(bytes: &[u8]) -> bool {
    !looks_like_room(bytes)
        && has_any(bytes, &["extends", "shaderLayers", "materials", "decals", "zones"])
}
