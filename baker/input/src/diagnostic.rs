//! An error or a warning, with the place that it points to.

use std::ops::Range;
use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use serde::{Deserialize, Serialize};

/// Characters of a long line that are shown on each side of the offending text, and of that text.
const CONTEXT: usize = 60;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Error,
    Warning,
}

/// Something to tell the user. Sorting puts diagnostics in reading order.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Diagnostic {
    pub file: Option<String>,
    pub place: Option<Box<Place>>,
    pub severity: Severity,
    /// Such as `decals.palette.floor[2].tile`.
    pub field: Option<String>,
    pub message: String,
    pub help: Option<String>,
}

/// A stretch of one line of a file.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Place {
    /// From 1.
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
    /// What comes before the offending text, that text, and what follows.
    pub excerpt: [String; 3],
}

impl Place {
    /// The place of these bytes of `text`, whose lines end in `\n`.
    pub fn new(text: &str, bytes: Range<usize>) -> Self {
        let (above, below) = text.split_at(text.floor_char_boundary(bytes.start));
        let before = above.rsplit('\n').next().unwrap_or_default();
        let rest = below.split('\n').next().unwrap_or_default();
        let (marked, after) = rest.split_at(rest.ceil_char_boundary(bytes.len()));
        let column = before.chars().count() + 1;
        let before = match before.char_indices().nth_back(CONTEXT) {
            Some((at, _)) => format!("…{}", &before[at..]),
            None => before.into(),
        };
        let after = if marked.chars().nth(CONTEXT).is_some() { "" } else { after };
        let excerpt = [before, shortened(marked), shortened(after)].map(|part| printable(&part));
        Self { line: above.matches('\n').count() + 1, column, excerpt }
    }
}

/// The start of a text that may be of any length.
pub fn shortened(text: &str) -> String {
    text.char_indices().nth(CONTEXT).map_or(text.into(), |(at, _)| format!("{}…", &text[..at]))
}

/// Keeps a user's text from steering the terminal.
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && !matches!(c, '\n' | '\t'), "\u{fffd}")
}

impl Diagnostic {
    /// A failure to `verb` the file or folder at `path`.
    pub fn io(verb: &str, path: &Path, error: std::io::Error) -> Self {
        Self::error(format!("cannot {verb} {}: {error}", path.display()))
    }

    pub fn error(message: impl ToString) -> Self {
        let (severity, message) = (Severity::Error, message.to_string());
        Self { file: None, place: None, severity, field: None, message, help: None }
    }

    pub fn warning(message: impl ToString) -> Self {
        Self { severity: Severity::Warning, ..Self::error(message) }
    }

    pub fn help(self, help: impl ToString) -> Self {
        Self { help: Some(help.to_string()), ..self }
    }

    pub fn in_file(self, file: impl ToString) -> Self {
        Self { file: Some(file.to_string()), ..self }
    }

    pub fn at(self, text: &str, bytes: Range<usize>) -> Self {
        Self { place: Some(Place::new(text, bytes).into()), ..self }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// Makes a file that is relative to `folder` one that the user can open. `<built-in>` is none.
    pub fn under(mut self, folder: &Path) -> Self {
        if let Some(file) = self.file.as_mut().filter(|file| !file.starts_with('<')) {
            *file = folder.join(&file).display().to_string();
        }
        self
    }

    /// The field and the message, which do not depend on how the file is laid out.
    pub fn gist(&self) -> String {
        self.field
            .as_ref()
            .map_or(self.message.clone(), |field| format!("{field}: {}", self.message))
    }

    /// All but the help.
    fn headline(&self) -> String {
        let at = self.place.as_ref().map(|place| format!(":{}:{}", place.line, place.column));
        let file = self.file.as_ref().map(|file| format!("{file}{}: ", at.unwrap_or_default()));
        printable(&(file.unwrap_or_default() + &self.gist()))
    }

    /// All but the help, on one line.
    pub fn one_line(&self) -> String {
        self.headline().replace('\n', " ")
    }

    /// As `--json` gives it.
    pub fn to_json(&self) -> serde_json::Value {
        let place = self.place.as_deref();
        serde_json::json!({
            "severity": self.severity,
            "file": self.file,
            "line": place.map(|place| place.line),
            "column": place.map(|place| place.column),
            "field": self.field,
            "message": self.message,
            "help": self.help,
        })
    }

    /// As a terminal shows it, ending in a line break.
    pub fn render(&self, color: bool) -> String {
        let message = if self.place.is_some() { printable(&self.message) } else { self.headline() };
        let level = if self.is_error() { Level::ERROR } else { Level::WARNING };
        let mut group = Group::with_title(level.primary_title(message));
        let file = printable(self.file.as_deref().unwrap_or_default());
        if let Some(Place { line, excerpt, .. }) = self.place.as_deref() {
            let field = self.field.as_deref().map(|field| printable(field).replace('\n', " "));
            let marked = excerpt[0].len()..excerpt[0].len() + excerpt[1].len();
            let mark = AnnotationKind::Primary.span(marked).label(field);
            let source = Snippet::source(excerpt.concat()).path(&file).line_start(*line);
            group = group.element(source.annotation(mark));
        }
        let help = self.help.as_deref().map(|help| Level::HELP.message(printable(help)));
        let renderer = if color { Renderer::styled() } else { Renderer::plain() };
        let text = renderer.term_width(4 * CONTEXT).render(&[group.elements(help)]) + "\n";
        let Some(Place { line, column, excerpt }) = self.place.as_deref() else { return text };
        // The renderer counts columns in the excerpt, which may start within its line.
        let counted = excerpt[0].chars().count() + 1;
        text.replacen(&format!("{file}:{line}:{counted}"), &format!("{file}:{line}:{column}"), 1)
    }
}
