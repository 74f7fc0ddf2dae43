//! `grime bake`.

use std::path::{Path, PathBuf};

use serde_json::json;

use super::{Console, Outcome, watch};
use crate::bake::Session;
use crate::wording::counted;
use crate::{Bake, Error, Summary};

#[derive(clap::Args)]
pub(super) struct Args {
    /// A project's folder, one room's file, or one .gltf or .glb file
    #[arg(default_value = ".")]
    path: PathBuf,
    /// The output folder [default: out in the project]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// The template for rooms that name none
    #[arg(long, value_name = "ID")]
    template: Option<String>,
    /// Threads to use; the output is the same for any number [default: one a core]
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// Rebuild and rewrite every file
    #[arg(long)]
    force: bool,
    /// Write nothing; list the files that differ from a fresh bake, and exit with 1 if any does
    #[arg(long, conflicts_with_all = ["force", "watch"])]
    check: bool,
    /// Bake again whenever an input changes
    #[arg(long)]
    watch: bool,
    /// Print the result as JSON; with --watch, one line for each bake
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    let Args { path, out, template, jobs, force, json, .. } = args;
    let bake = Bake { out, template, jobs: jobs.map_or(0, Into::into), force, ..Bake::new(path) };
    if args.watch {
        return watch::run(bake, json, console);
    }
    let waiting = |out: &Path| say_waiting(out, console);
    let mut session = Session::new(&bake, console.progress());
    session.waiting = &waiting;
    if args.check {
        show_check(session.check()?, json, console)
    } else {
        show(&session.bake()?, json, console)
    }
}

pub(super) fn say_waiting(out: &Path, console: &Console) {
    console.say(format!("Waiting for another grime to finish with {}", out.display()));
}

pub(super) fn show(summary: &Summary, json: bool, console: &Console) -> Outcome {
    console.show(&summary.warnings);
    for texture in summary.textures.iter().filter(|texture| texture.rebuilt) {
        let template = texture.template.as_ref().map_or(String::new(), |id| format!("{id}/"));
        let sources: Vec<_> = texture.sources.iter().map(ToString::to_string).collect();
        console.say(format!("  {template}{}: {}", texture.name, sources.join(", ")));
    }
    console.say(summary);
    if json { console.json_result(summary.json(), &summary.warnings) } else { Ok(()) }
}

fn show_check(summary: Summary, json: bool, console: &Console) -> Outcome {
    let Summary { out, mut warnings, differences, .. } = summary;
    console.show(&warnings);
    let outcome = if differences.is_empty() {
        console.say(format!("{} equals a fresh bake", out.display()));
        Ok(())
    } else {
        let lines: String =
            differences.iter().map(|(path, how)| format!("\n{how:8}{path}")).collect();
        let files = counted(differences.len(), "file");
        Err(Error::new(format!("{} differs from a fresh bake in {files}:{lines}", out.display()))
            .help("run `grime bake`"))
    };
    if json {
        let listed: Vec<_> = differences
            .iter()
            .map(|(path, how)| json!({ "path": path, "state": how.to_string() }))
            .collect();
        warnings
            .extend(outcome.as_ref().err().into_iter().flat_map(|error| error.diagnostics.clone()));
        console.json_result(json!({ "differences": listed }), &warnings)?;
    }
    outcome
}
