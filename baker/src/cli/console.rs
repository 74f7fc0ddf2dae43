//! Messages and progress go to standard error, and results to standard output.

use std::env;
use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering};

use indicatif::{ProgressBar, ProgressStyle};
use serde::Serialize;
use serde_json::{Value, json};

use crate::Error;
use grime_input::diagnostic::{Diagnostic, printable};
use grime_input::wording::counted;

/// What a command gives back.
pub(super) type Outcome = Result<(), Error>;

/// Warnings that are shown in full. Errors are all shown.
const MOST_WARNINGS: usize = 30;

pub(super) struct Console {
    quiet: bool,
    color: bool,
    /// `--json` was given and its document is still to come.
    owes_json: AtomicBool,
}

impl Console {
    pub(super) fn new(quiet: bool, json: bool) -> Self {
        let plain = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
            || env::var_os("TERM").is_some_and(|terminal| terminal == "dumb");
        Self { quiet, color: io::stderr().is_terminal() && !plain, owes_json: json.into() }
    }

    /// Tells the user, unless asked to be quiet.
    pub(super) fn say(&self, message: impl ToString) {
        if !self.quiet {
            write_error(&(printable(&message.to_string()) + "\n"));
        }
    }

    /// Writes a result. A reader that has gone, such as `head`, is no error.
    pub(super) fn print(&self, text: impl AsRef<[u8]>) -> Outcome {
        let mut output = io::stdout().lock();
        match output.write_all(text.as_ref()).and_then(|()| output.flush()) {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                Err(Error::new(format!("cannot write to standard output: {error}")))
            }
            _ => Ok(()),
        }
    }

    /// Writes the command's one JSON document on one line: `ok`, `diagnostics` and the object `fields`.
    pub(super) fn json_result(
        &self,
        fields: impl Serialize,
        diagnostics: &[Diagnostic],
    ) -> Outcome {
        #[derive(Serialize)]
        struct Document<Fields> {
            ok: bool,
            diagnostics: Vec<Value>,
            #[serde(flatten)]
            fields: Fields,
        }
        let document = Document {
            ok: !diagnostics.iter().any(Diagnostic::is_error),
            diagnostics: diagnostics.iter().map(Diagnostic::to_json).collect(),
            fields,
        };
        self.owes_json.store(false, Ordering::Relaxed);
        self.print(serde_json::to_string(&document).map_err(Error::new)? + "\n")
    }

    /// A bar that shows only on a terminal.
    pub(super) fn progress(&self) -> ProgressBar {
        if self.quiet {
            return ProgressBar::hidden();
        }
        let style = ProgressStyle::with_template("[{bar:30}] {pos}/{len} {wide_msg}");
        ProgressBar::no_length()
            .with_style(style.expect("the template is fixed").progress_chars("=> "))
    }

    /// Shows the warnings, unless asked to be quiet, and then the errors.
    pub(super) fn show(&self, diagnostics: &[Diagnostic]) {
        let (errors, warnings): (Vec<_>, Vec<_>) =
            diagnostics.iter().partition(|each| each.is_error());
        let write = |diagnostic: &Diagnostic| {
            write_error(&(diagnostic.render(self.color).trim_end().to_owned() + "\n\n"))
        };
        warnings.iter().take(if self.quiet { 0 } else { MOST_WARNINGS }).copied().for_each(write);
        if warnings.len() > MOST_WARNINGS {
            self.say(format!(
                "and {}; --json lists them all\n",
                counted(warnings.len() - MOST_WARNINGS, "more warning")
            ));
        }
        errors.iter().copied().for_each(write);
        if errors.len() > 1 {
            self.say(counted(errors.len(), "error"));
        }
    }

    /// Shows why a command failed, also as its JSON document if it has not written one.
    pub(super) fn fail(&self, error: &Error) {
        self.show(&error.diagnostics);
        if self.owes_json.load(Ordering::Relaxed) {
            // The failure that is being reported matters more than a failure to report it.
            self.json_result(json!({}), &error.diagnostics).ok();
        }
    }
}

/// There is nowhere left to report that standard error is closed.
fn write_error(text: &str) {
    io::stderr().write_all(text.as_bytes()).ok();
}
