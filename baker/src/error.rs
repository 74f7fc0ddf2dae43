//! Why a bake or a command failed.

use std::path::Path;
use std::{fmt, io};

use grime_input::diagnostic::Diagnostic;

/// Why a bake failed. It prints every problem that was found, each with its file and line.
pub struct Error {
    /// At least one of them is an error; the rest may be warnings.
    pub(crate) diagnostics: Vec<Diagnostic>,
}

impl Error {
    pub(crate) fn new(message: impl ToString) -> Self {
        Diagnostic::error(message).into()
    }

    pub(crate) fn io(verb: &str, path: &Path, error: io::Error) -> Self {
        Diagnostic::io(verb, path, error).into()
    }

    /// Says how to mend the last problem.
    pub(crate) fn help(mut self, help: impl ToString) -> Self {
        let last = self.diagnostics.pop().map(|last| last.help(help));
        self.diagnostics.extend(last);
        self
    }

    /// Puts `diagnostics` in order, and gives them back if all are warnings.
    pub(crate) fn unless_clean(mut diagnostics: Vec<Diagnostic>) -> Result<Vec<Diagnostic>, Self> {
        diagnostics.sort();
        diagnostics.dedup();
        if diagnostics.iter().any(Diagnostic::is_error) {
            Err(Self { diagnostics })
        } else {
            Ok(diagnostics)
        }
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Self {
        Self { diagnostics: vec![diagnostic] }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let rendered: Vec<_> = self.diagnostics.iter().map(|each| each.render(false)).collect();
        formatter.write_str(rendered.join("\n").trim_end())
    }
}

/// The same as `Display`, because this is what `main` prints for an error that it returns.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "\n{self}")
    }
}

impl std::error::Error for Error {}
