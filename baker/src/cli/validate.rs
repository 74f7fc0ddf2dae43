//! `grime validate`.

use std::path::PathBuf;

use indicatif::ProgressBar;
use serde_json::json;

use super::summary::say_guesses;
use super::units::UnitArgs;
use super::{Console, Outcome};
use crate::bake::Session;
use crate::{Bake, Error};
use grime_input::wording::counted;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Projects' folders, or single templates, rooms and levels
    #[arg(default_value = ".", value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The template for rooms that name none
    #[arg(long, value_name = "ID")]
    template: Option<String>,
    #[command(flatten)]
    units: UnitArgs,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

pub(super) fn run(args: Args, console: &Console) -> Outcome {
    let (mut found, mut rooms, mut templates) = (Vec::new(), 0, 0);
    for path in args.paths {
        let bake =
            Bake { template: args.template.clone(), units: args.units.into(), ..Bake::new(path) };
        match Session::new(&bake, ProgressBar::hidden()).validate() {
            Ok(summary) => {
                say_guesses(&summary, console);
                (rooms, templates) = (rooms + summary.rooms.len(), templates + summary.templates);
                found.extend(summary.warnings);
            }
            Err(error) => found.extend(error.diagnostics),
        }
    }
    let warnings = Error::unless_clean(found)?;
    console.show(&warnings);
    console.say(format!(
        "No errors in {} and {}",
        counted(rooms, "room"),
        counted(templates, "template")
    ));
    if args.json { console.json_result(json!({}), &warnings) } else { Ok(()) }
}
