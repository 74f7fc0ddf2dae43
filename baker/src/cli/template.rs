//! `grime template`.

use std::path::PathBuf;

use serde_json::json;

use super::{Console, Outcome};
use crate::Error;
use grime_input::diagnostic::{Diagnostic, printable};
use grime_input::project::{Project, shown};
use grime_input::template::Library;

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(subcommand)]
    action: Action,
    /// A project whose templates count too [default: the working folder, if it is one]
    #[arg(long, global = true, value_name = "DIR")]
    project: Option<PathBuf>,
    /// Print the result as JSON
    #[arg(long, global = true)]
    json: bool,
}

#[derive(clap::Subcommand)]
enum Action {
    /// List the project's templates and the built-in ones
    List,
    /// Print a template with all that it extends merged in, to start your own from
    Show {
        /// The template's id
        id: String,
    },
}

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    let project = match &args.project {
        Some(path) => Project::find(path)?,
        None => Project::find(".".as_ref()).unwrap_or(Project {
            root: ".".into(),
            only: None,
            draft: None,
        }),
    };
    let mut found = Vec::new();
    let library = Library::new(&project, &mut found);
    let (text, fields) = match &args.action {
        Action::List => {
            let templates = library.list();
            let width = templates.iter().map(|it| it.id.chars().count()).max().unwrap_or(0);
            let mut text = String::new();
            for template in &templates {
                let file =
                    template.file.as_ref().map(|file| format!("({file}) ")).unwrap_or_default();
                let line = format!("{:width$}  {file}{}", template.id, template.description);
                text += &(printable(line.replace('\n', " ").trim_end()) + "\n");
            }
            (text, json!({ "templates": templates }))
        }
        Action::Show { id } => {
            if library.find(id).is_none() {
                let problem = library.unknown(id, "");
                found.push(Diagnostic { help: problem.help, ..Diagnostic::error(problem.message) });
            }
            let loaded = library.load(id, &mut found);
            let fields = |it: grime_input::template::Loaded| {
                (it.text(), json!({ "id": it.template.id, "template": it.standalone() }))
            };
            loaded.map(fields).unwrap_or_default()
        }
    };
    let root = shown(&project.root);
    let warnings = Error::unless_clean(found.into_iter().map(|it| it.under(root)).collect())?;
    console.show(&warnings);
    if args.json { console.json_result(fields, &warnings) } else { console.print(text) }
}
